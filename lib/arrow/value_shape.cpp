// Widens a type until it holds every value.
#include "arrow/value_shape.hpp"

#include "arrow/arrow_cells.hpp"
#include "arrow/arrow_types.hpp"
#include "rows/line_format.hpp"
#include "text/fold_case.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

/// With more names than this they are data, such as players or recipes, and every row of a struct
/// would be mostly nulls.
constexpr std::size_t most_struct_fields = 256;

ValueShape& made_if_missing(std::unique_ptr<ValueShape>& shape) {
    if (!shape) shape = std::make_unique<ValueShape>();
    return *shape;
}

std::string folded_name(const std::string& name) {
    std::string folded;
    append_folded(folded, std::string_view{name});
    return folded;
}

}  // namespace

void ValueShape::add(const CellView& cell, bool is_nested) {
    if (cell.is_null()) return;
    if (is_nested) return add_nested(cell, 0);
    if (!has_elements(cell)) return add_scalar(cell);
    const Event begin = cell.nested().first_event();
    const Tag element = begin.element_tag();
    kinds_ |= list;
    // The tag of an empty list says little: the game writes End, and older ones Byte.
    if (cell.tag() == Tag::list && begin.size() == 0) return;
    if (!is_number(element) && element != Tag::string) {
        kinds_ |= opaque;
        return;
    }
    ValueShape& elements = made_if_missing(elements_);
    elements.kinds_ |= is_integer(element) ? integer : is_number(element) ? real : text;
    if (element != Tag::int64) return;
    for_each_child_cell(cell, [&](TextView /*name*/, const CellView& number) {
        elements.add_scalar(number);
        return (elements.kinds_ & long_integer) == 0;
    });
}

void ValueShape::add_scalar(const CellView& cell) {
    if (is_integer(cell.tag())) {
        kinds_ |= exact_number<double>(cell) ? integer : long_integer;
    } else {
        kinds_ |= is_number(cell.tag()) ? real : cell.tag() == Tag::string ? text : opaque;
    }
}

void ValueShape::add_nested(const CellView& cell, unsigned depth) {
    if (cell.nested().tag == Tag::end || depth == most_arrow_depth) return add_scalar(cell);
    const bool is_compound = cell.tag() == Tag::compound;
    kinds_ |= is_compound ? compound : list;
    if (is_array(cell.tag())) return add(cell, false);
    std::string name;
    for_each_child_cell(cell, [&](TextView stored_name, const CellView& child) {
        name.clear();
        append_valid_utf8(name, stored_name);
        (is_compound ? shape_of_entry(name) : made_if_missing(elements_))
            .add_nested(child, depth + 1);
        return true;
    });
}

ValueShape& ValueShape::shape_of_entry(const std::string& name) {
    if (values_) return *values_;
    if (const auto found = entries_.find(name); found != entries_.end()) return *found->second;
    // SQL ignores case, so DuckDB would answer `count` with the field `Count`.
    const auto is_namesake = [folded = folded_name(name)](const auto& entry) {
        return folded_name(entry.first) == folded;
    };
    const bool can_name_field = !name.empty() && name.find('\0') == std::string::npos &&
                                std::ranges::none_of(entries_, is_namesake);
    if (can_name_field && entries_.size() < most_struct_fields)
        return made_if_missing(entries_[name]);
    become_map();
    return *values_;
}

void ValueShape::become_map() {
    made_if_missing(values_);
    for (const auto& [name, shape] : entries_) values_->absorb(*shape);
    entries_.clear();
}

void ValueShape::absorb(ValueShape& other) {
    kinds_ |= other.kinds_;
    if (other.elements_) made_if_missing(elements_).absorb(*other.elements_);
    if (other.values_) {
        become_map();
        values_->absorb(*other.values_);
    }
    for (const auto& [name, shape] : other.entries_) shape_of_entry(name).absorb(*shape);
}

bool ValueShape::has_value() const noexcept { return (kinds_ & ~unsigned{list}) != 0 || elements_; }

ArrowColumn ValueShape::type() const {
    const auto only = [this](unsigned kinds) { return (kinds_ & ~kinds) == 0; };
    if (only(text)) return {{}, ArrowType::string};
    if (only(integer | long_integer)) return {{}, ArrowType::int64};
    if (only(integer | real)) return {{}, ArrowType::float64};
    if (only(list) && elements_) return arrow_list_of(elements_->type());
    if (only(compound) && values_) return {{}, ArrowType::map, false, {values_->type()}};
    if (!only(compound) || entries_.empty()) return {{}, ArrowType::json};
    ArrowColumn column{{}, ArrowType::structure};
    for (const auto& [name, shape] : entries_)
        column.fields.emplace_back(shape->type()).name = name;
    return column;
}

}  // namespace nbtflow::detail
