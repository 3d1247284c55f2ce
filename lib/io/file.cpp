// Reads a file through its descriptor or its backend.
#include "io/file.hpp"

#include "io/safe_files.hpp"

#include <nbtflow/core/error.hpp>

#include <algorithm>
#include <array>
#include <cerrno>

namespace nbtflow::detail {

void throw_io(const std::string& path, std::string_view action, int error_number) {
    const Error error{.code = Errc::io, .found = error_number};
    throw Exception{Problem{.error = error,
                            .message = "cannot " + std::string{action} + ": " + error.message(),
                            .file = path}};
}

void throw_in_file(const Exception& exception, const std::string& file) {
    Problem problem = exception.problem();
    if (problem.file.empty()) problem.file = file;
    throw Exception{std::move(problem)};
}

void throw_exists(const std::string& path) {
    throw Exception{Problem{.error = {.code = Errc::io, .found = EEXIST},
                            .message = "the file exists already",
                            .hint = "--force overwrites it",
                            .file = path}};
}

void throw_changed(const std::string& path) {
    throw Exception{
        Problem{.error = {Errc::changed},
                .message = "the file has changed since it was read, so it was left alone",
                .file = path}};
}

std::optional<FileStamp> File::stamp() const {
    return backend_ ? backend_->stamp() : stamp_of_descriptor();
}

BytesView File::peek(std::size_t size) {
    Bytes start(std::max(size, peeked_.size()));
    std::size_t done = 0;
    for (std::size_t got = 1; got != 0 && done < start.size(); done += got)
        got = read(std::span{start}.subspan(done));
    start.resize(done);
    peeked_ = std::move(start);
    return BytesView{peeked_}.first(std::min(size, done));
}

std::size_t File::read(std::span<std::byte> buffer) const {
    if (!peeked_.empty()) {
        const auto size = static_cast<std::ptrdiff_t>(std::min(buffer.size(), peeked_.size()));
        std::copy_n(peeked_.begin(), size, buffer.begin());
        peeked_.erase(peeked_.begin(), peeked_.begin() + size);
        return static_cast<std::size_t>(size);
    }
    if (!backend_) return read_descriptor(buffer);
    const std::size_t size = backend_->read_at(position_, buffer);
    if (size == 0 && !buffer.empty()) throw_if_damaged();
    position_ += size;
    return size;
}

std::size_t File::read_at(std::uint64_t offset, std::span<std::byte> buffer) const {
    return backend_ ? backend_->read_at(offset, buffer) : read_descriptor_at(offset, buffer);
}

void File::for_each_piece(const std::function<void(BytesView)>& take) const {
    std::array<std::byte, std::size_t{64} << 10> piece;
    for (std::uint64_t at = 0;;) {
        const std::size_t size = read_at(at, piece);
        if (size == 0) break;
        take(BytesView{piece}.first(size));
        at += size;
    }
    throw_if_damaged();
}

void File::throw_if_damaged() const {
    if (!backend_) return;
    if (const std::optional<Problem> damage = backend_->damage())
        throw_in_file(Exception{*damage}, name_);
}

}  // namespace nbtflow::detail
