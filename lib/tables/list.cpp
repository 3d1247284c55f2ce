// Runs the game's tables over the documents of a scan.
#include "game/game_folder.hpp"
#include "game/tables.hpp"
#include "tables/rosters.hpp"
#include "tables/table_source.hpp"
#include "world/alpha_chunks.hpp"
#include "world/document_context.hpp"

#include <nbtflow/jobs/game_tables.hpp>
#include <nbtflow/region/position.hpp>

#include <algorithm>

namespace nbtflow {
namespace detail {
namespace {

const std::vector<GameTable>& game_tables() {
    static const std::vector<GameTable> tables{
        chunks_table(),   blocks_table(), biomes_table(), block_entities_table(),
        entities_table(), items_table(),  text_table(),   players_table()};
    return tables;
}

/// None if it is not there, or the document is damaged before it.
std::optional<std::int64_t> data_version_of(const GameDocument& document) {
    Reader reader{document.bytes, document.options};
    (void)reader.next();
    for (const Event& event : reader) {
        if (event.name() == "DataVersion" && is_integer(event.tag())) return event.integer();
        reader.skip();
    }
    return std::nullopt;
}

class GameVisitor : public RowVisitor {
public:
    using MakeReader = std::function<std::unique_ptr<GameReader>(RowSink&)>;

    GameVisitor(const TableRun& run, const MakeReader& make_reader)
        : RowVisitor(run),
          reader_(make_reader(sink())),
          is_quick_(run.options.quick && !run.options.strict) {}

    [[nodiscard]] DocumentAccess access() const override {
        return reader_->takes_prefix() ? DocumentAccess::prefix : DocumentAccess::whole;
    }
    [[nodiscard]] std::size_t batch_size() const override {
        return reader_->is_bulky() ? 1 : RowVisitor::batch_size();
    }
    [[nodiscard]] std::function<Flow()> take_output() override {
        reader_->flush();
        return RowVisitor::take_output();
    }

protected:
    /// Adds what the document's world knows.
    virtual void complete(GameDocument& /*game*/, const Document& /*document*/,
                          bool /*is_new_file*/) {}

private:
    void add_rows(const Document& document) override {
        const bool is_new_file = document.file != file_;
        if (is_new_file) {
            file_ = document.file;
            is_placed_ = RegionPosition::from_name(file_) || alpha_chunk_at(file_);
        }
        std::uint64_t furthest_read = 0;
        GameDocument game{.bytes = document.bytes,
                          .options = {.dialect = document.form.dialect, .limits = document.limits},
                          .origin = origin_of(document),
                          .is_placed = is_placed_ && document.chunk,
                          .saved_at = document.saved_at,
                          .stored_bytes = document.stored_bytes,
                          .report = [&](const Problem& problem) { document.report(problem); },
                          .is_quick = is_quick_,
                          .furthest_read = &furthest_read};
        game.folder = game_folder(document.part);
        complete(game, document, is_new_file);
        reader_->read(game);
        DocumentContext::count_as_read(document, furthest_read);
    }

    std::unique_ptr<GameReader> reader_;
    bool is_quick_;
    std::string file_;
    bool is_placed_ = false;
};

/// What the workers of one run of `list` share.
struct ListRun {
    Rosters rosters;
    bool has_players;
    bool needs_forge_ids;
    QueryRemarks remarks{};
    std::int64_t newest_version = 0;
};

/// Adds what it has met to what the whole run has.
class ListVisitor final : public GameVisitor {
public:
    ListVisitor(const TableRun& run, const MakeReader& make_reader, ListRun& list)
        : GameVisitor(run, make_reader), list_(list) {}

    std::function<Flow()> take_output() override {
        return [&list = list_, remarks = sink().take_remarks(), version = newest_version_,
                rows = GameVisitor::take_output()] {
            list.remarks.add(remarks);
            list.newest_version = std::max(list.newest_version, version);
            return rows();
        };
    }

private:
    void complete(GameDocument& game, const Document& document, bool is_new_file) override {
        // The names of players and of Forge's numbers are in files of Java Edition.
        const bool has_world = !document.world.empty() && !game.is_bedrock();
        if (list_.has_players && has_world && !document.chunk)
            game.roster = &list_.rosters.of(document.world);
        game.newest_version = &newest_version_;
        if (is_new_file) {
            forge_ = list_.needs_forge_ids && has_world ? list_.rosters.forge_ids_of(document.world)
                                                        : nullptr;
            // A table may stop before the version, or fail on a new shape before it gets there.
            if (document.chunk) game.meet_version(data_version_of(game));
        }
        game.forge = forge_;
    }

    ListRun& list_;
    const ForgeIds* forge_ = nullptr;
    std::int64_t newest_version_ = 0;
};

Problem newer_version_note(std::int64_t version) {
    return {.severity = Severity::note,
            .message = "DataVersion " + std::to_string(version) + " is newer than " +
                       std::string{newest_known_release} + " (" +
                       std::to_string(newest_known_version) +
                       "), the newest that is known, so rows may be missing",
            .hint = "a later nbtflow may know it"};
}

class ListSource final : public TableSource {
public:
    explicit ListSource(const GameTable& table) noexcept : table_(table) {}

    [[nodiscard]] TableShape shape(const RowQuery& /*query*/) const override {
        return table_.shape;
    }

    [[nodiscard]] ScanStats produce(const TableRun& run) const override {
        InputOptions options = run.options;
        for (const WorldPart part : {WorldPart::none, WorldPart::region, WorldPart::entities,
                                     WorldPart::poi, WorldPart::players, WorldPart::data}) {
            if (run.options.parts.empty() && has_rows_in(game_folder(part)))
                options.parts.push_back(part);
        }
        const auto needs_names = [](const RowPlan::Slot& slot) {
            const std::string& name = slot.column.name;
            return slot.needed &&
                   (name == modern_id_name || name == "enchantments" || name == "max_stack");
        };
        ListRun list{.rosters{run.inputs, options},
                     .has_players = has_rows_in(Folder::players),
                     .needs_forge_ids = std::ranges::any_of(run.plan.slots, needs_names)};
        ScanStats stats = visit_in_order(run, options, [&] {
            return std::make_unique<ListVisitor>(run, table_.make_reader, list);
        });
        stats.warnings += list.rosters.report();
        list.remarks.report(run.plan, options.on_problem);
        if (list.newest_version > newest_known_version && options.on_problem) {
            options.on_problem(newer_version_note(list.newest_version));
        }
        return stats;
    }

private:
    [[nodiscard]] bool has_rows_in(Folder folder) const {
        return std::count(table_.folders.begin(), table_.folders.end(), folder) > 0;
    }

    const GameTable& table_;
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

}  // namespace nbtflow
