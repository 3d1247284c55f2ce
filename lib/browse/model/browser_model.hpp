// The browser as rows and commands. It is all that a screen needs, and it knows of no screen.
#pragma once

#include "browse/model/tree_cursor.hpp"

#include <nbtflow/query/edit.hpp>

namespace nbtflow::detail {

struct BrowserRow {
    Route route;
    RowKind kind = RowKind::value;
    /// Tag::end above the documents, and in one that has not been read.
    Tag tag = Tag::end;
    /// UTF-8 as the data has it, control characters included.
    std::string name;
    /// A number or a string as SNBT, and otherwise empty.
    std::string value{};
    /// Its entries, elements, chunks or files. Unset until it has been read.
    std::optional<std::size_t> count{};
    /// A file's stored size, and the uncompressed size of anything inside one.
    std::optional<std::uint64_t> bytes{};
    std::optional<Problem> problem{};
    bool is_open = false;
    bool is_selected = false;
    bool is_unsaved = false;
};

/// What gives a row to `get`. The path is empty above the documents.
struct BrowserPlace {
    std::string file;
    std::optional<ChunkPosition> chunk{};
    std::string path{};
};

/// One tree of folders, files, chunks and values, with one row selected. A command that cannot be
/// done throws an Exception that says why, and changes nothing.
class BrowserModel {
public:
    /// Throws if nothing of the input can be shown.
    BrowserModel(const std::string& input, const InputOptions& options, BrowseOptions saving = {});
    BrowserModel(const BrowserModel&) = delete;
    BrowserModel& operator=(const BrowserModel&) = delete;

    [[nodiscard]] const std::string& input() const noexcept { return root_.file(); }
    /// At most `count` rows, scrolled as little as it takes to include the selected one.
    [[nodiscard]] std::vector<BrowserRow> rows(std::size_t count);
    [[nodiscard]] BrowserPlace place();

    // These move as TreeCursor describes.
    void move(std::ptrdiff_t rows) { cursor_.move(rows); }
    void move_to_end() { cursor_.move_to_end(); }
    void select(const Route& route) { cursor_.reveal(route); }
    void open() { cursor_.open(); }
    void close() { cursor_.close(); }
    void toggle() { cursor_.toggle(); }

    /// It is told the file that is being read. It may throw to cancel, but not call the model.
    using SearchProgress = std::function<void(const std::string&)>;
    /// The next row, or else the first, whose name or string contains the text in any case.
    void go_to_text(std::string_view text, const SearchProgress& on_progress = {});
    /// The first match of a path in the selected document.
    void go_to_path(std::string_view path);
    /// The chunk that holds a block, in the folder of regions that is nearest to the selected row.
    void go_to_block(std::int64_t x, std::int64_t z);

    /// The selected value as SNBT, and its name, as an edit of them would start.
    [[nodiscard]] std::string text();
    [[nodiscard]] std::string name();
    void set(std::string_view snbt);
    void rename(std::string_view name);
    void remove();
    /// Adds to the selected container, or else after the selected value. An entry needs a name.
    void add(std::string_view name, std::string_view snbt);
    [[nodiscard]] bool add_needs_name();
    void undo();

    [[nodiscard]] const BrowseOptions& saving() const noexcept { return saving_; }
    [[nodiscard]] const std::string& last_copy() const noexcept { return last_copy_; }
    [[nodiscard]] bool has_unsaved() const;
    /// Throws if BrowseOptions::read_only is set, as every edit and save does.
    void check_writable() const;
    /// Saves a complete copy under that name. Without a name it saves to BrowseOptions::output, or
    /// else the input itself. Returns the first warning, if there is one.
    [[nodiscard]] std::string save(const std::string& copy = {});

private:
    struct UndoStep {
        Route document;
        DocumentVersion before;
        Route cursor;
    };

    Route document_route();
    BrowserNode& selected_value();
    Route container();
    /// `shown` is the text of the value that the edit replaces, if it was made from that text.
    void apply(const Edit& edit, std::string_view shown = {});
    void show(const Route& document, const DocumentVersion& version, const Route& cursor);

    InputOptions options_;
    BrowseOptions saving_;
    BrowserNode root_;
    TreeCursor cursor_{root_};
    std::vector<UndoStep> steps_;
    OpenDocuments edited_;
    std::string last_copy_;
};

}  // namespace nbtflow::detail
