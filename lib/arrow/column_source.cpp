// Follows a column's name back through a query's totals and selects.
#include "arrow/column_source.hpp"

#include <algorithm>
#include <string_view>

namespace nbtflow::detail {
namespace {

std::string without_outer_spaces(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
    return std::string{text.substr(0, text.find_last_not_of(' ') + 1)};
}

std::string selected_path(const RowQuery& query, const std::string& name) {
    for (const std::string_view select : query.select) {
        const std::size_t equals = select.find('=');
        if (equals != std::string_view::npos &&
            without_outer_spaces(select.substr(0, equals)) == name)
            return without_outer_spaces(select.substr(equals + 1));
    }
    return name;
}

}  // namespace

ColumnSource source_of_column(const RowQuery& query, const std::string& name) {
    const std::optional<std::string> total = name == "sum"   ? query.sum
                                             : name == "min" ? query.min
                                             : name == "max" ? query.max
                                                             : std::nullopt;
    ColumnSource source{.column = total ? without_outer_spaces(*total) : name, .path = {}};
    source.path = selected_path(query, source.column);
    source.takes_elements =
        total ? source.path.starts_with("all(") : !query.by.empty() && name.starts_with("all(");
    source.is_sum = total && name == "sum";
    return source;
}

}  // namespace nbtflow::detail
