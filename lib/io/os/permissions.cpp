// Copies owner, mode and extended attributes.
#include "io/permissions.hpp"

#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>

namespace nbtflow::detail {
namespace {

constexpr const char* access_list = "system.posix_acl_access";

void copy_attributes(const std::string& model, int descriptor) {
    // A new file gets its folder's default list, which would let in whom the old one kept out.
    ::fremovexattr(descriptor, access_list);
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
    const bool has_group = same_owner || ::fchown(descriptor, wanted.st_uid, wanted.st_gid) == 0 ||
                           ::fchown(descriptor, has.st_uid, wanted.st_gid) == 0;
    if (!same_owner && ::fstat(descriptor, &has) != 0)
        throw_io(file.name(), "look at the new file", errno);
    copy_attributes(model, descriptor);
    const bool has_same_list = (::getxattr(model.c_str(), access_list, nullptr, 0) > 0) ==
                               (::fgetxattr(descriptor, access_list, nullptr, 0) > 0);
    mode_t mode = (wanted.st_mode & 07777U) | added;
    // Another group must not gain what was meant for the old one, so it may do what everyone may.
    if (!has_group) mode &= ~(~mode << 3U & 070U);
    // File systems without modes refuse to set one.
    if (::fchmod(descriptor, mode) != 0 && errno != EPERM && errno != ENOTSUP) {
        throw_io(file.name(), "set the mode", errno);
    }
    return has.st_uid == wanted.st_uid && has_same_list;
}

}  // namespace

bool copy_permissions(const std::string& model, const File& file) {
    return apply_permissions(model, file, 0);
}

void inherit_permissions(const std::string& model, const File& file) {
    apply_permissions(model, file, S_IWUSR);
}

}  // namespace nbtflow::detail
