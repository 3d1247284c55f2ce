// Puts and deletes single chunks.
#include <nbtflow/jobs/region_jobs.hpp>

#include "damage/chunk_probe.hpp"
#include "region/internals.hpp"
#include "region/layout.hpp"
#include "world/database_path.hpp"
#include "world/folder_layout.hpp"
#include "write/region_patch.hpp"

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
        .hint = position ? "it belongs in " + detail::region_name(home)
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
    if (session.files().size() != 1 || !detail::is_region_file(session.files().front()) ||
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

RewriteStats put_in_new_region(const std::string& region, ChunkPosition chunk, BytesView data,
                               const InputOptions& options, const Destination& destination) {
    if (destination.on_change) destination.on_change({region, chunk, "added to a new region"});
    RewriteStats stats{.files = 1, .documents = 1, .chunks = 1};
    if (destination.mode == WriteMode::dry_run) return stats;
    const bool is_copy = destination.mode == WriteMode::copy;
    const std::string& path = is_copy ? destination.path : region;
    WorldLock lock{options.on_problem};
    lock.hold(path);
    RegionWriter writer{
        path, {.overwrite = is_copy && destination.overwrite, .backup = destination.backup}};
    writer.put_compressed(RegionPosition{}.chunk(RegionPosition::slot_of(chunk)), data,
                          Compression::zlib, detail::time_now());
    writer.commit();
    stats.bytes_after = FileStamp::of(path).value_or(FileStamp{}).size;
    return stats;
}

}  // namespace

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
    detail::GameVersion game{region};
    const detail::DataVersion version = identity.data_version;
    if (const detail::DataVersion world = game.of_world(); world && version > world) {
        warn("the new chunk has DataVersion " + std::to_string(version.value_or(0)) +
                 ", and the world only " + std::to_string(*world),
             "open the world with the chunk's game, or a later one");
    }
    if (region != "-" && !detail::path_exists(region) && !detail::DatabasePath::parse(region)) {
        const Bytes data = compress(document, Compression::zlib);
        if (detail::is_oversized(data.size()) && !game.reads(detail::external_chunks, version)) {
            detail::doubt(detail::oversized_chunk(region, chunk,
                                                  game.objection(detail::external_chunks, version)),
                          options, destination);
        }
        return put_in_new_region(region, chunk, data, options, destination);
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
            if (!session.is_unchecked() && !game.reads(compression, version))
                compression = Compression::zlib;
            patch.replace(chunk, compress(document, compression), compression, detail::time_now());
            session.announce(file, chunk, old != nullptr ? "replaced" : "added");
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

}  // namespace nbtflow
