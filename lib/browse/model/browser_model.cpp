// Opens the browser's input, and describes its rows.
#include "browse/model/browser_model.hpp"

#include <nbtflow/text/printer.hpp>

#include <algorithm>

namespace nbtflow::detail {
namespace {

InputOptions options_for_browsing(const InputOptions& options) {
    // Rows are nested objects, so their depth has a bound of its own.
    constexpr std::uint32_t deepest = 2048;
    InputOptions reading{.dialect = options.dialect,
                         .input_format = options.input_format,
                         .snbt = options.snbt,
                         .multi = options.multi,
                         .limits = options.limits};
    reading.limits.max_depth = std::min(reading.limits.max_depth, deepest);
    return reading;
}

}  // namespace

BrowserModel::BrowserModel(const std::string& input, const InputOptions& options,
                           BrowseOptions saving)
    : options_(options_for_browsing(options)), saving_(std::move(saving)), root_(input, options_) {
    if (const std::optional<Problem>& problem = root_.problem()) throw Exception{*problem};
    check_name_of_copy(input, saving_.output, options_);
}

BrowserRow BrowserModel::describe(const Route& route) {
    BrowserNode& node = cursor_.at(route);
    // Reading a chunk is what shows that it is damaged.
    if (node.kind() == RowKind::chunk) node.load();
    if (!node.preview) node.preview = previews_.of(node);
    BrowserRow row{
        .route = route,
        .kind = node.kind(),
        .tag = node.value().tag,
        .name = node.name(),
        .bytes = node.bytes(),
        .problem = node.problem(),
        .is_open = node.is_open,
        .is_selected = route == cursor_.route(),
        .is_unsaved = node.is_document_root() && node.document()->is_unsaved(),
        .preview = node.preview.value_or(""),
        .damaged = node.damaged(),
        .is_element = node.kind() == RowKind::value && node.parent()->value().tag != Tag::compound};
    if (node.is_loaded()) row.count = node.size() - node.faults();
    if (!row.problem && (is_number(row.tag) || row.tag == Tag::string))
        append_snbt(row.value, node.value());
    return row;
}

std::vector<BrowserRow> BrowserModel::describe(const std::vector<Route>& routes) {
    shown_regions_.clear();
    std::vector<BrowserRow> rows;
    for (const Route& route : routes) {
        rows.push_back(describe(route));
        BrowserNode* node = &cursor_.at(route);
        if (BrowserNode* const parent = node->parent()) {
            parent->forget_closed_children(routes.size());
            node = &cursor_.at(route);
        }
        for (Route above = route; node != nullptr; node = node->parent()) {
            if (node->kind() == RowKind::region) shown_regions_.insert(above);
            if (!above.empty()) above.pop_back();
        }
    }
    return rows;
}

std::vector<BrowserRow> BrowserModel::rows(std::size_t count) {
    return describe(cursor_.visible(std::max<std::size_t>(count, 1)));
}

std::vector<BrowserRow> BrowserModel::rows_at(std::size_t first, std::size_t count) {
    return describe(cursor_.rows_from(first, count));
}

BrowserRow BrowserModel::selected_row() { return describe(cursor_.route()); }

bool BrowserModel::look_for_damage() {
    for (; !shown_regions_.empty(); shown_regions_.erase(shown_regions_.begin())) {
        const Route& region = *shown_regions_.begin();
        if (cursor_.is_in_open_tree(region) && cursor_.at(region).look_for_damage(examined_))
            return true;
    }
    return false;
}

Route BrowserModel::document_route() {
    Route route = cursor_.route();
    while (cursor_.at(route).kind() == RowKind::value) route.pop_back();
    return route;
}

BrowserNode& BrowserModel::selected_document() {
    BrowserNode& node = cursor_.at(document_route());
    if (node.kind() == RowKind::file || node.kind() == RowKind::chunk) node.load();
    if (const std::optional<Problem>& problem = node.problem()) throw Exception{*problem};
    if (node.value().tag == Tag::end)
        throw Exception{Errc::usage, "select a file or a chunk first"};
    return node;
}

BrowserNode& BrowserModel::selected_value() {
    BrowserNode& node = cursor_.node();
    if (node.kind() != RowKind::value)
        throw Exception{Errc::usage, "select a value inside a file or a chunk"};
    return node;
}

BrowserPlace BrowserModel::place() {
    BrowserNode& node = cursor_.node();
    if (node.kind() == RowKind::chunk) node.load();
    if (!node.document()) return {node.file(), node.chunk()};
    return {node.file(), node.document()->chunk, node.path()};
}

}  // namespace nbtflow::detail
