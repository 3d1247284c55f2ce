// The options of the commands that give rows.
#include "row_flags.hpp"

#include "input_flags.hpp"

namespace nbtflow::cli {
namespace {

RowStyle row_style(const Arguments& arguments, const Console& console) {
    const std::string name = arguments.text("--format", console.is_terminal() ? "table" : "jsonl");
    return {.format = name == "table"       ? RowFormat::table
                      : name == "csv"       ? RowFormat::csv
                      : name == "selection" ? RowFormat::selection
                                            : RowFormat::jsonl,
            .raw = arguments.has("--raw"),
            .terminal = console.is_terminal(),
            .color = console.color(),
            .width = console.width()};
}

}  // namespace

Option select_option() {
    return {.name = "--select",
            .kind = ValueKind::text,
            .value_name = "[NAME=]PATH",
            .help =
                "Add a column with the path's first match, or every match of all(PATH); a NAME "
                "given twice is a fallback",
            .occurs = Occurs::any_number};
}

Option where_option() {
    return {.name = "--where",
            .kind = ValueKind::text,
            .value_name = "CONDITION",
            .help =
                "Keep what satisfies PATH, !PATH, PATH in (A, B) or PATH OP VALUE, with OP one of "
                "== != < <= > >= ~ !~ =~; join them with and, or, not and ( )",
            .occurs = Occurs::any_number};
}

OptionGroup row_group() {
    return {
        "Rows",
        {
            where_option(),
            {"--count", ValueKind::flag, "", "Print only the number of rows"},
            {.name = "--by",
             .kind = ValueKind::text,
             .value_name = "COLUMN,...",
             .help = "Print one row for each group, largest first",
             .occurs = Occurs::any_number},
            {"--sum", ValueKind::text, "COLUMN", "Add up a column, for each group or for all rows"},
            {"--min", ValueKind::text, "COLUMN", "As --sum, for the least value"},
            {"--max", ValueKind::text, "COLUMN", "As --sum, for the greatest value"},
            {"--avg", ValueKind::text, "COLUMN", "As --sum, for the mean"},
            {.name = "--columns",
             .kind = ValueKind::text,
             .value_name = "COLUMN,...",
             .help = "Print only these columns, in this order",
             .occurs = Occurs::any_number},
            {.name = "--sort",
             .kind = ValueKind::text,
             .value_name = "[-]COLUMN,...",
             .help = "Sort the rows or groups; - is descending",
             .occurs = Occurs::any_number},
            {"--top", ValueKind::count, "N", "Print only the N largest groups"},
            {"--limit", ValueKind::count, "N",
             "Print only the first N rows; without groups or --sort, stop reading there"},
            {"--max-groups", ValueKind::size, "SIZE",
             "Memory for groups and sorting; default: a quarter of the machine's"},
            {"--format",
             ValueKind::choice,
             "FORMAT",
             "Default: table on a terminal, else jsonl; selection is the rows' chunks, for "
             "--selection",
             {"table", "jsonl", "csv", "selection"}},
            {"--raw", ValueKind::flag, "",
             "In CSV, put no ' before text that looks like a formula"},
        }};
}

RowQuery row_query(const Arguments& arguments) {
    RowQuery query{.select = arguments.all("--select"),
                   .where = arguments.all("--where"),
                   .by = arguments.all("--by"),
                   .top = arguments.count("--top"),
                   .limit = arguments.count("--limit"),
                   .columns = arguments.all("--columns"),
                   .sort = arguments.all("--sort"),
                   .max_groups = arguments.count("--max-groups")};
    if (arguments.has("--sum")) query.sum = arguments.text("--sum");
    if (arguments.has("--min")) query.min = arguments.text("--min");
    if (arguments.has("--max")) query.max = arguments.text("--max");
    if (arguments.has("--avg")) query.avg = arguments.text("--avg");
    return query;
}

RowStats print_rows(const Rows& rows, const Inputs& inputs, const Arguments& arguments,
                    Console& console) {
    for (const char* total : {"--sum", "--min", "--max", "--avg"})
        arguments.exclude("--count", total);
    const InputOptions options = input_options(arguments, console);
    const bool counts = arguments.has("--count");
    const RowStats stats =
        counts ? rows.count(inputs, options)
               : rows.write(inputs, options, row_style(arguments, console), console.sink());
    if (counts) console.write_line(std::to_string(stats.rows));
    report_stats(arguments, console, stats.scan);
    return stats;
}

Exit run_table(const Table& table, const Arguments& arguments, Console& console) {
    const RowStats stats =
        print_rows(Rows{table, row_query(arguments)}, arguments.all("INPUT"), arguments, console);
    return stats.rows > 0 ? Exit::success : Exit::negative;
}

}  // namespace nbtflow::cli
