// What rows are made of.
#pragma once

#include <nbtflow/query/path.hpp>

#include <memory>
#include <optional>

namespace nbtflow {

namespace detail {
class TableSource;
}

/// A kind of row, with its columns and its way of finding rows in the input. Functions whose names
/// end in `_table` make one, and Rows runs it. It is immutable and cheap to copy.
class Table {
public:
    /// @private Only the library can make a detail::TableSource.
    explicit Table(std::shared_ptr<const detail::TableSource> source) noexcept
        : source_(std::move(source)) {}

private:
    friend class Rows;
    std::shared_ptr<const detail::TableSource> source_;
};

/// A row for each match of `each`, where a query's paths then start; without a select, the match is
/// the column `value`. Without `each`, a row for each document in which a select matches, or for
/// every document if there is no select.
[[nodiscard]] NBTFLOW_API Table scan_table(std::optional<Path> each = {});

}  // namespace nbtflow
