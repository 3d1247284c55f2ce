// Finds the best chunk for each slot of a damaged region, and writes them to a new one.
#include "region/internals.hpp"
#include "repair/repair_file.hpp"

#include "damage/mend_document.hpp"
#include "io/volume.hpp"
#include "region/layout.hpp"
#include "repair/set_aside.hpp"
#include "write/region_patch.hpp"

#include <algorithm>
#include <set>

namespace nbtflow::detail {
namespace {

using Listed = RegionSurvey::Listed;

/// Something that could fill a slot.
struct Candidate {
    /// From worst to best. A stranger names another place, but the game loads it where it is.
    /// A broken chunk is whole NBT that the game would discard, and that a person may yet mend.
    enum class Rank : std::uint8_t {
        stranger,
        broken_copy,
        broken_in_place,
        bad_checksum,
        sound,
        in_place
    };

    Rank rank;
    std::int64_t last_update;
    RegionSurvey* survey;
    const Listed* listed;
    const RegionSurvey::Loose* loose;
};

/// Whether the chunk's own bytes need no change, whatever is wrong with its entry.
bool is_clean(const Listed& chunk) {
    return std::none_of(chunk.findings.begin(), chunk.findings.end(), [](const Finding& finding) {
        return finding.code == "bad_string" || finding.code == "negative_list_size";
    });
}

bool is_broken(const Listed& chunk) { return find_content_error(chunk.findings) != nullptr; }

Candidate::Rank rank_in_place(const Listed& chunk) {
    return is_broken(chunk) ? Candidate::Rank::broken_in_place : Candidate::Rank::in_place;
}

Candidate::Rank rank_as_copy(const Listed& chunk) {
    return is_broken(chunk) ? Candidate::Rank::broken_copy : Candidate::Rank::sound;
}

class RegionRepair {
public:
    RegionRepair(WriteSession& session, const InputFile& file, const ExternalFiles& externals)
        : session_(session),
          file_(file),
          survey_(file.path, file.part, externals, session.options()) {}

    void run(const RepairOptions& options) {
        if (const auto home = survey_.misnamed_for()) {
            throw Exception{Problem{.error = {Errc::bad_region},
                                    .message = "most of its chunks belong in " +
                                               region_name(*home) + ", so it was left alone",
                                    .hint = "give the file that name, or move it out of the world",
                                    .file = file_.path}};
        }
        choose_own(options.undelete);
        if (!options.backup.empty()) choose_from_backup(options.backup);
        if (!session_.is_unchecked()) keep_strangers();
        find_unlisted();
        const std::uint64_t changes = announce();
        if (changes == 0) return;
        if (!session_.is_dry_run()) write();
        session_.count(file_, {.documents = changes, .chunks = changes});
    }

private:
    void offer(ChunkPosition position, const Candidate& candidate) {
        std::optional<Candidate>& best = best_[RegionPosition::slot_of(position)];
        // Of two copies of one age, the later one in the file is the more likely to be the newer.
        const bool wins_tie = candidate.survey == &survey_ && best && best->listed == nullptr;
        const auto key = [](const Candidate& one) { return std::pair{one.rank, one.last_update}; };
        if (!best || key(candidate) > key(*best) || (wins_tie && key(candidate) == key(*best)))
            best = candidate;
    }

    void choose_own(bool undelete) {
        for (const Listed& chunk : survey_.listed) {
            if (!chunk.identity && !chunk.unjudged) continue;
            const ChunkIdentity identity = chunk.identity.value_or(ChunkIdentity{});
            const ChunkPosition own = identity.position.value_or(survey_.home_of(chunk.entry));
            if (RegionPosition::of(own) != survey_.position()) continue;
            const auto rank =
                own == survey_.home_of(chunk.entry) ? rank_in_place(chunk) : rank_as_copy(chunk);
            offer(own, {rank, identity.last_update, &survey_, &chunk, nullptr});
        }
        for (const RegionSurvey::Loose& chunk : survey_.loose) {
            if (!(undelete ? survey_.may_be_lost(chunk) : is_lost_by_damage(chunk))) continue;
            // What the game left behind at an earlier save must not silently replace later work.
            const std::optional<Candidate>& best = best_[slot_of(chunk)];
            if (best && (best->rank == Candidate::Rank::in_place ||
                         best->rank == Candidate::Rank::broken_in_place))
                continue;
            auto rank =
                chunk.has_bad_checksum ? Candidate::Rank::bad_checksum : Candidate::Rank::sound;
            if (survey_.has_content_error(chunk)) rank = Candidate::Rank::broken_copy;
            offer(chunk.identity.position.value_or(ChunkPosition{}),
                  {rank, chunk.identity.last_update, &survey_, nullptr, &chunk});
        }
    }

