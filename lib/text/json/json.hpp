// Plain and typed JSON: what the table of formats calls, and what their files share.
#pragma once

#include "text/formatter.hpp"
#include "text/syntax_tree.hpp"
#include "text/text_source.hpp"

namespace nbtflow::detail {

inline constexpr Marker typed_json_marker{"nbtflow_typed_json", 1, "typed JSON"};

ParsedText read_json(const TextSource& source);
std::optional<ParsedText> read_if_likely_json(const TextSource& source);
std::unique_ptr<Formatter> make_json_formatter(ByteSink sink, const PrintOptions& options);

ParsedText read_typed_json(const TextSource& source);
std::optional<ParsedText> read_if_marked_typed_json(const TextSource& source);
std::unique_ptr<Formatter> make_typed_json_formatter(ByteSink sink, const PrintOptions& options);

/// Reads JSON values that follow one another. Throws Errc::unsupported without RapidJSON.
SyntaxTree parse_json_syntax(std::string_view text, const Limits& limits);
ParsedText read_json_tree(const TextSource& source, const SyntaxTree& tree);
ParsedText read_typed_json_tree(const TextSource& source, const SyntaxTree& tree);

}  // namespace nbtflow::detail
