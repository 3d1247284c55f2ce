// Looks up one entry of a compound that is still encoded.
#pragma once

#include <nbtflow/core/reader.hpp>

namespace nbtflow::detail {

/// The last entry of that name in a compound, or Tag::end.
[[nodiscard]] inline RawView entry_named(const RawView& compound, std::string_view name) {
    RawView found;
    if (compound.tag != Tag::compound) return found;
    Reader reader{compound};
    (void)reader.next();
    for (const Event& event : reader) {
        if (event.name().bytes() == name) found = reader.capture();
        reader.skip();
    }
    return found;
}

}  // namespace nbtflow::detail
