// Runs the game's tables over the documents of a scan.
#include "tables/bedrock_notes.hpp"
#include "tables/game_run.hpp"
#include "tables/table_source.hpp"
#include "tables/value_notes.hpp"
#include "world/document_context.hpp"

#include <nbtflow/jobs/game_tables.hpp>

#include <algorithm>
#include <utility>

namespace nbtflow {
namespace detail {
namespace {

const std::vector<GameTable>& game_tables() {
    static const std::vector<GameTable> tables{
        chunks_table(),   blocks_table(), biomes_table(), block_entities_table(),
        entities_table(), items_table(),  text_table(),   players_table()};
    return tables;
}

/// What the workers of one run of `list` have met.
struct ListRun {
    GameRun game;
    QueryRemarks remarks{};
    MetIds ids{};
    std::int64_t newest_version = 0;
    bool has_met_bedrock = false;
};

class ListVisitor final : public RowVisitor {
public:
    ListVisitor(const TableRun& run, const GameTable& table, ListRun& list)
        : RowVisitor(run),
          ids_(sink(), run.plan),
          reader_(table.make_reader(ids_.front())),
          is_quick_(run.options.quick && !run.options.strict),
          list_(list),
          documents_(list.game) {}

    [[nodiscard]] DocumentAccess access() const override {
        return reader_->takes_prefix() ? DocumentAccess::prefix : DocumentAccess::whole;
    }
    [[nodiscard]] std::size_t batch_size() const override {
        return reader_->is_bulky() ? 1 : RowVisitor::batch_size();
    }
    std::function<Flow()> take_output() override {
        QueryRemarks met = sink().take_remarks();
        reader_->flush();
        return [&list = list_, remarks = std::move(met), version = documents_.newest_version(),
                ids = ids_.take_met(), has_met_bedrock = std::exchange(has_met_bedrock_, false),
                rows = RowVisitor::take_output()] {
            list.remarks.add(remarks);
            list.ids.add(ids);
            list.newest_version = std::max(list.newest_version, version);
            list.has_met_bedrock = list.has_met_bedrock || has_met_bedrock;
            return rows();
        };
    }

private:
    void add_rows(const Document& document) override {
        std::uint64_t furthest_read = 0;
        GameDocument game = documents_.of(document);
        has_met_bedrock_ = has_met_bedrock_ || game.is_bedrock();
        game.is_quick = is_quick_;
        game.furthest_read = &furthest_read;
        reader_->read(game);
        DocumentContext::count_as_read(document, furthest_read);
    }

    IdWatch ids_;
    std::unique_ptr<GameReader> reader_;
    bool is_quick_;
    bool has_met_bedrock_ = false;
    ListRun& list_;
    GameDocuments documents_;
};

class ListSource final : public TableSource {
public:
    explicit ListSource(const GameTable& table) noexcept : table_(table) {}

    [[nodiscard]] TableShape shape(const RowQuery& /*query*/) const override {
        return table_.shape;
    }

    [[nodiscard]] ScanStats produce(const TableRun& run) const override {
        const InputOptions options = with_parts_of(table_, run.options);
        ListRun list{.game{table_, run.plan, run.inputs, options}};
        InputOptions scanned = options;
        // Otherwise the search of a folder in `data` would leave out its schematics.
        if (run.options.parts.empty() && list.game.data_schematics.has_named_data() &&
            std::ranges::count(scanned.parts, WorldPart::data) == 0 && table_.name != "chunks") {
            scanned.parts.push_back(WorldPart::data);
        }
        ScanStats stats = visit_in_order(
            run, scanned, [&] { return std::make_unique<ListVisitor>(run, table_, list); });
        stats.warnings += list.game.rosters.report();
        list.remarks.report(run.plan, options.on_problem);
        note_impossible_values(run.plan, options.on_problem);
        // Another share may have the id.
        if (options.shard.count == 1)
            list.ids.report(run.plan, list.has_met_bedrock, options.on_problem);
        if (list.has_met_bedrock) note_bedrock_columns(table_.name, run.plan, options.on_problem);
        note_newer_version(list.newest_version, options.on_problem);
        return stats;
    }

private:
    const GameTable& table_;
};

}  // namespace

const GameTable& game_table(std::string_view name) {
    std::string names;
    for (const GameTable& table : game_tables()) {
        if (table.name == name) return table;
        (names += names.empty() ? "the tables are " : ", ") += table.name;
    }
    throw Exception{Errc::usage, "there is no table " + std::string{name}, names};
}

}  // namespace detail

Table list_table(std::string_view name) {
    return Table{std::make_shared<detail::ListSource>(detail::game_table(name))};
}

std::vector<std::string_view> list_table_names() {
    std::vector<std::string_view> names;
    for (const detail::GameTable& table : detail::game_tables()) names.push_back(table.name);
    return names;
}

}  // namespace nbtflow
