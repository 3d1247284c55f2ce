// Reads SNBT, JSON and YAML.
#pragma once

#include <nbtflow/core/handler.hpp>
#include <nbtflow/core/limits.hpp>
#include <nbtflow/core/problem.hpp>
#include <nbtflow/text/format.hpp>

namespace nbtflow {

struct ParseOptions {
    /// Left out, it comes from a marker in the text, else from the extension of `file`, else from
    /// the content. Text that is both JSON and SNBT is JSON if it quotes a key that SNBT would not.
    std::optional<TextFormat> format{};
    /// `legacy` also converts plain JSON as that game did, with arrays for lists of integers.
    SnbtSyntax snbt = SnbtSyntax::automatic;
    /// The dialect to make. Left out, it is the one that the text names, or else Java.
    std::optional<Dialect> dialect{};
    /// Lets several values follow one another in SNBT and plain JSON.
    bool multi = false;
    /// max_depth applies, max_document_bytes and max_inflated_bytes to the binary form, and
    /// max_tree_bytes to the syntax tree of JSON or YAML.
    Limits limits{};
    /// The name for messages.
    std::string file{};
    /// Takes the warnings.
    ProblemHandler on_problem{};
};

/// A text, as uncompressed binary NBT without a Bedrock header.
struct ParsedText {
    Bytes bytes;
    BinaryLayout layout;
    TextFormat format = TextFormat::snbt;
};

// The functions below throw an Exception with line, column and excerpt; its Problem::offset and
// Error::offset are the byte of the (UTF-8) text. They check all of the text before the first
// event. Lists have exact headers, and the elements of mixed lists are wrapped as `{"": value}`.

/// `text` is UTF-8 or UTF-16, with or without a byte order mark, as a file holds it.
[[nodiscard]] NBTFLOW_API ParsedText parse_text(std::string_view text,
                                                const ParseOptions& options = {});

/// The same as events, one root after another.
NBTFLOW_API void parse_text(std::string_view text, HandlerView handler,
                            const ParseOptions& options = {});

}  // namespace nbtflow
