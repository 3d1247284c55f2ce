// The part of a stream that a reader holds.
#pragma once

#include <nbtflow/core/detail/tokenizer.hpp>

namespace nbtflow::detail {

class Window {
public:
    Window(ByteSource source, std::size_t capacity, std::uint64_t max_held);

    /// Reads until the tokenizer has `needed` bytes at its cursor. Returns false at the end of
    /// the input, and after setting the tokenizer's error.
    bool fill(Tokenizer& tokenizer, std::uint64_t needed);

    /// Keeps the bytes from this offset on, until release().
    void hold(std::uint64_t offset) noexcept { held_from_ = offset; }

    /// Returns what was held, up to the cursor. Sets the tokenizer's error if that is too much.
    BytesView release(Tokenizer& tokenizer) noexcept;

    /// The offset after the last byte read.
    [[nodiscard]] std::uint64_t end_offset() const noexcept { return offset_ + size_; }

private:
    void make_room(std::uint64_t keep_from, std::uint64_t needed_end);
    bool check_held(Tokenizer& tokenizer) const noexcept;

    ByteSource source_;
    std::unique_ptr<std::byte[]> buffer_;
    std::size_t capacity_;
    std::size_t size_ = 0;
    std::uint64_t offset_ = 0;  // Of the buffer in the stream.
    std::optional<std::uint64_t> held_from_;
    std::uint64_t max_held_;
    bool ended_ = false;
};

}  // namespace nbtflow::detail
