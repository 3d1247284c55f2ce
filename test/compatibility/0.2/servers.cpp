// A server's use of nbtflow 0.2: an open region, structs that keep what they don't know, the game
// model, and changes to a world that are then undone.
#include "check.hpp"

#include <nbtflow/bind.hpp>
#include <nbtflow/core.hpp>
#include <nbtflow/game.hpp>
#include <nbtflow/io.hpp>
#include <nbtflow/jobs.hpp>
#include <nbtflow/region.hpp>
#include <nbtflow/text.hpp>
#include <nbtflow/world.hpp>

#include <unistd.h>

#include <filesystem>

namespace {

using namespace nbtflow;

constexpr std::string_view chest_on_stone =
    R"({DataVersion:3465,xPos:0,yPos:-4,zPos:0,Status:"minecraft:full",InhabitedTime:5L,
        sections:[{Y:0b,block_states:{palette:[{Name:"minecraft:stone"}]}}],
        block_entities:[{id:"minecraft:chest",x:1,y:2,z:3,
                         Items:[{Slot:0b,id:"minecraft:egg",Count:16b},
                                {Slot:1b,id:"minecraft:tnt",Count:1b}]}]})";

struct Chunk {
    std::int64_t inhabited = 0;
    UnknownEntries unknown;
};

constexpr auto nbt_fields(std::type_identity<Chunk> /*type*/) {
    return std::tuple{Field{"InhabitedTime", &Chunk::inhabited}, Field{&Chunk::unknown}};
}

int save_a_chunk(const std::string& world) {
    const Bytes made = parse_text(chest_on_stone).bytes;
    Bound<Chunk> chunk = read_struct<Chunk>(made);
    chunk.value.inhabited += 10;
    Writer writer;
    if (write_struct(writer, chunk.value) || writer.finish()) return 1;

    LiveRegion region{world + "/region/r.0.0.mca"};
    region.put({0, 0}, writer.bytes(), Compression::zlib, 1'700'000'000);
    region.sync();
    const Bytes stored = region.read({0, 0}).value_or(Bytes{});
    return expect(std::to_string(read_struct<Chunk>(stored).value.inhabited), "15") +
           expect(region.read({1, 0}) ? "present" : "absent", "absent");
}

std::string described(const std::string& world) {
    std::string text;
    GameModel model;
    for_each_document({world}, {}, [&](const Document& document) {
        model.open(document);
        text += model.block_at({0, 15, 0}).id.str();
        for (const ObjectView& object : model.objects()) {
            if (object.kind == ObjectKind::stack) text += ' ' + object.id;
        }
    });
    return text;
}

int change_and_undo(const std::string& world, const std::string& backup) {
    const std::string before = "minecraft:stone minecraft:egg minecraft:tnt";
    int failures = expect(described(world), before);

    const Destination in_place{WriteMode::in_place};
    const RewriteStats deleted = delete_rows("items", {"id == tnt"}, {world}, {}, in_place);
    failures += expect(std::to_string(deleted.values), "1");

    {
        Backup kept{backup};
        const CellReplacementStats replaced =
            replace_blocks({.from = "stone", .to = "dirt", .where = {"y == 15"}}, {world}, {},
                           {.mode = WriteMode::in_place, .backup = &kept});
        failures += expect(std::to_string(replaced.matched), "256");
    }
    failures += expect(described(world), "minecraft:dirt minecraft:egg");

    undo(backup, {}, in_place);
    return failures + expect(described(world), "minecraft:stone minecraft:egg");
}

}  // namespace

int main() {
    const std::filesystem::path folder =
        std::filesystem::temp_directory_path() / ("nbtflow-0.2-" + std::to_string(getpid()));
    const std::string world = (folder / "world").string();
    std::filesystem::create_directories(folder / "world/region");
    int failures = save_a_chunk(world);
    failures += change_and_undo(world, (folder / "before").string());
    std::filesystem::remove_all(folder);
    return failures;
}
