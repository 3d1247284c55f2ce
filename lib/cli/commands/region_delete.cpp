// nbtflow region delete
#include "region_flags.hpp"
#include "write_flags.hpp"

#include <nbtflow/jobs/region_jobs.hpp>

namespace nbtflow::cli {
namespace {

Exit run_region_delete(const Arguments& arguments, Console& console) {
    const WriteRequest request = write_request(arguments, console);
    const RewriteStats stats = delete_chunk(arguments.text("FILE"), given_chunk(arguments),
                                            request.options, request.destination);
    if (stats.chunks == 0 && stats.scan.errors == 0) {
        console.report(absent_chunk(arguments));
        return Exit::negative;
    }
    report_written(request, console, stats, "delete", "deleted");
    return Exit::success;
}

}  // namespace

Command region_delete_command() {
    return {
        .name = "region delete",
        .summary = "Delete one chunk",
        .description =
            "The chunk need not be readable, and the game generates it again. Its entities and "
            "POI are in other files; prune deletes all three. Exits with 1 if it is absent.",
        .positionals = {region_positional(), chunk_positional()},
        .groups = {write_group()},
        .examples = {{"See what would happen", "nbtflow region delete world/region/r.0.0.mca 0,0"},
                     {"Do it", "nbtflow region delete world/region/r.0.0.mca 0,0 --in-place"}},
        .run = run_region_delete};
}

}  // namespace nbtflow::cli
