// The kinds of value that a column was seen to hold, and the type that fits them all.
#pragma once

#include <nbtflow/jobs/arrow.hpp>

#include <map>
#include <memory>

namespace nbtflow::detail {

/// Its type depends only on which values were added, not on their order.
class ValueShape {
public:
    /// Without `is_nested` it looks only into lists of numbers and strings, and all else is json.
    void add(const CellView& cell, bool is_nested);

    /// An empty list tells too little to count as a value.
    [[nodiscard]] bool has_value() const noexcept;

    /// A string if nothing was added.
    [[nodiscard]] ArrowColumn type() const;

private:
    enum Kind : unsigned {
        integer = 1,
        long_integer = 2,  // One that a double would round.
        real = 4,
        text = 8,
        list = 16,
        compound = 32,
        opaque = 64,
    };

    void add_nested(const CellView& cell, unsigned depth);
    void add_scalar(const CellView& cell);
    void absorb(ValueShape& other);
    ValueShape& shape_of_entry(const std::string& name);
    void become_map();

    unsigned kinds_ = 0;
    std::unique_ptr<ValueShape> elements_;
    /// A compound's entries are kept by name, or all in `values_` once it is known to be a map.
    std::map<std::string, std::unique_ptr<ValueShape>> entries_;
    std::unique_ptr<ValueShape> values_;
};

}  // namespace nbtflow::detail
