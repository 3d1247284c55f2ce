// nbtflow map
#include "input_flags.hpp"
#include "row_flags.hpp"

#include <nbtflow/io/atomic_file.hpp>
#include <nbtflow/jobs/game_tables.hpp>
#include <nbtflow/jobs/terrain_map.hpp>

#include <sys/ioctl.h>
#include <unistd.h>

#include <utility>

namespace nbtflow::cli {
namespace {

bool has_heat(const Arguments& arguments) {
    return arguments.has("--value") || arguments.has("--table");
}

std::string map_title(const Arguments& arguments) {
    if (!has_heat(arguments)) return arguments.text("--title", arguments.text("WORLD"));
    std::string title =
        arguments.has("--table") ? arguments.text("--table") : arguments.all("--value").front();
    if (arguments.has("--sum")) title = arguments.text("--sum") + " of " + title;
    for (const char* joint = " where "; const std::string& condition : arguments.all("--where")) {
        const bool is_grouped =
            arguments.all("--where").size() > 1 && condition.find(" or ") != std::string::npos;
        title.append(std::exchange(joint, " and ")).append(is_grouped ? "(" : "");
        title.append(condition).append(is_grouped ? ")" : "");
    }
    return arguments.text("--title", title + " in " + arguments.text("WORLD"));
}

HeatMap::TextSize terminal_size(const Console& console) {
    winsize size{};
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) != 0 || size.ws_col == 0)
        return {.color = console.color()};
    return {size.ws_col, size.ws_row, console.color()};
}

void check_map_flags(const Arguments& arguments) {
    arguments.exclude("--value", "--table");
    if (!has_heat(arguments) && !arguments.has("--terrain"))
        fail_usage("give --terrain, --value PATH or --table TABLE",
                   "--terrain draws the world from above");
    for (const std::string flag : {"--where", "--sum", "--scale"}) {
        if (arguments.has(flag) && !has_heat(arguments))
            fail_usage(flag + " is for a heat map", "add --value PATH or --table TABLE");
    }
    for (const std::string flag : {"--axes", "--max-side"}) {
        if (arguments.has(flag) && !arguments.has("--terrain"))
            fail_usage(flag + " is for a picture of the terrain", "add --terrain");
    }
}

/// A picture without axes says nothing of where it lies.
std::string placement_line(const std::string& output, const TerrainMap::Area& area) {
    using std::to_string;
    const std::string side = to_string(area.blocks_per_pixel);
    return printable(output) + ": x " + to_string(area.x1) + " to " + to_string(area.x2) + ", z " +
           to_string(area.z1) + " to " + to_string(area.z2) + "; a pixel is " +
           (area.blocks_per_pixel == 1 ? "a block" : side + 'x' + side + " blocks") + '\n';
}

