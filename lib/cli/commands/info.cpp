// nbtflow info
#include "input_flags.hpp"

#include <nbtflow/jobs/info.hpp>

namespace nbtflow::cli {
namespace {

Exit run_info(const Arguments& arguments, Console& console) {
    const InputInfo info = read_info(arguments.text("INPUT"), input_options(arguments, console));
    // Of an input that is not there, the error says all.
    if (info.bytes == 0 && info.whole.edition.empty()) return Exit::success;
    const bool is_json = arguments.text("--format") == "json";
    console.write(format_info(info, is_json ? InfoFormat::json : InfoFormat::text));
    return Exit::success;
}

}  // namespace

Command info_command() {
    return {
        .name = "info",
        .summary = "Tell what a world, a server's folder or a file is",
        .description =
            "Prints the name, edition, version, seed, last play, players and size, each "
            "dimension's chunks and extent in blocks, a schematic's format and size, and how many "
            "files no command reads. Of "
            "regions it reads only the headers, so it does not find damaged chunks: check does.",
        .positionals = {input_positional(Occurs::once)},
        .options = {{"--format",
                     ValueKind::choice,
                     "FORMAT",
                     "Default: text; json also names the unread files",
                     {"text", "json"}}},
        .groups = {input_group()},
        .examples = {{"See what a world is", "nbtflow info world"},
                     {"The same for a script", "nbtflow info world --format json"}},
        .run = run_info};
}

}  // namespace nbtflow::cli
