// Lists the whole numbers of a text, and changes those that make up the UUID.
#include "amend/names/uuid_in_snbt.hpp"

#include <algorithm>
#include <span>
#include <vector>

namespace nbtflow::detail {
namespace {

constexpr std::size_t ints_in_uuid = 4;

struct SpelledNumber {
    std::size_t start = 0;
    std::size_t end = 0;
    std::int64_t value = 0;
    std::optional<std::int64_t> becomes{};
};

std::vector<SpelledNumber> numbers_spelled_in(std::string_view text) {
    std::vector<SpelledNumber> numbers;
    for (std::size_t at = 0; (at = text.find_first_of("-0123456789", at)) < text.size();) {
        std::int64_t value = 0;
        const auto [stop, error] = std::from_chars(&text[at], text.data() + text.size(), value);
        const auto end = static_cast<std::size_t>(stop - text.data());
        if (error == std::errc{}) numbers.push_back({at, end, value});
        at = std::max(end, at + 1);
    }
    return numbers;
}

std::int32_t int_of_uuid(const Uuid& uuid, std::size_t index) noexcept {
    return static_cast<std::int32_t>(uuid[index / 2] >> (index % 2 == 0 ? 32U : 0U));
}

/// Whether four numbers are the UUID's ints, and all that an array holds.
bool spell_uuid_array(std::string_view text, std::span<const SpelledNumber> four,
                      const Uuid& uuid) {
    std::string digits;
    for (std::size_t index = 0; index < ints_in_uuid; ++index) {
        if (four[index].value != int_of_uuid(uuid, index)) return false;
        digits.append(std::to_string(four[index].value)) += index + 1 < ints_in_uuid ? ',' : ']';
    }
    const std::size_t open = text.rfind('[', four.front().start);
    const std::size_t close = text.find(']', four.back().end);
    if (open == std::string_view::npos || close == std::string_view::npos) return false;
    std::string array{text.substr(open, close + 1 - open)};
    std::erase(array, ' ');
    return array == "[I;" + digits || (is_distinct(uuid) && array == "[" + digits);
}

void replace_uuid_longs(std::span<SpelledNumber> numbers, const Uuid& from, const Uuid& to) {
    const auto has = [&](std::uint64_t half) {
        return std::ranges::count(numbers, static_cast<std::int64_t>(half), &SpelledNumber::value) >
               0;
    };
    if (!is_distinct(from) || !has(from[0]) || !has(from[1])) return;
    for (SpelledNumber& number : numbers) {
        for (std::size_t half = 0; half < from.size(); ++half) {
            if (number.value == static_cast<std::int64_t>(from[half]))
                number.becomes = static_cast<std::int64_t>(to[half]);
        }
    }
}

}  // namespace

bool is_distinct(const Uuid& uuid) noexcept {
    const auto is_large = [](std::uint64_t half) { return half >> 32U != 0 && ~half >> 32U != 0; };
    return is_large(uuid[0]) && is_large(uuid[1]) && uuid[0] != uuid[1];
}

std::optional<std::string> with_uuid_numbers_replaced(std::string_view text, const Uuid& from,
                                                      const Uuid& to) {
    // Nearly all of a world's strings are ids, which have no comma.
    if (text.find(',') == std::string_view::npos) return std::nullopt;
    std::vector<SpelledNumber> numbers = numbers_spelled_in(text);
    for (std::size_t first = 0; first + ints_in_uuid <= numbers.size(); ++first) {
        const auto four = std::span{numbers}.subspan(first, ints_in_uuid);
        if (!spell_uuid_array(text, four, from)) continue;
        for (std::size_t index = 0; index < ints_in_uuid; ++index)
            four[index].becomes = int_of_uuid(to, index);
    }
    replace_uuid_longs(numbers, from, to);

    std::string replaced;
    std::size_t copied = 0;
    for (const SpelledNumber& number : numbers) {
        if (!number.becomes) continue;
        replaced.append(text, copied, number.start - copied) += std::to_string(*number.becomes);
        copied = number.end;
    }
    if (copied == 0) return std::nullopt;
    return replaced.append(text, copied);
}

}  // namespace nbtflow::detail
