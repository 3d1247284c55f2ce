// Gets, puts, deletes and recompresses chunks.
#include <nbtflow/jobs/region_jobs.hpp>

#include "jobs/check/chunk_probe.hpp"
#include "jobs/region_patch.hpp"
#include "jobs/rewrite_pass.hpp"
#include "world/folder_layout.hpp"

#include <nbtflow/core/writer.hpp>

#include <algorithm>

namespace nbtflow {
namespace {

using detail::RegionPatch;
using detail::WriteSession;

std::string in_parentheses(ChunkPosition chunk) {
    return "(" + std::to_string(chunk.x) + ", " + std::to_string(chunk.z) + ")";
}

ChunkPosition chunk_in_region(const std::string& region, ChunkPosition given) {
    const std::optional<RegionPosition> position = RegionPosition::from_name(region);
    if (const auto chunk = position.value_or(RegionPosition{}).resolve(given)) return *chunk;
    const RegionPosition home = RegionPosition::of(given);
    throw Exception{Problem{
        .error = {Errc::usage},
        .message = position ? "it lies outside this region" : "the file's name gives no position",
        .hint = position ? "it belongs in r." + std::to_string(home.x) + "." +
                               std::to_string(home.z) + ".mca"
                         : "give coordinates from 0 to 31",
        .file = region,
        .chunk = given}};
}

/// Runs `change` on the one region that a session has.
RewriteStats change_region(const std::string& region, const InputOptions& options,
                           const Destination& destination,
                           const std::function<void(WriteSession&, const InputFile&)>& change) {
    WriteSession session{{region}, options, destination};
    if (session.files().empty() && session.tally().stats.errors != 0) return session.finish();
    if (session.files().size() != 1 || session.files().front().kind != FileKind::region ||
        detail::path_exists(region + "/")) {
        throw Exception{
            Problem{.error = {Errc::usage}, .message = "not a region file", .file = region}};
    }
    change(session, session.files().front());
    return session.finish();
}

/// Refuses what is no chunk, and returns what a chunk of any kind and era says about itself.
detail::ChunkIdentity checked_identity(BytesView document, const Limits& limits) {
    Reader reader{document, {.limits = limits}};
    const Event* const root = reader.next();
    if (root != nullptr && root->tag() != Tag::compound) {
        throw Exception{Errc::wrong_tag, "a chunk must be a compound, but this is a " +
                                             std::string{to_string(root->tag())}};
    }
    reader.validate();
    reader.throw_if_failed();
    return detail::ChunkProbe{limits}.identify(document);
}

RewriteStats put_in_new_region(const std::string& region, ChunkPosition chunk, BytesView document,
                               const Destination& destination) {
    if (destination.on_change) destination.on_change({region, chunk, "added to a new region"});
    RewriteStats stats{.files = 1, .documents = 1, .chunks = 1};
    if (destination.mode == WriteMode::dry_run) return stats;
    const bool is_copy = destination.mode == WriteMode::copy;
    const std::string& path = is_copy ? destination.path : region;
    detail::WorldLocks locks;
    locks.hold(path);
    RegionWriter writer{path, {.overwrite = is_copy && destination.overwrite}};
    writer.put(RegionPosition{}.chunk(RegionPosition::slot_of(chunk)), document, Compression::zlib,
               detail::time_now());
    writer.commit();
    stats.bytes_after = FileStamp::of(path).value_or(FileStamp{}).size;
    return stats;
}

/// A damaged header may hide chunks in the sectors that seem unused, so those are left for a
/// repair.
void drop_unused_sectors(WriteSession& session, const InputFile& file) {
    if (session.is_counted(file) || file.size <= RegionReader::header_bytes) return;
    std::optional<RegionPatch> patch;
    try {
        patch.emplace(session, file);
    } catch (const Exception& exception) {
        if (exception.error().code == Errc::changed) throw;
        return;  // The pass has reported it.
    }
    std::uint64_t used = RegionReader::header_bytes;
    for (const RegionEntry& entry : patch->region().entries()) {
        if (entry.fault != ChunkFault::none) return;
        used += std::uint64_t{entry.sectors} * RegionReader::sector_bytes;
    }
    // A header that was wiped looks like one whose chunks were all deleted.
    if (patch->region().entries().empty() || patch->region().size() <= used) return;
    if (patch->has_lost_chunks()) return;
    session.announce(file, {},
                     std::to_string(patch->region().size() - used) + " unused bytes dropped");
    patch->commit();
}

}  // namespace

std::optional<Bytes> read_document(const std::string& input, const InputOptions& options) {
    InputOptions throwing = options;
    throwing.on_problem = [&](const Problem& problem) {
        if (problem.severity == Severity::error) throw Exception{problem};
        if (options.on_problem) options.on_problem(problem);
    };
    std::optional<Bytes> result;
    for_each_document({input}, throwing, [&](const Document& document) {
        if (result)
            throw Exception{Errc::usage, "one document is needed, but the input has several"};
        Writer writer{WriteOptions{.limits = options.limits}};
        Reader& reader = document.reader();
        for (const Event& event : reader) writer(event);
        reader.throw_if_failed();
        writer.finish().throw_if_set();
        const BytesView bytes =
            document.form.dialect == Dialect::java ? document.bytes : writer.bytes();
        result.emplace(bytes.begin(), bytes.end());
    });
    return result;
}

RewriteStats put_chunk(BytesView document, const std::string& region, ChunkPosition chunk,
                       const InputOptions& options, const Destination& destination) {
    chunk = chunk_in_region(region, chunk);
    const detail::ChunkIdentity identity = checked_identity(document, options.limits);
    const auto warn = [&](std::string message, std::string hint) {
        if (!options.on_problem) return;
        options.on_problem({.severity = Severity::warning,
                            .error = {Errc::bad_region},
                            .message = std::move(message),
                            .hint = std::move(hint),
                            .file = region,
                            .chunk = chunk});
    };
    if (identity.position && identity.position != chunk && RegionPosition::from_name(region)) {
        warn("the new chunk says that it lies at " + in_parentheses(*identity.position),
             identity.is_terrain ? "set its xPos and zPos, and move what is in it"
                                 : "move what is in it, and set its Position if it has one");
    }
    if (region != "-" && !detail::path_exists(region)) {
        return put_in_new_region(region, chunk, document, destination);
    }
    return change_region(
        region, options, destination, [&](WriteSession& session, const InputFile& file) {
            if (file.part != WorldPart::none &&
                (file.part == WorldPart::region) != identity.is_terrain) {
                warn(identity.is_terrain
                         ? "the new chunk is terrain, which belongs under region/"
                         : "the new chunk has no xPos and zPos, so it is no terrain chunk",
                     {});
            }
            RegionPatch patch{session, file};
            const RegionEntry* const old = patch.region().find(chunk);
            Compression compression = Compression::zlib;
            if (Bytes buffer; old != nullptr) {
                compression =
                    patch.region().read_stored(*old, buffer).compression().value_or(compression);
            }
            session.announce(file, chunk, old != nullptr ? "replaced" : "added");
            patch.replace(chunk, compress(document, compression), compression, detail::time_now());
            patch.commit();
        });
}

RewriteStats delete_chunk(const std::string& region, ChunkPosition chunk,
                          const InputOptions& options, const Destination& destination) {
    chunk = chunk_in_region(region, chunk);
    return change_region(region, options, destination,
                         [&](WriteSession& session, const InputFile& file) {
                             RegionPatch patch{session, file};
                             if (patch.region().find(chunk) == nullptr) return;
                             session.announce(file, chunk, "deleted");
                             patch.remove(chunk);
                             patch.commit();
                         });
}

RewriteStats recompress(Compression compression, const std::vector<std::string>& inputs,
                        const InputOptions& options, const Destination& destination) {
    static_cast<void>(compress({}, compression));  // Throws now if the build lacks the codec.
    WriteSession session{inputs, options, destination};
    std::vector<InputFile> regions = session.files();
    std::erase_if(regions, [](const InputFile& file) { return file.kind != FileKind::region; });
    if (regions.empty() && session.tally().stats.errors == 0) {
        throw Exception{Errc::usage, "no input: found no region file",
                        "convert changes the compression of other files"};
    }
    const Rewriter recode = [compression](const Document& document) {
        if (document.form.compression == compression) return Verdict{};
        return Verdict{ChangeKind::replace, {document.bytes.begin(), document.bytes.end()}};
    };
    detail::run_rewrite_pass(
        session, regions, [&] { return Rewriter{recode}; }, compression);
    for (const InputFile& file : regions) {
        if (!session.tally().has_ended())
            session.attempt([&] { drop_unused_sectors(session, file); });
    }
    return session.finish();
}

}  // namespace nbtflow
