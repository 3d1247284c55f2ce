// System calls on a file descriptor.
#include "io/file.hpp"
#include "io/os/stamp_from.hpp"

#include <nbtflow/core/error.hpp>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>

namespace nbtflow {
namespace {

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

namespace detail {

File::~File() {
    if (descriptor_ >= 0) ::close(descriptor_);
}

File File::create(const std::string& path, unsigned mode) {
    const int descriptor = ::open(path.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, mode);
    if (descriptor < 0) throw_io(path, "create", errno);
    return {descriptor, path};
}

File File::create_temporary(const std::string& name) {
    const char* const chosen = std::getenv("TMPDIR");
    const std::string folder = chosen != nullptr && *chosen != '\0' ? chosen : "/tmp";
    std::string path = folder + "/nbtflow-XXXXXX";
    const int descriptor = ::mkostemp(path.data(), O_CLOEXEC);
    if (descriptor < 0) throw_io(name, "make a temporary copy in " + folder, errno);
    ::unlink(path.c_str());
    return {descriptor, name};
}

std::optional<FileStamp> File::stamp_of_descriptor() const {
    struct stat status {};
    if (::fstat(descriptor_, &status) != 0) throw_io(name_, "look at the file", errno);
    if (!S_ISREG(status.st_mode)) return std::nullopt;
    return stamp_from(status);
}

std::size_t File::read_descriptor(std::span<std::byte> buffer) const {
    return transfer(name_, "read",
                    [&] { return ::read(descriptor_, buffer.data(), buffer.size()); });
}

std::size_t File::read_descriptor_at(std::uint64_t offset, std::span<std::byte> buffer) const {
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

void File::start_writing_out() const noexcept {
#ifdef __linux__
    ::sync_file_range(descriptor_, 0, 0, SYNC_FILE_RANGE_WRITE);
#endif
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