    [[nodiscard]] bool is_lost_by_damage(const RegionSurvey::Loose& chunk) const {
        return survey_.is_lost(chunk) &&
               (session_.is_unchecked() || is_header_lost_ || own_entry(slot_of(chunk)) != nullptr);
    }

    static std::uint32_t slot_of(const RegionSurvey::Loose& chunk) {
        return RegionPosition::slot_of(chunk.identity.position.value_or(ChunkPosition{}));
    }

    /// An entry that leads into the sectors of another is only a damaged entry.
    void keep_strangers() {
        for (const Listed& chunk : survey_.listed) {
            if (!chunk.identity || chunk.entry.shares_sectors || has_own_slot(chunk)) continue;
            offer(chunk.entry.position, {Candidate::Rank::stranger, 0, &survey_, &chunk, nullptr});
        }
    }

    /// What is not brought back now stays in the file, for a repair that is asked to.
    void find_unlisted() {
        std::set<std::uint32_t> slots;
        for (const RegionSurvey::Loose& chunk : survey_.loose) {
            if (best_[slot_of(chunk)] || !survey_.may_be_lost(chunk)) continue;
            slots.insert(slot_of(chunk));
            if (chunk.external_file.empty()) unlisted_sectors_.push_back(chunk.sector);
        }
        if (slots.empty()) return;
        session_.tally().report({.severity = Severity::note,
                                 .message = std::to_string(slots.size()) +
                                            (slots.size() == 1 ? " chunk stays" : " chunks stay") +
                                            " unlisted, as that may be on purpose",
                                 .hint = "--undelete brings back what was deleted or lost",
                                 .file = file_.path});
    }

    /// A chunk that the file has no entry for was deleted on purpose, unless the header is gone.
    /// But the game stamps a slot that it empties, so in a zeroed block a slot that still has the
    /// backup's timestamp has lost that very chunk.
    void choose_from_backup(const std::string& path) {
        File opened = File::open(path);
        std::optional<Problem> damage =
            opened.backend() ? opened.backend()->damage() : std::nullopt;
        if (damage) {
            damage->file = path;
            session_.tally().report(*damage);
        }
        RegionSurvey& backup = backup_.emplace(path, file_.part, ExternalFiles{{}},
                                               session_.options(), std::move(opened));
        const RegionReader* const region = survey_.region();
        const bool is_header_gone = region == nullptr ||
                                    region->size() < RegionReader::header_bytes ||
                                    (survey_.listed.empty() && has_error(survey_.all_findings()));
        for (const Listed& chunk : backup.listed) {
            const ChunkPosition home = survey_.home_of(chunk.entry);
            if (!chunk.identity || chunk.identity->position.value_or(home) != home) continue;
            // In a damaged member of an archive, only a chunk's own checksum vouches for it.
            if (damage && chunk.compression == Compression::none) continue;
            const std::uint32_t slot = RegionPosition::slot_of(home);
            if (!is_header_gone && own_entry(slot) == nullptr &&
                !(survey_.is_in_blank_block(slot) && chunk.entry.saved_at != 0 &&
                  chunk.entry.saved_at == region->saved_at(slot)))
                continue;
            offer(home,
                  {rank_as_copy(chunk), chunk.identity->last_update, &backup, &chunk, nullptr});
        }
    }

    [[nodiscard]] const Listed* own_entry(std::uint32_t slot) const {
        const auto found =
            std::find_if(survey_.listed.begin(), survey_.listed.end(), [&](const Listed& chunk) {
                return RegionPosition::slot_of(chunk.entry.position) == slot;
            });
        return found == survey_.listed.end() ? nullptr : &*found;
    }

    [[nodiscard]] ChunkPosition stated_position(const Listed& chunk) const {
        return chunk.identity.value_or(ChunkIdentity{})
            .position.value_or(survey_.home_of(chunk.entry));
    }

    [[nodiscard]] const Candidate* chosen(const Listed& chunk, ChunkPosition position) const {
        const std::optional<Candidate>& best = best_[RegionPosition::slot_of(position)];
        return best && best->listed == &chunk ? &*best : nullptr;
    }

    [[nodiscard]] bool has_own_slot(const Listed& chunk) const {
        return chosen(chunk, stated_position(chunk)) != nullptr;
    }

    [[nodiscard]] bool needs_other_storage(const Listed& chunk) const {
        return !session_.is_unchecked() && has_code(chunk.findings, "too_new_storage") &&
               survey_.game.is_in_world();
    }

