// Turns what is asked of a row into an edit by path.
#include "jobs/browse/tree_editor.hpp"

#include <nbtflow/core/detail/path_tracker.hpp>
#include <nbtflow/text/printer.hpp>

#include <algorithm>

namespace nbtflow::detail {

BrowserNode& TreeEditor::selected_value() {
    BrowserNode& node = cursor_.node();
    if (node.kind() != BrowserNode::Kind::value)
        throw Exception{Errc::usage, "select a value inside a file or a chunk"};
    return node;
}

std::string TreeEditor::text() {
    constexpr std::size_t most_bytes = std::size_t{128} << 10;
    const RawView& value = selected_value().value();
    if (value.bytes.size() > most_bytes)
        throw Exception{Errc::usage, "this is too large for one line; open it and edit a part"};
    std::string snbt;
    append_snbt(snbt, value);
    return snbt;
}

void TreeEditor::set(std::string_view snbt) {
    // Text cannot hold every detail, such as a NaN's bits, so what was not changed is left alone.
    if (snbt != text()) apply(Edit::set(Path{selected_value().path()}, snbt));
}

void TreeEditor::remove() { apply(Edit::remove(Path{selected_value().path()})); }

std::string TreeEditor::name() {
    const BrowserNode& node = selected_value();
    if (node.parent()->value().tag != Tag::compound)
        throw Exception{Errc::usage, "an element has no name"};
    return node.name();
}

void TreeEditor::rename(std::string_view name) {
    if (name != this->name()) apply(Edit::rename(Path{selected_value().path()}, name));
}

Route TreeEditor::container() {
    Route route = cursor_.route();
    BrowserNode& node = cursor_.node();
    node.load();
    const Tag tag = node.value().tag;
    if (tag == Tag::compound || tag == Tag::list || is_array(tag)) return route;
    static_cast<void>(selected_value());
    route.pop_back();
    return route;
}

bool TreeEditor::add_needs_name() { return cursor_.at(container()).value().tag == Tag::compound; }

void TreeEditor::add(std::string_view name, std::string_view snbt) {
    Route route = container();
    BrowserNode& parent = cursor_.at(route);
    std::size_t index = parent.size();
    if (parent.value().tag == Tag::compound) {
        if (parent.index_of(name))
            throw Exception{Errc::usage, "there is an entry with that name already"};
        std::string path = parent.is_document_root() ? "" : parent.path();
        append_path_name(path, name);
        apply(Edit::set(Path{path}, snbt));
    } else {
        if (route != cursor_.route()) index = cursor_.route().back() + 1;
        apply(Edit::insert(Path{parent.path()}, static_cast<std::int32_t>(index), snbt));
    }
    route.push_back(index);
    cursor_.reveal(route);
}

void TreeEditor::apply(const Edit& edit) {
    Route route = cursor_.route();
    while (cursor_.at(route).kind() == BrowserNode::Kind::value) route.pop_back();
    BrowserNode& root = cursor_.at(route);
    const std::shared_ptr<OpenDocument> document = root.document();
    Bytes edited;
    const EditCount count = edit.apply(document->current.bytes, edited,
                                       {.dialect = document->dialect, .limits = options_.limits});
    if (count.matched > 1)
        throw Exception{Errc::usage,
                        "several entries have this name, and a path cannot tell them apart"};
    if (count.changed == 0) return;

    for (BrowserNode* node = &root; node != nullptr; node = node->parent()) node->is_pinned = true;
    if (std::find(edited_.begin(), edited_.end(), document) == edited_.end())
        edited_.push_back(document);
    steps_.push_back({route, document->current, cursor_.route()});
    show(route, DocumentVersion::of(std::move(edited)), cursor_.route());
}

void TreeEditor::undo() {
    if (steps_.empty()) throw Exception{Errc::usage, "there is nothing to undo"};
    const Step step = std::move(steps_.back());
    steps_.pop_back();
    show(step.document, step.before, step.cursor);
}

void TreeEditor::show(const Route& document, const DocumentVersion& version, const Route& cursor) {
    BrowserNode& root = cursor_.at(document);
    root.document()->current = version;
    root.refresh();
    cursor_.reveal(cursor);
}

bool TreeEditor::has_unsaved() const {
    return std::any_of(edited_.begin(), edited_.end(),
                       [](const auto& document) { return document->is_unsaved(); });
}

void TreeEditor::save(const std::string& copy, bool force) {
    save_documents(edited_, cursor_.at({}).file(), options_, copy, force);
}

}  // namespace nbtflow::detail
