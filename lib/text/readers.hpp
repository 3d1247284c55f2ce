// The readers of each format. They take UTF-8 and throw TextFault.
#pragma once

#include "fault.hpp"
#include "snbt_prefix.hpp"

namespace nbtflow::detail {

class SyntaxTree;

struct TextSource {
    std::string_view text;
    const ParseOptions& options;
    TextWarnings& warnings;

    /// For formats that name no dialect of their own.
    [[nodiscard]] Dialect dialect() const { return options.dialect.value_or(Dialect::java); }
};

// The result's dialect is the one to make; its bytes are in the one that a Builder makes for it.

ParsedText read_snbt(const TextSource& source);
ParsedText read_snbt_prefix(const TextSource& source, SnbtPrefix& prefix);
ParsedText read_json(const TextSource& source, const SyntaxTree& tree);
ParsedText read_typed_json(const TextSource& source, const SyntaxTree& tree);
ParsedText read_yaml(const TextSource& source, const SyntaxTree& tree);

}  // namespace nbtflow::detail
