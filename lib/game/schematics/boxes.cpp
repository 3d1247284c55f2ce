// Reads sizes and palettes, and words the errors for data that does not fit them.
#include "boxes.hpp"

#include "game/forge_ids.hpp"

#include <limits>

namespace nbtflow::detail {

std::uint64_t cells_in(const Section::Size& size) noexcept {
    constexpr std::uint64_t most = std::numeric_limits<std::uint64_t>::max();
    const std::uint64_t area = std::uint64_t{size.x} * size.z;
    return size.y != 0 && area > most / size.y ? most : area * size.y;
}

Section::Size size_by_names(const StoredValue& compound) {
    const auto extent = [](const StoredValue& stored) -> std::uint32_t {
        const std::int32_t value = stored.integer();
        if (stored.tag() == Tag::int16) return static_cast<std::uint16_t>(value);
        if (value < 0) stored.contradict("a size of " + std::to_string(value) + " is negative");
        return static_cast<std::uint32_t>(value);
    };
    const auto [width, height, length] = compound.pick({"Width", "Height", "Length"});
    return {extent(width), extent(height), extent(length)};
}

Section::Size size_in(const StoredValue& list) {
    const auto [x, y, z] = list.position();
    if (const std::int64_t least = std::min({x, y, z}); least < 0)
        list.contradict("a size of " + std::to_string(least) + " is negative");
    return {static_cast<std::uint32_t>(x), static_cast<std::uint32_t>(y),
            static_cast<std::uint32_t>(z)};
}

Section columns_of(const Section::Size& size) noexcept {
    return {.size = {size.x, 1, size.z}, .cell_height = 0};
}

std::string spell_size(const Section::Size& size) {
    return std::to_string(size.x) + " x " + std::to_string(size.y) + " x " + std::to_string(size.z);
}

void require_cells(const StoredValue& data, std::size_t found, const Section::Size& size) {
    if (found == cells_in(size)) return;
    data.contradict("a size of " + spell_size(size) + " needs a value for each cell, found " +
                    std::to_string(found));
}

BytesView byte_for_each_cell(const StoredValue& array, const Section::Size& size) {
    const BytesView bytes = array.bytes();
    require_cells(array, bytes.size(), size);
    return bytes;
}

void require_small_palette(const StoredValue& palette, std::size_t entries) {
    if (entries > most_box_entries) palette.fail("at most 65535 palette entries");
}

std::vector<PaletteEntry> read_block_palette(const StoredValue& list) {
    require_small_palette(list, list.size());
    std::vector<PaletteEntry> palette;
    for (const StoredValue& stored : list.elements()) {
        PaletteEntry& entry = palette.emplace_back();
        entry.whole = stored.raw();
        if (stored.tag() == Tag::string) {
            entry.id = stored.text();
        } else {
            for (const StoredValue& field : stored.entries()) {
                const PaletteKey key = meaning_of(field.name(), palette_keys);
                if (key == PaletteKey::id) entry.id = field.text();
                if (key != PaletteKey::properties) continue;
                if (field.tag() != Tag::compound) field.fail("compound");
                entry.properties = field.raw();
            }
        }
        if (entry.id.empty()) stored.fail("an entry with a Name or an id");
    }
    return palette;
}

ForgeIds names_before_alpha() {
    ForgeIds names;
    for (std::int64_t cloth = 21; cloth <= 36; ++cloth) names.name_block(cloth, {});
    // The springs of water and of lava, and the gear.
    for (const std::int64_t number : {52, 53, 55}) names.name_block(number, {});
    return names;
}

void fail_index(const StoredValue& data, std::int64_t index, std::size_t entries) {
    data.contradict("index " + std::to_string(index) + " is not in a palette of " +
                    std::to_string(entries));
}

}  // namespace nbtflow::detail
