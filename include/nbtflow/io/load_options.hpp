// Options for reading a file whose form is found from its content.
#pragma once

#include <nbtflow/io/file_form.hpp>

namespace nbtflow {

/// How to read a file whose compression and dialect are found from its content.
struct LoadOptions {
    /// Overrides the guess. Input that is valid in several dialects is otherwise Java.
    std::optional<Dialect> dialect{};
    /// Reads roots stored back to back. Without it, all but the first only cause a warning.
    bool multi = false;
    /// Hands over content that is text (in UTF-8 or UTF-16), which is otherwise Errc::not_nbt.
    bool allow_text = false;
    /// As in ReadOptions.
    bool track_path = false;
    /// The defaults suit files of any size that the game writes.
    Limits limits{};
    /// Takes the warnings, with the file's name filled in.
    ProblemHandler on_problem{};
};

}  // namespace nbtflow
