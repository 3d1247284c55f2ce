// Parses a query's selects, groups, columns and sort keys.
#include "rows/row_plan.hpp"

#include "query/path_nodes.hpp"
#include "rows/conditions/parser.hpp"
#include "text/fold_case.hpp"

#include <nbtflow/core/problem.hpp>

#include <algorithm>
#include <array>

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

/// Calls `take_item(list, at)` at the start of each item of lists such as `a, b`.
template <class TakeItem>
void for_each_item(const std::vector<std::string>& lists, const TakeItem& take_item) {
    for (const std::string_view list : lists) {
        for (std::size_t at = 0;; ++at) {
            at = after_spaces(list, at);
            take_item(list, at);
            at = after_spaces(list, at);
            if (list.substr(at).starts_with(',')) continue;
            expect_end(list, at);
            break;
        }
    }
}

/// The first `stop` from `at` on that is outside quotes and filters, or the text's end.
std::size_t find_outside_filters(std::string_view text, std::size_t at, char stop) {
    std::size_t depth = 0;
    for (char quote = 0; at < text.size(); ++at) {
        const char c = text[at];
        if (quote != 0) {
            if (c == '\\') ++at;
            if (c == quote) quote = 0;
        } else if (c == stop && depth == 0) {
            return at;
        } else if (c == '"' || c == '\'') {
            quote = c;
        } else if (c == '{' || c == '(') {
            ++depth;
        } else if ((c == '}' || c == ')') && depth > 0) {
            --depth;
        }
    }
    return text.size();
}

/// The item of a list at `at`. Unlike a path, the name that --select gave may hold spaces.
std::string_view item_at(std::string_view list, std::size_t at) {
    const std::string_view item = list.substr(at, find_outside_filters(list, at, ',') - at);
    return item.substr(0, item.find_last_not_of(' ') + 1);
}

/// Of a path such as `properties.axis` or `enchantments{power:5}`: the column it may look into.
std::string_view first_name_of(const Path& path) {
    return std::string_view{path.text()}.substr(0, path.text().find_first_of(".{"));
}

std::optional<Path> path_after_first_name(const Path& path) {
    const std::string_view rest = std::string_view{path.text()}.substr(first_name_of(path).size());
    if (rest.size() < 2) return std::nullopt;
    return Path{std::string{rest.substr(rest[0] == '.' && rest[1] != '.' ? 1 : 0)}};
}

/// These columns are named as some versions of the game name their keys.
bool is_also_a_key(std::string_view column) {
    return column == "status" || column == "data_version";
}

std::string name_of_select(std::string_view text) {
    std::size_t at = after_spaces(text, 0);
    return take_column_name(text, at);
}

constexpr std::string_view all_opening = "all(";

}  // namespace

RowPlan::Source RowPlan::Source::take(std::string_view text, std::size_t& at) {
    if (!text.substr(at).starts_with(all_opening)) return {ParsedPath::take(text, at), false};
    at = after_spaces(text, at + all_opening.size());
    const std::size_t close = find_outside_filters(text, at, ')');
    if (close == text.size()) throw_mistake(text, close, "expected ) after the path of all(");
    Path path = ParsedPath::take(text.substr(0, close), at);
    if (after_spaces(text, at) != close) throw_mistake(text, at, "all() takes one path");
    at = close + 1;
    return {std::move(path), true};
}

std::string RowPlan::Source::text() const {
    return is_all ? std::string{all_opening} + path.text() + ')' : path.text();
}

