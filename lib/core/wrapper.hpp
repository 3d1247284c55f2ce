// The rule for `{"": value}` wrappers, for each form in which code can meet one.
//
// All elements of a stored list have one tag. Since 1.21.5 the game stores a list of mixed tags as
// a list of compounds, and wraps each other element in a compound whose only entry has no name. It
// reads every element of that shape as the value inside. Elsewhere such a compound is ordinary.
#pragma once

#include <nbtflow/core/event.hpp>

namespace nbtflow::detail {

/// Whether a value could be a wrapper, as far as its tag and that of its parent tell.
[[nodiscard]] constexpr bool may_be_wrapper(Tag parent, Tag tag) noexcept {
    return parent == Tag::list && tag == Tag::compound;
}

/// For an element that is known whole, and has at least one child.
[[nodiscard]] constexpr bool is_wrapper(Tag tag, std::size_t first_name_size,
                                        bool has_one_child) noexcept {
    return tag == Tag::compound && first_name_size == 0 && has_one_child;
}

/// For the event after an element's begin_compound. If this holds, the element is a wrapper unless
/// a second entry follows.
[[nodiscard]] NBTFLOW_INLINE bool starts_like_wrapper(const Event& first) noexcept {
    return !first.is_end() && first.name().empty();
}

/// A tag and the length of a name.
inline constexpr std::size_t wrapper_start_bytes = 3;

/// The same test, on the stored content of the compound.
[[nodiscard]] NBTFLOW_INLINE bool starts_like_wrapper(BytesView content, Dialect dialect) noexcept {
    constexpr std::byte zero{0};
    if (content.size() < wrapper_start_bytes || content[0] == zero) return false;
    // The length of a name is a varint in Bedrock's network form, and two bytes in the others.
    return content[1] == zero && (dialect == Dialect::bedrock_network || content[2] == zero);
}

}  // namespace nbtflow::detail
