// Notices chunks of another era, which spell a query's paths differently.
#pragma once

#include "query/automaton.hpp"

#include <nbtflow/world/document.hpp>

namespace nbtflow::detail {

/// One for each thread, and one more for their total.
class EraSpellings {
public:
    /// `paths` start at the root of a document.
    explicit EraSpellings(const std::vector<Path>& paths);

    /// Counts the document for each spelling that it uses and the query lacks.
    void look_at(const Document& document);

    /// The counts since the last call.
    [[nodiscard]] std::vector<std::uint64_t> take_counts();
    void add_counts(const std::vector<std::uint64_t>& counts);

    /// A note for each spelling that was seen.
    void report(const ProblemHandler& on_problem) const;

private:
    struct Spelling {
        std::string typed;
        std::string other;
        bool is_in_level;
        std::unique_ptr<Automaton> start;  // Finds the entry that `other` starts with.
    };

    std::vector<Spelling> spellings_;
    std::vector<std::uint64_t> counts_;
};

}  // namespace nbtflow::detail
