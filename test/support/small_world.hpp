// Tiny worlds for tests of writing, and snapshots of folders.
#pragma once

#include "support.hpp"

#include <nbtflow/io/compression.hpp>

#include <map>

namespace nbtflow::test {

/// {DataVersion:3465, xPos, zPos, Status:"full", InhabitedTime, list:[1]}, and `padding:[B;...]` if
/// that is not 0.
Bytes small_chunk(ChunkPosition position, std::int64_t inhabited_time = 0, std::size_t padding = 0);

/// Enough padding for an uncompressed chunk to need an .mcc file.
inline constexpr std::size_t oversized_padding = 1'050'000;

struct SmallChunk {
    ChunkPosition position;
    std::int64_t inhabited_time = 0;
    Compression compression = Compression::zlib;
    std::size_t padding = 0;
};

/// Writes the region files that hold the chunks into a folder of `scratch`. Their timestamps are
/// 1000.
void write_regions(const Scratch& scratch, const std::string& folder,
                   const std::vector<SmallChunk>& chunks);

/// Writes `world` with level.dat, session.lock, notes.txt, and the chunks as terrain and, without
/// padding, as entities and POI. Returns its path.
std::string write_small_world(const Scratch& scratch, const std::vector<SmallChunk>& chunks);

/// The content of every file below a folder, by relative path.
using Snapshot = std::map<std::string, std::string>;
Snapshot snapshot(const std::string& folder);

/// The paths that differ or that only one has, each followed by a space.
std::string differences(const Snapshot& one, const Snapshot& other);

}  // namespace nbtflow::test
