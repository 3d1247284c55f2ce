// Runs a table of `list` over the paired documents of two inputs.
#include "io/os/cpu_count.hpp"
#include "tables/changes/cell_changes.hpp"
#include "tables/changes/object_changes.hpp"
#include "tables/game_run.hpp"
#include "tables/table_source.hpp"

#include <nbtflow/jobs/game_tables.hpp>

namespace nbtflow {
namespace detail {
namespace {

constexpr std::size_t most_pending_changes = std::size_t{1} << 20;

/// What the workers of one run share. Only their outputs change it.
struct ChangesRun {
    const GameTable& table;
    std::array<GameRun*, 2> sides;
    std::uint64_t most_traveller_bytes = allowed_memory() / 4;
    HeldRows travellers{};
    std::uint64_t traveller_bytes = 0;
    QueryRemarks remarks{};
    std::int64_t newest_version = 0;
    bool wants_more = true;

    void hold(HeldRows& more) {
        for (const Side side : {older, newer}) {
            for (HeldRow& row : more[side]) {
                traveller_bytes += row.bytes();
                travellers[side].push_back(std::move(row));
            }
        }
        if (traveller_bytes <= most_traveller_bytes) return;
        throw Exception{Errc::too_large,
                        "the entities that came, went or moved need over a quarter of the memory",
                        "compare a part at a time, with --dimension or --box"};
    }
};

class ChangesVisitor final : public PairVisitor {
public:
    ChangesVisitor(ChangesRun& run, std::unique_ptr<RowSink> rows)
        : run_(run),
          rows_(std::move(rows)),
          sink_(run.table, *rows_),
          documents_{GameDocuments{*run.sides[older]}, GameDocuments{*run.sides[newer]}} {
        if (run.table.name == "blocks") {
            cells_.emplace(Terrain::Layer::blocks, sink_);
        } else if (run.table.name == "biomes") {
            cells_.emplace(Terrain::Layer::biomes, sink_);
        } else {
            objects_.emplace(run.table, sink_);
        }
        rows_->release_through([this] { shown_->flush(); });
    }

    void visit(DocumentPair& pair) override {
        std::array<const Document*, 2> sides{};
        for (const Side side : {older, newer}) {
            if (pair.has(side)) shown_ = sides[side] = &pair.read(side);
        }
        // Whether the player in level.dat has rows depends on other files.
        if (pair.has(older) && pair.has(newer) && shown_->part != WorldPart::data &&
            to_chars(sides[older]->bytes) == to_chars(sides[newer]->bytes)) {
            return;
        }
        RowOrigin origin = origin_of(*shown_);
        if (!pair.name.empty()) origin.file = pair.name;
        for (const Side side : {older, newer}) read(side, sides[side], origin.file);
        if (objects_) objects_->compare();
        if (cells_) {
            rows_->begin(origin);
            rows_->vouch();
            cells_->compare();
            rows_->commit();
        }
        if (rows_->pending_bytes() > most_pending_changes) shown_->flush();
    }

    std::function<Flow()> take_output() override {
        const std::int64_t version =
            std::max(documents_[older].newest_version(), documents_[newer].newest_version());
        return [&run = run_, version, remarks = rows_->take_remarks(), rows = rows_->take_output(),
                travellers = std::make_shared<HeldRows>(objects_ ? objects_->take_travellers()
                                                                 : HeldRows{})] {
            run.remarks.add(remarks);
            run.newest_version = std::max(run.newest_version, version);
            run.hold(*travellers);
            const Flow flow = rows();
            run.wants_more = flow != Flow::stop;
            return flow;
        };
    }

private:
    void read(Side side, const Document* document, std::string_view file) {
        const auto take = [&](const GameDocument* game) {
            if (cells_) cells_->read(side, game);
            if (objects_) objects_->read(side, game, file);
        };
        if (document == nullptr) return take(nullptr);
        try {
            const GameDocument game = documents_[side].of(*document);
            take(&game);
        } catch (const Exception& failure) {
            throw_in(*document, failure);
        }
    }

    ChangesRun& run_;
    std::unique_ptr<RowSink> rows_;
    ChangeSink sink_;
    std::array<GameDocuments, 2> documents_;
    std::optional<CellChanges> cells_;
    std::optional<ObjectChanges> objects_;
    const Document* shown_ = nullptr;
};

/// Once every document has been read, an entity without a counterpart has none anywhere.
void add_travellers(ChangesRun& changes, RowSink& rows, Tally& tally) {
    ChangeSink sink{changes.table, rows};
    const bool has_gaps = tally.stats.errors > 0;
    bool has_doubts = false;
    Flow flow = Flow::proceed;
    std::size_t added = 0;
    add_changes(
        changes.travellers, changes.table.shape.columns.size(), sink,
        [&](Side /*side*/, const HeldRow& /*row*/) {
            has_doubts = has_gaps;
            return true;
        },
        [&] {
            constexpr std::size_t rows_in_output = 1024;
            if (++added % rows_in_output != 0) return flow;
            check_cancel(tally.options());
            return flow = rows.take_output()();
        });
    if (flow != Flow::stop) (void)rows.take_output()();
    changes.remarks.add(rows.take_remarks());
    if (!has_doubts) return;
    tally.report({.severity = Severity::note,
                  .message = "an entity that moved into or out of what could not be read is "
                             "listed as removed or added"});
}

class ChangesSource final : public TableSource {
public:
    explicit ChangesSource(const GameTable& table) noexcept : table_(table) {}

    [[nodiscard]] TableShape shape(const RowQuery& /*query*/) const override {
        return shape_of_changes(table_);
    }

    [[nodiscard]] ScanStats produce(const TableRun& run) const override {
        const std::vector<std::string>& names = InputsAccess::names(run.inputs);
        if (names.size() != 2) {
            throw Exception{Errc::usage, "a table of changes needs the names of two inputs",
                            "give the older one, and then the newer"};
        }
        if (run.options.shard.count > 1)
            throw Exception{Errc::usage, "a table of changes cannot be divided into shards"};
        const InputOptions options = with_parts_of(table_, run.options);
        const std::array inputs{Inputs{names[older]}, Inputs{names[newer]}};
        GameRun before{table_, run.plan, inputs[older], options};
        GameRun after{table_, run.plan, inputs[newer], options};
        before.needs_forge_ids = after.needs_forge_ids = true;
        ChangesRun changes{table_, {&before, &after}};

        Tally tally{options};
        const auto make_visitor = [&] {
            return std::make_unique<ChangesVisitor>(changes, run.make_sink());
        };
        visit_pairs(names[older], names[newer],
                    {.reads_unpaired_files = true,
                     .follows_moved_files = true,
                     .make_visitor = make_visitor},
                    tally);
        if (changes.wants_more && !tally.has_ended())
            add_travellers(changes, *run.make_sink(), tally);
        tally.stats.warnings += before.rosters.report() + after.rosters.report();
        changes.remarks.report(run.plan, options.on_problem);
        note_newer_version(changes.newest_version, options.on_problem);
        return tally.stats;
    }

private:
    const GameTable& table_;
};

}  // namespace
}  // namespace detail

Table diff_table(std::string_view name) {
    return Table{std::make_shared<detail::ChangesSource>(detail::game_table(name))};
}

}  // namespace nbtflow
