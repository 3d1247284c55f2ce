// Opens, locks and syncs a file that is changed in place.
#include "io/os/live_file.hpp"

#include "io/safe_files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include <array>
#include <cerrno>

namespace nbtflow::detail {
namespace {

[[noreturn]] void throw_kept_open(const std::string& path) {
    throw Exception{Problem{.error = {Errc::locked},
                            .message = "another writer has the file open",
                            .hint = "stop the server, or within it share the one LiveRegion",
                            .file = path}};
}

/// The device and inode, or zeros. It must not ask for the file's times: Linux then stamps the next
/// write anew, and the sync after that has the inode to write too.
std::array<std::uint64_t, 3> identity_of(int descriptor, const char* path, int flags) {
    struct statx status {};
    if (::statx(descriptor, path, flags, STATX_INO, &status) == 0)
        return {status.stx_dev_major, status.stx_dev_minor, status.stx_ino};
    struct stat whole {};  // Some sandboxes forbid statx.
    if (::fstatat(descriptor, path, &whole, flags) != 0) return {};
    return {major(whole.st_dev), minor(whole.st_dev), whole.st_ino};
}

class LiveDiskFile final : public LiveFile {
public:
    explicit LiveDiskFile(const std::string& path) {
        const int descriptor = ::open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
        if (descriptor < 0) throw_io(path, "open for writing", errno);
        file_ = {descriptor, path};
        if (!file_.stamp()) throw_io(path, "write in place", ESPIPE);
        // This kind of lock belongs to the open file, so it holds against this process too.
        struct flock lock {};
        lock.l_type = F_WRLCK;
        if (::fcntl(descriptor, F_OFD_SETLK, &lock) == 0) return;
        if (errno == EAGAIN || errno == EACCES) throw_kept_open(path);
        throw_io(path, "lock", errno);
    }

    [[nodiscard]] const std::string& path() const noexcept override { return file_.name(); }

    [[nodiscard]] FileStamp stamp() const override { return file_.stamp().value_or(FileStamp{}); }

    [[nodiscard]] std::size_t read_at(std::uint64_t offset,
                                      std::span<std::byte> buffer) const override {
        return file_.read_at(offset, buffer);
    }

    void write_at(std::uint64_t offset, BytesView bytes) override { file_.write_at(offset, bytes); }

    void sync() override {
        if (::fdatasync(file_.descriptor()) != 0) throw_io(path(), "write", errno);
        check_still_named();
    }

    void sync_names() override {
        const std::string folder = folder_of(path());
        const std::string real_folder = folder_of(real_path(path()));
        sync_folder(folder);
        if (real_folder != folder) sync_folder(real_folder);
    }

    void replace_beside(const std::string& other, BytesView content) override {
        check_still_named();
        AtomicFile file{other, {.permissions_of = FileStamp::of(other) ? std::string{} : path()}};
        file.write(content);
        file.commit();
    }

    void remove_beside(const std::string& other) override { remove_file(other); }

private:
    /// Writes to a file that has lost its name succeed, and nobody ever sees them.
    void check_still_named() const {
        if (identity_of(AT_FDCWD, path().c_str(), 0) ==
            identity_of(file_.descriptor(), "", AT_EMPTY_PATH))
            return;
        throw Exception{Problem{.error = {Errc::changed},
                                .message = "the file was replaced or removed while it was open",
                                .hint = "open it again, and repeat the changes since the last sync",
                                .file = path()}};
    }

    File file_;
};

}  // namespace

std::shared_ptr<LiveFile> LiveFile::open(const std::string& path) {
    return std::make_shared<LiveDiskFile>(absolute_path(path));
}

void LiveFile::refuse_if_open(const std::string& path) {
    struct stat status {};
    if (::stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) return;
    const File file{::open(path.c_str(), O_RDONLY | O_CLOEXEC), path};
    struct flock lock {};
    lock.l_type = F_RDLCK;
    if (file.descriptor() < 0 || ::fcntl(file.descriptor(), F_OFD_GETLK, &lock) != 0) return;
    if (lock.l_type != F_UNLCK) throw_kept_open(path);
}

}  // namespace nbtflow::detail
