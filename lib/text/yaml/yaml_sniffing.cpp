// Recognises YAML by how it starts.
#include "text/characters.hpp"
#include "text/yaml/yaml.hpp"

namespace nbtflow::detail {
namespace {

/// The first line that is neither blank nor a comment, and all that follows it.
std::string_view after_comments(std::string_view text) {
    for (;;) {
        text.remove_prefix(std::min(text.find_first_not_of(blank_characters), text.size()));
        if (!text.starts_with('#')) return text;
        text.remove_prefix(std::min(text.find_first_of("\r\n"), text.size()));
    }
}

bool starts_with_key(std::string_view text) {
    std::size_t word = 0;
    while (word < text.size() && is_word_character(text[word])) ++word;
    const std::string_view rest = text.substr(word);
    return word > 0 && rest.size() > 1 && rest[0] == ':' &&
           blank_characters.find(rest[1]) != std::string_view::npos;
}

}  // namespace

std::optional<ParsedText> read_if_marked_yaml(const TextSource& source) {
    const std::string marker = std::string{yaml_marker.key} + ':';
    if (!after_comments(source.text).starts_with(marker)) return std::nullopt;
    return read_yaml(source);
}

std::optional<ParsedText> read_if_likely_yaml(const TextSource& source) {
    // SNBT and JSON never start in any of these ways.
    const std::string_view start = after_comments(source.text);
    if (starts_with_key(start) || start.starts_with("---") || start.starts_with("%YAML")) {
        return read_yaml(source);
    }
    return std::nullopt;
}

}  // namespace nbtflow::detail
