// The game's own structure files, which list each block with its position.
#include "boxes.hpp"
#include "placing.hpp"

#include <tuple>

namespace nbtflow::detail {
namespace {

struct ListedBlock {
    BlockPosition position;
    std::uint16_t entry;
};

std::vector<PaletteEntry> structure_palette(const StoredValue& one, const StoredValue& several) {
    if (!several || several.size() == 0) return read_block_palette(one);
    if (const ProblemHandler& report = several.document().report; report && several.size() > 1) {
        report({.severity = Severity::note,
                .message = "the game picks one of " + std::to_string(several.size()) +
                           " palettes for each copy of this structure; the first is read"});
    }
    return read_block_palette(*several.elements().begin());
}

/// One box of the structure's size, in which what is not listed is void.
void feed_as_box(CellSink& sink, const std::vector<ListedBlock>& blocks, const Section::Size& size,
                 std::uint16_t void_entry) {
    std::vector<std::uint16_t> cells(static_cast<std::size_t>(cells_in(size)), void_entry);
    for (const auto& [at, entry] : blocks)
        cells[static_cast<std::size_t>((at.y * size.z + at.z) * size.x + at.x)] = entry;
    feed_box(sink, {.size = size}, [&](std::size_t cell) { return cells[cell]; });
}

/// A box for each row of neighbours along x, so that void costs nothing.
void feed_as_rows(CellSink& sink, std::vector<ListedBlock>& blocks) {
    // Of two blocks at one position, the game keeps the later one.
    std::ranges::reverse(blocks);
    std::ranges::stable_sort(blocks, {}, [](const ListedBlock& block) {
        return std::tuple{block.position.y, block.position.z, block.position.x};
    });
    const auto is_same_place = [](const ListedBlock& a, const ListedBlock& b) {
        return a.position == b.position;
    };
    blocks.erase(std::unique(blocks.begin(), blocks.end(), is_same_place), blocks.end());
    for (std::size_t first = 0; first < blocks.size();) {
        const BlockPosition corner = blocks[first].position;
        std::uint32_t length = 1;
        while (first + length < blocks.size() &&
               blocks[first + length].position ==
                   BlockPosition{corner.x + length, corner.y, corner.z}) {
            ++length;
        }
        feed_box(sink, {.corner = corner, .size = {length, 1, 1}},
                 [&](std::size_t cell) { return blocks[first + cell].entry; });
        first += length;
    }
}

void decode_structure_blocks(const StoredValue& root, CellSink& sink) {
    if (!sink.begin_block_layer(0)) return;
    const auto [stored_size, listed, one, several] =
        root.pick({"size", "blocks", "palette", "palettes"});
    const Section::Size size = size_in(stored_size);
    if (listed.size() == 0) return;
    std::vector<PaletteEntry> palette = structure_palette(one, several);
    const auto void_entry = static_cast<std::uint16_t>(palette.size());
    palette.emplace_back();
    if (!offer_palette(sink, palette)) return;

    std::vector<ListedBlock> blocks;
    // The game also places a block that lies outside the size.
    bool are_all_inside = true;
    for (const StoredValue& block : listed.elements()) {
        const auto [position, state] = block.pick({"pos", "state"});
        const std::int32_t entry = state.integer();
        if (entry < 0 || entry >= void_entry) fail_index(state, entry, void_entry);
        const BlockPosition at = position.position();
        are_all_inside = are_all_inside && std::min({at.x, at.y, at.z}) >= 0 && at.x < size.x &&
                         at.y < size.y && at.z < size.z;
        blocks.push_back({at, static_cast<std::uint16_t>(entry)});
    }
    constexpr std::uint64_t most_cells_for_a_block = 64;
    if (are_all_inside && cells_in(size) <= section_blocks + most_cells_for_a_block * blocks.size())
        return feed_as_box(sink, blocks, size, void_entry);
    feed_as_rows(sink, blocks);
}

/// The positions inside `nbt` are those in the world where it was saved.
void place_structure_objects(const StoredValue& root, PlacedObjects& objects) {
    const auto place_all = [&](const StoredValue& list, Role role) {
        for (const StoredValue& listed : list.elements()) {
            const auto [position, fields] = listed.pick({"pos", "nbt"});
            if (fields) place_object(objects, role, fields, position.point());
        }
    };
    const auto [blocks, entities] = root.pick({"blocks", "entities"});
    place_all(blocks, Role::block_entity);
    place_all(entities, Role::entity);
}

}  // namespace

constinit const SchematicFormat structure_format{.name = "structure",
                                                 .version_key = "DataVersion",
                                                 .size = size_in_root,
                                                 .decode_blocks = decode_structure_blocks,
                                                 .place_objects = place_structure_objects};

}  // namespace nbtflow::detail
