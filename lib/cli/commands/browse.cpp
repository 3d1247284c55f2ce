// nbtflow browse
#include "curses_terminal.hpp"
#include "input_flags.hpp"
#include "write_flags.hpp"

#include <unistd.h>

namespace nbtflow::cli {
namespace {

Exit run_browse(const Arguments& arguments, Console& console) {
    arguments.exclude("--read-only", "--output");
    if (!console.is_terminal() || isatty(STDIN_FILENO) == 0)
        fail_usage("the browser needs a terminal", "`nbtflow print` writes to a pipe");
    if (arguments.text("--output") == "-") fail_usage("-o - would write to the terminal");
    arguments.exclude("--backup", "--output");
    const std::unique_ptr<Backup> backup = backup_given(arguments);
    browse(arguments.text("INPUT"), input_options(arguments, console),
           {.read_only = arguments.has("--read-only"),
            .output = arguments.text("--output"),
            .overwrite = arguments.has("--force"),
            .unchecked = arguments.has("--unchecked"),
            .backup = backup.get()},
           *make_curses_terminal({.color = console.color()}));
    return Exit::success;
}

}  // namespace

Command browse_command() {
    return {.name = "browse",
            .summary = "Look through and edit a file or a world in the terminal",
            .description =
                "Shows folders, regions, chunks and tags as one tree, and reads only what is "
                "opened. Press ? for the "
                "keys. Nothing is written until you save.",
            .positionals = {{"INPUT", ValueKind::path, "A file, region, world or folder"}},
            .options = {{"--read-only", ValueKind::flag, "", "Allow no changes"},
                        {.name = "--output",
                         .kind = ValueKind::path,
                         .value_name = "OUT",
                         .help = "Save to a complete copy, and leave the input as it is",
                         .short_name = "-o"},
                        {"--force", ValueKind::flag, "", "Let a copy replace what is there"},
                        backup_option(),
                        unchecked_option()},
            .groups = {input_group()},
            .examples = {{"Open a world", "nbtflow browse world"},
                         {"Look at a file without changing it",
                          "nbtflow browse world/level.dat --read-only"}},
            .run = run_browse};
}

}  // namespace nbtflow::cli
