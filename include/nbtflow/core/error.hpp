// The error value that the core returns.
#pragma once

#include <nbtflow/core/api.hpp>

#include <cstdint>
#include <string>

namespace nbtflow {

/// What a caller can do about an error.
enum class ErrorKind : std::uint8_t {
    none,
    truncated,  ///< The input ends early.
    malformed,  ///< The input breaks its format, or is not what was asked for.
    limit,      ///< The input passes one of the Limits.
    io,         ///< The system refused a read or a write.
    usage,      ///< The request itself is wrong.
};

/// Each code says what Error::found and Error::expected hold for it.
enum class Errc : std::uint8_t {
    none = 0,

    truncated = 1,        ///< Bytes that remain; bytes that the token needs.
    truncated_array = 2,  ///< Bytes that remain; bytes that the array needs.

    unknown_tag = 20,      ///< The id.
    negative_size = 21,    ///< The size.
    list_of_end = 22,      ///< The size.
    bad_varint = 23,       ///< Nothing; the bits allowed.
    string_too_long = 24,  ///< Its bytes; 65,535.
    not_text = 25,         ///< Nothing. A string for Java holds bytes that are not text.
    bad_compression = 26,  ///< Nothing.
    bad_checksum = 27,     ///< Nothing.
    bad_region = 28,       ///< Nothing.
    not_nbt = 29,          ///< Nothing. No dialect or text format fits the input.
    syntax = 30,           ///< Nothing. In SNBT, JSON or YAML.
    wrong_tag = 31,        ///< The tag found; the tag wanted.
    out_of_range = 32,     ///< The number, if it is an integer.
    missing_entry = 33,    ///< Nothing.
    unknown_shape = 34,    ///< Nothing. Valid NBT that no known game version writes.
    trailing_bytes = 35,   ///< How many.

    too_deep = 60,        ///< Nothing; Limits::max_depth.
    too_large = 61,       ///< Nothing; Limits::max_document_bytes.
    too_much_held = 62,   ///< Nothing; Limits::max_held_bytes.
    too_inflated = 63,    ///< Nothing; Limits::max_inflated_bytes.
    tree_too_large = 64,  ///< Nothing; Limits::max_tree_bytes.
    over_quota = 65,      ///< Nothing; Limits::game_quota.

    io = 80,       ///< errno, or 0.
    locked = 81,   ///< Nothing. A running game holds the world.
    changed = 82,  ///< Nothing. The file changed while it was in use.

    usage = 100,          ///< Nothing. A bad option, path or condition.
    bad_nesting = 101,    ///< Nothing. Events that form no document.
    wrong_size = 102,     ///< Elements too many, or negative for too few.
    wrong_element = 103,  ///< The tag written; the tag declared.
    unsupported = 104,    ///< Nothing. This build lacks the feature.
    cancelled = 105,      ///< Nothing.
};

/// A failure, or none. It never allocates, and converts to true when it is set.
struct NBTFLOW_API Error {
    Errc code = Errc::none;
    /// Where the faulty token starts, in uncompressed bytes.
    std::uint64_t offset = 0;
    std::int64_t found = 0;
    std::int64_t expected = 0;

    explicit operator bool() const noexcept { return code != Errc::none; }
    bool operator==(const Error&) const = default;

    [[nodiscard]] ErrorKind kind() const noexcept;

    /// The cause in words, without the offset.
    [[nodiscard]] std::string message() const;

    /// Throws an Exception that holds this error, if it is set. Aborts where exceptions are off.
    void throw_if_set() const;
};

}  // namespace nbtflow
