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
    std::int32_t x = 0;  ///< Eastwards, in chunks of 16 blocks.
    std::int32_t z = 0;  ///< Southwards, in chunks of 16 blocks.

    bool operator==(const ChunkPosition&) const = default;
};

/// How much a Problem matters.
enum class Severity : std::uint8_t {
    note,     ///< Advice about the request.
    warning,  ///< The input is odd, but all of it was read.
    error,    ///< Something was not read or not written.
};

/// Something to tell the user. Each layer fills in the part of the place that it knows.
struct NBTFLOW_API Problem {
    /// Only an error means that the result has a gap.
    Severity severity = Severity::error;
    /// The cause as a code, for programs. A warning or a note may have none.
    Error error{};
    /// The cause. When it is empty, error.message() stands for it.
    std::string message{};
    /// The remedy, if there is a sure one.
    std::string hint{};

    /// The file's name as it was given or found, or empty.
    std::string file{};
    /// The chunk, if the document is one.
    std::optional<ChunkPosition> chunk{};
    /// The byte of the uncompressed document.
    std::optional<std::uint64_t> offset{};
    /// The NBT path inside the document.
    std::string path{};
    /// The line of a text, from 1; 0 when there is none.
    std::uint64_t line = 0;
    /// The character of that line, from 1; 0 when there is none.
    std::uint64_t column = 0;
    /// The faulty line, or a part of it.
    std::string excerpt{};
    /// The byte of `excerpt` that the caret points at.
    std::size_t caret = 0;

    /// A core error, at its offset.
    [[nodiscard]] static Problem from(const Error& error, std::string path = {});

    /// "file: chunk (3, -17): byte 5121, in a.b: cause", then excerpt and hint on lines of their
    /// own. Control characters are escaped.
    [[nodiscard]] std::string describe() const;
};

/// Hears of a problem, which lasts for the call.
using ProblemHandler = std::function<void(const Problem&)>;

/// What every throwing function of nbtflow throws. what() is the problem's description.
class NBTFLOW_API Exception : public std::exception {
public:
    /// Holds a problem with its place.
    explicit Exception(Problem problem);
    /// Holds an error that has no place.
    Exception(Errc code, std::string message, std::string hint = {});

    /// The same as Problem::describe(). It lasts as long as the exception.
    [[nodiscard]] const char* what() const noexcept override;
    /// The cause, the place and the hint, each by itself.
    [[nodiscard]] const Problem& problem() const noexcept { return problem_; }
    /// Short for `problem().error`.
    [[nodiscard]] const Error& error() const noexcept { return problem_.error; }

private:
    Problem problem_;
    std::string description_;
};

}  // namespace nbtflow
