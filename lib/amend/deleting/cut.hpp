// Cuts stacks, entities or block entities out of one Java document, and leaves sound game data.
#pragma once

#include <nbtflow/core/reader.hpp>

#include <vector>

namespace nbtflow::detail {

enum class CutKind : std::uint8_t { stack, entity, block_entity };

/// A chosen value that stays.
struct Uncut {
    std::uint64_t offset = 0;
    std::string path;
    std::string_view reason;
    std::string_view remedy;
};

struct Cut {
    /// The new document, or nothing if every chosen value stays.
    Bytes bytes;
    /// By rising offset.
    std::vector<Uncut> uncut;
};

/// `offsets` are RawView::offset of the values, in rising order. Throws for a damaged document.
[[nodiscard]] Cut cut_out(BytesView document, const ReadOptions& options, CutKind kind,
                          std::span<const std::uint64_t> offsets);

}  // namespace nbtflow::detail