    [[nodiscard]] std::string fate_of(const Listed& chunk) const {
        const bool stays = chosen(chunk, chunk.entry.position) != nullptr;
        if (!stays && has_own_slot(chunk))
            return "move it to the slot of " + spelled(stated_position(chunk));
        if (stays) {
            if (!is_clean(chunk)) return "rewrite what Java refuses in it";
            if (needs_other_storage(chunk)) return "store it as the world's game can read it";
            return chunk.entry.shares_sectors ? "give it sectors of its own" : "";
        }
        const auto error = std::find_if(
            chunk.findings.begin(), chunk.findings.end(),
            [](const Finding& finding) { return finding.problem.severity == Severity::error; });
        return "set it aside: " + detail_of(*error);
    }

    [[nodiscard]] std::string origin_of(const Candidate& candidate, const Listed* own) const {
        if (candidate.survey != &survey_) return "restore it from the backup";
        if (candidate.loose == nullptr) return {};
        const RegionSurvey::Loose& chunk = *candidate.loose;
        const auto is_as_new = [&](const RegionSurvey::Loose& other) {
            return &other != &chunk && other.identity.position == chunk.identity.position &&
                   other.identity.last_update == chunk.identity.last_update;
        };
        const bool is_other_copy = chunk.external_file.empty() &&
                                   (own != nullptr ? own->entry.sector != chunk.sector
                                                   : std::ranges::any_of(survey_.loose, is_as_new));
        return "recover it from " +
               (chunk.external_file.empty() ? "sector " + std::to_string(chunk.sector)
                                            : "its .mcc file") +
               (is_other_copy ? ", which may hold an older copy" : "") +
               (chunk.has_bad_checksum ? "; its checksum is wrong, so some values may be too" : "");
    }

    void report_if_broken(const Candidate& candidate, ChunkPosition shown) {
        if (candidate.rank != Candidate::Rank::broken_in_place &&
            candidate.rank != Candidate::Rank::broken_copy)
            return;
        std::string message = "there is no sound copy, so it keeps its fault";
        if (candidate.listed != nullptr)
            (message += ": ") += detail_of(*find_content_error(candidate.listed->findings));
        session_.tally().report({.error = {Errc::bad_region},
                                 .message = std::move(message),
                                 .hint = "name a backup with --from, or mend it with `nbtflow "
                                         "edit` before the game loads it",
                                 .file = file_.path,
                                 .chunk = shown});
    }

    std::uint64_t announce() {
        const Findings findings = survey_.all_findings();
        const bool is_ruined = survey_.listed.empty() && (has_code(findings, "bad_region") ||
                                                          has_code(findings, "short_header"));
        if (is_ruined) session_.announce(file_, {}, "set it aside: it holds no chunks");
        std::uint64_t changes = 0;
        for (std::uint32_t slot = 0; slot < RegionPosition::slots; ++slot) {
            const Listed* const own = own_entry(slot);
            const std::string origin = best_[slot] ? origin_of(*best_[slot], own) : "";
            // A chunk that is recovered from its own sectors has not been set aside.
            const bool is_recovered = own != nullptr && best_[slot] &&
                                      best_[slot]->loose != nullptr &&
                                      best_[slot]->loose->sector == own->entry.sector;
            std::string fate = own != nullptr && !is_recovered ? fate_of(*own) : "";
            const ChunkPosition shown =
                RegionPosition::from_name(file_.path).value_or(RegionPosition{}).chunk(slot);
            if (own != nullptr && own->unjudged && is_damage(own->unjudged->error))
                session_.tally().report(*own->unjudged);
            if (best_[slot] && best_[slot]->rank == Candidate::Rank::stranger) {
                session_.tally().report(
                    {.severity = Severity::warning,
                     .message = "it says that it is chunk " +
                                spelled(stated_position(*best_[slot]->listed)) +
                                ", but stays: the game loads it here, and there is no better one",
                     .hint = "--from can replace it, and `nbtflow region delete` removes it",
                     .file = file_.path,
                     .chunk = shown});
            }
            if (best_[slot]) report_if_broken(*best_[slot], shown);
            if (fate.empty() && origin.empty()) continue;
            if (!fate.empty() && !origin.empty()) fate += '\n';
            session_.announce(file_, shown, fate + origin);
            ++changes;
        }
        return is_ruined ? std::max<std::uint64_t>(changes, 1) : changes;
    }

