// Takes a name apart, and words what is wrong with one.
#include "amend/cells/cell_name.hpp"

#include <algorithm>
#include <charconv>

namespace nbtflow::detail {
namespace {

constexpr std::string_view name_characters = "abcdefghijklmnopqrstuvwxyz0123456789_";

bool is_all_digits(std::string_view text) {
    return !text.empty() && text.find_first_not_of("0123456789") == text.npos;
}

template <class T>
std::optional<T> number_spelled(std::string_view text) {
    T number = 0;
    const bool fits =
        std::from_chars(text.data(), text.data() + text.size(), number).ec == std::errc{};
    return is_all_digits(text) && fits ? std::optional{number} : std::nullopt;
}

std::string_view without_padding(std::string_view text) {
    constexpr std::string_view padding = " \t\"'";
    text.remove_prefix(std::min(text.find_first_not_of(padding), text.size()));
    return text.substr(0, text.find_last_not_of(padding) + 1);
}

[[noreturn]] void refuse_name(const std::string& text, const std::string& message,
                              std::string hint) {
    throw Exception{Errc::usage, "in '" + text + "', " + message, std::move(hint)};
}

std::map<std::string, std::string> parse_properties(const std::string& text,
                                                    std::string_view list) {
    const std::string example = "write them as in oak_stairs[facing=east,half=top]";
    if (!list.ends_with(']')) refuse_name(text, "the properties must end with ]", example);
    list = without_padding(list.substr(1, list.size() - 2));
    std::map<std::string, std::string> properties;
    for (std::size_t at = 0; !list.empty() && at <= list.size();) {
        const std::string_view pair = list.substr(at, list.find(',', at) - at);
        at += pair.size() + 1;
        const std::size_t sign = std::min(pair.find('='), pair.size());
        const std::string name{without_padding(pair.substr(0, sign))};
        const std::string_view value =
            without_padding(pair.substr(std::min(sign + 1, pair.size())));
        const auto is_word = [](std::string_view word) {
            return !word.empty() && word.find_first_not_of(name_characters) == word.npos;
        };
        if (!is_word(name) || !is_word(value)) {
            refuse_name(text,
                        std::string{"'"}.append(pair).append("' is not NAME=VALUE in lower case"),
                        example);
        }
        if (!properties.emplace(name, value).second)
            refuse_name(text, name + " is given twice", {});
    }
    return properties;
}

}  // namespace

bool matches_stars(std::string_view pattern, std::string_view text) noexcept {
    const std::size_t first = pattern.find('*');
    if (first == pattern.npos) return pattern == text;
    const std::string_view end = pattern.substr(pattern.rfind('*') + 1);
    if (text.size() < first + end.size() || !text.starts_with(pattern.substr(0, first)) ||
        !text.ends_with(end))
        return false;
    text = text.substr(first, text.size() - first - end.size());
    pattern = pattern.substr(first + 1, pattern.size() - first - 1 - end.size());
    while (!pattern.empty()) {
        const std::string_view part = pattern.substr(0, pattern.find('*'));
        const std::size_t at = text.find(part);
        if (at == text.npos) return false;
        text.remove_prefix(at + part.size());
        pattern.remove_prefix(part.size() + 1);
    }
    return true;
}

CellName::CellName(std::string_view typed, Role role, TerrainLayer layer) : text(typed) {
    const std::size_t bracket = std::min(typed.find('['), typed.size());
    id = without_padding(typed.substr(0, bracket));
    if (typed.find('{') != typed.npos) {
        refuse_name(text, "only an id and properties in [ ] can be given",
                    "`set` and `merge` change the data of block entities");
    }
    if (bracket < typed.size())
        properties = parse_properties(text, without_padding(typed.substr(bracket)));
    if (id.empty()) refuse_name(text, "there is no id", "give one, such as stone");
    if (id.starts_with('#')) {
        refuse_name(text, "a tag is named, and a world does not store those",
                    "give an id; in the old one, * matches anything");
    }
    if (id.find(',') != std::string::npos)
        refuse_name(text, "there are several ids", "replace '*', with --where 'id in (A, B)'");
    if (role == Role::stored && is_pattern())
        refuse_name(text, "the new id has a *", "only the old one may be a pattern");

    const std::size_t colon = id.find(':');
    if (colon != std::string::npos && is_all_digits(id.substr(0, colon)) &&
        is_all_digits(id.substr(colon + 1))) {
        properties["data"] = id.substr(colon + 1);
        id.resize(colon);
    }
    if (layer == TerrainLayer::biomes && !properties.empty())
        refuse_name(text, "there are properties, and a biome has none", {});
    const auto data = properties.find("data");
    if (data != properties.end()) variant = number_spelled<std::uint16_t>(data->second);
    if (is_all_digits(id)) {
        constexpr std::uint32_t most = (1U << 24U) - 1;
        number = number_spelled<std::uint32_t>(id);
        if (!number || *number > most) refuse_name(text, "the number is too large for an id", {});
        id = std::to_string(*number);
    } else if (colon == std::string::npos && !is_pattern()) {
        id.insert(0, vanilla_prefix);
    }
    // Old mods had capitals and spaces in their names.
    if (role == Role::stored && is_vanilla() &&
        id.find_first_not_of(name_characters, vanilla_prefix.size()) != std::string::npos) {
        refuse_name(text, "the id is not one that the game can load",
                    "write it in lower case, with _ for a space, as in oak_log");
    }
}

bool CellName::matches(std::string_view other) const {
    if (matches_stars(id, other)) return true;
    return is_pattern() && other.starts_with(vanilla_prefix) &&
           matches_stars(id, other.substr(vanilla_prefix.size()));
}

}  // namespace nbtflow::detail
