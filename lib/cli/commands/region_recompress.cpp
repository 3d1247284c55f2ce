// nbtflow region recompress
#include "input_flags.hpp"
#include "write_flags.hpp"

#include <nbtflow/jobs/region_jobs.hpp>

namespace nbtflow::cli {
namespace {

Exit run_region_recompress(const Arguments& arguments, Console& console) {
    const WriteRequest request = write_request(arguments, console);
    const Compression compression =
        compression_named(arguments.text("--compression")).value_or(Compression::zlib);
    const RewriteStats stats =
        recompress(compression, arguments.all("INPUT"), request.options, request.destination);
    report_written(request, console, stats, "repack", "repacked");
    return Exit::success;
}

}  // namespace

Command region_recompress_command() {
    return {.name = "region recompress",
            .summary = "Change the codec of chunks, and drop unused sectors",
            .description =
                "Timestamps stay. An external chunk keeps its codec, since its two files cannot "
                "change at once. The game reads none from 1.15, and lz4 from 1.20.5; an older "
                "world is not changed in place to either.",
            .positionals = {{"INPUT", ValueKind::path, "A region file, a world or a folder",
                             Occurs::at_least_once}},
            .options = {{.name = "--compression",
                         .kind = ValueKind::choice,
                         .value_name = "CODEC",
                         .help = "The codec to store chunks in",
                         .choices = {"zlib", "gzip", "lz4", "none"},
                         .occurs = Occurs::once}},
            .groups = {write_group(), place_group(), input_group()},
            .examples = {{"Make a copy that loads faster",
                          "nbtflow region recompress world --compression lz4 -o fast"},
                         {"Reclaim unused sectors",
                          "nbtflow region recompress world --compression zlib --in-place"}},
            .run = run_region_recompress};
}

}  // namespace nbtflow::cli
