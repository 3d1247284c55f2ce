// Numbers, sizes and chunk positions as they are typed.
#include "values.hpp"

#include "words.hpp"

#include <nbtflow/core/limits.hpp>

#include <algorithm>
#include <charconv>
#include <utility>

namespace nbtflow::cli {

std::optional<std::int64_t> parse_integer(std::string_view text) {
    while (text.starts_with(' ')) text.remove_prefix(1);
    while (text.ends_with(' ')) text.remove_suffix(1);
    if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
    std::int64_t value = 0;
    const char* const end = text.data() + text.size();
    const std::from_chars_result result = std::from_chars(text.data(), end, value);
    if (result.ec != std::errc{} || result.ptr != end) return std::nullopt;
    return value;
}

std::optional<std::vector<std::int32_t>> parse_integers(std::string_view text, char separator,
                                                        std::size_t count) {
    std::vector<std::int32_t> values;
    for (const std::string_view part : split(text, separator)) {
        const std::optional<std::int64_t> value = parse_integer(part);
        if (!value || !std::in_range<std::int32_t>(*value)) return std::nullopt;
        values.push_back(static_cast<std::int32_t>(*value));
    }
    if (values.size() != count) return std::nullopt;
    return values;
}

std::optional<std::uint64_t> parse_size(std::string_view text) {
    if (text == "unlimited") return Limits::unlimited;
    const std::size_t digits = std::min(text.find_first_not_of("+0123456789 "), text.size());
    const std::optional<std::int64_t> number = parse_integer(text.substr(0, digits));
    if (!number) return std::nullopt;

    std::string_view unit = text.substr(digits);
    std::size_t shift = 0;
    if (!unit.empty()) {
        const std::size_t letter = std::string_view{"kKmMgGtT"}.find(unit.front());
        if (letter != std::string_view::npos) {
            shift = 10 * (letter / 2 + 1);
            unit.remove_prefix(unit.substr(1).starts_with('i') ? 2 : 1);
        }
        if (!unit.empty() && unit != "B" && unit != "b") return std::nullopt;
    }
    const auto size = static_cast<std::uint64_t>(*number);
    if (size > Limits::unlimited >> shift) return std::nullopt;
    return size << shift;
}

}  // namespace nbtflow::cli
