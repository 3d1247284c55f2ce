// Cuts a database's keys into ranges of about equal work, without reading its data.
#pragma once

#include "leveldb/cursor.hpp"

#include <functional>

namespace nbtflow::detail::leveldb {

struct Piece {
    KeyRange keys;
    /// How much of the database lies before its middle, from 0 to just under 1.
    double position = 0;
};

/// Moves a cut back to the start of the keys that must stay together, by shortening it.
using CutRule = std::function<std::string_view(std::string_view key)>;

/// `wanted` is in order, without overlaps, and so is the result. It depends on nothing but the
/// arguments.
[[nodiscard]] std::vector<Piece> cut_into_pieces(const Database& database,
                                                 std::span<const KeyRange> wanted,
                                                 const CutRule& rule = {});

/// Several pieces may meet one gap. True for the first of them.
[[nodiscard]] bool is_first_to_meet(std::span<const Piece> pieces, std::size_t piece,
                                    const Gap& gap);

}  // namespace nbtflow::detail::leveldb
