// The heightmaps of a chunk, in the world's y.
#pragma once

#include "terrain.hpp"

namespace nbtflow::detail {

/// Its maps last until the next read().
class Heightmaps {
public:
    void read(const GameDocument& document);

    [[nodiscard]] std::span<const Heightmap> maps() const noexcept { return maps_; }

private:
    static constexpr std::size_t columns = 256;

    struct Stored {
        TextView name;
        ArrayView values;
    };

    void read_bedrock();
    void find(const GameDocument& document);
    void take(Reader& reader, const Event& array);
    void decode(const Stored& stored, std::span<std::int32_t> heights) const;

    Terrain terrain_;
    std::vector<Stored> stored_;
    std::optional<std::int64_t> lowest_section_;
    std::size_t biomes_ = 0;
    std::vector<std::int32_t> heights_;
    std::vector<Heightmap> maps_;
};

}  // namespace nbtflow::detail
