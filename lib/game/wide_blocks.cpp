// Puts each id and variant together from the arrays that hold its bits.
#include "wide_blocks.hpp"

namespace nbtflow::detail {
namespace {

constexpr unsigned wide_id_shift = 16;

class WideSection {
public:
    WideSection(const Terrain& terrain, const StoredSection& section, WideStates& states) noexcept
        : terrain_(terrain), section_(section), states_(states) {}

    /// Adds an array of 4, 8 or 16 bits for each block, if it is there.
    void add(std::string_view name, const std::optional<BytesView>& array, unsigned bits,
             unsigned shift) {
        if (array) require(name, array, bits, shift);
    }

    void require(std::string_view name, const std::optional<BytesView>& array, unsigned bits,
                 unsigned shift) {
        const auto* const bytes = reinterpret_cast<const std::uint8_t*>(
            terrain_.sized(section_, name, array, section_blocks * bits / 8).data());
        const auto add_each = [&](auto value_at) {
            for (std::size_t i = 0; i < section_blocks; ++i) {
                states_[i] |= static_cast<std::uint64_t>(value_at(i)) << shift;
            }
        };
        if (bits == 4) add_each([&](std::size_t i) { return bytes[i / 2] >> (i % 2 * 4) & 15; });
        if (bits == 8) add_each([&](std::size_t i) { return bytes[i]; });
        if (bits == 16)
            add_each([&](std::size_t i) { return bytes[2 * i] << 8 | bytes[2 * i + 1]; });
    }

    /// Each state is an index. The palette holds big-endian ints: an id times 16 plus a variant.
    void look_up(BytesView palette) {
        for (std::uint64_t& state : states_) {
            if (state >= palette.size() / 4) {
                terrain_.contradict(section_, "index " + std::to_string(state) +
                                                  " is past a palette of " +
                                                  std::to_string(palette.size() / 4));
            }
            std::uint64_t entry = 0;
            for (const std::byte byte : palette.subspan(state * 4, 4)) {
                entry = entry << 8U | std::to_integer<unsigned>(byte);
            }
            // A state that the game could not number is stored as -1, and loads as air.
            state = entry >> 31U != 0 ? 0 : entry / 16 << wide_id_shift | entry % 16;
        }
    }

private:
    const Terrain& terrain_;
    const StoredSection& section_;
    WideStates& states_;
};

}  // namespace

void read_wide_blocks(const Terrain& terrain, const StoredSection& section, WideStates& states) {
    const auto array = [&](WideKey key) { return terrain.wide_array(section, key); };
    states.fill(0);
    WideSection wide{terrain, section, states};
    if (const std::optional<BytesView> palette = array(WideKey::palette)) {
        wide.require("Blocks", section.ids, 8, 4);
        wide.require("Data", section.variants, 4, 0);
        return wide.look_up(*palette);
    }
    // Beside an array of 16 bits, the game's own is only a copy for other programs.
    if (array(WideKey::ids_16)) {
        wide.require("Blocks16", array(WideKey::ids_16), 16, wide_id_shift);
    } else {
        wide.require("Blocks", section.ids, 8, wide_id_shift);
        wide.add("Add", section.high_ids, 4, wide_id_shift + 8);
        wide.add("Add2 or BlocksB2Hi", array(WideKey::id_bits_12), 4, wide_id_shift + 12);
        wide.add("BlocksB3", array(WideKey::id_bits_16), 8, wide_id_shift + 16);
    }
    if (array(WideKey::variants_16)) {
        wide.require("Data16", array(WideKey::variants_16), 16, 0);
    } else {
        wide.require("Data", section.variants, 4, 0);
        wide.add("Data1High", array(WideKey::variant_bits_4), 4, 4);
        wide.add("Data2", array(WideKey::variant_bits_8), 8, 8);
    }
}

}  // namespace nbtflow::detail