std::string_view RowPlan::Total::name() const noexcept {
    constexpr std::array<std::string_view, 4> names{"sum", "min", "max", "avg"};
    return names[static_cast<std::size_t>(kind)];
}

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
    old_modern_id_slot = find_slot(std::string{old_column_prefix}.append(modern_id_name));
    for (const std::string& text : query.select) {
        const std::string name = name_of_select(text);
        add_select(text,
                   !name.empty() && std::ranges::count(query.select, name, name_of_select) > 1);
    }
    if (table.needs_match) required_selects = selects.size();
    for (const std::string& text : query.where) add_condition(*this, text);
    add_total(Total::Kind::sum, query.sum);
    add_total(Total::Kind::min, query.min);
    add_total(Total::Kind::max, query.max);
    add_total(Total::Kind::avg, query.avg);
    for_each_item(query.by,
                  [this](std::string_view text, std::size_t& at) { add_group(text, at); });
    if (query.top && by.empty())
        throw Exception{Errc::usage, "--top needs --by", "--limit gives the first rows"};
    limit = std::min(query.top.value_or(limit), query.limit.value_or(limit));
    max_held_bytes = query.max_groups.value_or(max_held_bytes);
    choose_columns(query.columns);
    for_each_item(query.sort,
                  [this](std::string_view text, std::size_t& at) { add_sort_key(text, at); });
    mark_needed();
}

void RowPlan::add_select(std::string_view text, bool is_fallback) {
    std::size_t at = after_spaces(text, 0);
    std::string name = take_column_name(text, at);
    const std::size_t path_at = at;
    const Source source = Source::take(text, at);
    expect_end(text, at);
    if (!has_subject_)
        throw_mistake(text, path_at, "these rows have no tag of their own to select from");
    if (name.empty()) name = source.text();

    std::optional<ColumnSelect> optional;
    if (!is_fallback || !is_also_a_key(source.path.text()))
        optional = from_optional_column(source.path);
    const std::size_t fixed = origin_slots + table_slots;
    for (std::size_t slot = 0; slot < fixed; ++slot) {
        if (slots[slot].hidden || !same_but_for_case(slots[slot].column.name, name)) continue;
        // The table shows it in any case.
        if (optional && source.text() == name) return;
        throw_mistake(text, 0, "the name clashes with the column " + slots[slot].column.name,
                      "give it another: --select 'tag_" + slots[slot].column.name + '=' +
                          source.text() + '\'');
    }
    const std::size_t slot = find_slot(name).value_or(0);
    if (slot < fixed) {
        add_slot(source, std::move(optional), std::move(name), false);
        return;
    }
    const ColumnSelect* const earlier = column_select_of(slot);
    if (optional || earlier != nullptr) {
        throw_mistake(
            text, 0,
            (optional ? optional->text : earlier->text) + " cannot share its column with a path",
            "give it another name, or quote it to mean a key");
    }
    if (slots[slot].holds_all != source.is_all)
        throw_mistake(text, path_at, "a fallback needs all() around every path or around none");
    selects.push_back({source.path, slot});
}

std::size_t RowPlan::add_slot(const Source& source, std::optional<ColumnSelect> select,
                              std::string name, bool hidden) {
    const std::size_t slot = slots.size();
    ColumnType type = ColumnType::any;
    if (select) {
        if (!select->inside && source.is_all) {
            throw Exception{Errc::usage, "all() takes a path, and " + select->text + " is a column",
                            "leave out all()"};
        }
        if (!select->inside) type = slots[select->column].column.type;
        select->slot = slot;
        column_selects.push_back(std::move(*select));
    } else {
        selects.push_back({source.path, slot});
    }
    slots.push_back({.column{std::move(name), type}, .hidden = hidden, .holds_all = source.is_all});
    return slot;
}

/// In --select, the name of any other column is a key of the row's tag.
std::optional<RowPlan::ColumnSelect> RowPlan::from_optional_column(const Path& path) const {
    const std::string_view name = first_name_of(path);
    for (std::size_t slot = origin_slots; slot < origin_slots + table_slots; ++slot) {
        const bool is_optional = slots[slot].hidden || is_also_a_key(name);
        if (slots[slot].column.name != name || !is_optional) continue;
        if (name == path.text()) return ColumnSelect{slot, std::nullopt, path.text()};
        std::optional<Path> inside = path_after_first_name(path);
        if (inside && slots[slot].column.type == ColumnType::any)
            return ColumnSelect{slot, std::move(inside), path.text()};
    }
    return std::nullopt;
}

