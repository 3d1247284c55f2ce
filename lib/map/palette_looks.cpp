// Gives numbered blocks, and Bedrock's, the names that the table of colours knows.
#include "map/palette_looks.hpp"

#include <utility>

namespace nbtflow::detail {
namespace {

/// Bedrock took Java's numbers, but for these. Where Java has the block, this is Java's number.
std::int32_t java_number_of(std::int32_t number) {
    constexpr std::pair<std::int32_t, std::int32_t> others[]{
        {95, 166},  {125, 158}, {126, 157}, {157, 125}, {158, 126}, {188, 210}, {189, 211},
        {198, 208}, {199, 0},   {202, 76},  {204, 76},  {205, 229}, {207, 212}, {208, 198},
        {218, 229}, {236, 251}, {237, 252}, {240, 199}, {241, 95},  {243, 3},   {244, 207},
        {245, 61},  {246, 49},  {247, 42},  {250, 36},  {251, 218}, {252, 255}};
    const auto* const other = std::ranges::find(others, number, [](auto one) { return one.first; });
    return other != std::end(others) ? other->second : number;
}

/// Until 1.21 Bedrock kept a block's colour or material in a property, and before 1.13 in `val`.
std::string bedrock_block_name(const PaletteEntry& entry) {
    std::string name = entry.id.str();
    if (!name.starts_with(vanilla_prefix)) return name;
    std::string stem = name.substr(vanilla_prefix.size());
    if (stem == "grass") return "minecraft:grass_block";

    constexpr std::pair<std::string_view, std::int64_t> numbers[]{
        {"stone", 1},    {"dirt", 3},           {"planks", 5},
        {"sand", 12},    {"log", 17},           {"leaves", 18},
        {"wool", 35},    {"stained_glass", 95}, {"stained_hardened_clay", 159},
        {"carpet", 171}, {"concrete", 251},     {"concretePowder", 252}};
    for (const auto& [old_name, number] : numbers) {
        if (stem == old_name && entry.variant != 0)
            return std::string{ModernIds{}.block(number, entry.variant)};
    }
    if (stem == "stained_hardened_clay") stem = "terracotta";
    for (const char* key : {"color", "wood_type", "old_leaf_type", "old_log_type", "new_log_type",
                            "sand_type", "stone_type", "stone_slab_type", "wall_block_type"}) {
        std::string value = entry.property(key);
        if (value.empty()) continue;
        if (value == "silver") value = "light_gray";
        return std::string{vanilla_prefix}.append(value).append("_").append(stem);
    }
    return name;
}

}  // namespace

void PaletteLooks::begin(const GameDocument& document, std::optional<std::int64_t> data_version) {
    constexpr std::size_t most_kept = 1U << 15U;
    if (document.forge != forge_ || document.is_bedrock() != is_bedrock_ || has_own_numbers_ ||
        blocks_.size() > most_kept) {
        forget();
        forge_ = document.forge;
        is_bedrock_ = document.is_bedrock();
        has_own_numbers_ = false;
        block_ids_ = {};
        if (forge_ != nullptr) block_ids_.set_forge(*forge_);
    }
    if (const ModernIds ids{document, data_version};
        ids != biome_ids_ || biomes_.size() > most_kept) {
        biome_ids_ = ids;
        biomes_.clear();
    }
}

void PaletteLooks::name_numbers(const ForgeIds& names) {
    forget();
    block_ids_.set_forge(names);
    has_own_numbers_ = true;
}

void PaletteLooks::forget() {
    for (const auto& [key, block] : blocks_) {
        if (block.columns > 0) unknown_[block.name] += block.columns;
    }
    blocks_.clear();
}

void PaletteLooks::take_unknown(UnknownBlocks& all) {
    forget();
    for (const auto& [name, columns] : std::exchange(unknown_, {})) all[name] += columns;
}

void PaletteLooks::set_key(const PaletteEntry& entry) {
    key_ = entry.id.bytes();
    if (entry.number >= 0 || is_bedrock_) (key_ += '\0') += to_chars(entry.properties.bytes);
}

std::string PaletteLooks::name_of_block(const PaletteEntry& entry) const {
    if (entry.number < 0)
        return is_bedrock_ ? bedrock_block_name(entry) : std::string{entry.id.bytes()};
    const std::int32_t number = is_bedrock_ ? java_number_of(entry.number) : entry.number;
    const std::string_view name = block_ids_.block(number, entry.variant);
    // Before Alpha these numbers were cloth, which has no name today.
    constexpr std::string_view cloths[]{
        "red",  "orange", "yellow", "lime",    "green", "green", "cyan",       "light_blue",
        "blue", "purple", "purple", "magenta", "pink",  "gray",  "light_gray", "white"};
    if (name.empty() && has_own_numbers_ && number >= 21 && number <= 36)
        return std::string{cloths[number - 21]} + "_cloth";
    return std::string{name.empty() ? entry.id.bytes() : name};
}

PaletteLooks::Block& PaletteLooks::of_block(const PaletteEntry& entry) {
    set_key(entry);
    if (const auto known = blocks_.find(key_); known != blocks_.end()) return known->second;
    std::string name = name_of_block(entry);
    // A structure's void has no name.
    const BlockLook look = name.empty() ? BlockLook{} : look_of_block(name);
    return blocks_.emplace(key_, Block{look, std::move(name)}).first->second;
}

const BiomeLook& PaletteLooks::of_biome(const PaletteEntry& entry) {
    key_ = entry.id.bytes();
    if (const auto known = biomes_.find(key_); known != biomes_.end()) return known->second;
    const std::string_view name = entry.number < 0 ? key_ : biome_ids_.biome(entry.number);
    return biomes_.emplace(key_, look_of_biome(name)).first->second;
}

}  // namespace nbtflow::detail
