// What a value will look like once it is written, which a list must know beforehand.
#pragma once

#include <nbtflow/bind/detail/declaration.hpp>

namespace nbtflow::detail {

template <HasStoredAs T>
typename StoredAs<T>::Stored stored_form(const T& value) {
    if constexpr (requires { StoredAs<T>::to_nbt(value); }) {
        return StoredAs<T>::to_nbt(value);
    } else {
        static_assert(!HasStoredAs<T>,
                      "to be written, StoredAs<T> needs: static Stored to_nbt(const T&)");
        return {};
    }
}

/// Whether two values of the type can differ in tag.
template <class T>
constexpr bool tag_varies() noexcept {
    if constexpr (HasStoredAs<T>) {
        return tag_varies<typename StoredAs<T>::Stored>();
    } else {
        return is_variant<T> || may_be_empty<T> || HoldsAnyValue<T> || std::same_as<T, ArrayView> ||
               std::same_as<T, RawView>;
    }
}

/// The tag that write_value() gives the value.
template <class T>
Tag written_tag(const T& value, IntegerForm integers) {
    if constexpr (HasStoredAs<T>) {
        using Stored = typename StoredAs<T>::Stored;
        return tag_varies<Stored>() ? written_tag(stored_form(value), integers)
                                    : written_tag(Stored{}, integers);
    } else if constexpr (is_variant<T>) {
        return std::visit([&](const auto& held) { return written_tag(held, integers); }, value);
    } else if constexpr (HoldsAnyValue<T>) {
        return value.tag();
    } else if constexpr (DeclaredStruct<T> || StringMap<T>) {
        return Tag::compound;
    } else if constexpr (BoundInteger<T>) {
        return integer_tag<T>;
    } else if constexpr (BoundFloat<T> || std::same_as<T, bool>) {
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

template <class T, class Plan>
bool is_omitted(const T& value, const Plan& field) {
    if constexpr (requires { static_cast<bool>((value.*field.member).empty()); }) {
        return field.omits_empty && (value.*field.member).empty();
    } else {
        return false;
    }
}

inline bool is_stored_wrapper(const RawView& value) {
    return value.unwrapped().bytes.size() != value.bytes.size();
}

/// Whether the value is written as `{"": x}`, which in a list would be read as x.
template <class T>
bool looks_like_wrapper(const T& value) {
    if constexpr (HasStoredAs<T>) {
        return looks_like_wrapper(stored_form(value));
    } else if constexpr (DeclaredStruct<T>) {
        if constexpr (keeps_nameless_entry<T>() || unknown_fields_of<T> != 0) {
            std::size_t nameless = 0;
            const std::size_t entries = count_fields<T>([&](const auto& field) {
                const auto& member = value.*field.member;
                if constexpr (std::same_as<MemberOf<decltype(field)>, UnknownEntries>) {
                    nameless += is_stored_wrapper(member.view()) ? 1U : 0U;
                    return !member.empty();
                } else {
                    if (is_omitted(value, field) || written_tag(member, {}) == Tag::end)
                        return false;
                    nameless += field.names[0].empty() ? 1U : 0U;
                    return true;
                }
            });
            return entries == 1 && nameless == 1;
        }
    } else if constexpr (StringMap<T>) {
        bool has_nameless = false;
        for (const auto& [name, held] : value) {
            if (written_tag(held, {}) == Tag::end) continue;
            if (!name.empty()) return false;
            has_nameless = true;
        }
        return has_nameless;
    } else if constexpr (is_variant<T>) {
        return std::visit([](const auto& held) { return looks_like_wrapper(held); }, value);
    } else if constexpr (may_be_empty<T>) {
        return value && looks_like_wrapper(*value);
    } else if constexpr (HoldsAnyValue<T>) {
        return &value.unwrapped() != &value;
    } else if constexpr (std::same_as<T, RawView>) {
        return is_stored_wrapper(value);
    }
    return false;
}

/// Elements that differ in tag are stored as compounds. An absent one is left for the writer to
/// refuse.
template <BoundSequence T>
Tag element_tag_of(const T& elements, IntegerForm integers) {
    using Element = typename T::value_type;
    if (elements.empty()) return Tag::end;
    const Tag first = written_tag<Element>(elements[0], integers);
    for (std::size_t i = 1; tag_varies<Element>() && i < elements.size(); ++i) {
        const Tag tag = written_tag<Element>(elements[i], integers);
        if (tag != first && tag != Tag::end) return Tag::compound;
    }
    return first;
}

/// For an element of a list of compounds.
template <class T>
bool needs_wrapper(const T& element, IntegerForm integers) {
    const Tag tag = written_tag(element, integers);
    if (tag != Tag::compound) return tag != Tag::end;
    return !keeps_nameless_entry<T>() && looks_like_wrapper(element);
}

}  // namespace nbtflow::detail
