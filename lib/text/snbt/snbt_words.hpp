// What a bare word means in each SNBT syntax.
#pragma once

#include "text/snbt/snbt_scanner.hpp"

namespace nbtflow::detail {

/// Reads a number of the grammar of 1.21.5, or throws. In an array, `element` is its elements' tag.
Number read_modern_number(SnbtScanner& in, Tag element = Tag::end);

/// The number that a whole word stands for, or nothing if it is a string. `start` is its offset.
std::optional<Number> number_of_word(SnbtScanner& in, std::string_view word, std::size_t start);

/// NaNf, Infinityd, -Infinityf and so on, as the game prints them and cannot read them.
std::optional<Number> non_finite_of_word(std::string_view word) noexcept;

}  // namespace nbtflow::detail
