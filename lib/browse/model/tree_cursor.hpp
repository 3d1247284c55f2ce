// The selected row and the first row on screen. Moving costs the same in a tree of any size.
#pragma once

#include "browse/model/browser_node.hpp"

namespace nbtflow::detail {

/// A hidden root is still the one row if it has no children.
enum class RootRow : std::uint8_t { hidden, shown };

class TreeCursor {
public:
    TreeCursor(BrowserNode& root, RootRow root_row);

    /// Empty for the root.
    [[nodiscard]] const Route& route() const noexcept { return cursor_; }
    [[nodiscard]] BrowserNode& node() { return at(cursor_); }
    [[nodiscard]] BrowserNode& at(const Route& route);

    void move(std::ptrdiff_t rows);
    void move_to_end();

    /// Opens what is above a row and selects it, or the nearest row if it no longer exists.
    void reveal(const Route& route);

    /// Opens the row, or if it is open moves to its first child.
    void open();
    /// Closes the row, or if it is closed moves to its parent.
    void close();
    void toggle();

    /// Scrolls as little as it takes to show the selected row, and returns the rows on screen.
    [[nodiscard]] std::vector<Route> visible(std::size_t height);

    /// Whether there is such a row, with all above it open.
    [[nodiscard]] bool is_in_open_tree(const Route& route) {
        return nearest(route, false) == route;
    }

    // For a scroll bar. The cost grows with the rows that are open, and not with their children.

    [[nodiscard]] std::size_t row_count();
    /// From 0. All that is above the row must be open.
    [[nodiscard]] std::size_t number_of(const Route& route);
    [[nodiscard]] std::vector<Route> rows_from(std::size_t number, std::size_t count);

private:
    bool step_down(Route& route);
    bool step_up(Route& route);
    void descend_to_last(Route& route);
    [[nodiscard]] Route nearest(const Route& route, bool opens);

    BrowserNode& root_;
    bool shows_root_;
    Route cursor_;
    Route top_;
};

}  // namespace nbtflow::detail
