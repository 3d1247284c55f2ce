// Scans a dimension for the numbers of a heat map.
#include "map/chunk_values.hpp"

#include "map/map_inputs.hpp"
#include "query/path_nodes.hpp"
#include "rows/row_plan.hpp"
#include "world/store.hpp"
#include "world/tally.hpp"

#include <nbtflow/jobs/game_tables.hpp>

#include <algorithm>
#include <cmath>

namespace nbtflow {
namespace detail {
namespace {

/// Each path, and its spelling on the other side of 1.18.
std::vector<std::string> spellings_of(const std::vector<std::string>& values) {
    std::vector<std::string> spellings;
    for (const std::string& text : values) {
        std::size_t end = 0;
        const Path path = ParsedPath::take(text, end);
        if (end != text.size()) throw_mistake(text, end, "expected the end of the path");
        spellings.push_back(text);
        if (text.starts_with("Level.")) {
            spellings.push_back(text.substr(text[6] == '.' ? 5 : 6));
        } else if (ParsedPath::nodes_of(path)[0].kind == PathNode::Kind::key) {
            spellings.push_back("Level." + text);
        }
    }
    return spellings;
}

std::vector<std::string> chunk_columns() {
    std::vector<std::string> names;
    const std::vector<Column> columns = Rows{list_table("chunks")}.columns();
    for (const Column& column : std::span{columns}.subspan(RowPlan::origin_slots))
        names.push_back(column.name);
    return names;
}

/// Rows that hold a chunk's position from the cell `place`, and its number in the first of the
/// cells from `first_value` that is not null.
struct MapRows {
    Rows rows;
    std::size_t place;
    std::size_t first_value;
    std::size_t values = 1;
};

MapRows rows_of(const HeatMapQuery& query) {
    if (query.table.has_value() != query.value.empty())
        throw Exception{Errc::usage, "a map needs either a value or a table"};
    RowQuery rows{.where = query.where};
    if (query.table) {
        rows.by = {"chunk_x", "chunk_z"};
        rows.sum = query.sum;
        return {Rows{*query.table, rows}, 0, query.sum ? 3U : 2U};
    }
    if (query.sum) throw Exception{Errc::usage, "only a table's column can be added up"};
    const std::vector<std::string> columns = chunk_columns();
    const auto is_column = [&](const std::string& text) {
        return std::ranges::count(columns, text) > 0;
    };
    if (std::ranges::none_of(query.value, is_column)) {
        for (const std::string& path : spellings_of(query.value))
            rows.select.push_back("value=" + path);
        return {Rows{scan_table(), rows}, 2, RowPlan::origin_slots};
    }
    // Groups read no more of a chunk than their columns need.
    rows.by = {"chunk_x", "chunk_z"};
    for (const std::string& text : query.value) {
        if (is_column(text)) {
            rows.by.push_back(text);
            continue;
        }
        const std::string name = "value" + std::to_string(rows.by.size());
        const std::string start = name + '=';
        for (const std::string& path : spellings_of({text})) rows.select.push_back(start + path);
        rows.by.push_back(name);
    }
    const Rows groups{list_table("chunks"), rows};
    return {groups, 0, 2, groups.columns().size() - 3};
}

/// By the last name in a path or a column.
ValueUnit unit_of(const HeatMapQuery& query) {
    const std::string path = query.value.empty() ? query.sum.value_or("") : query.value.front();
    const std::string name = path.substr(path.rfind('.') + 1);
    if (name == "InhabitedTime" || name == "inhabited_time" || name == "LastUpdate")
        return ValueUnit::ticks;
    return name == "saved_at" && !query.table ? ValueUnit::date : ValueUnit::number;
}

class MapScan {
public:
    MapScan(const InputOptions& options, const HeatMapQuery& query)
        : tally_(options), counts_(query.table.has_value()), query_(query), rows_(rows_of(query)) {}

    std::shared_ptr<const ChunkValues> run(const std::string& input) {
        std::vector<InputFile> files = list_inputs({input}, tally_);
        values_->dimension = keep_one_dimension(files, tally_.options());
        values_->unit = unit_of(query_);
        values_->adds_up = counts_;
        has_terrain_ = std::any_of(files.begin(), files.end(), is_terrain);
        for (const InputFile& file : files) {
            tally_.stats.total_file_bytes += file.size;
            mark_present(file);
        }
        // A few files at a time, since a table's groups take far more memory than the map.
        constexpr std::size_t files_at_once = 32;
        for (std::size_t first = 0; first < files.size() && !tally_.has_ended();
             first += files_at_once) {
            const auto part =
                std::span{files}.subspan(first, std::min(files_at_once, files.size() - first));
            scan({part.begin(), part.end()});
        }
        if (values_->tiles.empty())
            throw Exception{
                Problem{.error = {Errc::usage}, .message = "holds no chunk to map", .file = input}};
        report_notes();
        values_->stats.scan = tally_.stats;
        return values_;
    }

private:
    void mark_present(const InputFile& file) {
        const auto mark = [this](const Record& record) {
            if (record.chunk)
                values_->set(*record.chunk, counts_ ? ChunkMark::value : ChunkMark::no_value);
        };
        try {
            const std::unique_ptr<Store> store = open_store(file, tally_.options());
            store->make_index();
            std::ranges::for_each(store->index(), mark);
            if (store->index().empty() && !is_database(file))
                store->read_all([&](const Record& record, const StoredRecord&) { mark(record); });
        } catch (const Exception&) {
            return;  // The scan meets the same fault, and reports it.
        }
    }

