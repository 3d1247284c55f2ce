// Worlds written as SNBT, and rows as lines of text, for the tests of list, grep and du.
#pragma once

#include "support/support.hpp"

#include <nbtflow/jobs/game_tables.hpp>
#include <nbtflow/jobs/rows.hpp>

namespace nbtflow::test {

class SnbtWorld {
public:
    SnbtWorld();

    /// Chunks go to the slots 0,0 and 1,0 and so on, with the timestamp 1000.
    void region(const std::string& name, const std::vector<std::string>& chunks) const;
    void file(const std::string& name, const std::string& snbt) const;
    [[nodiscard]] std::string path(const std::string& name = {}) const;

    Scratch scratch;
};

/// A line for each row, with `|` between cells and `-` for null, and then one for each problem.
/// Unless the query groups, the first `hidden` cells are left out.
std::string rows_as_text(const Table& table, const RowQuery& query, const Inputs& inputs,
                         std::size_t hidden = 4, InputOptions options = {});

/// The same for a world of one chunk at 0,0.
std::string chunk_rows(const Table& table, const std::string& chunk, const RowQuery& query = {});

/// `[L;...]`, `[I;...]` or `[B;...]` of `size` elements, which are `rest` unless they are listed.
std::string sparse_array(char type, std::size_t size,
                         const std::vector<std::pair<std::size_t, std::int64_t>>& listed = {},
                         std::int64_t rest = 0);

/// For tests that need the optional JSON parser.
boost::unit_test::precondition needs_json();

}  // namespace nbtflow::test
