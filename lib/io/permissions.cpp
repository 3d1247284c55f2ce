// Copies owner, mode and extended attributes.
#include "io/permissions.hpp"

#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>

namespace nbtflow::detail {
namespace {

void copy_attributes(const std::string& model, int descriptor) {
    if (::listxattr(model.c_str(), nullptr, 0) <= 0) return;
    constexpr std::size_t kernel_limit = std::size_t{64} << 10;
    std::string names(kernel_limit, '\0');
    std::string value(kernel_limit, '\0');
    const ssize_t listed = ::listxattr(model.c_str(), names.data(), names.size());
    for (const char* name = names.data(); name - names.data() < listed;
         name += std::strlen(name) + 1) {
        const ssize_t size = ::getxattr(model.c_str(), name, value.data(), value.size());
        if (size >= 0)
            ::fsetxattr(descriptor, name, value.data(), static_cast<std::size_t>(size), 0);
    }
}

bool apply_permissions(const std::string& model, const File& file, mode_t added) {
    struct stat wanted {};
    struct stat has {};
    if (::stat(model.c_str(), &wanted) != 0) return true;
    const int descriptor = file.descriptor();
    if (::fstat(descriptor, &has) != 0) throw_io(file.name(), "look at the new file", errno);

    // The owner goes first, since changing it clears set-id bits.
    const bool same_owner = has.st_uid == wanted.st_uid && has.st_gid == wanted.st_gid;
    const bool owned = same_owner || ::fchown(descriptor, wanted.st_uid, wanted.st_gid) == 0 ||
                       has.st_uid == wanted.st_uid;
    copy_attributes(model, descriptor);
    const mode_t mode = (wanted.st_mode & 07777U) | added;
    // File systems without modes refuse to set one.
    if (::fchmod(descriptor, mode) != 0 && errno != EPERM && errno != ENOTSUP) {
        throw_io(file.name(), "set the mode", errno);
    }
    return owned;
}

}  // namespace

bool copy_permissions(const std::string& model, const File& file) {
    return apply_permissions(model, file, 0);
}

void inherit_permissions(const std::string& model, const File& file) {
    apply_permissions(model, file, S_IWUSR);
}

}  // namespace nbtflow::detail
