// What the formats share in placing block entities and entities.
#pragma once

#include "schematic.hpp"
#include "stored_value.hpp"

#include <cmath>

namespace nbtflow::detail {

/// A position that is missing or has an unknown shape is none, and its cells are null.
using StoredPoint = std::optional<std::array<double, 3>>;

/// From three entries of a compound.
[[nodiscard]] inline StoredPoint point_by_names(const StoredValue& compound,
                                                const std::string_view (&names)[3]) {
    std::array<double, 3> point{};
    std::size_t axis = 0;
    for (const StoredValue& stored : compound.pick(names)) {
        const std::optional<double> number = stored.number();
        if (!number) return std::nullopt;
        point[axis++] = *number;
    }
    return point;
}

[[nodiscard]] inline std::array<double, 3> point_at(const BlockPosition& position) noexcept {
    return {static_cast<double>(position.x), static_cast<double>(position.y),
            static_cast<double>(position.z)};
}

/// The same point, counted from `origin`.
[[nodiscard]] inline StoredPoint seen_from(const StoredPoint& origin, const StoredPoint& point) {
    if (!point || !origin) return point;
    const auto [x, y, z] = *origin;
    return std::array{(*point)[0] - x, (*point)[1] - y, (*point)[2] - z};
}

/// `fields` is the compound that has what a chunk would store of the object.
inline PlacedObject& place_object(PlacedObjects& objects, Role role, const StoredValue& fields,
                                  const StoredPoint& point) {
    if (fields.tag() != Tag::compound) fields.fail("compound");
    PlacedObject& object = objects.emplace_back(PlacedObject{fields.raw().offset, role});
    for (std::size_t axis = 0; point && axis < 3; ++axis) {
        const double value = (*point)[axis];
        if (role == Role::entity) {
            object.position[axis] = value;
        } else if (std::abs(value) < 0x1p53 && value == std::floor(value)) {
            object.position[axis] = static_cast<std::int64_t>(value);
        }
    }
    return object;
}

}  // namespace nbtflow::detail
