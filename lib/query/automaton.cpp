// Runs the paths' steps over a reader, without recursion.
#include "query/automaton.hpp"

#include "core/wrapper.hpp"

#include <algorithm>
#include <utility>

namespace nbtflow {
namespace detail {
namespace {

/// The stored size of the array element at the start of `bytes`.
std::size_t stored_width(BytesView bytes, Tag element, Dialect dialect) {
    if (!is_varint(numbers_of(dialect), width_of(element))) return width_of(element);
    std::size_t width = 1;
    while (bytes[width - 1] >= std::byte{0x80}) ++width;
    return width;
}

std::uint64_t size_bit(std::string_view name) noexcept {
    return std::uint64_t{1} << (name.size() % 64);
}

/// Whether a value that begins is a compound, or a list that may have one somewhere inside.
bool may_hold_entries(const Event& event) noexcept {
    return event.tag() == Tag::compound ||
           (event.size() > 0 &&
            (event.element_tag() == Tag::compound || event.element_tag() == Tag::list));
}

}  // namespace

Automaton::Automaton(std::vector<Path> paths, Names names, Descents descents)
    : paths_(std::move(paths)), names_(names), retired_(paths_.size()) {
    const bool is_fast = descents == Descents::fast;
    for (std::uint32_t path = 0; path < paths_.size(); ++path) {
        starts_.push_back(static_cast<std::uint32_t>(steps_.size()));
        const std::vector<PathNode>& nodes = ParsedPath::nodes_of(paths_[path]);
        for (const PathNode& node : nodes) {
            const auto add = [&](Step::Kind kind) { steps_.push_back({kind, path, &node}); };
            const bool is_self = node.kind == PathNode::Kind::self;
            if (node.kind == PathNode::Kind::descent) {
                add(Step::Kind::descend);
                steps_.back().required = static_cast<std::uint32_t>(required_.size());
                required_.push_back(is_fast ? RequiredTexts{{&node, nodes.data() + nodes.size()}}
                                            : RequiredTexts{});
            } else if (!is_self) {
                const bool follows_descent =
                    !steps_.empty() && steps_.back().kind == Step::Kind::descend;
                const std::string& name = node.name.utf8();
                const bool seeks_name =
                    is_fast && follows_descent && node.kind == PathNode::Kind::key;
                if (seeks_name) {
                    steps_.back().seeks_name = true;
                    sought_sizes_ |=
                        size_bit(name) | size_bit(TextView{name}.str(TextEncoding::modified_utf8));
                }
                add(Step::Kind::child);
                steps_.back().seeks_name = seeks_name;
            }
            // A leading `{}` is the root itself, whatever its tag.
            const bool is_root = is_self && &node == nodes.data() && node.has_empty_filter();
            if (node.filter && !is_root) add(Step::Kind::test);
        }
        steps_.push_back({Step::Kind::accept, path, nullptr});
    }
}

const Error& Automaton::run(Reader& reader, const PathMatcher::OnMatch& on_match) {
    on_match_ = &on_match;
    std::fill(retired_.begin(), retired_.end(), 0);
    wanted_ = paths_.size();
    states_ = starts_;
    frames_.clear();
    nested_open_ = 0;
    for (RequiredTexts& texts : required_) texts.restart();
    const Event* const root = reader.next();
    if (root != nullptr && root->tag() != Tag::end) enter(reader, *root, 0, Tag::end);
    while (!frames_.empty() && wanted_ > 0 && !reader.error()) advance();
    // The steps can run out before the document does, and its rest may be faulty.
    if (wanted_ > 0 && names_ == Names::may_repeat) reader.validate();
    return reader.error();
}

void Automaton::retire(std::size_t path) noexcept {
    if (retired_[path] == 0 && wanted_ > 0) --wanted_;
    retired_[path] = 1;
}

/// Deals with the next event of the innermost open container.
void Automaton::advance() {
    if (states_.empty()) {
        frames_.clear();
        return;
    }
    Frame& frame = frames_.back();
    if (frame.only_seeks) return seek_names(frame);
    Reader& reader = *frame.reader;
    const Event* const event =
        frame.pending != nullptr ? std::exchange(frame.pending, nullptr) : reader.next();
    if (event == nullptr || event->is_end()) return close_frame();
    if (event->kind() == EventKind::array_piece) return array_piece(frame, event->elements());
    if (std::exchange(frame.may_be_wrapper, false) && starts_like_wrapper(*event))
        return first_unnamed_entry(frame);

    const std::size_t first = states_.size();
    select_child(frame, event->name());
    if (states_.size() > first) {
        enter(reader, *event, forget_used(frame, first), frame.tag);
    } else if (first == frame.first) {
        reader.leave();
    } else {
        reader.skip();
    }
}

/// Reads on to the next entry, at any depth, that has a name which the frame seeks. Wrappers need
/// no care here: they have no name, and a descent goes through them either way.
void Automaton::seek_names(Frame& frame) {
    Reader& reader = *frame.reader;
    const std::size_t first = states_.size();
    const auto is_sought = [&](TextView name) {
        if ((sought_sizes_ & size_bit(name.bytes())) == 0) return false;
        for (std::size_t i = frame.first; i < first; ++i) {
            const Step* const step = &steps_[states_[i]];
            if (step->kind == Step::Kind::descend && step[1].node->name.matches(name)) return true;
        }
        return false;
    };
    while (const Event* const event = reader.next()) {
        if (event->is_end()) {
            if (frame.open_inside == 0) break;
            --frame.open_inside;
        } else if (is_sought(event->name())) {
            for (std::size_t i = frame.first; i < first; ++i) {
                if (steps_[states_[i]].kind == Step::Kind::descend) add_state(first, states_[i]);
            }
            for (std::size_t i = first, end = states_.size(); i < end; ++i) {
                if (steps_[states_[i] + 1].node->name.matches(event->name()))
                    add_state(first, states_[i] + 2);
            }
            return enter(reader, *event, first, Tag::compound);
        } else if (may_hold_entries(*event)) {
            ++frame.open_inside;
        } else if (event->is_begin()) {
            reader.skip();
        }
    }
    close_frame();
}

/// A descent need not go into a value whose bytes lack a name or string that it must find.
void Automaton::drop_hopeless_descents(const RawView& value, std::size_t first) {
    const auto is_hopeless = [&](std::uint32_t state) {
        const Step& step = steps_[state];
        return step.kind == Step::Kind::descend && !required_[step.required].may_be_in(value);
    };
    states_.erase(std::remove_if(states_.begin() + static_cast<std::ptrdiff_t>(first),
                                 states_.end(), is_hopeless),
                  states_.end());
}

/// An element whose first entry has no name is a wrapper if no other entry follows.
void Automaton::first_unnamed_entry(Frame& frame) {
    Reader& reader = *frame.reader;
    RawView inner = reader.capture();
    if (reader.is_stream()) {
        // It lasts: a stream is not read again while a nested reader is open.
        lookahead_.assign(inner.bytes.begin(), inner.bytes.end());
        inner.bytes = lookahead_;
    }
    frame.pending = reader.next();
    if (frame.pending == nullptr) return;
    std::size_t first = frame.first;
    if (frame.pending->is_end()) {
        frames_.pop_back();
    } else {
        first = states_.size();
        select_child(frame, {});
    }
    enter_captured(inner, first);
}

void Automaton::array_piece(Frame& frame, const ArrayView& elements) {
    const Dialect dialect = frame.reader->dialect();
    BytesView rest = elements.bytes();
    while (!rest.empty() && wanted_ > 0) {
        const RawView element{
            .tag = elements.element_tag(),
            .dialect = dialect,
            .max_depth = 0,
            .bytes = rest.first(stored_width(rest, elements.element_tag(), dialect)),
            .offset = frame.reader->consumed() - rest.size()};
        rest = rest.subspan(element.bytes.size());
        const std::size_t first = states_.size();
        select_child(frame, {});
        if (states_.size() > first) settle(first, &element);
        states_.resize(first);
    }
}

/// Appends the steps that apply to the frame's next child.
void Automaton::select_child(Frame& frame, TextView name) {
    const std::size_t first = states_.size();
    const ValuePlace place{frame.tag, name, frame.index++, frame.size};
    for (std::size_t i = frame.first; i < first; ++i) {
        const std::uint32_t state = states_[i];
        const Step& step = steps_[state];
        if (step.kind == Step::Kind::descend) {
            add_state(first, state);
        } else if (step.kind == Step::Kind::child && step.node->selects(place)) {
            add_state(first, state + 1);
        }
    }
    if (tracks_places_ && states_.size() > first) keep_place(place);
}

void Automaton::keep_place(const ValuePlace& place) {
    if (places_.size() < frames_.size()) places_.resize(frames_.size());
    Place& kept = places_[frames_.size() - 1];
    kept.name = place.parent == Tag::compound ? std::optional{place.name.str()} : std::nullopt;
    kept.index = place.index;
}

/// Drops the frame's steps that can select no other child than this one, whose steps start at
/// `first`. Returns where those start then.
std::size_t Automaton::forget_used(const Frame& frame, std::size_t first) {
    const auto child = states_.begin() + static_cast<std::ptrdiff_t>(first);
    const auto kept = std::remove_if(
        states_.begin() + static_cast<std::ptrdiff_t>(frame.first), child,
        [&](std::uint32_t state) {
            if (steps_[state].kind != Step::Kind::child) return false;
            const PathNode::Kind kind = steps_[state].node->kind;
            const bool is_single = kind == PathNode::Kind::index ||
                                   (kind == PathNode::Kind::key && names_ == Names::unique);
            return is_single && std::find(child, states_.end(), state + 1) != states_.end();
        });
    return static_cast<std::size_t>(states_.erase(kept, child) - states_.begin());
}

/// Applies the steps from `first` on to the value that `event` starts.
void Automaton::enter(Reader& reader, const Event& event, std::size_t first, Tag parent) {
    const bool is_maybe_wrapper = may_be_wrapper(parent, event.tag());
    if (needs_value(first, event.tag())) {
        const RawView value = reader.capture();
        if (!reader.error()) enter_captured(is_maybe_wrapper ? value.unwrapped() : value, first);
        return;
    }
    if (event.is_begin()) settle(first, nullptr);
    // What is inside a wrapper may have any tag, so all of the steps stay.
    if (is_maybe_wrapper ? states_.size() > first : keep_steps_into(event, first)) {
        open_frame(reader, event, first).may_be_wrapper = is_maybe_wrapper;
    } else if (!states_.empty()) {  // Otherwise the run ends here.
        reader.skip();
    }
}

void Automaton::enter_captured(const RawView& value, std::size_t first) {
    if (!required_.empty()) drop_hopeless_descents(value, first);
    settle(first, &value);
    if (states_.size() == first) return;
    if (nested_open_ == nested_.size())
        nested_.push_back(std::make_unique<std::optional<Reader>>());
    Reader& reader = nested_[nested_open_]->emplace(value);
    const Event& event = *reader.next();
    if (!keep_steps_into(event, first)) return;
    open_frame(reader, event, first).owns_reader = true;
    ++nested_open_;
}

bool Automaton::needs_value(std::size_t first, Tag tag) const {
    const bool may_be_compound = tag == Tag::compound;
    return std::any_of(
        states_.begin() + static_cast<std::ptrdiff_t>(first), states_.end(),
        [&](std::uint32_t state) {
            const Step& step =
                steps_[steps_[state].kind == Step::Kind::descend ? state + 1 : state];
            return retired_[step.path] == 0 && (step.kind == Step::Kind::accept ||
                                                (step.kind == Step::Kind::test && may_be_compound));
        });
}

/// Carries out the steps that apply to the value itself, and leaves those that go into it.
void Automaton::settle(std::size_t first, const RawView* value) {
    std::size_t kept = first;
    for (std::size_t i = first; i < states_.size() && wanted_ > 0; ++i) {
        const std::uint32_t state = states_[i];
        const Step& step = steps_[state];
        if (retired_[step.path] != 0) continue;
        if (step.kind == Step::Kind::accept) {
            const Flow flow = (*on_match_)(step.path, *value);
            if (flow != Flow::proceed) retire(step.path);
            if (flow == Flow::stop) wanted_ = 0;
        } else if (step.kind == Step::Kind::test) {
            if (value != nullptr && step.node->filter->matches(*value)) add_state(first, state + 1);
        } else {
            if (step.kind == Step::Kind::descend) add_state(first, state + 1);
            std::swap(states_[kept++], states_[i]);
        }
    }
    states_.resize(kept);
}

/// Keeps the steps that can lead to a child of this value, and says whether there are any.
bool Automaton::keep_steps_into(const Event& event, std::size_t first) {
    const Tag tag = event.tag();
    const bool has_elements = event.is_begin() && tag != Tag::compound && event.size() > 0;
    const auto leads_nowhere = [&](std::uint32_t state) {
        const Step& step = steps_[state];
        if (step.kind == Step::Kind::descend) return !may_hold_entries(event);
        const bool wants_entry = step.kind == Step::Kind::child && !step.node->is_bracket();
        return wants_entry ? tag != Tag::compound : !has_elements;
    };
    states_.erase(std::remove_if(states_.begin() + static_cast<std::ptrdiff_t>(first),
                                 states_.end(), leads_nowhere),
                  states_.end());
    return states_.size() > first;
}

void Automaton::add_state(std::size_t first, std::uint32_t state) {
    if (std::find(states_.begin() + static_cast<std::ptrdiff_t>(first), states_.end(), state) ==
        states_.end()) {
        states_.push_back(state);
    }
}

Automaton::Frame& Automaton::open_frame(Reader& reader, const Event& event, std::size_t first) {
    const std::size_t size = event.tag() == Tag::compound ? 0 : event.size();
    const bool only_seeks =
        !tracks_places_ &&
        std::all_of(states_.begin() + static_cast<std::ptrdiff_t>(first), states_.end(),
                    [&](std::uint32_t state) { return steps_[state].seeks_name; });
    frames_.push_back({.reader = &reader,
                       .first = first,
                       .tag = event.tag(),
                       .size = size,
                       .only_seeks = only_seeks});
    return frames_.back();
}

void Automaton::close_frame() {
    states_.resize(frames_.back().first);
    if (frames_.back().owns_reader) --nested_open_;
    frames_.pop_back();
}

}  // namespace detail

PathMatcher::PathMatcher(const std::vector<Path>& paths)
    : automaton_(std::make_unique<detail::Automaton>(paths)) {}
PathMatcher::PathMatcher(PathMatcher&& other) noexcept = default;
PathMatcher& PathMatcher::operator=(PathMatcher&& other) noexcept = default;
PathMatcher::~PathMatcher() = default;

Error PathMatcher::run(Reader& reader, const OnMatch& on_match) {
    return automaton_->run(reader, on_match);
}

}  // namespace nbtflow
