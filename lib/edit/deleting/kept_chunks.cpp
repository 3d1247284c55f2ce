// Applies boxes to every dimension, and selections to one.
#include "edit/deleting/kept_chunks.hpp"

#include "world/folder_search.hpp"

#include <algorithm>

namespace nbtflow::detail {

std::shared_ptr<const ChunkSelection> selection_of_everything() {
    ChunkSelection chunks;
    chunks.invert();
    return std::make_shared<ChunkSelection>(std::move(chunks));
}

KeptChunks::KeptChunks(WriteSession& session, const PruneRule& rule, const InputOptions& options)
    : session_(session),
      rule_(rule),
      of_selections_{.dimension = options.dimension, .selection = selection_of_everything()},
      resets_dimension_(rule.all && !options.box && !options.selection && !options.since) {
    for (const ChunkSelection& kept : rule.keep) {
        if (!kept.empty()) continue;
        session.doubt({.message = "the selection to keep is empty, so it protects nothing",
                       .hint = "make it again, or leave it out",
                       .file = kept.file()});
    }
    // Of a dimension that is reset, check_any_kept() doubts the only box.
    if (session.files().empty() ||
        (resets_dimension_ && rule.keep_boxes.size() == 1 && rule.keep.empty()))
        return;
    for (const BlockBox& box : rule.keep_boxes) {
        const InputOptions kept{.box = box};
        const auto is_touched = [&](const InputFile& file) {
            const std::optional<RegionPosition> region = RegionPosition::from_name(file.path);
            return !region || touches(kept, *region);
        };
        if (std::ranges::any_of(session.files(), is_touched)) continue;
        std::string corners = std::to_string(box.x1);
        for (const auto number : {box.z1, box.x2, box.z2})
            corners.append(",").append(std::to_string(number));
        session.tally().report(
            {.severity = Severity::warning,
             .message = "no chunk lies in the box " + corners + ", so it protects nothing",
             .hint = "`nbtflow info` shows how far each dimension reaches"});
    }
}

void KeptChunks::spare(ChunkMask& doomed, RegionPosition region, const std::string& dimension) {
    if (doomed.is_empty()) return;
    has_met_doomed_ = true;
    const auto spare_if = [&](const auto& is_kept) {
        for (std::uint32_t slot = 0; slot < RegionPosition::slots; ++slot) {
            const ChunkPosition chunk = region.chunk(slot);
            if (!doomed.contains(chunk) || !is_kept(chunk)) continue;
            doomed.remove(chunk);
            has_spared_ = true;
        }
    };
    for (const BlockBox& box : rule_.keep_boxes) {
        const InputOptions kept{.box = box};
        if (touches(kept, region))
            spare_if([&](ChunkPosition chunk) { return admits(kept, chunk, 0); });
    }
    if (!wants_dimension(of_selections_, dimension)) {
        if (!doomed.is_empty()) unprotected_ = dimension;
        return;
    }
    for (const ChunkSelection& kept : rule_.keep) {
        if (kept.touches(region))
            spare_if([&](ChunkPosition chunk) { return kept.contains(chunk); });
    }
}

void KeptChunks::check_unprotected() {
    if (rule_.keep.empty() || unprotected_.empty()) return;
    const Problem problem{
        .severity = Severity::warning,
        .message = "a selection keeps chunks of the overworld only, so it protects nothing in " +
                   unprotected_,
        .hint = "prune one dimension at a time, with --dimension"};
    rule_.all ? session_.doubt(problem) : session_.tally().report(problem);
}

void KeptChunks::check_any_kept() {
    const bool keeps_any = !rule_.keep.empty() || !rule_.keep_boxes.empty();
    if (!resets_dimension_ || !keeps_any || !has_met_doomed_ || has_spared_) return;
    session_.doubt(
        {.message = "no chunk lies in what is to be kept, so --all would delete them all",
         .hint = "a box is in blocks of the dimension that is pruned; `nbtflow list "
                 "chunks` with it shows what it holds"});
}

}  // namespace nbtflow::detail
