// Declares how a struct lies in NBT.
#pragma once

#include <nbtflow/core/text_view.hpp>

#include <array>
#include <tuple>
#include <type_traits>

namespace nbtflow {

namespace detail {

template <class Owner, class Member>
struct FieldPlan {
    static constexpr std::size_t most_names = 4;

    /// The first is the one that is written.
    std::array<std::string_view, most_names> names;
    Member Owner::*member;
    std::size_t name_count = 1;
    bool is_required = true;
    bool is_list = false;
};

struct FieldAccess {
    template <class... Fields>
    static constexpr auto plans_of(const std::tuple<Fields...>& fields) noexcept {
        return std::apply([](const auto&... field) { return std::make_tuple(field.plan_...); },
                          fields);
    }
};

}  // namespace detail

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
class Field {
public:
    constexpr Field(std::string_view utf8_name, Member Owner::*bound_member) noexcept
        : plan_{{utf8_name}, bound_member} {}

    /// The entry may be missing, and the member then keeps its default. A std::optional or
    /// std::unique_ptr may always be missing, and is not written while it is empty.
    [[nodiscard]] constexpr Field or_default() const noexcept {
        Field field = *this;
        field.plan_.is_required = false;
        return field;
    }

    /// Another name under which the entry is read, such as an older version's. Up to three.
    [[nodiscard]] constexpr Field or_named(std::string_view utf8_name) const noexcept {
        Field field = *this;
        field.plan_.names.at(field.plan_.name_count++) = utf8_name;
        return field;
    }

    /// Sequences of 8, 32 and 64-bit integers are written as arrays. This writes them as lists.
    /// Reading takes either.
    [[nodiscard]] constexpr Field as_list() const noexcept {
        Field field = *this;
        field.plan_.is_list = true;
        return field;
    }

private:
    friend struct detail::FieldAccess;

    detail::FieldPlan<Owner, Member> plan_;
};

}  // namespace nbtflow
