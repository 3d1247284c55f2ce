// A compiled --where: its terms, and the `and` and `or` that join them.
#pragma once

#include "rows/comparison.hpp"

#include <nbtflow/query/path.hpp>

namespace nbtflow::detail {

/// One term, such as `count > 5`.
struct Condition {
    /// It looks at this slot, or with a path inside it; without a slot, inside the subject.
    std::optional<std::size_t> slot;
    std::optional<Path> path;
    Comparison comparison;
    /// The column that stands in the place of a value.
    std::optional<std::size_t> other_slot;
    /// It holds where the comparison holds of no value. Every `not` around it is counted in.
    bool negated = false;
    /// It looks at the table's own column `id`, and the name in `modern_id` counts as well.
    bool tests_ids = false;
    /// A condition that means just this term, and its column or path as it was typed.
    std::string text;
    std::string left_side;
};

/// Joins terms, which it knows by their numbers. It has no `not`, as that is in the terms: so a
/// term that turns true never turns the whole false, and taking the unknown ones as true tells
/// whether the whole can still hold.
struct Logic {
    enum class Kind : std::uint8_t { term, all, any };

    /// Adds a part whose terms follow those that are there.
    void add(Logic part);

    template <class TermHolds>
    [[nodiscard]] bool holds(const TermHolds& term_holds) const {
        if (kind == Kind::term) return term_holds(first);
        const bool decisive = kind == Kind::any;
        for (const Logic& part : parts) {
            const bool is_term = part.kind == Kind::term;
            if ((is_term ? term_holds(part.first) : part.holds(term_holds)) == decisive)
                return decisive;
        }
        return !decisive;
    }

    [[nodiscard]] bool has_alternatives() const noexcept;

    /// Takes the truth of each term, and leaves true only those by way of which the whole holds.
    void keep_reasons(std::vector<bool>& truths) const;

    /// Whether `term` counts only where `gate` holds too.
    [[nodiscard]] bool is_gated_by(std::size_t term, std::size_t gate) const noexcept;

    Kind kind = Kind::all;
    /// The numbers of its terms are `first` and those up to `end`.
    std::size_t first = 0;
    std::size_t end = 0;
    /// None of them is of the same kind. The parser bounds their depth.
    std::vector<Logic> parts{};
};

}  // namespace nbtflow::detail
