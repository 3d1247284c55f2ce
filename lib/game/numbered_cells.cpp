// Builds a palette of the numbers that occur.
#include "numbered_cells.hpp"

#include <nbtflow/core/detail/numbers.hpp>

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
    for (const std::int32_t state : numbers_) entry_of[state] = 0;
    split_states();
}

void NumberedCells::set_block_states(std::vector<std::int32_t> states) {
    numbers_ = std::move(states);
    split_states();
}

void NumberedCells::split_states() {
    palette.resize(numbers_.size());
    for (std::size_t i = 0; i < numbers_.size(); ++i) {
        palette[i].properties = {
            .tag = Tag::compound,
            .bytes = std::as_bytes(std::span{variant_properties[numbers_[i] % 16]})};
        palette[i].variant = static_cast<std::uint16_t>(numbers_[i] % 16);
        numbers_[i] /= 16;
    }
    name_entries();
}

void NumberedCells::set_wide_blocks(const WideStates& states) {
    // A hash table of twice the blocks always has a free place.
    constexpr unsigned hash_bits = 13;
    std::array<std::uint16_t, 1U << hash_bits> entry_at{};  // From 1.
    wide_states_.clear();
    for (std::size_t i = 0; i < section_blocks; ++i) {
        std::size_t at = states[i] * 0x9e3779b97f4a7c15U >> (64 - hash_bits);
        while (entry_at[at] != 0 && wide_states_[entry_at[at] - 1] != states[i]) {
            at = (at + 1) % entry_at.size();
        }
        if (entry_at[at] == 0) {
            wide_states_.push_back(states[i]);
            entry_at[at] = static_cast<std::uint16_t>(wide_states_.size());
        }
        indexes[i] = entry_at[at] - 1;
    }
    palette.resize(wide_states_.size());
    numbers_.resize(palette.size());
    wide_properties_.assign(palette.size(), variant_properties[0]);
    for (std::size_t i = 0; i < palette.size(); ++i) {
        numbers_[i] = static_cast<std::int32_t>(wide_states_[i] >> 16U);
        palette[i].variant = static_cast<std::uint16_t>(wide_states_[i]);
        wide_properties_[i][9] = static_cast<char>(palette[i].variant >> 8U);
        wide_properties_[i][10] = static_cast<char>(palette[i].variant);
        palette[i].properties = {.tag = Tag::compound,
                                 .bytes = std::as_bytes(std::span{wide_properties_[i]})};
    }
    name_entries();
}

void NumberedCells::set_block_ids(const ByteCounts& counts) {
    numbers_.clear();
    for (std::size_t id = 0; id < counts.size(); ++id) {
        if (counts[id] != 0) numbers_.push_back(static_cast<std::int32_t>(id));
    }
    palette.assign(numbers_.size(), {});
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

void NumberedCells::set_bedrock_palette(BytesView ids) {
    numbers_.resize(ids.size() / 4);
    for (std::size_t i = 0; i < numbers_.size(); ++i)
        numbers_[i] = load_fixed<Numbers::little, std::int32_t>(&ids[4 * i]);
    palette.resize(numbers_.size());
    name_entries();
}

void NumberedCells::name_entries() {
    names_.resize(numbers_.size());
    for (std::size_t i = 0; i < numbers_.size(); ++i) {
        char* const start = names_[i].data();
        const char* const end = std::to_chars(start, start + names_[i].size(), numbers_[i]).ptr;
        palette[i].number = numbers_[i];
        palette[i].id = numbers_[i] < 0 ? std::string_view{} : std::string_view{start, end};
    }
}

}  // namespace nbtflow::detail
