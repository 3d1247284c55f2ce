// Finds the dialect of uncompressed content, or that it is text.
#pragma once

#include <nbtflow/io/load_options.hpp>

namespace nbtflow::detail {

inline constexpr std::size_t bedrock_header_bytes = 8;

enum class Extent : std::uint8_t { whole, prefix };

struct Detection {
    /// The compression is left as none.
    FileForm form{.compression = Compression::none};
    bool is_text = false;
    /// The content is known to be one valid root and nothing else.
    bool is_exact = false;
    /// A second root was seen after the first.
    bool has_more_roots = false;
    /// What a Bedrock header gives as the length.
    std::uint64_t stated_bytes = 0;

    [[nodiscard]] std::size_t header_bytes() const noexcept {
        return form.header_version ? bedrock_header_bytes : 0;
    }
};

/// Throws Errc::not_nbt if nothing fits. Damaged NBT gets its most plausible dialect.
[[nodiscard]] Detection detect(BytesView content, Extent extent, const LoadOptions& options);

/// Warns of a wrong length in the header and of bytes left over. Sizes leave the header out.
void report_oddities(const Detection& detection, std::uint64_t read_bytes,
                     std::uint64_t total_bytes, const ProblemHandler& on_warning);

/// Whether it is the warning of report_oddities() that roots were left unread.
[[nodiscard]] bool tells_of_more_roots(const Problem& problem) noexcept;

/// Each time that a file turns out to be compressed once more; `layers` were undone before.
/// Warns of the second layer, and throws at a number that no accident explains.
void note_layer(FileForm& form, Compression compression, unsigned layers,
                const ProblemHandler& on_warning);

/// Fills in the file of each problem. The result is never empty.
[[nodiscard]] ProblemHandler naming_file(const ProblemHandler& handler, const std::string& file);

}  // namespace nbtflow::detail
