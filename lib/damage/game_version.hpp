// Whether the game that will load a region can read the way in which a chunk is stored.
#pragma once

#include "region/first_versions.hpp"

namespace nbtflow::detail {

/// Unset where nothing tells, and 0 before the game recorded one.
using DataVersion = std::optional<std::int64_t>;

/// A chunk keeps its DataVersion until it is loaded, so the game is the newer of the chunk's and
/// that of the world's level.dat. A game of which neither tells is taken to read everything.
class GameVersion {
public:
    /// The region need not exist. Its level.dat is read only once a chunk leaves a doubt.
    explicit GameVersion(std::string region) : region_(std::move(region)) {}

    [[nodiscard]] bool reads(const StorageFeature& feature, DataVersion chunk);
    [[nodiscard]] bool reads(Compression compression, DataVersion chunk);

    /// A region that lies loose may have been taken from a world of any later version.
    [[nodiscard]] bool is_in_world() const;

    /// That of level.dat.
    [[nodiscard]] DataVersion of_world();

    /// Why reads() is false.
    [[nodiscard]] std::string objection(const StorageFeature& feature, DataVersion chunk);

private:
    std::string region_;
    bool has_read_world_ = false;
    DataVersion world_;
};

}  // namespace nbtflow::detail
