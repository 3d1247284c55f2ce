// Slides and grows a stream reader's window.
#include "window.hpp"

#include <nbtflow/core/stream_reader.hpp>

#include <algorithm>
#include <istream>
#include <limits>

namespace nbtflow {
namespace detail {

/// Twice this still fits a size_t. Only a 32-bit target can be asked for more.
constexpr std::uint64_t largest_window = std::numeric_limits<std::ptrdiff_t>::max();

void DeleteWindow::operator()(Window* window) const noexcept { delete window; }

Window::Window(ByteSource source, std::size_t capacity, std::uint64_t max_held)
    : source_(std::move(source)),
      capacity_(std::max<std::size_t>(capacity, 1)),
      max_held_(max_held) {
    buffer_.reset(new std::byte[capacity_]);
}

bool Window::fill(Tokenizer& tokenizer, std::uint64_t needed) {
    if (!check_held(tokenizer)) return false;
    const std::uint64_t position = tokenizer.offset();
    const auto show = [&] {
        tokenizer.set_window(
            BytesView{buffer_.get(), size_}.subspan(static_cast<std::size_t>(position - offset_)),
            position);
    };
    const std::uint64_t keep_from = held_from_.value_or(position);
    if (position + needed - keep_from > largest_window) {
        tokenizer.cursor.error = {Errc::too_much_held, keep_from, 0,
                                  static_cast<std::int64_t>(largest_window)};
        return false;
    }
    make_room(keep_from, position + needed);
    show();  // Before the source runs, since it may throw.
    while (end_offset() < position + needed && !ended_) {
        const std::ptrdiff_t got = source_({buffer_.get() + size_, capacity_ - size_});
        if (got < 0) tokenizer.fail(Errc::io, 0, 0);
        ended_ = got <= 0;
        size_ += ended_ ? 0 : static_cast<std::size_t>(got);
    }
    show();
    return end_offset() >= position + needed;
}

BytesView Window::release(Tokenizer& tokenizer) noexcept {
    if (!tokenizer.cursor.error) check_held(tokenizer);
    const std::uint64_t from = held_from_.value_or(tokenizer.offset());
    held_from_.reset();
    return BytesView{buffer_.get(), size_}.subspan(
        static_cast<std::size_t>(from - offset_),
        static_cast<std::size_t>(tokenizer.offset() - from));
}

bool Window::check_held(Tokenizer& tokenizer) const noexcept {
    if (!held_from_ || tokenizer.offset() - *held_from_ <= max_held_) return true;
    tokenizer.cursor.error = {Errc::too_much_held, *held_from_, 0,
                              static_cast<std::int64_t>(max_held_)};
    return false;
}

void Window::make_room(std::uint64_t keep_from, std::uint64_t needed_end) {
    const std::byte* const kept = buffer_.get() + (keep_from - offset_);
    size_ = static_cast<std::size_t>(end_offset() - keep_from);
    offset_ = keep_from;
    if (const std::uint64_t least = needed_end - keep_from; least > capacity_) {
        // Doubling keeps a long capture linear; a long token gets just what it needs.
        const std::uint64_t wanted =
            held_from_ ? std::min<std::uint64_t>(2 * capacity_, max_held_) : 0;
        capacity_ = static_cast<std::size_t>(std::max(least, wanted));
        std::unique_ptr<std::byte[]> larger{new std::byte[capacity_]};
        std::memcpy(larger.get(), kept, size_);
        buffer_ = std::move(larger);
    } else if (kept != buffer_.get()) {
        std::memmove(buffer_.get(), kept, size_);
    }
}

}  // namespace detail

namespace {

/// Waits for one byte only, so that a document on a socket or pipe is read as soon as it is there.
std::ptrdiff_t read_available(std::istream& stream, std::span<std::byte> buffer) {
    if (stream.fail() && !stream.eof()) return -1;
    if (stream.peek() == std::istream::traits_type::eof()) return stream.bad() ? -1 : 0;
    auto* const chars = reinterpret_cast<char*>(buffer.data());
    const std::streamsize got = stream.readsome(chars, static_cast<std::streamsize>(buffer.size()));
    if (got > 0) return got;
    return stream.get(*chars) ? 1 : -1;
}

}  // namespace

StreamReader::StreamReader(std::istream& stream, const ReadOptions& options,
                           std::size_t window_bytes)
    : Reader([&stream](std::span<std::byte> buffer) { return read_available(stream, buffer); },
             options, window_bytes) {}

}  // namespace nbtflow
