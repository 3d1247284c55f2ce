// Copies a backup's stored chunks into the patches of a region's files.
#include "amend/restoring/region_restore.hpp"

#include "damage/chunk_probe.hpp"
#include "io/safe_files.hpp"
#include "region/layout.hpp"
#include "write/region_patch.hpp"

namespace nbtflow::detail {
namespace {

/// Fills the patch of one file.
class ChunkCopier {
public:
    ChunkCopier(RegionPatch& patch, const InputFile* backup, const Limits& limits)
        : patch_(patch), game_(patch.region().path()), probe_(limits), decompressor_(limits) {
        if (backup != nullptr) backup_.emplace(backup->path, limits);
    }

    void run(const RegionPlan::Part& plan, RegionPosition region) {
        for (const RegionEntry& entry : patch_.region().entries()) {
            if (plan.deleted.contains(entry.position)) patch_.remove(entry.position);
            if (plan.copied.contains(entry.position)) copy(entry.position, &entry);
        }
        for (std::uint32_t slot = 0; slot < RegionPosition::slots; ++slot) {
            const ChunkPosition chunk = region.chunk(slot);
            if (plan.copied.contains(chunk) && patch_.region().find(chunk) == nullptr)
                copy(chunk, nullptr);
        }
        if (backup_ && stamp_of(backup_->path()) != plan.stamp) throw_changed(backup_->path());
    }

private:
    void copy(ChunkPosition chunk, const RegionEntry* old) {
        const RegionEntry* const entry = backup_ ? backup_->find(chunk) : nullptr;
        if (entry == nullptr || !backup_)
            throw Exception{Errc::changed, "the backup has changed meanwhile"};
        const RegionReader& backup = *backup_;
        const StoredChunk stored = backup.read_stored(*entry, buffer_);
        const std::optional<Compression> theirs = stored.compression();
        if (stored.fault != ChunkFault::none || !theirs) throw Exception{backup.describe(stored)};

        const auto document = [&] { return backup.inflate(stored, decompressor_); };
        Compression codec = *theirs;
        // Only a world that is too old for the codec needs the chunk's own version.
        if (feature_of(codec) != nullptr && !game_.reads(codec, 0) &&
            !game_.reads(codec, probe_.identify(document()).data_version))
            codec = Compression::zlib;
        // The region names the codec of an `.mcc` file, and the two cannot change in one step.
        if (Bytes old_bytes; old != nullptr && is_oversized(stored.data.size())) {
            const StoredChunk ours = patch_.region().read_stored(*old, old_bytes);
            if (ours.external) codec = ours.compression().value_or(codec);
        }
        if (!stored.external && is_oversized(stored.data.size())) patch_.allow_inline_chunks();
        patch_.forget_lost(chunk);
        if (codec == *theirs) return patch_.replace(chunk, stored.data, codec, time_now());
        patch_.replace(chunk, compress(document(), codec), codec, time_now());
    }

    RegionPatch& patch_;
    std::optional<RegionReader> backup_;
    GameVersion game_;
    ChunkProbe probe_;
    Decompressor decompressor_;
    Bytes buffer_;
};

using Patches = std::array<std::optional<RegionPatch>, chunk_parts.size()>;

/// Empty for a part that stays.
std::string_view fate_of_part(const RegionPlan::Part& plan, const std::optional<RegionPatch>& patch,
                              ChunkPosition chunk) {
    if (!patch || !plan.changes(chunk)) return {};
    if (plan.deleted.contains(chunk)) return "deleted";
    return patch->region().find(chunk) != nullptr ? "replaced" : "added";
}

}  // namespace

void restore_region(WriteSession& session, const BackupMatch& match, const RegionPlan& plan,
                    RestoreStats& stats) {
    const RegionFiles ours = match.world.at(plan.position);
    const RegionFiles theirs = match.backup.at(plan.position);
    std::array<InputFile, chunk_parts.size()> files;
    Patches patches;
    RegionPatch* last = nullptr;
    for (std::size_t part = 0; part < patches.size(); ++part) {
        files[part] = ours[part] != nullptr
                          ? *ours[part]
                          : InputFile{.path = match.world.path_of(plan.position, part),
                                      .kind = FileKind::region,
                                      .world = match.world.world};
        const RegionPlan::Part& steps = plan.parts[part];
        if (steps.copied.is_empty() && steps.deleted.is_empty()) continue;
        if (ours[part] == nullptr) session.add_new_file(files[part]);
        last = &patches[part].emplace(session, files[part]);
        ChunkCopier{*last, theirs[part], session.options().limits}.run(steps, plan.position);
        last->prepare();
        last->changed = {};
    }
    if (last == nullptr) return;

    RestoreStats counted = stats;
    for (std::uint32_t slot = 0; slot < RegionPosition::slots; ++slot) {
        const ChunkPosition chunk = plan.position.chunk(slot);
        if (!plan.changed.contains(chunk)) continue;
        std::string words;
        for (const auto& [part, name] :
             {std::pair{terrain_part, "terrain "}, std::pair{entities_part, "entities "},
              std::pair{poi_part, "POI "}}) {
            const std::string_view fate = fate_of_part(plan.parts[part], patches[part], chunk);
            if (!fate.empty()) words.append(words.empty() ? "" : ", ").append(name).append(fate);
            counted.added += part == terrain_part && fate == "added" ? 1 : 0;
            counted.deleted += part == terrain_part && fate == "deleted" ? 1 : 0;
        }
        session.announce(files[terrain_part], chunk, words);
        last->changed.documents = ++last->changed.chunks;
    }
    for (std::optional<RegionPatch>& patch : patches) {
        if (patch) patch->commit();
    }
    stats = std::move(counted);
}

}  // namespace nbtflow::detail
