// What Arrow's types ask of a cell: its children, and whether a number keeps its value.
#pragma once

#include "rows/comparison.hpp"

#include <nbtflow/core/reader.hpp>
#include <nbtflow/rows/row.hpp>

#include <cmath>
#include <optional>
#include <utility>

namespace nbtflow::detail {

[[nodiscard]] inline bool has_elements(const CellView& cell) noexcept {
    return cell.tag() == Tag::list || is_array(cell.tag());
}

/// Calls `take(name, child)` for each entry or element of a compound, list or array, until that
/// answers false, and returns whether it never did. Both arguments last as long as the cell.
template <class Take>
bool for_each_child_cell(const CellView& cell, const Take& take) {
    Reader reader{cell.nested()};
    static_cast<void>(reader.next());
    for (const Event* event = reader.next(); event != nullptr && !event->is_end();
         event = reader.next()) {
        if (event->kind() == EventKind::array_piece) {
            for (const std::int64_t number : event->elements()) {
                if (!take(TextView{}, CellView{number})) return false;
            }
            continue;
        }
        const TextView name = event->name();
        const RawView child = reader.capture();
        if (!take(name, CellView{cell.tag() == Tag::list ? child.unwrapped() : child}))
            return false;
    }
    reader.throw_if_failed();
    return true;
}

/// The cell as a T, if that loses nothing.
template <class T>
NBTFLOW_INLINE std::optional<T> exact_number(const CellView& cell) {
    if constexpr (std::is_integral_v<T>) {
        if (!is_integer(cell.tag()) || !std::in_range<T>(cell.scalar().integer())) return {};
        return static_cast<T>(cell.scalar().integer());
    } else {
        if (!is_number(cell.tag())) return {};
        const Event number = cell.scalar();
        const auto real = static_cast<T>(number.number());
        const bool is_same = is_integer(cell.tag())
                                 ? std::is_eq(compare_numbers(number, Event::value({}, real)))
                                 : real == number.number() || std::isnan(real);
        return is_same ? std::optional{real} : std::nullopt;
    }
}

}  // namespace nbtflow::detail
