// Turns what is asked of a row into an edit by path, and undoes and saves edits.
#include "browse/model/browser_model.hpp"

#include "query/restore.hpp"
#include "query/stored_form.hpp"

#include <nbtflow/core/detail/path_tracker.hpp>
#include <nbtflow/text/parse.hpp>
#include <nbtflow/text/printer.hpp>

#include <algorithm>
#include <set>

namespace nbtflow::detail {
namespace {

/// Text cannot hold every detail, such as a NaN's bits. Where the value at `path` is still as it
/// was `shown`, this puts its stored bytes back.
void restore_details(Bytes& edited, BytesView original, const Path& path, std::string_view shown,
                     const ReadOptions& options) {
    const RawView after = first_match(Reader{edited, options}, path);
    if (!is_container(after.tag)) return;
    const Bytes reread = parse_text(shown, {.format = TextFormat::snbt,
                                            .dialect = options.dialect,
                                            .limits = options.limits})
                             .bytes;
    edited = with_value_replaced(edited, after,
                                 restore_unchanged(first_match(Reader{original, options}, path),
                                                   root_of(reread, options), after));
}

}  // namespace

void BrowserModel::check_writable() const {
    if (saving_.read_only) throw Exception{Errc::usage, "this is read-only"};
}

Route BrowserModel::document_route() {
    Route route = cursor_.route();
    while (cursor_.at(route).kind() == RowKind::value) route.pop_back();
    return route;
}

BrowserNode& BrowserModel::selected_value() {
    BrowserNode& node = cursor_.node();
    if (node.kind() != RowKind::value)
        throw Exception{Errc::usage, "select a value inside a file or a chunk"};
    return node;
}

std::string BrowserModel::text() {
    constexpr std::size_t most_bytes = std::size_t{128} << 10;
    const RawView& value = selected_value().value();
    if (value.bytes.size() > most_bytes)
        throw Exception{Errc::usage, "this is too large for one line; open it and edit a part"};
    cursor_.node().document()->current.fetch(value.bytes);
    std::string snbt;
    append_snbt(snbt, value);
    return snbt;
}

void BrowserModel::set(std::string_view snbt) {
    const std::string shown = text();
    if (snbt != shown) apply(Edit::set(Path{selected_value().path()}, snbt), shown);
}

void BrowserModel::remove() { apply(Edit::remove(Path{selected_value().path()})); }

std::string BrowserModel::name() {
    const BrowserNode& node = selected_value();
    if (node.parent()->value().tag != Tag::compound)
        throw Exception{Errc::usage, "an element has no name"};
    return node.name();
}

void BrowserModel::rename(std::string_view name) {
    if (name != this->name()) apply(Edit::rename(Path{selected_value().path()}, name));
}

Route BrowserModel::container() {
    Route route = cursor_.route();
    BrowserNode& node = cursor_.node();
    node.load();
    const Tag tag = node.value().tag;
    if (tag == Tag::compound || tag == Tag::list || is_array(tag)) return route;
    static_cast<void>(selected_value());
    route.pop_back();
    return route;
}

bool BrowserModel::add_needs_name() { return cursor_.at(container()).value().tag == Tag::compound; }

void BrowserModel::add(std::string_view name, std::string_view snbt) {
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

void BrowserModel::apply(const Edit& edit, std::string_view shown) {
    check_writable();
    const Route route = document_route();
    BrowserNode& root = cursor_.at(route);
    const std::shared_ptr<OpenDocument> document = root.document();
    const ReadOptions options{document->dialect, options_.limits};
    document->current.fetch(document->current.bytes);
    Bytes edited;
    const EditCount count =
        edit.apply(document->current.bytes, edited, {options.dialect, options.limits});
    if (count.matched > 1)
        throw Exception{Errc::usage,
                        "several entries have this name, and a path cannot tell them apart"};
    if (count.changed == 0) return;
    if (!shown.empty())
        restore_details(edited, document->current.bytes, edit.path(), shown, options);

    for (BrowserNode* node = &root; node != nullptr; node = node->parent()) node->is_pinned = true;
    if (std::find(edited_.begin(), edited_.end(), document) == edited_.end())
        edited_.push_back(document);
    steps_.push_back({route, document->current, cursor_.route()});
    show(route, DocumentVersion::of(std::move(edited)), cursor_.route());
}

void BrowserModel::undo() {
    if (steps_.empty()) throw Exception{Errc::usage, "there is nothing to undo"};
    const UndoStep step = std::move(steps_.back());
    steps_.pop_back();
    show(step.document, step.before, step.cursor);
}

void BrowserModel::show(const Route& document, const DocumentVersion& version,
                        const Route& cursor) {
    BrowserNode& root = cursor_.at(document);
    root.document()->current = version;
    root.refresh();
    cursor_.reveal(cursor);
}

bool BrowserModel::has_unsaved() const {
    return std::any_of(edited_.begin(), edited_.end(),
                       [](const auto& document) { return document->is_unsaved(); });
}

std::string BrowserModel::save(const std::string& copy) {
    check_writable();
    BrowseOptions saving = saving_;
    if (!copy.empty()) saving.output = copy;
    std::string warning = save_documents(edited_, input(), options_, saving, last_copy_);
    if (!saving.output.empty()) last_copy_ = saving.output;
    std::set<Route> routes;
    for (const UndoStep& step : steps_) routes.insert(step.document);
    for (const Route& route : routes) {
        OpenDocument& document = *cursor_.at(route).document();
        const auto version = rejoined_chunk(document, input(), saving.output, options_);
        if (!version) continue;
        show(route, *version, Route{cursor_.route()});
        (saving.output.empty() ? document.stored : document.copied) = document.saved = *version;
    }
    return warning;
}

}  // namespace nbtflow::detail
