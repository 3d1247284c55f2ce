// Tells typed JSON, plain JSON and SNBT apart. One text can be valid as all three.
#include "text/characters.hpp"
#include "text/json/json.hpp"
#include "text/lookalikes.hpp"
#include "text/snbt/snbt.hpp"

namespace nbtflow::detail {
namespace {

bool has_typed_marker(const SyntaxTree& tree) {
    return !tree.roots().empty() && tree.find(0, typed_json_marker.key);
}

ParsedText read_unmarked_json(const TextSource& source, const SyntaxTree& tree) {
    return read_plain_or_lookalike(source, tree, TextFormat::json, read_json_tree);
}

/// Text that is valid JSON may be SNBT too. It is taken for JSON if it quotes a key that no SNBT
/// printer would quote, or if reading it as SNBT gives a warning.
ParsedText read_json_or_snbt(const TextSource& source, const SyntaxTree& tree) {
    const auto is_plain_key = [](std::string_view key) {
        return is_word(key) && is_plain_key_word(key);
    };
    if (!tree.has_key(is_plain_key)) {
        try {
            ParsedText result = read_snbt(source);
            if (source.warnings.empty()) return result;
        } catch (const TextFault& fault) {
            if (fault.error.kind() == ErrorKind::limit) throw;
        }
        source.warnings.clear();
    }
    return read_unmarked_json(source, tree);
}

/// Looks for the marker without parsing, so that broken typed JSON is reported as such. The marker
/// need not be first: a tool that sorts keys puts a few short members before it.
bool starts_like_typed_json(std::string_view text) {
    std::string start{text.substr(0, 256)};
    std::erase_if(start, [](char c) { return blank_characters.find(c) != std::string_view::npos; });
    const std::string key = '"' + std::string{typed_json_marker.key} + "\":";
    return start.starts_with("{\"") && start.find(key) < start.find_first_of("'[");
}

}  // namespace

ParsedText read_json(const TextSource& source) {
    const SyntaxTree tree = parse_json_syntax(source.text, source.options.limits);
    // Typed JSON may be called .json too. Only a caller who names the format overrules its marker.
    const bool is_typed = !source.options.format && has_typed_marker(tree);
    return is_typed ? read_typed_json_tree(source, tree) : read_unmarked_json(source, tree);
}

ParsedText read_typed_json(const TextSource& source) {
    return read_typed_json_tree(source, parse_json_syntax(source.text, source.options.limits));
}

std::optional<ParsedText> read_if_marked_typed_json(const TextSource& source) {
    if (!starts_like_typed_json(source.text)) return std::nullopt;
    const SyntaxTree tree = parse_json_syntax(source.text, source.options.limits);
    if (!has_typed_marker(tree)) return std::nullopt;
    return read_typed_json_tree(source, tree);
}

std::optional<ParsedText> read_if_likely_json(const TextSource& source) {
    std::optional<SyntaxTree> tree;
    try {
        tree = parse_json_syntax(source.text, source.options.limits);
    } catch (const TextFault&) {
        return std::nullopt;
    }
    if (has_typed_marker(*tree)) return read_typed_json_tree(source, *tree);
    const bool asked_for_snbt = source.options.snbt != SnbtSyntax::automatic;
    if (asked_for_snbt) return std::nullopt;
    return read_json_or_snbt(source, *tree);
}

}  // namespace nbtflow::detail
