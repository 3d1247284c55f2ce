// Replaces a UUID that a text, such as a command, spells as numbers.
#pragma once

#include "core/uuid_forms.hpp"

namespace nbtflow::detail {

/// Whether its halves cannot pass for ordinary numbers.
[[nodiscard]] bool is_distinct(const Uuid& uuid) noexcept;

/// Finds `[I;1,2,3,4]`. Of a distinct UUID it also finds JSON's `[1,2,3,4]`, and the two longs of
/// `UUIDMost:1L,UUIDLeast:2L`. Null if the text has none of these.
[[nodiscard]] std::optional<std::string> with_uuid_numbers_replaced(std::string_view text,
                                                                    const Uuid& from,
                                                                    const Uuid& to);

}  // namespace nbtflow::detail
