// Searches by text, by path and by coordinates.
#include "browse/model/browser_model.hpp"

#include "query/fold_case.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

/// It frees what it has read in vain. It recurses, so the browser bounds the depth of documents.
class TextSearch {
public:
    TextSearch(std::string_view text, const BrowserModel::SearchProgress& on_progress)
        : on_progress_(on_progress) {
        append_folded(wanted_, text);
    }

    std::optional<Route> run(BrowserNode& root, const Route& after) {
        after_ = after;
        route_.clear();
        return in_node(root) ? std::optional{route_} : std::nullopt;
    }

private:
    /// Children before this one lie wholly before the row that the search starts after.
    [[nodiscard]] std::size_t first_child() const {
        const bool is_above_start = route_.size() < after_.size() &&
                                    std::equal(route_.begin(), route_.end(), after_.begin());
        return is_above_start ? after_[route_.size()] : 0;
    }

    bool holds(TextView text) {
        folded_.clear();
        append_folded(folded_, text);
        return folded_.find(wanted_) != std::string::npos && route_ > after_;
    }

    bool in_node(BrowserNode& node) {
        if (on_progress_) on_progress_(node.file());
        const bool was_loaded = node.is_loaded();
        node.load();
        if (node.value().tag != Tag::end && in_value(node, node.value())) return true;
        for (std::size_t index = first_child(); !node.document() && index < node.size(); ++index) {
            route_.push_back(index);
            if (holds(node.child(index).name()) || in_node(node.child(index))) return true;
            route_.pop_back();
        }
        if (!was_loaded) node.unload();
        return false;
    }

    bool in_value(const BrowserNode& document, const RawView& value) {
        if (value.tag == Tag::string) return holds(value.first_event().string());
        if (value.tag != Tag::compound &&
            (value.tag != Tag::list || is_number(value.first_event().element_tag())))
            return false;
        constexpr unsigned containers_per_step = 4096;
        if (++containers_ % containers_per_step == 0 && on_progress_) on_progress_(document.file());
        const ValueChildren children{value};
        for (std::size_t index = first_child(); index < children.size(); ++index) {
            route_.push_back(index);
            if (holds(children[index].name) || in_value(document, children[index].value))
                return true;
            route_.pop_back();
        }
        return false;
    }

    const BrowserModel::SearchProgress& on_progress_;
    std::string wanted_;
    std::string folded_;
    Route after_;
    Route route_;
    unsigned containers_ = 0;
};

/// Extends a route by the children with these names, if they are all there.
std::optional<Route> follow(TreeCursor& cursor, Route route,
                            const std::vector<std::string>& names) {
    for (const std::string& name : names) {
        BrowserNode& node = cursor.at(route);
        node.load();
        const std::optional<std::size_t> index =
            node.kind() == RowKind::folder ? node.index_of(name) : std::nullopt;
        if (!index) return std::nullopt;
        route.push_back(*index);
    }
    return route;
}

std::optional<Route> find_region(TreeCursor& cursor, RegionPosition position) {
    if (cursor.at({}).kind() == RowKind::region) return Route{};
    const std::vector<std::vector<std::string>> folders{
        {}, {"region"}, {"dimensions", "minecraft", "overworld", "region"}};
    Route above = cursor.route();
    // A world opens with DIM-1 selected, and that is no wish to go to the Nether.
    if (!above.empty() && !cursor.node().is_open) above.pop_back();
    for (;; above.pop_back()) {
        BrowserNode& node = cursor.at(above);
        // A Bedrock world has all of its chunks in one place.
        if (std::optional<Route> database = follow(cursor, above, {"db"})) {
            cursor.at(*database).load();
            if (cursor.at(*database).kind() == RowKind::region) return database;
        }
        for (std::size_t i = 0; node.kind() == RowKind::folder && i < folders.size(); ++i) {
            std::optional<Route> folder = follow(cursor, above, folders[i]);
            if (!folder) continue;
            BrowserNode& files = cursor.at(*folder);
            files.load();
            if (const std::optional<std::size_t> index = files.index_of(position)) {
                folder->push_back(*index);
                return folder;
            }
            // The regions of this dimension are here; those further up belong to another.
            if (i > 0) return std::nullopt;
        }
        if (above.empty()) return std::nullopt;
    }
}

}  // namespace

void BrowserModel::go_to_text(std::string_view text, const SearchProgress& on_progress) {
    TextSearch search{text, on_progress};
    std::optional<Route> found = search.run(root_, cursor_.route());
    if (!found) found = search.run(root_, {});
    if (!found) throw Exception{Errc::usage, "not found: " + std::string{text}};
    cursor_.reveal(*found);
}

void BrowserModel::go_to_path(std::string_view path) {
    Route route = document_route();
    BrowserNode* node = &cursor_.at(route);
    node->load();
    if (node->value().tag == Tag::end)
        throw Exception{Errc::usage, "select a file or a chunk first"};
    node->document()->current.fetch(node->value().bytes);
    const RawView match = first_match(Reader{node->value()}, Path{path});
    if (match.tag == Tag::end) throw Exception{Errc::usage, "the path matches nothing here"};
    while (node->value().bytes.size() != match.bytes.size()) {
        route.push_back(node->index_at(match.bytes.data()));
        node = &node->child(route.back());
    }
    cursor_.reveal(route);
}

void BrowserModel::go_to_block(std::int64_t x, std::int64_t z) {
    const ChunkPosition chunk{static_cast<std::int32_t>(x >> 4), static_cast<std::int32_t>(z >> 4)};
    std::optional<Route> route = find_region(cursor_, RegionPosition::of(chunk));
    if (route) {
        BrowserNode& region = cursor_.at(*route);
        region.load();
        if (const std::optional<std::size_t> index = region.index_of(chunk)) {
            route->push_back(*index);
            return cursor_.reveal(*route);
        }
    }
    throw Exception{Errc::usage, "there is no chunk " + std::to_string(chunk.x) + ',' +
                                     std::to_string(chunk.z) + " here"};
}

}  // namespace nbtflow::detail
