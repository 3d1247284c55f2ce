// Reads one term of a condition, and binds its names to a table's columns.
#pragma once

#include "rows/conditions/condition.hpp"
#include "rows/conditions/scanner.hpp"

namespace nbtflow::detail {

struct RowPlan;

/// What came before a term.
struct TermPrefix {
    /// An odd number of `not` stands around it.
    bool is_negated = false;
    /// It is `!PATH`.
    bool has_mark = false;
};

/// Reads `PATH`, `PATH OP VALUE` or `PATH [not] in (VALUE, ...)`.
[[nodiscard]] Condition take_term(const RowPlan& plan, ConditionScanner& in, TermPrefix prefix);

}  // namespace nbtflow::detail