RowPlan::Place RowPlan::locate(std::string_view text, std::size_t at, const Path& path) const {
    // A column that is named after its path must not narrow "any match" to the first one.
    const std::optional<std::size_t> found = find_slot(path.text());
    if (found && slots[*found].holds_all) return {found, Path{"[]"}};
    std::optional<std::size_t> named = found;
    if (const ColumnSelect* const select = column_select_of(found)) {
        if (select->inside && select->text == path.text()) return {select->column, select->inside};
        if (!select->inside) named = select->column;
    }
    const bool is_own_path = std::any_of(selects.begin(), selects.end(), [&](const Select& select) {
        return select.slot == named && select.path.text() == path.text();
    });
    const bool is_only_path =
        is_own_path && std::count_if(selects.begin(), selects.end(), [&](const Select& select) {
                           return select.slot == named;
                       }) == 1;
    std::optional<std::size_t> outer = find_slot(first_name_of(path));
    // With a filter, only an optional column comes before a key of its name.
    if (outer && !slots[*outer].hidden && path.text()[first_name_of(path).size()] == '{')
        outer.reset();
    if (named && !is_only_path) return {.slot = named, .column = named};
    if (!named && outer && *outer < origin_slots + table_slots &&
        slots[*outer].column.type == ColumnType::any) {
        if (std::optional<Path> inside = path_after_first_name(path))
            return {outer, std::move(inside)};
    }
    require_subject(text, at, path);
    return {.path = path, .column = named};
}

void RowPlan::add_total(Total::Kind kind, const std::optional<std::string>& text) {
    if (!text) return;
    std::size_t at = after_spaces(*text, 0);
    const Total total{kind, take_column(*text, at)};
    expect_end(*text, at);
    if (total.adds() && slots[total.slot].column.type == ColumnType::text)
        throw_mistake(*text, 0, "the column holds text, not numbers");
    totals.push_back(total);
}

void RowPlan::add_group(std::string_view text, std::size_t& at) {
    const std::size_t start = at;
    const std::size_t slot = take_column(text, at);
    if (groups_by(slot)) return;
    const std::string& name = slots[slot].column.name;
    const auto has_the_name = [&](const Total& total) {
        return same_but_for_case(name, total.name());
    };
    if (same_but_for_case(name, "rows") || same_but_for_case(name, "sum") ||
        std::ranges::any_of(totals, has_the_name)) {
        throw_mistake(text, start, "the name clashes with a column of the groups",
                      "give it another, as in --select n=rows --by n");
    }
    if (text.substr(start).starts_with(all_opening)) {
        // Each match of one path would meet every match of the other, not its own neighbour.
        const auto takes_all = [&](const Total& total) { return slots[total.slot].holds_all; };
        if (by_each_match || std::ranges::any_of(totals, takes_all)) {
            throw_mistake(text, start, "the matches of two all() cannot be paired",
                          "make a row of each element, as in scan --each 'Items[]' --by id --sum "
                          "count");
        }
        by_each_match = by.size();
    }
    by.push_back(slot);
}

void RowPlan::choose_columns(const std::vector<std::string>& lists) {
    std::vector<std::size_t>& chosen = groups() ? shown_of_groups : shown;
    for_each_item(lists, [&](std::string_view text, std::size_t& at) {
        const std::size_t cell = take_result_cell(text, at);
        if (std::ranges::count(chosen, cell) == 0) chosen.push_back(cell);
    });
    if (!lists.empty()) return;
    const std::size_t cells = groups() ? group_columns().size() : slots.size();
    for (std::size_t cell = 0; cell < cells; ++cell) {
        if (groups() || !slots[cell].hidden) chosen.push_back(cell);
    }
}

void RowPlan::add_sort_key(std::string_view text, std::size_t& at) {
    const bool descending = text.substr(at).starts_with('-');
    if (descending) at = after_spaces(text, at + 1);
    const std::string_view item = item_at(text, at);
    const std::size_t gap = item.find_last_of(" :");
    if (gap != std::string_view::npos && !find_slot(item) &&
        (same_but_for_case(item.substr(gap + 1), "desc") ||
         same_but_for_case(item.substr(gap + 1), "asc"))) {
        const std::string name{item.substr(0, gap)};
        throw_mistake(text, at + gap + 1, "the order is not given as a word",
                      name + " is ascending, and -" + name + " descending");
    }
    sort.push_back({take_result_cell(text, at), descending});
}

