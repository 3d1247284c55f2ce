// Temporary file, sync, rename, sync of the folder.
#include <nbtflow/io/atomic_file.hpp>

#include "io/file_locks.hpp"
#include "io/journal.hpp"
#include "io/permissions.hpp"
#include "io/safe_files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>

namespace nbtflow {
namespace {

/// Keeps Ctrl-C from ending this thread while a temporary file has a name.
class SignalsHeld {
public:
    SignalsHeld() {
        sigset_t held;
        sigemptyset(&held);
        for (const int number : {SIGINT, SIGTERM, SIGHUP}) sigaddset(&held, number);
        pthread_sigmask(SIG_BLOCK, &held, &before_);
    }
    SignalsHeld(const SignalsHeld&) = delete;
    SignalsHeld& operator=(const SignalsHeld&) = delete;
    ~SignalsHeld() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

private:
    sigset_t before_{};
};

/// Such a name may lead to a regular file, which the shell has opened and which is not ours to
/// replace.
bool names_descriptor(const std::string& path) {
    return path == "/dev/stdout" || path == "/dev/stderr" || path.starts_with("/dev/fd/") ||
           path.starts_with("/proc/self/fd/");
}

std::string descriptor_path(const detail::File& file) {
    return "/proc/self/fd/" + std::to_string(file.descriptor());
}

}  // namespace

struct AtomicFile::State {
    static constexpr std::size_t buffer_bytes = std::size_t{256} << 10;

    State(std::string given, ReplaceOptions replace_options)
        : path(std::move(given)), options(std::move(replace_options)) {}
    State(const State&) = delete;
    State& operator=(const State&) = delete;
    ~State() {
        if (is_named) ::unlink(temporary.c_str());
    }

    void open() {
        struct stat status {};
        const bool exists = ::stat(path.c_str(), &status) == 0;
        if (path == "-" || names_descriptor(path) || (exists && !S_ISREG(status.st_mode))) {
            return open_directly();
        }
        target = detail::real_path(path);
        temporary = detail::temporary_path(target);
        detail::remove_litter(target);
        check_target();
        // Renaming needs no right to the file itself, but a read-only file is meant to stay.
        if (exists && !detail::may_write(target)) {
            detail::throw_io(path, "write", errno);
        }
        if (options.backup != nullptr) detail::Journal::of(*options.backup).record_place(path);
        const bool has_model = !options.permissions_of.empty();
        open_temporary(exists || has_model ? 0600 : 0666);
        if (has_model) return detail::inherit_permissions(options.permissions_of, file);
        if (!detail::copy_permissions(target, file)) {
            fail(Errc::io, EPERM, "cannot give the new file the owner and access of the old one",
                 "run as that owner or as root");
        }
    }

    void open_directly() {
        const int descriptor = path == "-" ? ::fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0)
                                           : ::open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
        if (descriptor < 0) detail::throw_io(path, "write", errno);
        file = {descriptor, path};
    }

    /// A file without a name vanishes with the process, however that ends. Not every file system
    /// has them, and naming one later needs /proc.
    void open_temporary(mode_t mode) {
        const std::string folder = detail::folder_of(target);
        file = {::open(folder.c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, mode), path};
        if (file.descriptor() < 0 || ::access(descriptor_path(file).c_str(), F_OK) != 0) {
            const int named =
                ::open(temporary.c_str(), O_CREAT | O_EXCL | O_RDWR | O_CLOEXEC, mode);
            if (named < 0) fail_to_create(errno);
            file = {named, path};
            is_named = true;
        }
        detail::mark_in_use(file);
        if (is_named && file.stamp() != FileStamp::of(temporary)) {
            is_named = false;
            fail_to_create(EEXIST);
        }
    }

    void check_target() const {
        if (options.overwrite && !options.unchanged_since) return;
        const std::optional<FileStamp> stamp = FileStamp::of(target);
        if (!options.overwrite && stamp) detail::throw_exists(path);
        if (options.unchanged_since && stamp != options.unchanged_since) {
            detail::throw_changed(path);
        }
    }

    void flush() {
        file.write(buffer);
        buffer.clear();
    }

    /// The temporary name can exist only once, so whoever has it is the only writer, and a check
    /// that follows it still holds at the rename.
    void claim() {
        if (!is_named && !detail::link_file(descriptor_path(file), temporary))
            fail_to_create(errno);
        is_named = true;
        check_target();
    }

    /// The record comes first, so that one trip to the disk serves it and the file.
    void sync() {
        if (options.backup == nullptr) return file.sync();
        detail::Journal& journal = detail::Journal::of(*options.backup);
        file.start_writing_out();
        claim();
        journal.record_file(target, detail::Fingerprint::of(file));
        file.sync();
        journal.sync();
    }

