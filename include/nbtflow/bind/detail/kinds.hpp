// The kinds of C++ type that can be bound.
#pragma once

#include <nbtflow/bind/field.hpp>

#include <array>
#include <bit>
#include <concepts>
#include <memory>
#include <vector>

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
concept BoundInteger = std::is_integral_v<T> && !std::same_as<T, bool>;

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
inline constexpr auto fields_of = FieldAccess::plans_of(nbt_fields(std::type_identity<T>{}));

template <class T>
inline constexpr auto names_of = nbt_names(std::type_identity<T>{});

template <BoundInteger T>
inline constexpr Tag integer_tag = static_cast<Tag>(std::bit_width(sizeof(T)));

/// ASCII is marked as modified UTF-8: it then needs no thought when it is compared or written.
constexpr TextView field_name(std::string_view utf8) noexcept {
    for (const char c : utf8) {
        if (static_cast<signed char>(c) <= 0) return utf8;
    }
    return {utf8, TextEncoding::modified_utf8};
}

template <class T>
constexpr void cannot_bind() noexcept {
    static_assert(!std::same_as<T, std::string_view>,
                  "Java's strings are not UTF-8 as stored: borrow them as nbtflow::TextView");
    static_assert(!std::is_enum_v<T>, "give this enum an underlying type, or declare nbt_names()");
    static_assert(!std::same_as<T, T>, "this type cannot be bound: declare nbt_fields() for it");
}

}  // namespace nbtflow::detail
