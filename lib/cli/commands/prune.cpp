// nbtflow prune
#include "input_flags.hpp"
#include "write_flags.hpp"

#include <nbtflow/jobs/region_jobs.hpp>

namespace nbtflow::cli {
namespace {

Exit run_prune(const Arguments& arguments, Console& console) {
    const WriteRequest request = write_request(arguments, console);
    const std::uint64_t radius = std::min<std::uint64_t>(
        arguments.count("--keep-radius").value_or(0), std::numeric_limits<std::uint32_t>::max());
    const RewriteStats stats = prune({arguments.all("--where"), static_cast<std::uint32_t>(radius)},
                                     arguments.text("WORLD"), request.options, request.destination);
    report_written(request, console, stats, "delete", "deleted");
    return stats.chunks > 0 ? Exit::success : Exit::negative;
}

}  // namespace

Command prune_command() {
    OptionGroup places = place_group();
    std::erase_if(places.options, [](const Option& option) { return option.name == "--in"; });
    return {
        .name = "prune",
        .summary = "Delete the chunks that match a condition",
        .description =
            "Deletes the matching rows of `list chunks`, with their entities and POI. A chunk "
            "that cannot be read is kept. Exits with 1 if nothing is to be deleted.",
        .positionals = {{"WORLD", ValueKind::path, "A world's folder"}},
        .options = {{.name = "--where",
                     .kind = ValueKind::text,
                     .value_name = "CONDITION",
                     .help = "Delete the chunks where it holds; several must all hold",
                     .occurs = Occurs::at_least_once},
                    {"--keep-radius", ValueKind::count, "N",
                     "Also keep the chunks within N chunks of one that stays"}},
        .groups = {write_group(), places, input_group()},
        .examples =
            {{"List the chunks in which players spent under a minute",
              "nbtflow prune world --where 'inhabited_time < 1200'"},
             {"Delete them, but for a margin around the others",
              "nbtflow prune world --where 'inhabited_time < 1200' --keep-radius 2 --in-place"}},
        .run = run_prune};
}

}  // namespace nbtflow::cli