/// The slot of the column named at `text[at]`, or a new one if that is a path.
std::size_t RowPlan::take_column(std::string_view text, std::size_t& at) {
    const std::size_t start = at;
    const std::string_view item = item_at(text, at);
    if (const auto slot = find_slot(item)) {
        at += item.size();
        return *slot;
    }
    const Source source = Source::take(text, at);
    if (const auto slot = find_slot(source.text())) return *slot;
    if (const auto slot = find_slot(source.path.text()); slot && *slot < origin_slots + table_slots)
        throw_mistake(text, start, "all() takes a path, not a column", "leave out all()");
    require_subject(text, start, source.path);
    return add_slot(source, from_optional_column(source.path), source.text(), true);
}

/// As take_column(), but groups have only their own columns.
std::size_t RowPlan::take_result_cell(std::string_view text, std::size_t& at) {
    if (!groups()) return take_column(text, at);
    const std::string_view item = item_at(text, at);
    const std::vector<Column> all = group_columns();
    std::string names;
    for (std::size_t cell = 0; cell < all.size(); ++cell) {
        (names += cell == 0 ? "their columns are " : ", ") += all[cell].name;
        if (all[cell].name != item) continue;
        at += item.size();
        return cell;
    }
    throw_mistake(text, at, "the groups have no such column", names);
}

bool RowPlan::groups_by(std::size_t slot) const noexcept {
    return std::ranges::count(by, slot) > 0;
}

std::optional<std::size_t> RowPlan::find_slot(std::string_view name) const {
    // From the back, since a select may take the name of a hidden column.
    for (std::size_t slot = slots.size(); slot-- > 0;) {
        if (slots[slot].column.name == name) return slot;
    }
    return std::nullopt;
}

const RowPlan::ColumnSelect* RowPlan::column_select_of(std::optional<std::size_t> slot) const {
    for (const ColumnSelect& select : column_selects) {
        if (select.slot == slot) return &select;
    }
    return nullptr;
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
    for (const Total& total : totals) slots[total.slot].needed = true;
    for (const SortKey& key : sort) {
        if (!groups()) slots[key.cell].needed = true;
    }
    for (const Condition& condition : conditions) {
        if (condition.slot) slots[*condition.slot].needed = true;
        if (condition.other_slot) slots[*condition.other_slot].needed = true;
        const std::optional<std::size_t> modern = modern_slot_of(condition.slot);
        if (condition.tests_ids && modern) slots[*modern].needed = true;
    }
    for (const ColumnSelect& select : column_selects) {
        if (slots[select.slot].needed) slots[select.column].needed = true;
    }
}

void RowPlan::show_nothing() {
    shown.clear();
    sort.clear();
    mark_needed();
}

std::vector<Column> RowPlan::group_columns() const {
    std::vector<Column> result;
    result.reserve(by.size() + 1 + totals.size());
    for (const std::size_t slot : by) result.push_back(slots[slot].column);
    result.push_back({"rows", ColumnType::integer});
    for (const Total& total : totals) {
        const bool is_mean = total.kind == Total::Kind::avg;
        result.push_back({std::string{total.name()},
                          is_mean ? ColumnType::real : slots[total.slot].column.type});
    }
    return result;
}

std::vector<Column> RowPlan::columns() const {
    const std::vector<Column> of_groups = group_columns();
    std::vector<Column> result;
    result.reserve(shown.size() + shown_of_groups.size());
    for (const std::size_t slot : shown) result.push_back(slots[slot].column);
    for (const std::size_t cell : shown_of_groups) result.push_back(of_groups[cell]);
    return result;
}

std::vector<Path> RowPlan::subject_paths() const {
    std::vector<Path> paths;
    paths.reserve(selects.size() + conditions.size());
    for (const Select& select : selects) paths.push_back(select.path);
    for (const Condition& condition : conditions) {
        if (!condition.slot) paths.push_back(*condition.path);
    }
    return paths;
}

}  // namespace nbtflow::detail
