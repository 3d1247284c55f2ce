// Writes a C++ object of any kind that can be bound.
#pragma once

#include <nbtflow/bind/detail/bind_state.hpp>
#include <nbtflow/bind/detail/kinds.hpp>
#include <nbtflow/bind/detail/written_shape.hpp>
#include <nbtflow/core/writer.hpp>

#include <utility>

namespace nbtflow::detail {

class NBTFLOW_API StructWriter : public BindState {
public:
    explicit StructWriter(Writer& writer) noexcept : writer_(writer) {}

    bool put(const Event& event);
    bool put(TextView name, ArrayView elements);
    bool put(TextView name, const RawView& value);
    /// Leaves out what the struct declares, since the entries may come from a struct of another
    /// type.
    bool put_entries(const UnknownEntries& unknown, const FieldNames& declared);

    template <HoldsAnyValue T>
    bool put_tree(TextView name, const T& value) {
        value.walk(writer_, name);
        return check();
    }

    [[gnu::cold]] bool too_large_for(Tag tag, std::uint64_t number);
    [[gnu::cold]] bool nameless_enum(std::int64_t number);

private:
    bool check();

    Writer& writer_;
    std::uint32_t depth_ = 0;
};

template <class T>
bool write_value(StructWriter& out, TextView name, const T& value, IntegerForm integers);

/// An empty optional leaves its entry out, and so does a RawView that holds nothing.
template <class T>
bool write_entry(StructWriter& out, TextView name, const T& value, IntegerForm integers) {
    return written_tag(value, integers) == Tag::end || write_value(out, name, value, integers) ||
           out.under(name);
}

template <BoundInteger T>
bool fits_tag(StructWriter& out, T number) {
    return std::in_range<std::make_signed_t<T>>(number) ||
           out.too_large_for(integer_tag<T>, static_cast<std::uint64_t>(number));
}

template <BoundSequence T>
bool write_sequence(StructWriter& out, TextView name, const T& elements, IntegerForm integers) {
    using Element = typename T::value_type;
    if constexpr (IntegerOrByte<Element> && sizeof(Element) != 2) {
        if (sequence_tag<Element>(integers) != Tag::list) {
            if constexpr (std::is_unsigned_v<Element>) {
                for (std::size_t i = 0; !integers.is_bits && i < elements.size(); ++i) {
                    if (!fits_tag(out, elements[i])) return out.under(i);
                }
            }
            using Stored = std::conditional_t<
                sizeof(Element) == 1, std::int8_t,
                std::conditional_t<sizeof(Element) == 4, std::int32_t, std::int64_t>>;
            const auto* const first = reinterpret_cast<const Stored*>(elements.data());
            return out.put(name, std::span{first, elements.size()});
        }
    }
    const Tag tag = element_tag_of(elements, integers);
    if (!out.put(Event::begin_list(name, tag, elements.size()))) return false;
    for (std::size_t i = 0; i < elements.size(); ++i) {
        const bool wraps = tag == Tag::compound && needs_wrapper<Element>(elements[i], integers);
        if ((wraps && !out.put(Event::begin_compound())) ||
            !write_value<Element>(out, {}, elements[i], integers) ||
            (wraps && !out.put(Event::end(Tag::compound)))) {
            return out.under(i);
        }
    }
    return out.put(Event::end(Tag::list));
}

template <class T, class Owner, class Member, std::size_t Choices>
bool write_field(StructWriter& out, const T& value,
                 const FieldPlan<Owner, Member, Choices>& field) {
    const TextView name = field_name(field.names[0]);
    if constexpr (std::same_as<Member, UnknownEntries>) {
        if constexpr (unknown_fields_of<T> == 0) cannot_bind<Member>();
        return true;  // They come after all fields.
    } else {
        if (is_omitted(value, field)) return true;
        if constexpr (Choices != 0) {
            if (!out.check_choice(value.*field.member, field.choices, 0)) return out.under(name);
        }
        return write_entry(out, name, value.*field.member, field.integers);
    }
}

template <DeclaredStruct T>
bool write_entries(StructWriter& out, const T& value, IntegerForm /*integers*/) {
    [[maybe_unused]] const FieldNames names = checked_names<T>();
    const bool has_worked =
        std::apply([&](const auto&... field) { return (write_field(out, value, field) && ...); },
                   fields_of<T>);
    if constexpr (unknown_fields_of<T> != 0) {
        return has_worked && out.put_entries(unknown_entries_of(value), names);
    } else {
        return has_worked;
    }
}

template <StringMap T>
bool write_entries(StructWriter& out, const T& map, IntegerForm integers) {
    for (const auto& [name, value] : map) {
        if (!write_entry(out, name, value, integers)) return false;
    }
    return true;
}

template <class T>
bool write_value(StructWriter& out, TextView name, const T& value, IntegerForm integers) {
    if constexpr (HasStoredAs<T>) {
        return write_value(out, name, stored_form(value), integers);
    } else if constexpr (DeclaredStruct<T> || StringMap<T>) {
        return out.put(Event::begin_compound(name)) && write_entries(out, value, integers) &&
               out.put(Event::end(Tag::compound));
    } else if constexpr (BoundInteger<T>) {
        return (integers.is_bits || fits_tag(out, value)) &&
               out.put(Event::value(name, static_cast<std::make_signed_t<T>>(value)));
    } else if constexpr (std::same_as<T, std::byte>) {
        return out.put(Event::value(name, static_cast<std::int8_t>(value)));
    } else if constexpr (BoundFloat<T> || std::same_as<T, bool> || std::same_as<T, std::string> ||
                         std::same_as<T, TextView>) {
        return out.put(Event::value(name, value));
    } else if constexpr (NumberedEnum<T>) {
        return write_value(out, name, static_cast<std::underlying_type_t<T>>(value), integers);
    } else if constexpr (NamedEnum<T>) {
        for (const auto& [named, text] : names_of<T>) {
            if (named == value) return out.put(Event::value(name, TextView{text}));
        }
        return out.nameless_enum(static_cast<std::int64_t>(value));
    } else if constexpr (may_be_empty<T>) {
        return value ? write_value(out, name, *value, integers) : out.put(Event{});
    } else if constexpr (BoundSequence<T>) {
        return write_sequence(out, name, value, integers);
    } else if constexpr (std::same_as<T, ArrayView> || std::same_as<T, RawView>) {
        return out.put(name, value);
    } else if constexpr (is_variant<T>) {
        return std::visit([&](const auto& held) { return write_value(out, name, held, integers); },
                          value);
    } else if constexpr (HoldsAnyValue<T>) {
        return out.put_tree(name, value);
    } else {
        return cannot_bind<T>();
    }
}

}  // namespace nbtflow::detail
