// Goes through the writes in one run of tables, and notes what it cannot read.
#pragma once

#include "leveldb/database.hpp"

namespace nbtflow::detail::leveldb {

/// A block or a table that cannot be read.
struct Gap {
    /// Those that it may hold.
    KeyRange keys;
    /// Its place in Manifest::tables.
    std::size_t table = 0;
    Problem problem;
};

/// What the runs of one Cursor share.
struct Reading {
    const Database& database;
    BlockReader reader;
    KeyRange range{};
    std::vector<Gap> gaps{};
};

/// It keeps its last block, so that a range that follows on reads none twice.
class RunCursor {
public:
    RunCursor(Reading& reading, Run run) : reading_(reading), run_(run) {}

    /// Goes to the first write in Reading::range.
    void seek();

    /// Goes past the writes of a key, which is no greater than the current one.
    void pass(std::string_view key);

    /// Null past the range.
    [[nodiscard]] const Entry* entry() const noexcept { return has_entry_ ? &entry_ : nullptr; }

    /// That which holds the entry.
    [[nodiscard]] std::size_t table() const noexcept { return table_; }

private:
    void next();
    /// Goes on to the first sound block from here. False if there is none in the range.
    bool enter_block();
    bool enter_table();
    [[nodiscard]] KeyRange keys_of_block() const;
    void add_block_gap(const Exception& cause);
    void add_gap(KeyRange keys, const std::string& subject, const Exception& cause);

    Reading& reading_;
    Run run_;
    std::size_t table_ = 0;
    std::size_t block_ = 0;

    std::shared_ptr<const Table> open_;
    std::size_t open_table_ = 0;
    Buffer buffer_;
    std::string_view content_;
    std::optional<std::size_t> held_block_;  // Of open_, in content_.

    BlockEntries entries_;
    Entry entry_;
    bool has_entry_ = false;
};

}  // namespace nbtflow::detail::leveldb
