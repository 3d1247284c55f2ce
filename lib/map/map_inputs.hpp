// Which files of an input a map reads.
#pragma once

#include <nbtflow/world/input_file.hpp>

namespace nbtflow::detail {

/// False for the regions of entities and of points of interest.
[[nodiscard]] inline bool is_terrain(const InputFile& file) noexcept {
    return file.part != WorldPart::entities && file.part != WorldPart::poi;
}

/// Whether it holds chunks, or is one.
[[nodiscard]] bool has_chunks(const InputFile& file);

/// Keeps the chunks of one dimension, and returns its id: that of the options, or else the
/// overworld, or else the first one found.
std::string keep_one_dimension(std::vector<InputFile>& files, const InputOptions& options);

/// Keeps the files of the first one's world, and returns whether there were others.
bool keep_one_world(std::vector<InputFile>& files);

/// Whether the files are one that was named, and that may be a schematic or a loose chunk.
[[nodiscard]] bool is_one_document(const std::vector<InputFile>& files, const std::string& input);

/// The chunks that an error leaves in doubt: its own, or all those of its region.
[[nodiscard]] std::vector<ChunkPosition> chunks_damaged_by(const Problem& problem,
                                                           const InputOptions& options);

}  // namespace nbtflow::detail
