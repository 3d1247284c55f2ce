// The same value under another tag.
#pragma once

#include "query/stored_form.hpp"

namespace nbtflow::detail {

/// Numbers and the strings that spell them change into one another, and so do lists and arrays of
/// those, and containers that are empty. Throws Errc::usage if anything of the value would be lost.
[[nodiscard]] OwnedValue with_tag(const RawView& value, Tag tag);

/// A list whose elements all have that tag, under the same rules.
[[nodiscard]] OwnedValue with_element_tag(const RawView& list, Tag tag);

}  // namespace nbtflow::detail
