// What each world knows beyond its documents: its players, and Forge's numbers.
#pragma once

#include "game/forge_ids.hpp"
#include "game/game_document.hpp"

#include <nbtflow/jobs/rows.hpp>

#include <map>
#include <mutex>

namespace nbtflow::detail {

/// Any thread may use it. The inputs and the options must outlive it.
class Rosters {
public:
    Rosters(const Inputs& inputs, const InputOptions& options) noexcept
        : inputs_(inputs), options_(options) {}

    /// It lasts as long as this object.
    const Roster& of(std::string_view world);

    /// The file for which Roster::reads_file_of() holds, as a path within the world. Else empty.
    std::string own_file_of(std::string_view world, const std::string& uuid, const RawView& player);

    /// Null if the world has none. They last as long as this object.
    const ForgeIds* forge_ids_of(std::string_view world);

    /// Tells of each file that could not be read, and returns the number of warnings.
    std::uint64_t report() const;

private:
    class WorldRoster;

    const Inputs& inputs_;
    const InputOptions& options_;
    std::mutex mutex_;
    std::map<std::string, std::unique_ptr<Roster>, std::less<>> rosters_;
    std::map<std::string, std::optional<ForgeIds>, std::less<>> forge_ids_;
    std::map<std::string, Problem> unread_;
};

}  // namespace nbtflow::detail
