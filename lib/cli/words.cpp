// Small operations on the words of a command line.
#include "words.hpp"

#include <algorithm>
#include <numeric>

namespace nbtflow::cli {
namespace {

std::string without_dashes_or_case(std::string_view word) {
    std::string plain{word.substr(std::min(word.find_first_not_of('-'), word.size()))};
    for (char& c : plain) {
        if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
    }
    return plain;
}

/// Insertions, deletions, substitutions and swaps of neighbours.
std::size_t typing_distance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    std::vector<std::size_t> above = row;
    std::vector<std::size_t> two_above = row;
    for (std::size_t i = 1; i <= a.size(); ++i) {
        two_above.swap(above);
        above.swap(row);
        row[0] = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            const std::size_t substitution = above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
            row[j] = std::min({above[j] + 1, row[j - 1] + 1, substitution});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                row[j] = std::min(row[j], two_above[j - 2] + 1);
            }
        }
    }
    return row.back();
}

}  // namespace

Words split(std::string_view text, char separator) {
    Words parts;
    for (;;) {
        const std::size_t end = text.find(separator);
        parts.push_back(text.substr(0, end));
        if (end == std::string_view::npos) return parts;
        text.remove_prefix(end + 1);
    }
}

std::string join(const Words& words, std::string_view separator) {
    std::string text;
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (i > 0) text += separator;
        text += words[i];
    }
    return text;
}

std::string replace_all(std::string_view text, std::string_view from, std::string_view to) {
    std::string result;
    for (std::size_t at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
        result.append(text.substr(0, at)).append(to);
        text.remove_prefix(at + from.size());
    }
    return result.append(text);
}

std::string one_of(const Words& words) {
    if (words.size() < 2) return join(words, "");
    return join({words.begin(), words.end() - 1}, ", ") + " or " + std::string{words.back()};
}

std::string in_quotes(std::string_view word) { return '\'' + std::string{word} + '\''; }

std::string suggest(std::string_view typed, const Words& candidates) {
    const std::string word = without_dashes_or_case(typed);
    std::size_t least = std::min<std::size_t>((word.size() + 1) / 3, 3) + 1;
    std::string_view best;
    for (const std::string_view candidate : candidates) {
        const std::string name = without_dashes_or_case(candidate);
        std::size_t distance = typing_distance(word, name);
        const bool is_part = word.size() >= 2 && (name.starts_with(word) || name.ends_with(word));
        if (is_part) distance = std::min<std::size_t>(distance, 1);
        if (distance < least) {
            least = distance;
            best = candidate;
        }
    }
    return best.empty() ? "" : "did you mean " + in_quotes(best) + "?";
}

}  // namespace nbtflow::cli
