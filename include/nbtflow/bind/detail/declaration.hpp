// What the compiler works out from a struct's nbt_fields(), and the mistakes that it refuses.
#pragma once

#include <nbtflow/bind/detail/bind_state.hpp>
#include <nbtflow/bind/detail/kinds.hpp>

namespace nbtflow::detail {

template <class T>
inline constexpr bool is_field_tuple = false;
template <class... Owners, class... Members, std::size_t... Choices>
inline constexpr bool is_field_tuple<std::tuple<Field<Owners, Members, Choices>...>> = true;

template <class Plan>
using MemberOf = typename std::remove_cvref_t<Plan>::MemberType;

/// No fields after a mistake, so that its message is the only one.
template <class T>
constexpr auto declared_plans() noexcept {
    using Type = std::type_identity<T>;
    constexpr bool never = !std::same_as<T, T>;
    if constexpr (!is_field_tuple<std::remove_cvref_t<decltype(nbt_fields(Type{}))>>) {
        static_assert(never, "nbt_fields() must return a std::tuple of nbtflow::Field");
        return std::tuple{};
    } else if constexpr (!requires {
                             typename std::bool_constant<(static_cast<void>(nbt_fields(Type{})),
                                                          true)>;
                         }) {
        static_assert(never, "nbt_fields() must be constexpr");
        return std::tuple{};
    } else if constexpr (!std::apply(
                             []<class... Plans>(const Plans&...) {
                                 return (std::is_base_of_v<typename Plans::OwnerType, T> && ...);
                             },
                             FieldAccess::plans_of(nbt_fields(Type{})))) {
        static_assert(never, "nbt_fields() names a member of another struct");
        return std::tuple{};
    } else {
        return FieldAccess::plans_of(nbt_fields(Type{}));
    }
}

template <class T>
inline constexpr auto fields_of = declared_plans<T>();

template <class T, class Test>
constexpr std::size_t count_fields(Test test) noexcept {
    return std::apply([&](const auto&... fields) { return ((test(fields) ? 1U : 0U) + ... + 0U); },
                      fields_of<T>);
}

template <class T>
inline constexpr std::size_t unknown_fields_of = count_fields<T>([](const FieldRules& field) {
    return field.name_count == 0;
});

template <class T>
inline constexpr std::size_t key_fields_of = count_fields<T>([](const auto& field) {
    return !field.choices.empty();
});

/// The member that takes the struct's unknown entries.
template <std::size_t Number = 0, class T>
constexpr auto& unknown_entries_of(T& value) noexcept {
    constexpr const auto& field = std::get<Number>(fields_of<std::remove_const_t<T>>);
    if constexpr (field.name_count == 0) {
        return value.*field.member;
    } else {
        return unknown_entries_of<Number + 1>(value);
    }
}

template <std::size_t Most>
struct FieldTable {
    std::array<FieldName, Most> names{};
    std::size_t size = 0;
    std::size_t fields = 0;
    std::uint64_t bits = 0;

    constexpr void add(const FieldRules& field) noexcept {
        for (std::size_t i = 0; i < field.name_count; ++i) add_name(field_name(field.names[i]));
        ++fields;
    }

    constexpr void add_name(TextView name) noexcept {
        names[size++] = {name, fields};
        const std::string_view bytes = name.bytes();
        const bool is_ascii = name.encoding() == TextEncoding::modified_utf8 && !bytes.empty();
        bits |= is_ascii ? name_bit(bytes.size(), static_cast<unsigned char>(bytes[0]))
                         : ~std::uint64_t{0};
    }
};

template <DeclaredStruct T>
inline constexpr std::size_t name_count_of = std::apply(
    [](const auto&... fields) { return (fields.name_count + ... + std::size_t{0}); }, fields_of<T>);

template <DeclaredStruct T>
inline constexpr auto field_table_of = std::apply(
    [](const auto&... fields) {
        FieldTable<name_count_of<T>> table;
        (table.add(fields), ...);
        return table;
    },
    fields_of<T>);

template <DeclaredStruct T>
FieldNames checked_names() noexcept {
    constexpr bool has_few_names =
        count_fields<T>([](const FieldRules& field) { return field.has_too_many_names; }) == 0;
    static_assert(has_few_names, "a field takes or_named() at most three times");
    static_assert(unknown_fields_of<T> <= 1, "a struct has at most one field of UnknownEntries");
    static_assert(key_fields_of<T> <= 1, "a struct has at most one field with one_of()");
    return {field_table_of<T>.names, field_table_of<T>.bits};
}

/// Whether the type has a place for an entry without a name. It then takes a wrapper as it is
/// stored, which loses nothing and lets write_struct() give the same bytes back.
template <class T>
constexpr bool keeps_nameless_entry() {
    if constexpr (HasStoredAs<T>) {
        return keeps_nameless_entry<typename StoredAs<T>::Stored>();
    } else if constexpr (DeclaredStruct<T>) {
        for (const FieldName& field : field_table_of<T>.names) {
            if (field.name.empty()) return true;
        }
        return false;
    } else if constexpr (may_be_empty<T>) {
        return keeps_nameless_entry<PresentType<T>>();
    } else {
        return StringMap<T> || std::same_as<T, RawView>;
    }
}

}  // namespace nbtflow::detail
