// The ids that a job has come upon, from which it offers the near ones for one that matches
// nothing.
#pragma once

#include <nbtflow/core/problem.hpp>

#include <functional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace nbtflow::detail {

class Comparison;
struct RowPlan;

/// One for each thread; add them up at the end. It keeps no more ids than the largest mod packs
/// have.
class SeenIds {
public:
    void add(std::string_view id);
    void add(const SeenIds& other);

    [[nodiscard]] const std::set<std::string, std::less<>>& all() const noexcept { return ids_; }

    /// `minecraft:` may be left out.
    [[nodiscard]] bool has(std::string_view id) const;

    /// Up to three: those that are a slip away, the nearest first, and then those that hold the
    /// typed name.
    [[nodiscard]] std::vector<std::string> near(std::string_view typed) const;

    /// "did you mean A, B or C?", or empty if none is near.
    [[nodiscard]] std::string hint_for(std::string_view typed) const;

private:
    std::set<std::string, std::less<>> ids_;
};

/// The ids after `==` or `in`. They borrow from the plan.
[[nodiscard]] std::vector<const Comparison*> sought_ids(const RowPlan& plan);

/// Tells of each sought id that none of the rows has. `row` is what one is called.
void note_unmatched_ids(const RowPlan& plan, const SeenIds& ids, std::string_view row,
                        const ProblemHandler& on_problem);

}  // namespace nbtflow::detail
