// Parses a query's selects, conditions and groups.
#include "rows/row_plan.hpp"

#include "query/fold_case.hpp"
#include "query/path_nodes.hpp"
#include "rows/conditions/parser.hpp"

#include <nbtflow/core/problem.hpp>

#include <algorithm>

namespace nbtflow::detail {
namespace {

bool same_but_for_case(std::string_view a, std::string_view b) {
    std::string folded_a;
    std::string folded_b;
    append_folded(folded_a, a);
    append_folded(folded_b, b);
    return folded_a == folded_b;
}

std::size_t after_spaces(std::string_view text, std::size_t at) {
    return std::min(text.find_first_not_of(' ', at), text.size());
}

void expect_end(std::string_view text, std::size_t at) {
    at = after_spaces(text, at);
    if (at == text.size()) return;
    throw_mistake(text, at, "expected the end of the path",
                  "quote a name that holds a space or one of = ! < > ~ ,");
}

/// The NAME of `NAME=PATH`, or nothing. Moves `at` to the path.
std::string take_column_name(std::string_view text, std::size_t& at) {
    const std::size_t equals = text.find_first_of("=\"'[]{}!<>~,");
    if (equals == std::string_view::npos || text[equals] != '=') return {};
    const std::string_view name = text.substr(at, equals - at);
    if (name.empty()) throw_mistake(text, at, "expected a name for the column");
    at = after_spaces(text, equals + 1);
    return std::string{name.substr(0, name.find_last_not_of(' ') + 1)};
}

}  // namespace

RowPlan::RowPlan(const TableShape& table, const RowQuery& query)
    : slots{{{"file", ColumnType::text}},
            {{"dimension", ColumnType::text}},
            {{"chunk_x", ColumnType::integer}},
            {{"chunk_z", ColumnType::integer}}},
      table_slots(table.columns.size()),
      looks_past_limit(table.looks_past_limit),
      has_subject_(table.has_subject) {
    for (Slot& slot : slots) slot.hidden = !table.has_origin;
    for (const TableColumn& column : table.columns)
        slots.push_back({{column.name, column.type}, column.hidden, false, column.respell});
    id_slot = find_slot("id");
    modern_id_slot = find_slot(modern_id_name);
    for (const std::string& text : query.select) add_select(text);
    if (table.needs_match) required_selects = selects.size();
    for (const std::string& text : query.where) add_condition(*this, text);
    for (const std::string& text : query.by) add_groups(text);
    if (query.sum) {
        std::size_t at = after_spaces(*query.sum, 0);
        sum = take_column(*query.sum, at);
        expect_end(*query.sum, at);
        if (slots[*sum].column.type == ColumnType::text)
            throw_mistake(*query.sum, 0, "the column holds text, not numbers");
    }
    if (query.top && by.empty())
        throw Exception{Errc::usage, "--top needs --by", "--limit gives the first rows"};
    limit = std::min(query.top.value_or(limit), query.limit.value_or(limit));
    for (std::size_t slot = 0; slot < slots.size() && !groups(); ++slot) {
        if (!slots[slot].hidden) shown.push_back(slot);
    }
    mark_needed();
}

void RowPlan::add_select(std::string_view text) {
    std::size_t at = after_spaces(text, 0);
    std::string name = take_column_name(text, at);
    const std::size_t path_at = at;
    const Path path = ParsedPath::take(text, at);
    expect_end(text, at);
    if (!has_subject_)
        throw_mistake(text, path_at, "these rows have no tag of their own to select from");
    if (name.empty()) name = path.text();

    const std::size_t fixed = origin_slots + table_slots;
    for (std::size_t slot = 0; slot < fixed; ++slot) {
        if (slots[slot].hidden || !same_but_for_case(slots[slot].column.name, name)) continue;
        throw_mistake(
            text, 0, "the name clashes with the column " + slots[slot].column.name,
            "give it another: --select 'tag_" + slots[slot].column.name + '=' + path.text() + '\'');
    }
    std::size_t slot = find_slot(name).value_or(0);
    const bool is_copy = modern_id_slot && path.text() == modern_id_name;
    if (slot >= fixed && (is_copy || copies_modern_id(slot))) {
        throw_mistake(text, 0, "modern_id cannot share its column with a path",
                      "give it another name");
    }
    if (is_copy) {
        modern_id_copies.push_back(slots.size());
        slots.push_back({{name, ColumnType::text}});
        return;
    }
    if (slot < fixed) {
        slot = slots.size();
        slots.push_back({{name}});
    }
    selects.push_back({path, slot});
}

RowPlan::Place RowPlan::locate(std::string_view text, std::size_t at, const Path& path) const {
    // A column that is named after its path must not narrow "any match" to the first one.
    const std::optional<std::size_t> found = find_slot(path.text());
    const std::optional<std::size_t> named = copies_modern_id(found) ? modern_id_slot : found;
    const bool is_own_path = std::any_of(selects.begin(), selects.end(), [&](const Select& select) {
        return select.slot == named && select.path.text() == path.text();
    });
    const bool is_only_path =
        is_own_path && std::count_if(selects.begin(), selects.end(), [&](const Select& select) {
                           return select.slot == named;
                       }) == 1;
    const std::size_t dot = path.text().find('.');
    const std::optional<std::size_t> outer =
        find_slot(std::string_view{path.text()}.substr(0, dot));
    if (named && !is_only_path) return {.slot = named, .column = named};
    if (!named && outer && *outer < origin_slots + table_slots && dot + 1 < path.text().size() &&
        slots[*outer].column.type == ColumnType::any) {
        return {outer, Path{path.text().substr(path.text()[dot + 1] == '.' ? dot : dot + 1)}};
    }
    require_subject(text, at, path);
    return {.path = path, .column = named};
}

void RowPlan::add_groups(std::string_view text) {
    for (std::size_t at = 0;; ++at) {
        const std::size_t start = at = after_spaces(text, at);
        const std::size_t slot = take_column(text, at);
        const std::string& name = slots[slot].column.name;
        if (same_but_for_case(name, "rows") || same_but_for_case(name, "sum")) {
            throw_mistake(text, start, "the name clashes with a column of the groups",
                          "give it another, as in --select n=rows --by n");
        }
        if (std::find(by.begin(), by.end(), slot) == by.end()) by.push_back(slot);
        at = after_spaces(text, at);
        if (!text.substr(at).starts_with(',')) return expect_end(text, at);
    }
}

/// The slot of the column named at `text[at]`, or a new one if that is a path.
std::size_t RowPlan::take_column(std::string_view text, std::size_t& at) {
    const std::size_t start = at;
    const Path path = ParsedPath::take(text, at);
    if (const auto slot = find_slot(path.text())) return *slot;
    require_subject(text, start, path);
    selects.push_back({path, slots.size()});
    slots.push_back({{path.text()}, true});
    return slots.size() - 1;
}

std::optional<std::size_t> RowPlan::find_slot(std::string_view name) const {
    // From the back, since a select may take the name of a hidden column.
    for (std::size_t slot = slots.size(); slot-- > 0;) {
        if (slots[slot].column.name == name) return slot;
    }
    return std::nullopt;
}

bool RowPlan::copies_modern_id(std::optional<std::size_t> slot) const {
    return std::count(modern_id_copies.begin(), modern_id_copies.end(), slot) > 0;
}

void RowPlan::require_subject(std::string_view text, std::size_t at, const Path& path) const {
    if (has_subject_) return;
    std::string names;
    for (const Slot& slot : slots) names += (names.empty() ? "" : ", ") + slot.column.name;
    throw_mistake(text, at, "there is no column " + path.text(), "the columns are " + names);
}

void RowPlan::mark_needed() {
    for (Slot& slot : slots) slot.needed = false;
    for (const std::size_t slot : shown) slots[slot].needed = true;
    for (const std::size_t slot : by) slots[slot].needed = true;
    if (sum) slots[*sum].needed = true;
    for (const Condition& condition : conditions) {
        if (condition.slot) slots[*condition.slot].needed = true;
        if (condition.other_slot) slots[*condition.other_slot].needed = true;
        if (condition.tests_ids && modern_id_slot) slots[*modern_id_slot].needed = true;
    }
    for (const std::size_t slot : modern_id_copies) {
        if (slots[slot].needed && modern_id_slot) slots[*modern_id_slot].needed = true;
    }
}

void RowPlan::show_nothing() {
    shown.clear();
    mark_needed();
}

std::vector<Column> RowPlan::columns() const {
    std::vector<Column> result;
    for (const std::size_t slot : groups() ? by : shown) result.push_back(slots[slot].column);
    if (groups()) result.push_back({"rows", ColumnType::integer});
    if (sum) result.push_back({"sum", slots[*sum].column.type});
    return result;
}

std::vector<Path> RowPlan::subject_paths() const {
    std::vector<Path> paths;
    for (const Select& select : selects) paths.push_back(select.path);
    for (const Condition& condition : conditions) {
        if (!condition.slot) paths.push_back(*condition.path);
    }
    return paths;
}

}  // namespace nbtflow::detail
