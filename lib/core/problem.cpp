// Puts a problem into words, and throws it.
#include "raise.hpp"

#include <nbtflow/core/text_view.hpp>

#include <algorithm>
#include <cstdio>
#include <cstdlib>

namespace nbtflow {
namespace {

/// Tabs are common in text files, and would read badly as escapes.
std::string printable_excerpt(std::string_view excerpt) {
    std::string spaced{excerpt};
    std::replace(spaced.begin(), spaced.end(), '\t', ' ');
    return printable(spaced);
}

std::size_t count_characters(std::string_view utf8) {
    return static_cast<std::size_t>(std::count_if(utf8.begin(), utf8.end(), [](char c) {
        return (static_cast<unsigned char>(c) & 0xc0U) != 0x80;
    }));
}

std::string place_in_document(const Problem& problem) {
    std::string place;
    if (problem.line != 0) {
        place = "line " + std::to_string(problem.line);
        if (problem.column != 0) place += ", column " + std::to_string(problem.column);
    } else if (problem.offset) {
        place = "byte " + std::to_string(*problem.offset);
    }
    if (!problem.path.empty()) {
        place += place.empty() ? "in " : ", in ";
        // The path into a document that is nested too deeply would fill the screen.
        constexpr std::size_t most = 200;
        const std::string_view path = problem.path;
        place += printable(path.substr(0, most));
        if (path.size() > most) place += "...";
    }
    return place;
}

}  // namespace

Problem Problem::from(const Error& error, std::string path) {
    Problem problem{.error = error, .offset = error.offset, .path = std::move(path)};
    if (error.code == Errc::unknown_tag && error.offset == 0 && error.found == 0x1f)
        problem.hint = "gzip starts with this byte, so the data may have to be inflated first";
    return problem;
}

std::string Problem::describe() const {
    std::string text;
    if (!file.empty()) text += printable(file) + ": ";
    if (chunk)
        text += "chunk (" + std::to_string(chunk->x) + ", " + std::to_string(chunk->z) + "): ";
    if (const std::string place = place_in_document(*this); !place.empty()) text += place + ": ";
    text += printable(message.empty() ? error.message() : message);
    if (!excerpt.empty()) {
        const std::string before = printable_excerpt(std::string_view{excerpt}.substr(0, caret));
        text += "\n  " + printable_excerpt(excerpt) + "\n  ";
        text.append(count_characters(before), ' ') += '^';
    }
    if (!hint.empty()) text += "\n  hint: " + printable(hint);
    return text;
}

Exception::Exception(Problem problem)
    : problem_(std::move(problem)), description_(problem_.describe()) {}

Exception::Exception(Errc code, std::string message, std::string hint)
    : Exception(Problem{.error = {code}, .message = std::move(message), .hint = std::move(hint)}) {}

const char* Exception::what() const noexcept { return description_.c_str(); }

void Error::throw_if_set() const {
    if (*this) detail::raise(Problem::from(*this));
}

void detail::raise(Problem problem) {
#if defined(__cpp_exceptions)
    throw Exception{std::move(problem)};
#else
    static_cast<void>(std::fputs((problem.describe() + '\n').c_str(), stderr));
    std::abort();
#endif
}

}  // namespace nbtflow
