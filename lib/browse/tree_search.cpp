// Searches by text, by path and by coordinates.
#include "browse/tree_search.hpp"

#include "query/fold_case.hpp"

#include <nbtflow/query/path_matcher.hpp>

#include <algorithm>

namespace nbtflow::detail {
namespace {

/// It recurses, so the browser bounds the depth of documents.
class TextSearch {
public:
    TextSearch(std::string_view text, const std::function<void(const BrowserNode&)>& on_step)
        : on_step_(on_step) {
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
        on_step_(node);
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
        if (++containers_ % containers_per_step == 0) on_step_(document);
        const ValueChildren children{value};
        for (std::size_t index = first_child(); index < children.size(); ++index) {
            route_.push_back(index);
            if (holds(children[index].name) || in_value(document, children[index].value))
                return true;
            route_.pop_back();
        }
        return false;
    }

    const std::function<void(const BrowserNode&)>& on_step_;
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
            node.kind() == BrowserNode::Kind::folder ? node.index_of(name) : std::nullopt;
        if (!index) return std::nullopt;
        route.push_back(*index);
    }
    return route;
}

std::optional<Route> find_region(TreeCursor& cursor, RegionPosition position) {
    if (cursor.at({}).kind() == BrowserNode::Kind::region) return Route{};
    const std::string stem = "r." + std::to_string(position.x) + '.' + std::to_string(position.z);
    const std::vector<std::vector<std::string>> folders{
        {}, {"region"}, {"dimensions", "minecraft", "overworld", "region"}};
    Route above = cursor.route();
    // A world opens with DIM-1 selected, and that is no wish to go to the Nether.
    if (!above.empty() && !cursor.node().is_open) above.pop_back();
    for (;; above.pop_back()) {
        BrowserNode& node = cursor.at(above);
        for (std::size_t i = 0; node.kind() == BrowserNode::Kind::folder && i < folders.size();
             ++i) {
            const std::optional<Route> folder = follow(cursor, above, folders[i]);
            for (const char* extension : {".mca", ".linear", ".mcr"}) {
                if (auto file = folder ? follow(cursor, *folder, {stem + extension}) : std::nullopt)
                    return file;
            }
            // The regions of this dimension are here; those further up belong to another.
            if (folder && i > 0) return std::nullopt;
        }
        if (above.empty()) return std::nullopt;
    }
}

}  // namespace

std::optional<Route> find_text(BrowserNode& root, const Route& after, std::string_view text,
                               const std::function<void(const BrowserNode&)>& on_step) {
    TextSearch search{text, on_step};
    if (auto found = search.run(root, after)) return found;
    return after.empty() ? std::nullopt : search.run(root, {});
}

Route find_path(TreeCursor& cursor, std::string_view path) {
    Route route = cursor.route();
    while (cursor.at(route).kind() == BrowserNode::Kind::value) route.pop_back();
    BrowserNode* node = &cursor.at(route);
    node->load();
    if (node->value().tag == Tag::end)
        throw Exception{Errc::usage, "select a file or a chunk first"};
    RawView match;
    Reader reader{node->value()};
    PathMatcher{{Path{path}}}
        .run(reader,
             [&](std::size_t /*path*/, const RawView& found) {
                 match = found;
                 return Flow::stop;
             })
        .throw_if_set();
    if (match.tag == Tag::end) throw Exception{Errc::usage, "the path matches nothing here"};
    while (node->value().bytes.size() != match.bytes.size()) {
        route.push_back(node->index_at(match.bytes.data()));
        node = &node->child(route.back());
    }
    return route;
}

Route find_chunk(TreeCursor& cursor, std::int64_t block_x, std::int64_t block_z) {
    const ChunkPosition chunk{static_cast<std::int32_t>(block_x >> 4),
                              static_cast<std::int32_t>(block_z >> 4)};
    std::optional<Route> route = find_region(cursor, RegionPosition::of(chunk));
    if (route) {
        BrowserNode& region = cursor.at(*route);
        region.load();
        if (const std::optional<std::size_t> index = region.index_of(chunk)) {
            route->push_back(*index);
            return *route;
        }
    }
    throw Exception{Errc::usage, "there is no chunk " + std::to_string(chunk.x) + ',' +
                                     std::to_string(chunk.z) + " here"};
}

}  // namespace nbtflow::detail
