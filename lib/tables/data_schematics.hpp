// Which schematics in a world's data are read as schematics.
#pragma once

#include "game/tables.hpp"

#include <nbtflow/world/input_file.hpp>

#include <set>

namespace nbtflow::detail {

/// Mods keep schematics in a world's `data` folder, and Bedrock its saved structures under keys.
/// What they hold is not in the world, so they are read only for someone who asks for them.
class DataSchematics {
public:
    DataSchematics(const GameTable& table, const Inputs& inputs, const InputOptions& options);

    /// Whether an input is a world's `data` folder, lies in one, or is a saved structure's key.
    [[nodiscard]] bool has_named_data() const noexcept { return !named_.empty(); }

    /// Whether it is a schematic in a world's data that has been asked for.
    [[nodiscard]] bool is_asked_for(const GameDocument& document) const;

private:
    [[nodiscard]] bool is_named(std::string_view file) const;

    std::set<std::string, std::less<>> named_;
    /// The part `data` was chosen for a table that has no other rows in it.
    bool wants_all_;
};

}  // namespace nbtflow::detail
