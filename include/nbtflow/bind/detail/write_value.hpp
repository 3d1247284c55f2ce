// Writes a C++ object of any kind that can be bound.
#pragma once

#include <nbtflow/bind/detail/bind_state.hpp>
#include <nbtflow/bind/detail/kinds.hpp>
#include <nbtflow/core/writer.hpp>

#include <utility>

namespace nbtflow::detail {

class NBTFLOW_API StructWriter : public BindState {
public:
    explicit StructWriter(Writer& writer) noexcept : writer_(writer) {}

    bool put(const Event& event);
    bool put(TextView name, ArrayView elements);
    bool put(TextView name, const RawView& value);

    [[gnu::cold]] bool too_large_for(Tag tag, std::uint64_t number);
    [[gnu::cold]] bool nameless_enum(std::int64_t number);

private:
    bool check();

    Writer& writer_;
    std::uint32_t depth_ = 0;
};

/// How integer sequences are stored; see Field::as_list().
enum class Integers : std::uint8_t { as_array, as_list };

template <class T>
constexpr Tag sequence_tag(Integers integers) noexcept {
    if (!BoundInteger<T> || sizeof(T) == 2 || integers == Integers::as_list) return Tag::list;
    return sizeof(T) == 1 ? Tag::byte_array : sizeof(T) == 4 ? Tag::int_array : Tag::long_array;
}

/// The tag that write_value() gives the value.
template <class T>
Tag written_tag(const T& value, Integers integers) noexcept {
    if constexpr (DeclaredStruct<T> || StringMap<T>) {
        return Tag::compound;
    } else if constexpr (BoundInteger<T>) {
        return integer_tag<T>;
    } else if constexpr (std::is_arithmetic_v<T>) {
        return Event::value({}, value).tag();
    } else if constexpr (NumberedEnum<T>) {
        return written_tag(std::underlying_type_t<T>{}, integers);
    } else if constexpr (may_be_empty<T>) {
        return value ? written_tag(*value, integers) : Tag::end;
    } else if constexpr (BoundSequence<T>) {
        return sequence_tag<typename T::value_type>(integers);
    } else if constexpr (std::same_as<T, ArrayView>) {
        return Event::array_piece(value).tag();
    } else if constexpr (std::same_as<T, RawView>) {
        return value.tag;
    } else {
        return Tag::string;
    }
}

template <class T>
bool write_value(StructWriter& out, TextView name, const T& value, Integers integers);

/// An empty optional leaves its entry out, and so does a RawView that holds nothing.
template <class T>
bool write_entry(StructWriter& out, TextView name, const T& value, Integers integers) {
    return written_tag(value, integers) == Tag::end || write_value(out, name, value, integers) ||
           out.under(name);
}

template <BoundInteger T>
bool fits_tag(StructWriter& out, T number) {
    return std::in_range<std::make_signed_t<T>>(number) ||
           out.too_large_for(integer_tag<T>, static_cast<std::uint64_t>(number));
}

template <BoundSequence T>
bool write_sequence(StructWriter& out, TextView name, const T& elements, Integers integers) {
    using Element = typename T::value_type;
    if constexpr (BoundInteger<Element> && sizeof(Element) != 2) {
        if (integers == Integers::as_array) {
            for (std::size_t i = 0; std::is_unsigned_v<Element> && i < elements.size(); ++i) {
                if (!fits_tag(out, elements[i])) return out.under(i);
            }
            using Stored = std::conditional_t<
                sizeof(Element) == 1, std::int8_t,
                std::conditional_t<sizeof(Element) == 4, std::int32_t, std::int64_t>>;
            const auto* const first = reinterpret_cast<const Stored*>(elements.data());
            return out.put(name, std::span{first, elements.size()});
        }
    }
    const Tag element = elements.empty() ? Tag::end : written_tag<Element>(elements[0], integers);
    if (!out.put(Event::begin_list(name, element, elements.size()))) return false;
    for (std::size_t i = 0; i < elements.size(); ++i) {
        if (!write_value<Element>(out, {}, elements[i], integers)) return out.under(i);
    }
    return out.put(Event::end(Tag::list));
}

template <DeclaredStruct T>
bool write_entries(StructWriter& out, const T& value, Integers /*integers*/) {
    return std::apply(
        [&](const auto&... field) {
            return (write_entry(out, field_name(field.names[0]), value.*field.member,
                                field.is_list ? Integers::as_list : Integers::as_array) &&
                    ...);
        },
        fields_of<T>);
}

template <StringMap T>
bool write_entries(StructWriter& out, const T& map, Integers integers) {
    for (const auto& [name, value] : map) {
        if (!write_entry(out, name, value, integers)) return false;
    }
    return true;
}

template <class T>
bool write_value(StructWriter& out, TextView name, const T& value, Integers integers) {
    if constexpr (DeclaredStruct<T> || StringMap<T>) {
        return out.put(Event::begin_compound(name)) && write_entries(out, value, integers) &&
               out.put(Event::end(Tag::compound));
    } else if constexpr (BoundInteger<T>) {
        return fits_tag(out, value) &&
               out.put(Event::value(name, static_cast<std::make_signed_t<T>>(value)));
    } else if constexpr (std::is_arithmetic_v<T> || std::same_as<T, std::string> ||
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
    } else {
        cannot_bind<T>();
        return false;
    }
}

}  // namespace nbtflow::detail
