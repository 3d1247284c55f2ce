// nbtflow diff
#include "input_flags.hpp"

#include <nbtflow/jobs/diff.hpp>

namespace nbtflow::cli {
namespace {

Exit run_diff(const Arguments& arguments, Console& console) {
    const DiffStyle style{
        .format = arguments.text("--format") == "jsonl" ? DiffFormat::jsonl : DiffFormat::text,
        .abbreviate = console.is_terminal(),
        .color = console.color()};
    // The exit code must tell of a difference even if the pipe closes on its line.
    const auto out = [&](BytesView lines) {
        console.raise_exit(Exit::negative);
        console.write(to_chars(lines));
        return true;
    };
    const DiffStats stats = write_differences(arguments.text("A"), arguments.text("B"),
                                              input_options(arguments, console), style, out);
    return stats.differences > 0 ? Exit::negative : Exit::success;
}

}  // namespace

Command diff_command() {
    return {
        .name = "diff",
        .summary = "Print what differs between two files, regions or worlds",
        .description =
            "Prints each changed, added or removed value with its path. The order of keys, the "
            "compression, the dialect and the timestamps of chunks make no difference. Exits "
            "with 1 if anything differs.",
        .positionals = {{"A", ValueKind::path, "The older file, region or folder"},
                        {"B", ValueKind::path, "The newer one"}},
        .options = {{"--format", ValueKind::choice, "FORMAT", "Default: text", {"text", "jsonl"}},
                    chunk_option()},
        .groups = {place_group(), input_group()},
        .examples = {{"Make a changed copy of a world",
                      "nbtflow set 'Pos[1]' 120 world --in players -o lifted"},
                     {"Compare the two", "nbtflow diff world lifted"}},
        .run = run_diff};
}

}  // namespace nbtflow::cli
