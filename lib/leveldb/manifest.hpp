// Which tables and logs of a database are live.
#pragma once

#include "io/file.hpp"
#include "leveldb/keys.hpp"

#include <vector>

namespace nbtflow::detail::leveldb {

struct LiveTable {
    std::uint64_t level = 0;
    std::uint64_t number = 0;
    std::uint64_t size = 0;
    /// Its first and last key.
    std::string smallest{};
    std::string largest{};

    [[nodiscard]] KeyRange keys() const { return {smallest, successor(largest)}; }
};

struct Manifest {
    /// Logs from this number on are live, and so is the previous one unless that is 0.
    std::uint64_t log_number = 0;
    std::uint64_t previous_log_number = 0;
    std::uint64_t next_file_number = 0;
    /// Of the tables. The logs go on from there.
    std::uint64_t last_sequence = 0;
    /// From new to old: level 0 by falling number, and then each level in the order of its keys.
    std::vector<LiveTable> tables{};
};

/// Throws on any damage, since a lost record could bring deleted data back.
[[nodiscard]] Manifest read_manifest(const File& file);

}  // namespace nbtflow::detail::leveldb
