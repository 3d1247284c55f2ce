// An error or warning with its place and wording, and the one exception type.
#pragma once

#include <nbtflow/core/error.hpp>

#include <exception>
#include <functional>
#include <optional>
#include <string>

namespace nbtflow {

/// A chunk's position in world chunk coordinates.
struct ChunkPosition {
    std::int32_t x = 0;
    std::int32_t z = 0;

    bool operator==(const ChunkPosition&) const = default;
};

enum class Severity : std::uint8_t {
    note,     ///< Advice about the request.
    warning,  ///< The input is odd, but all of it was read.
    error,    ///< Something was not read or not written.
};

/// Something to tell the user. Each layer fills in the part of the place that it knows.
struct NBTFLOW_API Problem {
    Severity severity = Severity::error;
    Error error{};
    /// The cause. When it is empty, error.message() stands for it.
    std::string message{};
    /// The remedy, if there is a sure one.
    std::string hint{};

    std::string file{};
    std::optional<ChunkPosition> chunk{};
    /// The byte of the uncompressed document.
    std::optional<std::uint64_t> offset{};
    /// The NBT path inside the document.
    std::string path{};
    /// In text, from 1; 0 when there is none. A column counts characters.
    std::uint64_t line = 0;
    std::uint64_t column = 0;
    /// The faulty line, or a part of it, and the byte of it that gets the caret.
    std::string excerpt{};
    std::size_t caret = 0;

    /// A core error, at its offset.
    [[nodiscard]] static Problem from(const Error& error, std::string path = {});

    /// "file: chunk (3, -17): byte 5121, in a.b: cause", then excerpt and hint on lines of their
    /// own. Control characters are escaped.
    [[nodiscard]] std::string describe() const;
};

using ProblemHandler = std::function<void(const Problem&)>;

/// What every throwing function of nbtflow throws. what() is the problem's description.
class NBTFLOW_API Exception : public std::exception {
public:
    explicit Exception(Problem problem);
    Exception(Errc code, std::string message, std::string hint = {});

    [[nodiscard]] const char* what() const noexcept override;
    [[nodiscard]] const Problem& problem() const noexcept { return problem_; }
    [[nodiscard]] const Error& error() const noexcept { return problem_.error; }

private:
    Problem problem_;
    std::string description_;
};

}  // namespace nbtflow
