// A block entity, an entity, a player or a stack of items.
#pragma once

#include <nbtflow/core/raw_view.hpp>

#include <array>
#include <optional>

namespace nbtflow {

/// What an ObjectView is. Later releases may add kinds.
enum class ObjectKind : std::uint8_t {
    block_entity,  ///< The data of a block, such as a chest or a sign.
    entity,        ///< A mob, a vehicle, a dropped item and so on.
    player,        ///< In a file of its own, or in `level.dat`.
    stack,         ///< Some items of one kind: a row of the table `items`.
};

/// A block entity, an entity, a player or a stack of items. It borrows from its GameModel and from
/// the document. Its text is UTF-8, and empty where there is none.
struct ObjectView {
    /// Which of the four it is.
    ObjectKind kind = ObjectKind::block_entity;
    /// Such as `minecraft:chest`, as it is stored. An item before 1.8 has the digits of its number.
    std::string id{};
    /// The items in a stack, and 1 for the other kinds.
    std::int64_t count = 1;
    /// x, y and z. A stack has those of the block entity, entity or player that holds it.
    std::optional<std::array<double, 3>> position{};
    /// The name that it was given, without styles.
    std::string name{};
    /// The UUID as text, however the version stores it.
    std::string uuid{};
    /// The nearest object that it is stored in, such as a stack's shulker box or a passenger's
    /// vehicle. May be null.
    const ObjectView* parent = nullptr;
    /// Where it lies in the document, as Path reads it.
    std::string path{};
    /// All that is stored of it, for a Reader.
    RawView whole{};
};

}  // namespace nbtflow
