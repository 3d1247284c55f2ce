// Reads and spells UUIDs.
#include "uuid.hpp"

#include <nbtflow/core/reader.hpp>

#include <charconv>

namespace nbtflow::detail {
namespace {

constexpr std::string_view uuid_form = "xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx";

}  // namespace

std::optional<Uuid> parse_uuid(std::string_view text) noexcept {
    if (text.size() != uuid_form.size()) return std::nullopt;
    Uuid uuid{};
    for (std::size_t i = 0, digits = 0; i < text.size(); ++i) {
        if (uuid_form[i] == '-') {
            if (text[i] != '-') return std::nullopt;
            continue;
        }
        unsigned digit = 0;
        if (std::from_chars(&text[i], &text[i] + 1, digit, 16).ec != std::errc{})
            return std::nullopt;
        std::uint64_t& half = uuid[digits++ / 16];
        half = half << 4U | digit;
    }
    return uuid;
}

std::optional<Uuid> uuid_in(const RawView& value) {
    if (value.tag == Tag::string) return parse_uuid(value.first_event().string().bytes());
    if (value.tag != Tag::int_array || value.bytes.size() != 20) return std::nullopt;
    return Uuid{load_fixed<Numbers::big, std::uint64_t>(&value.bytes[4]),
                load_fixed<Numbers::big, std::uint64_t>(&value.bytes[12])};
}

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
