// Edits a typed line, and reads coordinates from one.
#include "browse/typed_line.hpp"

#include <charconv>
#include <cmath>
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

std::pair<std::int64_t, std::int64_t> block_coordinates(std::string_view text) {
    std::vector<double> numbers;
    for (std::size_t at = 0; (at = text.find_first_not_of(" ,/", at)) != std::string_view::npos;) {
        const auto [end, error] =
            std::from_chars(text.data() + at, text.data() + text.size(), numbers.emplace_back());
        if (error != std::errc{} || !(std::abs(numbers.back()) < 2e9))
            throw Exception{Errc::usage, "expected block coordinates: X Z"};
        at = static_cast<std::size_t>(end - text.data());
    }
    if (numbers.size() != 2 && numbers.size() != 3)
        throw Exception{Errc::usage, "expected two or three numbers"};
    return {static_cast<std::int64_t>(std::floor(numbers.front())),
            static_cast<std::int64_t>(std::floor(numbers.back()))};
}

}  // namespace nbtflow::detail
