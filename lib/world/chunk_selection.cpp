// Adds to a set of chunks, looks them up, and spells the set.
#include <nbtflow/world/chunk_selection.hpp>

#include <algorithm>

namespace nbtflow {

void ChunkSelection::add(RegionPosition region, const Slots& slots) {
    const auto at = listed_.try_emplace({region.x, region.z}).first;
    Slots& listed = at->second;
    listed = is_inverted_ ? listed & ~slots : listed | slots;
    if (listed.none()) listed_.erase(at);
}

void ChunkSelection::add(ChunkPosition chunk) {
    add(RegionPosition::of(chunk), Slots{}.set(RegionPosition::slot_of(chunk)));
}

void ChunkSelection::add(const BlockBox& box) {
    constexpr std::int64_t most_regions = std::int64_t{1} << 18;
    const ChunkPosition least{std::min(box.x1, box.x2) >> 4, std::min(box.z1, box.z2) >> 4};
    const ChunkPosition most{std::max(box.x1, box.x2) >> 4, std::max(box.z1, box.z2) >> 4};
    const RegionPosition first = RegionPosition::of(least);
    const RegionPosition last = RegionPosition::of(most);
    const std::int64_t regions = std::int64_t{last.x - first.x + 1} * (last.z - first.z + 1);
    if (regions > most_regions) {
        throw Exception{Errc::too_large, "the box covers " + std::to_string(regions) +
                                             " regions, which is too many for a selection"};
    }
    for (std::int32_t x = first.x; x <= last.x; ++x) {
        const std::int32_t west = std::max(least.x - x * 32, 0);
        const std::int32_t east = std::min(most.x - x * 32, 31);
        const Slots row{(2ULL << east) - (1ULL << west)};
        for (std::int32_t z = first.z; z <= last.z; ++z) {
            Slots slots;
            for (std::int32_t i = std::max(least.z - z * 32, 0); i <= std::min(most.z - z * 32, 31);
                 ++i)
                slots |= row << static_cast<std::size_t>(i) * 32;
            add({x, z}, slots);
        }
    }
}

bool ChunkSelection::contains(ChunkPosition chunk) const noexcept {
    const RegionPosition region = RegionPosition::of(chunk);
    const auto at = listed_.find({region.x, region.z});
    return (at != listed_.end() && at->second[RegionPosition::slot_of(chunk)]) != is_inverted_;
}

bool ChunkSelection::touches(RegionPosition region) const noexcept {
    const auto at = listed_.find({region.x, region.z});
    if (at == listed_.end()) return is_inverted_;
    return !is_inverted_ || !at->second.all();
}

std::string ChunkSelection::text() const {
    const auto spelled = [](auto place) {
        return std::to_string(place.x).append(";").append(std::to_string(place.z));
    };
    std::string text = is_inverted_ ? "inverted\n" : "";
    for (const auto& [place, slots] : listed_) {
        const RegionPosition region{place.first, place.second};
        const std::string start = spelled(region);
        if (slots.all()) {
            text.append(start).append("\n");
            continue;
        }
        for (std::uint32_t slot = 0; slot < RegionPosition::slots; ++slot) {
            if (slots[slot])
                text.append(start).append(";").append(spelled(region.chunk(slot))).append("\n");
        }
    }
    return text;
}

}  // namespace nbtflow
