// The thirteen tags and the four binary dialects.
#pragma once

#include <nbtflow/core/api.hpp>

#include <cstdint>
#include <optional>
#include <string_view>

namespace nbtflow {

/// The type of a value. The numbers are the format's ids.
enum class Tag : std::uint8_t {
    end = 0,          ///< No value. In the format, it closes a compound.
    int8 = 1,         ///< The game's byte, which it also uses for booleans.
    int16 = 2,        ///< The game's short.
    int32 = 3,        ///< The game's int.
    int64 = 4,        ///< The game's long.
    float32 = 5,      ///< The game's float.
    float64 = 6,      ///< The game's double.
    byte_array = 7,   ///< Signed 8-bit integers.
    string = 8,       ///< Text; see TextView.
    list = 9,         ///< Nameless values, all of one tag.
    compound = 10,    ///< Named values of any tags.
    int_array = 11,   ///< Signed 32-bit integers.
    long_array = 12,  ///< Signed 64-bit integers.
};

/// The four binary encodings of NBT. Nothing in a document says which one it has.
enum class Dialect : std::uint8_t {
    java,             ///< Big-endian, with a named root: files, and packets up to 1.20.1.
    java_network,     ///< The same with a nameless root: packets from 1.20.2.
    bedrock,          ///< Little-endian.
    bedrock_network,  ///< Little-endian, with varints for ints, longs and lengths.
};

/// True for byte, short, int and long.
[[nodiscard]] constexpr bool is_integer(Tag tag) noexcept {
    return tag >= Tag::int8 && tag <= Tag::int64;
}

/// True for the four integers, float and double.
[[nodiscard]] constexpr bool is_number(Tag tag) noexcept {
    return tag >= Tag::int8 && tag <= Tag::float64;
}

/// True for the byte, int and long array, and not for a list.
[[nodiscard]] constexpr bool is_array(Tag tag) noexcept {
    return tag == Tag::byte_array || tag == Tag::int_array || tag == Tag::long_array;
}

/// The tag of an array's elements, or `end` for a tag that is no array.
[[nodiscard]] constexpr Tag array_element(Tag tag) noexcept {
    switch (tag) {
        case Tag::byte_array: return Tag::int8;
        case Tag::int_array: return Tag::int32;
        case Tag::long_array: return Tag::int64;
        default: return Tag::end;
    }
}

/// The game's word for a tag: "byte", "int", "long_array" and so on.
[[nodiscard]] NBTFLOW_API std::string_view to_string(Tag tag) noexcept;
/// The reverse of to_string(Tag). None for any other word.
[[nodiscard]] NBTFLOW_API std::optional<Tag> tag_named(std::string_view name) noexcept;

/// "java", "java-network", "bedrock" or "bedrock-network".
[[nodiscard]] NBTFLOW_API std::string_view to_string(Dialect dialect) noexcept;
/// The reverse of to_string(Dialect). None for any other word.
[[nodiscard]] NBTFLOW_API std::optional<Dialect> dialect_named(std::string_view name) noexcept;

}  // namespace nbtflow
