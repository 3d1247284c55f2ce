// A row of the browser's tree: a folder, a file, a chunk or a value. Children are made on demand.
#pragma once

#include "browse/model/open_document.hpp"
#include "browse/model/value_children.hpp"
#include "world/file_documents.hpp"

#include <nbtflow/region/position.hpp>

#include <map>
#include <set>

namespace nbtflow::detail {

/// The numbers of the children that lead from the root to a node. It stays meaningful when nodes
/// are made again, and routes sort in the order of the screen.
using Route = std::vector<std::size_t>;

enum class RowKind : std::uint8_t { folder, region, file, chunk, value };

class BrowserNode {
public:
    /// The root. `options` must outlive it.
    BrowserNode(const std::string& path, const InputOptions& options);

    [[nodiscard]] RowKind kind() const noexcept { return kind_; }
    /// UTF-8, as the data has it.
    [[nodiscard]] const std::string& name() const noexcept { return name_; }
    /// The file or folder that it is or lies in.
    [[nodiscard]] const std::string& file() const noexcept { return file_; }
    [[nodiscard]] BrowserNode* parent() const noexcept { return parent_; }
    /// The chunk that it is or lies in.
    [[nodiscard]] std::optional<ChunkPosition> chunk() const;

    /// Reads what is needed to know the children. A failure is kept as problem().
    void load();
    [[nodiscard]] bool is_loaded() const noexcept { return is_loaded_; }
    /// Frees what load() has read, unless the node is open or holds an edit.
    void unload();
    [[nodiscard]] const std::optional<Problem>& problem() const noexcept { return problem_; }

    // The rest needs load(), except on a value.

    /// Null above the documents.
    [[nodiscard]] const std::shared_ptr<OpenDocument>& document() const noexcept {
        return document_;
    }
    /// Has Tag::end above the documents.
    [[nodiscard]] const RawView& value() const noexcept { return value_; }
    [[nodiscard]] bool is_document_root() const noexcept {
        return document_ && kind_ != RowKind::value;
    }
    /// The path inside the document, in the form that `get` takes.
    [[nodiscard]] std::string path() const;
    /// As BrowserRow::bytes.
    [[nodiscard]] std::optional<std::uint64_t> bytes() const;

    [[nodiscard]] std::size_t size();
    /// How many of those children stand for parts that could not be read.
    [[nodiscard]] std::size_t faults() const noexcept { return faults_.size(); }
    [[nodiscard]] BrowserNode& child(std::size_t index);
    [[nodiscard]] std::optional<std::size_t> index_of(std::string_view name);
    /// Of a chunk, or of a database's record. An empty `file` stands for any.
    [[nodiscard]] std::optional<std::size_t> index_of(std::string_view file,
                                                      std::optional<ChunkPosition> chunk);
    [[nodiscard]] std::optional<std::size_t> index_of(RegionPosition region) const;
    /// Of a document or a value. They last until it changes.
    [[nodiscard]] ValueChildren& value_children();
    /// Of a value, as ValueChildren::Child::stored.
    [[nodiscard]] BytesView stored() { return parent_->value_children()[index_].stored; }

    using Children = std::map<std::size_t, std::unique_ptr<BrowserNode>>;
    /// Those that have been made, which include all that are open.
    [[nodiscard]] const Children& made_children() const noexcept { return children_; }
    /// Once there are many more than `in_use`, frees the chunks and values that are closed and hold
    /// no edit.
    void forget_closed_children(std::size_t in_use);
    /// Before an element moves: lets the elements that are open stay so at their new places.
    void renumber_children(std::size_t from, std::size_t to);

    /// As BrowserRow::damaged.
    [[nodiscard]] std::size_t damaged() const;
    /// Of a region: reads its next few chunks for damaged(). False if none was left. While `kept`
    /// lasts, the next call need not take the file out of its archive again.
    bool look_for_damage(std::shared_ptr<const void>& kept);

    /// After its document has changed: finds its value again, and keeps open what was open. Throws
    /// if the document is not valid.
    void refresh();

    bool is_open = false;
    /// Its document, or one below it, has been edited, so it must stay loaded.
    bool is_pinned = false;
    /// It is reset whenever the value changes.
    std::optional<std::string> preview;

private:
    BrowserNode(BrowserNode& parent, std::size_t index);

    void become_file(const std::string& path);
    void become_value(const ValueChildren::Child& child, std::size_t index);
    void read_entry();
    void read_folder();
    void read_file();
    /// False unless it is a LazyDocument, and exactly one sound root.
    bool read_lazily(const InputFile& file);
    /// Its NBT is not checked yet.
    [[nodiscard]] std::shared_ptr<OpenDocument> read_record(std::size_t record) const;
    void adopt(std::shared_ptr<OpenDocument> document);
    void rebind(const RawView& value, std::optional<ValueChildren> children = {});

    const InputOptions& options_;
    BrowserNode* parent_ = nullptr;
    std::size_t index_ = 0;
    RowKind kind_ = RowKind::value;
    std::string name_;
    std::string file_;
    bool is_loaded_ = false;
    std::optional<Problem> problem_;
    Children children_;

    // These outlast unload(): the children that could not be read, and how many have been tried.
    std::set<std::size_t> damaged_;
    std::size_t tried_ = 0;
    bool is_all_tried_ = false;

    /// Keeps an archive listed while its files are read.
    Mount mount_;
    // The children above the documents: first what could not be read, and then a folder's names,
    // or the numbers of a file's records in the order of their slots.
    std::vector<Problem> faults_;
    std::vector<std::string> names_;
    std::vector<std::size_t> records_;
    /// The file has no index, so all of its documents are in memory.
    bool is_held_ = false;
    std::shared_ptr<FileDocuments> documents_;
    std::shared_ptr<OpenDocument> document_;
    RawView value_;
    std::optional<ValueChildren> value_children_;
};

}  // namespace nbtflow::detail
