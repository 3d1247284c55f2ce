// Keeps the steps to each marked value once, and spells them on demand.
#include "walk.hpp"

#include <nbtflow/core/detail/path_tracker.hpp>

namespace nbtflow::detail {

void Walk::start(BytesView document, const ReadOptions& options) {
    document_ = document;
    reader_.emplace(document, options);
    depth_ = 0;
    is_passed_ = false;
    marks_.clear();
}

void Walk::skip() {
    if (is_passed_) return;
    reader_->skip();
    if (reader_->error()) reader_->throw_if_failed();
    is_passed_ = true;
}

RawView Walk::value() const noexcept {
    const Level& level = levels_[depth_ - 1];
    return {.tag = level.tag,
            .dialect = reader_->dialect(),
            .bytes = document_.subspan(level.start, consumed() - level.start),
            .offset = level.start};
}

bool Walk::is_at_wrapper() const {
    const BytesView rest = document_.subspan(consumed());
    if (rest.size() < 3 || rest[0] == std::byte{0} || rest[1] != std::byte{0}) return false;
    const RawView compound{.tag = Tag::compound, .dialect = reader_->dialect(), .bytes = rest};
    return compound.unwrapped().bytes.data() != rest.data();
}

Walk::Mark Walk::mark() {
    std::size_t level = depth_;
    while (level > 0 && levels_[level - 1].mark == no_mark) --level;
    for (; level < depth_; ++level) {
        levels_[level].mark = marks_.size();
        marks_.push_back(levels_[level].step);
        marks_.back().parent = level > 0 ? levels_[level - 1].mark : no_mark;
    }
    return levels_[depth_ - 1].mark;
}

void Walk::spell(Mark mark, std::string& path) {
    chain_.clear();
    for (; marks_[mark].parent != no_mark; mark = marks_[mark].parent) chain_.push_back(mark);
    path = chain_.empty() ? "{}" : "";
    for (; !chain_.empty(); chain_.pop_back()) {
        const Step& step = marks_[chain_.back()];
        if (step.index == no_index) {
            append_path_name(path, step.name);
        } else {
            append_path_index(path, step.index);
        }
    }
}

}  // namespace nbtflow::detail
