// Notices chunks of another era or edition, which spell a query's paths differently.
#pragma once

#include "query/automaton.hpp"
#include "rows/row_plan.hpp"

#include <nbtflow/world/document.hpp>

namespace nbtflow::detail {

/// The paths of a query that start at the root of a document.
struct RootPaths {
    /// One of these makes up for another's miss, if it is the other era's spelling of it.
    std::vector<Path> alternatives{};
    /// Nothing makes up for these: they are conditions without a twin for the other era.
    std::vector<Path> required{};

    [[nodiscard]] static RootPaths of(const RowPlan& plan);
};

/// A path as chunks on the other side of 1.18 spell it.
struct OtherSpelling {
    /// The chunk's entry that it starts with, such as `Level.TileEntities`, and all of it.
    std::string entry;
    std::string whole;
    bool is_in_level = false;
    /// If not, the rest of the path has no counterpart, and `whole` is only the entry.
    bool is_complete = true;
};

/// The likeliest comes last.
[[nodiscard]] std::vector<OtherSpelling> other_spellings(const Path& path);

/// The chunk's entry that a path starts with, or nothing if it starts with no plain key.
[[nodiscard]] std::string first_entry(const Path& path);

/// One for each thread, and one more for their total.
class EraSpellings {
public:
    explicit EraSpellings(const RootPaths& paths);

    /// Counts the document for each spelling that it uses and the query lacks.
    void look_at(const Document& document);

    /// The counts since the last call.
    [[nodiscard]] std::vector<std::uint64_t> take_counts();
    void add_counts(const std::vector<std::uint64_t>& counts);

    /// A note for each spelling that was seen, and their chunks in `stats`.
    void report(const ProblemHandler& on_problem, ScanStats& stats) const;

private:
    struct Spelling {
        std::string typed;
        std::string other;
        bool is_in_level;
        std::unique_ptr<Automaton> start;  // Finds the entry that `other` starts with.
    };

    /// A path of Java Edition, of a chunk or else of level.dat.
    struct JavaPath {
        std::string typed;
        std::string in_bedrock;
        bool is_of_chunk;
    };

    void add_java_path(const Path& path, const RootPaths& all);
    void look_at_bedrock(const Document& document);

    std::vector<Spelling> spellings_;
    std::vector<JavaPath> java_paths_;
    // For each spelling, then for each Java path, and last for any spelling.
    std::vector<std::uint64_t> counts_;
};

}  // namespace nbtflow::detail
