// Reads the value at a StructReader's last event into a C++ object of any kind that can be bound.
#pragma once

#include <nbtflow/bind/detail/bind_state.hpp>
#include <nbtflow/bind/detail/kinds.hpp>

#include <algorithm>
#include <utility>

namespace nbtflow::detail {

/// `out` holds its default.
template <class T>
bool read_value(StructReader& in, T& out);

template <BoundInteger T>
bool narrow(StructReader& in, std::int64_t number, T& out) {
    if (!std::in_range<T>(number)) {
        return in.out_of_range(number, std::numeric_limits<T>::min(),
                               std::numeric_limits<T>::max());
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

template <BoundSequence T>
bool read_array(StructReader& in, T& out, std::size_t declared) {
    using Element = typename T::value_type;
    std::size_t size = 0;
    while (in.next_piece()) {
        if (in.event().is_end()) return true;
        const ArrayView piece = in.event().elements();
        if (!grow_to(in, out, size + piece.size(), declared)) return false;
        if (std::is_signed_v<Element> && piece.copy_to(std::span{out}.subspan(size))) {
            size += piece.size();
            continue;
        }
        for (const std::int64_t number : piece) {
            if (!narrow(in, number, out[size])) return in.under(size);
            ++size;
        }
    }
    return false;
}

/// Whether the type has a place for an entry without a name. It then takes a wrapper as it is
/// stored, which loses nothing and lets write_struct() give the same bytes back.
template <class T>
constexpr bool keeps_nameless_entry() {
    if constexpr (DeclaredStruct<T>) {
        const auto is_nameless = [](const auto& field) {
            for (std::size_t i = 0; i < field.name_count; ++i) {
                if (std::string_view{field.names[i]}.empty()) return true;
            }
            return false;
        };
        return std::apply([&](const auto&... fields) { return (is_nameless(fields) || ...); },
                          fields_of<T>);
    } else if constexpr (may_be_empty<T>) {
        return keeps_nameless_entry<std::remove_cvref_t<decltype(*std::declval<T>())>>();
    } else {
        return StringMap<T> || std::same_as<T, RawView>;
    }
}

template <BoundSequence T>
bool read_element(StructReader& in, T& out, std::size_t index) {
    if constexpr (std::same_as<typename T::value_type, bool>) {
        bool flag = false;  // A vector<bool> has no references to give.
        if (!read_value(in, flag)) return false;
        out[index] = flag;
        return true;
    } else {
        return read_value(in, out[index]);
    }
}

template <BoundSequence T>
bool read_sequence(StructReader& in, T& out) {
    using Element = typename T::value_type;
    const bool from_array = BoundInteger<Element> && is_array(in.event().tag());
    if (!from_array && !in.expect(Tag::list)) return false;
    const std::size_t declared = in.event().size();
    if constexpr (is_vector<T>) {
        out.clear();
    } else if (declared != out.size()) {
        return in.wrong_size(out.size());
    }
    if constexpr (BoundInteger<Element>) {
        if (from_array) return read_array(in, out, declared);
    }
    if (!in.enter()) return false;
    constexpr bool takes_wrappers = keeps_nameless_entry<Element>();
    const bool unwraps = !takes_wrappers && in.event().element_tag() == Tag::compound;
    for (std::size_t i = 0; i < declared; ++i) {
        const bool may_be_wrapper = unwraps && in.wrapper_may_follow();
        if (!in.next() || !grow_to(in, out, i + 1, declared)) return false;
        const bool has_worked =
            may_be_wrapper ? in.read_unwrapped([&in, &out, i] { return read_element(in, out, i); })
                           : read_element(in, out, i);
        if (!has_worked) return in.under(i);
    }
    return in.next() && in.leave();
}

template <StringMap T>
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
        if (!read_value(in, entry->second)) return in.under(entry->first);
    }
    return false;
}

template <std::size_t Most>
struct FieldTable {
    std::array<FieldName, Most> names{};
    std::size_t size = 0;
    std::size_t fields = 0;
    std::uint64_t bits = 0;

