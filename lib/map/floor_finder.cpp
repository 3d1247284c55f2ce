// Works on a bit for each block, so that a column costs time only where it meets something new.
#include "map/floor_finder.hpp"

#include <bit>
#include <utility>

namespace nbtflow::detail {
namespace {

/// Calls `each` with the column of every bit in one of the four words of a layer.
template <class Each>
void for_each_column(std::uint64_t bits, std::size_t word, const Each& each) {
    for (; bits != 0; bits &= bits - 1)
        each(64 * word + static_cast<std::size_t>(std::countr_zero(bits)));
}

}  // namespace

void FloorFinder::begin(bool is_nether) {
    is_nether_ = is_nether;
    columns.fill({});
    open_.fill(~std::uint64_t{0});
    wet_ = roofed_ = {};
    lowest_water_ = std::numeric_limits<std::int32_t>::max();
}

bool FloorFinder::needs_section(std::int64_t bottom) const {
    const bool is_too_deep = lowest_water_ - (bottom + 15) >= BlockColumn::deepest_water;
    for (std::size_t word = 0; word < open_.size(); ++word) {
        if ((roofed_[word] | (open_[word] & ~(is_too_deep ? wet_[word] : 0))) != 0) return true;
    }
    return false;
}

bool FloorFinder::set_palette(std::span<const PaletteEntry> palette) {
    blocks_.clear();
    for (const PaletteEntry& entry : palette) blocks_.push_back(&looks_.of_block(entry));
    return std::ranges::any_of(
        blocks_, [](const BlockLook* block) { return block->kind != BlockLook::clear; });
}

void FloorFinder::add_uniform(const Grid& grid) {
    static constexpr ByteIndexes zeros{};
    add_bytes(grid, zeros);
}

bool FloorFinder::add(const Grid& grid, const Indexes& indexes) {
    if (largest_index({indexes.data(), section_blocks}) >= blocks_.size()) return false;
    Found found;
    for (std::size_t i = 0; i < section_blocks; ++i) {
        const BlockLook::Kind kind = blocks_[indexes[i]]->kind;
        if (kind == BlockLook::clear) continue;
        BlockBits& bits = kind == BlockLook::water   ? found.water
                          : kind == BlockLook::glass ? found.glass
                                                     : found.floor;
        bits[i / 64] |= std::uint64_t{1} << i % 64;
    }
    descend(grid, indexes.data(), found);
    return true;
}

BlockBits FloorFinder::find(const ByteIndexes& indexes, BlockLook::Kind first,
                            BlockLook::Kind last) {
    sought_.clear();
    for (std::size_t i = 0; i < blocks_.size(); ++i) {
        if (blocks_[i]->kind >= first && blocks_[i]->kind <= last)
            sought_.push_back(static_cast<std::uint8_t>(i));
    }
    return sought_.empty() ? BlockBits{} : kernels_.find(indexes, sought_);
}

void FloorFinder::add_bytes(const Grid& grid, const ByteIndexes& indexes) {
    // Few of a palette's entries let the eye through, so those are sought.
    Found found{.floor = find(indexes, BlockLook::clear, BlockLook::clear),
                .water = find(indexes, BlockLook::water, BlockLook::water),
                .glass = find(indexes, BlockLook::glass, BlockLook::glass)};
    for (std::size_t i = 0; i < found.floor.size(); ++i)
        found.floor[i] = ~(found.floor[i] | found.water[i] | found.glass[i]);
    descend(grid, indexes.data(), found);
}

template <class Index>
void FloorFinder::descend(const Grid& grid, const Index* indexes, const Found& found) {
    for (std::size_t layer = section_layers; layer-- > 0;) {
        const auto y =
            static_cast<std::int32_t>(grid.y.value_or(0)) + static_cast<std::int32_t>(layer);
        const Index* const cells = indexes + layer * layer_blocks;
        for (std::size_t word = 0; word < open_.size(); ++word) {
            const std::size_t place = layer * open_.size() + word;
            const std::uint64_t met = found.floor[place] | found.water[place] | found.glass[place];
            if ((met & (open_[word] | roofed_[word])) == 0) continue;
            const auto bit = [](std::size_t at) { return std::uint64_t{1} << at % 64; };
            for_each_column(found.floor[place] & roofed_[word], word, [&](std::size_t at) {
                if (meet_below_roof(at, *blocks_[cells[at]], y)) roofed_[word] &= ~bit(at);
            });
            for_each_column(found.glass[place] & open_[word], word,
                            [&](std::size_t at) { columns[at].meet(*blocks_[cells[at]], y); });
            if (const std::uint64_t water = found.water[place] & open_[word] & ~wet_[word]) {
                for_each_column(water, word, [&](std::size_t at) { columns[at].water_y = y; });
                wet_[word] |= water;
                lowest_water_ = y;
            }
            for_each_column(found.floor[place] & open_[word], word, [&](std::size_t at) {
                columns[at].floor = blocks_[cells[at]];
                columns[at].floor_y = y;
                if (!is_roof(*columns[at].floor, y)) return;
                roofs_[at] = {.ceiling = y};
                roofed_[word] |= bit(at);
            });
            open_[word] &= ~found.floor[place];
        }
    }
}

bool FloorFinder::meet_below_roof(std::size_t at, PaletteLooks::Block& block,
                                  std::int32_t y) noexcept {
    constexpr std::int32_t tall_opening = 12;
    Roof& roof = roofs_[at];
    const std::int32_t opening = std::exchange(roof.ceiling, y) - y - 1;
    // A column that is solid all the way shows the rock below its roof.
    if (opening <= roof.tallest && !columns[at].floor->is_bedrock) return false;
    columns[at] = {.floor = &block, .floor_y = y};
    roof.tallest = std::max(roof.tallest, opening);
    return opening >= tall_opening;
}

/// The bedrock on the End's pillars lies lower, and its gateways' too.
bool FloorFinder::is_roof(const BlockLook& block, std::int32_t y) const noexcept {
    constexpr std::int32_t nether_roof = 127;
    return y >= nether_roof - 4 && (block.is_bedrock || (is_nether_ && y == nether_roof));
}

}  // namespace nbtflow::detail
