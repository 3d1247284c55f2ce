// A file that one owner changes in place, and the files that go with it.
#pragma once

#include "io/file.hpp"

namespace nbtflow::detail {

/// Every change that a LiveRegion makes to the disk passes through here, so that a test can record
/// them. Any number of threads may use it.
class LiveFile : public FileBackend {
public:
    /// Opens or creates the file, and keeps every other LiveFile from it with Errc::locked.
    [[nodiscard]] static std::shared_ptr<LiveFile> open(const std::string& path);

    /// Throws Errc::locked if a LiveFile has the file open.
    static void refuse_if_open(const std::string& path);

    /// Absolute, so that it outlasts a change of the working folder.
    [[nodiscard]] virtual const std::string& path() const noexcept = 0;

    /// Any of the writes since the last sync() may be lost, in whole or in part.
    virtual void write_at(std::uint64_t offset, BytesView bytes) = 0;
    /// Throws Errc::changed if the path no longer leads to this file.
    virtual void sync() = 0;
    /// Makes the names of the file and of those beside it durable.
    virtual void sync_names() = 0;

    /// These two are all or nothing, and durable when they return.
    virtual void replace_beside(const std::string& other, BytesView content) = 0;
    virtual void remove_beside(const std::string& other) = 0;
};

}  // namespace nbtflow::detail
