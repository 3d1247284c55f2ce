// A row query, checked against a table and resolved to numbered cells.
#pragma once

#include "rows/conditions/condition.hpp"
#include "rows/row_sink.hpp"

#include <nbtflow/query/path.hpp>
#include <nbtflow/rows/row_options.hpp>

namespace nbtflow::detail {

/// In a table of changes, `old_id` is what `id` was before. Conditions treat the two alike.
inline constexpr std::string_view old_column_prefix = "old_";

/// A row is worked on as a line of slots: the origin's four, the table's, then those that paths
/// fill.
struct RowPlan {
    static constexpr std::size_t file_slot = 0;
    static constexpr std::size_t dimension_slot = 1;
    static constexpr std::size_t chunk_x_slot = 2;
    static constexpr std::size_t chunk_z_slot = 3;
    static constexpr std::size_t origin_slots = 4;

    struct Slot {
        Column column;
        bool hidden = false;
        bool needed = false;
        Respell respell = nullptr;
        /// It is a list of every match of its path.
        bool holds_all = false;
    };

    /// A path that fills a slot. The first that matches, in the order given, wins.
    struct Select {
        Path path;
        std::size_t slot;
    };

    /// A slot that is filled from one of the table's optional columns, or by a path inside it.
    struct ColumnSelect {
        std::size_t column;
        std::optional<Path> inside;
        std::string text;  ///< Both, as they were typed.
        std::size_t slot = 0;
    };

    struct Total {
        enum class Kind : std::uint8_t { sum, min, max, avg };
        Kind kind;
        std::size_t slot;

        /// Of its column.
        [[nodiscard]] std::string_view name() const noexcept;
        [[nodiscard]] bool adds() const noexcept { return kind == Kind::sum || kind == Kind::avg; }
    };

    struct SortKey {
        /// A slot, or for groups a cell of group_columns().
        std::size_t cell;
        bool descending;
    };

    /// Where a condition finds a name: in a slot, or with a path inside it; without a slot, inside
    /// the subject.
    struct Place {
        std::optional<std::size_t> slot{};
        std::optional<Path> path{};
        /// The column of that very name, if there is one.
        std::optional<std::size_t> column{};
    };

    /// Throws Errc::usage for a mistake in the query.
    RowPlan(const TableShape& table, const RowQuery& query);

    [[nodiscard]] bool groups() const noexcept { return !by.empty() || !totals.empty(); }
    [[nodiscard]] bool groups_by(std::size_t slot) const noexcept;

    /// The columns of the result.
    [[nodiscard]] std::vector<Column> columns() const;

    /// For a result that is only a number: no cell is needed for its own sake.
    void show_nothing();

    /// Every path that starts at the subject: those of `selects`, then those of conditions.
    [[nodiscard]] std::vector<Path> subject_paths() const;

    /// Of the path at `text[at]`. Throws Errc::usage if the rows can have no such thing.
    [[nodiscard]] Place locate(std::string_view text, std::size_t at, const Path& path) const;
    [[nodiscard]] std::optional<std::size_t> find_slot(std::string_view name) const;

    /// The slot with today's name for what `id` or `old_id` holds, whichever is in `slot`.
    [[nodiscard]] std::optional<std::size_t> modern_slot_of(
        std::optional<std::size_t> slot) const noexcept {
        return slot == id_slot ? modern_id_slot : old_modern_id_slot;
    }

    std::vector<Slot> slots;
    std::size_t table_slots = 0;
    std::optional<std::size_t> id_slot;
    std::optional<std::size_t> modern_id_slot;
    std::optional<std::size_t> old_modern_id_slot;
    std::vector<ColumnSelect> column_selects;
    std::vector<Select> selects;
    /// How many of the selects, from the first, can satisfy TableShape::needs_match.
    std::size_t required_selects = 0;
    /// The terms of every --where, and how they are joined.
    std::vector<Condition> conditions;
    Logic logic;
    /// The slots that the result shows, unless it groups.
    std::vector<std::size_t> shown;
    std::vector<std::size_t> by;
    /// The place in `by` of an all(): a row joins the group of each of its matches.
    std::optional<std::size_t> by_each_match;
    std::vector<Total> totals;
    /// The cells of group_columns() that the result shows.
    std::vector<std::size_t> shown_of_groups;
    std::vector<SortKey> sort;
    /// For groups and sorted rows.
    std::uint64_t max_held_bytes = Limits::unlimited;
    /// Of the result's rows.
    std::uint64_t limit = Limits::unlimited;
    bool looks_past_limit = false;

private:
    /// `PATH` or `all(PATH)`.
    struct Source {
        Path path;
        bool is_all;

        [[nodiscard]] static Source take(std::string_view text, std::size_t& at);
        [[nodiscard]] std::string text() const;
    };

    /// `is_fallback` says that another select has the same name.
    void add_select(std::string_view text, bool is_fallback);
    void add_group(std::string_view text, std::size_t& at);
    void add_total(Total::Kind kind, const std::optional<std::string>& text);
    void choose_columns(const std::vector<std::string>& lists);
    void add_sort_key(std::string_view text, std::size_t& at);
    std::size_t add_slot(const Source& source, std::optional<ColumnSelect> select, std::string name,
                         bool hidden);
    std::size_t take_column(std::string_view text, std::size_t& at);
    std::size_t take_result_cell(std::string_view text, std::size_t& at);
    /// The cells of `by`, `rows`, and the totals.
    [[nodiscard]] std::vector<Column> group_columns() const;
    [[nodiscard]] std::optional<ColumnSelect> from_optional_column(const Path& path) const;
    [[nodiscard]] const ColumnSelect* column_select_of(std::optional<std::size_t> slot) const;
    void require_subject(std::string_view text, std::size_t at, const Path& path) const;
    void mark_needed();

    bool has_subject_;
};

}  // namespace nbtflow::detail
