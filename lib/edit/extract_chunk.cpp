// Saves one chunk of a region as a file of its own.
#include <nbtflow/jobs/extract_chunk.hpp>

#include "world/database_path.hpp"
#include "write/write_session.hpp"

#include <nbtflow/io/file_writer.hpp>
#include <nbtflow/jobs/region_jobs.hpp>

namespace nbtflow {
namespace {

bool is_file_of_chunks(const std::string& path) {
    const std::vector<InputFile> files = list_inputs({path}, {.on_problem = [](const Problem&) {}});
    return path.ends_with(".mcc") || (files.size() == 1 && detail::holds_chunks(files[0]));
}

}  // namespace

bool extract_chunk(Compression compression, const std::string& region, ChunkPosition chunk,
                   const InputOptions& options, const Destination& destination) {
    const detail::Location location = detail::mount(region, options.cancel);
    detail::refuse_archive_as_output(location, destination.path);
    if (detail::DatabasePath::parse(region)) {
        throw Exception{Errc::unsupported, "a Bedrock world has no region files",
                        "`nbtflow print --chunk X,Z` shows one of its chunks"};
    }
    InputOptions one_chunk = options;
    one_chunk.chunk = chunk;
    const std::optional<Bytes> document = read_document(region, one_chunk);
    if (!document || destination.mode == WriteMode::dry_run) return document.has_value();
    const std::string& path = destination.path;
    WorldLock lock{options.on_problem};
    // A new file costs nothing, wherever it is made.
    if (destination.overwrite && FileStamp::of(path)) {
        if (FileStamp::of(path) == FileStamp::of(region) || is_file_of_chunks(path)) {
            detail::doubt({.message = "one chunk would replace all that this file holds",
                           .hint = "name a new file, or use `nbtflow region put`",
                           .file = path},
                          options, destination);
        }
        if (!destination.unchecked) lock.hold(path);
    }
    FileWriter output{
        path, {compression}, {.overwrite = destination.overwrite, .backup = destination.backup}};
    output.write(*document);
    output.commit();
    return true;
}

}  // namespace nbtflow
