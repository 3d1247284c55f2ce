// What stat() tells of a file, as a FileStamp.
#pragma once

#include <nbtflow/io/atomic_file.hpp>

#include <sys/stat.h>

namespace nbtflow::detail {

[[nodiscard]] inline FileStamp stamp_from(const struct stat& status) {
    return {.device = status.st_dev,
            .inode = status.st_ino,
            .size = static_cast<std::uint64_t>(status.st_size),
            .modified_at =
                std::int64_t{status.st_mtim.tv_sec} * 1'000'000'000 + status.st_mtim.tv_nsec};
}

}  // namespace nbtflow::detail
