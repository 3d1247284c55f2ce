// Edits the selected row, undoes edits and saves them.
#pragma once

#include "browse/tree_cursor.hpp"

#include <nbtflow/query/edit.hpp>

namespace nbtflow::detail {

/// Whatever cannot be done throws an Exception that says why, and changes nothing.
class TreeEditor {
public:
    TreeEditor(TreeCursor& cursor, const InputOptions& options)
        : cursor_(cursor), options_(options) {}

    /// The selected value as SNBT.
    [[nodiscard]] std::string text();
    void set(std::string_view snbt);
    void remove();

    [[nodiscard]] std::string name();
    void rename(std::string_view name);

    /// Adds to the selected container, or else after the selected value. An entry needs a name.
    [[nodiscard]] bool add_needs_name();
    void add(std::string_view name, std::string_view snbt);

    void undo();

    [[nodiscard]] bool has_unsaved() const;
    /// See save_documents().
    [[nodiscard]] std::string save(const SaveTarget& target);

private:
    struct Step {
        Route document;
        DocumentVersion before;
        Route cursor;
    };

    BrowserNode& selected_value();
    Route container();
    /// `shown` is the text of the value that the edit replaces, if it was made from that text.
    void apply(const Edit& edit, std::string_view shown = {});
    void show(const Route& document, const DocumentVersion& version, const Route& cursor);

    TreeCursor& cursor_;
    const InputOptions& options_;
    std::vector<Step> steps_;
    OpenDocuments edited_;
};

}  // namespace nbtflow::detail
