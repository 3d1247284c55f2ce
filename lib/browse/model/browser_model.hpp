// The browser as rows and commands. It is all that a screen needs, and it knows of no screen.
#pragma once

#include "browse/model/handed_files.hpp"
#include "browse/model/row_previews.hpp"
#include "browse/model/tree_cursor.hpp"
#include "browse/model/tree_search.hpp"
#include "query/stored_form.hpp"

#include <nbtflow/query/edit.hpp>

#include <set>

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
    /// What it is in the game, such as `elytra ×1`. UTF-8 from the data, like the name; often
    /// empty.
    std::string preview{};
    /// The damaged chunks and files that are known to lie below it.
    std::size_t damaged = 0;
    /// It lies in a list or an array, so its name is only its index.
    bool is_element = false;
};

/// What gives a row to `get`, and what a table's row says of itself. The path is empty above the
/// documents.
struct BrowserPlace {
    std::string file;
    std::optional<ChunkPosition> chunk{};
    std::string path{};
};

struct BlockPlace {
    std::int64_t x = 0;
    std::int64_t z = 0;
    std::optional<std::int64_t> y{};
    /// As InputOptions::dimension. Empty for the one that is nearest to the selected row.
    std::string dimension{};
};

/// What the row of a table without paths says of its block entity, entity or player. What is unset
/// or empty stands for any.
struct ObjectKey {
    ObjectKind kind = ObjectKind::block_entity;
    std::optional<std::array<double, 3>> position{};
    std::string id{};
    std::string uuid{};
};

/// Where a row lies in its uncompressed document. An entry's tag and name come before its value.
struct ByteSpan {
    std::size_t document_size = 0;
    std::size_t begin = 0;
    std::size_t value_begin = 0;
    std::size_t end = 0;
};

struct CappedText {
    std::string text;
    bool is_cut = false;
};

/// Where a new value goes. Beside a number or a string, both mean after it.
enum class Placement : std::uint8_t { inside, after };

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
    /// The same for a scroll bar: from the row with that number, of row_count() in the open tree.
    [[nodiscard]] std::vector<BrowserRow> rows_at(std::size_t first, std::size_t count);
    [[nodiscard]] std::size_t row_count() { return cursor_.row_count(); }
    [[nodiscard]] std::size_t selected_number() { return cursor_.number_of(cursor_.route()); }
    [[nodiscard]] BrowserRow selected_row();
    [[nodiscard]] BrowserPlace place();

    /// Reads a few more chunks of the regions among and above the rows that were last given, for
    /// BrowserRow::damaged. Returns false once there are none left. Call it while idle.
    bool look_for_damage();
    /// As BrowserRow::damaged, for all of the input.
    [[nodiscard]] std::size_t damaged() const { return root_.damaged(); }

    // These move as TreeCursor describes.
    void move(std::ptrdiff_t rows) { cursor_.move(rows); }
    void move_to_end() { cursor_.move_to_end(); }
    void select(const Route& route) { cursor_.reveal(route); }
    void open() { cursor_.open(); }
    void close() { cursor_.close(); }
    void toggle() { cursor_.toggle(); }

    /// Seeks the next row, or else the first, whose name or string contains the text in any case.
    /// An empty text seeks a damaged row. Nothing is read before continue_search().
    void start_search(std::string_view text);
    /// Looks through one more document or folder, and selects what it finds. Other commands may
    /// come between two calls, and to cancel is to make no more.
    SearchState continue_search(const SearchProgress& on_progress = {});
    /// Both, to the end. Throws if nothing is found.
    void go_to_text(std::string_view text, const SearchProgress& on_progress = {});
    /// The first match of a path in the selected document.
    void go_to_path(std::string_view path);
    void go_to(const BrowserPlace& place);
    /// The first such object in that file or chunk, or else the file or chunk itself.
    void go_to(const BrowserPlace& place, const ObjectKey& key);
    /// The block entity there, or without a y the highest one, or else the chunk.
    void go_to_block(const BlockPlace& block);
    void go_to_chunk(ChunkPosition chunk, const std::string& dimension = {});
    /// The innermost value that holds this byte of the selected document.
    void go_to_byte(std::size_t offset);

    /// The selected value or document as indented SNBT, of at most so many bytes.
    [[nodiscard]] CappedText snbt(std::size_t most_bytes);
    [[nodiscard]] ByteSpan span();
    /// A part of the selected document, as far as it reaches. It lasts until the next command.
    [[nodiscard]] BytesView document_bytes(std::size_t offset, std::size_t count);

    /// The selected value or document as SNBT, and a value's name, as an edit of them would start.
    [[nodiscard]] std::string text();
    [[nodiscard]] std::string name();
    void set(std::string_view snbt);
    void rename(std::string_view name);
    void remove();
    /// Adds to the selected container, or else after the selected value. An entry needs a name.
    void add(std::string_view name, std::string_view snbt, Placement placement = Placement::inside);
    [[nodiscard]] bool add_needs_name(Placement placement = Placement::inside);
    /// Throws unless that tag holds the same value. The elements of a list change together.
    void change_tag(Tag tag);
    /// Moves the selected value by so many places among its siblings, or as far as it goes.
    void reorder(std::ptrdiff_t places);
    /// `name: value` in SNBT, or only the value of an element or a document.
    [[nodiscard]] std::string copy();
    /// Takes either form. A name that is taken gets a number, as in `id_2`.
    void paste(std::string_view text, Placement placement = Placement::inside);
    void undo();
    void redo();
    [[nodiscard]] bool can_undo() const noexcept { return done_ > 0; }
    [[nodiscard]] bool can_redo() const noexcept { return done_ < steps_.size(); }

    [[nodiscard]] const BrowseOptions& saving() const noexcept { return saving_; }
    [[nodiscard]] const std::string& last_copy() const noexcept { return last_copy_; }
    [[nodiscard]] bool has_unsaved() const;
    /// Throws if BrowseOptions::read_only is set, as every edit and save does.
    void check_writable() const;
    /// Saves a complete copy under that name. Without a name it saves to BrowseOptions::output, or
    /// else the input itself. Returns the first warning, if there is one.
    [[nodiscard]] std::string save(const std::string& copy = {});

    // For a front end that cannot write to the input. `scratch` is a folder that can be written,
    // which is left as it was.

    /// What turns the input into what is shown. An input that is one file always gives that file.
    [[nodiscard]] HandedFiles changed_files(const std::string& scratch);
    /// Call it once the user has what changed_files() last gave.
    void mark_saved();
    /// The selected file, chunk or record with its edits, as convert() writes it under that name.
    [[nodiscard]] HandedFiles converted(const std::string& name, const ConvertOptions& options,
                                        const std::string& scratch);

