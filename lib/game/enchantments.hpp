// A stack's enchantments, in one form for every version.
#pragma once

#include "forge_ids.hpp"

#include <nbtflow/core/writer.hpp>
#include <nbtflow/rows/row.hpp>

#include <vector>

namespace nbtflow::detail {

/// It keeps its memory from one stack to the next.
class Enchantments {
public:
    /// A compound from today's name, without `minecraft:`, to the level, in the order of the names.
    /// Null if there are none. It lasts until the next call. `forge` may be null.
    [[nodiscard]] CellView of(const RawView& stack, const ForgeIds* forge);

private:
    void take_list(const RawView& list, const ForgeIds* forge);
    void take_component(const RawView& component);
    void add(std::string name, const RawView& level);

    std::vector<std::pair<std::string, std::int32_t>> levels_;
    Writer writer_;
};

}  // namespace nbtflow::detail
