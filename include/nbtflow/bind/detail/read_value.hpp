// Reads the value at a StructReader's last event into a C++ object of any kind that can be bound.
#pragma once

#include <nbtflow/bind/detail/alternatives.hpp>
#include <nbtflow/bind/detail/bind_state.hpp>
#include <nbtflow/bind/detail/kinds.hpp>

#include <algorithm>
#include <utility>

namespace nbtflow::detail {

/// `out` holds its default. For AsBits, see Field::as_bits().
template <bool AsBits = false, class T>
bool read_value(StructReader& in, T& out);

template <bool AsBits, IntegerOrByte T>
bool narrow(StructReader& in, Tag tag, std::int64_t number, T& out) {
    constexpr bool is_byte = std::same_as<T, std::byte>;
    using Number = std::conditional_t<is_byte, std::uint8_t, T>;
    const bool is_bits = (AsBits || is_byte) && tag == integer_tag<T>;
    if (!is_bits && !std::in_range<Number>(number)) {
        return in.out_of_range(number, std::numeric_limits<Number>::min(),
                               std::numeric_limits<Number>::max());
    }
    out = static_cast<T>(number);
    return true;
}

template <NamedEnum T>
bool read_named(StructReader& in, T& out) {
    if (!in.expect(Tag::string)) return false;
    for (const auto& [value, name] : names_of<T>) {
        if (in.event().string() != TextView{name}) continue;
        out = value;
        return true;
    }
    return in.unknown_name();
}

/// Grows with the elements that have arrived; the declared size only keeps it from overshooting.
template <BoundSequence T>
bool grow_to(StructReader& in, T& out, std::size_t size, std::size_t declared) {
    if constexpr (is_vector<T>) {
        if (size > out.capacity()) {
            const std::size_t capacity =
                std::min(declared, std::max({size, 2 * out.capacity(), std::size_t{8}}));
            if (!in.charge(capacity * sizeof(typename T::value_type))) return false;
            out.reserve(capacity);
        }
        out.resize(size);
    }
    return true;
}

template <bool AsBits, BoundSequence T>
bool read_array(StructReader& in, T& out, std::size_t declared) {
    using Element = typename T::value_type;
    std::size_t size = 0;
    while (in.next_piece()) {
        if (in.event().is_end()) return true;
        const ArrayView piece = in.event().elements();
        if (!grow_to(in, out, size + piece.size(), declared)) return false;
        using Number = std::conditional_t<std::is_integral_v<Element>, Element, unsigned char>;
        constexpr bool keeps_bits = AsBits || !std::is_unsigned_v<Element>;
        if (keeps_bits &&
            piece.copy_to(
                std::span{reinterpret_cast<Number*>(out.data()), out.size()}.subspan(size))) {
            size += piece.size();
            continue;
        }
        for (const std::int64_t number : piece) {
            if (!narrow<AsBits>(in, piece.element_tag(), number, out[size])) return in.under(size);
            ++size;
        }
    }
    return false;
}

template <bool AsBits, BoundSequence T>
bool read_element(StructReader& in, T& out, std::size_t index) {
    if constexpr (std::same_as<typename T::value_type, bool>) {
        bool flag = false;  // A vector<bool> has no references to give.
        if (!read_value(in, flag)) return false;
        out[index] = flag;
        return true;
    } else {
        return read_value<AsBits>(in, out[index]);
    }
}

/// After the begin of an element that may be a wrapper.
template <bool AsBits, BoundSequence T>
[[gnu::noinline]] bool read_unwrapped(StructReader& in, T& out, std::size_t index) {
    RawView element;
    return in.capture(element) && in.read_captured(element.unwrapped(), [&] {
        return read_element<AsBits>(in, out, index);
    });
}

template <bool AsBits, BoundSequence T>
bool read_sequence(StructReader& in, T& out) {
    using Element = typename T::value_type;
    const bool from_array = IntegerOrByte<Element> && is_array(in.event().tag());
    // It would be written back as a list, which the game does not take for an array.
    if (from_array && std::same_as<Element, std::byte> && !AsBits) return in.needs_as_bits();
    if (!from_array && !in.expect(Tag::list)) return false;
    const std::size_t declared = in.event().size();
    if constexpr (is_vector<T>) {
        out.clear();
    } else if (declared != out.size()) {
        return in.wrong_size(out.size());
    }
    if constexpr (IntegerOrByte<Element>) {
        if (from_array) return read_array<AsBits>(in, out, declared);
    }
    if (!in.enter()) return false;
    constexpr bool takes_wrappers = keeps_nameless_entry<Element>();
    const bool unwraps = !takes_wrappers && in.event().element_tag() == Tag::compound;
    for (std::size_t i = 0; i < declared; ++i) {
        const bool may_be_wrapper = unwraps && in.wrapper_may_follow();
        if (!in.next() || !grow_to(in, out, i + 1, declared)) return false;
        const bool has_worked =
            may_be_wrapper ? read_unwrapped<AsBits>(in, out, i) : read_element<AsBits>(in, out, i);
        if (!has_worked) return in.under(i);
    }
    return in.next() && in.leave();
}

template <bool AsBits, StringMap T>
bool read_map(StructReader& in, T& out) {
    constexpr std::size_t node_bytes = sizeof(typename T::value_type) + 6 * sizeof(void*);
    if (!in.expect(Tag::compound) || !in.enter()) return false;
    out.clear();
    while (in.next()) {
        if (in.event().is_end()) return in.leave();
        std::string name;
        if (!in.charge(node_bytes) || !in.copy_text(in.event().name(), name)) return false;
        out.erase(name);
        const auto entry = out.try_emplace(std::move(name)).first;
        if (!read_value<AsBits>(in, entry->second)) return in.under(entry->first);
    }
    return false;
}

/// Not inlined, so that the spare struct takes no room in each level of a recursion.
template <class T, class Owner, class Member>
[[gnu::noinline]] void restore_default(T& out, Member Owner::*member) {
    out.*member = std::move((*std::make_unique<T>()).*member);
}

template <std::size_t Number, class T>
bool read_field(StructReader& in, T& out, bool& seen) {
    constexpr const auto& field = std::get<Number>(fields_of<T>);
    using Member = MemberOf<decltype(field)>;
    if constexpr (field.name_count == 0) {
        return true;  // No name leads to the unknown entries.
    } else {
        // The last entry of a name wins whole. Only a struct, which is read in place, could merge.
        if constexpr (DeclaredStruct<Member> || is_fixed_array<Member>) {
            if (seen) restore_default(out, field.member);
        }
        seen = true;
        std::size_t name = field.name_count - 1;
        while (name > 0 && in.event().name() != TextView{field.names[name]}) --name;
        bool has_worked = read_value<field.integers.is_bits>(in, out.*field.member);
        if constexpr (!field.choices.empty()) {
            has_worked =
                has_worked && in.check_choice(out.*field.member, field.choices, in.offset());
        }
        return has_worked || in.under(field.names[name]);
    }
}

template <std::size_t Number, class T>
bool settle_missing(StructReader& in, T& out) {
    constexpr const auto& field = std::get<Number>(fields_of<T>);
    using Member = MemberOf<decltype(field)>;
    if constexpr (field.omits_empty) out.*field.member = Member{};
    return !field.is_required || may_be_empty<Member> || field.name_count == 0 ||
           in.missing(field.names[0]);
}

template <DeclaredStruct T>
bool next_field_of(StructReader& in, T& out, const FieldNames& names, std::size_t& field) {
    if constexpr (unknown_fields_of<T> == 0) {
        return in.next_field(names, field);
    } else {
        return in.next_field(names, field, unknown_entries_of(out));
    }
}

template <DeclaredStruct T, std::size_t... Number>
bool read_fields(StructReader& in, T& out, std::index_sequence<Number...> /*numbers*/) {
    if (!in.expect(Tag::compound) || !in.enter()) return false;
    const FieldNames names = checked_names<T>();
    [[maybe_unused]] std::array<bool, sizeof...(Number)> seen{};
    for (std::size_t field = 0; next_field_of(in, out, names, field);) {
        if (field == StructReader::no_field) {
            return ((seen[Number] || settle_missing<Number>(in, out)) && ...) && in.leave();
        }
        if (!((field != Number || read_field<Number>(in, out, seen[Number])) && ...)) break;
    }
    return false;
}

template <bool AsBits, class T>
bool read_present(StructReader& in, std::optional<T>& out) {
    return read_value<AsBits>(in, out.emplace());
}

template <bool AsBits, class T>
bool read_present(StructReader& in, std::unique_ptr<T>& out) {
    if (!in.charge(sizeof(T))) return false;
    out = std::make_unique<T>();
    return read_value<AsBits>(in, *out);
}

template <class T, bool AsBits>
[[gnu::noinline]] bool read_stored_as(StructReader& in, T& out) {
    typename StoredAs<T>::Stored stored{};
    if constexpr (requires { std::optional<T>{StoredAs<T>::from_nbt(std::move(stored))}; }) {
        if (!read_value<AsBits>(in, stored)) return false;
        std::optional<T> value{StoredAs<T>::from_nbt(std::move(stored))};
        if (!value) return in.refused_by_user();
        out = std::move(*value);
    } else {
        static_assert(!HasStoredAs<T>,
                      "to be read, StoredAs<T> needs: static std::optional<T> from_nbt(Stored)");
    }
    return true;
}

template <bool AsBits, class T, std::size_t... Number>
bool read_alternative(StructReader& in, T& out, std::size_t chosen,
                      std::index_sequence<Number...> /*numbers*/) {
    return ((chosen != Number || read_value<AsBits>(in, out.template emplace<Number>())) && ...);
}

template <bool AsBits, class... Each>
bool read_variant(StructReader& in, std::variant<Each...>& out) {
    constexpr bool are_distinct = !is_tag_shared(alternatives_of<Each...>);
    static_assert(are_distinct,
                  "two alternatives of this variant have the same tag: tell structs apart with "
                  "Field::one_of()");
    std::size_t chosen = 0;
    const auto read = [&] {
        return read_alternative<AsBits>(in, out, chosen, std::index_sequence_for<Each...>{});
    };
    if constexpr (has_key(alternatives_of<Each...>)) {
        if (in.event().tag() == Tag::compound) {
            RawView compound;  // The key may be its last entry.
            return in.capture(compound) && in.choose(alternatives_of<Each...>, compound, chosen) &&
                   in.read_captured(compound, read);
        }
    }
    return in.choose(alternatives_of<Each...>, chosen) && read();
}

template <HoldsAnyValue T>
bool read_any_value(StructReader& in, T& out) {
    RawView stored;
    if (!in.capture(stored) || !in.charge_tree(stored, AnyValue<T>::node_bytes)) return false;
    if (stored.tag != Tag::end) AnyValue<T>::read(stored, out);
    return true;
}

template <bool AsBits, class T>
bool read_value(StructReader& in, T& out) {
    if constexpr (std::is_const_v<T>) {
        static_assert(!std::is_const_v<T>, "a const member cannot be read into");
        return false;
    } else if constexpr (HasStoredAs<T>) {
        return read_stored_as<T, AsBits>(in, out);
    } else if constexpr (DeclaredStruct<T>) {
        constexpr std::size_t count = std::tuple_size_v<decltype(fields_of<T>)>;
        return read_fields(in, out, std::make_index_sequence<count>{});
    } else if constexpr (std::same_as<T, bool>) {
        if (!is_integer(in.event().tag())) return in.wrong_tag(Tag::int8);
        out = in.event().integer() != 0;
        return true;
    } else if constexpr (IntegerOrByte<T>) {
        if (!is_integer(in.event().tag())) return in.wrong_tag(integer_tag<T>);
        return narrow<AsBits>(in, in.event().tag(), in.event().integer(), out);
    } else if constexpr (NumberedEnum<T>) {
        std::underlying_type_t<T> number{};
        if (!read_value<AsBits>(in, number)) return false;
        out = T{number};
        return true;
    } else if constexpr (NamedEnum<T>) {
        return read_named(in, out);
    } else if constexpr (std::same_as<T, std::string>) {
        return in.expect(Tag::string) && in.copy_text(in.event().string(), out);
    } else if constexpr (may_be_empty<T>) {
        return in.event().tag() == Tag::end || read_present<AsBits>(in, out);
    } else if constexpr (BoundSequence<T>) {
        return read_sequence<AsBits>(in, out);
    } else if constexpr (StringMap<T>) {
        return read_map<AsBits>(in, out);
    } else if constexpr (is_variant<T>) {
        return read_variant<AsBits>(in, out);
    } else if constexpr (HoldsAnyValue<T>) {
        return read_any_value(in, out);
    } else if constexpr (requires { in.read(out); }) {
        return in.read(out);
    } else {
        return cannot_bind<T>();
    }
}

}  // namespace nbtflow::detail
