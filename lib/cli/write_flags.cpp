// Reads -o, --in-place and --force, and sums up what was written.
#include "write_flags.hpp"

#include "input_flags.hpp"
#include "words.hpp"

#include <nbtflow/core/text_view.hpp>

namespace nbtflow::cli {
namespace {

void print_change(const Change& change, Console& console) {
    std::string place = printable(change.file) + ": ";
    if (change.chunk) {
        place += "chunk (" + std::to_string(change.chunk->x) + ", " +
                 std::to_string(change.chunk->z) + "): ";
    }
    for (const std::string_view line : split(change.description, '\n')) {
        if (!line.empty()) console.write_line(place + printable(line));
    }
}

}  // namespace

std::string number_of(std::uint64_t count, std::string_view thing) {
    std::string words = std::to_string(count) + " " + std::string{thing};
    if (count == 1) return words;
    return thing.ends_with("ty") ? words.replace(words.size() - 1, 1, "ies") : words + 's';
}

Option backup_option() {
    return {"--backup", ValueKind::path, "DIR",
            "Keep the old files in this new folder, for `nbtflow undo DIR`"};
}

Option unchecked_option() {
    return {"--unchecked", ValueKind::flag, "",
            "Go ahead with a request that looks like a mistake"};
}

std::unique_ptr<Backup> backup_given(const Arguments& arguments) {
    if (!arguments.has("--backup")) return nullptr;
    if (arguments.text("--backup").starts_with('-'))
        fail_usage("--backup needs the name of a folder, and got " + arguments.text("--backup"));
    return std::make_unique<Backup>(arguments.text("--backup"));
}

OptionGroup write_group() {
    return {"Writing",
            {{.name = "--output",
              .kind = ValueKind::path,
              .value_name = "OUT",
              .help = "Write a complete copy of the one input, with the changes",
              .short_name = "-o"},
             {"--in-place", ValueKind::flag, "",
              "Change the input itself; with neither, only print what would change"},
             {"--force", ValueKind::flag, "", "Let -o replace what is there"},
             backup_option(),
             unchecked_option()}};
}

std::function<void(const Change&)> change_printer(Console& console) {
    return [&console](const Change& change) { print_change(change, console); };
}

WriteRequest write_request(const Arguments& arguments, Console& console) {
    arguments.exclude("--output", "--in-place");
    WriteRequest request{input_options(arguments, console), backup_given(arguments), {}};
    Destination& destination = request.destination;
    destination = {.path = arguments.text("--output"),
                   .overwrite = arguments.has("--force"),
                   .unchecked = arguments.has("--unchecked"),
                   .backup = request.backup.get()};
    if (arguments.has("--output") || arguments.has("--in-place")) {
        destination.mode = arguments.has("--output") ? WriteMode::copy : WriteMode::in_place;
        if (destination.path == "-" && console.is_terminal()) {
            fail_usage("-o - would write to the terminal", "redirect the output, or name a file");
        }
        request.options.cancel = &console.begin_writing();
    } else {
        destination.on_change = change_printer(console);
    }
    return request;
}

void report_written(const WriteRequest& request, Console& console, const RewriteStats& stats,
                    std::string_view verb, std::string_view past, std::string_view thing) {
    if (stats.files == 0) {
        if (stats.scan.errors == 0) console.tell("nothing to " + std::string{verb});
        return;
    }
    std::string what;
    if (stats.values != 0) what += number_of(stats.values, thing) + " in ";
    if (stats.chunks != 0) {
        const bool are_all_chunks = stats.chunks == stats.documents;
        what += number_of(stats.documents, are_all_chunks ? "chunk" : "document") + " in ";
    }
    what += number_of(stats.files, "file");
    if (request.destination.mode == WriteMode::dry_run) {
        console.tell("would " + std::string{verb} + " " + what +
                     "; write it with --in-place or -o OUT");
        if (!request.backup) console.tell("add --backup DIR to --in-place, and it can be undone");
        return;
    }
    if (stats.values == 0 && stats.bytes_before != stats.bytes_after) {
        what += ", from " + std::to_string(stats.bytes_before) + " to " +
                number_of(stats.bytes_after, "byte");
    }
    console.tell(std::string{past} + " " + what);
}

}  // namespace nbtflow::cli
