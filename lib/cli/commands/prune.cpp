// nbtflow prune
#include "input_flags.hpp"
#include "values.hpp"
#include "write_flags.hpp"

#include <nbtflow/jobs/region_jobs.hpp>

namespace nbtflow::cli {
namespace {

std::string time_of(std::uint64_t ticks) {
    const std::uint64_t seconds = ticks / 20;
    if (seconds < 120) return std::to_string(seconds) + " s";
    if (seconds < 7200) return std::to_string(seconds / 60) + " min";
    return std::to_string(seconds / 3600) + " h";
}

std::string described(const PruneStakes& stakes) {
    // Rounded down, so that 100% means all.
    const std::uint64_t percent = stakes.chunks * 100 / stakes.total_chunks;
    return "at stake: " + std::to_string(stakes.chunks) + " of " +
           std::to_string(stakes.total_chunks) +
           (stakes.total_chunks == 1 ? " chunk (" : " chunks (") +
           (percent == 0 ? "under 1" : std::to_string(percent)) +
           "%): " + std::to_string(stakes.finished) + " finished, " +
           std::to_string(stakes.with_block_entities) + " with block entities; inhabited for " +
           time_of(stakes.inhabited_ticks) + " in all, and at most " +
           time_of(stakes.most_inhabited_ticks) + " each";
}

Exit run_prune(const Arguments& arguments, Console& console) {
    const WriteRequest request = write_request(arguments, console);
    const std::uint64_t radius = std::min<std::uint64_t>(
        arguments.count("--keep-radius").value_or(0), std::numeric_limits<std::uint32_t>::max());
    PruneStakes stakes;
    PruneRule rule{arguments.all("--where"), static_cast<std::uint32_t>(radius),
                   [&](const PruneStakes& decided) { stakes = decided; }, arguments.has("--all")};
    for (const std::string& file : arguments.all("--keep")) {
        if (parse_integers(file, ',', 4))
            fail_usage("--keep takes the file of a selection", "write --keep-box " + file);
        rule.keep.push_back(ChunkSelection::load(file));
    }
    for (const std::string& box : arguments.all("--keep-box"))
        rule.keep_boxes.push_back(box_from("--keep-box", box));
    const RewriteStats stats =
        prune(rule, arguments.text("WORLD"), request.options, request.destination);
    if (request.destination.mode == WriteMode::dry_run && stakes.chunks > 0)
        console.tell(described(stakes));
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
            "that cannot be read is kept, and a condition that looks like a mistake is refused. "
            "Exits with 1 if nothing is to be deleted.",
        .positionals = {{"WORLD", ValueKind::path, "A world's folder"}},
        .options =
            {{.name = "--where",
              .kind = ValueKind::text,
              .value_name = "CONDITION",
              .help = "Delete the chunks where it holds; several must all hold",
              .occurs = Occurs::any_number},
             {"--all", ValueKind::flag, "",
              "In place of --where: every chosen chunk, and entities and POI that have no terrain"},
             {.name = "--keep",
              .kind = ValueKind::path,
              .value_name = "FILE",
              .help = "Never the chunks of this selection; the overworld's without --dimension",
              .occurs = Occurs::any_number},
             {.name = "--keep-box",
              .kind = ValueKind::text,
              .value_name = "X1,Z1,X2,Z2",
              .help = "Never the chunks that touch this box, in blocks",
              .occurs = Occurs::any_number},
             {"--keep-radius", ValueKind::count, "N",
              "Also keep the chunks within N chunks of one that stays"}},
        .groups = {write_group(), places, input_group()},
        .examples =
            {{"List the chunks in which players spent under a minute",
              "nbtflow prune world --where 'inhabited_time < 1min'"},
             {"Delete them, but for a margin around the others",
              "nbtflow prune world --where 'inhabited_time < 1min' --keep-radius 2 --in-place"},
             {"Reset the Nether, but for its hub",
              "nbtflow prune world --dimension the_nether --all --keep-box -16,-16,15,15 "
              "--in-place"}},
        .run = run_prune};
}

}  // namespace nbtflow::cli
