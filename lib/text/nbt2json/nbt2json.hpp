// The JSON and the YAML of nbt2json: what the table of formats calls.
#pragma once

#include "text/formatter.hpp"
#include "text/syntax_tree.hpp"
#include "text/text_source.hpp"

namespace nbtflow::detail {

bool resembles_nbt2json(const SyntaxTree& tree);
ParsedText read_nbt2json(const TextSource& source);
std::unique_ptr<Formatter> make_nbt2json_formatter(ByteSink sink, const PrintOptions& options);

}  // namespace nbtflow::detail
