// nbtflow diff
#include "input_flags.hpp"
#include "row_flags.hpp"

#include <nbtflow/jobs/diff.hpp>
#include <nbtflow/jobs/game_tables.hpp>

#include <algorithm>

namespace nbtflow::cli {
namespace {

OptionGroup table_group() {
    OptionGroup group = row_group();
    group.title = "Rows, with --table";
    group.options.push_back(select_option());
    return group;
}

/// That of the rows, and `text` for a line for each value.
Option diff_format_option() {
    const OptionGroup rows = row_group();
    Option format = *std::ranges::find(rows.options, "--format", &Option::name);
    format.help = "Default: text; with --table, a table on a terminal and else jsonl";
    format.choices.insert(format.choices.begin(), "text");
    return format;
}

Exit run_table_diff(const Arguments& arguments, Console& console) {
    if (arguments.text("--format") == "text")
        fail_usage("--table gives rows, which have no format text", "use --format table");
    const Rows rows{diff_table(arguments.text("--table")), row_query(arguments)};
    try {
        const RowStats stats =
            print_rows(rows, {arguments.text("A"), arguments.text("B")}, arguments, console);
        return stats.rows > 0 ? Exit::negative : Exit::success;
    } catch (const Exception& failure) {
        // The pipe has closed on a row.
        if (failure.error().code == Errc::cancelled) console.raise_exit(Exit::negative);
        throw;
    }
}

void refuse_row_options(const Arguments& arguments) {
    const std::string format = arguments.text("--format", "text");
    for (const Option& option : table_group().options) {
        const bool is_format = option.name == "--format";
        if (is_format ? format == "text" || format == "jsonl" : !arguments.has(option.name))
            continue;
        fail_usage(
            std::string{option.name}.append(is_format ? " " + format : "") + " needs --table",
            "say which rows to compare, as in --table blocks or --table items");
    }
}

Exit run_diff(const Arguments& arguments, Console& console) {
    if (arguments.has("--table")) return run_table_diff(arguments, console);
    refuse_row_options(arguments);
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
            "with 1 if anything differs.\n\n"
            "With --table it prints the rows of that table of `list` that were added, removed or "
            "changed, as the column `change` says. Blocks are matched by position, entities by "
            "UUID, and items by holder, slot and id. For each column there is one with old_ before "
            "its name, and `keys` names what differs in a row's tag.",
        .positionals = {{"A", ValueKind::path, "The older file, region or folder"},
                        {"B", ValueKind::path, "The newer one"}},
        .options = {{"--table", ValueKind::choice, "TABLE",
                     "Compare the rows of this table of list", list_table_names()},
                    diff_format_option(),
                    chunk_option(),
                    player_option()},
        .groups = {table_group(), place_group(), input_group()},
        .examples = {{"Make a changed copy of a world",
                      "nbtflow set 'Pos[1]' 120 world --in players -o lifted"},
                     {"Compare the two", "nbtflow diff world lifted"},
                     {"See who has moved", "nbtflow diff world lifted --table players"}},
        .run = run_diff};
}

}  // namespace nbtflow::cli
