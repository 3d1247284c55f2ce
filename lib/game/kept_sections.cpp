// Copies what the decoder lends for one section only.
#include "kept_sections.hpp"

#include "schematics/schematic.hpp"

#include <algorithm>

namespace nbtflow::detail {

void KeptSections::read(const GameDocument& document) {
    sections_.clear();
    places_.clear();
    entries_.clear();
    indexes_.clear();
    copies_.clear();
    if (document.is_schematic()) {
        Schematic::open(document).decode(decoder_.layer(), *this);
    } else if (decoder_.read(document)) {
        chunk_ = place_of_chunk(document, terrain().facts);
        decoder_.decode(*this);
    }

    static constexpr std::array<std::uint16_t, section_blocks> zeros{};
    for (std::size_t i = 0; i < sections_.size(); ++i) {
        Section& section = sections_[i];
        const Place& place = places_[i];
        section.palette = std::span{entries_}.subspan(place.first_entry, place.entries);
        section.indexes = {place.first_index ? &indexes_[*place.first_index] : zeros.data(),
                           std::size_t{section.size.x} * section.size.y * section.size.z};
    }
    std::ranges::stable_sort(sections_, {}, [](const Section& section) {
        return std::pair{section.layer, section.corner.y};
    });
}

std::span<const Section> KeptSections::sections(unsigned layer) const noexcept {
    return {std::ranges::lower_bound(sections_, layer, {}, &Section::layer),
            std::ranges::upper_bound(sections_, layer, {}, &Section::layer)};
}

bool KeptSections::begin_block_layer(unsigned layer) {
    layer_ = layer;
    return true;
}

bool KeptSections::set_palette(std::span<const PaletteEntry> palette) {
    first_entry_ = entries_.size();
    for (const PaletteEntry& lent : palette) {
        PaletteEntry& entry = entries_.emplace_back(lent);
        // Where properties were made up for an entry, they have no place in the document.
        const bool is_made_up = entry.properties.tag != Tag::end && entry.properties.offset == 0;
        if (entry.number < 0 && !is_made_up) continue;
        entry.id = {copies_.emplace_back(entry.id.bytes()), entry.id.encoding()};
        entry.properties.bytes = to_bytes(copies_.emplace_back(to_chars(entry.properties.bytes)));
    }
    return true;
}

void KeptSections::add_uniform(const Grid& grid) {
    const auto step = static_cast<std::uint32_t>(grid.step());
    sections_.push_back(
        {.corner = {std::int64_t{16} * chunk_.x, grid.y.value_or(0), std::int64_t{16} * chunk_.z},
         .size = {grid.side, grid.layers, grid.side},
         .cell_width = step,
         .cell_height = grid.y ? step : 0,
         .layer = layer_});
    places_.push_back({first_entry_, entries_.size() - first_entry_, std::nullopt});
}

bool KeptSections::add(const Grid& grid, const Indexes& indexes) {
    const std::span<const std::uint16_t> cells{indexes.data(), grid.cells()};
    if (largest_index(cells) >= entries_.size() - first_entry_) return false;
    add_uniform(grid);
    places_.back().first_index = indexes_.size();
    indexes_.insert(indexes_.end(), cells.begin(), cells.end());
    return true;
}

void KeptSections::add_run(const Section& box, std::uint64_t first,
                           std::span<const std::uint16_t> indexes) {
    if (first == 0) {
        sections_.push_back(box);
        sections_.back().layer = layer_;
        places_.push_back({first_entry_, entries_.size() - first_entry_, indexes_.size()});
    }
    indexes_.insert(indexes_.end(), indexes.begin(), indexes.end());
}

}  // namespace nbtflow::detail
