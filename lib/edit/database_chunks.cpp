// Indexes the records of a database that are chunks.
#include "edit/database_chunks.hpp"

namespace nbtflow::detail {

DatabaseChunks::DatabaseChunks(const InputFile& database, const InputOptions& options)
    : documents_(database, options) {
    const std::span<const Record> records = documents_.records();
    for (std::size_t index = 0; index < records.size(); ++index) {
        if (const std::optional<ChunkPosition> chunk = records[index].chunk)
            dimensions_[std::string{records[index].dimension}][{chunk->x, chunk->z}] = index;
    }
}

std::vector<std::string> DatabaseChunks::dimensions() const {
    std::vector<std::string> names;
    names.reserve(dimensions_.size());
    for (const auto& [name, indexes] : dimensions_) names.push_back(name);
    return names;
}

std::optional<Bytes> DatabaseChunks::read(const std::string& dimension, ChunkPosition position,
                                          WorldPart part, const ProblemHandler& on_warning) const {
    const Indexes& indexes = dimensions_.at(dimension);
    const auto found = indexes.find({position.x, position.z});
    if (found == indexes.end()) return std::nullopt;
    if (part != WorldPart::entities && part != documents_.records()[found->second].part)
        return std::nullopt;
    return documents_.read(found->second, on_warning).bytes;
}

}  // namespace nbtflow::detail
