// Which documents of a database a name and the options choose, and where their keys lie.
#pragma once

#include "stores/bedrock/keys.hpp"
#include "world/database_path.hpp"

#include <vector>

namespace nbtflow::detail::bedrock {

class Selection {
public:
    /// The options must outlive it. Throws for one that a database cannot answer.
    Selection(const DatabasePath& path, const InputOptions& options);

    /// In order. They leave out the actors and their lists, which an ActorIndex reads.
    [[nodiscard]] std::vector<leveldb::KeyRange> ranges() const;

    [[nodiscard]] bool wants_chunks() const noexcept { return wants_terrain_ || wants_entities_; }
    [[nodiscard]] bool wants_terrain() const noexcept { return wants_terrain_; }
    [[nodiscard]] bool wants_entities() const noexcept { return wants_entities_; }
    [[nodiscard]] bool wants_chunk(const ChunkPlace& place) const;

    /// Of a key that is no chunk's.
    [[nodiscard]] bool wants_key(std::string_view key) const;

    /// Nothing narrows it to some chunks, so what it does not read deserves a note.
    [[nodiscard]] bool is_whole() const noexcept { return is_whole_; }

private:
    const InputOptions& options_;
    std::optional<std::int32_t> dimension_;
    bool is_whole_;
    bool wants_terrain_;
    bool wants_entities_;
};

}  // namespace nbtflow::detail::bedrock
