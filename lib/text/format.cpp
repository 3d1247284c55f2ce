// The names of the text formats.
#include <nbtflow/text/format.hpp>

#include "characters.hpp"

#include <array>

namespace nbtflow {
namespace {

constexpr std::array<std::string_view, 6> format_names{"snbt", "json", "typed-json",
                                                       "yaml", "tree", "events"};
constexpr std::array<std::string_view, 4> syntax_names{"auto", "modern", "legacy", "ftb"};

template <class Enum>
std::optional<Enum> enumerator_named(std::span<const std::string_view> names,
                                     std::string_view name) noexcept {
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (names[i] == name) return static_cast<Enum>(i);
    }
    return std::nullopt;
}

}  // namespace

std::string_view to_string(TextFormat format) noexcept {
    return format_names[static_cast<std::size_t>(format)];
}

std::optional<TextFormat> text_format_named(std::string_view name) noexcept {
    return enumerator_named<TextFormat>(format_names, name);
}

std::string_view to_string(SnbtSyntax syntax) noexcept {
    return syntax_names[static_cast<std::size_t>(syntax)];
}

std::optional<SnbtSyntax> snbt_syntax_named(std::string_view name) noexcept {
    return enumerator_named<SnbtSyntax>(syntax_names, name);
}

std::optional<TextFormat> text_format_of_name(std::string_view file_name) noexcept {
    const auto ends_with = [&](std::string_view end) {
        return file_name.size() >= end.size() &&
               detail::equals_in_any_case(file_name.substr(file_name.size() - end.size()), end);
    };
    if (ends_with(".snbt")) return TextFormat::snbt;
    if (ends_with(".typed.json")) return TextFormat::typed_json;
    if (ends_with(".json")) return TextFormat::json;
    if (ends_with(".yaml") || ends_with(".yml")) return TextFormat::yaml;
    return std::nullopt;
}

}  // namespace nbtflow