    template <class Owner, class Member>
    constexpr void add(const FieldPlan<Owner, Member>& field) noexcept {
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

/// Not inlined, so that the spare struct takes no room in each level of a recursion.
template <class T, class Owner, class Member>
[[gnu::noinline]] void restore_default(T& out, Member Owner::*member) {
    out.*member = std::move((*std::make_unique<T>()).*member);
}

template <class T, class Owner, class Member>
bool read_field(StructReader& in, T& out, const FieldPlan<Owner, Member>& field, bool& seen) {
    // The last entry of a name wins whole. Only a struct, which is read in place, could merge.
    if constexpr (DeclaredStruct<Member> || is_fixed_array<Member>) {
        if (seen) restore_default(out, field.member);
    }
    seen = true;
    std::size_t name = field.name_count - 1;
    while (name > 0 && in.event().name() != TextView{field.names[name]}) --name;
    return read_value(in, out.*field.member) || in.under(field.names[name]);
}

template <class Owner, class Member>
bool check_present(StructReader& in, const FieldPlan<Owner, Member>& field, bool seen) {
    return seen || !field.is_required || may_be_empty<Member> || in.missing(field.names[0]);
}

template <DeclaredStruct T, std::size_t... Number>
bool read_fields(StructReader& in, T& out, std::index_sequence<Number...> /*numbers*/) {
    if (!in.expect(Tag::compound) || !in.enter()) return false;
    const FieldNames names{field_table_of<T>.names, field_table_of<T>.bits};
    [[maybe_unused]] std::array<bool, sizeof...(Number)> seen{};
    for (std::size_t field = 0; in.next_field(names, field);) {
        if (field == StructReader::no_field) {
            return (check_present(in, std::get<Number>(fields_of<T>), seen[Number]) && ...) &&
                   in.leave();
        }
        if (!((field != Number ||
               read_field(in, out, std::get<Number>(fields_of<T>), seen[Number])) &&
              ...)) {
            break;
        }
    }
    static_cast<void>(out);
    return false;
}

template <class T>
bool read_present(StructReader& in, std::optional<T>& out) {
    return read_value(in, out.emplace());
}

template <class T>
bool read_present(StructReader& in, std::unique_ptr<T>& out) {
    if (!in.charge(sizeof(T))) return false;
    out = std::make_unique<T>();
    return read_value(in, *out);
}

template <class T>
bool read_value(StructReader& in, T& out) {
    if constexpr (DeclaredStruct<T>) {
        constexpr std::size_t count = std::tuple_size_v<decltype(fields_of<T>)>;
        return read_fields(in, out, std::make_index_sequence<count>{});
    } else if constexpr (std::same_as<T, bool>) {
        if (!is_integer(in.event().tag())) return in.wrong_tag(Tag::int8);
        out = in.event().integer() != 0;
        return true;
    } else if constexpr (BoundInteger<T>) {
        if (!is_integer(in.event().tag())) return in.wrong_tag(integer_tag<T>);
        return narrow(in, in.event().integer(), out);
    } else if constexpr (NumberedEnum<T>) {
        std::underlying_type_t<T> number{};
        if (!read_value(in, number)) return false;
        out = T{number};
        return true;
    } else if constexpr (NamedEnum<T>) {
        return read_named(in, out);
    } else if constexpr (std::same_as<T, std::string>) {
        return in.expect(Tag::string) && in.copy_text(in.event().string(), out);
    } else if constexpr (may_be_empty<T>) {
        return in.event().tag() == Tag::end || read_present(in, out);
    } else if constexpr (BoundSequence<T>) {
        return read_sequence(in, out);
    } else if constexpr (StringMap<T>) {
        return read_map(in, out);
    } else if constexpr (requires { in.read(out); }) {
        return in.read(out);
    } else {
        cannot_bind<T>();
        return false;
    }
}

}  // namespace nbtflow::detail
