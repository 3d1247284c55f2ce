// One walk, which forgets each container that turns out to hold nothing chosen.
#include "amend/deleting/branches.hpp"

namespace nbtflow::detail {
namespace {

bool may_hold_rows(const Event& event) {
    if (!event.is_begin()) return false;
    return event.tag() == Tag::compound ||
           (event.tag() == Tag::list && !is_number(event.element_tag()));
}

}  // namespace

std::vector<Branch> branches_to(std::span<const std::uint64_t> offsets, Walk& walk) {
    std::vector<Branch> branches;
    std::size_t open = Branch::none;
    while (const Event* const event = walk.next()) {
        if (!event->is_end()) {
            const bool is_chosen = !offsets.empty() && walk.value().offset == offsets.front();
            if (is_chosen) offsets = offsets.subspan(1);
            branches.push_back(
                {.parent = open, .name = event->name().bytes(), .is_chosen = is_chosen});
            open = branches.size() - 1;
            if (!offsets.empty() && may_hold_rows(*event)) continue;
            walk.skip();
        }
        Branch& ended = branches[open];
        ended.value = walk.value();
        ended.end = branches.size();
        if (ended.is_chosen) ended.path = walk.mark();
        const bool is_needed = ended.is_chosen || ended.end > open + 1;
        open = ended.parent;
        if (!is_needed) branches.pop_back();
        if (open == Branch::none) break;
    }
    return branches;
}

}  // namespace nbtflow::detail
