// Reads folders, regions and documents as the browser reaches them.
#include "browse/browser_node.hpp"

#include "io/file.hpp"
#include "world/folder_layout.hpp"
#include "world/folder_walk.hpp"

#include <nbtflow/core/detail/path_tracker.hpp>
#include <nbtflow/core/reader.hpp>

#include <nbtflow/world/input_file.hpp>

#include <dirent.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>
#include <numeric>
#include <utility>

namespace nbtflow::detail {
namespace {

std::string chunk_label(ChunkPosition chunk) {
    return std::to_string(chunk.x) + ',' + std::to_string(chunk.z);
}

}  // namespace

BrowserNode::BrowserNode(const std::string& path, const InputOptions& options)
    : options_(options), name_(path) {
    become_file(path);
    // Only a file that is named may be a region under any name.
    if (kind_ == Kind::file && holds_chunks(list_inputs({path}, options).at(0)))
        kind_ = Kind::region;
}

BrowserNode::BrowserNode(BrowserNode& parent, std::size_t index)
    : options_(parent.options_), parent_(&parent), index_(index), file_(parent.file_) {
    if (parent.document_) {
        document_ = parent.document_;
        become_value(parent.value_children()[index], index);
    } else if (parent.kind_ == Kind::folder) {
        name_ = parent.names_[index];
        become_file(join_path(parent.file_, name_));
    } else if (parent.region_) {
        kind_ = Kind::chunk;
        name_ = chunk_label(parent.chunk_at(index));
    } else {
        kind_ = Kind::file;
        name_ = "root " + std::to_string(index + 1);
    }
}

void BrowserNode::become_file(const std::string& path) {
    file_ = path;
    const StoreType* const type = store_type_by_name(path);
    kind_ = FileStamp::of(path + "/.")              ? Kind::folder
            : type != nullptr && type->holds_chunks ? Kind::region
                                                    : Kind::file;
}

void BrowserNode::become_value(const ValueChildren::Child& child, std::size_t index) {
    index_ = index;
    name_ =
        parent_->value_.tag == Tag::compound ? child.name.str() : '[' + std::to_string(index) + ']';
    is_loaded_ = true;
    rebind(child.value);
}

void BrowserNode::load() {
    if (std::exchange(is_loaded_, true)) return;
    try {
        read();
    } catch (const Exception& exception) {
        problem_ = exception.problem();
    }
}

void BrowserNode::read() {
    if (kind_ == Kind::folder) return read_folder();
    if (parent_ != nullptr && parent_->region_) return read_chunk();
    if (parent_ != nullptr && !parent_->documents_.empty())
        return adopt(parent_->documents_[index_]);
    if (kind_ == Kind::region) return read_region();
    documents_ = read_documents(file_, options_);
    if (kind_ == Kind::file && documents_.size() == 1) adopt(std::exchange(documents_, {}).front());
}

void BrowserNode::read_folder() {
    const std::unique_ptr<DIR, int (*)(DIR*)> folder{opendir(file_.c_str()), closedir};
    if (!folder) throw_io(file_, "list it", errno);
    std::array<std::vector<std::string>, 2> folders_then_files;
    while (const dirent* const entry = readdir(folder.get())) {
        const std::string_view name = entry->d_name;
        if (name.starts_with('.')) continue;
        if (store_type_by_name(name) != nullptr || name.ends_with(".dat_old")) {
            folders_then_files[1].emplace_back(name);
        } else if (FileStamp::of(join_path(file_, name) + "/.")) {
            folders_then_files[0].emplace_back(name);
        }
    }
    for (std::vector<std::string>& names : folders_then_files) {
        std::sort(names.begin(), names.end(), [](const std::string& a, const std::string& b) {
            return strverscmp(a.c_str(), b.c_str()) < 0;
        });
        std::move(names.begin(), names.end(), std::back_inserter(names_));
    }
}

void BrowserNode::read_region() {
    region_ = std::make_unique<FileDocuments>(list_inputs({file_}, options_).at(0), options_);
    entries_.resize(region_->records().size());
    std::iota(entries_.begin(), entries_.end(), 0);
    std::ranges::sort(entries_, {}, [&](std::size_t record) {
        return RegionPosition::slot_of(region_->records()[record].chunk.value_or(ChunkPosition{}));
    });
}

ChunkPosition BrowserNode::chunk_at(std::size_t index) const {
    return region_->records()[entries_[index]].chunk.value_or(ChunkPosition{});
}

void BrowserNode::read_chunk() {
    const DocumentVersion version =
        DocumentVersion::of(parent_->region_->read(parent_->entries_[index_]).bytes);
    Reader reader{version.bytes, {.limits = options_.limits}};
    reader.validate();
    reader.throw_if_failed();
    adopt(make_document(file_, parent_->chunk_at(index_), Dialect::java, version));
}

void BrowserNode::adopt(std::shared_ptr<OpenDocument> document) {
    document_ = std::move(document);
    refresh();
}

void BrowserNode::unload() {
    if (is_open || is_pinned || kind_ == Kind::value) return;
    children_.clear();
    names_ = {};
    region_.reset();
    entries_ = {};
    documents_ = {};
    document_.reset();
    rebind({});
    problem_.reset();
    is_loaded_ = false;
}

void BrowserNode::refresh() {
    Reader reader{document_->current.bytes,
                  {.dialect = document_->dialect, .limits = options_.limits}};
    rebind(reader.next() != nullptr ? reader.capture() : RawView{});
}

void BrowserNode::rebind(const RawView& value) {
    value_ = value;
    count_.reset();
    value_children_.reset();
    for (auto& [old_index, node] : std::exchange(children_, {})) {
        if (!node->is_open || value.tag == Tag::end) continue;
        const std::optional<std::size_t> index =
            value.tag == Tag::compound ? index_of(node->name_) : old_index;
        if (!index || *index >= size()) continue;
        node->become_value(value_children()[*index], *index);
        children_[*index] = std::move(node);
    }
}

const ValueChildren& BrowserNode::value_children() {
    return value_children_ ? *value_children_ : value_children_.emplace(value_);
}

std::size_t BrowserNode::size() {
    if (value_.tag == Tag::end) return names_.size() + entries_.size() + documents_.size();
    return count_ ? *count_ : count_.emplace(ValueChildren::count(value_));
}

BrowserNode& BrowserNode::child(std::size_t index) {
    std::unique_ptr<BrowserNode>& node = children_[index];
    if (!node) node.reset(new BrowserNode{*this, index});
    return *node;
}

std::optional<std::size_t> BrowserNode::index_of(std::string_view name) {
    for (std::size_t index = 0; index < size(); ++index) {
        if (document_ ? value_children()[index].name == name
                      : index < names_.size() && names_[index] == name)
            return index;
    }
    return std::nullopt;
}

std::optional<std::size_t> BrowserNode::index_of(ChunkPosition chunk) {
    for (std::size_t index = 0; index < entries_.size(); ++index) {
        if (chunk_at(index) == chunk) return index;
    }
    return std::nullopt;
}

std::size_t BrowserNode::index_at(const std::byte* byte) { return value_children().index_at(byte); }

std::string BrowserNode::path() const {
    std::vector<const BrowserNode*> steps;
    for (const BrowserNode* node = this; node->kind_ == Kind::value; node = node->parent_)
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
