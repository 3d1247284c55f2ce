// The files of three other tools are valid plain JSON or YAML too, with another meaning.
#pragma once

#include "text/syntax_tree.hpp"
#include "text/text_source.hpp"

namespace nbtflow::detail {

using PlainReader = ParsedText (*)(const TextSource& source, const SyntaxTree& tree);

/// Reads a text without a marker as `plain`, as release 0.1 does, with a note if it resembles the
/// file of another tool. Only where that reading fails is it read as that tool's.
ParsedText read_plain_or_lookalike(const TextSource& source, const SyntaxTree& tree,
                                   TextFormat plain, PlainReader read_plain);

}  // namespace nbtflow::detail
