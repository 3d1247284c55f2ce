// A row query, checked against a table and resolved to numbered cells.
#pragma once

#include "rows/conditions/condition.hpp"
#include "rows/row_sink.hpp"

#include <nbtflow/query/path.hpp>
#include <nbtflow/rows/row_options.hpp>

namespace nbtflow::detail {

/// A row is worked on as a line of slots: the origin's four, the table's, then those that paths
/// fill.
struct RowPlan {
    static constexpr std::size_t origin_slots = 4;

    struct Slot {
        Column column;
        bool hidden = false;
        bool needed = false;
        Respell respell = nullptr;
    };

    /// A path that fills a slot. The first that matches, in the order given, wins.
    struct Select {
        Path path;
        std::size_t slot;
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

    [[nodiscard]] bool groups() const noexcept { return !by.empty() || sum; }

    /// The columns of the result.
    [[nodiscard]] std::vector<Column> columns() const;

    /// For a result that is only a number: no cell is needed for its own sake.
    void show_nothing();

    /// Every path that starts at the subject: those of `selects`, then those of conditions.
    [[nodiscard]] std::vector<Path> subject_paths() const;

    /// Of the path at `text[at]`. Throws Errc::usage if the rows can have no such thing.
    [[nodiscard]] Place locate(std::string_view text, std::size_t at, const Path& path) const;
    [[nodiscard]] std::optional<std::size_t> find_slot(std::string_view name) const;

    std::vector<Slot> slots;
    std::size_t table_slots = 0;
    std::optional<std::size_t> id_slot;
    std::optional<std::size_t> modern_id_slot;
    /// The slots that --select fills from `modern_id`.
    std::vector<std::size_t> modern_id_copies;
    std::vector<Select> selects;
    /// How many of the selects, from the first, can satisfy TableShape::needs_match.
    std::size_t required_selects = 0;
    /// The terms of every --where, and how they are joined.
    std::vector<Condition> conditions;
    Logic logic;
    /// The slots that the result shows, unless it groups.
    std::vector<std::size_t> shown;
    std::vector<std::size_t> by;
    std::optional<std::size_t> sum;
    /// Of the result's rows.
    std::uint64_t limit = Limits::unlimited;
    bool looks_past_limit = false;

private:
    void add_select(std::string_view text);
    void add_groups(std::string_view text);
    std::size_t take_column(std::string_view text, std::size_t& at);
    [[nodiscard]] bool copies_modern_id(std::optional<std::size_t> slot) const;
    void require_subject(std::string_view text, std::size_t at, const Path& path) const;
    void mark_needed();

    bool has_subject_;
};

}  // namespace nbtflow::detail
