// nbtflow region get
#include "input_flags.hpp"
#include "region_flags.hpp"

#include <nbtflow/io/file_writer.hpp>
#include <nbtflow/jobs/region_jobs.hpp>
#include <nbtflow/text/printer.hpp>

namespace nbtflow::cli {
namespace {

Exit run_region_get(const Arguments& arguments, Console& console) {
    InputOptions options = input_options(arguments, console);
    options.chunk = given_chunk(arguments);
    const std::optional<Bytes> document = read_document(arguments.text("FILE"), options);
    if (!document) {
        console.report(absent_chunk(arguments));
        return Exit::negative;
    }
    const std::string path = arguments.text("--output", "-");
    if (path == "-" && console.is_terminal()) {
        Printer printer{console.sink(), {.color = console.color(), .terminal = true}};
        for (const Event& event : Reader{*document, {.limits = options.limits}}) printer(event);
        printer.finish();
        return Exit::success;
    }
    const FileForm form{
        compression_named(arguments.text("--compression")).value_or(Compression::none)};
    FileWriter output = path == "-"
                            ? FileWriter{console.sink(), form}
                            : FileWriter{path, form, {.overwrite = arguments.has("--force")}};
    output.write(*document);
    output.commit();
    return Exit::success;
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
