// Gives each column of a query its Arrow type.
#include "arrow/arrow_batcher.hpp"
#include "arrow/arrow_cells.hpp"
#include "arrow/input_sample.hpp"
#include "arrow/value_shape.hpp"
#include "io/volume.hpp"
#include "world/tally.hpp"

#include <algorithm>
#include <utility>

namespace nbtflow {
namespace {

constexpr std::uint64_t most_sampled_rows = 1000000;
/// How far the search goes for a column of which the sample has no value.
constexpr std::uint64_t most_searched_rows = 10000;

/// A column whose type the data decides, and its name in the rows that are sampled.
struct OpenColumn {
    ArrowColumn* column;
    std::string source;
    /// Its values are the elements of the source's lists.
    bool takes_elements = false;
    detail::ValueShape shape{};
};

std::optional<std::size_t> index_of(const std::vector<Column>& columns, std::string_view name) {
    for (std::size_t i = 0; i < columns.size(); ++i) {
        if (columns[i].name == name) return i;
    }
    return std::nullopt;
}

/// Reads the rows behind a query, since its groups would need the whole input.
class TypeSearch {
public:
    TypeSearch(const Table& table, RowQuery query, std::vector<OpenColumn*> open,
               ArrowInference inference)
        : table_(table), query_(std::move(query)), open_(std::move(open)), inference_(inference) {}

    void run(const std::vector<InputFile>& files, const InputOptions& options) {
        if (open_.empty()) return;
        if (inference_ != ArrowInference::sample) return read(files, options, {}, false);
        const auto runs = detail::sample_runs(files);
        for (const auto& run : runs) read(run, options, most_sampled_rows / runs.size(), false);
        std::erase_if(open_, [](const OpenColumn* column) { return column->shape.has_value(); });
        if (!open_.empty()) read(files, options, most_searched_rows, true);
    }

private:
    void read(const std::vector<InputFile>& files, const InputOptions& options,
              std::optional<std::uint64_t> limit, bool stops_at_first_values) {
        query_.limit = limit;
        const Rows rows{table_, query_};
        std::vector<std::pair<std::size_t, OpenColumn*>> learning;
        learning.reserve(open_.size());
        for (OpenColumn* column : open_)
            learning.emplace_back(detail::require_column(rows.columns(), column->source), column);
        rows.read(files, options, [&](const RowBatch& batch) {
            for (std::size_t row = 0; row < batch.size(); ++row) {
                for (const auto& [index, column] : learning) learn(batch[row][index], *column);
                if (!stops_at_first_values) continue;
                std::erase_if(learning, [](auto entry) { return entry.second->shape.has_value(); });
                if (learning.empty()) return Flow::stop;
            }
            return Flow::proceed;
        });
    }

    void learn(const CellView& cell, OpenColumn& column) const {
        const auto add = [&](TextView /*name*/, const CellView& value) {
            column.shape.add(value, inference_ == ArrowInference::nested);
            return true;
        };
        if (column.takes_elements && detail::has_elements(cell)) {
            detail::for_each_child_cell(cell, add);
        } else {
            add({}, cell);
        }
    }

    const Table& table_;
    RowQuery query_;
    std::vector<OpenColumn*> open_;
    ArrowInference inference_;
};

/// Paths that the query only groups by or adds up are sought apart from its columns, because a
/// further select can give further rows.
void settle(const Table& table, const RowQuery& query, const Inputs& inputs, InputOptions options,
            ArrowInference inference, std::vector<OpenColumn>& open) {
    options.shard = {};
    options.strict = false;
    options.on_problem = [](const Problem& /*problem*/) {};
    const std::vector<InputFile> files = detail::files_by_path(inputs, options);

    const RowQuery plain{.select = query.select, .where = query.where};
    const std::vector<Column> selected = Rows{table, plain}.columns();
    RowQuery extended = plain;
    std::vector<OpenColumn*> columns;
    std::vector<OpenColumn*> paths;
    for (OpenColumn& column : open) {
        if (index_of(selected, column.source)) {
            columns.push_back(&column);
            continue;
        }
        const std::string name = "path " + std::to_string(paths.size());
        column.takes_elements = column.source.starts_with("all(");
        extended.select.push_back((name + '=').append(std::exchange(column.source, name)));
        paths.push_back(&column);
    }
    TypeSearch{table, plain, columns, inference}.run(files, options);
    TypeSearch{table, extended, paths, inference}.run(files, options);
}

/// What the search reads of a pipe would be missing from the scan.
void refuse_pipes(const Inputs& inputs, const std::string& column) {
    for (const std::string& name : detail::InputsAccess::names(inputs)) {
        if (name != "-" && detail::status_of(name).kind != detail::EntryKind::pipe) continue;
        throw Exception{
            Problem{.error = {Errc::usage},
                    .message = "a pipe can be read only once, so its values cannot decide a type",
                    .hint = "declare the type of the column " + column,
                    .file = name}};
    }
}

std::string trimmed_name(const std::string& text) {
    const std::size_t first = text.find_first_not_of(' ');
    return text.substr(first, text.find_last_not_of(' ') + 1 - first);
}

}  // namespace

std::size_t detail::require_column(const std::vector<Column>& columns, const std::string& name) {
    if (const auto index = index_of(columns, name)) return *index;
    std::string names;
    for (const Column& known : columns) (names += names.empty() ? "" : ", ") += known.name;
    throw Exception{Errc::usage, "there is no column " + name, "the columns are " + names};
}

std::vector<ArrowColumn> arrow_columns(const Table& table, const RowQuery& query,
                                       const Inputs& inputs, const InputOptions& options,
                                       const std::vector<ArrowColumn>& declared,
                                       ArrowInference inference) {
    const std::vector<Column> columns = Rows{table, query}.columns();
    for (const ArrowColumn& column : declared) detail::require_column(columns, column.name);
    // A block's properties are the one compound among the columns of the game's tables.
    const bool has_properties = index_of(Rows{table}.columns(), "properties").has_value();

    std::vector<ArrowColumn> result(columns.size());
    std::vector<OpenColumn> open;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const std::string& name = result[i].name = columns[i].name;
        const auto given = std::find_if(declared.begin(), declared.end(),
                                        [&](const ArrowColumn& one) { return one.name == name; });
        if (given != declared.end()) {
            result[i] = *given;
        } else if (columns[i].type == ColumnType::integer) {
            result[i].type = ArrowType::int64;
        } else if (columns[i].type == ColumnType::real) {
            result[i].type = ArrowType::float64;
        } else if (has_properties && name == "properties" && inference != ArrowInference::nested) {
            result[i].type = ArrowType::json;
        } else if (columns[i].type == ColumnType::any) {
            const bool is_sum = query.sum && i + 1 == columns.size();
            if (is_sum) result[i].type = ArrowType::float64;
            open.push_back({&result[i], is_sum ? trimmed_name(*query.sum) : name});
        }
    }
    if (open.empty()) return result;
    refuse_pipes(inputs, open.front().column->name);
    settle(table, query, inputs, options, inference, open);
    for (OpenColumn& one : open) {
        if (one.shape.is_empty()) continue;
        ArrowColumn found = one.shape.type();
        found.name = one.column->name;
        *one.column = std::move(found);
    }
    return result;
}

}  // namespace nbtflow
