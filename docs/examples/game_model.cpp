// Looks at the world in the folder `world` in the game's own terms: first through the model of each
// chunk, and then through rows on all cores.
#include <nbtflow/game.hpp>
#include <nbtflow/jobs.hpp>
#include <nbtflow/world.hpp>

#include <cmath>
#include <iostream>
#include <map>

using namespace nbtflow;

namespace {

void print_spawners(GameModel& model) {
    for (const Section& section : model.blocks()) {
        for (std::size_t cell = 0; cell < section.indexes.size(); ++cell) {
            if (section.palette[section.indexes[cell]].id != "minecraft:spawner") continue;
            const auto [x, y, z] = section.position_of(cell);
            std::cout << "spawner at " << x << ' ' << y << ' ' << z << " on "
                      << model.block_at({x, y - 1, z}).id.str() << '\n';
        }
    }
}

void print_elytras(GameModel& model) {
    for (const ObjectView& object : model.objects()) {
        if (object.kind != ObjectKind::stack || object.id != "minecraft:elytra") continue;
        std::cout << "elytra";
        for (const ObjectView* outer = object.parent; outer != nullptr; outer = outer->parent) {
            std::cout << " in " << outer->id;
        }
        std::cout << '\n';
    }
}

/// The distance of x and z from the origin, in steps of 64 blocks.
std::int64_t ring_of(std::span<const CellView> row) {
    return static_cast<std::int64_t>(
               std::hypot(row[0].scalar().number(), row[1].scalar().number())) /
           64;
}

void print_iron_by_distance() {
    std::map<std::int64_t, std::size_t> by_distance;
    const Rows ores{list_table("blocks"), {.where = {"id ~ iron_ore"}, .columns = {"x,z"}}};
    ores.transform({"world"}, {}, [&](const RowBatch& batch) {
        std::map<std::int64_t, std::size_t> part;
        for (std::size_t row = 0; row < batch.size(); ++row) ++part[ring_of(batch[row])];
        return [&by_distance, part = std::move(part)] {
            for (const auto& [ring, blocks] : part) by_distance[ring] += blocks;
            return Flow::proceed;
        };
    });
    for (const auto& [ring, blocks] : by_distance) {
        std::cout << blocks << " iron ore from " << 64 * ring << '\n';
    }
}

}  // namespace

int main() try {
    GameModel model;
    for_each_document({"world"}, {}, [&](const Document& document) {
        model.open(document);
        if (model.chunk()) print_spawners(model);
        print_elytras(model);
    });
    print_iron_by_distance();
    return 0;
} catch (const std::exception& failure) {
    std::cerr << failure.what() << '\n';
    return 2;
}
