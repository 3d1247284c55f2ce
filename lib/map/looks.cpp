// Splits names into words, and matches them with the rules of color_tables.hpp.
#include "map/looks.hpp"

#include "map/color_tables.hpp"

#include <charconv>
#include <string>
#include <unordered_map>
#include <vector>

namespace nbtflow::detail {
namespace {

/// In lower case. Mods have parted words by dots, digits and capitals too.
std::vector<std::string> words_of(std::string_view name) {
    constexpr std::size_t most_letters = 200;
    name = name.substr(name.find(':') + 1, most_letters);
    std::vector<std::string> words;
    for (char before = '_'; const char c : name) {
        const auto is_lower = [](char letter) { return letter >= 'a' && letter <= 'z'; };
        const auto is_upper = [](char letter) { return letter >= 'A' && letter <= 'Z'; };
        if (is_lower(c) || is_upper(c)) {
            if (!is_lower(before) && !is_upper(before)) words.emplace_back();
            if (is_lower(before) && is_upper(c)) words.emplace_back();
            words.back() += static_cast<char>(c | 0x20);
        }
        before = c;
    }
    return words;
}

class NameRules {
public:
    explicit NameRules(std::string_view table) {
        std::string_view value;
        for (std::size_t at = 0; (at = table.find_first_not_of(" \n", at)) != table.npos;) {
            const std::string_view word = table.substr(at, table.find_first_of(" \n", at) - at);
            at += word.size();
            if (word.ends_with(':')) {
                value = word.substr(0, word.size() - 1);
            } else if (word.starts_with('~')) {
                by_letters_.emplace_back(word.substr(1), value);
            } else {
                by_words_.emplace(word, value);
            }
        }
    }

    /// Empty if no rule fits.
    [[nodiscard]] std::string_view value_of(std::span<const std::string> words) const {
        if (const auto value = find("=", words); !value.empty()) return value;
        if (const auto value = find("", words); !value.empty()) return value;
        const std::size_t most = std::min(words.size(), longest_rule);
        for (std::size_t size = most; size > 0; --size) {
            if (const auto value = find("*", words.last(size)); !value.empty()) return value;
        }
        for (std::size_t size = most; size > 0; --size) {
            for (std::size_t first = 0; first + size <= words.size(); ++first) {
                if (const auto value = find("", words.subspan(first, size)); !value.empty())
                    return value;
            }
        }
        const std::string whole = joined("", words);
        for (const auto& [letters, value] : by_letters_) {
            if (whole.find(letters) != whole.npos) return value;
        }
        return {};
    }

private:
    static constexpr std::size_t longest_rule = 4;

    static std::string joined(std::string text, std::span<const std::string> words) {
        for (const std::string& word : words) text.append(&word == words.data() ? "" : "_") += word;
        return text;
    }

    [[nodiscard]] std::string_view find(const char* mark,
                                        std::span<const std::string> words) const {
        const auto found = by_words_.find(joined(mark, words));
        return found == by_words_.end() ? std::string_view{} : found->second;
    }

    std::unordered_map<std::string_view, std::string_view> by_words_;
    std::vector<std::pair<std::string_view, std::string_view>> by_letters_;
};

Rgb color_spelled(std::string_view digits) {
    std::uint32_t packed = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), packed, 16);
    return Rgb::of(packed);
}

/// The words at the start of a name that are a dye; often none.
std::span<const std::string> dye_in(std::span<const std::string> words) {
    constexpr std::string_view dyes[]{"white", "orange", "magenta", "yellow", "lime",
                                      "pink",  "gray",   "cyan",    "purple", "blue",
                                      "brown", "green",  "red",     "black"};
    const std::size_t size = words.front() == "light" && words.size() > 1 ? 2 : 1;
    return words.first(std::ranges::count(dyes, words[size - 1]) > 0 ? size : 0);
}

}  // namespace

BlockLook look_of_block(std::string_view name) {
    static const NameRules rules{map_colors::blocks};
    const std::vector<std::string> words = words_of(name);
    const std::string_view value = rules.value_of(words);
    if (value.empty()) return {BlockLook::unknown, BlockLook::unknown_color};
    if (value == "clear") return {BlockLook::clear};
    if (value == "water") return {BlockLook::water};
    if (value == "grass") return {BlockLook::grass};
    if (value != "glass" && value != "foliage")
        return {BlockLook::solid, color_spelled(value), name == "minecraft:bedrock"};

    const std::string_view dye = rules.value_of(dye_in(words));
    if (value == "glass") return {BlockLook::glass, color_spelled(dye.empty() ? "d0eaf0" : dye)};
    constexpr int leaf_shade = 210;
    return dye.empty() ? BlockLook{BlockLook::foliage}
                       : BlockLook{BlockLook::solid, lit(color_spelled(dye), leaf_shade)};
}

BiomeLook look_of_biome(std::string_view name) {
    static const NameRules rules{map_colors::biomes};
    const std::string_view plains = rules.value_of(words_of("plains"));
    const std::string_view own = rules.value_of(words_of(name));
    // The game blends neighbouring biomes. Here borders are sharp, so the colours differ less.
    const auto color = [&](std::size_t first) {
        return mixed(color_spelled((own.empty() ? plains : own).substr(first, 6)),
                     color_spelled(plains.substr(first, 6)), 80);
    };
    // The game multiplies them with grey textures.
    return {
        .grass = lit(color(0), 205), .foliage = lit(color(7), 150), .water = lit(color(14), 220)};
}

}  // namespace nbtflow::detail
