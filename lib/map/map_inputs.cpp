// Narrows a list of files to one dimension of one world.
#include "map/map_inputs.hpp"

#include "world/alpha_chunks.hpp"
#include "world/database_path.hpp"
#include "world/store.hpp"

#include <nbtflow/region/position.hpp>

#include <algorithm>

namespace nbtflow::detail {

bool has_chunks(const InputFile& file) { return holds_chunks(file) || alpha_chunk_of(file); }

std::string keep_one_dimension(std::vector<InputFile>& files, const InputOptions& options) {
    std::erase_if(files, [](const InputFile& file) { return !has_chunks(file); });
    for (InputFile& file : files) {
        // A Bedrock world's database holds all of its dimensions.
        if (!is_database(file) || !file.dimension.empty()) continue;
        const std::int32_t number = bedrock_dimension_named(options.dimension).value_or(0);
        file.path = path_of_chunks(file.path, number);
        file.dimension = bedrock_dimension_id(number);
    }
    if (files.empty()) return {};
    const auto overworld = std::ranges::find(files, "minecraft:overworld", &InputFile::dimension);
    std::string dimension = (overworld != files.end() ? *overworld : files.front()).dimension;
    std::erase_if(files, [&](const InputFile& file) { return file.dimension != dimension; });
    return dimension;
}

bool keep_one_world(std::vector<InputFile>& files) {
    if (files.empty()) return false;
    const std::string world = files.front().world;
    return std::erase_if(files, [&](const InputFile& file) { return file.world != world; }) > 0;
}

bool is_one_document(const std::vector<InputFile>& files, const std::string& input) {
    return files.size() == 1 && files.front().path == input && !has_chunks(files.front());
}

std::vector<ChunkPosition> chunks_damaged_by(const Problem& problem, const InputOptions& options) {
    if (problem.chunk) return {*problem.chunk};
    if (const std::optional<ChunkPosition> chunk = alpha_chunk_at(problem.file)) return {*chunk};
    std::vector<ChunkPosition> chunks;
    const std::optional<RegionPosition> region = RegionPosition::from_name(problem.file);
    for (std::uint32_t slot = 0; region && slot < RegionPosition::slots; ++slot) {
        if (is_chosen(region->chunk(slot), std::numeric_limits<std::int64_t>::max(), options))
            chunks.push_back(region->chunk(slot));
    }
    return chunks;
}

}  // namespace nbtflow::detail
