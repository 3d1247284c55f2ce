// Builds the tree of `and` and `or`, and tells how its terms bear on each other.
#include "rows/conditions/condition.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

/// The part that has the term, which must be one of the whole's.
const Logic& part_with(const Logic& whole, std::size_t term) noexcept {
    return *std::ranges::upper_bound(whole.parts, term, {}, &Logic::end);
}

}  // namespace

void Logic::add(Logic part) {
    if (parts.empty()) first = part.first;
    end = part.end;
    if (part.kind != kind && part.parts.size() != 1) return parts.push_back(std::move(part));
    for (Logic& inner : part.parts) add(std::move(inner));
}

bool Logic::has_alternatives() const noexcept {
    return kind == Kind::any || std::ranges::any_of(parts, &Logic::has_alternatives);
}

void Logic::keep_reasons(std::vector<bool>& truths) const {
    if (holds([&](std::size_t term) -> bool { return truths[term]; })) {
        for (const Logic& part : parts) part.keep_reasons(truths);
    } else {
        for (std::size_t term = first; term < end; ++term) truths[term] = false;
    }
}

bool Logic::is_gated_by(std::size_t term, std::size_t gate) const noexcept {
    if (kind == Kind::term) return false;
    const Logic& part = part_with(*this, gate);
    if (term >= part.first && term < part.end) return part.is_gated_by(term, gate);
    return kind == Kind::all && part.kind == Kind::term;
}

}  // namespace nbtflow::detail
