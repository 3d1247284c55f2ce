// Compares stored bytes, and reads in full only the chunks that differ.
#include "amend/restoring/region_plan.hpp"

#include "damage/region_survey.hpp"
#include "game/versions.hpp"

#include <nbtflow/game/game_model.hpp>

#include <algorithm>

namespace nbtflow::detail {
namespace {

/// One of the three files of a region, on both sides.
struct ComparedPart {
    std::optional<RegionReader> world;
    std::optional<RegionReader> backup;
    std::optional<ContentJudge> judge;
    /// The backup's member of an archive is damaged, so only a chunk's own checksum vouches for it.
    bool needs_checksums = false;
    /// Chunks that the backup seems to lack, but may have had. It is found when first needed.
    std::optional<ChunkMask> lost;
};

class RegionPlanner {
public:
    RegionPlanner(const BackupMatch& match, RegionPosition position, const InputOptions& chosen)
        : match_(match), chosen_(chosen), plan_{position} {}

    std::pair<RegionPlan, RegionFindings> run() {
        if (!open_files()) return {RegionPlan{plan_.position}, std::move(findings_)};
        for (std::uint32_t slot = 0; slot < RegionPosition::slots; ++slot) {
            const ChunkPosition chunk = plan_.position.chunk(slot);
            if (!admits(chosen_, chunk, 0)) continue;
            check_cancel(chosen_);
            try {
                plan_chunk(chunk);
            } catch (const Exception& exception) {
                if (exception.error().code == Errc::cancelled) throw;
                Problem& problem = findings_.problems.emplace_back(exception.problem());
                if (problem.file.empty())
                    problem.file = match_.backup.path_of(plan_.position, part_);
                problem.severity = Severity::error;
                problem.chunk = chunk;
                problem.hint =
                    "the world keeps this chunk, with its entities and POI; try another backup";
            }
        }
        std::ranges::sort(replaced_entities_);
        std::erase_if(findings_.returning, [&](const ReturningEntity& entity) {
            return std::ranges::binary_search(replaced_entities_, entity.uuid);
        });
        return {plan_, std::move(findings_)};
    }

private:
    enum class Step : std::uint8_t { absent, same, copy, remove };

    /// What the backup's parts of one chunk hold.
    struct Incoming {
        std::vector<Uuid> entities;
        std::int64_t newest = 0;
        bool has_old_entities = false;
    };

    bool open_files() {
        const RegionFiles ours = match_.world.at(plan_.position);
        const RegionFiles theirs = match_.backup.at(plan_.position);
        std::string hint;
        try {
            for (std::size_t index = 0; index < parts_.size(); ++index) {
                hint = "this region is not restored; `repair` the file or move it away first";
                if (ours[index] != nullptr)
                    parts_[index].world.emplace(ours[index]->path, chosen_.limits);
                hint = "this region is not restored; try another backup";
                if (theirs[index] != nullptr)
                    open_backup(index, *theirs[index]);
                else if (match_.is_listed_in_part)
                    parts_[index].lost = ChunkMask::full();
            }
            return true;
        } catch (const Exception& exception) {
            if (exception.error().code == Errc::cancelled) throw;
            findings_.problems.emplace_back(exception.problem()).hint = hint;
            return false;
        }
    }

    void open_backup(std::size_t index, const InputFile& file) {
        ComparedPart& part = parts_[index];
        plan_.parts[index].stamp = stamp_of(file.path);
        File opened = File::open(file.path);
        if (auto damage = opened.backend() ? opened.backend()->damage() : std::nullopt) {
            damage->file = file.path;
            findings_.problems.push_back(std::move(*damage));
            part.needs_checksums = true;
            part.lost = ChunkMask::full();
        }
        const RegionReader& region = part.backup.emplace(std::move(opened), chosen_.limits);
        if (const auto damage = RegionSurvey::find_header_damage(region, chosen_))
            throw Exception{*damage};
        part.judge.emplace(file.path, file.part, chosen_.limits);
    }

    static const RegionEntry* entry_in(const std::optional<RegionReader>& region,
                                       ChunkPosition chunk) {
        return region ? region->find(chunk) : nullptr;
    }

    [[noreturn]] static void refuse(std::string message) {
        throw Exception{Errc::bad_region, std::move(message)};
    }

    void plan_chunk(ChunkPosition chunk) {
        std::array<Step, chunk_parts.size()> steps{};
        Incoming incoming;
        for (part_ = 0; part_ < parts_.size(); ++part_) steps[part_] = step_for(chunk, incoming);
        if (std::ranges::max(steps) <= Step::same) {
            findings_.unchanged += std::ranges::max(steps) == Step::same ? 1 : 0;
            return;
        }
        for (part_ = 0; part_ < parts_.size(); ++part_) {
            if (entry_in(parts_[part_].backup, chunk) == nullptr &&
                lost_in(parts_[part_]).contains(chunk))
                refuse("the backup does not list it, but may have lost it through damage");
        }
        part_ = terrain_part;
        if (steps[entities_part] == Step::remove && !parts_[entities_part].backup)
            findings_.drops_entity_chunks |= terrain_version(chunk) >= since::entity_files;

        plan_.changed.add(chunk);
        for (std::size_t index = 0; index < parts_.size(); ++index) {
            if (steps[index] == Step::copy) plan_.parts[index].copied.add(chunk);
            if (steps[index] == Step::remove) plan_.parts[index].deleted.add(chunk);
            if (steps[index] > Step::same && index != poi_part) add_replaced_entities(index, chunk);
        }
        for (const Uuid& uuid : incoming.entities) findings_.returning.push_back({uuid, chunk});
        findings_.newest = std::max(findings_.newest, incoming.newest);
        findings_.has_old_entities |= incoming.has_old_entities;
    }

