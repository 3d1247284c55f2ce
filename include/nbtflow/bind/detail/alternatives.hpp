// The tags that each type reads, and the choice among a variant's alternatives that follows.
#pragma once

#include <nbtflow/bind/detail/declaration.hpp>

namespace nbtflow::detail {

template <class T>
constexpr TagsRead tags_read() noexcept {
    constexpr unsigned integers = tag_mask(Tag::int8, Tag::int16, Tag::int32, Tag::int64);
    constexpr unsigned arrays = tag_mask(Tag::byte_array, Tag::int_array, Tag::long_array);
    if constexpr (HasStoredAs<T>) {
        return tags_read<typename StoredAs<T>::Stored>();
    } else if constexpr (DeclaredStruct<T> || StringMap<T>) {
        return {tag_mask(Tag::compound)};
    } else if constexpr (std::same_as<T, bool>) {
        return {tag_mask(Tag::int8), integers};
    } else if constexpr (BoundInteger<T>) {
        return {tag_mask(integer_tag<T>), integers};
    } else if constexpr (BoundFloat<T>) {
        return {tag_mask(sizeof(T) == 4 ? Tag::float32 : Tag::float64),
                integers | tag_mask(Tag::float32, Tag::float64)};
    } else if constexpr (NumberedEnum<T>) {
        return tags_read<std::underlying_type_t<T>>();
    } else if constexpr (NamedEnum<T> || std::same_as<T, std::string> ||
                         std::same_as<T, TextView>) {
        return {tag_mask(Tag::string)};
    } else if constexpr (may_be_empty<T>) {
        return tags_read<PresentType<T>>();
    } else if constexpr (BoundSequence<T>) {
        using Element = typename T::value_type;
        return {tag_mask(sequence_tag<Element>({.is_bits = true})),
                tag_mask(Tag::list) | (IntegerOrByte<Element> ? arrays : 0U)};
    } else if constexpr (std::same_as<T, ArrayView>) {
        return {0, arrays};
    } else if constexpr (is_variant<T>) {
        return []<class... Each>(std::type_identity<std::variant<Each...>> /*type*/) {
            return TagsRead{(tags_read<Each>().own | ...), (tags_read<Each>().all | ...)};
        }(std::type_identity<T>{});
    } else {
        return {0, ~tag_mask(Tag::end)};
    }
}

/// For a struct, Number is the first field that may still be its key.
template <class T, std::size_t Number = 0>
constexpr VariantAlternative alternative_for() noexcept {
    if constexpr (HasStoredAs<T>) {
        return alternative_for<typename StoredAs<T>::Stored>();
    } else if constexpr (may_be_empty<T>) {
        return alternative_for<PresentType<T>>();
    } else if constexpr (!DeclaredStruct<T>) {
        return {tags_read<T>()};
    } else if constexpr (key_fields_of<T> == 0) {
        return {tags_read<T>()};
    } else if constexpr (std::get<Number>(fields_of<T>).choices.empty()) {
        return alternative_for<T, Number + 1>();
    } else {
        const auto& key = std::get<Number>(fields_of<T>);
        return {{},
                {key.names.data(), key.name_count},
                {key.choices.data(), key.choices.size()},
                key.is_required};
    }
}

template <class... Each>
inline constexpr std::array<VariantAlternative, sizeof...(Each)> alternatives_of{
    alternative_for<Each>()...};

constexpr bool is_tag_shared(std::span<const VariantAlternative> alternatives) noexcept {
    unsigned taken = 0;
    for (const VariantAlternative& alternative : alternatives) {
        if ((taken & alternative.tags.own) != 0) return true;
        taken |= alternative.tags.own;
    }
    return false;
}

constexpr bool has_key(std::span<const VariantAlternative> alternatives) noexcept {
    for (const VariantAlternative& alternative : alternatives) {
        if (!alternative.key_names.empty()) return true;
    }
    return false;
}

}  // namespace nbtflow::detail
