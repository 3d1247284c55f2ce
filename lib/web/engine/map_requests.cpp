// The requests that draw the map.
#include "io/paths.hpp"
#include "web/engine/session.hpp"
#include "world/folder_walk.hpp"

#include <nbtflow/jobs/game_tables.hpp>
#include <nbtflow/world/chunk_selection.hpp>

#include <algorithm>
#include <array>
#include <cstdio>

namespace nbtflow::web {
namespace {

constexpr std::uint32_t tile_blocks = 512;

detail::MapTiles& map_of(Session& session) {
    if (!session.map)
        session.map = std::make_unique<detail::MapTiles>(session.input, reporting_options());
    return *session.map;
}

/// Null if level.dat does not tell. The map does not need that file, so its faults are not told.
Json spawn_of(const std::string& input) {
    Json spawn;
    const std::string level = detail::join_path(detail::content_folder(input), "level.dat");
    const Rows rows{scan_table(),
                    {.select = {"x=Data.SpawnX", "x=Data.spawn.pos[0]", "x=SpawnX", "z=Data.SpawnZ",
                                "z=Data.spawn.pos[2]", "z=SpawnZ"},
                     .columns = {"x", "z"}}};
    rows.read({level}, {.threads = 1, .on_problem = [](const Problem&) {}},
              [&](const RowBatch& batch) {
                  if (batch.size() == 0) return;
                  const std::span<const CellView> cells = batch[0];
                  if (cells[0].tag() != Tag::int32 || cells[1].tag() != Tag::int32) return;
                  spawn = Json::object(
                      {{"x", cells[0].scalar().integer()}, {"z", cells[1].scalar().integer()}});
              });
    return spawn;
}

Json list_dimensions(Session& session, const Arguments& /*arguments*/) {
    const auto describe = [](const detail::MapDimension& dimension) {
        const auto position = [](RegionPosition region) {
            return Json::object({{"x", region.x}, {"z", region.z}});
        };
        const BlockBox& box = dimension.extent;
        return Json::object(
            {{"id", dimension.id},
             {"tiles", Json::array(dimension.regions, position)},
             {"extent",
              Json::object({{"x1", box.x1}, {"z1", box.z1}, {"x2", box.x2}, {"z2", box.z2}})}});
    };
    const Json dimensions = Json::array(map_of(session).dimensions(), describe);
    return Json::object({{"dimensions", dimensions}, {"spawn", spawn_of(session.input)}});
}

Json draw_tile(Session& session, const Arguments& arguments) {
    const auto scale = static_cast<std::uint32_t>(
        std::clamp<std::size_t>(arguments.count("scale"), 1, tile_blocks));
    const auto first_block = [&](const char* axis) {
        return static_cast<std::int32_t>(std::int64_t{arguments.integer(axis)} * tile_blocks);
    };
    const std::uint32_t size = tile_blocks / scale;
    const detail::MapTile tile = map_of(session).tile({.dimension = arguments.text("dimension"),
                                                       .x = first_block("x"),
                                                       .z = first_block("z"),
                                                       .width = size,
                                                       .height = size,
                                                       .blocks_per_pixel = scale});
    Json damaged = Json::array();
    for (const Problem& problem : tile.damage) {
        send("problem", problem);
        if (problem.chunk) damaged.push_back(*problem.chunk);
    }
    return Json::object({{"size", size},
                         {"pixels", Json::bytes(std::as_bytes(std::span{tile.rgba}))},
                         {"damaged", damaged}});
}

Json css_color(std::uint32_t color) {
    std::array<char, 8> text{};
    static_cast<void>(std::snprintf(text.data(), text.size(), "#%06x", color & 0xffffffU));
    return text.data();
}

Json measure_heat(Session& session, const Arguments& arguments) {
    std::vector<std::string> words{"map", input_word(session), "--terrain"};
    const auto option = [&](const std::string& name) {
        const std::string& value = arguments.text(name);
        if (!value.empty()) words.insert(words.end(), {"--" + name, value});
        return !value.empty();
    };
    HeatMapQuery query;
    if (option("value")) query.value = {arguments.text("value")};
    if (option("table")) query.table = list_table(arguments.text("table"));
    if (option("where")) query.where = {arguments.text("where")};
    if (option("sum")) query.sum = arguments.text("sum");
    option("dimension");
    if (arguments.flag("logScale")) words.insert(words.end(), {"--scale", "log"});
    words.insert(words.end(), {"-o", "map.png"});

    const detail::HeatLayer heat =
        map_of(session).heat(arguments.text("dimension"), query, arguments.flag("logScale"));
    const auto describe_chunk = [](const detail::HeatLayer::Chunk& chunk) {
        Json described{chunk.position};
        described.add("value", chunk.value);
        described.add("color", css_color(chunk.color));
        return described;
    };
    const auto describe_label = [](const detail::HeatLayer::Label& label) {
        return Json::object({{"place", label.place}, {"text", label.text}});
    };
    return Json::object({{"chunks", Json::array(heat.chunks, describe_chunk)},
                         {"scale", Json::array(heat.scale, css_color)},
                         {"labels", Json::array(heat.labels, describe_label)},
                         {"unit", heat.unit},
                         {"commandLine", command_line(words)}});
}

Json write_selection(Session& /*session*/, const Arguments& arguments) {
    ChunkSelection selection;
    for (std::size_t at = 0; at < arguments.all("boxes.x1").size(); ++at)
        selection.add(arguments.box("boxes", at));
    return saved_file("selection.csv", to_bytes(selection.text()));
}

}  // namespace

Handlers map_handlers() {
    return {{"dimensions", list_dimensions},
            {"tile", draw_tile},
            {"heat", measure_heat},
            {"selection", write_selection}};
}

}  // namespace nbtflow::web
