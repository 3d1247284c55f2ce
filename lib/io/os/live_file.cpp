// Opens, locks and syncs a file that is changed in place.
#include "io/os/live_file.hpp"

#include "io/safe_files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>

namespace nbtflow::detail {
namespace {

[[noreturn]] void throw_kept_open(const std::string& path) {
    throw Exception{Problem{.error = {Errc::locked},
                            .message = "another writer has the file open",
                            .hint = "stop the server, or within it share the one LiveRegion",
                            .file = path}};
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
        const FileStamp named = FileStamp::of(path()).value_or(FileStamp{});
        const FileStamp ours = stamp();
        if (named.device == ours.device && named.inode == ours.inode) return;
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
