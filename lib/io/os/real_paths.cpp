// Asks the system where a path leads.
#include "io/file.hpp"
#include "io/safe_files.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <climits>
#include <cstdlib>
#include <filesystem>

namespace nbtflow::detail {

std::string absolute_path(const std::string& path) {
    std::error_code error;
    const std::string whole = std::filesystem::absolute(path, error);
    if (error) throw_io(path, "find its folder", error.value());
    return without_closing_slashes(whole);
}

std::string resolved_path(const std::string& path) {
    std::error_code error;
    const std::string whole = std::filesystem::weakly_canonical(absolute_path(path), error);
    if (error) throw_io(path, "follow the path", error.value());
    return without_closing_slashes(whole);
}

bool may_write(const std::string& path) noexcept {
    return ::faccessat(AT_FDCWD, path.c_str(), W_OK, AT_EACCESS) == 0;
}

std::string real_path(const std::string& path) {
    std::array<char, PATH_MAX> buffer{};
    // Each turn follows one link that leads to a file yet to be made. realpath() finds loops.
    for (std::string at = path;;) {
        if (::realpath(at.c_str(), buffer.data()) != nullptr) return buffer.data();
        if (errno != ENOENT || at.empty()) throw_io(path, "follow the path", errno);
        const ssize_t size = ::readlink(at.c_str(), buffer.data(), buffer.size());
        if (size > 0) {
            const std::string link{buffer.data(), static_cast<std::size_t>(size)};
            at = link.starts_with('/') ? link : folder_of(at).append("/").append(link);
            continue;
        }
        if (::realpath(folder_of(at).c_str(), buffer.data()) == nullptr) {
            throw_io(path, "find its folder", errno);
        }
        const std::string folder = buffer.data();
        return (folder == "/" ? "" : folder) + "/" + name_of(at);
    }
}

std::string plain_path(const std::string& path) {
    std::error_code ignored;
    const std::filesystem::path whole =
        std::filesystem::absolute(path.empty() ? "." : path, ignored);
    return without_closing_slashes(whole.lexically_normal());
}

std::string moved_path(const std::string& path, const std::string& from, const std::string& to) {
    return (to / std::filesystem::path{path}.lexically_relative(from)).lexically_normal();
}

}  // namespace nbtflow::detail
