// Picks the reader for a text, and delivers its result.
#include <nbtflow/core/reader.hpp>
#include <nbtflow/core/writer.hpp>
#include <nbtflow/text/parse.hpp>

#include "characters.hpp"
#include "encoding.hpp"
#include "readers.hpp"
#include "syntax_tree.hpp"

namespace nbtflow {
namespace {

using detail::SyntaxTree;
using detail::TextFault;
using detail::TextSource;

constexpr std::string_view blank_characters = " \t\r\n";

bool has_typed_marker(const SyntaxTree& tree) {
    return !tree.roots().empty() && tree.find(0, detail::typed_json_marker.key);
}

/// The first line that is neither blank nor a comment, and all that follows it.
std::string_view after_comments(std::string_view text) {
    for (;;) {
        text.remove_prefix(std::min(text.find_first_not_of(blank_characters), text.size()));
        if (!text.starts_with('#')) return text;
        text.remove_prefix(std::min(text.find_first_of("\r\n"), text.size()));
    }
}

/// SNBT and JSON never start with a directive, a dash and a space, or a word and a colon.
bool starts_like_yaml(std::string_view text) {
    const std::string_view start = after_comments(text);
    const auto* const end = std::find_if_not(start.begin(), start.end(), detail::is_word_character);
    const std::string_view rest{end, start.end()};
    const bool has_key = end != start.begin() && rest.size() > 1 && rest[0] == ':' &&
                         blank_characters.find(rest[1]) != std::string_view::npos;
    return has_key || start.starts_with("---") || start.starts_with("%YAML");
}

ParsedText read_as(TextFormat format, const TextSource& source) {
    const Limits& limits = source.options.limits;
    switch (format) {
        case TextFormat::snbt: return detail::read_snbt(source);
        case TextFormat::json:
            return detail::read_json(source, detail::parse_json_syntax(source.text, limits));
        case TextFormat::typed_json:
            return detail::read_typed_json(source, detail::parse_json_syntax(source.text, limits));
        case TextFormat::yaml:
            return detail::read_yaml(source, detail::parse_yaml_syntax(source.text, limits));
        default:
            throw Exception{Errc::usage,
                            "the " + std::string{to_string(format)} + " listing cannot be read"};
    }
}

/// Text that is valid JSON may be SNBT too. No SNBT printer quotes a plain key, and SNBT that
/// needs a fallback is less likely than JSON.
ParsedText read_json_or_snbt(const TextSource& source, const SyntaxTree& tree) {
    const auto is_plain_key = [](std::string_view key) {
        return detail::is_word(key) && detail::is_plain_key_word(key);
    };
    if (!tree.has_key(is_plain_key)) {
        try {
            ParsedText result = detail::read_snbt(source);
            if (source.warnings.empty()) return result;
        } catch (const TextFault& fault) {
            if (fault.error.kind() == ErrorKind::limit) throw;
        }
        source.warnings.clear();
    }
    return detail::read_json(source, tree);
}

/// Whether a fault in the text is one of typed JSON. A tool that sorts keys moves the marker behind
/// a few short members only.
bool starts_like_typed_json(std::string_view text) {
    std::string start{text.substr(0, 256)};
    std::erase_if(start, [](char c) { return blank_characters.find(c) != std::string_view::npos; });
    const std::string key = '"' + std::string{detail::typed_json_marker.key} + "\":";
    return start.starts_with("{\"") && start.find(key) < start.find_first_of("'[");
}

ParsedText read_unknown(const TextSource& source) {
    const std::string_view text = source.text;
    const auto by_name = text_format_of_name(source.options.file);
    if (starts_like_typed_json(text)) {
        const SyntaxTree tree = detail::parse_json_syntax(text, source.options.limits);
        if (has_typed_marker(tree)) return detail::read_typed_json(source, tree);
    }
    if (after_comments(text).starts_with(std::string{detail::yaml_marker.key} + ':')) {
        return read_as(TextFormat::yaml, source);
    }
    if (by_name && by_name != TextFormat::json) return read_as(*by_name, source);
    if (!by_name && starts_like_yaml(text)) return read_as(TextFormat::yaml, source);
    std::optional<SyntaxTree> tree;
    try {
        tree = detail::parse_json_syntax(text, source.options.limits);
    } catch (const TextFault&) {
        if (by_name) throw;
        return detail::read_snbt(source);
    }
    if (has_typed_marker(*tree)) return detail::read_typed_json(source, *tree);
    if (by_name) return detail::read_json(source, *tree);
    const bool asked_for_snbt = source.options.snbt != SnbtSyntax::automatic;
    return asked_for_snbt ? detail::read_snbt(source) : read_json_or_snbt(source, *tree);
}

void replay(BytesView bytes, const ReadOptions& form, HandlerView handler) {
    if (bytes.empty()) return;
    bool stopped = false;
    auto watch = [&](const Event& event) {
        const Flow flow = handler(event);
        stopped = flow == Flow::stop;
        return flow;
    };
    Reader reader{bytes, form};
    do {
        reader.read(HandlerView{watch});
    } while (!stopped && reader.next_root());
    reader.throw_if_failed();
}

/// Brings the bytes from the dialect that they were built in to the one that is wanted.
void settle_dialect(ParsedText& parsed, const ParseOptions& options) {
    BinaryLayout& layout = parsed.layout;
    const Dialect built =
        layout.dialect == Dialect::bedrock_network ? Dialect::bedrock : layout.dialect;
    layout.dialect = options.dialect.value_or(layout.dialect);
    if (layout.dialect != Dialect::bedrock) layout.header_version.reset();
    if (layout.dialect == built || parsed.bytes.empty()) return;
    Writer writer{{.dialect = layout.dialect, .limits = options.limits, .multi = true}};
    replay(parsed.bytes, {built, options.limits}, writer);
    if (const Error& error = writer.finish()) {
        throw Exception{Problem{.error = error, .file = options.file}};
    }
    parsed.bytes.assign(writer.bytes().begin(), writer.bytes().end());
}

template <class Read>
ParsedText run_reader(std::string_view text, const ParseOptions& options, Read read) {
    detail::TextWarnings warnings;
    ParsedText parsed;
    try {
        parsed = read(TextSource{text, options, warnings});
    } catch (const TextFault& fault) {
        throw Exception{locate(fault, text, options.file)};
    }
    settle_dialect(parsed, options);
    warnings.report(text, options.file, options.on_problem);
    return parsed;
}

}  // namespace

ParsedText parse_text(std::string_view text, const ParseOptions& options) {
    std::string storage;
    return run_reader(
        detail::to_utf8(text, storage, options.file), options, [&](const TextSource& source) {
            if (!options.multi &&
                source.text.find_first_not_of(blank_characters) == std::string_view::npos) {
                throw TextFault{0, "the text is empty"};
            }
            return options.format ? read_as(*options.format, source) : read_unknown(source);
        });
}

void parse_text(std::string_view text, HandlerView handler, const ParseOptions& options) {
    const ParsedText parsed = parse_text(text, options);
    replay(parsed.bytes, {parsed.layout.dialect, options.limits}, handler);
}

detail::SnbtPrefix detail::parse_snbt_prefix(std::string_view text, HandlerView handler,
                                             const ParseOptions& options) {
    SnbtPrefix prefix;
    const ParsedText parsed = run_reader(text, options, [&](const TextSource& source) {
        return detail::read_snbt_prefix(source, prefix);
    });
    replay(parsed.bytes, {parsed.layout.dialect, options.limits}, handler);
    return prefix;
}

}  // namespace nbtflow
