// Picks the reader for a text, and delivers its result.
#include <nbtflow/core/reader.hpp>
#include <nbtflow/core/writer.hpp>
#include <nbtflow/text/parse.hpp>

#include "text/characters.hpp"
#include "text/encoding.hpp"
#include "text/format_table.hpp"
#include "text/nbted/nbted.hpp"
#include "text/snbt/snbt.hpp"
#include "text/snbt/snbt_prefix.hpp"

namespace nbtflow {
namespace {

using detail::blank_characters;
using detail::FormatRow;
using detail::TextFault;
using detail::TextSource;

ParsedText read_as(TextFormat format, const TextSource& source) {
    const FormatRow& row = detail::format_row(format);
    if (row.read == nullptr) {
        throw Exception{Errc::usage, "the " + std::string{row.name} + " listing cannot be read"};
    }
    return row.read(source);
}

/// Tries one of the table's two kinds of sniffing with each format that has it.
std::optional<ParsedText> sniff(FormatRow::Sniffer FormatRow::*column, const TextSource& source) {
    for (const FormatRow& row : detail::format_table()) {
        if (row.*column == nullptr) continue;
        if (auto parsed = (row.*column)(source)) return parsed;
    }
    return std::nullopt;
}

ParsedText read_by_look(const TextSource& source) {
    if (auto parsed = sniff(&FormatRow::read_if_likely, source)) return std::move(*parsed);
    return read_as(TextFormat::snbt, source);
}

/// A marker counts for more than the file's name, and the name for more than the look of the text.
ParsedText read_unknown(const TextSource& source) {
    if (auto parsed = sniff(&FormatRow::read_if_marked, source)) return std::move(*parsed);
    const std::optional<TextFormat> named = text_format_of_name(source.options.file);
    if (named && *named < TextFormat::xml) return read_as(*named, source);
    try {
        return read_by_look(source);
    } catch (const TextFault&) {
        // Release 0.1 read files with other tools' extensions by their look, so those come last.
        if (!named) throw;
        source.warnings.clear();
        return read_as(*named, source);
    }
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
    // The strings of nbted are the stored bytes, which need not be UTF-8.
    const bool may_be_nbted = options.format.value_or(TextFormat::nbted) == TextFormat::nbted;
    return run_reader(detail::to_utf8(text, storage, options.file,
                                      may_be_nbted ? detail::starts_like_nbted : nullptr),
                      options, [&](const TextSource& source) {
                          if (!options.multi && source.text.find_first_not_of(blank_characters) ==
                                                    std::string_view::npos) {
                              throw TextFault{0, "the text is empty"};
                          }
                          return options.format ? read_as(*options.format, source)
                                                : read_unknown(source);
                      });
}

void parse_text(std::string_view text, HandlerView handler, const ParseOptions& options) {
    const ParsedText parsed = parse_text(text, options);
    replay(parsed.bytes, {parsed.layout.dialect, options.limits}, handler);
}

std::size_t detail::parse_snbt_prefix(std::string_view text, HandlerView handler,
                                      const ParseOptions& options) {
    std::size_t size = 0;
    const ParsedText parsed = run_reader(text, options, [&](const TextSource& source) {
        return detail::read_snbt_prefix(source, size);
    });
    replay(parsed.bytes, {parsed.layout.dialect, options.limits}, handler);
    return size;
}

}  // namespace nbtflow
