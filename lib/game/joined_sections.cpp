// Stacks sections, and merges their palettes.
#include <nbtflow/game/joined_sections.hpp>

#include <nbtflow/core/problem.hpp>

#include <algorithm>
#include <map>
#include <string>
#include <utility>

namespace nbtflow {
namespace {

constexpr std::int64_t most_joined_height = 4096;

/// Gives each state a place in the palette when a cell first has it.
class StateNumbers {
public:
    explicit StateNumbers(std::vector<PaletteEntry>& palette) noexcept : palette_(palette) {}

    std::uint16_t of(const PaletteEntry& entry) {
        const auto [place, is_new] = numbers_.try_emplace(
            {entry.id.bytes(), to_chars(entry.properties.bytes)}, palette_.size());
        if (!std::in_range<std::uint16_t>(place->second))
            throw Exception{Errc::out_of_range, "the chunk has over 65,536 different states"};
        if (is_new) palette_.push_back(entry);
        return static_cast<std::uint16_t>(place->second);
    }

private:
    std::vector<PaletteEntry>& palette_;
    std::map<std::pair<std::string_view, std::string_view>, std::size_t> numbers_;
};

std::int64_t top_of(const Section& section) noexcept {
    return section.corner.y + std::int64_t{section.size.y} * section.cell_height;
}

Section box_around(std::span<const Section> sections) {
    Section box = sections.front();
    std::int64_t top = top_of(box);
    for (const Section& section : sections) {
        box.corner.y = std::min(box.corner.y, section.corner.y);
        top = std::max(top, top_of(section));
        box.cell_height = std::min(box.cell_height, section.cell_height);
        if (section.cell_width < box.cell_width) {
            box.cell_width = section.cell_width;
            box.size = section.size;
        }
    }
    if (top - box.corner.y > most_joined_height) {
        throw Exception{Errc::out_of_range,
                        "the chunk's sections reach from y = " + std::to_string(box.corner.y) +
                            " to " + std::to_string(top) + ", further than in any world"};
    }
    box.size.y =
        box.cell_height == 0 ? 1 : static_cast<std::uint32_t>(top - box.corner.y) / box.cell_height;
    return box;
}

}  // namespace

JoinedSections::JoinedSections(std::span<const Section> sections, const PaletteEntry& gap) {
    if (sections.empty()) return;
    box_ = box_around(sections);
    const std::size_t layer_cells = std::size_t{box_.size.x} * box_.size.z;
    indexes_.resize(layer_cells * box_.size.y);
    const auto cell_at = [&](std::int64_t y) {
        return static_cast<std::size_t>(y - box_.corner.y) / box_.cell_height * layer_cells;
    };

    StateNumbers states{palette_};
    std::vector<std::int32_t> numbers;  // By a section's own index; negative until a cell has it.
    std::size_t filled = 0;
    for (const Section& section : sections) {
        const bool is_flat = box_.cell_height == 0;
        const std::size_t begin = is_flat ? 0 : cell_at(section.corner.y);
        const std::size_t end = is_flat ? layer_cells : cell_at(top_of(section));
        if (filled < begin) std::fill(&indexes_[filled], &indexes_[begin], states.of(gap));
        filled = std::max(filled, end);

        const bool has_same_cells =
            section.cell_width == box_.cell_width && section.cell_height == box_.cell_height;
        numbers.assign(section.palette.size(), -1);
        for (std::size_t cell = begin; cell < end; ++cell) {
            const std::size_t own =
                has_same_cells ? section.indexes[cell - begin]
                               : static_cast<std::size_t>(section.find(box_.position_of(cell)) -
                                                          section.palette.data());
            if (numbers[own] < 0) numbers[own] = states.of(section.palette[own]);
            indexes_[cell] = static_cast<std::uint16_t>(numbers[own]);
        }
    }
}

Section JoinedSections::section() const noexcept {
    Section whole = box_;
    whole.palette = palette_;
    whole.indexes = indexes_;
    return whole;
}

}  // namespace nbtflow
