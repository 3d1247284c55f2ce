// Copies and links files.
#include "io/permissions.hpp"
#include "io/safe_files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <filesystem>

namespace nbtflow::detail {
namespace {

/// For a file that is not on the disk, and so has no permissions to pass on.
void copy_content(const File& input, const std::string& to,
                  const std::function<void()>& on_progress) {
    const File output = File::create(to);
    input.for_each_piece([&](BytesView piece) {
        output.write(piece);
        on_progress();
    });
    output.sync();
}

}  // namespace

void copy_file(const std::string& from, const std::string& to,
               const std::function<void()>& on_progress) {
    const File input = File::open(from);
    if (input.backend() != nullptr) return copy_content(input, to, on_progress);
    struct stat status {};
    if (::fstat(input.descriptor(), &status) != 0) throw_io(from, "look at the file", errno);
    const File output = File::create(to, 0600);
    // The kernel's copy shares blocks where the file system can. Reading tells why it stopped.
    constexpr std::size_t step = std::size_t{16} << 20;
    while (::copy_file_range(input.descriptor(), nullptr, output.descriptor(), nullptr, step, 0) >
           0) {
        on_progress();
    }
    std::array<std::byte, std::size_t{64} << 10> piece;
    while (const std::size_t size = input.read(piece)) {
        output.write(BytesView{piece}.first(size));
        on_progress();
    }
    inherit_permissions(from, output);
    const std::array times{status.st_atim, status.st_mtim};
    ::futimens(output.descriptor(), times.data());
    output.sync();
}

bool link_file(const std::string& from, const std::string& to) {
    return ::linkat(AT_FDCWD, from.c_str(), AT_FDCWD, to.c_str(), AT_SYMLINK_FOLLOW) == 0;
}

bool replace_with_link(const std::string& from, const std::string& to) {
    const std::string temporary = temporary_path(to);
    if (!link_file(from, temporary)) return false;
    if (::rename(temporary.c_str(), to.c_str()) != 0) {
        ::unlink(temporary.c_str());
        return false;
    }
    sync_folder(folder_of(to));
    return true;
}

void copy_link(const std::string& from, const std::string& to) {
    std::error_code error;
    std::filesystem::copy_symlink(from, to, error);
    if (error) throw_io(from, "copy the link", error.value());
}

}  // namespace nbtflow::detail
