// YAML: what the table of formats calls, and what its files share.
#pragma once

#include "text/formatter.hpp"
#include "text/syntax_tree.hpp"
#include "text/text_source.hpp"

namespace nbtflow::detail {

inline constexpr Marker yaml_marker{"nbtflow_yaml", 1, "YAML"};

ParsedText read_yaml(const TextSource& source);
std::optional<ParsedText> read_if_marked_yaml(const TextSource& source);
std::optional<ParsedText> read_if_likely_yaml(const TextSource& source);
std::unique_ptr<Formatter> make_yaml_formatter(ByteSink sink, const PrintOptions& options);

/// Throws Errc::unsupported without libyaml.
SyntaxTree parse_yaml_syntax(std::string_view text, const Limits& limits);

}  // namespace nbtflow::detail
