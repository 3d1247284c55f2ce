// Removes the temporary files that a killed process left.
#include "io/file_locks.hpp"
#include "io/safe_files.hpp"

#include <fcntl.h>
#include <unistd.h>

namespace nbtflow::detail {
namespace {

void remove_if_abandoned(const std::string& litter) {
    const File file{::open(litter.c_str(), O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC), litter};
    if (file.descriptor() < 0) return;
    if (is_in_use(file)) return;
    if (file.stamp() == FileStamp::of(litter)) ::unlink(litter.c_str());
}

}  // namespace

void remove_litter(const std::string& path) {
    remove_if_abandoned(temporary_path(real_path(path)));
}

void remove_litter_in(const std::string& folder) {
    for (const std::string& name : names_in_folder(folder)) {
        if (is_temporary_path(name)) remove_if_abandoned((folder + "/").append(name));
    }
}

}  // namespace nbtflow::detail
