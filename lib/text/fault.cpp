// Finds the line, column and excerpt of a byte.
#include "text/fault.hpp"

#include <nbtflow/core/detail/unicode.hpp>

#include <algorithm>

namespace nbtflow::detail {
namespace {

bool continues_character(char c) { return (static_cast<unsigned char>(c) & 0xc0U) == 0x80; }

std::size_t character_start(std::string_view text, std::size_t offset) {
    while (offset > 0 && offset < text.size() && continues_character(text[offset])) --offset;
    return offset;
}

/// A compact document is a single line of any length.
void set_excerpt(Problem& problem, std::string_view line, std::size_t caret) {
    constexpr std::size_t reach = 60;
    const std::size_t from = caret > reach ? character_start(line, caret - reach) : 0;
    const std::size_t to = std::max(character_start(line, caret + reach), caret);
    problem.excerpt = from > 0 ? "..." : "";
    problem.caret = problem.excerpt.size() + caret - from;
    problem.excerpt += line.substr(from, to - from);
    if (to < line.size()) problem.excerpt += "...";
}

}  // namespace

Problem locate(const TextFault& fault, std::string_view text, const std::string& file) {
    Problem problem{
        .error = fault.error, .message = fault.message, .hint = fault.hint, .file = file};
    if (fault.offset == TextFault::nowhere) return problem;
    std::size_t offset = std::min(fault.offset, text.size());
    problem.offset = problem.error.offset = offset;
    // The end of the text is shown after its last word, not on an empty line.
    if (offset == text.size()) offset = text.find_last_not_of(" \t\r\n") + 1;
    std::size_t start = 0;
    problem.line = 1;
    for (std::size_t i = 0; i < offset; ++i) {
        if (text[i] == '\n' || (text[i] == '\r' && text.substr(i + 1, 1) != "\n")) {
            ++problem.line;
            start = i + 1;
        }
    }
    const std::string_view before = text.substr(start, offset - start);
    problem.column =
        1 + before.size() - std::count_if(before.begin(), before.end(), continues_character);
    const std::size_t end = std::min(text.find_first_of("\r\n", offset), text.size());
    set_excerpt(problem, text.substr(start, end - start), before.size());
    return problem;
}

void TextWarnings::add(std::size_t offset, std::string message, std::string hint) {
    if (++count_ <= most) first_.emplace_back(offset, std::move(message), std::move(hint));
}

void TextWarnings::add(const TextWarnings& later) {
    for (const TextFault& each : later.first_) add(each.offset, each.message, each.hint);
    count_ += later.count_ - later.first_.size();
}

void TextWarnings::note(std::string message, std::string hint) {
    notes_.push_back(
        {.severity = Severity::note, .message = std::move(message), .hint = std::move(hint)});
}

void TextWarnings::report(std::string_view text, const std::string& file,
                          const ProblemHandler& to) const {
    if (!to) return;
    for (Problem note : notes_) {
        note.file = file;
        to(note);
    }
    for (const TextFault& each : first_) {
        Problem problem = locate(each, text, file);
        problem.severity = Severity::warning;
        to(problem);
    }
    if (count_ > most) {
        to({.severity = Severity::warning,
            .error = {Errc::syntax},
            .message = std::to_string(count_ - most) + " more such warnings are not shown",
            .file = file});
    }
}

std::string shortened(std::string_view text) {
    constexpr std::size_t most = 40;
    if (text.size() <= most) return std::string{text};
    return std::string{text.substr(0, character_start(text, most))} + "...";
}

std::string character_at(std::string_view text, std::size_t offset) {
    if (offset >= text.size()) return "the end of the text";
    std::string_view rest = text.substr(offset);
    const char32_t c = take_code_point(rest, TextEncoding::utf8);
    if (c >= stray_byte) return "a byte that is not UTF-8";
    if (c > ' ' && c < 0x7f) return {'\'', static_cast<char>(c), '\''};
    std::string digits;
    for (char32_t left = c; left != 0 || digits.size() < 4; left >>= 4U) {
        digits.insert(digits.begin(), "0123456789ABCDEF"[left & 15U]);
    }
    return "U+" + digits;
}

}  // namespace nbtflow::detail
