// Gives each column of a query its Arrow type.
#include "arrow/arrow_batcher.hpp"
#include "core/enum_names.hpp"
#include "io/volume.hpp"
#include "world/tally.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace nbtflow {
namespace {

constexpr std::array<std::string_view, 9> arrow_type_names{
    "bool", "int8", "int16", "int32", "int64", "float32", "float64", "string", "json"};

constexpr std::uint64_t most_sampled_rows = 10000;

/// A column whose type the data decides, and its name in the rows that are sampled.
struct OpenColumn {
    ArrowColumn* column;
    std::string source;
    bool is_settled = false;
};

ArrowType widest_type_of(Tag tag) {
    if (is_integer(tag)) return ArrowType::int64;
    if (is_number(tag)) return ArrowType::float64;
    return tag == Tag::string ? ArrowType::string : ArrowType::json;
}

void learn_from(const CellView& cell, OpenColumn& open) {
    if (open.is_settled || cell.is_null()) return;
    const bool has_elements = cell.tag() == Tag::list || is_array(cell.tag());
    const Event begin = has_elements ? cell.nested().first_event() : Event{};
    // The tag of an empty list says little: the game writes End, and older ones Byte.
    const bool is_empty_list = cell.tag() == Tag::list && begin.size() == 0;
    const Tag tag = !has_elements ? cell.tag() : is_empty_list ? Tag::end : begin.element_tag();
    open.column->type = widest_type_of(tag);
    open.column->is_list = has_elements && open.column->type != ArrowType::json;
    open.is_settled = !is_empty_list;
}

std::optional<std::size_t> index_of(const std::vector<Column>& columns, std::string_view name) {
    for (std::size_t i = 0; i < columns.size(); ++i) {
        if (columns[i].name == name) return i;
    }
    return std::nullopt;
}

/// Reads rows until each open column that they have is settled.
void sample(const Rows& rows, const Inputs& inputs, InputOptions options,
            std::vector<OpenColumn>& open) {
    std::vector<std::pair<std::size_t, OpenColumn*>> present;
    for (OpenColumn& column : open) {
        const auto index = index_of(rows.columns(), column.source);
        if (index && !column.is_settled) present.emplace_back(*index, &column);
    }
    if (present.empty()) return;
    options.shard = {};
    options.strict = false;
    options.on_problem = [](const Problem& /*problem*/) {};
    rows.read(inputs, options, [&](const RowBatch& batch) {
        for (std::size_t row = 0; row < batch.size(); ++row) {
            for (const auto& [index, column] : present) learn_from(batch[row][index], *column);
            std::erase_if(present, [](const auto& entry) { return entry.second->is_settled; });
            if (present.empty()) return Flow::stop;
        }
        return Flow::proceed;
    });
}

/// Groups would need the whole input, so their columns are sampled from the rows behind them.
void settle(const Table& table, const RowQuery& query, const Inputs& inputs,
            const InputOptions& options, std::vector<OpenColumn>& open) {
    RowQuery plain{.select = query.select, .where = query.where, .limit = most_sampled_rows};
    if (query.by.empty() && !query.sum && query.limit) {
        plain.limit = std::min(*query.limit, most_sampled_rows);
    }
    const Rows rows{table, plain};
    sample(rows, inputs, options, open);

    for (OpenColumn& column : open) {
        if (index_of(rows.columns(), column.source)) {
            column.is_settled = true;
        } else {
            const std::string name = "path " + std::to_string(plain.select.size());
            plain.select.push_back(name + '=' + std::exchange(column.source, name));
        }
    }
    sample(Rows{table, plain}, inputs, options, open);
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

std::string_view to_string(ArrowType type) noexcept {
    return arrow_type_names[static_cast<std::size_t>(type)];
}

std::optional<ArrowType> arrow_type_named(std::string_view name) noexcept {
    return detail::enumerator_named<ArrowType>(arrow_type_names, name);
}

std::vector<ArrowColumn> arrow_columns(const Table& table, const RowQuery& query,
                                       const Inputs& inputs, const InputOptions& options,
                                       const std::vector<ArrowColumn>& declared) {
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
        } else if (has_properties && name == "properties") {
            result[i].type = ArrowType::json;
        } else if (columns[i].type == ColumnType::any) {
            const bool is_sum = query.sum && i + 1 == columns.size();
            if (is_sum) result[i].type = ArrowType::float64;
            open.push_back({&result[i], is_sum ? trimmed_name(*query.sum) : name});
        }
    }
    if (open.empty()) return result;
    refuse_pipes(inputs, open.front().column->name);
    settle(table, query, inputs, options, open);
    return result;
}

}  // namespace nbtflow