    void write() {
        const WriteTarget target = session_.target_of(file_);
        RegionWriter writer{target.path, target.options};
        SetAside aside{session_.backup()};
        std::vector<ChunkPosition> were_external;
        aside.add(file_.path, target.path);
        const RegionPosition named =
            RegionPosition::from_name(file_.path).value_or(RegionPosition{});
        for (std::uint32_t slot = 0; slot < RegionPosition::slots; ++slot) {
            check_cancel(session_.options());
            const std::optional<Candidate>& best = best_[slot];
            if (best && is_untouched(*best)) {
                writer.copy(*survey_.region(), best->listed->entry);
                continue;
            }
            // The writer removes or replaces the external file of a slot that changes.
            const std::string external = external_chunk_path(file_.path, named.chunk(slot));
            if (stamp_of(external) && (best || own_entry(slot) != nullptr)) {
                aside.add(external, external_chunk_path(target.path, named.chunk(slot)));
                session_.leave_out(external);
                if (const Listed* const own = own_entry(slot); own != nullptr && own->is_external)
                    were_external.push_back(own->entry.position);
            }
            if (best) {
                put(writer, RegionPosition{}.chunk(slot), *best);
            } else if (survey_.region() != nullptr && own_entry(slot) == nullptr) {
                RegionAccess::stamp(writer, RegionPosition{}.chunk(slot),
                                    survey_.region()->saved_at(slot));
            }
        }
        for (const std::uint32_t sector : unlisted_sectors_)
            RegionAccess::copy_unlisted(writer, *survey_.region(), sector);
        writer.prepare();
        session_.check_unchanged(file_);
        aside.commit();
        if (session_.is_in_place() && !were_external.empty())
            return commit_and_settle(writer, file_.path, were_external, session_.backup());
        writer.commit();
    }

    [[nodiscard]] bool is_untouched(const Candidate& candidate) const {
        return (candidate.rank == Candidate::Rank::in_place ||
                candidate.rank == Candidate::Rank::broken_in_place ||
                candidate.rank == Candidate::Rank::stranger) &&
               is_clean(*candidate.listed) && !needs_other_storage(*candidate.listed);
    }

    /// `data` is the document in `compression`, which changes if the world's game lacks it.
    void store(RegionWriter& writer, ChunkPosition slot, BytesView data, Compression compression,
               DataVersion version, std::int64_t saved_at) {
        if (session_.is_unchecked())
            return writer.put_compressed(slot, data, compression, saved_at);
        Bytes recoded;
        if (!survey_.game.reads(compression, version)) {
            Decompressor decompressor{session_.options().limits};
            recoded = compress(decompressor.decompress(data, compression), Compression::zlib);
            data = recoded;
            compression = Compression::zlib;
        }
        if (is_oversized(data.size()) && !survey_.game.reads(external_chunks, version))
            return RegionAccess::put_inline(writer, slot, data, compression, saved_at);
        writer.put_compressed(slot, data, compression, saved_at);
    }

    void put(RegionWriter& writer, ChunkPosition slot, const Candidate& candidate) {
        const ReadOptions options{.limits = session_.options().limits};
        if (candidate.listed == nullptr) {
            const std::optional<FoundChunk> found = survey_.read(*candidate.loose);
            if (!found) throw Exception{Problem{.error = {Errc::changed}, .file = file_.path}};
            const Bytes mended = mend_document(found->document, options).bytes;
            return store(writer, slot, compress(mended, found->compression), found->compression,
                         found->identity.data_version, time_now());
        }
        const RegionReader& region = *candidate.survey->region();
        const RegionEntry& entry = candidate.listed->entry;
        const StoredChunk stored = region.read_stored(entry, buffer_);
        const Compression compression = stored.compression().value_or(Compression::zlib);
        const std::int64_t saved_at = entry.saved_at != 0 ? entry.saved_at : time_now();
        const DataVersion version =
            candidate.listed->identity.value_or(ChunkIdentity{}).data_version;
        if (is_clean(*candidate.listed))
            return store(writer, slot, stored.data, compression, version, saved_at);
        const Bytes mended = mend_document(region.read(entry), options).bytes;
        store(writer, slot, compress(mended, compression), compression, version, saved_at);
    }

    WriteSession& session_;
    const InputFile& file_;
    RegionSurvey survey_;
    bool is_header_lost_ = survey_.has_lost_header();
    std::optional<RegionSurvey> backup_;
    std::vector<std::optional<Candidate>> best_{RegionPosition::slots};
    std::vector<std::uint32_t> unlisted_sectors_;
    Bytes buffer_;
};

}  // namespace

void repair_region(WriteSession& session, const InputFile& file, const RepairSources& sources) {
    RegionRepair{session, file, sources.externals}.run(sources.options);
}

}  // namespace nbtflow::detail