Exit run_map(const Arguments& arguments, Console& console) {
    check_map_flags(arguments);
    const std::string output = arguments.text("--output");
    if (output.empty() != console.is_terminal() && (output.empty() || output == "-")) {
        fail_usage(output.empty() ? "the output is no terminal to draw on"
                                  : "-o - would write to the terminal",
                   "name a file: -o map.png");
    }
    for (const std::string_view other : {".jpg", ".jpeg", ".gif", ".webp", ".svg"}) {
        if (!output.ends_with(other)) continue;
        console.report({.severity = Severity::warning,
                        .message = "the picture is a PNG, whatever its name says",
                        .file = output});
    }
    HeatMapQuery query{.value = arguments.all("--value"), .where = arguments.all("--where")};
    if (arguments.has("--table")) query.table = list_table(arguments.text("--table"));
    if (arguments.has("--sum")) query.sum = arguments.text("--sum");

    // Opened first, so that a refusal comes before the scan.
    std::optional<AtomicFile> file;
    InputOptions options = input_options(arguments, console);
    if (!output.empty()) {
        options.cancel = &console.begin_writing();
        if (const auto stamp = FileStamp::of(output);
            stamp && stamp == FileStamp::of(arguments.text("WORLD")))
            fail_usage("the picture would replace its input", "give -o another name");
        file.emplace(output, ReplaceOptions{.overwrite = arguments.has("--force")});
    }
    const HeatMapStyle style{map_title(arguments), arguments.text("--scale") == "log"};
    if (!arguments.has("--terrain")) {
        const HeatMap map{query, arguments.text("WORLD"), options};
        file ? file->write(map.png(style)) : console.write(map.text(style, terminal_size(console)));
        if (file) file->commit();
        report_stats(arguments, console, map.stats().scan);
        return map.stats().rows > 0 ? Exit::success : Exit::negative;
    }

    TerrainQuery terrain;
    if (has_heat(arguments)) terrain.heat = query;
    terrain.max_side = arguments.count("--max-side").value_or(terrain.max_side);
    const TerrainMap map{terrain, arguments.text("WORLD"), options};
    if (file) {
        const TerrainMap::Area area = map.area();
        const bool has_axes =
            terrain.heat || area.has_gaps || arguments.has("--axes") || arguments.has("--title");
        file->write(has_axes ? map.png(style) : map.png());
        file->commit();
        if (!has_axes && output != "-") console.write(placement_line(output, area));
    } else {
        console.write(map.text(style, terminal_size(console)));
    }
    report_stats(arguments, console, map.stats().scan);
    return terrain.heat && map.stats().rows == 0 ? Exit::negative : Exit::success;
}

}  // namespace

Command map_command() {
    OptionGroup reading = scan_group();
    std::erase_if(reading.options, [](const Option& option) { return option.name == "--shard"; });
    std::vector<std::string_view> tables = list_table_names();
    std::erase(tables, "players");  // They lie in no chunk.
    return {
        .name = "map",
        .summary = "Draw a world from above, or a heat map of its chunks",
        .description =
            "--terrain draws the blocks that are seen from above, a pixel for each column. A heat "
            "map colours each chunk by a number in it, or by how many rows a table of `list` has "
            "for it, and may lie over the terrain. It maps the overworld unless --dimension names "
            "another. Without -o it draws on the terminal.",
        .positionals = {{"WORLD", ValueKind::path,
                         "A world, a folder of regions, one region or a schematic"}},
        .options = {{"--terrain", ValueKind::flag, "", "Draw the blocks from above"},
                    {.name = "--value",
                     .kind = ValueKind::text,
                     .value_name = "PATH",
                     .help = "Colour by this number; a second path is a fallback",
                     .occurs = Occurs::any_number},
                    {"--table", ValueKind::choice, "TABLE", "Colour by the number of these rows",
                     tables},
                    where_option(),
                    {"--sum", ValueKind::text, "COLUMN",
                     "Add up a column of the table, in place of counting"},
                    {"--scale", ValueKind::choice, "SCALE", "Default: linear", {"linear", "log"}},
                    {"--title", ValueKind::text, "TEXT", "Default: the query and the world"},
                    {"--axes", ValueKind::flag, "",
                     "Give the terrain a title and axes, and enlarge it if it is small"},
                    {"--max-side", ValueKind::count, "PIXELS",
                     "Scale the terrain down to fit this; default: 4096"},
                    {.name = "--output",
                     .kind = ValueKind::path,
                     .value_name = "OUT.png",
                     .help = "Write a PNG file",
                     .short_name = "-o"},
                    {"--force", ValueKind::flag, "", "Let -o replace what is there"}},
        .groups = {place_group(), reading, input_group()},
        .examples =
            {{"See the world from above", "nbtflow map world --terrain -o world.png"},
             {"See where players have spent their time",
              "nbtflow map world --value InhabitedTime --scale log -o time.png"},
             {"See where the entities are",
              "nbtflow map world --terrain --table entities -o entities.png"},
             {"See where the diamonds are",
              "nbtflow map world --table blocks --where 'id ~ diamond_ore' -o diamonds.png"}},
        .run = run_map};
}

}  // namespace nbtflow::cli
