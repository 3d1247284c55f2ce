// Walks the open part of the tree, row by row.
#include "browse/model/tree_cursor.hpp"

#include <algorithm>
#include <utility>

namespace nbtflow::detail {
namespace {

std::size_t rows_below(BrowserNode& node) {
    if (!node.is_open) return 0;
    std::size_t rows = node.size();
    for (const auto& [index, child] : node.made_children()) rows += rows_below(*child);
    return rows;
}

/// `number` is less than rows_below(node).
void append_route_of_row(Route& route, BrowserNode& node, std::size_t number) {
    for (const auto& [index, child] : node.made_children()) {
        if (number <= index) break;
        const std::size_t below = rows_below(*child);
        if (number - index <= below) {
            route.push_back(index);
            return append_route_of_row(route, *child, number - index - 1);
        }
        number -= below;
    }
    route.push_back(number);
}

}  // namespace

TreeCursor::TreeCursor(BrowserNode& root, RootRow root_row)
    : root_(root), shows_root_(root_row == RootRow::shown) {
    root_.load();
    root_.is_open = true;
    reveal({});
}

BrowserNode& TreeCursor::at(const Route& route) {
    BrowserNode* node = &root_;
    for (const std::size_t index : route) node = &node->child(index);
    return *node;
}

void TreeCursor::move(std::ptrdiff_t rows) {
    while (rows > 0 && step_down(cursor_)) --rows;
    while (rows < 0 && step_up(cursor_)) ++rows;
}

void TreeCursor::move_to_end() {
    cursor_.clear();
    descend_to_last(cursor_);
}

void TreeCursor::reveal(const Route& route) {
    cursor_ = nearest(route.empty() && !shows_root_ ? Route{0} : route, true);
}

Route TreeCursor::nearest(const Route& route, bool opens) {
    Route found;
    BrowserNode* node = &root_;
    for (const std::size_t index : route) {
        if (opens) node->load();
        if (node->size() == 0 || !(opens || node->is_open)) break;
        node->is_open = true;
        found.push_back(std::min(index, node->size() - 1));
        if (found.back() != index) break;
        node = &node->child(index);
    }
    return found;
}

void TreeCursor::open() {
    BrowserNode& selected = node();
    selected.load();
    if (selected.size() > 0 && std::exchange(selected.is_open, true)) cursor_.push_back(0);
}

void TreeCursor::close() {
    if (cursor_.empty() || std::exchange(node().is_open, false)) return;
    if (cursor_.size() > 1 || shows_root_) cursor_.pop_back();
}

void TreeCursor::toggle() { node().is_open ? close() : open(); }

std::vector<Route> TreeCursor::visible(std::size_t height) {
    top_ = std::min(nearest(top_.empty() && !shows_root_ ? cursor_ : top_, false), cursor_);
    const auto rows_from_top = [&] {
        std::vector<Route> rows{top_};
        for (Route route = top_; rows.size() < height && step_down(route);) rows.push_back(route);
        return rows;
    };
    std::vector<Route> rows = rows_from_top();
    if (rows.back() < cursor_) {
        // After a jump the row goes to the middle; after a step, to the bottom.
        Route next = rows.back();
        const bool is_step = step_down(next) && next == cursor_;
        top_ = cursor_;
        for (std::size_t above = is_step ? height - 1 : height / 2; above > 0 && step_up(top_);)
            --above;
        rows = rows_from_top();
    }
    while (rows.size() < height && step_up(top_)) rows.insert(rows.begin(), top_);
    return rows;
}

std::size_t TreeCursor::row_count() {
    return rows_below(root_) + (shows_root_ || root_.size() == 0 ? 1 : 0);
}

std::size_t TreeCursor::number_of(const Route& route) {
    std::size_t number = route.empty() || shows_root_ ? route.size() : route.size() - 1;
    BrowserNode* node = &root_;
    for (const std::size_t index : route) {
        number += index;
        for (const auto& [before, child] : node->made_children()) {
            if (before < index) number += rows_below(*child);
        }
        node = &node->child(index);
    }
    return number;
}

std::vector<Route> TreeCursor::rows_from(std::size_t number, std::size_t count) {
    if (count == 0 || number >= row_count()) return {};
    Route route;
    if (shows_root_ ? number > 0 : root_.size() > 0)
        append_route_of_row(route, root_, shows_root_ ? number - 1 : number);
    std::vector<Route> rows{route};
    while (rows.size() < count && step_down(route)) rows.push_back(route);
    return rows;
}

bool TreeCursor::step_down(Route& route) {
    BrowserNode* node = &at(route);
    if (node->is_open && node->size() > 0) {
        route.push_back(0);
        return true;
    }
    for (std::size_t depth = route.size(); depth > 0; --depth) {
        node = node->parent();
        if (route[depth - 1] + 1 >= node->size()) continue;
        route.resize(depth);
        ++route.back();
        return true;
    }
    return false;
}

bool TreeCursor::step_up(Route& route) {
    if (route.empty() || (route == Route{0} && !shows_root_)) return false;
    if (route.back() == 0) {
        route.pop_back();
    } else {
        --route.back();
        descend_to_last(route);
    }
    return true;
}

void TreeCursor::descend_to_last(Route& route) {
    for (BrowserNode* node = &at(route); node->is_open && node->size() > 0;
         node = &node->child(route.back())) {
        route.push_back(node->size() - 1);
    }
}

}  // namespace nbtflow::detail
