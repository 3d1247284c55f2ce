// nbtflow region put
#include "input_flags.hpp"
#include "region_flags.hpp"
#include "write_flags.hpp"

#include <nbtflow/io/atomic_file.hpp>
#include <nbtflow/jobs/region_jobs.hpp>

namespace nbtflow::cli {
namespace {

Exit run_region_put(const Arguments& arguments, Console& console) {
    const std::optional<Bytes> document =
        read_document(arguments.text("NBT"), input_options(arguments, console));
    if (!document) fail_usage(arguments.text("NBT") + " holds no document");
    const WriteRequest request = write_request(arguments, console);
    const Destination& destination = request.destination;
    const std::optional<FileStamp> replaced = FileStamp::of(destination.path);
    if (!destination.unchecked && replaced && replaced == FileStamp::of(arguments.text("NBT"))) {
        fail_usage("the copy of the region would replace the chunk's file " + destination.path,
                   "give -o another name; --unchecked goes ahead as it is");
    }
    const RewriteStats stats = put_chunk(*document, arguments.text("FILE"), given_chunk(arguments),
                                         request.options, request.destination);
    report_written(request, console, stats, "put", "put");
    return Exit::success;
}

}  // namespace

Command region_put_command() {
    return {
        .name = "region put",
        .summary = "Add or replace one chunk",
        .description =
            "The chunk keeps its codec, or is zlib if it is new. The region file is made if "
            "there is none, and an .mcc file is made or removed as needed.",
        .positionals = {region_positional(),
                        chunk_positional(),
                        {"NBT", ValueKind::path,
                         "The chunk, as binary NBT or text, or - for standard input"}},
        .groups = {write_group(), input_group()},
        .examples = {{"Save a chunk", "nbtflow region get world/region/r.0.0.mca 0,0 -o chunk.nbt"},
                     {"Restore it",
                      "nbtflow region put world/region/r.0.0.mca 0,0 chunk.nbt --in-place"}},
        .run = run_region_put};
}

}  // namespace nbtflow::cli
