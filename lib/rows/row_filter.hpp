// Completes a row from its subject, and decides whether it passes the conditions.
#pragma once

#include "query/automaton.hpp"
#include "rows/row_plan.hpp"
#include "rows/selections.hpp"

#include <utility>

namespace nbtflow::detail {

/// One for each thread. The plan must outlive it.
class RowFilter {
public:
    explicit RowFilter(const RowPlan& plan);

    /// Holds for the rows that follow.
    void set_origin(const RowOrigin& origin);

    /// Whether the row passes. If so, slots() is that row until the next call. Throws the reader's
    /// error.
    [[nodiscard]] bool passes(std::span<const CellView> cells, Reader& subject);
    [[nodiscard]] bool passes(std::span<const CellView> cells, const RawView& subject);

    /// Of the row that has just passed: for each term, whether the row passed by way of it.
    [[nodiscard]] std::vector<bool> reasons();

    /// Whether a row with such cells can pass, whatever its others and its origin are.
    [[nodiscard]] bool accepts(std::size_t slot, const CellView& cell);
    [[nodiscard]] bool accepts_id(const CellView& id, const CellView& modern_id);

    [[nodiscard]] bool needs_subject() const noexcept {
        return !plan_.selects.empty() || !subject_conditions_.empty();
    }
    [[nodiscard]] std::span<const CellView> slots() const noexcept { return slots_; }

    /// As RowSink::take_remarks().
    [[nodiscard]] QueryRemarks take_remarks() { return std::exchange(remarks_, {}); }

private:
    /// When all that a term looks at is known.
    enum class Stage : std::uint8_t { origin, table, subject };

    /// What a term on `id` has said of one id.
    struct IdVerdict {
        std::string id;
        std::string modern_id;
        bool holds = false;
    };

    struct Term {
        Stage stage = Stage::subject;
        /// Kept for a term on the origin alone, and for one whose path starts at the subject.
        bool holds = false;
        std::unique_ptr<Automaton> inside{};  // For a path inside a cell.
        std::vector<IdVerdict> verdicts{};    // By a hash of the id.
    };

    /// Another place where a condition's UUID may be: `OwnerMost` or `OwnerUUID` for `Owner`.
    struct UuidPlace {
        std::size_t condition;  // Among subject_conditions_.
        /// 0 or 1 for a half, and the place of the low one follows that of the high one.
        std::optional<std::size_t> half;
        std::optional<std::uint64_t> waiting{};  // For the other half.
    };

    void add_uuid_places(std::size_t condition, std::vector<Path>& paths);
    Flow on_uuid_place(std::size_t place, const RawView& match);
    void satisfy(std::size_t condition);
    Flow test_subject(std::size_t condition, const CellView& cell);
    Automaton& automaton_for_subject();
    bool start(std::span<const CellView> cells);
    bool holds_late_terms();
    Flow on_match(std::size_t path, const RawView& match);
    bool is_true(std::size_t condition);
    bool holds_in_row(std::size_t condition);
    template <class CellOfSlot>
    bool holds_among(std::size_t condition, const CellOfSlot& cell);
    bool holds(std::size_t condition, const CellView& cell, const CellView& other = {});
    bool compares(const Condition& condition, const CellView& cell, const CellView& other);
    bool judge_id(std::size_t condition, const CellView& id, const CellView& modern_id);
    bool holds_of_id(std::size_t condition, const CellView& id, const CellView& modern_id);
    bool finish();

    const RowPlan& plan_;
    std::vector<CellView> slots_;
    bool origin_passes_ = true;
    Automaton::Names names_ = Automaton::Names::may_repeat;
    // The paths of both are RowPlan::subject_paths(), and then those of uuid_places_. Until each
    // path in unproven_ is known to have its keys, `probing_` runs, which ends with those keys.
    std::unique_ptr<Automaton> subject_;
    std::unique_ptr<Automaton> probing_;
    Automaton* running_ = nullptr;
    std::vector<UuidPlace> uuid_places_;
    std::vector<std::size_t> probed_;
    std::vector<std::size_t> unproven_;
    std::vector<Term> terms_;  // For each of the plan's conditions.
    bool has_late_terms_ = false;
    std::vector<std::size_t> subject_conditions_;
    bool has_required_match_ = false;
    bool copies_ = false;
    Selections selections_{plan_};
    std::string scratch_;
    QueryRemarks remarks_;
};

}  // namespace nbtflow::detail
