// Reads NBT from any of the text formats.
#pragma once

#include <nbtflow/core/handler.hpp>
#include <nbtflow/core/limits.hpp>
#include <nbtflow/core/problem.hpp>
#include <nbtflow/io/compression.hpp>
#include <nbtflow/text/format.hpp>

namespace nbtflow {

/// How parse_text() reads a text, and what it makes of it.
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
    /// The document, or several back to back if `layout` says so.
    Bytes bytes;
    /// The dialect of `bytes`, and what else the text says about its binary file.
    BinaryLayout layout;
    /// The format in which the text was read.
    TextFormat format = TextFormat::snbt;
    /// The compression that the text asks for in its binary file. Only nbted's text names one.
    std::optional<Compression> compression{};
};

/// Converts a text to binary NBT. `text` is UTF-8 or UTF-16, with or without a byte order mark, as
/// a file holds it. Lists get exact headers, and the elements of mixed lists are wrapped as
/// `{"": value}`.
///
/// A mistake throws an Exception with line, column and excerpt. Its Problem::offset and
/// Error::offset are the byte of the text, in UTF-8.
[[nodiscard]] NBTFLOW_API ParsedText parse_text(std::string_view text,
                                                const ParseOptions& options = {});

/// The same as events, one root after another. All of the text is checked before the first event.
NBTFLOW_API void parse_text(std::string_view text, HandlerView handler,
                            const ParseOptions& options = {});

}  // namespace nbtflow
