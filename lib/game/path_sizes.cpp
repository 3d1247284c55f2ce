// A trie of names, with a total at each node.
#include "path_sizes.hpp"

#include <nbtflow/core/detail/path_tracker.hpp>
#include <nbtflow/core/detail/unicode.hpp>

#include <algorithm>
#include <tuple>

namespace nbtflow::detail {
namespace {

void add_to(PathSizes::Total& total, std::uint64_t values, const ValueSize& size) noexcept {
    total.values += values;
    total.size.bytes += size.bytes;
    total.size.game_bytes += size.game_bytes;
}

}  // namespace

void PathSizes::add(BytesView document, const ReadOptions& options) {
    open_.clear();
    const auto on_begin = [this](const Event& event) {
        const TextView name = open_.empty() ? TextView{} : event.name();
        const std::size_t parent = open_.empty() ? no_parent : open_.back();
        open_.push_back(is_plain_ascii(name.bytes()) ? node_of(parent, event.tag(), name.bytes())
                                                     : node_of(parent, event.tag(), name.str()));
    };
    sizes_.run(document, options, on_begin, [this](const ValueSize& size) {
        add_to(nodes_[open_.back()].total, 1, size);
        open_.pop_back();
    });
}

void PathSizes::add(const PathSizes& other) {
    std::vector<std::size_t> ours;
    ours.reserve(other.nodes_.size());
    for (const Node& node : other.nodes_) {
        const std::size_t parent = node.parent == no_parent ? no_parent : ours[node.parent];
        ours.push_back(node_of(parent, node.total.tag, node.name));
        add_to(nodes_[ours.back()].total, node.total.values, node.total.size);
    }
}

std::vector<PathSizes::Total> PathSizes::totals() const {
    std::vector<Total> totals;
    totals.reserve(nodes_.size());
    for (const Node& node : nodes_) {
        Total total = node.total;
        if (node.parent != no_parent) {
            total.path = totals[node.parent].path;
            if (totals[node.parent].tag == Tag::list) {
                total.path += "[]";
            } else {
                append_path_name(total.path, node.name);
            }
        }
        totals.push_back(std::move(total));
    }
    for (Total& total : totals) {
        if (total.path.empty()) total.path = "{}";
    }
    std::sort(totals.begin(), totals.end(), [](const Total& a, const Total& b) {
        return std::tie(b.size.bytes, a.path, a.tag) < std::tie(a.size.bytes, b.path, b.tag);
    });
    return totals;
}

std::size_t PathSizes::node_of(std::size_t parent, Tag tag, std::string_view name) {
    key_.assign(reinterpret_cast<const char*>(&parent), sizeof parent);
    (key_ += static_cast<char>(tag)) += name;
    const auto [known, is_new] = by_key_.try_emplace(key_, nodes_.size());
    if (is_new) nodes_.push_back({parent, std::string{name}, {.tag = tag}});
    return known->second;
}

}  // namespace nbtflow::detail
