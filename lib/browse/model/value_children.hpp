// The entries or elements of one value, by number.
#pragma once

#include <nbtflow/core/raw_view.hpp>

namespace nbtflow::detail {

/// Numbers of a fixed width are found by arithmetic, so an array costs nothing however long it is.
/// It borrows the value's bytes.
class ValueChildren {
public:
    struct Child {
        TextView name;
        /// Without the wrapper of a mixed list.
        RawView value;
    };

    ValueChildren() = default;
    explicit ValueChildren(const RawView& value);

    [[nodiscard]] std::size_t size() const noexcept { return size_; }
    [[nodiscard]] Child operator[](std::size_t index) const;

    /// The child whose bytes hold this one.
    [[nodiscard]] std::size_t index_at(const std::byte* byte) const;

    /// The same as size(), without the memory.
    [[nodiscard]] static std::size_t count(const RawView& value);

private:
    std::size_t size_ = 0;
    std::vector<Child> children_;
    RawView first_number_;
};

}  // namespace nbtflow::detail
