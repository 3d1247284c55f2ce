// Follows a filter's paths through events, and works out the sizes of the lists that pass.
#include "query/filter_decider.hpp"

#include "query/stored_form.hpp"

namespace nbtflow::detail {
namespace {

std::vector<const PathNode*> nodes_of_all(const std::vector<Path>& paths) {
    std::vector<const PathNode*> nodes;
    for (const Path& path : paths) PathWalk::append_nodes(nodes, path);
    return nodes;
}

bool is_plain_bracket(PathWalk::Step step) noexcept {
    return step.node != nullptr && step.node->is_bracket() && !step.node->filter;
}

}  // namespace

FilterDecider::FilterDecider(Mode mode, std::vector<Path> paths, HandlerView sink,
                             const Limits& limits)
    : mode_(mode),
      paths_(std::move(paths)),
      nodes_(nodes_of_all(paths_)),
      walk_(nodes_),
      sink_(sink, limits) {}

FilterDecider::Answer FilterDecider::take(const Event& event, const RawView* value) {
    if (passing_ > 0) {
        if (event.is_begin()) ++passing_;
        if (event.is_end()) --passing_;
        sink_(event);
    } else if (event.kind() <= EventKind::begin_array) {
        return take_child(event, value);
    } else if (open_.empty()) {
        throw Exception{Problem{.error = {Errc::bad_nesting}}};
    } else if (event.is_end()) {
        leave();
    } else if (event.tag() == Tag::byte_array) {
        filter_numbers<std::int8_t>(event.elements());
    } else if (event.tag() == Tag::int_array) {
        filter_numbers<std::int32_t>(event.elements());
    } else {
        filter_numbers<std::int64_t>(event.elements());
    }
    return Answer::proceed;
}

FilterDecider::Answer FilterDecider::take_child(const Event& event, const RawView* value) {
    if (value != nullptr && expects_element() && is_wrapper(*value)) {
        open_.push_back({{}, open_.back().steps, event});
        return Answer::proceed;
    }
    bool needs_value = false;
    std::size_t steps = 0;
    Open* parent = nullptr;
    bool keeps = true;
    if (open_.empty()) {
        steps = start_paths(event, value, needs_value);
    } else {
        const bool wrapped = open_.back().place.parent == Tag::end;
        parent = &open_[open_.size() - (wrapped ? 2 : 1)];
        parent->place.name = event.name();
        parent->place.tag = event.tag();
        keeps = (wrapped || event.is_begin()) && keeps_place(*parent);
        steps = walk_.push_child(parent->steps, parent->place, [&](const Pattern& pattern) {
            needs_value = value == nullptr;
            return !needs_value && pattern.matches(*value);
        });
    }
    if (needs_value || counts_from_end(steps, event)) {
        walk_.pop(steps);
        return Answer::needs_value;
    }
    if (parent != nullptr) ++parent->place.index;
    return decide(event, steps, keeps);
}

std::size_t FilterDecider::start_paths(const Event& root, const RawView* value, bool& needs_value) {
    std::uint32_t first = 0;
    for (const Path& path : paths_) {
        const std::optional<Pattern>& last = ParsedPath::nodes_of(path).back().filter;
        walk_.reach(0, first, root.tag(), [&](const Pattern& pattern) {
            // The root cannot be dropped, so the filter that ends a path needs no answer for it.
            const bool is_moot = mode_ == Mode::drop && last && &pattern == &*last;
            needs_value = needs_value || (!is_moot && value == nullptr);
            return !is_moot && value != nullptr && pattern.matches(*value);
        });
        first += static_cast<std::uint32_t>(ParsedPath::nodes_of(path).size() + 1);
    }
    return 0;
}

FilterDecider::Answer FilterDecider::decide(const Event& event, std::size_t steps,
                                            bool keeps_place) {
    const bool is_root = open_.empty();
    const bool is_match = walk_.is_match(steps);
    const bool enters = walk_.enters(steps, event);
    bool passes = false;
    if (mode_ == Mode::drop) {
        passes = is_root || !is_match;
        if (passes && enters) {
            enter(event, steps, true);
            return Answer::proceed;
        }
    } else {
        passes = is_match || (is_root && !event.is_begin());
        if (!passes && (enters || (keeps_place && event.is_begin()))) {
            enter(event, steps, keeps_place || is_on_the_way(steps, event));
            return Answer::proceed;
        }
        if (keeps_place) emit_waiting();
    }
    walk_.pop(steps);
    if (!passes) return Answer::skip;
    emit_waiting();
    passing_ = event.is_begin() ? 1 : 0;
    sink_(event);
    return Answer::proceed;
}

void FilterDecider::enter(const Event& begin, std::size_t steps, bool is_certain) {
    Open container{{.parent = begin.tag()}, steps, begin};
    if (begin.tag() != Tag::compound) {
        container.place.siblings = begin.size();
        const std::size_t size = size_after(begin, steps);
        container.begin = begin.tag() == Tag::list
                              ? Event::begin_list(begin.name(), begin.element_tag(), size)
                              : Event::begin_array(begin.name(), begin.tag(), size);
    }
    if (is_certain) {
        emit_waiting();
        emit_begin(container.begin);
    } else {
        container.name = begin.name().bytes();
    }
    open_.push_back(std::move(container));
}

void FilterDecider::leave() {
    const Open& container = open_.back();
    if (emitted_ == open_.size()) {
        --emitted_;
        sink_(Event::end(container.begin.tag()));
    }
    if (container.place.parent != Tag::end) walk_.pop(container.steps);
    open_.pop_back();
}

void FilterDecider::emit_waiting() {
    while (emitted_ < open_.size()) {
        const Open& waiting = open_[emitted_];
        emit_begin(waiting.begin.renamed({waiting.name, waiting.begin.name().encoding()}));
    }
}

void FilterDecider::emit_begin(const Event& begin) {
    const bool is_element = emitted_ > 0 && open_[emitted_ - 1].place.parent == Tag::list;
    const bool wraps = emitted_ < open_.size() && open_[emitted_].place.parent == Tag::end;
    sink_(begin, is_element && !wraps && begin.tag() == Tag::compound);
    ++emitted_;
}

template <class T>
void FilterDecider::filter_numbers(const ArrayView& elements) {
    Open& array = open_.back();
    array.place.tag = elements.element_tag();
    std::vector<T> passed;
    for (const std::int64_t number : elements) {
        const std::size_t steps =
            walk_.push_child(array.steps, array.place, [](const Pattern&) { return false; });
        if (walk_.is_match(steps) == (mode_ == Mode::keep)) {
            passed.push_back(static_cast<T>(number));
        }
        walk_.pop(steps);
        ++array.place.index;
    }
    if (!passed.empty()) sink_(Event::array_piece(std::span<const T>{passed}));
}

std::size_t FilterDecider::size_after(const Event& begin, std::size_t steps) const {
    const std::size_t size = begin.size();
    if (size == Event::unknown_size) return size;
    bool undecided = false;
    std::vector<std::size_t> chosen;
    for (const PathWalk::Step step : walk_.set(steps)) {
        undecided = undecided || is_undecided(step, begin);
        if (!is_plain_bracket(step)) continue;
        if (nodes_[step.number + 1] != nullptr &&
            (mode_ == Mode::drop || !is_container(begin.element_tag()))) {
            continue;
        }
        if (step.node->kind == PathNode::Kind::all) return mode_ == Mode::keep ? size : 0;
        const std::size_t position = position_of(step.node->index, size);
        if (position < size && std::ranges::find(chosen, position) == chosen.end()) {
            chosen.push_back(position);
        }
    }
    if (undecided) return Event::unknown_size;
    return mode_ == Mode::keep ? chosen.size() : size - chosen.size();
}

/// Whether the step makes the fate of an element depend on what it holds.
bool FilterDecider::is_undecided(PathWalk::Step step, const Event& begin) const {
    if (step.node == nullptr || !PathWalk::may_nest(begin)) return false;
    const bool is_descent = step.node->kind == PathNode::Kind::descent;
    if (!is_descent && !step.node->is_bracket()) return false;
    if (mode_ == Mode::keep && is_descent) return true;
    if (begin.element_tag() != Tag::compound) return false;
    if (mode_ == Mode::keep) return step.node->filter.has_value();
    const bool is_tested = step.node->filter || nodes_[step.number + 1] != nullptr;
    return is_tested && selects_no_child(step.number + 1);
}

/// Whether size_after() counted the next element in, if it is a container.
bool FilterDecider::keeps_place(const Open& list) const {
    if (mode_ == Mode::drop || list.place.parent != Tag::list) return false;
    return std::ranges::any_of(walk_.set(list.steps), [&](PathWalk::Step step) {
        return is_plain_bracket(step) &&
               (step.node->kind == PathNode::Kind::all ||
                position_of(step.node->index, list.place.siblings) == list.place.index);
    });
}

bool FilterDecider::is_on_the_way(std::size_t steps, const Event& begin) const {
    return std::ranges::any_of(walk_.set(steps), [&](PathWalk::Step step) {
        return step.node->kind != PathNode::Kind::descent && !walk_.follows_descent(step) &&
               step.node->is_bracket() != (begin.tag() == Tag::compound);
    });
}

bool FilterDecider::counts_from_end(std::size_t steps, const Event& begin) const {
    if (!begin.is_begin() || begin.tag() == Tag::compound) return false;
    return begin.size() == Event::unknown_size &&
           std::ranges::any_of(walk_.set(steps), [](PathWalk::Step step) {
               return step.node != nullptr && step.node->index < 0;
           });
}

/// Whether the rest of a path can end on the very value that it starts from.
bool FilterDecider::selects_no_child(std::uint32_t from_node) const noexcept {
    for (; nodes_[from_node] != nullptr; ++from_node) {
        const PathNode::Kind kind = nodes_[from_node]->kind;
        if (kind != PathNode::Kind::self && kind != PathNode::Kind::descent) return false;
    }
    return true;
}

}  // namespace nbtflow::detail
