// Spells UUIDs.
#include "uuid.hpp"

namespace nbtflow::detail {

std::string spell_uuid(const Uuid& uuid) {
    std::string text{uuid_form};
    std::size_t digits = 0;
    for (char& c : text) {
        if (c == '-') continue;
        c = "0123456789abcdef"[uuid[digits / 16] >> (60 - digits % 16 * 4) & 15U];
        ++digits;
    }
    return text;
}

}  // namespace nbtflow::detail
