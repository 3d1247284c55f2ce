// Reads folders, regions and documents as the browser reaches them.
#include "browse/model/browser_node.hpp"

#include "io/paths.hpp"
#include "query/stored_form.hpp"
#include "world/database_path.hpp"

#include <nbtflow/core/detail/path_tracker.hpp>
#include <nbtflow/core/reader.hpp>

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

namespace nbtflow::detail {
namespace {

std::string chunk_label(ChunkPosition chunk) {
    return std::to_string(chunk.x) + ',' + std::to_string(chunk.z);
}

/// Sorts r.9 before r.10, by putting its length before each number.
std::string natural_sort_key(std::string_view name) {
    std::string key;
    while (!name.empty()) {
        const std::size_t digits = std::min(name.find_first_not_of("0123456789"), name.size());
        if (digits > 0 && name[0] != '0') key += {'1', static_cast<char>(digits)};
        key += name.substr(0, std::max<std::size_t>(digits, 1));
        name.remove_prefix(std::max<std::size_t>(digits, 1));
    }
    return key;
}

}  // namespace

BrowserNode::BrowserNode(const std::string& path, const InputOptions& options)
    : options_(options), name_(path) {
    become_file(path);
}

BrowserNode::BrowserNode(BrowserNode& parent, std::size_t index)
    : options_(parent.options_), parent_(&parent), index_(index), file_(parent.file_) {
    if (parent.document_) {
        document_ = parent.document_;
        become_value(parent.value_children()[index], index);
        return;
    }
    kind_ = parent.kind_ == RowKind::region ? RowKind::chunk : RowKind::file;
    if (index < parent.faults()) {
        const Problem& fault = problem_.emplace(parent.faults_[index]);
        name_ = fault.chunk ? chunk_label(*fault.chunk) : "unread";
        is_loaded_ = true;
    } else if (parent.kind_ == RowKind::folder) {
        name_ = parent.names_[index - parent.faults()];
        become_file(join_path(parent.file_, name_));
    } else {
        const std::size_t record = parent.records_[index - parent.faults()];
        const std::optional<ChunkPosition> chunk = parent.documents_->records()[record].chunk;
        name_ = parent.documents_->name_within(record);
        if (chunk) (name_ += name_.empty() ? "" : " ") += chunk_label(*chunk);
        if (name_.empty()) name_ = "root " + std::to_string(record + 1);
        if (!chunk) kind_ = RowKind::file;
        file_ = parent.documents_->path_of(record);
    }
}

void BrowserNode::become_file(const std::string& path) {
    file_ = path;
    const StoreType* const type = store_type_by_name(path);
    kind_ = status_of(path).kind == EntryKind::folder ? RowKind::folder
            : type != nullptr && type->holds_chunks   ? RowKind::region
                                                      : RowKind::file;
}

void BrowserNode::become_value(const ValueChildren::Child& child, std::size_t index) {
    index_ = index;
    name_ =
        parent_->value_.tag == Tag::compound ? child.name.str() : '[' + std::to_string(index) + ']';
    is_loaded_ = !is_number(child.value.tag);
    rebind(child.value);
    load();
}

void BrowserNode::load() {
    if (std::exchange(is_loaded_, true)) return;
    try {
        if (kind_ == RowKind::value) return document_->current.fetch(value_.bytes);
        if (parent_ == nullptr || parent_->kind_ == RowKind::folder) return read_entry();
        adopt(parent_->read_record(parent_->records_[index_ - parent_->faults_.size()]));
    } catch (const Exception& exception) {
        problem_ = exception.problem();
        if (kind_ != RowKind::value) document_.reset();
        const bool is_chunk_data = kind_ == RowKind::region || kind_ == RowKind::chunk;
        if (parent_ != nullptr && is_chunk_data) parent_->damaged_.insert(index_);
    }
}

void BrowserNode::read_entry() {
    mount_ = mount(file_).volume;
    if (!reads_as_folder(file_) || is_database_folder(file_)) return read_file();
    read_folder();
    if (!mount_ || (parent_ != nullptr && parent_->mount_)) return;
    for (const Problem& problem : mount_->problems) {
        if (problem.severity == Severity::error) faults_.push_back(problem);
    }
}

void BrowserNode::read_folder() {
    kind_ = RowKind::folder;
    // Folders sort before files.
    std::vector<std::tuple<bool, std::string, std::string>> sorted;
    for (const std::string& name : names_in_folder(file_)) {
        const bool is_file = store_type_by_name(name) != nullptr || name.ends_with(".dat_old");
        if (!name.starts_with('.') &&
            (is_file || status_of(join_path(file_, name)).kind == EntryKind::folder))
            sorted.emplace_back(is_file, natural_sort_key(name), name);
    }
    std::sort(sorted.begin(), sorted.end());
    for (auto& [is_file, key, name] : sorted) names_.push_back(std::move(name));
}

void BrowserNode::read_file() {
    InputOptions options = options_;
    options.on_problem = [this](const Problem& problem) {
        if (problem.severity == Severity::error) faults_.push_back(problem);
    };
    const std::vector<InputFile> listed = list_inputs({file_}, options);
    if (listed.empty() && !faults_.empty()) throw Exception{std::exchange(faults_, {}).back()};
    faults_.clear();  // They are about the archive around it, which shows them itself.
    const InputFile& file = listed.at(0);
    kind_ = holds_chunks(file) ? RowKind::region : RowKind::file;
    if (read_lazily(file)) return;
    documents_ = std::make_shared<FileDocuments>(file, options);
    is_held_ = !is_divisible(file);
    const std::span<const Record> records = documents_->records();
    if (records.empty() && !faults_.empty()) throw Exception{std::exchange(faults_, {}).front()};
    if (kind_ == RowKind::file && records.size() == 1 && faults_.empty()) {
        adopt(read_record(0));
        return documents_.reset();
    }
    for (std::size_t fault = 0; fault < faults_.size(); ++fault) damaged_.insert(fault);
    records_.resize(records.size());
    std::iota(records_.begin(), records_.end(), 0);
    if (is_database(file)) {
        std::ranges::sort(records_, {}, [&](std::size_t record) {
            const ChunkPosition at = records[record].chunk.value_or(ChunkPosition{});
            return std::tuple{records[record].chunk.has_value(), records[record].file, at.z, at.x};
        });
        return;
    }
    std::ranges::sort(records_, {}, [&](std::size_t record) {
        return std::pair{RegionPosition::slot_of(records[record].chunk.value_or(ChunkPosition{})),
                         record};
    });
}

bool BrowserNode::read_lazily(const InputFile& file) {
    const std::shared_ptr<LazyDocument> lazy = LazyDocument::open(file, options_);
    if (!lazy) return false;
    const BytesView all = lazy->bytes();
    bool is_sound = false;
    try {
        adopt(std::make_shared<OpenDocument>(
            OpenDocument{file_, {}, 0, lazy->dialect(), {lazy, all, lazy.get()}}));
        is_sound = value_.bytes.data() + value_.bytes.size() == all.data() + all.size();
    } catch (const Exception&) {
        is_sound = false;  // Its start may have suggested the wrong dialect.
    }
    if (is_sound) return true;
    rebind({});
    document_.reset();
    return false;
}

std::shared_ptr<OpenDocument> BrowserNode::read_record(std::size_t record) const {
    DocumentVersion version;
    Dialect dialect = Dialect::java;
    if (is_held_) {
        ReadBuffers unused;
        const StoredRecord held = documents_->fetch(record, unused);
        version = {documents_, held.data};
        dialect = held.dialect;
    } else {
        FileDocuments::Owned read = documents_->read(record);
        version = DocumentVersion::of(std::move(read.bytes));
        dialect = read.dialect;
    }
    const std::optional<ChunkPosition> chunk = documents_->records()[record].chunk;
    return std::make_shared<OpenDocument>(OpenDocument{
        std::string{documents_->path_of(record)}, chunk,
        chunk || !documents_->name_within(record).empty() ? 0 : record, dialect, version});
}

void BrowserNode::adopt(std::shared_ptr<OpenDocument> document) {
    document_ = std::move(document);
    refresh();
}

void BrowserNode::unload() {
    if (is_open || is_pinned || kind_ == RowKind::value) return;
    children_.clear();
    mount_.reset();
    names_ = {};
    faults_ = {};
    records_ = {};
    documents_.reset();
    document_.reset();
    rebind({});
    problem_.reset();
    is_loaded_ = false;
}

void BrowserNode::refresh() {
    Reader reader{document_->current.bytes,
                  {.dialect = document_->dialect, .limits = options_.limits}};
    const Event* const root = reader.next();
    if (root == nullptr || root->tag() != Tag::compound) return rebind(capture_root(reader));
    // One pass checks the document, and finds its entries and its end.
    ValueChildren entries{reader, value_onwards(*root, {.dialect = document_->dialect,
                                                        .max_depth = options_.limits.max_depth,
                                                        .bytes = document_->current.bytes})};
    const RawView whole = entries.whole();
    rebind(whole, std::move(entries));
}

void BrowserNode::rebind(const RawView& value, std::optional<ValueChildren> children) {
    value_ = value;
    value_children_ = std::move(children);
    preview.reset();
    for (auto& [old_index, node] : std::exchange(children_, {})) {
        if (!node->is_open || value.tag == Tag::end) continue;
        const std::optional<std::size_t> index =
            value.tag == Tag::compound ? index_of(node->name_) : old_index;
        if (!index || *index >= size()) continue;
        node->become_value(value_children()[*index], *index);
        children_[*index] = std::move(node);
    }
}

ValueChildren& BrowserNode::value_children() {
    return value_children_ ? *value_children_ : value_children_.emplace(value_);
}

std::size_t BrowserNode::size() {
    if (value_.tag == Tag::end) return names_.size() + faults_.size() + records_.size();
    return value_children().size();
}

BrowserNode& BrowserNode::child(std::size_t index) {
    std::unique_ptr<BrowserNode>& node = children_[index];
    if (!node) node.reset(new BrowserNode{*this, index});
    return *node;
}

std::optional<std::size_t> BrowserNode::index_of(std::string_view name) {
    for (std::size_t index = faults(); index < size(); ++index) {
        if (document_ ? value_children()[index].name == name : names_[index - faults()] == name)
            return index;
    }
    return std::nullopt;
}

std::optional<std::size_t> BrowserNode::index_of(std::string_view file,
                                                 std::optional<ChunkPosition> chunk) {
    for (std::size_t index = 0; index < records_.size(); ++index) {
        if (documents_->records()[records_[index]].chunk == chunk &&
            (file.empty() || documents_->path_of(records_[index]) == file))
            return faults_.size() + index;
    }
    for (std::size_t index = 0; chunk && index < faults_.size(); ++index) {
        if (faults_[index].chunk == chunk) return index;
    }
    return std::nullopt;
}

std::optional<std::size_t> BrowserNode::index_of(RegionPosition region) const {
    std::optional<std::size_t> found;
    for (std::size_t index = 0; index < names_.size(); ++index) {
        const StoreType* const type = store_type_by_name(names_[index]);
        if (type == nullptr || !type->holds_chunks ||
            RegionPosition::from_name(names_[index]) != region)
            continue;
        // Of several formats side by side, the game reads this one.
        if (!found || names_[index].ends_with(".mca")) found = faults() + index;
    }
    return found;
}

void BrowserNode::forget_closed_children(std::size_t in_use) {
    constexpr std::size_t most_unused = 256;
    if (kind_ == RowKind::folder || children_.size() <= 2 * in_use + most_unused) return;
    std::erase_if(children_, [](const auto& child) {
        return !child.second->is_open && !child.second->is_pinned;
    });
}

void BrowserNode::renumber_children(std::size_t from, std::size_t to) {
    for (auto& [old_index, node] : std::exchange(children_, {})) {
        std::size_t index = old_index;
        if (index > from && index <= to) --index;
        if (old_index < from && old_index >= to) ++index;
        children_[old_index == from ? to : index] = std::move(node);
    }
}

std::size_t BrowserNode::damaged() const {
    std::size_t count = damaged_.size();
    if (kind_ != RowKind::folder) return count;
    for (const auto& [index, node] : children_) count += node->damaged();
    return count;
}

bool BrowserNode::look_for_damage(std::shared_ptr<const void>& kept) {
    if (is_all_tried_) return false;
    // To list a database is to read all of it, and a compressed tar is read up to the member.
    const bool is_in_tar =
        parent_ != nullptr && parent_->mount_ && parent_->mount_->is_sequential();
    if (!is_loaded_ && (is_in_tar || is_database_folder(file_))) return false;
    const bool was_loaded = is_loaded_;
    load();
    constexpr std::size_t chunks_per_call = 32;
    const std::size_t end =
        is_held_ ? records_.size() : std::min(records_.size(), tried_ + chunks_per_call);
    for (; tried_ < end; ++tried_) {
        try {
            const std::shared_ptr<OpenDocument> chunk = read_record(records_[tried_]);
            Reader{chunk->current.bytes, {chunk->dialect, options_.limits}}
                .validate()
                .throw_if_set();
        } catch (const Exception&) {
            damaged_.insert(faults_.size() + tried_);
        }
    }
    is_all_tried_ = tried_ >= records_.size();
    kept = is_all_tried_ ? nullptr : documents_;
    // A world has more regions than a process may have files open.
    if (!was_loaded && !problem_) unload();
    return true;
}

std::optional<std::uint64_t> BrowserNode::bytes() const {
    if (kind_ == RowKind::folder || (parent_ != nullptr && index_ < parent_->faults()))
        return std::nullopt;
    if (parent_ == nullptr || parent_->kind_ == RowKind::folder) {
        const EntryStatus status = status_of(file_);
        return status.kind == EntryKind::file ? std::optional{status.stamp.size} : std::nullopt;
    }
    return problem_ || !is_loaded_ ? std::nullopt
                                   : std::optional<std::uint64_t>{value_.bytes.size()};
}

std::optional<ChunkPosition> BrowserNode::chunk() const {
    if (document_) return document_->chunk;
    if (kind_ != RowKind::chunk) return std::nullopt;
    if (index_ < parent_->faults()) return parent_->faults_[index_].chunk;
    return parent_->documents_->records()[parent_->records_[index_ - parent_->faults()]].chunk;
}

std::string BrowserNode::path() const {
    std::vector<const BrowserNode*> steps;
    for (const BrowserNode* node = this; node->kind_ == RowKind::value; node = node->parent_)
        steps.push_back(node);
    std::string path;
    std::reverse(steps.begin(), steps.end());
    for (const BrowserNode* step : steps) {
        step->parent_->value_.tag == Tag::compound ? append_path_name(path, step->name_)
                                                   : append_path_index(path, step->index_);
    }
    return path.empty() ? "{}" : path;
}

}  // namespace nbtflow::detail
