// The keys that exist in a range of a database, in order, each with its current value.
#pragma once

#include "leveldb/run_cursor.hpp"

namespace nbtflow::detail::leveldb {

/// One for each thread. It holds one block of each run.
///
///     cursor.seek(KeyRange::of_prefix("map_"));
///     while (const Entry* entry = cursor.next()) use(entry->key, entry->value);
///     for (const Gap& gap : cursor.gaps()) report(gap.problem);
class Cursor {
public:
    /// The database must outlive it.
    explicit Cursor(const Database& database);
    Cursor(const Cursor&) = delete;
    Cursor& operator=(const Cursor&) = delete;

    void seek(KeyRange range);

    /// Null at the end. The entry lasts until the next call. A key is left out if a gap may hold a
    /// newer write of it.
    [[nodiscard]] const Entry* next();

    /// Since seek(). Those before the last key that was given are all known.
    [[nodiscard]] const std::vector<Gap>& gaps() const noexcept { return reading_.gaps; }

private:
    void pass_last_key();
    [[nodiscard]] bool is_in_doubt(std::string_view key, std::size_t table) const;

    Reading reading_;
    std::span<const Entry> logged_;  // What is left of the range.
    std::deque<RunCursor> runs_;
    std::vector<RunCursor*> unfinished_;
    std::string last_key_;
    bool has_last_key_ = false;
};

}  // namespace nbtflow::detail::leveldb
