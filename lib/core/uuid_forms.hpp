// The forms in which the game and its mods store a UUID.
#pragma once

#include <nbtflow/core/reader.hpp>

#include <array>
#include <charconv>
#include <optional>
#include <string>

namespace nbtflow::detail {

/// The high half, then the low one.
using Uuid = std::array<std::uint64_t, 2>;

inline constexpr std::string_view uuid_form = "xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx";

/// The names of the high and the low half, in a compound that is a UUID.
inline constexpr std::string_view uuid_half_names[][2] = {
    {"M", "L"}, {"Most", "Least"}, {"most", "least"}, {"UUIDMost", "UUIDLeast"}};

/// Before 1.16 what is now `Owner` was two longs, whose names had these endings, or was text in
/// `OwnerUUID`.
inline constexpr std::string_view uuid_half_endings[][2] = {
    {"Most", "Least"}, {"UUIDMost", "UUIDLeast"}, {"MSB", "LSB"}};
inline constexpr std::string_view uuid_text_ending = "UUID";

/// From the spelling with dashes, in either case.
inline std::optional<Uuid> parse_uuid(std::string_view text) noexcept {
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

inline std::string spell_uuid(const Uuid& uuid) {
    std::string text{uuid_form};
    std::size_t digits = 0;
    for (char& c : text) {
        if (c == '-') continue;
        c = "0123456789abcdef"[uuid[digits / 16] >> (60 - digits % 16 * 4) & 15U];
        ++digits;
    }
    return text;
}

inline std::optional<Uuid> uuid_in_halves(const RawView& compound) {
    std::array<std::optional<std::uint64_t>, 2> halves;
    Reader reader{compound};
    (void)reader.next();
    for (const Event& entry : reader) {
        for (const auto& names : uuid_half_names) {
            for (std::size_t half = 0; half < 2 && entry.tag() == Tag::int64; ++half) {
                if (entry.name() == names[half]) halves[half] = entry.bits();
            }
        }
        reader.skip();
    }
    const auto [high, low] = halves;
    return high && low ? std::optional{Uuid{*high, *low}} : std::nullopt;
}

/// From a string, a compound with its halves, or Java's array of four ints or two longs.
inline std::optional<Uuid> uuid_in(const RawView& value) {
    if (value.tag == Tag::string) return parse_uuid(value.first_event().string().bytes());
    if (value.tag == Tag::compound) return uuid_in_halves(value);
    const bool is_wide_array = value.tag == Tag::int_array || value.tag == Tag::long_array;
    if (!is_wide_array || value.dialect > Dialect::java_network || value.bytes.size() != 20)
        return std::nullopt;
    return Uuid{load_fixed<Numbers::big, std::uint64_t>(&value.bytes[4]),
                load_fixed<Numbers::big, std::uint64_t>(&value.bytes[12])};
}

}  // namespace nbtflow::detail
