// System calls on a file descriptor.
#include "io/file.hpp"

#include <nbtflow/core/error.hpp>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>

namespace nbtflow {
namespace {

FileStamp stamp_from(const struct stat& status) {
    return {.device = status.st_dev,
            .inode = status.st_ino,
            .size = static_cast<std::uint64_t>(status.st_size),
            .modified_at = status.st_mtim.tv_sec * 1'000'000'000 + status.st_mtim.tv_nsec};
}

/// Repeats a transfer that a signal interrupts, and returns how many bytes it moved.
template <class Call>
std::size_t transfer(const std::string& name, std::string_view action, const Call& call) {
    for (;;) {
        const ssize_t moved = call();
        if (moved >= 0) return static_cast<std::size_t>(moved);
        if (errno != EINTR) detail::throw_io(name, action, errno);
    }
}

}  // namespace

std::optional<FileStamp> FileStamp::of(const std::string& path) {
    struct stat status {};
    if (::stat(path.c_str(), &status) == 0) return stamp_from(status);
    if (errno == ENOENT || errno == ENOTDIR) return std::nullopt;
    detail::throw_io(path, "look at the file", errno);
}

namespace detail {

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

File::~File() {
    if (descriptor_ >= 0) ::close(descriptor_);
}

File File::open(const std::string& path) {
    const int descriptor = path == "-" ? ::fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                                       : ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) throw_io(path, "open", errno);
    File file{descriptor, path};
    struct stat status {};
    if (::fstat(descriptor, &status) == 0 && S_ISDIR(status.st_mode))
        throw_io(path, "read", EISDIR);
    return file;
}

File File::create(const std::string& path, unsigned mode) {
    const int descriptor = ::open(path.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, mode);
    if (descriptor < 0) throw_io(path, "create", errno);
    return {descriptor, path};
}

std::optional<FileStamp> File::stamp() const {
    struct stat status {};
    if (::fstat(descriptor_, &status) != 0) throw_io(name_, "look at the file", errno);
    if (!S_ISREG(status.st_mode)) return std::nullopt;
    return stamp_from(status);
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
    return transfer(name_, "read",
                    [&] { return ::read(descriptor_, buffer.data(), buffer.size()); });
}

std::size_t File::read_at(std::uint64_t offset, std::span<std::byte> buffer) const {
    std::size_t done = 0;
    while (done < buffer.size()) {
        const std::size_t got = transfer(name_, "read", [&] {
            return ::pread(descriptor_, buffer.data() + done, buffer.size() - done,
                           static_cast<off_t>(offset + done));
        });
        if (got == 0) break;
        done += got;
    }
    return done;
}

void File::for_each_piece(const std::function<void(BytesView)>& take) const {
    std::array<std::byte, std::size_t{64} << 10> piece;
    for (std::uint64_t at = 0; const std::size_t size = read_at(at, piece); at += size) {
        take(BytesView{piece}.first(size));
    }
}

void File::start_writing_out() const noexcept {
    ::sync_file_range(descriptor_, 0, 0, SYNC_FILE_RANGE_WRITE);
}

void File::sync() const {
    if (::fsync(descriptor_) != 0) throw_io(name_, "write", errno);
}

void File::write(BytesView bytes) const {
    while (!bytes.empty()) {
        bytes = bytes.subspan(transfer(
            name_, "write", [&] { return ::write(descriptor_, bytes.data(), bytes.size()); }));
    }
}

void File::write_at(std::uint64_t offset, BytesView bytes) const {
    for (std::size_t done = 0; done < bytes.size();) {
        done += transfer(name_, "write", [&] {
            return ::pwrite(descriptor_, bytes.data() + done, bytes.size() - done,
                            static_cast<off_t>(offset + done));
        });
    }
}

}  // namespace detail
}  // namespace nbtflow
