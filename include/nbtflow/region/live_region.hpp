// A region file that a server keeps open, to load and save single chunks.
#pragma once

#include <nbtflow/region/region_reader.hpp>

namespace nbtflow {

namespace detail {
class LiveFile;
}

/// Changes an `.mca` or `.mcr` file in place. Any number of threads may share it. A change can be
/// read back at once, and is safe on the disk after the next sync(). After a kill or a power cut
/// each chunk is whole: as the last sync() left it, or as one of the later changes did.
///
///     LiveRegion region{"world/region/r.0.0.mca"};
///     region.put({3, 7}, writer.bytes(), Compression::zlib, now);
///     region.sync();
///
/// A chunk is named by world coordinates or by 0 to 31. Every failure throws. The world's
/// `session.lock` is the caller's to hold, and is never touched.
class NBTFLOW_API LiveRegion {
public:
    /// The name must be `r.X.Z.mca` or `r.X.Z.mcr`. A missing file is created. Throws Errc::locked
    /// if another LiveRegion, in any process, has it open.
    explicit LiveRegion(const std::string& path, const Limits& limits = {});
    /// @private Only the library can make a detail::LiveFile.
    LiveRegion(std::shared_ptr<detail::LiveFile> file, const Limits& limits);
    LiveRegion(const LiveRegion&) = delete;
    LiveRegion& operator=(const LiveRegion&) = delete;
    /// Syncs, but cannot tell of a failure: call sync() first.
    ~LiveRegion();

    /// A chunk's document, or none if it is absent. A damaged chunk throws.
    [[nodiscard]] std::optional<Bytes> read(ChunkPosition chunk,
                                            const ProblemHandler& on_warning = {}) const;

    /// A chunk's timestamp, or none if it is absent. Reads nothing from the file.
    [[nodiscard]] std::optional<std::int64_t> saved_at(ChunkPosition chunk) const;

    /// Adds or replaces a chunk. The document must be a whole compound within the limits. One that
    /// needs over 255 sectors goes to an `.mcc` file; if it is in one already, it keeps its codec.
    void put(ChunkPosition chunk, BytesView document, Compression compression,
             std::int64_t saved_at);

    /// Deletes a chunk, and returns whether there was one. Its slot gets the timestamp.
    bool remove(ChunkPosition chunk, std::int64_t removed_at);

    /// Makes durable every change that has returned, and shows it to other readers of the file.
    /// If the disk fails here, every later call throws too: open the region again.
    void sync();

private:
    class State;
    std::unique_ptr<State> state_;
};

}  // namespace nbtflow
