// The looks of palette entries, in every era and edition, each worked out once.
#pragma once

#include "game/modern_ids.hpp"
#include "map/looks.hpp"

#include <nbtflow/game/section.hpp>

#include <map>
#include <unordered_map>

namespace nbtflow::detail {

/// How many columns have each unknown block on top.
using UnknownBlocks = std::map<std::string, std::uint64_t>;

/// For one thread.
class PaletteLooks {
public:
    struct Block : BlockLook {
        std::string name{};
        /// For the caller to raise, if the block is unknown.
        std::uint64_t columns = 0;
    };

    /// It ends the life of the looks that it has given.
    void begin(const GameDocument& document, std::optional<std::int64_t> data_version);

    /// For a schematic that names its own numbers, before its first entry.
    void name_numbers(const ForgeIds& names);

    [[nodiscard]] Block& of_block(const PaletteEntry& entry);
    [[nodiscard]] const BiomeLook& of_biome(const PaletteEntry& entry);

    /// Adds the counts of `columns`, and resets them.
    void take_unknown(UnknownBlocks& all);

private:
    void forget();
    [[nodiscard]] std::string name_of_block(const PaletteEntry& entry) const;
    void set_key(const PaletteEntry& entry);

    const ForgeIds* forge_ = nullptr;
    bool is_bedrock_ = false;
    bool has_own_numbers_ = false;
    ModernIds block_ids_;
    ModernIds biome_ids_;
    std::string key_;
    std::unordered_map<std::string, Block> blocks_;
    std::unordered_map<std::string, BiomeLook> biomes_;
    UnknownBlocks unknown_;  // Of the blocks that are forgotten.
};

}  // namespace nbtflow::detail
