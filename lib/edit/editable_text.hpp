// Changes one document through its text, for the command `edit`.
#pragma once

#include <nbtflow/jobs/rewrite.hpp>

#include <memory>

namespace nbtflow {

/// A file, or the chunk in InputOptions::chunk, as SNBT that can be changed and saved back.
class NBTFLOW_API EditableText {
public:
    /// Throws if the document cannot be read, or if a running game holds its world.
    EditableText(const std::string& file, const InputOptions& options);

    [[nodiscard]] const std::string& text() const noexcept;

    /// Replaces the document, and returns false if there was no need. What SNBT cannot express
    /// survives wherever the text is unchanged. A mistake in the text throws with Problem::line set
    /// and `name` as its file; a file that has changed since it was read throws Errc::changed.
    [[nodiscard]] bool save(std::string_view text, const std::string& name = {},
                            const Destination& destination = {.mode = WriteMode::in_place}) const;

private:
    struct State;
    std::shared_ptr<const State> state_;
};

}  // namespace nbtflow
