// Writes that take effect together or not at all, as the one record of a new log.
#pragma once

#include "leveldb/keys.hpp"

#include <functional>
#include <map>

namespace nbtflow::detail::leveldb {

/// Without a value it deletes the key.
struct KeyWrite {
    std::string key;
    std::optional<std::string> value{};
};

class Batch {
public:
    /// `max_bytes` bounds the sum of its keys and values.
    explicit Batch(std::uint64_t max_bytes) : max_bytes_(max_bytes) {}

    /// False if it has this write already. Throws if it has another of the key, or grows too large.
    bool add(KeyWrite write);

    /// Gives `out` a whole log, piece by piece. The writes are numbered from `sequence`.
    void write_log(std::uint64_t sequence, const std::function<void(std::string_view)>& out) const;

private:
    std::uint64_t max_bytes_;
    std::uint64_t bytes_ = 0;
    std::map<std::string, std::optional<std::string>> writes_;
};

}  // namespace nbtflow::detail::leveldb
