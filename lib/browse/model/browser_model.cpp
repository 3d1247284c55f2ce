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

BrowserRow describe_node(BrowserNode& node, const Route& route) {
    // Reading a chunk is what shows that it is damaged.
    if (node.kind() == RowKind::chunk) node.load();
    BrowserRow row{.route = route,
                   .kind = node.kind(),
                   .tag = node.value().tag,
                   .name = node.name(),
                   .bytes = node.bytes(),
                   .problem = node.problem(),
                   .is_open = node.is_open,
                   .is_unsaved = node.is_document_root() && node.document()->is_unsaved()};
    if (node.is_loaded()) row.count = node.size() - node.faults();
    if (!row.problem && (is_number(row.tag) || row.tag == Tag::string))
        append_snbt(row.value, node.value());
    return row;
}

}  // namespace

BrowserModel::BrowserModel(const std::string& input, const InputOptions& options,
                           BrowseOptions saving)
    : options_(options_for_browsing(options)), saving_(std::move(saving)), root_(input, options_) {
    if (const std::optional<Problem>& problem = root_.problem()) throw Exception{*problem};
    check_name_of_copy(input, saving_.output, options_);
}

std::vector<BrowserRow> BrowserModel::rows(std::size_t count) {
    std::vector<BrowserRow> rows;
    for (const Route& route : cursor_.visible(std::max<std::size_t>(count, 1))) {
        rows.push_back(describe_node(cursor_.at(route), route));
        rows.back().is_selected = route == cursor_.route();
    }
    return rows;
}

BrowserPlace BrowserModel::place() {
    const BrowserNode& node = cursor_.node();
    if (!node.document()) return {node.file()};
    return {node.file(), node.document()->chunk, node.path()};
}

}  // namespace nbtflow::detail
