// nbtflow restore
#include "input_flags.hpp"
#include "write_flags.hpp"

#include <nbtflow/core/text_view.hpp>
#include <nbtflow/jobs/restore.hpp>

#include <algorithm>

namespace nbtflow::cli {
namespace {

/// Says so if the box does not end where chunks do.
void tell_rounding(const BlockBox& box, Console& console) {
    const auto [west, east] = std::minmax(box.x1, box.x2);
    const auto [north, south] = std::minmax(box.z1, box.z2);
    if (((west | north) & 15) == 0 && (east & south & 15) == 15) return;
    console.tell("the box is widened to whole chunks: x " + std::to_string(west & ~15) + " to " +
                 std::to_string(east | 15) + ", z " + std::to_string(north & ~15) + " to " +
                 std::to_string(south | 15));
}

std::string outcome_of(const RestoreStats& stats) {
    const std::string place = "in " + printable(stats.dimension) + ": ";
    const std::uint64_t changed = stats.written.chunks;
    if (changed + stats.unchanged == 0)
        return place + "neither the world nor the backup has a chunk in the area";
    return place + number_of(changed - stats.added - stats.deleted, "chunk") +
           " changed since the backup, " + std::to_string(stats.added) + " only in the backup, " +
           std::to_string(stats.deleted) + " only in the world, " +
           std::to_string(stats.unchanged) + " the same";
}

Exit run_restore(const Arguments& arguments, Console& console) {
    const WriteRequest request = write_request(arguments, console);
    const RestoreStats stats = restore(arguments.text("--from"), arguments.text("WORLD"),
                                       request.options, request.destination);
    if (stats.written.chunks + stats.unchanged > 0 || stats.written.scan.errors == 0) {
        if (request.options.box) tell_rounding(*request.options.box, console);
        console.tell(outcome_of(stats));
    }
    report_written(request, console, stats.written, "restore", "restored");
    return stats.written.chunks > 0 ? Exit::success : Exit::negative;
}

}  // namespace

Command restore_command() {
    OptionGroup places = place_group();
    std::erase_if(places.options, [](const Option& option) { return option.name == "--in"; });
    OptionGroup input = input_group();
    std::erase_if(input.options, [](const Option& option) {
        return option.name != "--max-depth" && option.name != "--max-inflated";
    });
    return {
        .name = "restore",
        .summary = "Bring an area back from a backup",
        .description =
            "Makes the chosen chunks, with their entities and POI, what they are in the backup, "
            "and "
            "deletes those that it lacks. It needs --box, --selection or --dimension, and works on "
            "the overworld unless --dimension names another. A backup of another world or from a "
            "newer game is refused. Exits with 1 if nothing differs.",
        .positionals = {{"WORLD", ValueKind::path, "The folder of the world to change"}},
        .options = {{.name = "--from",
                     .kind = ValueKind::path,
                     .value_name = "BACKUP",
                     .help = "An earlier copy of the world, as a folder or an archive",
                     .occurs = Occurs::once}},
        .groups = {write_group(), places, input},
        .examples =
            {{"Keep a copy of the world", "tar czf night.tar.gz world"},
             {"See what rolling back an area would change",
              "nbtflow restore world --from night.tar.gz --box -20,-20,40,40"},
             {"Bring back the whole Nether",
              "nbtflow restore world --from night.tar.gz --dimension the_nether --in-place"}},
        .run = run_restore};
}

}  // namespace nbtflow::cli
