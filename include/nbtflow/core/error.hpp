// The error value that the core returns.
#pragma once

#include <nbtflow/core/api.hpp>

#include <cstdint>
#include <string>

namespace nbtflow {

/// What a caller can do about an error.
enum class ErrorKind : std::uint8_t {
    none,       ///< Nothing has failed.
    truncated,  ///< The input ends early.
    malformed,  ///< The input breaks its format, or is not what was asked for.
    limit,      ///< The input passes one of the Limits.
    io,         ///< The system refused a read or a write.
    usage,      ///< The request itself is wrong.
};

/// The cause of an error. The numbers never change. Where a code fills in Error::found and
/// Error::expected, its description says with what.
enum class Errc : std::uint8_t {
    none = 0,  ///< Nothing has failed.

    /// The input ends within a value. `found` bytes remain, and `expected` are needed.
    truncated = 1,
    /// The input ends within an array. `found` bytes remain, and `expected` are needed.
    truncated_array = 2,

    /// No tag has the id `found`.
    unknown_tag = 20,
    /// A list or array declares the negative size `found`.
    negative_size = 21,
    /// A list declares `found` elements of Tag::end, which has no values.
    list_of_end = 22,
    /// A varint has more than the `expected` bits.
    bad_varint = 23,
    /// A string or name has `found` bytes, and the dialect holds only `expected`: 65,535.
    string_too_long = 24,
    /// A string for Java Edition holds bytes that are not text.
    not_text = 25,
    /// The compressed data is damaged.
    bad_compression = 26,
    /// The data does not match the checksum that is stored with it.
    bad_checksum = 27,
    /// A region file, or its record of a chunk, is damaged.
    bad_region = 28,
    /// No dialect or text format fits the input.
    not_nbt = 29,
    /// A text breaks the grammar of its format.
    syntax = 30,
    /// A value has the tag `found`, where the tag `expected` is wanted.
    wrong_tag = 31,
    /// A number or an index does not fit. If it is an integer, `found` holds it.
    out_of_range = 32,
    /// A compound lacks an entry that is needed.
    missing_entry = 33,
    /// The NBT is valid, but no known version of the game writes it.
    unknown_shape = 34,
    /// `found` bytes follow the document.
    trailing_bytes = 35,

    /// Containers nest deeper than Limits::max_depth, which is in `expected`.
    too_deep = 60,
    /// A document passes Limits::max_document_bytes, which is in `expected`. Also a size beyond
    /// some other limit, which the message names.
    too_large = 61,
    /// More than Limits::max_held_bytes, which is in `expected`, would have to be held back.
    too_much_held = 62,
    /// Data inflates to more than Limits::max_inflated_bytes, which is in `expected`.
    too_inflated = 63,
    /// A tree or struct needs more than Limits::max_tree_bytes, which is in `expected`.
    tree_too_large = 64,
    /// The game would charge more than Limits::game_quota, which is in `expected`.
    over_quota = 65,

    /// The system refused a read or a write. `found` is `errno`, or 0.
    io = 80,
    /// A running game or another writer holds the world or the file.
    locked = 81,
    /// The file changed while it was in use.
    changed = 82,

    /// An option, a path or a condition has a mistake.
    usage = 100,
    /// The events or calls form no document.
    bad_nesting = 101,
    /// A list or array got `found` elements more than it declared; too few if that is negative.
    wrong_size = 102,
    /// An element has the tag `found`, and its list declared the tag `expected`.
    wrong_element = 103,
    /// This build lacks the feature, or the job cannot work on this kind of input.
    unsupported = 104,
    /// The work was called off, as by InputOptions::cancel.
    cancelled = 105,
};

/// A failure, or none. It never allocates, and converts to true when it is set.
struct NBTFLOW_API Error {
    /// The cause, or Errc::none.
    Errc code = Errc::none;
    /// Where the faulty token starts, in uncompressed bytes.
    std::uint64_t offset = 0;
    /// What the input had; see the code's description in Errc.
    std::int64_t found = 0;
    /// What was needed or allowed; see the code's description in Errc.
    std::int64_t expected = 0;

    /// Whether something has failed.
    explicit operator bool() const noexcept { return code != Errc::none; }
    bool operator==(const Error&) const = default;

    /// The broad class of the code, for a caller that does not care which it is.
    [[nodiscard]] ErrorKind kind() const noexcept;

    /// The cause in words, without the offset.
    [[nodiscard]] std::string message() const;

    /// Throws an Exception that holds this error, if it is set. Aborts where exceptions are off.
    void throw_if_set() const;
};

}  // namespace nbtflow
