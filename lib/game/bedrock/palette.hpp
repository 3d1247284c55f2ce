// The block states of Bedrock Edition, as its subchunks and structures list them.
#pragma once

#include <nbtflow/core/reader.hpp>
#include <nbtflow/game/section.hpp>

#include <array>
#include <deque>
#include <vector>

namespace nbtflow::detail {

/// The entries of a document's palettes, one after the other. They borrow from the document, and
/// last until clear().
class BedrockPalettes {
public:
    void clear() noexcept;

    /// Appends the list that `reader` has just begun. The reader's offsets are those of `document`.
    void read(Reader& reader, const Event& list, BytesView document);

    std::vector<PaletteEntry> entries;

private:
    void read_entry(Reader& reader, BytesView document);

    /// The payloads of `{val:N}`, which stand for the properties up to 1.12.
    std::deque<std::array<char, 9>> variants_;
};

}  // namespace nbtflow::detail
