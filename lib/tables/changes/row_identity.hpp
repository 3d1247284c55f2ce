// What makes a row the same one in two backups, wherever its lists have put it.
#pragma once

#include "game/object_table.hpp"

#include <unordered_map>

namespace nbtflow::detail {

struct RowIdentity {
    /// Equal for rows that stand for the same thing. Several rows may share one, as the stacks in
    /// a bundle do.
    std::string key;
    /// It belongs to an entity with a UUID, and may turn up in another document.
    bool travels = false;
    bool is_of_player = false;
};

/// A block entity goes by its position, an entity by its UUID, a stack by its holder, slot and id,
/// and a text by what bears it.
class RowIdentities {
public:
    /// The document must outlive the calls that follow.
    void begin(const GameDocument& document);

    /// Of the row that the reader is giving to its sink. `id` is that row's, and may be null.
    [[nodiscard]] RowIdentity of(ObjectTableReader& reader, const CellView& id);

private:
    void add_place(std::string& key, const GameObject& object, std::string_view path);
    [[nodiscard]] std::optional<std::int64_t> slot_around(const GameObject& stack);

    const GameDocument* document_ = nullptr;
    std::vector<const GameObject*> chain_;
    /// For each compound in a wrapper such as `{slot, item}`, by its first byte. Made on demand.
    std::optional<std::unordered_map<const std::byte*, std::int64_t>> wrapped_slots_;
};

}  // namespace nbtflow::detail
