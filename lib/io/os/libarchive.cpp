// Finds libarchive's functions with the dynamic loader. In WebAssembly they are linked.
#include "io/os/libarchive.hpp"

#include <nbtflow/core/problem.hpp>

#include <dlfcn.h>

#include <clocale>

namespace nbtflow::detail {
namespace {

decltype(&::archive_read_next_header) plain_next_header = nullptr;

/// libarchive converts names to the thread's locale, and loses those that do not fit it.
int next_header_in_utf8(archive* reader, archive_entry** entry) {
    static const auto utf8 = ::newlocale(LC_CTYPE_MASK, "C.UTF-8", locale_t{});
    const auto before = ::uselocale(utf8);
    const int result = plain_next_header(reader, entry);
    // A name whose backslashes were replaced is converted only when it is first asked for.
    if (result == ARCHIVE_OK || result == ARCHIVE_WARN) libarchive().archive_entry_pathname(*entry);
    ::uselocale(before);
    return result;
}

#ifdef __EMSCRIPTEN__
LibArchive load_libarchive() {
    LibArchive functions{.next_header = next_header_in_utf8};
#define NBTFLOW_LINK(name) functions.name = &::name;
    NBTFLOW_LIBARCHIVE_FUNCTIONS(NBTFLOW_LINK)
#undef NBTFLOW_LINK
    plain_next_header = &::archive_read_next_header;
    return functions;
}
#else
[[noreturn]] void throw_not_loaded() {
    const char* const reason = ::dlerror();
    throw Exception{Errc::unsupported,
                    "archives need libarchive: " + std::string{reason != nullptr ? reason : ""},
                    "install it (on Debian, libarchive13), or unpack the archive"};
}

template <class Function>
void find_function(void* library, const char* name, Function& function) {
    function = reinterpret_cast<Function>(::dlsym(library, name));
    if (function == nullptr) throw_not_loaded();
}

LibArchive load_libarchive() {
    void* const library = ::dlopen("libarchive.so.13", RTLD_LAZY | RTLD_LOCAL);
    if (library == nullptr) throw_not_loaded();
    LibArchive functions{.next_header = next_header_in_utf8};
#define NBTFLOW_FIND(name) find_function(library, #name, functions.name);
    NBTFLOW_LIBARCHIVE_FUNCTIONS(NBTFLOW_FIND)
#undef NBTFLOW_FIND
    find_function(library, "archive_read_next_header", plain_next_header);
    return functions;
}
#endif

}  // namespace

const LibArchive& libarchive() {
    static const LibArchive functions = load_libarchive();
    return functions;
}

}  // namespace nbtflow::detail
