// Judges each chunk as a row of `list chunks`.
#include "edit/deleting/prune_choice.hpp"

#include "game/tables.hpp"
#include "game/terrain.hpp"
#include "rows/row_filter.hpp"
#include "tables/table_source.hpp"

#include <algorithm>
#include <utility>

namespace nbtflow::detail {
namespace {

using TakeChosen = std::function<void(std::string_view, const ChosenChunk&)>;

class ChoosingVisitor final : public DocumentVisitor {
public:
    ChoosingVisitor(const RowPlan& plan, DoubtfulChunks doubtful, Evidence& evidence,
                    const TakeChosen& take)
        : filter_(plan), doubtful_(doubtful), evidence_(evidence), take_(take) {}

    void visit(const Document& document) override {
        const GameDocument game{
            .bytes = document.bytes,
            .options = {.limits = document.limits},
            .origin = origin_of(document),
            .folder = document.part == WorldPart::region ? Folder::region : Folder::none,
            .saved_at = document.saved_at,
            .stored_bytes = document.stored_bytes};
        if (!document.chunk || !terrain_.read(game, Terrain::Layer::none)) return;
        const ChunkPosition position = *document.chunk;
        const ChunkFacts& facts = terrain_.facts;
        const auto cells = chunk_cells(game, facts);

        filter_.set_origin(game.origin);
        const bool is_chosen =
            filter_.passes(cells, document.reader()) && !is_spared(document, position);
        const std::span<const CellView> origin = filter_.slots().first(RowPlan::origin_slots);
        slots_.assign(origin.begin(), origin.end());
        slots_.insert(slots_.end(), cells.begin(), cells.end());
        evidence_.look_at(
            {slots_, root_of_chunk(document.bytes), is_chosen, true, facts.data_version}, filter_);
        if (!is_chosen) return;
        const auto ticks =
            static_cast<std::uint64_t>(std::max<std::int64_t>(facts.inhabited_time.value_or(0), 0));
        chosen_.emplace_back(document.file,
                             ChosenChunk{position, facts.status == TextView{finished_status},
                                         facts.has_block_entities, ticks});
    }

    std::function<Flow()> take_output() override {
        return [&take = take_, chosen = std::exchange(chosen_, {})] {
            for (const auto& [file, chunk] : chosen) take(file, chunk);
            return Flow::proceed;
        };
    }

private:
    /// Of a chunk that has been read to its end. Capturing the root would read it again.
    static RawView root_of_chunk(BytesView bytes) {
        Reader reader{bytes};
        (void)reader.next();
        return {.tag = Tag::compound, .bytes = bytes.subspan(reader.consumed())};
    }

    /// The slot's own chunk may lie elsewhere in the file, and a repair would bring it back.
    [[nodiscard]] bool is_spared(const Document& document, ChunkPosition slot) const {
        const std::int64_t x = terrain_.facts.x.value_or(slot.x);
        const std::int64_t z = terrain_.facts.z.value_or(slot.z);
        if (doubtful_ == DoubtfulChunks::judged || (x == slot.x && z == slot.z)) return false;
        document.report(
            {.severity = Severity::warning,
             .error = {Errc::bad_region},
             .message = "kept, as it says that it is chunk (" + std::to_string(x) + ", " +
                        std::to_string(z) + ")",
             .hint = "`repair` may move or replace it; --unchecked judges it as it is"});
        return true;
    }

    RowFilter filter_;
    DoubtfulChunks doubtful_;
    Evidence& evidence_;
    const TakeChosen& take_;
    Terrain terrain_;
    std::vector<CellView> slots_;
    std::vector<std::pair<std::string_view, ChosenChunk>> chosen_;
};

}  // namespace

void choose_chunks(const std::vector<InputFile>& regions, const RowPlan& plan,
                   DoubtfulChunks doubtful, DeletionGuard& guard, Tally& tally,
                   const TakeChosen& take) {
    if (regions.empty()) return;
    visit_files(
        regions,
        [&] {
            return std::make_unique<ChoosingVisitor>(plan, doubtful, guard.make_evidence(), take);
        },
        tally);
}

}  // namespace nbtflow::detail
