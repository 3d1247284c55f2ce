// A library for LD_PRELOAD that breaks one step of a program's writing.
//
// FAULT=kill:N, fail:N or interrupt:N acts at the Nth call that changes a file system. Each such
// call is named on standard error. With FAULT_NAMED_TEMPORARIES set, O_TMPFILE is unsupported, as
// on NFS; with FAULT_NO_LINKS a backup cannot link, as on another disk; and with FAULT_NO_LOCKS
// nothing can be locked. The clock stands still, so that every run writes the same bytes, and syncs
// return at once.
#undef _FORTIFY_SOURCE
#undef _FILE_OFFSET_BITS

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>

namespace {

struct Plan {
    Plan() noexcept {
        const char* const fault = std::getenv("FAULT");
        if (fault == nullptr) return;
        action = fault[0];
        step = std::strtol(std::strchr(fault, ':') + 1, nullptr, 10);
        names_temporaries = std::getenv("FAULT_NAMED_TEMPORARIES") != nullptr;
        refuses_links = std::getenv("FAULT_NO_LINKS") != nullptr;
        refuses_locks = std::getenv("FAULT_NO_LOCKS") != nullptr;
        unsetenv("LD_PRELOAD");  // An editor runs undisturbed.
    }

    char action = 0;
    long step = 0;
    bool names_temporaries = false;
    bool refuses_links = false;
    bool refuses_locks = false;
    std::atomic<long> steps = 0;
} plan;

void say(const char* text) { syscall(SYS_write, STDERR_FILENO, text, std::strlen(text)); }

/// Returns whether the call is to fail.
bool breaks(const char* name) {
    if (plan.action == 0) return false;
    say(name);
    if (++plan.steps != plan.step) return false;
    say("<fault>");
    if (plan.action != 'f') kill(getpid(), plan.action == 'k' ? SIGKILL : SIGINT);
    errno = ENOSPC;
    return plan.action == 'f';
}

bool is_file(int descriptor) {
    struct stat status {};
    return fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) && descriptor > STDERR_FILENO;
}

template <class... Arguments>
int call(const char* name, long number, Arguments... arguments) {
    return breaks(name) ? -1 : static_cast<int>(syscall(number, arguments...));
}

bool creates(int flags) { return (flags & O_CREAT) != 0 || (flags & O_TMPFILE) == O_TMPFILE; }

}  // namespace

extern "C" {

int open(const char* path, int flags, ...) {
    va_list rest;
    va_start(rest, flags);
    const mode_t mode = creates(flags) ? va_arg(rest, mode_t) : 0;
    va_end(rest);
    if (plan.names_temporaries && (flags & O_TMPFILE) == O_TMPFILE) {
        errno = EOPNOTSUPP;
        return -1;
    }
    if (creates(flags) && breaks("<create>")) return -1;
    return static_cast<int>(syscall(SYS_openat, AT_FDCWD, path, flags, mode));
}

/// Takes at most half of a large write, so that a fault can fall in the middle of one.
ssize_t write(int descriptor, const void* data, size_t size) {
    if (is_file(descriptor) && breaks("<write>")) return -1;
    return syscall(SYS_write, descriptor, data, size > 600'000 ? size / 2 : size);
}

ssize_t pwrite(int descriptor, const void* data, size_t size, off_t offset) {
    return breaks("<write>") ? -1 : syscall(SYS_pwrite64, descriptor, data, size, offset);
}

int open64(const char* path, int flags, ...) __attribute__((alias("open")));
ssize_t pwrite64(int descriptor, const void* data, size_t size, off64_t offset) {
    return pwrite(descriptor, data, size, offset);
}

ssize_t copy_file_range(int /*from*/, off64_t* /*at*/, int /*to*/, off64_t* /*to_at*/,
                        size_t /*size*/, unsigned /*flags*/) {
    errno = EXDEV;
    return -1;
}

int fsync(int descriptor) {
    return breaks(is_file(descriptor) ? "<sync>" : "<sync folder>") ? -1 : 0;
}

int linkat(int from_folder, const char* from, int to_folder, const char* to, int flags) noexcept {
    if (plan.refuses_links && std::strncmp(from, "/proc/", 6) != 0) {
        errno = EXDEV;
        return -1;
    }
    return call("<link>", SYS_linkat, from_folder, from, to_folder, to, flags);
}

int renameat2(int from_folder, const char* from, int to_folder, const char* to,
              unsigned flags) noexcept {
    return call("<rename>", SYS_renameat2, from_folder, from, to_folder, to, flags);
}

int rename(const char* from, const char* to) noexcept {
    return renameat2(AT_FDCWD, from, AT_FDCWD, to, 0);
}

int unlink(const char* path) noexcept { return call("<unlink>", SYS_unlinkat, AT_FDCWD, path, 0); }

int mkdir(const char* path, mode_t mode) noexcept {
    return call("<mkdir>", SYS_mkdirat, AT_FDCWD, path, mode);
}

int fcntl(int descriptor, int command, ...) {
    va_list rest;
    va_start(rest, command);
    const long argument = va_arg(rest, long);
    va_end(rest);
    if (plan.refuses_locks && command == F_OFD_SETLK) {
        errno = ENOLCK;
        return -1;
    }
    return static_cast<int>(syscall(SYS_fcntl, descriptor, command, argument));
}

int fcntl64(int descriptor, int command, ...) __attribute__((alias("fcntl")));

time_t time(time_t* out) noexcept {
    constexpr time_t fixed = 1'800'000'000;
    if (out != nullptr) *out = fixed;
    return fixed;
}
}
