// Finds an enumerator by its name.
#pragma once

#include <optional>
#include <span>
#include <string_view>

namespace nbtflow::detail {

/// `names` are in the order of the enumerators, from 0.
template <class Enum>
[[nodiscard]] std::optional<Enum> enumerator_named(std::span<const std::string_view> names,
                                                   std::string_view name) noexcept {
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (names[i] == name) return static_cast<Enum>(i);
    }
    return std::nullopt;
}

}  // namespace nbtflow::detail