    void reserve() {
        if (target.empty() || kept_open) return;
        claim();
        outdate_target();
        kept_open = detail::keep_open(std::exchange(file, {}));
    }

    /// Inodes are reused and the clock moves in steps, so two quick replacements could bring back
    /// a stamp that a third writer still holds. Each file is therefore newer than the last.
    void outdate_target() const {
        constexpr std::int64_t second = 1'000'000'000;
        const std::int64_t next = FileStamp::of(target).value_or(FileStamp{}).modified_at + 1;
        const std::int64_t now = file.stamp().value_or(FileStamp{}).modified_at;
        if (now >= next || next - now > second) return;
        std::array<timespec, 2> times{};
        times[0].tv_nsec = UTIME_OMIT;
        times[1].tv_sec = static_cast<time_t>(next / second);
        times[1].tv_nsec = static_cast<long>(next % second);
        ::futimens(file.descriptor(), times.data());
    }

    void rename() {
        const SignalsHeld held;
        reserve();
        // Much time may have passed, in which a program other than ours has written the file.
        check_target();
        int result = -1;
#ifdef RENAME_NOREPLACE
        if (!options.overwrite) {
            result = ::renameat2(AT_FDCWD, temporary.c_str(), AT_FDCWD, target.c_str(),
                                 RENAME_NOREPLACE);
            if (result != 0 && errno == EEXIST) detail::throw_exists(path);
        }
#endif
        if (result != 0 && ::rename(temporary.c_str(), target.c_str()) != 0) {
            detail::throw_io(path, "replace the file", errno);
        }
        is_named = false;
    }

    [[noreturn]] void fail_to_create(int error_number) const {
        if (error_number == EEXIST) fail(Errc::changed, 0, "another process is writing the file");
        detail::throw_io(path, "create a file in its folder", error_number);
    }

    [[noreturn]] void fail(Errc code, int error_number, std::string message,
                           std::string hint = {}) const {
        throw Exception{Problem{.error = {.code = code, .found = error_number},
                                .message = std::move(message),
                                .hint = std::move(hint),
                                .file = path}};
    }

    /// After a failed write or sync nobody knows what the file holds, so it must never be
    /// committed.
    template <class Work>
    void guarded(const Work& work) {
        if (!is_usable)
            fail(Errc::usage, 0, "the file was committed already, or a write to it failed");
        is_usable = false;
        work();
        is_usable = true;
    }

    std::string path;
    ReplaceOptions options;
    /// Empty when the file is written directly.
    std::string target;
    std::string temporary;
    detail::File file;
    /// Stands in for `file` once it is reserved.
    std::shared_ptr<void> kept_open;
    Bytes buffer;
    bool is_named = false;
    bool is_prepared = false;
    bool is_usable = true;
};

AtomicFile::AtomicFile(const std::string& path, const ReplaceOptions& options)
    : state_(std::make_unique<State>(path, options)) {
    state_->open();
}

AtomicFile::AtomicFile(AtomicFile&& other) noexcept = default;
AtomicFile& AtomicFile::operator=(AtomicFile&& other) noexcept = default;
AtomicFile::~AtomicFile() = default;

void AtomicFile::write(BytesView bytes) { sink()(bytes); }

ByteSink AtomicFile::sink() {
    return [&state = *state_](BytesView bytes) {
        state.guarded([&] {
            state.is_prepared = false;
            if (state.buffer.size() + bytes.size() > State::buffer_bytes) state.flush();
            if (bytes.size() >= State::buffer_bytes) return state.file.write(bytes);
            state.buffer.insert(state.buffer.end(), bytes.begin(), bytes.end());
        });
        return true;
    };
}

void AtomicFile::write_at(std::uint64_t offset, BytesView bytes) {
    State& state = *state_;
    state.guarded([&] {
        state.is_prepared = false;
        if (state.target.empty()) detail::throw_io(state.path, "go back in the output", ESPIPE);
        state.flush();
        state.file.write_at(offset, bytes);
    });
}

void AtomicFile::prepare() {
    State& state = *state_;
    state.guarded([&] {
        if (state.is_prepared) return;
        state.flush();
        state.buffer = Bytes{};
        if (!state.target.empty()) state.sync();
        state.is_prepared = true;
    });
}

void AtomicFile::commit() {
    prepare();
    State& state = *state_;
    state.is_usable = false;
    if (!state.target.empty()) {
        state.rename();
        detail::sync_folder(detail::folder_of(state.target));
    }
    state.file = {};
    state.kept_open.reset();
}

void detail::AtomicFileAccess::reserve(AtomicFile& file) {
    file.prepare();
    file.state_->guarded([&] { file.state_->reserve(); });
}

}  // namespace nbtflow
