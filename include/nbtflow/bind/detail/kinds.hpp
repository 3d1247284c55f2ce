// The kinds of C++ type that can be bound.
#pragma once

#include <nbtflow/bind/field.hpp>
#include <nbtflow/bind/stored_as.hpp>

#include <array>
#include <bit>
#include <concepts>
#include <memory>
#include <optional>
#include <variant>
#include <vector>

namespace nbtflow {
class Value;
}

namespace nbtflow::detail {

/// Reading, writing and destroying a recursive struct all recurse, so its depth has a bound that no
/// limit raises.
inline constexpr std::uint32_t max_struct_depth = 512;

template <class T>
concept DeclaredStruct = requires {
    nbt_fields(std::type_identity<T>{});
};

template <class T>
concept NamedEnum = std::is_enum_v<T> && requires {
    nbt_names(std::type_identity<T>{});
};

/// Only an enum with a fixed underlying type can hold any number of that type.
template <class T>
concept NumberedEnum = std::is_enum_v<T> && !NamedEnum<T> && requires {
    T{std::underlying_type_t<T>{}};
};

template <class T>
concept BoundCharacter = std::same_as<T, char> || std::same_as<T, wchar_t> ||
    std::same_as<T, char8_t> || std::same_as<T, char16_t> || std::same_as<T, char32_t>;

template <class T>
concept BoundInteger = std::is_integral_v<T> && !std::same_as<T, bool> && !BoundCharacter<T>;

/// What a byte, int or long array can be read into.
template <class T>
concept IntegerOrByte = BoundInteger<T> || std::same_as<T, std::byte>;

template <class T>
concept BoundFloat = std::same_as<T, float> || std::same_as<T, double>;

template <class T>
concept HasStoredAs = requires {
    typename StoredAs<T>::Stored;
};

/// The tree specialises this for Value.
template <class T>
struct AnyValue;

template <class T>
concept HoldsAnyValue = requires {
    AnyValue<T>::node_bytes;
};

template <class T>
inline constexpr bool is_variant = false;
template <class... Alternatives>
inline constexpr bool is_variant<std::variant<Alternatives...>> = true;

template <class T>
concept StringMap = std::same_as<typename T::key_type, std::string> && requires {
    typename T::mapped_type;
};

template <class T>
inline constexpr bool is_vector = false;
template <class T, class Allocator>
inline constexpr bool is_vector<std::vector<T, Allocator>> = true;

template <class T>
inline constexpr bool is_fixed_array = false;
template <class T, std::size_t Size>
inline constexpr bool is_fixed_array<std::array<T, Size>> = true;

template <class T>
concept BoundSequence = is_vector<T> || is_fixed_array<T>;

template <class T>
inline constexpr bool may_be_empty = false;
template <class T>
inline constexpr bool may_be_empty<std::optional<T>> = true;
template <class T>
inline constexpr bool may_be_empty<std::unique_ptr<T>> = true;

template <class T>
using PresentType = std::remove_cvref_t<decltype(*std::declval<T>())>;

template <class T>
inline constexpr auto names_of = nbt_names(std::type_identity<T>{});

template <IntegerOrByte T>
inline constexpr Tag integer_tag = static_cast<Tag>(std::bit_width(sizeof(T)));

template <class Element>
constexpr Tag sequence_tag(IntegerForm integers) noexcept {
    constexpr std::size_t width = sizeof(Element);
    if (!IntegerOrByte<Element> || width == 2 || integers.is_list) return Tag::list;
    if (std::same_as<Element, std::byte> && !integers.is_bits) return Tag::list;
    return width == 1 ? Tag::byte_array : width == 4 ? Tag::int_array : Tag::long_array;
}

/// ASCII is marked as modified UTF-8: it then needs no thought when it is compared or written.
constexpr TextView field_name(std::string_view utf8) noexcept {
    for (const char c : utf8) {
        if (static_cast<signed char>(c) <= 0) return utf8;
    }
    return {utf8, TextEncoding::modified_utf8};
}

/// Stops the compiler with the one reason that holds for the type.
template <class T>
bool cannot_bind() noexcept {
    constexpr bool never = !std::same_as<T, T>;
    if constexpr (std::same_as<T, std::string_view> || std::same_as<T, const char*>) {
        static_assert(never,
                      "Java's strings are not UTF-8 as stored: borrow them as nbtflow::TextView");
    } else if constexpr (std::is_enum_v<T>) {
        static_assert(never, "give this enum an underlying type, or declare nbt_names()");
    } else if constexpr (BoundCharacter<T>) {
        static_assert(never, "NBT has no characters: use std::int8_t, std::byte or std::string");
    } else if constexpr (std::same_as<T, Value>) {
        static_assert(never, "include <nbtflow/tree.hpp> to bind a Value");
    } else if constexpr (std::same_as<T, UnknownEntries>) {
        static_assert(never, "declare UnknownEntries without a name: Field{&Struct::member}");
    } else if constexpr (std::same_as<T, std::monostate>) {
        static_assert(never, "put the variant in a std::optional, in place of std::monostate");
    } else if constexpr (requires { typename T::mapped_type; }) {
        static_assert(never, "the keys of a bound map must be std::string");
    } else if constexpr (!std::is_class_v<T> || requires { typename T::iterator; }) {
        static_assert(never,
                      "this type cannot be bound: use std::vector or std::array for a sequence, or "
                      "specialise nbtflow::StoredAs");
    } else {
        static_assert(never,
                      "this type cannot be bound: declare nbt_fields() in its namespace, or "
                      "specialise nbtflow::StoredAs");
    }
    return false;
}

}  // namespace nbtflow::detail
