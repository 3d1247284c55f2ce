// Keeps the block entities, entities, players and stacks of one document, for GameModel.
#pragma once

#include "object_table.hpp"

#include <nbtflow/game/object_view.hpp>

namespace nbtflow::detail {

/// A table that makes objects instead of rows. They last until the next find().
class KeptObjects final : private ObjectTableReader {
public:
    /// The sink gets no rows, and must need every column.
    explicit KeptObjects(RowSink& sink);

    void find(const GameDocument& document);

    [[nodiscard]] std::span<const ObjectView> objects() const noexcept { return objects_; }

private:
    enum Column : std::uint8_t { x, y, z, name, columns };

    [[nodiscard]] bool needs_holders() const override { return true; }
    void take(const GameObject& object) override;
    [[nodiscard]] ObjectView view_of(const GameObject& object, ObjectKind kind);

    std::vector<ObjectView> objects_;
    /// For each of the finder's objects, its own view or else the nearest around it.
    std::vector<const ObjectView*> nearest_;
};

}  // namespace nbtflow::detail