private:
    /// An edit, or after undo() the reverse of one.
    struct UndoStep {
        Route document;
        DocumentVersion other;
        Route cursor_before;
        Route cursor_after;
    };

    std::vector<BrowserRow> describe(const std::vector<Route>& routes);
    BrowserRow describe(const Route& route);
    Route document_route();
    /// The root of the selected document, which it reads if need be.
    BrowserNode& selected_document();
    BrowserNode& selected_value();
    Route container(Placement placement);
    Route route_to(const std::string& file, std::optional<ChunkPosition> chunk);
    Route route_to(ChunkPosition chunk, const std::string& dimension);
    Route route_inside(Route route, std::string_view path);
    Route route_inside(Route route, BytesView part);

    /// `shown` is the text of the value that the edit replaces, if it was made from that text.
    void apply(const Edit& edit, const Route& cursor, std::string_view shown = {});
    /// Puts other bytes in place of a part of the selected document.
    void splice(BytesView part, BytesView bytes, const Route& cursor);
    void commit(Bytes edited, const Route& cursor);
    /// `first` is the route that the first of them is to have.
    void insert_entries(BrowserNode& compound, std::span<const ValueChildren::Child> entries,
                        const Route& first);
    void insert_elements(BrowserNode& list, std::span<const ValueChildren::Child> values,
                         const Route& first);
    void swap_version(UndoStep& step, const Route& cursor);
    void show(const Route& document, const DocumentVersion& version, const Route& cursor);

    InputOptions options_;
    BrowseOptions saving_;
    BrowserNode root_;
    TreeCursor cursor_{root_, saving_.shows_root ? RootRow::shown : RootRow::hidden};
    RowPreviews previews_;
    /// The regions among and above the rows that were last given.
    std::set<Route> shown_regions_;
    std::shared_ptr<const void> examined_;
    std::optional<TreeSearch> search_;
    std::vector<UndoStep> steps_;
    std::size_t done_ = 0;
    OpenDocuments edited_;
    std::set<Route> edited_routes_;
    /// Text cannot hold every detail, so what was last copied is pasted from its bytes.
    std::string copied_text_;
    OwnedValue copied_;
    std::string last_copy_;
    /// What changed_files() last gave: its paths, and the version of each of edited_.
    std::set<std::string> offered_;
    std::vector<DocumentVersion> offered_versions_;
    /// All paths that the user has been given.
    std::set<std::string> handed_;
};

}  // namespace nbtflow::detail
