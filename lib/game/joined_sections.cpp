// Stacks sections, and merges their palettes.
#include <nbtflow/game/joined_sections.hpp>

#include <nbtflow/core/problem.hpp>

#include <algorithm>
#include <array>
#include <map>
#include <optional>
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

/// Whether they lie one above the other as those of a chunk do.
bool are_stacked(std::span<const Section> sections) noexcept {
    const Section* below = nullptr;
    for (const Section& section : sections) {
        if (section.size.x * section.cell_width != 16 || section.size.z != section.size.x)
            return false;
        if (below != nullptr &&
            (section.corner.x != below->corner.x || section.corner.z != below->corner.z ||
             section.corner.y < top_of(*below))) {
            return false;
        }
        below = &section;
    }
    return true;
}

/// For the boxes of a schematic, whose cells are one block wide.
Section box_around_scattered(std::span<const Section> sections) {
    Section box = sections.front();
    BlockPosition end = box.corner;
    double most_cells = 0x1p24;
    for (const Section& each : sections) {
        const auto [x, y, z] = each.corner;
        box.corner = {std::min(box.corner.x, x), std::min(box.corner.y, y),
                      std::min(box.corner.z, z)};
        end = {std::max(end.x, x + each.size.x), std::max(end.y, y + each.size.y),
               std::max(end.z, z + each.size.z)};
        most_cells += 16 * static_cast<double>(each.indexes.size());
    }
    const std::array size{end.x - box.corner.x, end.y - box.corner.y, end.z - box.corner.z};
    double cells = 1;
    for (const std::int64_t extent : size) cells *= static_cast<double>(extent);
    if (cells > most_cells || !std::in_range<std::uint32_t>(std::ranges::max(size))) {
        throw Exception{Errc::out_of_range, "its parts lie too far apart to make one array",
                        "the table blocks lists them"};
    }
    box.size = {static_cast<std::uint32_t>(size[0]), static_cast<std::uint32_t>(size[1]),
                static_cast<std::uint32_t>(size[2])};
    return box;
}

/// Where boxes overlap, the first counts, as it does for GameModel::block_at().
std::vector<std::uint16_t> join_scattered(const Section& box, std::span<const Section> sections,
                                          const PaletteEntry& gap, StateNumbers& states) {
    std::vector<std::uint16_t> indexes(std::size_t{box.size.x} * box.size.y * box.size.z);
    std::vector<bool> is_set(indexes.size());
    std::vector<std::int32_t> numbers;
    const PaletteEntry* palette = nullptr;  // That of `numbers`; neighbours often share one.
    for (const Section& section : sections) {
        if (std::exchange(palette, section.palette.data()) != section.palette.data() ||
            numbers.size() != section.palette.size()) {
            numbers.assign(section.palette.size(), -1);
        }
        const auto x = static_cast<std::size_t>(section.corner.x - box.corner.x);
        const auto y = static_cast<std::size_t>(section.corner.y - box.corner.y);
        const auto z = static_cast<std::size_t>(section.corner.z - box.corner.z);
        for (std::size_t row = 0; row < std::size_t{section.size.y} * section.size.z; ++row) {
            std::size_t cell =
                ((y + row / section.size.z) * box.size.z + z + row % section.size.z) * box.size.x +
                x;
            for (const auto own : section.indexes.subspan(row * section.size.x, section.size.x)) {
                if (!is_set[cell]) {
                    if (numbers[own] < 0) numbers[own] = states.of(section.palette[own]);
                    indexes[cell] = static_cast<std::uint16_t>(numbers[own]);
                }
                is_set[cell++] = true;
            }
        }
    }
    std::optional<std::uint16_t> of_gap;
    for (std::size_t cell = 0; cell < indexes.size(); ++cell) {
        if (is_set[cell]) continue;
        if (!of_gap) of_gap = states.of(gap);
        indexes[cell] = *of_gap;
    }
    return indexes;
}

}  // namespace

JoinedSections::JoinedSections(std::span<const Section> sections, const PaletteEntry& gap) {
    if (sections.empty()) return;
    StateNumbers states{palette_};
    const auto is_of_blocks = [](const Section& section) {
        return section.cell_width == 1 && section.cell_height <= 1;
    };
    if (!are_stacked(sections) && std::ranges::all_of(sections, is_of_blocks)) {
        box_ = box_around_scattered(sections);
        indexes_ = join_scattered(box_, sections, gap, states);
        return;
    }
    box_ = box_around(sections);
    const std::size_t layer_cells = std::size_t{box_.size.x} * box_.size.z;
    indexes_.resize(layer_cells * box_.size.y);
    const auto cell_at = [&](std::int64_t y) {
        return static_cast<std::size_t>(y - box_.corner.y) / box_.cell_height * layer_cells;
    };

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

Section JoinedSections::section() const& noexcept {
    Section whole = box_;
    whole.palette = palette_;
    whole.indexes = indexes_;
    return whole;
}

}  // namespace nbtflow
