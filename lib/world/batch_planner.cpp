// Opens regions, chooses their chunks and groups them.
#include "batch_planner.hpp"
#include "tally.hpp"

#include "io/file.hpp"
#include "split_inputs.hpp"

namespace nbtflow::detail {
namespace {

std::uint64_t start_of(const RegionEntry& entry) {
    return std::uint64_t{entry.sector} * RegionReader::sector_bytes;
}

/// Other data in place of a header would give a message for each of its slots.
bool is_all_noise(std::span<const RegionEntry> entries) {
    constexpr std::size_t few = 16;
    return entries.size() > few &&
           std::all_of(entries.begin(), entries.end(),
                       [](const RegionEntry& entry) { return entry.fault != ChunkFault::none; });
}

}  // namespace

bool is_chosen(ChunkPosition chunk, std::int64_t saved_at, const InputOptions& options) noexcept {
    // Listing has dropped the regions in which the chunk is not meant.
    if (options.chunk && RegionPosition::of(chunk).resolve(*options.chunk) != chunk) return false;
    return admits(options, chunk, saved_at);
}

Problem position_unknown(const std::string& path) {
    return {.severity = Severity::warning,
            .error = {Errc::bad_region},
            .message = "the name gives no position, so chunk coordinates count from 0,0",
            .hint = "name the file r.X.Z.mca",
            .file = path};
}

ChosenChunks::ChosenChunks(File opened, const InputFile& file, const InputOptions& options)
    : region(std::move(opened), options.limits) {
    const std::span<const RegionEntry> all = region.entries();
    for (const RegionEntry& entry : all) {
        const bool is_in_range = start_of(entry) >= file.begin && start_of(entry) < file.end;
        if (is_in_range && is_chosen(entry.position, entry.saved_at, options))
            entries.push_back(entry);
    }
    if (is_all_noise(all) && entries.size() > 1) {
        lost = entries.size();
        entries.clear();
        problems.push_back({.error = {Errc::bad_region},
                            .message = "not a region file, or only the header of one: all " +
                                       std::to_string(all.size()) +
                                       " chunks lie inside the header or past the end of the file",
                            .file = file.path});
    } else if (!region.position() && !all.empty() && file.begin == 0) {
        problems.push_back(position_unknown(file.path));
    }
}

std::span<const RegionEntry> first_batch_of(std::span<const RegionEntry> entries,
                                            std::size_t most) noexcept {
    std::size_t size = std::min<std::size_t>(entries.size(), 1);
    for (; size < std::min(entries.size(), most); ++size) {
        const RegionEntry& entry = entries[size];
        const std::uint64_t end = start_of(entry) + entry.sectors * RegionReader::sector_bytes;
        if (end - start_of(entries[0]) > batch_bytes) break;
    }
    return entries.first(size);
}

std::optional<Batch> BatchPlanner::next() {
    if (rest_.entries.empty()) {
        if (files_.empty()) return std::nullopt;
        const InputFile& file = files_.front();
        files_ = files_.subspan(1);
        rest_ = {.file = &file, .file_bytes = bytes_covered(file)};
        if (file.kind != FileKind::region) return rest_;
        try {
            rest_.chunks = std::make_shared<ChosenChunks>(File::open(file.path), file, options_);
            rest_.entries = rest_.chunks->entries;
        } catch (const Exception& exception) {
            rest_.failure = exception.problem();
        }
        if (rest_.entries.empty()) return rest_;
    }
    Batch batch = rest_;
    batch.entries = first_batch_of(rest_.entries, batch_size_);
    batch.file_bytes = rest_.file_bytes * batch.entries.size() / rest_.entries.size();
    rest_.entries = rest_.entries.subspan(batch.entries.size());
    rest_.file_bytes -= batch.file_bytes;
    rest_.is_first = false;
    return batch;
}

}  // namespace nbtflow::detail