    /// Throws if the backup cannot be trusted for this part of the chunk.
    Step step_for(ChunkPosition chunk, Incoming& incoming) {
        ComparedPart& part = parts_[part_];
        const RegionEntry* const ours = entry_in(part.world, chunk);
        const RegionEntry* const theirs = entry_in(part.backup, chunk);
        if (theirs == nullptr || !part.backup) return ours == nullptr ? Step::absent : Step::remove;
        const StoredChunk stored = part.backup->read_stored(*theirs, backup_buffer_);
        if (ours != nullptr && part.world && is_stored_alike(*part.world, *ours, stored))
            return Step::same;

        Findings faults;
        const std::optional<InspectedChunk> whole = probe_.inspect(*part.backup, stored, faults);
        if (whole && part.judge) part.judge->judge_chunk(whole->document, whole->identity, faults);
        for (const Finding& fault : faults) {
            if (!whole || fault.problem.severity == Severity::error) refuse(detail_of(fault));
        }
        if (!whole) refuse("it cannot be read");
        const ChunkIdentity& identity = whole->identity;
        if (identity.position.value_or(chunk) != chunk)
            refuse("it says that it is chunk " + spelled(identity.position.value_or(chunk)));
        if (part_ == terrain_part && !identity.is_terrain)
            refuse("it has no xPos and zPos, so it is no terrain");
        if (part.needs_checksums && stored.compression() == Compression::none)
            refuse("its file is damaged, and it has no checksum of its own");

        const std::int64_t version = identity.data_version.value_or(0);
        incoming.newest = std::max(incoming.newest, version);
        if (part_ != poi_part && identity.may_hold_objects) {
            const std::size_t before = incoming.entities.size();
            add_entities(whole->document, chunk, incoming.entities);
            incoming.has_old_entities |=
                incoming.entities.size() > before && version < since::entity_files;
        }
        return Step::copy;
    }

    bool is_stored_alike(const RegionReader& world, const RegionEntry& entry,
                         const StoredChunk& theirs) {
        const StoredChunk ours = world.read_stored(entry, world_buffer_);
        return ours.fault == ChunkFault::none && theirs.fault == ChunkFault::none &&
               !entry.shares_sectors && ours.compression_id == theirs.compression_id &&
               std::ranges::equal(ours.data, theirs.data);
    }

    const ChunkMask& lost_in(ComparedPart& part) {
        if (part.lost) return *part.lost;
        ChunkMask lost;
        if (part.backup) {
            for (const auto& chunk : RegionSurvey::find_lost(part.backup->path(), chosen_)) {
                const ChunkPosition at = chunk.identity.position.value_or(ChunkPosition{});
                // The game stamps the slot of entities or POI that it deletes, and leaves the data.
                if (chunk.identity.is_terrain ||
                    part.backup->saved_at(RegionPosition::slot_of(at)) == 0)
                    lost.add(at);
            }
        }
        return part.lost.emplace(lost);
    }

    /// Of the backup's terrain; 0 if it has none.
    std::int64_t terrain_version(ChunkPosition chunk) {
        const std::optional<RegionReader>& region = parts_[terrain_part].backup;
        const RegionEntry* const entry = entry_in(region, chunk);
        if (entry == nullptr || !region) return 0;
        return probe_.identify(region->read(*entry)).data_version.value_or(0);
    }

    /// They only serve a warning, so a shape that no table knows must not stop a restore.
    void add_entities(BytesView document, ChunkPosition chunk, std::vector<Uuid>& uuids) {
        try {
            model_.open(document, {.read = {.limits = chosen_.limits},
                                   .chunk = chunk,
                                   .on_problem = [](const Problem& /*problem*/) {}});
            for (const ObjectView& object : model_.objects()) {
                if (object.kind != ObjectKind::entity) continue;
                if (const std::optional<Uuid> uuid = parse_uuid(object.uuid))
                    uuids.push_back(*uuid);
            }
        } catch (const Exception&) {
            return;
        }
    }

    void add_replaced_entities(std::size_t index, ChunkPosition chunk) {
        const std::optional<RegionReader>& region = parts_[index].world;
        const RegionEntry* const entry = entry_in(region, chunk);
        // Where a world has files of entities, the few in its terrain are not worth inflating it.
        if (entry == nullptr || !region || (index == terrain_part && parts_[entities_part].world))
            return;
        try {
            add_entities(region->inflate(region->read_stored(*entry, world_buffer_), decompressor_),
                         chunk, replaced_entities_);
        } catch (const Exception&) {
            return;  // Damage in the world is what a restore mends.
        }
    }

    const BackupMatch& match_;
    const InputOptions& chosen_;
    RegionPlan plan_;
    RegionFindings findings_;
    std::array<ComparedPart, chunk_parts.size()> parts_;
    /// The one that is being read.
    std::size_t part_ = 0;
    std::vector<Uuid> replaced_entities_;
    ChunkProbe probe_{chosen_.limits};
    Decompressor decompressor_{chosen_.limits};
    GameModel model_;
    Bytes world_buffer_;
    Bytes backup_buffer_;
};

}  // namespace

std::pair<RegionPlan, RegionFindings> plan_region(const BackupMatch& match, RegionPosition position,
                                                  const InputOptions& chosen) {
    return RegionPlanner{match, position, chosen}.run();
}

}  // namespace nbtflow::detail
