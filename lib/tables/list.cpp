// Runs the game's tables and `grep` over the documents of a scan.
#include "game/grep_reader.hpp"
#include "game/tables.hpp"
#include "tables/rosters.hpp"
#include "tables/table_source.hpp"

#include <nbtflow/jobs/game_tables.hpp>
#include <nbtflow/region/position.hpp>

#include <algorithm>

namespace nbtflow {
namespace detail {
namespace {

constexpr std::array<std::pair<WorldPart, Folder>, 6> part_folders{{
    {WorldPart::none, Folder::none},
    {WorldPart::region, Folder::region},
    {WorldPart::entities, Folder::entities},
    {WorldPart::poi, Folder::poi},
    {WorldPart::players, Folder::players},
    {WorldPart::data, Folder::data},
}};

const std::vector<GameTable>& game_tables() {
    static const std::vector<GameTable> tables{
        chunks_table(),   blocks_table(), biomes_table(), block_entities_table(),
        entities_table(), items_table(),  text_table(),   players_table()};
    return tables;
}

class GameVisitor : public RowVisitor {
public:
    using MakeReader = std::function<std::unique_ptr<GameReader>(RowSink&)>;

    /// Without rosters, nothing is looked up about players.
    GameVisitor(const TableRun& run, const MakeReader& make_reader, Rosters* rosters)
        : RowVisitor(run), reader_(make_reader(sink())), rosters_(rosters) {}

    [[nodiscard]] DocumentAccess access() const override {
        return reader_->takes_prefix() ? DocumentAccess::prefix : DocumentAccess::whole;
    }
    [[nodiscard]] std::size_t batch_size() const override {
        return reader_->is_bulky() ? 1 : RowVisitor::batch_size();
    }

private:
    void add_rows(const Document& document) override {
        if (document.file != file_) {
            file_ = document.file;
            is_placed_ = RegionPosition::from_name(file_).has_value();
        }
        GameDocument game{.bytes = document.bytes,
                          .options = {.dialect = document.form.dialect, .limits = document.limits},
                          .origin = origin_of(document),
                          .is_placed = is_placed_ && document.chunk,
                          .saved_at = document.saved_at,
                          .stored_bytes = document.stored_bytes,
                          .report = [&](const Problem& problem) { document.report(problem); }};
        for (const auto& [part, folder] : part_folders) {
            if (part == document.part) game.folder = folder;
        }
        if (rosters_ != nullptr && !document.chunk && !document.world.empty()) {
            game.roster = &rosters_->of(document.world);
        }
        reader_->read(game);
    }

    std::unique_ptr<GameReader> reader_;
    Rosters* rosters_;
    std::string file_;
    bool is_placed_ = false;
};

/// Adds its sink's remarks to those of the whole run.
class ListVisitor final : public GameVisitor {
public:
    ListVisitor(const TableRun& run, const MakeReader& make_reader, Rosters* rosters,
                QueryRemarks& remarks)
        : GameVisitor(run, make_reader, rosters), remarks_(remarks) {}

    std::function<Flow()> take_output() override {
        return
            [&all = remarks_, remarks = sink().take_remarks(), rows = GameVisitor::take_output()] {
                all.add(remarks);
                return rows();
            };
    }

private:
    QueryRemarks& remarks_;
};

class ListSource final : public TableSource {
public:
    explicit ListSource(const GameTable& table) noexcept : table_(table) {}

    [[nodiscard]] TableShape shape(const RowQuery& /*query*/) const override {
        return table_.shape;
    }

    [[nodiscard]] ScanStats produce(const TableRun& run) const override {
        InputOptions options = run.options;
        for (const auto& [part, folder] : part_folders) {
            if (run.options.parts.empty() && has_rows_in(folder)) options.parts.push_back(part);
        }
        Rosters rosters{run.inputs, options};
        QueryRemarks remarks;
        ScanStats stats = visit_inputs(run.inputs, options, [&] {
            return std::make_unique<ListVisitor>(run, table_.make_reader,
                                                 has_rows_in(Folder::players) ? &rosters : nullptr,
                                                 remarks);
        });
        stats.warnings += rosters.report();
        remarks.report(run.plan, options.on_problem);
        return stats;
    }

private:
    [[nodiscard]] bool has_rows_in(Folder folder) const {
        return std::count(table_.folders.begin(), table_.folders.end(), folder) > 0;
    }

    const GameTable& table_;
};

class GrepSource final : public TableSource {
public:
    explicit GrepSource(Needle needle) noexcept : needle_(std::move(needle)) {}

    [[nodiscard]] TableShape shape(const RowQuery& /*query*/) const override {
        return GrepReader::shape();
    }

    [[nodiscard]] ScanStats produce(const TableRun& run) const override {
        const auto make_reader = [&](RowSink& sink) {
            return std::make_unique<GrepReader>(sink, needle_);
        };
        return visit_inputs(run.inputs, run.options, [&] {
            return std::make_unique<GameVisitor>(run, make_reader, nullptr);
        });
    }

private:
    Needle needle_;
};

}  // namespace
}  // namespace detail

Table list_table(std::string_view name) {
    std::string names;
    for (const detail::GameTable& table : detail::game_tables()) {
        if (table.name == name) return Table{std::make_shared<detail::ListSource>(table)};
        (names += names.empty() ? "the tables are " : ", ") += table.name;
    }
    throw Exception{Errc::usage, "there is no table " + std::string{name}, names};
}

std::vector<std::string_view> list_table_names() {
    std::vector<std::string_view> names;
    for (const detail::GameTable& table : detail::game_tables()) names.push_back(table.name);
    return names;
}

Table grep_table(std::string_view text, const GrepOptions& options) {
    using Case = detail::Needle::Case;
    return Table{std::make_shared<detail::GrepSource>(
        detail::Needle{text, options.ignore_case ? Case::ignored : Case::exact})};
}

}  // namespace nbtflow
