// Reads every listed chunk of a region, and then looks through the sectors that are left.
#include "damage/region_survey.hpp"
#include "region/internals.hpp"

#include "io/file.hpp"
#include "io/safe_files.hpp"
#include "io/signatures.hpp"
#include "region/layout.hpp"
#include "world/store.hpp"
#include "world/tally.hpp"

#include <algorithm>
#include <bitset>
#include <charconv>

namespace nbtflow::detail {
namespace {

std::optional<ChunkPosition> chunk_of_external_name(std::string_view name) {
    if (!name.starts_with("c.")) return std::nullopt;
    ChunkPosition chunk;
    const char* const end = name.data() + name.size();
    const char* const dot = std::from_chars(name.data() + 2, end, chunk.x).ptr;
    if (dot != end) std::from_chars(dot + 1, end, chunk.z);
    return external_chunk_path("", chunk) == name ? std::optional{chunk} : std::nullopt;
}

constexpr std::string_view wiped_region =
    "its header is all zeros, and no chunk is left in the sectors behind it";

/// The game leaves empty files. A whole table of entries that lists nothing has lost nothing
/// either.
bool is_cut_in_header(const RegionReader& region) {
    const std::uint64_t needed =
        region.entries().empty() ? sector_bytes : RegionReader::header_bytes;
    return region.size() != 0 && region.size() < needed;
}

std::string describe_short_header(const RegionReader& region) {
    return "the file ends within its header, after " + std::to_string(region.size()) +
           " of 8192 bytes, so any chunks that it had are gone";
}

}  // namespace

ExternalFiles::ExternalFiles(const std::vector<InputFile>& files) {
    for (const InputFile& file : files) {
        if (!is_region_file(file)) continue;
        const auto [folder, is_new] = by_folder_.try_emplace(folder_of(file.path));
        if (!is_new) continue;
        for (const std::string& name : names_in_folder(folder->first)) {
            if (const auto chunk = chunk_of_external_name(name)) folder->second.push_back(*chunk);
        }
    }
}

std::span<const ChunkPosition> ExternalFiles::beside(const std::string& region) const {
    const auto folder = by_folder_.find(folder_of(region));
    if (folder == by_folder_.end()) return {};
    return folder->second;
}

RegionSurvey::RegionSurvey(const std::string& path, const Limits& limits, std::optional<File> copy)
    : probe(limits),
      game(path),
      limits_(limits),
      position_(RegionPosition::from_name(path).value_or(RegionPosition{})) {
    try {
        region_ =
            copy ? &opened_.emplace(std::move(*copy), limits) : &opened_.emplace(path, limits);
    } catch (const Exception& exception) {
        if (!is_damage(exception.error())) throw;
        about_file_.push_back(finding_of(exception.problem()));
        return;
    }
    list_entries();
}

RegionSurvey::RegionSurvey(const RegionReader& region, const Limits& limits)
    : probe(limits),
      game(region.path()),
      limits_(limits),
      region_(&region),
      position_(region.position().value_or(RegionPosition{})) {
    list_entries();
}

void RegionSurvey::list_entries() {
    is_used_.resize(sectors_for(region_->size()));
    listed.reserve(region_->entries().size());
    for (const RegionEntry& entry : region_->entries()) {
        listed.push_back({entry});
        block_has_entry_[RegionPosition::slot_of(entry.position) / slots_in_block] = true;
    }
}

RegionSurvey::RegionSurvey(const std::string& path, WorldPart part, const ExternalFiles& externals,
                           const InputOptions& options, std::optional<File> copy)
    : RegionSurvey(path, options.limits, std::move(copy)) {
    if (region_ == nullptr) return;
    judge_.emplace(path, part, options.limits);
    survey(externals.beside(path), options);
}

std::optional<Problem> RegionSurvey::find_header_damage(const RegionReader& region,
                                                        const InputOptions& options) {
    const auto damage = [&](std::string message) {
        return Problem{
            .error = {Errc::bad_region},
            .message = std::move(message),
            .hint = "`nbtflow repair` brings back what is left, and with --from what a backup has",
            .file = region.path()};
    };
    if (is_cut_in_header(region)) return damage(describe_short_header(region));
    if (!region.entries().empty() || region.size() <= RegionReader::header_bytes) return {};

    // Asking for these few is cheaper than listing a large folder for each empty region.
    std::vector<ChunkPosition> externals;
    for (std::uint32_t slot = 0; slot < RegionPosition::slots; ++slot) {
        const ChunkPosition chunk = region.position().value_or(RegionPosition{}).chunk(slot);
        if (region.saved_at(slot) != 0 && stamp_of(external_chunk_path(region.path(), chunk)))
            externals.push_back(chunk);
    }
    RegionSurvey survey{region, options.limits};
    survey.survey(externals, options);
    if (!has_error(survey.all_findings())) return {};
    return damage(
        survey.loose.empty()
            ? std::string{wiped_region}
            : "its header lists no chunks, but their data is still there, and was not read");
}

void RegionSurvey::survey(std::span<const ChunkPosition> externals, const InputOptions& options) {
    if (is_cut_in_header(*region_)) {
        note(Severity::error, "short_header", describe_short_header(*region_));
    } else if (region_->size() % sector_bytes != 0) {
        note(Severity::warning, "unpadded", "the file ends within a sector");
    }
    read_listed(options);
    find_loose(options);
    find_position();
    find_orphans(externals);
    judge_listed();
    judge_absent();
    if (is_wiped() && loose.empty()) note(Severity::error, "bad_region", std::string{wiped_region});
}

std::vector<RegionSurvey::Loose> RegionSurvey::find_lost(const std::string& path,
                                                         const InputOptions& options) {
    RegionSurvey survey{path, options.limits};
    for (Listed& chunk : survey.listed) {
        if (chunk.entry.fault != ChunkFault::none || chunk.entry.shares_sectors) {
            survey.read_listed(chunk);
        } else {
            survey.mark_used(chunk.entry.sector, chunk.entry.sectors);
        }
    }
    survey.find_loose(options);
    if (survey.loose.empty()) return {};
    survey.find_position();
    std::map<std::uint32_t, Loose> best;
    for (const Loose& chunk : survey.loose) {
        const ChunkPosition position = chunk.identity.position.value_or(ChunkPosition{});
        const auto leads_to_it = [&](const Listed& one) {
            return one.entry.sector == chunk.sector;
        };
        const bool is_stranger = survey.misnamed_for_ == RegionPosition::of(position);
        if (!(is_stranger && survey.listed.empty()) && !survey.may_be_lost(chunk)) continue;
        if (std::ranges::any_of(survey.listed, leads_to_it) || survey.is_at_home(position))
            continue;
        Loose& kept = best.try_emplace(RegionPosition::slot_of(position), chunk).first->second;
        if (chunk.identity.last_update >= kept.identity.last_update) kept = chunk;
    }
    std::vector<Loose> lost;
    lost.reserve(best.size());
    for (auto& item : best) lost.push_back(std::move(item.second));
    return lost;
}

bool RegionSurvey::is_at_home(ChunkPosition position) {
    const auto chunk =
        std::ranges::find(listed, position, [&](const Listed& one) { return home_of(one.entry); });
    if (chunk == listed.end()) return false;
    if (!chunk->identity) read_listed(*chunk);
    return chunk->unjudged ||
           (chunk->identity && chunk->identity->position.value_or(position) == position);
}

bool RegionSurvey::is_wiped() const noexcept {
    if (region_ == nullptr || !listed.empty() || region_->size() <= RegionReader::header_bytes)
        return false;
    // The game leaves a timestamp for each chunk that it deletes.
    for (std::uint32_t slot = 0; slot < RegionPosition::slots; ++slot) {
        if (region_->saved_at(slot) != 0) return false;
    }
    return true;
}

/// Deleting stamps a slot and a rewrite drops its data, so the latest stamp then has none.
bool RegionSurvey::has_lost_header() const {
    if (region_ == nullptr || !listed.empty()) return false;
    std::bitset<RegionPosition::slots> has_data;
    for (const Loose& chunk : loose)
        has_data[RegionPosition::slot_of(chunk.identity.position.value_or(ChunkPosition{}))] = true;
    std::int64_t latest_with_data = 0;
    std::int64_t latest_without = 0;
    for (std::uint32_t slot = 0; slot < RegionPosition::slots; ++slot) {
        std::int64_t& latest = has_data[slot] ? latest_with_data : latest_without;
        latest = std::max<std::int64_t>(latest, region_->saved_at(slot));
    }
    return latest_with_data >= latest_without;
}

void RegionSurvey::read_listed(const InputOptions& options) {
    Bytes room(static_cast<std::size_t>(std::min(batch_bytes, region_->size())));
    BytesView batch;
    std::uint64_t batch_start = 0;
    for (Listed& chunk : listed) {
        check_cancel(options);
        const std::uint64_t start = std::uint64_t{chunk.entry.sector} * sector_bytes;
        if (start < batch_start || start >= batch_start + batch.size()) {
            batch_start = start;
            try {
                batch = RegionAccess::read_at(*region_, start, room);
            } catch (const Exception&) {
                batch = {};  // A bad spot on the disk: the chunk is tried alone.
            }
        }
        read_listed(chunk, batch.subspan(static_cast<std::size_t>(start - batch_start)));
    }
}

void RegionSurvey::read_listed(Listed& chunk, BytesView sectors) {
    try {
        const StoredChunk stored =
            RegionAccess::read_stored(*region_, chunk.entry, buffer_, sectors);
        chunk.is_external = stored.external;
        chunk.compression = stored.compression().value_or(chunk.compression);
        if (stored.fault == ChunkFault::custom_compression)
            chunk.unjudged = region_->describe(stored);
        const std::optional<InspectedChunk> whole = probe.inspect(*region_, stored, chunk.findings);
        if (!whole) return;
        chunk.identity = whole->identity;
        inflated_bytes += whole->document.size();
        mark_used(chunk.entry.sector,
                  stored.external ? 1 : sectors_for(chunk_header_bytes + stored.data.size()));
        if (judge_) judge_->judge_chunk(whole->document, whole->identity, chunk.findings);
    } catch (const Exception& exception) {
        chunk.unjudged = exception.problem();
    }
}

void RegionSurvey::mark_used(std::uint32_t first, std::uint64_t sectors) {
    const std::uint64_t end = std::min<std::uint64_t>(first + sectors, is_used_.size());
    for (std::uint64_t sector = first; sector < end; ++sector) is_used_[sector] = true;
}

void RegionSurvey::find_loose(const InputOptions& options) {
    auto next_listed = listed.begin();
    for (std::uint32_t sector = 2; sector < is_used_.size(); ++sector) {
        if (is_used_[sector]) continue;
        check_cancel(options);
        while (next_listed != listed.end() && next_listed->entry.sector < sector) ++next_listed;
        const bool is_listed = next_listed != listed.end() && next_listed->entry.sector == sector;
        const std::optional<FoundChunk> found = read_at_sector(sector, is_listed);
        if (!found || !found->identity.position || (found->has_bad_checksum && !is_listed))
            continue;
        loose.push_back({found->identity, {}, sector, found->has_bad_checksum});
        if (!found->has_bad_checksum)
            sector += static_cast<std::uint32_t>(
                sectors_for(chunk_header_bytes + found->stored_bytes) - 1);
    }
}

/// Where an entry leads, the chunk's own length and codec may be what is damaged.
std::optional<FoundChunk> RegionSurvey::read_at_sector(std::uint32_t sector, bool is_listed) {
    const std::uint64_t offset = std::uint64_t{sector} * sector_bytes;
    std::array<std::byte, chunk_header_bytes + 16> start{};
    static_cast<void>(RegionAccess::read_at(*region_, offset, start));
    const BytesView data = BytesView{start}.subspan(chunk_header_bytes);
    if (compression_of(data) == Compression::none &&
        data[0] != static_cast<std::byte>(Tag::compound))
        return std::nullopt;

    std::uint64_t size = most_sectors * sector_bytes;
    if (!is_listed) {
        const auto length = big_endian_at<std::int32_t>(start, 0);
        const auto id = static_cast<std::size_t>(start[chunk_header_bytes - 1]);
        if (length < 2 || id == 0 || id > compression_by_id.size()) return std::nullopt;
        size = std::min<std::uint64_t>(size, static_cast<std::uint64_t>(length) - 1);
    }
    buffer_.resize(std::max<std::uint64_t>(buffer_.size(), size));
    return probe.recognise(RegionAccess::read_at(*region_, offset + chunk_header_bytes,
                                                 std::span{buffer_}.first(size)));
}

std::optional<FoundChunk> RegionSurvey::read(const Loose& chunk) {
    if (chunk.external_file.empty()) return read_at_sector(chunk.sector, true);
    const File file = File::open(chunk.external_file);
    buffer_.resize(std::min(file.stamp().value_or(FileStamp{}).size, limits_.max_inflated_bytes));
    return probe.recognise(BytesView{buffer_}.first(file.read_at(0, buffer_)));
}

bool RegionSurvey::has_content_error(const Loose& chunk) {
    const std::optional<FoundChunk> found = read(chunk);
    Findings findings;
    if (found && judge_) judge_->judge_chunk(found->document, found->identity, findings);
    return find_content_error(findings) != nullptr;
}

void RegionSurvey::find_position() {
    std::map<std::pair<std::int32_t, std::int32_t>, std::size_t> votes;
    std::size_t voters = 0;
    const auto vote = [&](const ChunkIdentity& identity) {
        if (!identity.position) return;
        const RegionPosition home = RegionPosition::of(*identity.position);
        ++votes[{home.x, home.z}];
        ++voters;
    };
    for (const Listed& chunk : listed) vote(chunk.identity.value_or(ChunkIdentity{}));
    if (voters == 0) {
        for (const Loose& chunk : loose) vote(chunk.identity);
    }
    const auto most =
        std::max_element(votes.begin(), votes.end(),
                         [](const auto& a, const auto& b) { return a.second < b.second; });
    if (most == votes.end()) return;
    const RegionPosition favourite{most->first.first, most->first.second};
    if (!region_->position()) {
        position_ = favourite;
    } else if (favourite != position_ && 2 * most->second > voters && listed.size() != 1) {
        // One chunk alone is no evidence against the file's name.
        misnamed_for_ = favourite;
    }
}

void RegionSurvey::find_orphans(std::span<const ChunkPosition> externals) {
    for (const ChunkPosition position : externals) {
        if (RegionPosition::of(position) != region_->position()) continue;
        const auto user = std::find_if(listed.begin(), listed.end(), [&](const Listed& chunk) {
            return chunk.is_external && chunk.entry.position == position;
        });
        if (user != listed.end() && (user->identity || user->unjudged)) continue;
        Loose chunk{{}, external_chunk_path(region_->path(), position), 0, false};
        if (user == listed.end()) {
            note(Severity::warning, "orphaned_external",
                 "no entry uses the file " + external_chunk_path("", position), position);
        }
        const std::optional<FoundChunk> found = read(chunk);
        if (!found || !found->identity.position) continue;
        chunk.identity = found->identity;
        chunk.has_bad_checksum = found->has_bad_checksum;
        loose.push_back(std::move(chunk));
    }
}

void RegionSurvey::judge_listed() {
    for (Listed& chunk : listed) {
        const RegionEntry& entry = chunk.entry;
        const auto add = [&](Severity severity, std::string_view code, std::string message) {
            chunk.findings.push_back(make_finding(severity, code, std::move(message)));
        };
        if (entry.shares_sectors) {
            add(Severity::error, "shared_sectors",
                "another chunk claims one of its sectors, and the game will overwrite one of them");
        }
        if (chunk.identity && chunk.identity->position &&
            *chunk.identity->position != home_of(entry)) {
            add(Severity::error, "misplaced",
                "it says that it is chunk " + spelled(*chunk.identity->position) +
                    ", in the slot of " + spelled(home_of(entry)));
        }
        judge_storage(chunk);
        if (entry.saved_at == 0) add(Severity::warning, "no_timestamp", "it has no timestamp");
        for (Finding& finding : chunk.findings) finding.problem.chunk = entry.position;
    }
}

void RegionSurvey::judge_storage(Listed& chunk) {
    if (!chunk.identity) return;
    const DataVersion version = chunk.identity->data_version;
    for (const StorageFeature* feature :
         {feature_of(chunk.compression), chunk.is_external ? &external_chunks : nullptr}) {
        if (feature == nullptr || game.reads(*feature, version)) continue;
        chunk.findings.push_back(
            make_finding(game.is_in_world() ? Severity::error : Severity::warning,
                         "too_new_storage", game.objection(*feature, version)));
        return;
    }
}

void RegionSurvey::judge_absent() {
    const RegionPosition shown = region_->position().value_or(RegionPosition{});
    const std::string lacks_one = "the header lacks it, but its data is still there";
    std::bitset<RegionPosition::slots> is_told;
    for (const Listed& chunk : listed)
        is_told[RegionPosition::slot_of(chunk.entry.position)] = true;
    const bool is_header_lost = has_lost_header();
    std::vector<ChunkPosition> deleted_or_lost;
    for (const Loose& chunk : loose) {
        const std::uint32_t slot =
            RegionPosition::slot_of(chunk.identity.position.value_or(ChunkPosition{}));
        if (is_told[slot] || !may_be_lost(chunk)) continue;
        is_told[slot] = true;
        if (is_header_lost && is_lost(chunk)) {
            note(Severity::error, "unlisted", lacks_one, shown.chunk(slot));
        } else {
            deleted_or_lost.push_back(shown.chunk(slot));
        }
    }
    if (deleted_or_lost.size() == 1) {
        note(Severity::warning, "unlisted", lacks_one, deleted_or_lost.front());
    } else if (!deleted_or_lost.empty()) {
        note(Severity::warning, "unlisted",
             "the header lacks " + std::to_string(deleted_or_lost.size()) + " chunks, such as " +
                 spelled(deleted_or_lost.front()) + ", but their data is still there");
    }
    // Deleting leaves a timestamp too, so one is worth telling only in a file with damage.
    if (std::none_of(listed.begin(), listed.end(),
                     [](const Listed& chunk) { return has_error(chunk.findings); }))
        return;
    for (std::uint32_t slot = 0; slot < RegionPosition::slots; ++slot) {
        if (is_told[slot] || region_->saved_at(slot) == 0) continue;
        note(Severity::warning, "no_data", "it has a timestamp and no data: it was deleted or lost",
             shown.chunk(slot));
    }
}

bool RegionSurvey::is_lost(const Loose& chunk) const {
    const ChunkPosition position = chunk.identity.position.value_or(ChunkPosition{});
    if (region_ == nullptr || RegionPosition::of(position) != position_) return false;
    const std::uint32_t slot = RegionPosition::slot_of(position);
    // Bringing back entities that the game deleted would duplicate them.
    return chunk.identity.is_terrain || region_->saved_at(slot) == 0 ||
           region_->find(RegionPosition{}.chunk(slot)) != nullptr;
}

bool RegionSurvey::may_be_lost(const Loose& chunk) const {
    if (is_lost(chunk)) return true;
    const ChunkPosition position = chunk.identity.position.value_or(ChunkPosition{});
    // The game leaves a file like this whenever the last entity of a region goes.
    const bool was_last = listed.empty() && loose.size() == 1;
    return !was_last && RegionPosition::of(position) == position_ &&
           is_in_blank_block(RegionPosition::slot_of(position));
}

ChunkPosition RegionSurvey::home_of(const RegionEntry& entry) const noexcept {
    return position_.chunk(RegionPosition::slot_of(entry.position));
}

void RegionSurvey::note(Severity severity, std::string_view code, std::string message,
                        std::optional<ChunkPosition> chunk) {
    Findings& findings = chunk ? about_absent_ : about_file_;
    findings.push_back(make_finding(severity, code, std::move(message)));
    findings.back().problem.chunk = chunk;
}

Findings RegionSurvey::all_findings() const {
    std::size_t count = about_file_.size() + about_absent_.size();
    for (const Listed& chunk : listed) count += chunk.findings.size();
    Findings all;
    all.reserve(count);
    all.insert(all.end(), about_file_.begin(), about_file_.end());
    for (const Listed& chunk : listed)
        all.insert(all.end(), chunk.findings.begin(), chunk.findings.end());
    all.insert(all.end(), about_absent_.begin(), about_absent_.end());
    return all;
}

}  // namespace nbtflow::detail
