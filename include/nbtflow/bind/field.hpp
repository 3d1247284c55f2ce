// Declares how a struct lies in NBT.
#pragma once

#include <nbtflow/core/text_view.hpp>

#include <tuple>
#include <type_traits>

namespace nbtflow {

/// Ties a member to the name of its entry. Declare a struct's fields in a function beside it:
///
///     constexpr auto nbt_fields(std::type_identity<Item>) {
///         return std::tuple{Field{"id", &Item::id},
///                           Field{"count", &Item::count}.or_named("Count").or_default()};
///     }
///
/// A member may be a bool, integer, float, double, enum, std::string, another declared struct, or a
/// std::vector, std::array, std::optional, std::unique_ptr or string-keyed map of such. TextView,
/// ArrayView and RawView members borrow from the input, which must then be a span.
///
/// An enum is stored as its number, or as a string if a function beside it names its values:
///
///     constexpr auto nbt_names(std::type_identity<Axis>) {
///         return std::array{std::pair{Axis::x, "x"}, std::pair{Axis::z, "z"}};
///     }
template <class Owner, class Member>
struct Field {
    constexpr Field(std::string_view utf8_name, Member Owner::*bound_member) noexcept
        : name(utf8_name), alias(utf8_name), member(bound_member) {}

    /// The entry may be missing, and the member then keeps its default. A std::optional or
    /// std::unique_ptr may always be missing, and is not written while it is empty.
    [[nodiscard]] constexpr Field or_default() const noexcept {
        Field field = *this;
        field.is_required = false;
        return field;
    }

    /// Another name under which the entry is read, such as an older version's.
    [[nodiscard]] constexpr Field or_named(std::string_view utf8_name) const noexcept {
        Field field = *this;
        field.alias = utf8_name;
        return field;
    }

    /// Sequences of 8, 32 and 64-bit integers are written as arrays. This writes them as lists.
    /// Reading takes either.
    [[nodiscard]] constexpr Field as_list() const noexcept {
        Field field = *this;
        field.is_list = true;
        return field;
    }

    std::string_view name;
    std::string_view alias;
    Member Owner::*member;
    bool is_required = true;
    bool is_list = false;
};

}  // namespace nbtflow
