// The writer's output: its buffer, its sink, and what it holds back.
#include <nbtflow/core/writer.hpp>

#include <algorithm>

namespace nbtflow {

Writer::Writer(const WriteOptions& options) : options_(options) {}

Error Writer::finish() {
    if (error_) return error_;
    const bool has_root = top_.remaining == 0 || options_.multi;
    if (depth_ != 0 || !has_root) {
        fail(Errc::bad_nesting);
    } else {
        flush();
    }
    return error_;
}

void Writer::reset() noexcept {
    at_ = buffer_.get();
    top_ = {1, Mode::named_root};
    depth_ = 0;
    flushed_ = 0;
    uncounted_.clear();
    error_ = {};
    allow_quick_path();
}

bool Writer::put_bytes(BytesView bytes) {
    while (!bytes.empty()) {
        const std::size_t size = sink_ ? std::min(bytes.size(), piece_bytes) : bytes.size();
        if (!reserve(size)) return false;
        at_ = std::copy_n(bytes.data(), size, at_);
        bytes = bytes.subspan(size);
    }
    return true;
}

bool Writer::make_room(std::size_t bytes) {
    if (!check_held() || !flush()) return false;
    const std::size_t size = this->bytes().size();
    if (capacity_ - size >= bytes) return true;

    const std::size_t least =
        size + (sink_ ? bytes + piece_bytes : std::max<std::size_t>(bytes, 256));
    const std::uint64_t most = sink_ ? options_.limits.max_held_bytes : Limits::unlimited;
    capacity_ =
        std::max(least, static_cast<std::size_t>(std::min<std::uint64_t>(2 * capacity_, most)));
    std::unique_ptr<std::byte[]> larger{new std::byte[capacity_]};
    at_ = std::copy_n(buffer_.get(), size, larger.get());
    buffer_ = std::move(larger);
    allow_quick_path();
    return true;
}

bool Writer::check_held() {
    const std::uint64_t most = options_.limits.max_held_bytes;
    if (!sink_ || uncounted_.empty() || offset() - uncounted_.front().header_offset <= most)
        return true;
    return fail(Errc::too_much_held, 0, static_cast<std::int64_t>(most));
}

bool Writer::flush() {
    const auto ready = static_cast<std::size_t>(
        (uncounted_.empty() ? offset() : uncounted_.front().header_offset) - flushed_);
    if (!sink_ || ready == 0) return true;
    if (!sink_(bytes().first(ready))) return fail(Errc::io);
    at_ = std::copy(buffer_.get() + ready, at_, buffer_.get());
    flushed_ += ready;
    return true;
}

void Writer::allow_quick_path() noexcept {
    const bool is_java = text_encoding(options_.dialect) == TextEncoding::modified_utf8;
    quick_end_ = is_java && !options_.mend_text && !error_ ? buffer_.get() + capacity_ : nullptr;
}

bool Writer::fail(Errc code, std::int64_t found, std::int64_t expected) {
    error_ = {code, offset(), found, expected};
    allow_quick_path();
    return false;
}

std::uint64_t Writer::offset() const noexcept { return flushed_ + bytes().size(); }

}  // namespace nbtflow
