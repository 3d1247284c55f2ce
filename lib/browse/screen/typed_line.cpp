// Edits a typed line, and reads coordinates or a tag from one.
#include "browse/screen/typed_line.hpp"

#include <algorithm>
#include <cmath>
#include <sstream>
#include <utility>

namespace nbtflow::detail {

bool is_cancel(const Terminal::Input& input) {
    return input.key == Terminal::Key::closed ||
           (input.key == Terminal::Key::character &&
            (input.character == '\x1b' || input.character == control('C')));
}

void type_into(std::u32string& text, std::size_t& cursor, const Terminal::Input& input) {
    const char32_t c = input.key == Terminal::Key::character ? input.character : 0;
    if (input.key == Terminal::Key::left && cursor > 0) --cursor;
    if (input.key == Terminal::Key::right && cursor < text.size()) ++cursor;
    if (input.key == Terminal::Key::home || c == control('A')) cursor = 0;
    if (input.key == Terminal::Key::end || c == control('E')) cursor = text.size();
    if (input.key == Terminal::Key::erase) text.erase(cursor, 1);
    if (c == '\b' && cursor > 0) text.erase(--cursor, 1);
    if (c == control('U')) text.erase(0, std::exchange(cursor, 0));
    if (c == control('K')) text.erase(cursor);
    if (c >= ' ') text.insert(cursor++, 1, c);
}

BlockPlace block_coordinates(std::string_view text) {
    std::string words{text};
    std::ranges::replace_if(
        words, [](char c) { return c == ',' || c == '/'; }, ' ');
    std::istringstream stream{words};
    std::vector<double> numbers;
    while (!(stream >> std::ws).eof()) {
        if (!(stream >> numbers.emplace_back()) || !(std::abs(numbers.back()) < 2e9))
            throw Exception{Errc::usage, "expected block coordinates: X Z"};
    }
    if (numbers.size() != 2 && numbers.size() != 3)
        throw Exception{Errc::usage, "expected two or three numbers"};
    const auto block = [](double number) { return static_cast<std::int64_t>(std::floor(number)); };
    return {block(numbers.front()), block(numbers.back()),
            numbers.size() == 3 ? std::optional{block(numbers[1])} : std::nullopt};
}

Tag tag_typed(std::string_view name) {
    if (const std::optional<Tag> tag = tag_named(name); tag && tag != Tag::end) return *tag;
    std::string names;
    for (auto id = static_cast<int>(Tag::int8); id <= static_cast<int>(Tag::long_array); ++id)
        names.append(" ").append(to_string(static_cast<Tag>(id)));
    throw Exception{Errc::usage, "expected one of" + names};
}

}  // namespace nbtflow::detail
