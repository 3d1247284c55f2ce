// A result shows the nulls in its columns, but not those that a condition has met.
#include "tables/bedrock_notes.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

struct NullColumn {
    /// Empty for every table that has the column.
    std::string_view table;
    std::string_view name;
    std::string_view hint;
};

constexpr NullColumn null_in_bedrock[] = {
    {"", "data_version", "a chunk has a Version of its own"},
    {"chunks", "inhabited_time", ""},
    {"chunks", "saved_at", ""},
    {"chunks", "stored_bytes", "bytes is the size of the chunk's document"},
    {"entities", "uuid", "an entity has a UniqueID"},
    {"entities", "vehicle", "a vehicle names its riders in LinksTag"},
    {"items", "max_stack", ""},
    {"players", "name", "only ~local_player has one; the others have a uuid"},
};

bool has_condition_on(const RowPlan& plan, std::size_t slot) {
    return std::ranges::any_of(plan.conditions, [&](const Condition& condition) {
        return condition.slot == slot || condition.other_slot == slot;
    });
}

/// None if the table has no such column, even where a select has taken that name.
std::optional<std::size_t> table_slot(const RowPlan& plan, std::string_view name) {
    const std::optional<std::size_t> slot = plan.find_slot(name);
    return slot && *slot < RowPlan::origin_slots + plan.table_slots ? slot : std::nullopt;
}

}  // namespace

void note_bedrock_columns(std::string_view table, const RowPlan& plan,
                          const ProblemHandler& on_problem) {
    if (!on_problem) return;
    for (const NullColumn& column : null_in_bedrock) {
        if (!column.table.empty() && column.table != table) continue;
        const std::optional<std::size_t> slot = table_slot(plan, column.name);
        if (!slot || !has_condition_on(plan, *slot)) continue;
        on_problem({.severity = Severity::note,
                    .message = std::string{"Bedrock Edition stores no "}
                                   .append(column.name)
                                   .append(", so the condition on it sees null there"),
                    .hint = std::string{column.hint}});
    }
    const std::optional<std::size_t> layer = table_slot(plan, "layer");
    if (layer && plan.slots[*layer].needed && !has_condition_on(plan, *layer)) {
        on_problem({.severity = Severity::note,
                    .message = "only layer 0 is listed, as no condition names layer",
                    .hint = "--where 'layer >= 0' lists both"});
    }
}

}  // namespace nbtflow::detail
