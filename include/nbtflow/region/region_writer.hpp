// Writes a new region file, chunk by chunk.
#pragma once

#include <nbtflow/io/atomic_file.hpp>
#include <nbtflow/region/region_reader.hpp>

namespace nbtflow {

/// Writes a whole region: commit() replaces the file at `path` with just the chunks given here, and
/// any others that it held are gone. To change some chunks and keep the rest, use LiveRegion.
///
/// Chunks stream to a temporary file, so without commit() nothing changes. They are packed without
/// gaps in the order given. A file that a LiveRegion has open is refused with Errc::locked.
///
///     RegionWriter region{"r.0.0.mca", {.overwrite = false}};  // Refuses an existing region.
///     region.put({3, 7}, writer.bytes(), Compression::zlib, now);
///     region.commit();
class NBTFLOW_API RegionWriter {
public:
    /// Starts an empty region, which is to replace the file at `path` if there is one.
    explicit RegionWriter(const std::string& path, const ReplaceOptions& options = {});
    RegionWriter(const RegionWriter&) = delete;
    RegionWriter& operator=(const RegionWriter&) = delete;
    ~RegionWriter();

    /// Compresses and adds a document. A chunk is named by world coordinates or by 0 to 31, and
    /// may be given once. One that needs over 255 sectors goes to an `.mcc` file. A document
    /// that is unfinished, damaged or no compound is refused.
    void put(ChunkPosition chunk, BytesView document, Compression compression,
             std::int64_t saved_at);

    /// The same for data that is compressed already, which is not checked.
    void put_compressed(ChunkPosition chunk, BytesView data, Compression compression,
                        std::int64_t saved_at);

    /// Carries a chunk over as it is, with its timestamp and its damage. An external chunk stays
    /// external, and its file is not rewritten if it is the very one.
    void copy(const RegionReader& from, const RegionEntry& entry);

    /// The part of commit() that a full disk can fail; see AtomicFile::prepare().
    void prepare();

    /// Puts new `.mcc` files in place, then the region, and then removes the `.mcc` files that only
    /// the old region used. Each chunk can be read at every moment, provided that one that was
    /// external and stays so keeps its codec.
    void commit();

private:
    friend struct detail::RegionAccess;

    void put_inline(ChunkPosition chunk, BytesView data, Compression compression,
                    std::int64_t saved_at);
    void copy_unlisted(const RegionReader& from, std::uint32_t sector);
    void stamp(ChunkPosition chunk, std::int64_t saved_at);

    class State;
    std::unique_ptr<State> state_;
};

}  // namespace nbtflow
