// The YAML of nbt2yaml: what the table of formats calls.
#pragma once

#include "text/formatter.hpp"
#include "text/syntax_tree.hpp"
#include "text/text_source.hpp"

namespace nbtflow::detail {

bool resembles_nbt2yaml(const SyntaxTree& tree);
ParsedText read_nbt2yaml(const TextSource& source);
std::optional<ParsedText> read_if_likely_nbt2yaml(const TextSource& source);
std::unique_ptr<Formatter> make_nbt2yaml_formatter(ByteSink sink, const PrintOptions& options);

}  // namespace nbtflow::detail
