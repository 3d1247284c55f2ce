// nbtflow map
#include "input_flags.hpp"
#include "row_flags.hpp"

#include <nbtflow/io/atomic_file.hpp>
#include <nbtflow/jobs/game_tables.hpp>
#include <nbtflow/jobs/heat_map.hpp>

#include <sys/ioctl.h>
#include <unistd.h>

#include <utility>

namespace nbtflow::cli {
namespace {

std::string map_title(const Arguments& arguments) {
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

Exit run_map(const Arguments& arguments, Console& console) {
    arguments.exclude("--value", "--table");
    if (!arguments.has("--value") && !arguments.has("--table"))
        fail_usage("give --value PATH or --table TABLE");
    const std::string output = arguments.text("--output");
    if (output.empty() != console.is_terminal() && (output.empty() || output == "-")) {
        fail_usage(output.empty() ? "the output is no terminal to draw on"
                                  : "-o - would write to the terminal",
                   "name a file: -o map.png");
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
    const HeatMap map{query, arguments.text("WORLD"), options};
    const HeatMapStyle style{map_title(arguments), arguments.text("--scale") == "log"};
    if (file) {
        file->write(map.png(style));
        file->commit();
    } else {
        console.write(map.text(style, terminal_size(console)));
    }
    report_stats(arguments, console, map.stats().scan);
    return map.stats().rows > 0 ? Exit::success : Exit::negative;
}

}  // namespace

Command map_command() {
    OptionGroup reading = scan_group();
    std::erase_if(reading.options, [](const Option& option) { return option.name == "--shard"; });
    std::vector<std::string_view> tables = list_table_names();
    std::erase(tables, "players");  // They lie in no chunk.
    return {
        .name = "map",
        .summary = "Draw a heat map of a world's chunks",
        .description =
            "Colours each chunk by a number in it, or by how many rows a table of `list` has for "
            "it. It maps the "
            "overworld unless --dimension names another. Without -o it draws on the terminal.",
        .positionals = {{"WORLD", ValueKind::path, "A world, a folder of regions or one region"}},
        .options = {{.name = "--value",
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
                    {.name = "--output",
                     .kind = ValueKind::path,
                     .value_name = "OUT.png",
                     .help = "Write a PNG file",
                     .short_name = "-o"},
                    {"--force", ValueKind::flag, "", "Let -o replace what is there"}},
        .groups = {place_group(), reading, input_group()},
        .examples =
            {{"See where players have spent their time",
              "nbtflow map world --value InhabitedTime --scale log -o time.png"},
             {"See where the entities are", "nbtflow map world --table entities -o entities.png"},
             {"See where the diamonds are",
              "nbtflow map world --table blocks --where 'id ~ diamond_ore' -o diamonds.png"}},
        .run = run_map};
}

}  // namespace nbtflow::cli
