// A schematic is refused or decoded alike by the model and by the tables, in memory that its size
// accounts for.
#include "fuzzer.hpp"
#include "game/tables.hpp"
#include "rows/discarding_sink.hpp"

#include <nbtflow/game.hpp>
#include <nbtflow/text/parse.hpp>

#include <algorithm>

namespace nbtflow::fuzz {
namespace {

/// Counts the rows, which come one by one or as totals.
class CountingSink final : public detail::DiscardingSink {
public:
    explicit CountingSink(bool wants_rows) noexcept : wants_rows_(wants_rows) {}

    [[nodiscard]] bool needs(std::size_t /*column*/) const noexcept override { return wants_rows_; }
    [[nodiscard]] bool only_counts() const noexcept override { return !wants_rows_; }
    using DiscardingSink::add;
    void add(std::span<const CellView> /*cells*/, const RawView& /*subject*/,
             std::uint64_t weight) override {
        rows += weight;
    }

    std::uint64_t rows = 0;

private:
    bool wants_rows_;
};

/// None if it is refused.
template <class Count>
std::optional<std::uint64_t> unless_refused(const Count& count) {
    try {
        return count();
    } catch (const Exception&) {
        return std::nullopt;
    }
}

std::optional<std::uint64_t> rows_of(const detail::GameTable& table,
                                     const detail::GameDocument& document, bool wants_rows) {
    return unless_refused([&] {
        CountingSink sink{wants_rows};
        table.make_reader(sink)->read(document);
        return sink.rows;
    });
}

std::uint64_t listed_cells(std::span<const Section> sections, bool are_blocks, std::size_t bytes) {
    std::uint64_t listed = 0;
    std::uint64_t cells = 0;
    for (const Section& section : sections) {
        const auto [x, y, z] = section.size;
        require(section.indexes.size() == std::uint64_t{x} * y * z, "a box has a cell too few");
        cells += section.indexes.size();
        for (const std::uint16_t index : section.indexes) {
            require(index < section.palette.size(), "an index is past its palette");
            const std::string_view id = section.palette[index].id.bytes();
            if (!id.empty() && !(are_blocks && detail::is_one_of(id, detail::air_ids))) ++listed;
        }
        const std::size_t last = section.indexes.size() - 1;
        require(section.find(section.position_of(last)) == &section.palette[section.indexes[last]],
                "a cell is not at its position");
    }
    require(cells <= 4096 + 4 * bytes, "there are more cells than the data can hold");
    return listed;
}

}  // namespace

/// The first byte picks the edition.
void check(BytesView input) {
    if (input.empty()) return;
    const bool is_bedrock = (input[0] & std::byte{1}) != std::byte{0};
    const detail::GameDocument document{
        .bytes = input.subspan(1),
        .options = {.dialect = is_bedrock ? Dialect::bedrock : Dialect::java},
        .report = [](const Problem& /*problem*/) {}};
    GameModel model;
    const auto open = [&] {
        model.open(document.bytes, {.read = document.options, .on_problem = document.report});
        return model.schematic() ? 1U : 0U;
    };
    if (unless_refused(open) != 1U) return;

    for (const bool are_blocks : {true, false}) {
        const std::optional<std::uint64_t> in_model = unless_refused([&] {
            return listed_cells(are_blocks ? model.blocks() : model.biomes(), are_blocks,
                                input.size());
        });
        const detail::GameTable table =
            are_blocks ? detail::blocks_table() : detail::biomes_table();
        const std::optional<std::uint64_t> counted = rows_of(table, document, false);
        require(counted == rows_of(table, document, true), "counts and rows differ");
        // Only the model decodes a second layer unasked.
        require(counted == in_model || (is_bedrock && !in_model), "the model and a table differ");
    }

    const std::optional<std::uint64_t> entities = unless_refused([&] {
        return static_cast<std::uint64_t>(
            std::ranges::count(model.objects(), ObjectKind::entity, &ObjectView::kind));
    });
    require(!entities || entities == rows_of(detail::entities_table(), document, true),
            "the model and the table differ about entities");
    for (const auto& table :
         {detail::block_entities_table(), detail::items_table(), detail::text_table()})
        static_cast<void>(rows_of(table, document, true));
}

std::vector<Bytes> seeds() {
    const std::string items = "Items:[{id:'m:gem',Name:'m:gem',Count:2b}],CustomName:'\"a\"'";
    const std::string mob = "{id:Pig,identifier:Pig,Pos:[1.0,2.0,3.0],Passengers:[{id:Bat}]}";
    const std::string palette = "[{Name:air},{Name:log,Properties:{axis:y}}]";
    const std::string size = "Width:2s,Height:1s,Length:2s";
    const std::string objects =
        "TileEntities:[{id:Chest,x:0,y:0,z:1,Pos:9," + items + "}],Entities:[" + mob + "]";
    const std::string texts[] = {
        "{size:[2,1,2],DataVersion:3900,palette:" + palette +
            ",blocks:[{pos:[0,0,1],state:1,nbt:{id:Chest," + items +
            "}},{pos:[1,0,1],state:0}],entities:[{pos:[0.5,0.0,0.5],nbt:" + mob + "}]}",
        "{size:[900,900,900],palettes:[" + palette + ",[]],blocks:[{pos:[0,0,1],state:1}]}",
        "{Version:2," + size +
            ",Palette:{air:0,'log[axis=y,a=b]':300},BlockData:[B;0b,-84b,2b,0b,0b],"
            "BiomePalette:{plains:0},BiomeData:[B;0b,0b,0b,0b],Offset:[I;1,2,3],"
            "Metadata:{WEOffsetX:0},BlockEntities:[{Id:Chest,Pos:[I;0,0,1]," +
            items + "}],Entities:[" + mob + "]}",
        "{Schematic:{Version:3," + size +
            ",Blocks:{Palette:{stone:0},Data:[B;0b,0b,0b,0b],BlockEntities:[{Id:Chest,"
            "Pos:[I;0,0,1],Data:{" +
            items + "}}]},Biomes:{Palette:{plains:1},Data:[B;1b,1b,1b,1b]}}}",
        "{" + size +
            ",Materials:Classic,Blocks:[B;0b,1b,35b,-1b],Data:[B;0b,0b,3b,0b],AddBlocks:[B;7b],"
            "Biomes:[B;1b,2b,3b,-1b],SchematicaMapping:{'m:a':35s}," +
            objects + "}",
        "{" + size + ",Blocks:[B;0b,1b,3b,1b],Data:[B;0b,0b,3b,0b],AddBlocks:[B;7b],Add:[B;]}",
        "{Metadata:{},MinecraftDataVersion:3000,Regions:{a:{Position:{x:1,y:2,z:3},"
        "Size:{x:-3,y:4,z:3},BlockStates:[L;69L,1L],BlockStatePalette:" +
            palette + "," + objects + "}}}",
        "{Map:{" + size + ",Blocks:[B;0b,1b,21b,54b],Data:[B;0b,15b,0b,95b]}," + objects + "}",
        "{size:[1,2,2],structure_world_origin:[1,2,3],structure:{entities:[" + mob +
            "],block_indices:[[0,-1,1,1],[-1,1,-1,-1]],palette:{default:{block_palette:["
            "{name:a,states:{b:1b}},{name:c,val:2s}],block_position_data:{'2':{"
            "block_entity_data:{id:Chest," +
            items + "}}}}}}}",
    };
    std::vector<Bytes> all;
    for (const std::string& text : texts) {
        const bool is_bedrock = text.find("block_indices") != std::string::npos;
        Bytes seed =
            parse_text(text, {.dialect = is_bedrock ? Dialect::bedrock : Dialect::java}).bytes;
        seed.insert(seed.begin(), is_bedrock ? std::byte{1} : std::byte{0});
        all.push_back(std::move(seed));
    }
    return all;
}

}  // namespace nbtflow::fuzz
