// The changes to one file, whatever its store.
#pragma once

#include "write/write_session.hpp"

#include <nbtflow/io/compression.hpp>

namespace nbtflow::detail {

struct DocumentChange {
    /// InputFile::path of the file whose Patch takes it.
    std::string_view file;
    std::optional<ChunkPosition> chunk;
    /// Which of a file's roots it is, from 0.
    std::size_t root = 0;
    ChangeKind kind = ChangeKind::none;
    /// A chunk's are compressed. A dry run has only those of a chunk that may be oversized, and
    /// those of a database's documents.
    Bytes bytes;
    Compression compression = Compression::none;
    /// It is the same document in another codec.
    bool is_recoded = false;
    std::int64_t saved_at = 0;
    std::string description;
    std::uint64_t values = 0;
    /// Only in a database: Document::file, and what a chunk was before.
    std::string name{};
    Bytes old_bytes{};
};

/// StoreType::patch makes one. In a dry run it only counts.
class Patch {
public:
    Patch() = default;
    Patch(const Patch&) = delete;
    Patch& operator=(const Patch&) = delete;
    virtual ~Patch() = default;

    /// Changes come in the order in which the documents were read. It may take the bytes.
    virtual void apply(DocumentChange& change) = 0;

    /// Writes the file, and counts it with the session.
    virtual void commit() = 0;

    /// Writes the session's copy of a lone file in which nothing has changed.
    virtual void copy_unchanged() = 0;

    RewriteStats changed;
};

}  // namespace nbtflow::detail
