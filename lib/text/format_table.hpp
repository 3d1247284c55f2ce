// The one table of text formats. A new format is a folder, an enumerator of TextFormat and a row.
#pragma once

#include "text/formatter.hpp"
#include "text/text_source.hpp"

#include <array>
#include <span>

namespace nbtflow::detail {

class SyntaxTree;

struct FormatRow {
    /// Reads a text that it recognises, and gives nothing for any other. Recognising and reading
    /// are one step so that a text is parsed only once.
    using Sniffer = std::optional<ParsedText> (*)(const TextSource& source);

    TextFormat format;
    std::string_view name;
    /// In lower case. New files get the first. A format that is only printed has none. Where
    /// formats share one, a file with it is in the first of them, unless another is asked for.
    std::array<std::string_view, 3> extensions{};
    /// Files that hold no NBT have these extensions too, as in data packs and server settings.
    bool shares_extensions = false;
    /// The key near the start of a text that proves it to be in this format, if there is one.
    std::string_view marker{};

    /// Tried before the file's name is looked at. May be null.
    Sniffer read_if_marked = nullptr;
    /// Tried if neither a marker nor the name tells the format. May be null.
    Sniffer read_if_likely = nullptr;
    /// For a format that is valid plain JSON or YAML too; see lookalikes.hpp. The tree has a root.
    bool (*resembles)(const SyntaxTree& tree) = nullptr;
    /// Null for a format that is only printed.
    ParsedText (*read)(const TextSource& source) = nullptr;

    std::unique_ptr<Formatter> (*make_formatter)(ByteSink sink, const PrintOptions& options);
    /// The formatter gets the elements of mixed lists without their wrappers.
    bool hides_wrappers = false;
    /// The formatter needs Formatter::announce(), so each root is held in memory.
    bool needs_counts = false;
    /// What the format does not record about a root, for Formatter::report_root_losses(). The
    /// losses that depend on a value are reported by the formatter when it meets one.
    LossSet loses{};
    /// The key of a member that the reader passes over, so that printing a text again drops it.
    std::string_view unkept_key{};
    /// One text holds all the roots of a file, under one header.
    bool spans_roots = false;
    /// What must stand between two texts that are printed one after the other.
    std::string_view between_texts{};
};

/// In the order in which formats are listed to users.
[[nodiscard]] std::span<const FormatRow> format_table() noexcept;

[[nodiscard]] const FormatRow& format_row(TextFormat format) noexcept;

/// The longest extension of any format that `file_name` ends in, in lower case; or an empty one.
[[nodiscard]] std::string_view text_extension_of(std::string_view file_name) noexcept;

/// Whether the name ends in one of this format's extensions.
[[nodiscard]] bool is_name_for(TextFormat format, std::string_view file_name) noexcept;

}  // namespace nbtflow::detail
