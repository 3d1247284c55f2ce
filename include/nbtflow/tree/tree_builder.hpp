// Builds a Value from bytes or from events.
#pragma once

#include <nbtflow/core/reader.hpp>
#include <nbtflow/tree/value.hpp>

namespace nbtflow {

namespace detail {
class ArenaBuilder;
}

/// Reads the document at the start of `input`. Throws if it is damaged or too large.
///
/// The tree lies in an arena, which takes a few large blocks from `resource` (null for operator
/// new) and returns them with the tree's last value. Memory that edits take is reused when they are
/// undone. Limits::max_tree_bytes bounds all that reading takes, and is no bound on edits. Of two
/// entries with one name, the later value wins, at the earlier place.
[[nodiscard]] NBTFLOW_API Value read_tree(BytesView input, const ReadOptions& options = {},
                                          std::pmr::memory_resource* resource = nullptr);

/// Reads the value that the reader's next event begins or holds, under the reader's limits.
[[nodiscard]] NBTFLOW_API Value read_tree(Reader& reader,
                                          std::pmr::memory_resource* resource = nullptr);

/// A handler that builds one value, and answers stop when that is complete or it has failed.
/// Give it only the events of a subtree to build just that:
///
///     while (const Event* event = reader.next()) {
///         if (event->name() != "Inventory") continue;
///         if (builder(*event) == Flow::proceed) reader.read(builder);
///         if (builder.done()) use(builder.take());
///     }
class NBTFLOW_API TreeBuilder {
public:
    /// Limits::max_tree_bytes applies. See read_tree() for `resource`.
    explicit TreeBuilder(const Limits& limits = {}, std::pmr::memory_resource* resource = nullptr);
    TreeBuilder(TreeBuilder&& other) noexcept;
    TreeBuilder& operator=(TreeBuilder&& other) noexcept;
    ~TreeBuilder();

    /// Adds the event to the value, and copies whatever the event borrows.
    Flow operator()(const Event& event);

    /// Whether a whole value waits for take().
    [[nodiscard]] bool done() const noexcept;

    /// Errc::tree_too_large, or Errc::bad_nesting for events that form no value. Its offset is 0.
    [[nodiscard]] const Error& error() const noexcept;

    /// Hands the value over and makes ready for another. Throws unless done().
    [[nodiscard]] Value take();

    /// Forgets an unfinished value and any error.
    void reset() noexcept;

private:
    std::unique_ptr<detail::ArenaBuilder> builder_;
};

}  // namespace nbtflow
