// nbtflow print
#include "input_flags.hpp"
#include "text_flags.hpp"

#include <nbtflow/jobs/print.hpp>

namespace nbtflow::cli {
namespace {

Exit run_print(const Arguments& arguments, Console& console) {
    PrintOptions style = print_options(arguments);
    style.format = text_format_named(arguments.text("--format")).value_or(TextFormat::snbt);
    style.color = console.color();
    style.terminal = console.is_terminal();
    const ScanStats stats = print_documents(
        arguments.all("INPUT"), input_options(arguments, console), style, console.sink());
    report_stats(arguments, console, stats);
    if (stats.documents > 0 || stats.errors > 0 || !arguments.has("--chunk")) return Exit::success;
    console.tell("there is no chunk " + arguments.text("--chunk"));
    return Exit::negative;
}

}  // namespace

Command print_command() {
    return {
        .name = "print",
        .summary = "Print a document as SNBT, JSON or other text",
        .description =
            "Of a region or folder, prints one document after another. Plain JSON has no tags; "
            "typed JSON keeps every byte. Exits with 1 if --chunk names a chunk that is not there.",
        .positionals = {input_positional(Occurs::once)},
        .options = {{"--format", ValueKind::choice, "FORMAT", "Default: snbt",
                     text_format_names(TextFormatUse::print)},
                    chunk_option(),
                    player_option()},
        .groups = {text_group(), place_group(), scan_group(), input_group()},
        .examples = {{"Read a world's settings", "nbtflow print world/level.dat"},
                     {"Print one chunk on one line",
                      "nbtflow print world/region/r.0.0.mca --chunk 0,0 --compact"},
                     {"Give a file to a JSON tool",
                      "nbtflow print world/level.dat --format json --longs-as-strings"}},
        .run = run_print};
}

}  // namespace nbtflow::cli
