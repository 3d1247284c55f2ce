// The text formats, and what they can say about the binary file behind them.
#pragma once

#include <nbtflow/core/bytes.hpp>
#include <nbtflow/core/tag.hpp>

#include <vector>

namespace nbtflow {

/// The ways to write NBT as text. Those from `xml` on belong to other tools, and record neither
/// the dialect nor a Bedrock header.
enum class TextFormat : std::uint8_t {
    snbt,        ///< The game's own text, as in commands.
    json,        ///< Converted as the game does, which loses the tags.
    typed_json,  ///< Loses nothing.
    yaml,        ///< With tags such as `!byte`, for editing by hand.
    tree,        ///< The classic `TAG_Compound('name'): 1 entry` listing. It is only printed.
    events,      ///< One event a line. It is only printed.
    xml,         ///< The XML of XNBTEdit.
    nbted,       ///< The text of nbted.
    nbt2yaml,    ///< The YAML of nbt2yaml and its editor, nbtedit.
    nbt2json,    ///< The JSON of nbt2json. That tool's YAML is read too.
    prismarine,  ///< The tree of prismarine-nbt, as JSON.
};

/// The kinds of SNBT, which changed in Java Edition 1.21.5.
enum class SnbtSyntax : std::uint8_t {
    /// Reads modern, else legacy, else FTB text, and prints modern text. Unlike the game it keeps
    /// empty keys, -0.0, NaN and the infinities.
    automatic,
    modern,  ///< Exactly the game from 1.21.5.
    legacy,  ///< Exactly the game from 1.14 to 1.21.4.
    ftb,     ///< FTB Library's files, with comments and without commas. It is only read.
};

/// How the documents of a text are stored in binary. Typed JSON and YAML record it.
struct BinaryLayout {
    /// The encoding of the binary documents.
    Dialect dialect = Dialect::java;
    /// Any number of roots follow one another.
    bool multi = false;
    /// As in FileForm.
    std::optional<std::int32_t> header_version{};

    bool operator==(const BinaryLayout&) const = default;
};

/// The format's name on the command line: that of its enumerator, with "typed-json" for typed_json.
[[nodiscard]] NBTFLOW_API std::string_view to_string(TextFormat format) noexcept;
/// The reverse of to_string(TextFormat). None for any other word.
[[nodiscard]] NBTFLOW_API std::optional<TextFormat> text_format_named(
    std::string_view name) noexcept;

/// Which formats text_format_names() lists.
enum class TextFormatUse : std::uint8_t {
    print,  ///< All that a Printer writes.
    parse,  ///< Those that parse_text() reads too.
};

/// The names of the formats that can be printed, or of those that can be parsed too.
[[nodiscard]] NBTFLOW_API std::vector<std::string_view> text_format_names(TextFormatUse use);

/// "auto", "modern", "legacy" or "ftb".
[[nodiscard]] NBTFLOW_API std::string_view to_string(SnbtSyntax syntax) noexcept;
/// The reverse of to_string(SnbtSyntax). None for any other word.
[[nodiscard]] NBTFLOW_API std::optional<SnbtSyntax> snbt_syntax_named(
    std::string_view name) noexcept;

/// By the extension alone, in any case: .snbt, .json, .typed.json, .yaml, .yml or .xml.
[[nodiscard]] NBTFLOW_API std::optional<TextFormat> text_format_of_name(
    std::string_view file_name) noexcept;

/// Likewise: .nbt, .dat, .schem, .schematic, .litematic, .mcstructure or .mclevel.
[[nodiscard]] NBTFLOW_API bool is_binary_name(std::string_view file_name) noexcept;

}  // namespace nbtflow
