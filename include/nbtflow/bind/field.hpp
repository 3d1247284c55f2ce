// Declares how a struct lies in NBT.
#pragma once

#include <nbtflow/bind/unknown_entries.hpp>
#include <nbtflow/core/text_view.hpp>

#include <array>
#include <tuple>
#include <type_traits>

namespace nbtflow {

namespace detail {

/// How a field's integers are stored; see Field::as_list() and Field::as_bits().
struct IntegerForm {
    bool is_list = false;
    bool is_bits = false;
};

struct FieldRules {
    static constexpr std::size_t most_names = 4;

    /// The first is the one that is written. The field of unknown entries has none.
    std::array<std::string_view, most_names> names{};
    std::size_t name_count = 0;
    bool has_too_many_names = false;
    bool is_required = true;
    bool omits_empty = false;
    IntegerForm integers{};
};

template <class Owner, class Member, std::size_t Choices>
struct FieldPlan : FieldRules {
    using OwnerType = Owner;
    using MemberType = Member;

    Member Owner::*member;
    std::array<std::string_view, Choices> choices;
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
/// std::vector, std::array, std::optional, std::unique_ptr, std::variant or string-keyed map of
/// such. TextView, ArrayView and RawView members borrow from the input, which must then be a span.
/// A Value member needs `<nbtflow/tree.hpp>`. For other types, see StoredAs.
///
/// A variant takes the first alternative whose one_of() field matches; else the one that is
/// written with the stored tag; else the first that can read that tag.
///
/// An enum is stored as its number, or as a string if a function beside it names its values:
///
///     constexpr auto nbt_names(std::type_identity<Axis>) {
///         return std::array{std::pair{Axis::x, "x"}, std::pair{Axis::z, "z"}};
///     }
template <class Owner, class Member, std::size_t Choices = 0>
class Field {
public:
    /// Binds the member to the entry with this name. The name is not copied, so give a literal.
    constexpr Field(std::string_view utf8_name, Member Owner::*bound_member) noexcept
        : plan_{{{utf8_name}, 1}, bound_member, {}} {}

    /// For the struct's UnknownEntries, which have no name.
    constexpr explicit Field(Member Owner::*unknown) noexcept : plan_{{}, unknown, {}} {
        static_assert(std::is_same_v<Member, UnknownEntries>,
                      "this Field needs a name: only UnknownEntries has none");
    }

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
        field.plan_.has_too_many_names = plan_.name_count == plan_.names.size();
        if (!field.plan_.has_too_many_names)
            field.plan_.names[field.plan_.name_count++] = utf8_name;
        return field;
    }

    /// Sequences of 8, 32 and 64-bit integers are written as arrays. This writes them as lists.
    /// Reading takes either.
    [[nodiscard]] constexpr Field as_list() const noexcept {
        Field field = *this;
        field.plan_.integers.is_list = true;
        return field;
    }

    /// Unsigned integers share their bits with the signed tag of their width, both ways: -1b is
    /// 255. Without this a value must fit both types. A sequence of std::byte is a byte array with
    /// this, and a list without it.
    [[nodiscard]] constexpr Field as_bits() const noexcept {
        Field field = *this;
        field.plan_.integers.is_bits = true;
        return field;
    }

    /// An empty string, vector or map is not written, and a missing entry is read as empty.
    [[nodiscard]] constexpr Field omit_empty() const noexcept {
        static_assert(
            requires(const Member& member) { member.empty(); },
            "omit_empty() is for a string, vector or map: use std::optional here");
        Field field = or_default();
        field.plan_.omits_empty = true;
        return field;
    }

    /// The string must be one of these, when it is read and when it is written. A std::variant
    /// chooses the struct by it, wherever in the compound the entry stands.
    template <class... Texts>
    [[nodiscard]] constexpr auto one_of(std::string_view utf8,
                                        const Texts&... more) const noexcept {
        constexpr bool is_text =
            std::is_same_v<Member, std::string> || std::is_same_v<Member, TextView>;
        static_assert(is_text, "one_of() is for a std::string or TextView member");
        if constexpr (is_text) {
            Field<Owner, Member, 1 + sizeof...(Texts)> field{{}, plan_.member};
            static_cast<detail::FieldRules&>(field.plan_) = plan_;
            field.plan_.choices = {utf8, std::string_view{more}...};
            return field;
        } else {
            return *this;
        }
    }

private:
    friend struct detail::FieldAccess;
    template <class, class, std::size_t>
    friend class Field;

    detail::FieldPlan<Owner, Member, Choices> plan_;
};

}  // namespace nbtflow
