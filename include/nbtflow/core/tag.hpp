// The thirteen tags and the four binary dialects.
#pragma once

#include <nbtflow/core/api.hpp>

#include <cstdint>
#include <optional>
#include <string_view>

namespace nbtflow {

/// The type of a value. The numbers are the format's ids.
enum class Tag : std::uint8_t {
    end = 0,
    int8 = 1,
    int16 = 2,
    int32 = 3,
    int64 = 4,
    float32 = 5,
    float64 = 6,
    byte_array = 7,
    string = 8,
    list = 9,
    compound = 10,
    int_array = 11,
    long_array = 12,
};

enum class Dialect : std::uint8_t {
    java,             ///< Big-endian, with a named root: files, and packets up to 1.20.1.
    java_network,     ///< The same with a nameless root: packets from 1.20.2.
    bedrock,          ///< Little-endian.
    bedrock_network,  ///< Little-endian, with varints for ints, longs and lengths.
};

[[nodiscard]] constexpr bool is_integer(Tag tag) noexcept {
    return tag >= Tag::int8 && tag <= Tag::int64;
}

[[nodiscard]] constexpr bool is_number(Tag tag) noexcept {
    return tag >= Tag::int8 && tag <= Tag::float64;
}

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
[[nodiscard]] NBTFLOW_API std::optional<Tag> tag_named(std::string_view name) noexcept;

/// "java", "java-network", "bedrock" or "bedrock-network".
[[nodiscard]] NBTFLOW_API std::string_view to_string(Dialect dialect) noexcept;
[[nodiscard]] NBTFLOW_API std::optional<Dialect> dialect_named(std::string_view name) noexcept;

}  // namespace nbtflow
