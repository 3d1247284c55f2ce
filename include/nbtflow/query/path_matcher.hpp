// Finds the values that paths select, in one pass and without a tree.
#pragma once

#include <nbtflow/core/reader.hpp>
#include <nbtflow/query/path.hpp>

namespace nbtflow {

namespace detail {
class Automaton;
}

/// Matches any number of paths at once, and skips whatever none of them can reach. Make one for
/// each thread and reuse it: once warm, it allocates nothing.
///
///     PathMatcher matcher{{Path{"block_entities[].id"}}};
///     matcher.run(reader, [](std::size_t path, const RawView& match) { ... }).throw_if_set();
///
/// Matches come in document order, outer ones first. A path sees through the wrappers of mixed
/// lists. It matches each of several entries with one name, and any of them can satisfy a filter.
class NBTFLOW_API PathMatcher {
public:
    /// Takes the index of the path and its match, which lasts as the reader's views do. Flow::skip
    /// asks for no more matches of that path.
    using OnMatch = FlowFunction<std::size_t, const RawView&>;

    /// A path's index in `paths` is how run() names it.
    explicit PathMatcher(const std::vector<Path>& paths);
    PathMatcher(PathMatcher&& other) noexcept;
    PathMatcher& operator=(PathMatcher&& other) noexcept;
    ~PathMatcher();

    /// Reads from the root on, until the document ends or no path wants more, and returns the
    /// reader's error. From a stream, a match and a filtered compound are held whole.
    [[nodiscard]] Error run(Reader& reader, const OnMatch& on_match);

private:
    std::unique_ptr<detail::Automaton> automaton_;
};

}  // namespace nbtflow
