// The table behind `region ls`.
#include "game/game_document.hpp"
#include "tables/table_source.hpp"
#include "world/store.hpp"
#include "world/tally.hpp"

#include <nbtflow/jobs/region_table.hpp>

#include <algorithm>
#include <array>

namespace nbtflow {
namespace detail {
namespace {

class RegionLister {
public:
    explicit RegionLister(const TableRun& run) : sink_(run.make_sink()), tally_(run.options) {}

    ScanStats list(const Inputs& inputs) {
        const std::vector<std::string>& names = InputsAccess::names(inputs);
        for (const InputFile& file : files_of(inputs, tally_)) {
            check_cancel(tally_.options());
            const bool is_named = std::find(names.begin(), names.end(), file.path) != names.end();
            if (!holds_chunks(file) && !is_named) continue;
            ++tally_.stats.files;
            try {
                list_file(file);
            } catch (const Exception& exception) {
                if (exception.error().code == Errc::cancelled) throw;
                problems_.push_back(exception.problem());
            }
            const std::function<Flow()> output = sink_->take_output();
            if (output && output() == Flow::stop) break;
            for (Problem& problem : std::exchange(problems_, {})) {
                if (problem.file.empty()) problem.file = file.path;
                tally_.report(std::move(problem));
            }
            if (tally_.has_ended()) break;
        }
        return tally_.stats;
    }

private:
    using Cells = std::array<CellView, 6>;

    void list_file(const InputFile& file) {
        OpenInput input = open_input(file, tally_.options());
        if (input.type.is_database) {
            throw Exception{Errc::unsupported, "a Bedrock world has no region files",
                            "`nbtflow list chunks` lists its chunks"};
        }
        if (!input.type.holds_chunks) {
            if (input.file.peek(1).empty()) return;  // An empty region may have any name.
            throw Exception{Errc::bad_region, "not a region file"};
        }
        const auto store = input.open_store(file, tally_.options());
        problems_ = store->problems;
        if (input.damage) problems_.push_back(*input.damage);
        store->read_all([&](const Record& record, const StoredRecord& stored) {
            if (stored.fault) problems_.push_back(*stored.fault);
            if (!record.chunk) return;
            add(file, *record.chunk,
                {cell_or_null(stored.sector), cell_or_null(stored.sectors),
                 stored.codec.empty() ? CellView{} : TextView{stored.codec},
                 cell_or_null(stored.stored_bytes), record.saved_at,
                 stored.is_external ? CellView{*stored.is_external ? 1 : 0} : CellView{}});
        });
    }

    void add(const InputFile& file, ChunkPosition chunk, const Cells& cells) {
        RowOrigin origin{.file = file.path, .chunk = chunk};
        if (!file.dimension.empty()) origin.dimension = file.dimension;
        sink_->begin(origin);
        sink_->add(cells);
        sink_->commit();
        ++tally_.stats.documents;
        ++tally_.stats.chunks;
    }

    std::unique_ptr<RowSink> sink_;
    Tally tally_;
    std::vector<Problem> problems_;  // They follow the rows of their file.
};

class RegionSource final : public TableSource {
public:
    [[nodiscard]] TableShape shape(const RowQuery& /*query*/) const override {
        return {.columns = {{"sector", ColumnType::integer},
                            {"sectors", ColumnType::integer},
                            {"compression", ColumnType::text},
                            {"stored_bytes", ColumnType::integer},
                            {"saved_at", ColumnType::integer},
                            {"external", ColumnType::integer}}};
    }

    [[nodiscard]] ScanStats produce(const TableRun& run) const override {
        return RegionLister{run}.list(run.inputs);
    }
};

}  // namespace
}  // namespace detail

Table region_table() { return Table{std::make_shared<detail::RegionSource>()}; }

}  // namespace nbtflow
