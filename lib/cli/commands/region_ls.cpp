// nbtflow region ls
#include "input_flags.hpp"
#include "row_flags.hpp"

#include <nbtflow/jobs/region_table.hpp>

namespace nbtflow::cli {
namespace {

Exit run_region_ls(const Arguments& arguments, Console& console) {
    const RowQuery query = row_query(arguments);
    const RowStats stats =
        print_rows(Rows{region_table(), query}, arguments.all("FILE"), arguments, console);
    // Listing an empty region is no failed search.
    return stats.rows > 0 || query.where.empty() ? Exit::success : Exit::negative;
}

}  // namespace

Command region_ls_command() {
    return {
        .name = "region ls",
        .summary = "List where and how a region stores its chunks",
        .description =
            "Gives a row for each chunk, in the order of the file: its first sector and how many "
            "it "
            "has (of 4096 bytes), its compression, its stored bytes, the Unix time at which it was "
            "saved, and whether it is external, in an .mcc file.\n\n"
            "Nothing is inflated, so only faults of the header show. Use check for the rest.",
        .positionals = {{"FILE", ValueKind::path, "A region file, or a folder or world of them",
                         Occurs::at_least_once}},
        .groups = {row_group(), place_group(), scan_group()},
        .examples = {{"List a region's chunks", "nbtflow region ls world/region/r.0.0.mca"},
                     {"See which codecs a world uses",
                      "nbtflow region ls world --by compression --sum stored_bytes"}},
        .run = run_region_ls};
}

}  // namespace nbtflow::cli
