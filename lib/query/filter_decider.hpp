// Decides, event by event, what passes a filter.
#pragma once

#include "query/filter_output.hpp"
#include "query/path_walk.hpp"

namespace nbtflow::detail {

class FilterDecider {
public:
    enum class Mode : bool { keep, drop };

    enum class Answer : std::uint8_t {
        proceed,
        skip,
        /// Nothing was done. Give the event again, with the stored value that it begins.
        needs_value,
    };

    FilterDecider(Mode mode, std::vector<Path> paths, HandlerView sink, const Limits& limits);
    FilterDecider(const FilterDecider&) = delete;
    FilterDecider& operator=(const FilterDecider&) = delete;
    ~FilterDecider() = default;

    /// `value` may be null, except for a wrapper. It may run on past its end.
    Answer take(const Event& event, const RawView* value);

    /// Whether the next event starts an element that paths apply to.
    [[nodiscard]] bool expects_element() const noexcept {
        return passing_ == 0 && !open_.empty() && open_.back().place.parent == Tag::list;
    }
    [[nodiscard]] bool has_stopped() const noexcept { return sink_.has_stopped(); }

private:
    struct Open {
        /// Tag and size, and the index of the next child. A wrapper's tag is Tag::end.
        ValuePlace place;
        std::size_t steps;
        /// As the sink gets it. The name is kept aside while the event waits for a match.
        Event begin;
        std::string name{};
    };

    Answer take_child(const Event& event, const RawView* value);
    Answer decide(const Event& event, std::size_t steps, bool keeps_place);
    std::size_t start_paths(const Event& root, const RawView* value, bool& needs_value);
    void enter(const Event& begin, std::size_t steps, bool is_certain);
    void leave();
    void emit_waiting();
    void emit_begin(const Event& begin);
    template <class T>
    void filter_numbers(const ArrayView& elements);

    [[nodiscard]] std::size_t size_after(const Event& begin, std::size_t steps) const;
    [[nodiscard]] bool is_undecided(PathWalk::Step step, const Event& begin) const;
    [[nodiscard]] bool keeps_place(const Open& list) const;
    [[nodiscard]] bool is_on_the_way(std::size_t steps, const Event& begin) const;
    [[nodiscard]] bool counts_from_end(std::size_t steps, const Event& begin) const;
    [[nodiscard]] bool selects_no_child(std::uint32_t from_node) const noexcept;

    Mode mode_;
    std::vector<Path> paths_;
    std::vector<const PathNode*> nodes_;
    PathWalk walk_;
    FilterOutput sink_;
    std::vector<Open> open_;
    std::size_t emitted_ = 0;  // How many of the open containers the sink has seen.
    std::size_t passing_ = 0;  // The depth inside a value that passes whole.
};

}  // namespace nbtflow::detail
