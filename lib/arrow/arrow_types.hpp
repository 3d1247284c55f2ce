// A column's type as the tree of arrays that Arrow stores.
#pragma once

#include <nbtflow/jobs/arrow.hpp>

namespace nbtflow::detail {

/// Arrow's libraries refuse a schema that is over 64 deep, and a map takes two levels.
inline constexpr unsigned most_arrow_depth = 30;

/// The same type without `is_list`, and with a map's one field as a struct of `key` and `value`.
/// Throws Errc::usage for a type with the wrong fields.
[[nodiscard]] ArrowColumn arrow_layout(const ArrowColumn& column);

/// A list of that type, under the same name.
[[nodiscard]] ArrowColumn arrow_list_of(ArrowColumn element);

}  // namespace nbtflow::detail
