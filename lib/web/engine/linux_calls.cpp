// The calls of Linux that io/os makes, and Emscripten lacks. They fail as they would on a file
// system without such features, which io/os is ready for.
#ifdef __EMSCRIPTEN__

#include <cerrno>
#include <cstddef>
#include <cstdint>

namespace {

int unsupported() {
    errno = ENOTSUP;
    return -1;
}

}  // namespace

extern "C" {
long copy_file_range(int, std::int64_t*, int, std::int64_t*, std::size_t, unsigned) {
    return unsupported();
}
long listxattr(const char*, char*, std::size_t) { return unsupported(); }
long getxattr(const char*, const char*, void*, std::size_t) { return unsupported(); }
long fgetxattr(int, const char*, void*, std::size_t) { return unsupported(); }
int fsetxattr(int, const char*, const void*, std::size_t, int) { return unsupported(); }
int fremovexattr(int, const char*) { return unsupported(); }
}

#endif
