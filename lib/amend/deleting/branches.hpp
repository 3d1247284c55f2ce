// The containers that lead from a document's root to some of its values.
#pragma once

#include "game/walk.hpp"

#include <vector>

namespace nbtflow::detail {

/// A chosen value, or a container around one. It borrows from the document.
struct Branch {
    static constexpr std::size_t none = ~std::size_t{0};

    std::size_t parent = none;
    /// The branches inside it follow it, up to this one.
    std::size_t end = 0;
    /// Empty for an element.
    std::string_view name{};
    RawView value{};
    bool is_chosen = false;
    /// Of a chosen value.
    Walk::Mark path = 0;
};

/// In the order of the document, whose root is the first. `walk` has just been started, and can
/// then spell the paths. `offsets` are RawView::offset of the chosen values, in rising order.
[[nodiscard]] std::vector<Branch> branches_to(std::span<const std::uint64_t> offsets, Walk& walk);

}  // namespace nbtflow::detail
