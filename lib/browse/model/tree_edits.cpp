// Turns what is asked of a row into new bytes for its document, and undoes and redoes that.
#include "browse/model/browser_model.hpp"

#include "browse/model/changed_tag.hpp"
#include "query/operand.hpp"
#include "query/restore.hpp"
#include "query/stored_form.hpp"

#include <nbtflow/core/detail/path_tracker.hpp>
#include <nbtflow/text/parse.hpp>
#include <nbtflow/text/printer.hpp>

#include <algorithm>
#include <utility>

namespace nbtflow::detail {
namespace {

/// Text cannot hold every detail, such as a NaN's bits. Where `edited` is still as `original` was
/// `shown`, this has the stored bytes.
Bytes with_details(const RawView& original, std::string_view shown, const RawView& edited,
                   const Limits& limits) {
    if (!is_container(edited.tag)) return {edited.bytes.begin(), edited.bytes.end()};
    const Bytes reread =
        parse_text(shown,
                   {.format = TextFormat::snbt, .dialect = original.dialect, .limits = limits})
            .bytes;
    return restore_unchanged(original, root_of(reread, {original.dialect, limits}), edited);
}

std::string one_line_of(const BrowserNode& node) {
    node.document()->current.fetch(node.value().bytes);
    std::string snbt;
    append_snbt(snbt, node.value());
    return snbt;
}

}  // namespace

void BrowserModel::check_writable() const {
    if (saving_.read_only) throw Exception{Errc::usage, "this is read-only"};
}

std::string BrowserModel::text() {
    static_cast<void>(selected_document());
    constexpr std::size_t most_bytes = std::size_t{128} << 10;
    if (cursor_.node().value().bytes.size() > most_bytes)
        throw Exception{Errc::usage, "this is too large for one line; open it and edit a part"};
    return one_line_of(cursor_.node());
}

void BrowserModel::set(std::string_view snbt) {
    check_writable();
    static_cast<void>(selected_document());
    const BrowserNode& node = cursor_.node();
    const std::string shown = one_line_of(node);
    if (snbt == shown) return;
    if (!node.is_document_root())
        return apply(Edit::set(Path{node.path()}, snbt), cursor_.route(), shown);

    const RawView& root = node.value();
    OwnedValue edited = Operand::parse(snbt).replacing(root);
    if (edited.tag != root.tag) {
        throw Exception{Errc::wrong_tag,
                        "the root must keep its tag, which is " + std::string{to_string(root.tag)}};
    }
    edited.bytes = with_details(root, shown, edited.view(), options_.limits);
    if (!std::ranges::equal(edited.bytes, root.bytes))
        splice(root.bytes, edited.bytes, cursor_.route());
}

void BrowserModel::remove() { apply(Edit::remove(Path{selected_value().path()}), cursor_.route()); }

std::string BrowserModel::name() {
    const BrowserNode& node = selected_value();
    if (node.parent()->value().tag != Tag::compound)
        throw Exception{Errc::usage, "an element has no name"};
    return node.name();
}

void BrowserModel::rename(std::string_view name) {
    if (name != this->name())
        apply(Edit::rename(Path{selected_value().path()}, name), cursor_.route());
}

Route BrowserModel::container(Placement placement) {
    Route route = cursor_.route();
    BrowserNode& node = cursor_.node();
    node.load();
    if (is_container(node.value().tag) &&
        (placement == Placement::inside || node.is_document_root()))
        return route;
    static_cast<void>(selected_value());
    route.pop_back();
    return route;
}

bool BrowserModel::add_needs_name(Placement placement) {
    return cursor_.at(container(placement)).value().tag == Tag::compound;
}

void BrowserModel::add(std::string_view name, std::string_view snbt, Placement placement) {
    Route route = container(placement);
    BrowserNode& parent = cursor_.at(route);
    const bool is_compound = parent.value().tag == Tag::compound;
    const std::size_t index =
        is_compound || route == cursor_.route() ? parent.size() : cursor_.route().back() + 1;
    route.push_back(index);
    if (!is_compound)
        return apply(Edit::insert(Path{parent.path()}, static_cast<std::int32_t>(index), snbt),
                     route);
    if (parent.index_of(name))
        throw Exception{Errc::usage, "there is an entry with that name already"};
    std::string path = parent.is_document_root() ? "" : parent.path();
    append_path_name(path, name);
    apply(Edit::set(Path{path}, snbt), route);
}

void BrowserModel::change_tag(Tag tag) {
    check_writable();
    BrowserNode& node = selected_value();
    if (node.value().tag == tag) return;
    const RawView& parent = node.parent()->value();
    if (is_array(parent.tag)) {
        throw Exception{Errc::usage, "the elements of an array have the tag that it gives them",
                        "change the tag of the array"};
    }
    node.document()->current.fetch(parent.bytes);
    if (parent.tag == Tag::list)
        return splice(parent.bytes, with_element_tag(parent, tag).bytes, cursor_.route());
    const BytesView stored = node.stored();
    Bytes entry{stored.data(), node.value().bytes.data()};
    entry.front() = static_cast<std::byte>(tag);
    append_bytes(entry, with_tag(node.value(), tag).bytes);
    splice(stored, entry, cursor_.route());
}

void BrowserModel::reorder(std::ptrdiff_t places) {
    check_writable();
    BrowserNode& parent = *selected_value().parent();
    Route route = cursor_.route();
    const std::size_t from = route.back();
    const auto distance = static_cast<std::size_t>(places);
    const std::size_t to = places < 0 ? from - std::min(from, 0 - distance)
                                      : from + std::min(parent.size() - 1 - from, distance);
    if (to == from) return;
    const BytesView all = parent.document()->current.bytes;
    parent.document()->current.fetch(all);
    Bytes edited{all.begin(), all.end()};
    const auto at = [&](const std::byte* byte) { return edited.begin() + (byte - all.data()); };
    const BytesView first = parent.value_children()[std::min(from, to)].stored;
    const BytesView last = parent.value_children()[std::max(from, to)].stored;
    std::rotate(at(first.data()), at(to > from ? first.data() + first.size() : last.data()),
                at(last.data() + last.size()));
    route.back() = to;
    parent.renumber_children(from, to);
    commit(std::move(edited), route);
}

void BrowserModel::apply(const Edit& edit, const Route& cursor, std::string_view shown) {
    check_writable();
    const OpenDocument& document = *selected_document().document();
    const ReadOptions options{document.dialect, options_.limits};
    document.current.fetch(document.current.bytes);
    Bytes edited;
    const EditCount count =
        edit.apply(document.current.bytes, edited, {options.dialect, options.limits});
    if (count.matched > 1)
        throw Exception{Errc::usage,
                        "several entries have this name, and a path cannot tell them apart"};
    if (count.changed == 0) return;
    if (!shown.empty()) {
        const RawView after = first_match(Reader{edited, options}, edit.path());
        edited = with_value_replaced(
            edited, after, with_details(cursor_.node().value(), shown, after, options.limits));
    }
    commit(std::move(edited), cursor);
}

void BrowserModel::splice(BytesView part, BytesView bytes, const Route& cursor) {
    const OpenDocument& document = *selected_document().document();
    const BytesView all = document.current.bytes;
    document.current.fetch(all);
    Bytes edited = with_value_replaced(
        all, {.bytes = part, .offset = static_cast<std::uint64_t>(part.data() - all.data())},
        bytes);
    // What is pasted may nest too deeply where it lands.
    Reader reader{edited, {document.dialect, options_.limits}};
    reader.validate();
    reader.throw_if_failed();
    commit(std::move(edited), cursor);
}

void BrowserModel::commit(Bytes edited, const Route& cursor) {
    UndoStep step{document_route(), DocumentVersion::of(std::move(edited)), cursor_.route(),
                  cursor};
    BrowserNode& root = cursor_.at(step.document);
    for (BrowserNode* node = &root; node != nullptr; node = node->parent()) node->is_pinned = true;
    if (edited_routes_.insert(step.document).second) edited_.push_back(root.document());
    steps_.resize(done_);
    steps_.push_back(std::move(step));
    redo();
}

void BrowserModel::undo() {
    if (!can_undo()) throw Exception{Errc::usage, "there is nothing to undo"};
    UndoStep& step = steps_[--done_];
    swap_version(step, step.cursor_before);
}

void BrowserModel::redo() {
    if (!can_redo()) throw Exception{Errc::usage, "there is nothing to redo"};
    UndoStep& step = steps_[done_++];
    swap_version(step, step.cursor_after);
}

void BrowserModel::swap_version(UndoStep& step, const Route& cursor) {
    const DocumentVersion& current = cursor_.at(step.document).document()->current;
    show(step.document, std::exchange(step.other, current), cursor);
}

void BrowserModel::show(const Route& document, const DocumentVersion& version,
                        const Route& cursor) {
    BrowserNode& root = cursor_.at(document);
    root.document()->current = version;
    root.document()->previews.reset();
    root.refresh();
    cursor_.reveal(cursor);
}

}  // namespace nbtflow::detail
