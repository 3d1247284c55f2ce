// The values after `in`, which may be thousands.
#pragma once

#include "rows/comparison.hpp"

namespace nbtflow::detail {

/// Tells in logarithmic time whether Comparison::equals() is true of any of them.
class ValueList {
public:
    /// Each is an `==`.
    explicit ValueList(std::vector<Comparison> values);

    [[nodiscard]] std::span<const Comparison> values() const noexcept { return values_; }
    [[nodiscard]] bool has(const CellView& cell) const;
    [[nodiscard]] bool has(const Uuid& uuid) const noexcept;
    [[nodiscard]] bool has_uuids() const noexcept { return !uuids_.empty(); }

private:
    std::vector<Comparison> values_;
    // These three are sorted. The texts are there in both encodings.
    std::vector<std::string> texts_;
    std::vector<Event> numbers_;
    std::vector<Uuid> uuids_;
    /// The values that have no order, by their places: lists, compounds and NaN.
    std::vector<std::size_t> unordered_;
};

}  // namespace nbtflow::detail
