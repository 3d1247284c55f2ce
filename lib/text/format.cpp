// The names of the text formats.
#include <nbtflow/text/format.hpp>

#include "characters.hpp"
#include "core/enum_names.hpp"

#include <algorithm>
#include <array>

namespace nbtflow {
namespace {

constexpr std::array<std::string_view, 6> format_names{"snbt", "json", "typed-json",
                                                       "yaml", "tree", "events"};
constexpr std::array<std::string_view, 4> syntax_names{"auto", "modern", "legacy", "ftb"};

bool has_ending(std::string_view name, std::string_view end) noexcept {
    return name.size() >= end.size() &&
           detail::equals_in_any_case(name.substr(name.size() - end.size()), end);
}

}  // namespace

std::string_view to_string(TextFormat format) noexcept {
    return format_names[static_cast<std::size_t>(format)];
}

std::optional<TextFormat> text_format_named(std::string_view name) noexcept {
    return detail::enumerator_named<TextFormat>(format_names, name);
}

std::string_view to_string(SnbtSyntax syntax) noexcept {
    return syntax_names[static_cast<std::size_t>(syntax)];
}

std::optional<SnbtSyntax> snbt_syntax_named(std::string_view name) noexcept {
    return detail::enumerator_named<SnbtSyntax>(syntax_names, name);
}

std::optional<TextFormat> text_format_of_name(std::string_view file_name) noexcept {
    if (has_ending(file_name, ".snbt")) return TextFormat::snbt;
    if (has_ending(file_name, ".typed.json")) return TextFormat::typed_json;
    if (has_ending(file_name, ".json")) return TextFormat::json;
    if (has_ending(file_name, ".yaml") || has_ending(file_name, ".yml")) return TextFormat::yaml;
    return std::nullopt;
}

bool is_binary_name(std::string_view file_name) noexcept {
    constexpr std::array endings{".nbt",       ".dat",       ".schem",
                                 ".schematic", ".litematic", ".mcstructure"};
    return std::any_of(endings.begin(), endings.end(),
                       [&](const char* end) { return has_ending(file_name, end); });
}

}  // namespace nbtflow
