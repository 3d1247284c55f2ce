// What a chunk's NBT says about its own place and age.
#pragma once

#include <nbtflow/core/reader.hpp>
#include <nbtflow/region/position.hpp>

#include <array>

namespace nbtflow::detail {

struct ChunkIdentity {
    std::optional<ChunkPosition> position{};
    std::int64_t last_update = 0;
    /// The game deletes the chunks of entities and POI when they become empty, and never terrain.
    bool is_terrain = false;
    /// Unset where nothing tells, and 0 before the game recorded one.
    std::optional<std::int64_t> data_version{};
    /// False if every list of entities or block entities that it has is empty.
    bool may_hold_objects = true;
    /// Its status, blocks and biomes are known to be sound.
    bool has_sound_terrain = false;
};

/// Gathers the identity from a chunk's events, so that it can share a pass with other work.
class ChunkIdentifier {
public:
    /// Takes the root, and then each child of a container that it has entered. Returns whether it
    /// enters this one, whose end is then told with leave().
    bool take(const Event& event) {
        const Place place = depth_ == 0 ? Place::root : place_of(event);
        if (place == Place::none || !event.is_begin()) return false;
        places_[depth_++] = place;
        return true;
    }
    void leave() noexcept { --depth_; }

    /// How many containers it is in.
    [[nodiscard]] std::size_t depth() const noexcept { return depth_; }

    [[nodiscard]] ChunkIdentity identity() const {
        ChunkIdentity identity{.last_update = last_update_.value_or(0),
                               .data_version = version_,
                               .may_hold_objects = may_hold_objects_};
        if (!version_ && has_level_ && terrain_[0]) identity.data_version = 0;
        const auto chunk = [](const Number& x, const Number& z, int shift) {
            return x && z ? std::optional{ChunkPosition{static_cast<std::int32_t>(*x >> shift),
                                                        static_cast<std::int32_t>(*z >> shift)}}
                          : std::nullopt;
        };
        identity.position = chunk(terrain_[0], terrain_[1], 0);
        identity.is_terrain = identity.position.has_value();
        if (!identity.position) identity.position = chunk(entities_[0], entities_[1], 0);
        if (!identity.position) identity.position = chunk(poi_block_[0], poi_block_[2], 4);
        return identity;
    }

private:
    using Number = std::optional<std::int64_t>;

    enum class Place : std::uint8_t {
        none,
        root,
        level,
        entities_position,
        poi_sections,
        poi_section,
        poi_records,
        poi_record,
        poi_position
    };

    static void keep_first(Number& number, const Event& event) {
        if (!number && is_integer(event.tag())) number = event.integer();
    }

    /// Fills the next free numbers from an element of a list, or from a piece of an array.
    static void keep_elements(std::span<Number> numbers, const Event& event) {
        std::size_t taken = 0;
        for (Number& number : numbers) {
            if (number) continue;
            if (event.kind() != EventKind::array_piece) return keep_first(number, event);
            if (taken < event.elements().size()) number = event.elements()[taken++];
        }
    }

    Place place_of(const Event& event) {
        const std::string_view name = event.name().bytes();
        switch (places_[depth_ - 1]) {
            case Place::root:
                if (name == "DataVersion") keep_first(version_, event);
                if (name == "Position") return Place::entities_position;
                if (name == "Sections" && event.tag() == Tag::compound) return Place::poi_sections;
                if (name == "Level" && event.tag() == Tag::compound) {
                    has_level_ = true;
                    return Place::level;
                }
                [[fallthrough]];
            case Place::level:
                if (name.ends_with("ntities") && (event.tag() != Tag::list || event.size() != 0))
                    may_hold_objects_ = true;
                if (name == "xPos") keep_first(terrain_[0], event);
                if (name == "zPos") keep_first(terrain_[1], event);
                if (name == "LastUpdate") keep_first(last_update_, event);
                break;
            case Place::entities_position: keep_elements(entities_, event); break;
            case Place::poi_sections: return poi_block_[0] ? Place::none : Place::poi_section;
            case Place::poi_section: return name == "Records" ? Place::poi_records : Place::none;
            case Place::poi_records: return poi_block_[0] ? Place::none : Place::poi_record;
            case Place::poi_record: return name == "pos" ? Place::poi_position : Place::none;
            case Place::poi_position: keep_elements(poi_block_, event); break;
            case Place::none: break;
        }
        return Place::none;
    }

    std::array<Place, 6> places_{};
    std::size_t depth_ = 0;
    bool has_level_ = false;
    bool may_hold_objects_ = false;
    Number version_;
    Number last_update_;
    std::array<Number, 2> terrain_{};
    std::array<Number, 2> entities_{};
    std::array<Number, 3> poi_block_{};
};

/// What precedes a fault still tells where the chunk belongs, so a fault is not reported.
[[nodiscard]] inline ChunkIdentity identify_chunk(BytesView document, const ReadOptions& options) {
    ChunkIdentifier identifier;
    Reader reader{document, options};
    while (const Event* const event = reader.next()) {
        if (event->is_end()) {
            identifier.leave();
        } else if (!identifier.take(*event)) {
            reader.skip();
        }
    }
    return identifier.identity();
}

/// "(X, Z)"
[[nodiscard]] inline std::string spelled(ChunkPosition chunk) {
    return '(' + std::to_string(chunk.x) + ", " + std::to_string(chunk.z) + ')';
}

}  // namespace nbtflow::detail
