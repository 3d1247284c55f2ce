// Signs that an edit by path does not do what its writer meant.
#pragma once

#include "rows/row_plan.hpp"
#include "text/near_miss.hpp"

namespace nbtflow::detail {

/// Of a --where that looks into the very values that the path matches, and so was probably meant
/// to choose among them.
[[nodiscard]] std::optional<Problem> doubt_of_where_for_each(const Path& path,
                                                             const RowPlan& where);

/// Looks for the key that a path without a match was meant to have. One for each thread.
class KeyNearMiss {
public:
    explicit KeyNearMiss(const Path& path) : path_(path) {}

    void look_at(const RawView& root);
    void add(const KeyNearMiss& other);

    /// None unless the key at which the path got furthest has a near one beside it.
    [[nodiscard]] std::optional<Problem> note() const;

private:
    void offer(std::size_t node, std::string_view key);

    Path path_;
    std::size_t furthest_ = 0;
    std::optional<NearMiss> meant_;
};

}  // namespace nbtflow::detail
