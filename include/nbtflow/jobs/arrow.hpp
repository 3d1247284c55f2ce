// Rows as a stream of the Arrow C interface. Nothing links libarrow.
#pragma once

#include <nbtflow/jobs/arrow_abi.hpp>
#include <nbtflow/jobs/rows.hpp>

namespace nbtflow {

/// The type of an Arrow column. A value fits a type if nothing of it is lost: any integer in range
/// fits an integer, a float or a small enough integer fits a float, and 0 and 1 fit `boolean`. Only
/// strings fit `string`, with U+FFFD for what is not text. Everything fits `json`, which is a
/// string to Arrow.
enum class ArrowType : std::uint8_t {
    boolean,  ///< Arrow's `bool`.
    int8,     ///< A signed integer of 8 bits.
    int16,    ///< A signed integer of 16 bits.
    int32,    ///< A signed integer of 32 bits.
    int64,    ///< A signed integer of 64 bits.
    float32,  ///< A float.
    float64,  ///< A double.
    string,   ///< UTF-8 text.
    json,     ///< Any value, written as JSON.
    /// A compound. A field that it lacks is null, and an entry that is no field is left out.
    structure,
    /// A compound, from its names to values of one type.
    map,
    /// A list or an array. Only a list of lists needs it, beside ArrowColumn::is_list.
    list,
};

/// "bool", "int8" and so on.
[[nodiscard]] NBTFLOW_API std::string_view to_string(ArrowType type) noexcept;
/// The reverse of to_string(ArrowType). None for any other word.
[[nodiscard]] NBTFLOW_API std::optional<ArrowType> arrow_type_named(std::string_view name) noexcept;

/// A column or a field, with its type. arrow_column() makes one from text.
struct ArrowColumn {
    /// That of a column of the rows, or of an entry in a compound.
    std::string name;
    /// Of each cell, or with `is_list` of each element.
    ArrowType type = ArrowType::string;
    /// Each cell is a list or an array of that type.
    bool is_list = false;
    /// The fields of a struct. A map or a list has one, without a name, for its values.
    std::vector<ArrowColumn> fields{};

    bool operator==(const ArrowColumn&) const = default;
};

/// A column of a type such as `int32`, `list<struct<id: string, lvl: int16>>` or
/// `map<string, json>`. A field's name may stand in double quotes, in which `""` is one of them.
/// Throws Errc::usage for a mistake.
[[nodiscard]] NBTFLOW_API ArrowColumn arrow_column(std::string name, std::string_view type);

/// The column's type, as arrow_column() takes it.
[[nodiscard]] NBTFLOW_API std::string spelled_type(const ArrowColumn& column);

/// Which values decide the type of a column.
enum class ArrowInference : std::uint8_t {
    /// Up to a million rows: of all of an input up to 16 MiB, or from all over a larger one.
    sample,
    /// Every value, so that each fits. It costs a scan.
    all,
    /// As `all`, and compounds become structs. They become maps if they have over 256 different
    /// names, or two that differ only in case.
    nested,
};

/// The columns of a query's rows, with their types. One that is neither declared nor fixed by the
/// table gets the first of int64, float64, string, a list of one of those, and json that holds its
/// values, whatever the order of the inputs. Without any value it is a string. The search ignores
/// InputOptions::shard and reports no problem; for splits, give it the inputs that were split.
[[nodiscard]] NBTFLOW_API std::vector<ArrowColumn> arrow_columns(
    const Table& table, const RowQuery& query, const Inputs& inputs, const InputOptions& options,
    const std::vector<ArrowColumn>& declared = {},
    ArrowInference inference = ArrowInference::sample);

/// How a stream ended.
struct ArrowOutcome {
    /// What was read, if the stream did not fail.
    RowStats stats{};
    /// For each column, the values that became null.
    std::vector<std::uint64_t> mismatches{};
    /// What ended the stream early, if anything did.
    std::optional<Problem> failure{};
};

/// What export_arrow() puts into its stream.
struct ArrowOptions {
    /// Some or all of the rows' columns, in any order.
    std::vector<ArrowColumn> columns{};
    /// A value that does not fit its column becomes null, and a warning counts them. Otherwise it
    /// ends the stream with Errc::wrong_tag.
    bool null_on_mismatch = false;
    /// A batch is handed over once it has at least this many rows, or 16 MiB.
    std::size_t batch_rows = 65536;
    /// Called by the get_next that first meets the end or a failure, which fails if it throws.
    std::function<void(const ArrowOutcome&)> on_end{};
};

/// Fills `out`. The scan starts at the first get_next, runs two batches ahead on threads of its
/// own, which also call the handlers in `options`, and is cancelled by release.
///
///     const Table table = list_table("items");
///     ArrowArrayStream stream;
///     export_arrow(Rows{table}, {"world"}, {},
///                  {.columns = arrow_columns(table, {}, {"world"}, {})}, &stream);
NBTFLOW_API void export_arrow(const Rows& rows, const Inputs& inputs, const InputOptions& options,
                              const ArrowOptions& arrow, ArrowArrayStream* out);

}  // namespace nbtflow
