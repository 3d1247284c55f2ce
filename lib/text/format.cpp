// Finds text formats by their names and by the names of files.
#include <nbtflow/text/format.hpp>

#include "core/enum_names.hpp"
#include "text/characters.hpp"
#include "text/format_table.hpp"

#include <algorithm>
#include <array>

namespace nbtflow {
namespace {

constexpr std::array<std::string_view, 4> syntax_names{"auto", "modern", "legacy", "ftb"};

bool has_ending(std::string_view name, std::string_view end) noexcept {
    return name.size() >= end.size() &&
           detail::equals_in_any_case(name.substr(name.size() - end.size()), end);
}

}  // namespace

std::string_view to_string(TextFormat format) noexcept { return detail::format_row(format).name; }

std::optional<TextFormat> text_format_named(std::string_view name) noexcept {
    for (const detail::FormatRow& row : detail::format_table()) {
        if (row.name == name) return row.format;
    }
    return std::nullopt;
}

std::vector<std::string_view> text_format_names(TextFormatUse use) {
    std::vector<std::string_view> names;
    for (const detail::FormatRow& row : detail::format_table()) {
        if (use == TextFormatUse::print || row.read != nullptr) names.push_back(row.name);
    }
    return names;
}

std::string_view to_string(SnbtSyntax syntax) noexcept {
    return syntax_names[static_cast<std::size_t>(syntax)];
}

std::optional<SnbtSyntax> snbt_syntax_named(std::string_view name) noexcept {
    return detail::enumerator_named<SnbtSyntax>(syntax_names, name);
}

std::string_view detail::text_extension_of(std::string_view file_name) noexcept {
    std::string_view longest;
    for (const FormatRow& row : format_table()) {
        for (const std::string_view each : row.extensions) {
            if (each.size() > longest.size() && has_ending(file_name, each)) longest = each;
        }
    }
    return longest;
}

bool detail::is_name_for(TextFormat format, std::string_view file_name) noexcept {
    const std::string_view extension = text_extension_of(file_name);
    return !extension.empty() && std::ranges::count(format_row(format).extensions, extension) > 0;
}

std::optional<TextFormat> text_format_of_name(std::string_view file_name) noexcept {
    const std::string_view extension = detail::text_extension_of(file_name);
    if (extension.empty()) return std::nullopt;
    for (const detail::FormatRow& row : detail::format_table()) {
        if (std::ranges::count(row.extensions, extension) > 0) return row.format;
    }
    return std::nullopt;
}

bool is_binary_name(std::string_view file_name) noexcept {
    constexpr std::array endings{".nbt",       ".dat",         ".schem",  ".schematic",
                                 ".litematic", ".mcstructure", ".mclevel"};
    return std::any_of(endings.begin(), endings.end(),
                       [&](const char* end) { return has_ending(file_name, end); });
}

}  // namespace nbtflow
