// Finds a row of the browser's tree, whether or not it has been read yet.
#pragma once

#include "browse/tree_cursor.hpp"

#include <functional>

namespace nbtflow::detail {

/// The first row after `after`, or else from the top, whose name or string contains the text in any
/// case. `on_step` is given each file and chunk that is read, and may throw to cancel. What was
/// read in vain is freed.
[[nodiscard]] std::optional<Route> find_text(
    BrowserNode& root, const Route& after, std::string_view text,
    const std::function<void(const BrowserNode&)>& on_step);

// These throw an Exception that says why there is no such row.

/// The first match of a path in the selected document.
[[nodiscard]] Route find_path(TreeCursor& cursor, std::string_view path);

/// The chunk that holds a block, in the folder of regions that is nearest to the selected row.
[[nodiscard]] Route find_chunk(TreeCursor& cursor, std::int64_t block_x, std::int64_t block_z);

}  // namespace nbtflow::detail
