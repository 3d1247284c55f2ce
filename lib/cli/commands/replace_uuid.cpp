// nbtflow replace uuid
#include "input_flags.hpp"
#include "write_flags.hpp"

#include <nbtflow/jobs/replace_names.hpp>

#include <map>

namespace nbtflow::cli {
namespace {

/// A mod may keep a file for each of a player's deaths, so a folder with many gets one note.
void note_other_files(const std::vector<std::string>& files, Console& console) {
    constexpr std::size_t most_named = 5;
    std::map<std::string, std::vector<std::string>> by_folder;
    for (const std::string& file : files)
        by_folder[file.substr(0, file.rfind('/') + 1)].push_back(file);
    for (const auto& [folder, own] : by_folder) {
        const auto note = [&](const std::string& place, const std::string& subject) {
            console.report({.severity = Severity::note,
                            .message = subject + " the old UUID, which is left as it is",
                            .file = place});
        };
        if (own.size() > most_named) {
            note(folder, number_of(own.size(), "file") + " hold");
        } else {
            for (const std::string& file : own) note(file, "holds");
        }
    }
}

Exit run_replace_uuid(const Arguments& arguments, Console& console) {
    const WriteRequest request = write_request(arguments, console);
    const UuidReplacementStats stats =
        replace_uuid(arguments.text("OLD"), arguments.text("NEW"), arguments.text("WORLD"),
                     request.options, request.destination);
    note_other_files(stats.other_files, console);
    if (stats.renamed_files > 0) {
        const bool is_dry_run = request.destination.mode == WriteMode::dry_run;
        console.tell((is_dry_run ? "would rename " : "renamed ") +
                     number_of(stats.renamed_files, "file"));
    }
    report_written(request, console, stats.written);
    return stats.written.files > 0 ? Exit::success : Exit::negative;
}

}  // namespace

Command replace_uuid_command() {
    return {
        .name = "replace uuid",
        .summary = "Give a player's files, pets and other belongings to another UUID",
        .description =
            "Renames the player's data, statistics and advancements, and replaces every stored "
            "form of the UUID in the world's NBT. It names the other files that hold it, such as "
            "ops.json, and leaves those to you. Exits with 1 if nothing changes.",
        .positionals = {{"OLD", ValueKind::text,
                         "A UUID, with or without dashes, or a player's name"},
                        {"NEW", ValueKind::text, "The same"},
                        {"WORLD", ValueKind::path, "A world, or a server's folder of worlds"}},
        .groups = {write_group(), input_group()},
        .examples = {{"See what moving Steve to a new account would change",
                      "nbtflow replace uuid Steve 069a79f4-44e9-4726-a5be-fca90e38aaf5 world"}},
        .run = run_replace_uuid};
}

}  // namespace nbtflow::cli
