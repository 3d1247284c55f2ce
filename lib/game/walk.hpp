// A reader that knows the path of each value, as `get` takes it.
#pragma once

#include <nbtflow/core/reader.hpp>

namespace nbtflow::detail {

/// It leaves out the pieces of arrays and the wrappers of mixed lists, and throws on failure.
/// It keeps its memory from one document to the next.
class Walk {
public:
    /// A path that can be spelled until the next start().
    using Mark = std::size_t;

    void start(BytesView document, const ReadOptions& options);

    /// Null after the last event. After an end event the current value is what has ended.
    const Event* next();

    /// Passes over the current value if it is a container that has just begun.
    void skip();

    /// The current value, which has been passed: a number or a string, or after skip() or its end.
    [[nodiscard]] RawView value() const noexcept;

    /// Whether the current value is an element of a list, and how many containers hold it.
    [[nodiscard]] bool is_element() const noexcept {
        return levels_[depth_ - 1].step.index != no_index;
    }
    [[nodiscard]] std::size_t depth() const noexcept { return depth_ - 1; }
    [[nodiscard]] std::uint64_t consumed() const noexcept { return reader_->consumed(); }

    /// Of the current value. The root is `{}`.
    Mark mark();
    void spell(Mark mark, std::string& path);
    /// Ends the life of every mark so far.
    void forget_marks() noexcept {
        marks_.clear();
        for (Level& level : levels_) level.mark = no_mark;
    }

private:
    static constexpr std::uint32_t no_index = ~0U;
    static constexpr Mark no_mark = ~Mark{0};

    struct Step {
        TextView name;
        std::uint32_t index = no_index;
        Mark parent = no_mark;
    };

    struct Level {
        Step step;
        Mark mark = no_mark;
        std::uint64_t start = 0;
        std::uint32_t children = 0;
        Tag tag = Tag::end;
        bool is_wrapped = false;
    };

    const Event* pull();
    [[nodiscard]] bool is_at_wrapper() const;
    const Event* enter(const Event* event);

    BytesView document_;
    std::optional<Reader> reader_;
    std::vector<Level> levels_;  // The first depth_ are open.
    std::size_t depth_ = 0;
    bool is_passed_ = false;
    std::vector<Step> marks_;
    std::vector<Mark> chain_;
};

NBTFLOW_INLINE const Event* Walk::pull() {
    const Event* const event = reader_->next();
    if (event == nullptr) reader_->throw_if_failed();
    return event;
}

NBTFLOW_INLINE const Event* Walk::next() {
    if (is_passed_ && levels_[--depth_].is_wrapped) pull();
    const Event* event = pull();
    while (event != nullptr && event->kind() == EventKind::array_piece) event = pull();
    is_passed_ = event != nullptr && event->is_end();
    return event == nullptr || is_passed_ ? event : enter(event);
}

NBTFLOW_INLINE const Event* Walk::enter(const Event* event) {
    std::uint32_t index = no_index;
    bool is_wrapped = false;
    if (depth_ > 0 && levels_[depth_ - 1].tag == Tag::list) {
        index = levels_[depth_ - 1].children++;
        is_wrapped = event->tag() == Tag::compound && is_at_wrapper();
        if (is_wrapped) event = pull();
    }
    if (depth_ == levels_.size()) levels_.emplace_back();
    // A payload starts where its name ends, and even an empty name lies at its place.
    const BytesView name = to_bytes(event->name().bytes());
    levels_[depth_++] = {
        .step = {event->name(), index},
        .start = static_cast<std::uint64_t>(name.data() + name.size() - document_.data()),
        .tag = event->tag(),
        .is_wrapped = is_wrapped};
    is_passed_ = !event->is_begin();
    return event;
}

}  // namespace nbtflow::detail