    void scan(const std::vector<InputFile>& files) {
        InputOptions options = tally_.options();
        options.on_problem = [&](const Problem& problem) {
            if (problem.severity == Severity::note && problem.file.empty()) return keep(problem);
            // A count may lack something whichever file is damaged, but a value that was read
            // stands.
            const bool is_aside =
                !counts_ && has_terrain_ &&
                std::any_of(files.begin(), files.end(), [&](const InputFile& file) {
                    return file.path == problem.file && !is_terrain(file);
                });
            if (problem.severity == Severity::error && !is_aside) mark_damaged(problem);
            tally_.report(problem);
        };
        if (options.on_progress) {
            options.on_progress = [this](ScanStats stats) {
                stats.done_file_bytes += tally_.stats.done_file_bytes;
                stats.total_file_bytes = tally_.stats.total_file_bytes;
                tally_.options().on_progress(stats);
            };
        }
        const RowStats read = rows_.rows.read(files, options, [this](const RowBatch& batch) {
            for (std::size_t row = 0; row < batch.size(); ++row) take(batch[row]);
        });
        tally_.add(read.scan);
        ++scans_;
    }

    /// A closing note comes from each part of the scan, and is told once.
    void keep(const Problem& note) {
        for (auto& [kept, times] : notes_) {
            if (kept.message != note.message) continue;
            ++times;
            return;
        }
        notes_.emplace_back(note, 1);
    }

    void report_notes() {
        for (const auto& [note, times] : notes_) {
            if (times == scans_ || !is_missing_key_note(note)) tally_.report(note);
        }
        if (counts_ || values_->stats.rows > 0) return;
        std::string hint;
        for (const std::string& name : chunk_columns())
            (hint += hint.empty() ? "--value takes a path, or one of the columns " : ", ") += name;
        tally_.report({.severity = Severity::note,
                       .message = (query_.where.empty() ? "no chunk has "
                                                        : "no chunk passes --where and has ") +
                                  query_.value.front(),
                       .hint = hint});
    }

    void take(std::span<const CellView> row) {
        const std::span<const CellView> place = row.subspan(rows_.place, 2);
        const std::span<const CellView> values = row.subspan(rows_.first_value, rows_.values);
        const auto found = std::ranges::find_if_not(values, &CellView::is_null);
        if (counts_ || found != values.end()) ++values_->stats.rows;
        if (place[0].is_null() || found == values.end()) return;
        const CellView& cell = *found;
        const ChunkPosition chunk{static_cast<std::int32_t>(place[0].scalar().integer()),
                                  static_cast<std::int32_t>(place[1].scalar().integer())};
        if (!is_number(cell.tag())) {
            throw Exception{Problem{.error = {Errc::usage},
                                    .message = "the value has the tag " +
                                               std::string{to_string(cell.tag())} +
                                               ", and a map needs a number",
                                    .chunk = chunk}};
        }
        const double number = cell.scalar().number();
        if (!std::isnan(number)) values_->set(chunk, ChunkMark::value, number);
    }

    void mark_damaged(const Problem& problem) {
        for (const ChunkPosition chunk : chunks_damaged_by(problem, tally_.options()))
            values_->set(chunk, ChunkMark::damaged);
    }

    Tally tally_;
    bool counts_;
    bool has_terrain_ = false;
    const HeatMapQuery& query_;
    MapRows rows_;
    std::size_t scans_ = 0;
    std::vector<std::pair<Problem, std::size_t>> notes_;
    std::shared_ptr<ChunkValues> values_ = std::make_shared<ChunkValues>();
};

}  // namespace

void ChunkValues::set(ChunkPosition chunk, ChunkMark mark, double value) {
    const RegionPosition region = RegionPosition::of(chunk);
    Tile& tile = tiles[{region.x, region.z}];
    const auto slot = static_cast<std::uint16_t>(RegionPosition::slot_of(chunk));
    auto known = std::ranges::lower_bound(tile, slot, {}, &Chunk::slot);
    if (known == tile.end() || known->slot != slot) known = tile.insert(known, Chunk{slot});
    known->mark = std::max(known->mark, mark);
    if (mark != ChunkMark::value) return;
    if (adds_up) value += value_of(*known);
    constexpr double most = std::numeric_limits<float>::max();
    constexpr double latest = std::numeric_limits<std::uint32_t>::max();
    known->value =
        unit == ValueUnit::date
            ? static_cast<std::uint32_t>(std::clamp(value, 0.0, latest))
            : std::bit_cast<std::uint32_t>(static_cast<float>(std::clamp(value, -most, most)));
}

std::shared_ptr<const ChunkValues> scan_chunk_values(const HeatMapQuery& query,
                                                     const std::string& input,
                                                     const InputOptions& options) {
    return MapScan{options, query}.run(input);
}

}  // namespace detail

HeatMap::HeatMap(const HeatMapQuery& query, const std::string& input, const InputOptions& options)
    : values_(detail::scan_chunk_values(query, input, options)) {}

const RowStats& HeatMap::stats() const noexcept { return values_->stats; }

}  // namespace nbtflow
