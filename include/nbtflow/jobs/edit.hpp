// Changes files, regions and worlds by path, or one document through its text.
#pragma once

#include <nbtflow/jobs/rewrite.hpp>
#include <nbtflow/query/edit.hpp>

namespace nbtflow {

struct EditScope {
    /// Conditions, as in RowQuery, that a document must meet to be edited.
    std::vector<std::string> where{};
    /// Creates missing parts of the path in chunks and in the files of folders too, and not only in
    /// a file that is named.
    bool create = false;
};

struct EditStats {
    /// The values that the edit applied to, those that were right already among them.
    std::uint64_t matched = 0;
    RewriteStats written{};
};

/// Applies an edit to every document of the inputs, through rewrite(). A document that refuses it
/// is reported and stays as it is. Each Change describes its values, old and new, a line for each.
NBTFLOW_API EditStats apply_edit(const Edit& edit, const std::vector<std::string>& inputs,
                                 const InputOptions& options, const Destination& destination,
                                 const EditScope& scope = {});

/// A file, or the chunk in InputOptions::chunk, as SNBT that can be changed and saved back.
class NBTFLOW_API EditableText {
public:
    /// Throws if the document cannot be read, or if a running game holds its world.
    EditableText(const std::string& file, const InputOptions& options);

    [[nodiscard]] const std::string& text() const noexcept;

    /// Replaces the document, and returns false if there was no need. What SNBT cannot express
    /// survives wherever the text is unchanged. A mistake in the text throws with Problem::line set
    /// and `name` as its file; a file that has changed since it was read throws Errc::changed.
    [[nodiscard]] bool save(std::string_view text, const std::string& name = {}) const;

private:
    struct State;
    std::shared_ptr<const State> state_;
};

}  // namespace nbtflow
