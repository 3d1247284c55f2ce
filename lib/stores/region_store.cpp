// An `.mca` or `.mcr` region, with the `.mcc` files beside it.
#include "damage/survey.hpp"
#include "region/internals.hpp"
#include "region/layout.hpp"
#include "region/sniff.hpp"
#include "repair/repair_file.hpp"
#include "stores/stores.hpp"
#include "world/folder_walk.hpp"
#include "write/region_patch.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

std::uint64_t start_of(const RegionEntry& entry) {
    return std::uint64_t{entry.sector} * sector_bytes;
}

std::uint64_t end_of(const RegionEntry& entry) {
    return start_of(entry) + entry.sectors * sector_bytes;
}

/// Other data in place of a header would give a message for each of its slots.
bool is_all_noise(std::span<const RegionEntry> entries) {
    constexpr std::size_t few = 16;
    return entries.size() > few && std::ranges::none_of(entries, [](const RegionEntry& entry) {
               return entry.fault == ChunkFault::none;
           });
}

class RegionStore final : public Store {
public:
    RegionStore(File opened, const InputFile& file, const InputOptions& options)
        : region_(std::move(opened), options.limits) {
        const std::span<const RegionEntry> all = region_.entries();
        for (const RegionEntry& entry : all) {
            const bool is_in_range = start_of(entry) >= file.begin && start_of(entry) < file.end;
            if (is_in_range && is_chosen(entry.position, entry.saved_at, options))
                entries_.push_back(entry);
        }
        is_placed = region_.position().has_value();
        const bool is_first_share = file.begin == 0;
        if (all.empty() && !is_first_share) return;
        if (std::optional<Problem> damage = RegionSurvey::find_header_damage(region_, options)) {
            lost_chunks = entries_.size();
            entries_.clear();
            if (is_first_share) problems.push_back(std::move(*damage));
        } else if (is_all_noise(all) && entries_.size() > 1) {
            lost_chunks = entries_.size();
            entries_.clear();
            problems.push_back(
                {.error = {Errc::bad_region},
                 .message = "not a region file, or only the header of one: all " +
                            std::to_string(all.size()) +
                            " chunks lie inside the header or past the end of the file",
                 .file = file.path});
        } else {
            warns_of_position = !is_placed && !all.empty() && is_first_share;
        }
        for (const RegionEntry& entry : entries_) add_to_index({entry.position, entry.saved_at});
    }

    /// The neighbours that one read covers.
    [[nodiscard]] std::size_t batch_size(RecordRange rest) const override {
        const std::uint64_t end = start_of(entries_[rest.first]) + batch_bytes;
        std::size_t size = 1;
        while (size < rest.count && end_of(entries_[rest.first + size]) <= end) ++size;
        return size;
    }

    void read(RecordRange range, ReadBuffers& buffers, const Take& take) const override {
        const auto entries = std::span{entries_}.subspan(range.first, range.count);
        if (entries.empty()) return;
        const std::uint64_t start = start_of(entries.front());
        const auto size = static_cast<std::size_t>(end_of(entries.back()) - start);
        BytesView sectors;
        try {
            sectors = RegionAccess::read_at(region_, start, {buffers.batch.reserve(size), size});
        } catch (const Exception&) {
            sectors = {};  // A bad spot on the disk: each chunk is tried alone.
        }
        const bool has_changed = RegionAccess::has_changed(region_, entries);
        for (const RegionEntry& entry : entries) {
            StoredRecord stored{.sector = entry.sector, .sectors = entry.sectors};
            const auto at = static_cast<std::size_t>(
                std::min<std::uint64_t>(start_of(entry) - start, sectors.size()));
            try {
                if (has_changed && RegionAccess::has_changed(region_, {&entry, 1})) {
                    throw Exception{Errc::changed,
                                    "the chunk was rewritten or cut off while the file was open",
                                    "read a copy, or turn saving off meanwhile"};
                }
                describe(
                    RegionAccess::read_stored(region_, entry, buffers.record, sectors.subspan(at)),
                    stored);
            } catch (const Exception& exception) {
                stored.fault = exception.problem();
            }
            if (take({entry.position, entry.saved_at}, stored) == Flow::stop) return;
        }
    }

private:
    void describe(const StoredChunk& chunk, StoredRecord& stored) const {
        if (const std::optional<Compression> compression = chunk.compression()) {
            stored.compression = *compression;
            stored.codec = to_string(*compression);
        }
        if (chunk.length > 0) stored.is_external = chunk.external;
        if (chunk.fault != ChunkFault::none) {
            stored.fault = region_.describe(chunk);
            return;
        }
        stored.data = chunk.data;
        stored.stored_bytes = chunk.data.size();
        if (chunk.entry.shares_sectors) {
            stored.warnings.push_back(odd_region(
                "it shares sectors with another chunk, and saving either may ruin both"));
        }
        if (!chunk.external && chunk.data.size() >= chunk.entry.sectors * sector_bytes) {
            stored.warnings.push_back(
                odd_region("it is longer than its 255 sectors, which only some servers read"));
        }
        if (auto warning = stored_twice(chunk)) stored.warnings.push_back(std::move(*warning));
    }

    RegionReader region_;
    std::vector<RegionEntry> entries_;
};

}  // namespace

constinit const StoreType region_store{.kind = FileKind::region,
                                       .holds_chunks = true,
                                       .has_index = true,
                                       .claims_name =
                                           [](std::string_view path) {
                                               const std::string extension = lower_extension(path);
                                               return extension == ".mca" || extension == ".mcr";
                                           },
                                       .claims_content = starts_like_region,
                                       .open = open_as<RegionStore>,
                                       .survey = survey_region,
                                       .patch = make_region_patch,
                                       .repair = repair_region};

}  // namespace nbtflow::detail
