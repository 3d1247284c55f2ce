// Makes ranges of keys, and spells keys as text.
#include "leveldb/keys.hpp"

#include <charconv>

namespace nbtflow::detail::leveldb {

KeyRange KeyRange::of_key(std::string_view key) { return {std::string{key}, successor(key)}; }

KeyRange KeyRange::of_prefix(std::string_view prefix) {
    std::string end{prefix.substr(0, prefix.find_last_not_of('\xff') + 1)};
    if (!end.empty()) end.back() = static_cast<char>(static_cast<unsigned char>(end.back()) + 1);
    return {std::string{prefix}, std::move(end)};
}

std::string spelled_key(std::string_view key) {
    constexpr std::string_view digits = "0123456789ABCDEF";
    std::string text;
    for (const char character : key) {
        const auto byte = static_cast<unsigned char>(character);
        if (byte >= ' ' && byte <= '~' && byte != '%' && byte != '/') {
            text += character;
        } else {
            text += {'%', digits[byte >> 4U], digits[byte & 15U]};
        }
    }
    return text;
}

std::optional<std::string> key_spelled_as(std::string_view text) {
    std::string key;
    for (std::size_t at = 0; at < text.size(); ++at) {
        auto byte = static_cast<unsigned char>(text[at]);
        if (byte == '%') {
            if (text.size() - at < 3) return std::nullopt;
            const char* const digits = text.data() + at + 1;
            if (std::from_chars(digits, digits + 2, byte, 16).ptr != digits + 2)
                return std::nullopt;
            at += 2;
        }
        key += static_cast<char>(byte);
    }
    return key;
}

}  // namespace nbtflow::detail::leveldb
