// Tests each match of an edit's path against the conditions of --if.
#pragma once

#include "rows/row_filter.hpp"

namespace nbtflow::detail {

class Evidence;

/// For a key in --if that no match has.
inline constexpr std::string_view hint_of_match_paths =
    "a path in --if starts inside the match, and `value` is the match itself; to test what lies "
    "beside it, end PATH a step earlier and use `merge`, or use a filter such as [{id:\"x\"}]";

/// One for each thread. The plan, and the evidence if there is any, must outlive it.
class MatchFilter {
public:
    /// As in `scan --each`, paths start at the match, and the column `value` is the match itself.
    [[nodiscard]] static RowPlan plan_for(const std::vector<std::string>& conditions);

    explicit MatchFilter(const RowPlan& plan, Evidence* evidence = nullptr);

    void set_origin(const RowOrigin& origin) { filter_.set_origin(origin); }

    /// The match's bytes may run on past its end.
    [[nodiscard]] bool passes(const RawView& match);

    [[nodiscard]] std::uint64_t failed() const noexcept { return failed_; }
    [[nodiscard]] QueryRemarks take_remarks() { return filter_.take_remarks(); }

private:
    RowFilter filter_;
    Evidence* evidence_;
    std::uint64_t failed_ = 0;
};

}  // namespace nbtflow::detail
