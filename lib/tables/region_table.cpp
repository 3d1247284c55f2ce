// The table behind `region ls`.
#include "io/file.hpp"
#include "tables/table_source.hpp"
#include "world/batch_planner.hpp"
#include "world/tally.hpp"

#include <nbtflow/jobs/region_table.hpp>
#include <nbtflow/region/linear_reader.hpp>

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
            if (file.kind == FileKind::document && !is_named) continue;
            ++tally_.stats.files;
            guarded(file, [&] { list_file(file); });
            const std::function<Flow()> output = sink_->take_output();
            if (output && output() == Flow::stop) break;
            for (Problem& problem : std::exchange(problems_, {})) tally_.report(std::move(problem));
            if (tally_.has_ended()) break;
        }
        return tally_.stats;
    }

private:
    using Cells = std::array<CellView, 6>;

    template <class Work>
    void guarded(const InputFile& file, const Work& work) {
        try {
            work();
        } catch (const Exception& exception) {
            problems_.push_back(exception.problem());
            if (problems_.back().file.empty()) problems_.back().file = file.path;
        }
    }

    void list_file(const InputFile& file) {
        if (file.kind == FileKind::linear) return list_linear(file);
        if (file.kind == FileKind::document && file.size != 0) {
            throw Exception{Errc::bad_region, "not a region file"};
        }
        const ChosenChunks chunks{File::open(file.path), file, tally_.options()};
        problems_ = chunks.problems;
        for (const RegionEntry& entry : chunks.entries) {
            guarded(file, [&] { list_chunk(file, chunks.region, entry); });
        }
    }

    void list_chunk(const InputFile& file, const RegionReader& region, const RegionEntry& entry) {
        const StoredChunk chunk = region.read_stored(entry, buffer_);
        Cells cells{entry.sector, entry.sectors, {}, {}, entry.saved_at, {}};
        if (const auto compression = chunk.compression())
            cells[2] = TextView{to_string(*compression)};
        if (chunk.fault == ChunkFault::none) cells[3] = chunk.data.size();
        if (chunk.length > 0) cells[5] = chunk.external ? 1 : 0;
        if (chunk.fault != ChunkFault::none) problems_.push_back(region.describe(chunk));
        add(file, entry.position, cells);
    }

    void list_linear(const InputFile& file) {
        LinearReader region{file.path, tally_.options().limits};
        if (!region.position()) problems_.push_back(position_unknown(file.path));
        for (bool is_done = false; !is_done;) {
            guarded(file, [&] {
                const LinearChunk* const chunk = region.next();
                is_done = chunk == nullptr;
                if (is_done || !is_chosen(chunk->position, chunk->saved_at, tally_.options()))
                    return;
                add(file, chunk->position,
                    {CellView{}, {}, TextView{"zstd"}, {}, chunk->saved_at, 0});
            });
        }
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
    Bytes buffer_;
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
