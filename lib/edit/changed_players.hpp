// Notices a change to a player's file that single player will not see.
#pragma once

#include <nbtflow/world/document.hpp>

#include <map>
#include <set>

namespace nbtflow::detail {

/// One for each thread; add them up at the end.
class ChangedPlayers {
public:
    /// Takes a document that the job has dealt with. Only players and level.dat count.
    void add(const Document& document);
    void add(const ChangedPlayers& other);

    /// Tells of each level.dat that was left out, though it has a copy of a changed player.
    void report(const std::string& hint, const ProblemHandler& on_problem) const;

private:
    /// The names of the files, by world.
    std::map<std::string, std::set<std::string>> names_;
};

}  // namespace nbtflow::detail
