// Feeds events to a FilterDecider, and holds back the values that it must see whole.
#include "core/wrapper.hpp"
#include "query/filter_decider.hpp"
#include "query/held_value.hpp"

#include <nbtflow/query/filter.hpp>

#include <utility>

namespace nbtflow {
namespace detail {

class FilterPipeline {
public:
    FilterPipeline(FilterDecider::Mode mode, const std::vector<Path>& paths, HandlerView sink,
                   const Limits& limits)
        : decider_(mode, paths, sink, limits), held_(limits) {}

    Flow take(const Event& event) {
        const Flow flow = route(event);
        return decider_.has_stopped() ? Flow::stop : flow;
    }

private:
    Flow route(const Event& event) {
        if (std::exchange(swallows_end_, false)) return Flow::proceed;
        if (element_) {
            const Event begin = *std::exchange(element_, std::nullopt);
            if (starts_like_wrapper(event)) {
                hold(begin);
            } else if (offer(begin) == Flow::skip) {
                swallows_end_ = !event.is_end();
                return swallows_end_ ? Flow::leave : Flow::proceed;
            }
        }
        if (held_.is_open()) {
            hold(event);
        } else if (event.kind() == EventKind::begin_compound && decider_.expects_element()) {
            // Its first name will tell whether it can be a wrapper.
            element_ = event.renamed({{}, event.name().encoding()});
        } else {
            return offer(event);
        }
        return Flow::proceed;
    }

    Flow offer(const Event& event) {
        const FilterDecider::Answer answer = decider_.take(event, nullptr);
        if (answer == FilterDecider::Answer::needs_value) hold(event);
        return answer == FilterDecider::Answer::skip ? Flow::skip : Flow::proceed;
    }

    void hold(const Event& event) {
        held_.add(event);
        if (held_.is_open()) return;
        held_.replay([&](const Event& again, const RawView& value) {
            return decider_.take(again, &value) == FilterDecider::Answer::skip;
        });
    }

    FilterDecider decider_;
    std::optional<Event> element_;
    bool swallows_end_ = false;
    HeldValue held_;
};

}  // namespace detail

using detail::FilterDecider;
using detail::FilterPipeline;

Filter::Filter(bool keeps, const std::vector<Path>& paths, HandlerView next, const Limits& limits)
    : pipeline_(std::make_unique<FilterPipeline>(
          keeps ? FilterDecider::Mode::keep : FilterDecider::Mode::drop, paths, next, limits)) {}

Filter::Filter(Filter&& other) noexcept = default;
Filter& Filter::operator=(Filter&& other) noexcept = default;
Filter::~Filter() = default;

Flow Filter::operator()(const Event& event) { return pipeline_->take(event); }

}  // namespace nbtflow
