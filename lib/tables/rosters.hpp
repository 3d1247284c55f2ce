// The names and the files of each world's players.
#pragma once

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

    /// Warns of each usercache.json that could not be read, and returns how many there were.
    std::uint64_t report() const;

private:
    class WorldRoster;

    const Inputs& inputs_;
    const InputOptions& options_;
    std::mutex mutex_;
    std::map<std::string, std::unique_ptr<Roster>, std::less<>> rosters_;
    std::map<std::string, Problem> unread_;
};

}  // namespace nbtflow::detail
