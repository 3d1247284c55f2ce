// Completes a row from its subject, and decides whether it passes the conditions.
#pragma once

#include "query/automaton.hpp"
#include "rows/row_plan.hpp"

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

    /// Whether a cell passes the conditions on its slot.
    [[nodiscard]] bool accepts(std::size_t slot, const CellView& cell);

    [[nodiscard]] bool needs_subject() const noexcept {
        return !plan_.selects.empty() || !satisfied_.empty();
    }
    [[nodiscard]] std::span<const CellView> slots() const noexcept { return slots_; }

    /// As RowSink::take_remarks().
    [[nodiscard]] QueryRemarks take_remarks() { return std::exchange(remarks_, {}); }

private:
    bool start(std::span<const CellView> cells);
    bool finish();
    Flow on_match(std::size_t path, const RawView& match);
    bool holds(std::size_t condition, const CellView& cell);

    const RowPlan& plan_;
    std::vector<CellView> slots_;
    bool origin_passes_ = true;
    Automaton subject_;
    std::vector<std::unique_ptr<Automaton>> inside_;  // For each condition with a slot and a path.
    std::vector<std::size_t> subject_conditions_;
    bool has_required_match_ = false;
    std::vector<std::uint8_t> satisfied_;  // For each of subject_conditions_.
    bool copies_ = false;
    std::vector<Bytes> copied_;  // For each select, when the subject is a stream.
    std::string scratch_;
    QueryRemarks remarks_;
};

}  // namespace nbtflow::detail
