// Builds a palette of the numbers that occur.
#include "numbered_cells.hpp"

#include <algorithm>
#include <charconv>

namespace nbtflow::detail {
namespace {

/// The payload of `{data:N}` for each variant.
constexpr auto variant_properties = [] {
    std::array<std::array<char, 12>, 16> all{};
    for (char variant = 0; variant < 16; ++variant) {
        all[static_cast<unsigned char>(variant)] = {3,   0, 4, 'd', 'a',     't',
                                                    'a', 0, 0, 0,   variant, 0};
    }
    return all;
}();

}  // namespace

void NumberedCells::set_blocks(const Indexes& states) {
    entry_of_.resize(1U << 16U);
    numbers_.clear();
    std::uint16_t* const entry_of = entry_of_.data();
#pragma GCC unroll 8
    for (std::size_t i = 0; i < section_blocks; ++i) {
        std::uint16_t& entry = entry_of[states[i]];
        if (entry == 0) [[unlikely]] {
            numbers_.push_back(states[i]);
            entry = static_cast<std::uint16_t>(numbers_.size());
        }
        indexes[i] = entry - 1;
    }
    palette.resize(numbers_.size());
    for (std::size_t i = 0; i < numbers_.size(); ++i) {
        entry_of[numbers_[i]] = 0;
        palette[i].properties = {
            .tag = Tag::compound,
            .bytes = std::as_bytes(std::span{variant_properties[numbers_[i] % 16]})};
        numbers_[i] /= 16;
    }
    name_entries();
}

void NumberedCells::set_block_ids(const ByteCounts& counts) {
    numbers_.clear();
    for (std::size_t id = 0; id < counts.size(); ++id) {
        if (counts[id] != 0) numbers_.push_back(static_cast<std::int32_t>(id));
    }
    palette.resize(numbers_.size());
    name_entries();
}

void NumberedCells::set_biomes(std::span<const std::int32_t> ids) {
    numbers_.clear();
    for (std::size_t i = 0; i < ids.size(); ++i) {
        const auto known = std::find(numbers_.begin(), numbers_.end(), ids[i]);
        indexes[i] = static_cast<std::uint16_t>(known - numbers_.begin());
        if (known == numbers_.end()) numbers_.push_back(ids[i]);
    }
    palette.resize(numbers_.size());
    name_entries();
}

void NumberedCells::name_entries() {
    names_.resize(numbers_.size());
    for (std::size_t i = 0; i < numbers_.size(); ++i) {
        char* const start = names_[i].data();
        const char* const end = std::to_chars(start, start + names_[i].size(), numbers_[i]).ptr;
        palette[i].id = numbers_[i] < 0 ? std::string_view{} : std::string_view{start, end};
    }
}

}  // namespace nbtflow::detail
