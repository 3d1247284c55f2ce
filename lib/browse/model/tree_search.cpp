// Searches names and strings, or for damage.
#include "browse/model/tree_search.hpp"

#include "text/fold_case.hpp"

#include <algorithm>
#include <utility>

namespace nbtflow::detail {

TreeSearch::TreeSearch(std::string_view text, TreeCursor& cursor, RowPreviews& previews)
    : cursor_(cursor), previews_(previews), start_(cursor.route()), next_(start_) {
    append_folded(wanted_, text);
    while (cursor.at(next_).kind() == RowKind::value) next_.pop_back();
}

SearchState TreeSearch::step(const SearchProgress& on_progress) {
    BrowserNode& node = cursor_.at(next_);
    SearchState state{.file = node.file()};
    if (on_progress) on_progress(state.file);
    if (!node.is_loaded()) borrowed_.push_back(next_);
    row_ = next_;
    if (is_in_node(node, on_progress)) {
        cursor_.reveal(row_);
        state.status = SearchStatus::found;
    } else if (!advance()) {
        state.status = SearchStatus::not_found;
    }
    return state;
}

bool TreeSearch::holds(TextView text) {
    folded_.clear();
    append_folded(folded_, text);
    return folded_.find(wanted_) != std::string::npos && (has_wrapped_ || row_ > start_);
}

bool TreeSearch::is_in_node(BrowserNode& node, const SearchProgress& on_progress) {
    if (wanted_.empty()) {
        node.load();
        return node.problem() && holds({});
    }
    if (!row_.empty() && (holds(node.name()) || holds(previews_.player_of(node)))) return true;
    node.load();
    return is_in_value(node.value(), [&] {
        if (on_progress) on_progress(node.file());
    });
}

bool TreeSearch::is_in_value(const RawView& value, const std::function<void()>& on_progress) {
    if (value.tag == Tag::string) return holds(value.first_event().string());
    if (value.tag != Tag::compound &&
        (value.tag != Tag::list || is_number(value.first_event().element_tag())))
        return false;
    constexpr unsigned containers_per_step = 4096;
    if (++containers_ % containers_per_step == 0) on_progress();
    const bool is_above_start = !has_wrapped_ && row_.size() < start_.size() &&
                                std::equal(row_.begin(), row_.end(), start_.begin());
    ValueChildren children{value};
    for (std::size_t index = is_above_start ? start_[row_.size()] : 0; index < children.size();
         ++index) {
        row_.push_back(index);
        const ValueChildren::Child child = children[index];
        if (holds(child.name) || is_in_value(child.value, on_progress)) return true;
        row_.pop_back();
    }
    return false;
}

bool TreeSearch::advance() {
    if (BrowserNode& node = cursor_.at(next_); !node.document() && node.size() > 0) {
        next_.push_back(0);
        return true;
    }
    for (;; next_.pop_back()) {
        BrowserNode& done = cursor_.at(next_);
        if (!borrowed_.empty() && borrowed_.back() == next_) {
            done.unload();
            borrowed_.pop_back();
        }
        if (next_.empty()) return !std::exchange(has_wrapped_, true);
        BrowserNode& parent = *done.parent();
        if (next_.back() + 1 == parent.size()) continue;
        parent.forget_closed_children(0);
        ++next_.back();
        return !has_wrapped_ || next_ <= start_;
    }
}

}  // namespace nbtflow::detail
