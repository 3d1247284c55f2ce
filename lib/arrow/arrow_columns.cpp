// Gives each column of a query its Arrow type.
#include "arrow/arrow_batcher.hpp"
#include "arrow/arrow_cells.hpp"
#include "arrow/column_source.hpp"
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

/// A column whose type the data decides.
struct OpenColumn {
    ArrowColumn* column;
    detail::ColumnSource source;
    detail::ValueShape shape{};
};

std::optional<std::size_t> index_of(const std::vector<Column>& columns, std::string_view name) {
    for (std::size_t i = 0; i < columns.size(); ++i) {
        if (columns[i].name == name) return i;
    }
    return std::nullopt;
}

/// Reads the plain rows behind a query, since its groups or its order would need the whole input.
class TypeSearch {
public:
    TypeSearch(const Table& table, const RowQuery& query, ArrowInference inference)
        : table_(table),
          query_{.select = query.select, .where = query.where},
          inference_(inference) {}

    void run(std::vector<OpenColumn>& open, const Inputs& inputs, InputOptions options) {
        options.shard = {};
        options.strict = false;
        options.on_problem = [](const Problem& /*problem*/) {};
        const std::vector<InputFile> files = detail::files_by_path(inputs, options);
        for (OpenColumn& column : open) {
            query_.columns.push_back(column.source.column);
            // The rows spell a path in their own way, and have a column that is named twice once.
            const std::string name = columns_for({column.source.column}).front().name;
            learning_.emplace_back(detail::require_column(columns_for(query_.columns), name),
                                   &column);
        }
        if (inference_ != ArrowInference::sample) return read(files, options, {}, Until::end);
        const auto runs = detail::sample_runs(files);
        for (const auto& run : runs)
            read(run, options, most_sampled_rows / runs.size(), Until::end);
        if (!drop_columns_with_values())
            read(files, options, most_searched_rows, Until::first_values);
    }

private:
    enum class Until : bool { end, first_values };

    [[nodiscard]] std::vector<Column> columns_for(std::vector<std::string> names) const {
        return Rows{table_, {.select = query_.select, .columns = std::move(names)}}.columns();
    }

    /// Returns whether none is left.
    bool drop_columns_with_values() {
        std::erase_if(learning_, [](const auto& entry) { return entry.second->shape.has_value(); });
        return learning_.empty();
    }

    void read(const std::vector<InputFile>& files, const InputOptions& options,
              std::optional<std::uint64_t> limit, Until until) {
        query_.limit = limit;
        Rows{table_, query_}.read(files, options, [&](const RowBatch& batch) {
            for (std::size_t row = 0; row < batch.size(); ++row) {
                for (const auto& [index, column] : learning_) learn(batch[row][index], *column);
                if (until == Until::first_values && drop_columns_with_values()) return Flow::stop;
            }
            return Flow::proceed;
        });
    }

    void learn(const CellView& cell, OpenColumn& column) const {
        const auto add = [&](TextView /*name*/, const CellView& value) {
            column.shape.add(value, inference_ == ArrowInference::nested);
            return true;
        };
        if (column.source.takes_elements && detail::has_elements(cell)) {
            detail::for_each_child_cell(cell, add);
        } else {
            add({}, cell);
        }
    }

    const Table& table_;
    RowQuery query_;
    ArrowInference inference_;
    /// With the index of each in the rows.
    std::vector<std::pair<std::size_t, OpenColumn*>> learning_;
};

/// The types of the compounds among the columns of the game's tables.
std::optional<ArrowColumn> known_type(const Table& table, const detail::ColumnSource& source,
                                      ArrowInference inference) {
    const Rows rows{table};
    if (source.column == "properties" && index_of(rows.columns(), "properties") &&
        inference != ArrowInference::nested) {
        return arrow_column({}, "json");
    }
    if (!index_of(rows.optional_columns(), "enchantments")) return std::nullopt;
    if (source.path == "enchantments") return arrow_column({}, "map<string, int64>");
    if (source.path.starts_with("enchantments.")) return arrow_column({}, "int64");
    return std::nullopt;
}

ArrowColumn found_type(const OpenColumn& open) {
    ArrowColumn type = open.shape.type();
    if (open.source.is_sum && type.type != ArrowType::int64) return {{}, ArrowType::float64};
    return type;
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

    std::vector<ArrowColumn> result(columns.size());
    std::vector<OpenColumn> open;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const std::string& name = columns[i].name;
        const auto given = std::find_if(declared.begin(), declared.end(),
                                        [&](const ArrowColumn& one) { return one.name == name; });
        if (given != declared.end()) {
            result[i] = *given;
        } else if (columns[i].type == ColumnType::integer) {
            result[i].type = ArrowType::int64;
        } else if (columns[i].type == ColumnType::real) {
            result[i].type = ArrowType::float64;
        } else if (columns[i].type == ColumnType::any) {
            detail::ColumnSource source = detail::source_of_column(query, name);
            if (std::optional<ArrowColumn> known = known_type(table, source, inference)) {
                result[i] = std::move(*known);
            } else {
                open.push_back({&result[i], std::move(source)});
            }
        }
        result[i].name = name;
    }
    if (open.empty()) return result;
    refuse_pipes(inputs, open.front().column->name);
    TypeSearch{table, query, inference}.run(open, inputs, options);
    for (const OpenColumn& one : open) {
        ArrowColumn found = found_type(one);
        found.name = one.column->name;
        *one.column = std::move(found);
    }
    return result;
}

}  // namespace nbtflow
