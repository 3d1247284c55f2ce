// A search of the browser's tree that can pause after every document.
#pragma once

#include "browse/model/row_previews.hpp"
#include "browse/model/tree_cursor.hpp"

#include <functional>

namespace nbtflow::detail {

enum class SearchStatus : std::uint8_t { running, found, not_found };

struct SearchState {
    SearchStatus status = SearchStatus::running;
    /// The file or folder that was looked at last.
    std::string file{};
};

/// It is told the file that is being read. It may throw to cancel, but not call the model.
using SearchProgress = std::function<void(const std::string&)>;

/// It runs from the selected row to the end, and then from the top. It frees what it has read in
/// vain. It recurses in a document, so the browser bounds their depth.
class TreeSearch {
public:
    /// An empty text seeks a damaged row. The cursor and the previews must outlive it.
    TreeSearch(std::string_view text, TreeCursor& cursor, RowPreviews& previews);

    /// Selects the row if it finds one.
    SearchState step(const SearchProgress& on_progress);

private:
    bool holds(TextView text);
    bool is_in_node(BrowserNode& node, const SearchProgress& on_progress);
    bool is_in_value(const RawView& value, const std::function<void()>& on_progress);
    /// False at the end of the search.
    bool advance();

    TreeCursor& cursor_;
    RowPreviews& previews_;
    std::string wanted_;
    std::string folded_;
    Route start_;
    bool has_wrapped_ = false;
    /// The folder, file or chunk that comes next, and the row that is being looked at in it.
    Route next_;
    Route row_;
    /// Those of next_ and the nodes above it that were read only for this search.
    std::vector<Route> borrowed_;
    unsigned containers_ = 0;
};

}  // namespace nbtflow::detail
