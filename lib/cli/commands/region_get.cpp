// nbtflow region get
#include "input_flags.hpp"
#include "region_flags.hpp"
#include "write_flags.hpp"

#include <nbtflow/io/file_writer.hpp>
#include <nbtflow/jobs/extract_chunk.hpp>
#include <nbtflow/jobs/region_jobs.hpp>
#include <nbtflow/text/printer.hpp>

namespace nbtflow::cli {
namespace {

/// Returns false if the chunk is absent.
bool print_chunk(Compression compression, const std::string& region, const InputOptions& options,
                 Console& console) {
    const std::optional<Bytes> document = read_document(region, options);
    if (!document) return false;
    if (console.is_terminal()) {
        Printer printer{console.sink(), {.color = console.color(), .terminal = true}};
        for (const Event& event : Reader{*document, {.limits = options.limits}}) printer(event);
        printer.finish();
    } else {
        FileWriter output{console.sink(), FileForm{compression}};
        output.write(*document);
        output.commit();
    }
    return true;
}

Exit run_region_get(const Arguments& arguments, Console& console) {
    InputOptions options = input_options(arguments, console);
    options.chunk = given_chunk(arguments);
    const Compression compression =
        compression_named(arguments.text("--compression")).value_or(Compression::none);
    const std::unique_ptr<Backup> backup = backup_given(arguments);
    const Destination destination{.mode = WriteMode::copy,
                                  .path = arguments.text("--output", "-"),
                                  .overwrite = arguments.has("--force"),
                                  .unchecked = arguments.has("--unchecked"),
                                  .backup = backup.get()};
    const std::string region = arguments.text("FILE");
    if (destination.path == "-"
            ? print_chunk(compression, region, options, console)
            : extract_chunk(compression, region, given_chunk(arguments), options, destination)) {
        return Exit::success;
    }
    console.report(absent_chunk(arguments));
    return Exit::negative;
}

}  // namespace

Command region_get_command() {
    return {
        .name = "region get",
        .summary = "Write one chunk as an NBT file",
        .description =
            "Writes binary NBT to standard output or to OUT, and SNBT to a terminal. "
            "Exits with 1 if the chunk is absent.",
        .positionals = {region_positional(), chunk_positional()},
        .options = {{.name = "--output",
                     .kind = ValueKind::path,
                     .value_name = "OUT",
                     .help = "Write this file",
                     .short_name = "-o"},
                    {"--force", ValueKind::flag, "", "Let -o replace what is there"},
                    backup_option(),
                    unchecked_option(),
                    {"--compression",
                     ValueKind::choice,
                     "CODEC",
                     "Default: none",
                     {"none", "gzip", "zlib"}}},
        .groups = {input_group()},
        .examples = {{"Save a chunk", "nbtflow region get world/region/r.0.0.mca 0,0 -o chunk.nbt"},
                     {"Look into one",
                      "nbtflow region get world/region/r.0.0.mca 0,0 | nbtflow get Status -"}},
        .run = run_region_get};
}

}  // namespace nbtflow::cli
