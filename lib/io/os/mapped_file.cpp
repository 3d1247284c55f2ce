// Maps a file with Boost.Iostreams.
#include <nbtflow/io/mapped_file.hpp>

#include "io/file.hpp"

#include <boost/iostreams/device/mapped_file.hpp>

#include <cerrno>

namespace nbtflow {

MappedFile::MappedFile(const std::string& path) {
    // Opened first for its clear errors, and because Boost cannot map an empty file.
    const std::optional<FileStamp> stamp = detail::File::open(path).stamp();
    if (!stamp) detail::throw_io(path, "map what is no regular file", ENODEV);
    if (stamp->size == 0) return;
    try {
        auto mapping = std::make_shared<const boost::iostreams::mapped_file_source>(path);
        bytes_ = to_bytes({mapping->data(), mapping->size()});
        mapping_ = std::move(mapping);
    } catch (const std::ios_base::failure&) {
        detail::throw_io(path, "map", errno);
    }
}

}  // namespace nbtflow
