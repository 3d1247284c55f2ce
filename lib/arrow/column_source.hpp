// Where the values of a result's column come from.
#pragma once

#include <nbtflow/rows/row_options.hpp>

#include <string>

namespace nbtflow::detail {

struct ColumnSource {
    /// A column of the plain rows or a path, as RowQuery::columns takes it.
    std::string column;
    /// The path or column that a select has given that name, or else the name itself.
    std::string path;
    /// The values are the elements of its lists, as where all() is grouped by or added up.
    bool takes_elements = false;
    bool is_sum = false;
};

[[nodiscard]] ColumnSource source_of_column(const RowQuery& query, const std::string& name);

}  // namespace nbtflow::detail
