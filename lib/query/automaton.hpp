// The machine behind PathMatcher: all paths as one list of steps, and a set of live steps for each
// open container.
#pragma once

#include "query/path_nodes.hpp"
#include "query/required_texts.hpp"

#include <nbtflow/query/path_matcher.hpp>

namespace nbtflow::detail {

class Automaton {
public:
    /// `unique` trusts that no compound repeats a name, and so can stop reading sooner.
    enum class Names : bool { may_repeat, unique };

    /// Both ways give the same matches. `plain` takes every step at every value, for tests.
    enum class Descents : bool { fast, plain };

    explicit Automaton(std::vector<Path> paths, Names names = Names::may_repeat,
                       Descents descents = Descents::fast);

    /// For the runs that follow.
    void assume(Names names) noexcept { names_ = names; }

    const Error& run(Reader& reader, const PathMatcher::OnMatch& on_match);

    /// From inside `on_match`: no more matches of this path are wanted in this run.
    void retire(std::size_t path) noexcept;

    /// Where a value stands in its parent: under a name, or else at an index.
    struct Place {
        std::optional<std::string> name;
        std::size_t index = 0;
    };

    /// Makes places() work, at the cost of a copy of each name that is passed.
    void track_places() noexcept { tracks_places_ = true; }

    /// From inside `on_match`: the way from the root to the match. Wrappers have no part in it.
    [[nodiscard]] std::span<const Place> places() const noexcept {
        return std::span{places_}.first(frames_.size());
    }

private:
    struct Step {
        enum class Kind : std::uint8_t {
            child,    ///< Goes to the children that the node selects.
            descend,  ///< Goes to every value below, and also stays at this one.
            test,     ///< Goes on if the value matches the node's filter.
            accept,   ///< The end of the path: the value is a match.
        };
        Kind kind;
        std::uint32_t path;
        const PathNode* node;
        /// It is one of the two steps of `..name`.
        bool seeks_name = false;
        /// Of a descent: its place in `required_`.
        std::uint32_t required = 0;
    };

    /// An open container. Its live steps are `states_` from `first` up to the next frame's.
    struct Frame {
        Reader* reader;
        std::size_t first;
        Tag tag;
        std::size_t size;
        bool owns_reader = false;
        bool may_be_wrapper = false;
        /// All of its steps seek names at any depth. They are the same in every container inside
        /// it, so the frame stands for those too, and counts how many of them are open.
        bool only_seeks = false;
        std::size_t open_inside = 0;
        std::size_t index = 0;
        const Event* pending = nullptr;  // Taken from the reader, and not yet looked at.
    };

    void advance();
    void seek_names(Frame& frame);
    void drop_hopeless_descents(const RawView& value, std::size_t first);
    void first_unnamed_entry(Frame& frame);
    void array_piece(Frame& frame, const ArrayView& elements);
    void select_child(Frame& frame, TextView name);
    void keep_place(const ValuePlace& place);
    std::size_t forget_used(const Frame& frame, std::size_t first);
    void enter(Reader& reader, const Event& event, std::size_t first, Tag parent);
    void enter_captured(const RawView& value, std::size_t first);
    void settle(std::size_t first, const RawView* value);
    bool keep_steps_into(const Event& event, std::size_t first);
    void add_state(std::size_t first, std::uint32_t state);
    [[nodiscard]] bool needs_value(std::size_t first, Tag tag) const;
    Frame& open_frame(Reader& reader, const Event& event, std::size_t first);
    void close_frame();

    std::vector<Path> paths_;
    Names names_;
    std::vector<Step> steps_;
    std::vector<std::uint32_t> starts_;
    std::vector<RequiredTexts> required_;
    std::uint64_t sought_sizes_ = 0;  // A bit for the stored size of each name after `..`.

    const PathMatcher::OnMatch* on_match_ = nullptr;
    std::vector<std::uint8_t> retired_;
    std::size_t wanted_ = 0;  // Paths that are not retired; 0 ends the run.
    std::vector<std::uint32_t> states_;
    std::vector<Frame> frames_;
    std::vector<std::unique_ptr<std::optional<Reader>>> nested_;  // Over captured values.
    std::size_t nested_open_ = 0;
    Bytes lookahead_;
    bool tracks_places_ = false;
    std::vector<Place> places_;  // Of each frame's latest child.
};

}  // namespace nbtflow::detail
