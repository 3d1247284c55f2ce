// A handler that keeps or drops paths on their way to another handler.
#pragma once

#include <nbtflow/core/handler.hpp>
#include <nbtflow/core/limits.hpp>
#include <nbtflow/query/path.hpp>

#include <vector>

namespace nbtflow {

namespace detail {
class FilterPipeline;
}

/// Stands between any source and a handler, for any number of roots. The root itself always passes.
///
///     Writer writer{sink};
///     Filter filter = Filter::drop({Path{"Entities[].Brain"}}, writer);
///     reader.read(HandlerView{filter}).throw_if_set();
///     writer.finish().throw_if_set();
///
/// It holds only a compound that a `{filter}` must test, a list element whose first name, before or
/// after filtering, is empty, and a list of unknown size under a negative index; past
/// Limits::max_held_bytes it throws. Lists reach `next` with their exact size unless a `{filter}`,
/// or a `..` in keep(), decides on their elements. `next` must outlive the filter, and its answers
/// are obeyed.
class NBTFLOW_API Filter {
public:
    /// Passes the matches and the containers on the way to them. Those that a `..` only searches
    /// pass if they hold a match. Under `[]` every container keeps its place, even if empty.
    template <Handler H>
    [[nodiscard]] static Filter keep(const std::vector<Path>& paths, H& next,
                                     const Limits& limits = {}) {
        return {true, paths, next, limits};
    }

    /// Passes all but the matches.
    template <Handler H>
    [[nodiscard]] static Filter drop(const std::vector<Path>& paths, H& next,
                                     const Limits& limits = {}) {
        return {false, paths, next, limits};
    }

    Filter(Filter&& other) noexcept;
    Filter& operator=(Filter&& other) noexcept;
    ~Filter();

    /// Takes the source's next event. It answers Flow::skip for what it does not need.
    Flow operator()(const Event& event);

private:
    Filter(bool keeps, const std::vector<Path>& paths, HandlerView next, const Limits& limits);

    std::unique_ptr<detail::FilterPipeline> pipeline_;
};

}  // namespace nbtflow
