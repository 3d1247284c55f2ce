// The tree of prismarine-nbt, as JSON: what the table of formats calls.
#pragma once

#include "text/formatter.hpp"
#include "text/syntax_tree.hpp"
#include "text/text_source.hpp"

namespace nbtflow::detail {

/// By the number of each tag.
inline constexpr std::array<std::string_view, 13> prismarine_types{
    "end",       "byte",   "short", "int",      "long",     "float",    "double",
    "byteArray", "string", "list",  "compound", "intArray", "longArray"};

bool resembles_prismarine(const SyntaxTree& tree);
ParsedText read_prismarine(const TextSource& source);
std::unique_ptr<Formatter> make_prismarine_formatter(ByteSink sink, const PrintOptions& options);

}  // namespace nbtflow::detail
