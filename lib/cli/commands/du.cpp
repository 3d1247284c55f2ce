// nbtflow du
#include "input_flags.hpp"
#include "row_flags.hpp"

#include <nbtflow/jobs/game_tables.hpp>

#include <algorithm>

namespace nbtflow::cli {
namespace {

Exit run_du(const Arguments& arguments, Console& console) {
    constexpr std::uint64_t usual_rows = 20;
    RowQuery query = row_query(arguments);
    const bool by_path = query.by == std::vector<std::string>{"path"};
    if (by_path) {
        query.by.clear();
        if (query.sum) fail_usage("--by path sums both sizes", "leave out --sum");
    }
    if (!query.by.empty()) {
        if (!query.sum && !arguments.has("--count")) query.sum = "bytes";
    } else if (query.top) {
        query.limit = std::min(*query.top, query.limit.value_or(*query.top));
        query.top.reset();
    } else if (!query.limit && !by_path && !arguments.has("--count")) {
        query.limit = usual_rows;
    }
    const Rows rows{du_table({.by_path = by_path}), query};
    const RowStats stats = print_rows(rows, arguments.all("INPUT"), arguments, console);
    return stats.rows > 0 ? Exit::success : Exit::negative;
}

}  // namespace

Command du_command() {
    return {
        .name = "du",
        .summary = "Show what is large, from a world down to the slot",
        .description =
            "Gives the largest documents and the largest values inside them: path, tag, bytes "
            "(uncompressed), game_bytes and, for a whole document, stored_bytes (on disk). "
            "game_bytes is the game's own estimate; it disconnects a player over NBT that passes "
            "2097152.\n\n"
            "--by path sums each path over all documents and list elements, which shows what a "
            "world holds. Any other --by groups whole documents.",
        .positionals = {input_positional()},
        .options = {{"--top", ValueKind::count, "N",
                     "Print the N largest; default 20, or all with --by"},
                    player_option()},
        .groups = {row_group(), place_group(), scan_group(), input_group()},
        .examples = {{"Show the largest things", "nbtflow du world"},
                     {"Find what is too large to send to a player",
                      "nbtflow du world --where 'game_bytes > 2097152'"},
                     {"Show what a world is made of", "nbtflow du world --by path --top 10"},
                     {"Show the size of each file on disk",
                      "nbtflow du world --by file --sum stored_bytes"}},
        .run = run_du};
}

}  // namespace nbtflow::cli
