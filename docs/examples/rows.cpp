// Writes the spawners of the world in the folder `world` as CSV, and adds up its elytras.
#include <nbtflow/io.hpp>
#include <nbtflow/jobs.hpp>

#include <iostream>

using namespace nbtflow;

int main() try {
    const Rows spawners{scan_table(Path{"block_entities[]"}),
                        {.select = {"x", "y", "z"}, .where = {"id == mob_spawner"}}};
    spawners.write({"world"}, {}, {.format = RowFormat::csv}, sink_of(std::cout));

    std::int64_t elytras = 0;
    const Rows stacks{list_table("items"), {.where = {"id == elytra"}, .sum = "count"}};
    stacks.read({"world"}, {},
                [&](const RowBatch& batch) { elytras = batch[0].back().scalar().integer(); });
    std::cout << elytras << " elytras\n";
    return 0;
} catch (const std::exception& failure) {
    std::cerr << failure.what() << '\n';
    return 2;
}
