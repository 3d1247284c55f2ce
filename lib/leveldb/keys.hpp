// Keys, which sort as unsigned bytes, and ranges of them.
#pragma once

#include "leveldb/fields.hpp"

#include <optional>
#include <string>

namespace nbtflow::detail::leveldb {

/// One write of a key.
struct Entry {
    std::string_view key{};
    std::string_view value{};
    /// Of two writes, the one with the higher number counts.
    std::uint64_t sequence = 0;
    bool is_deletion = false;

    /// Of a key as tables hold it, which ends with its sequence number and kind.
    [[nodiscard]] static Entry of_internal_key(std::string_view key, std::string_view value = {}) {
        if (key.size() < 8) throw_malformed("a key lacks its sequence number");
        const auto tail = load_little<std::uint64_t>(key.data() + key.size() - 8);
        key.remove_suffix(8);
        return {key, value, tail >> 8U, (tail & 0xffU) == 0};
    }
};

/// The default is every key.
struct KeyRange {
    std::string begin{};
    /// The first key past the range. Empty for none.
    std::string end{};

    [[nodiscard]] static KeyRange of_key(std::string_view key);
    [[nodiscard]] static KeyRange of_prefix(std::string_view prefix);

    [[nodiscard]] bool is_past(std::string_view key) const noexcept {
        return !end.empty() && key >= end;
    }
    [[nodiscard]] bool holds(std::string_view key) const noexcept {
        return key >= begin && !is_past(key);
    }
    [[nodiscard]] bool overlaps(const KeyRange& other) const noexcept {
        return !is_past(other.begin) && !other.is_past(begin);
    }
};

/// The very next key.
[[nodiscard]] inline std::string successor(std::string_view key) { return std::string{key} + '\0'; }

/// With `%`, `/` and every byte outside printable ASCII as `%XX`.
[[nodiscard]] std::string spelled_key(std::string_view key);

/// The reverse. Unset for a `%` without two digits.
[[nodiscard]] std::optional<std::string> key_spelled_as(std::string_view text);

}  // namespace nbtflow::detail::leveldb
