// Obeys the answers of a filter's handler, and wraps the elements that filtering made ambiguous.
#include "query/filter_output.hpp"

#include "core/wrapper.hpp"

#include <utility>

namespace nbtflow::detail {

void SkippingSink::operator()(const Event& event) {
    if (event.is_begin()) ++depth_;
    if (event.is_end()) --depth_;
    if (muted_from_ != 0) {
        if (depth_ >= muted_from_) return;
        muted_from_ = 0;
        if (!owes_end_) return;
    }
    if (stopped_) return;
    const Flow flow = sink_(event);
    if (flow == Flow::proceed) return;
    stopped_ = flow == Flow::stop;
    const std::size_t parent = depth_ - (event.is_begin() ? 1 : 0);
    owes_end_ = flow == Flow::leave && parent > 0;
    if (owes_end_ || event.is_begin()) muted_from_ = owes_end_ ? parent : depth_;
}

void FilterOutput::operator()(const Event& event, bool is_filtered_element) {
    const bool is_first = std::exchange(follows_filtered_begin_, is_filtered_element);
    if (!held_.is_open()) {
        if (!is_first || !starts_like_wrapper(event)) return sink_(event);
        // Only the element's end can tell that no other entry follows.
        held_.add(Event::begin_compound(event.name()));
        is_filtered_.assign(1, true);
    }
    if (event.kind() == EventKind::begin_compound) is_filtered_.push_back(is_filtered_element);
    held_.add(event);
    if (!held_.is_open()) release();
}

void FilterOutput::release() {
    std::size_t compounds = 0;
    std::vector<bool> is_doubled;  // For each open compound.
    held_.replay([&](const Event& event, const RawView& value) {
        if (event.kind() == EventKind::begin_compound) {
            is_doubled.push_back(is_filtered_[compounds] && is_wrapper(value));
            if (is_doubled.back()) sink_(event);
            // The sink has had the first begin.
            if (compounds++ == 0) return false;
        } else if (event.kind() == EventKind::end_compound) {
            if (is_doubled.back()) sink_(event);
            is_doubled.pop_back();
        }
        sink_(event);
        return false;
    });
}

}  // namespace nbtflow::detail
