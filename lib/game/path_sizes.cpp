// A trie of names, with a total at each node.
#include "path_sizes.hpp"

#include <nbtflow/core/detail/path_tracker.hpp>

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

/// Documents repeat their order, so the two paths that have last followed a path are tried first.
NBTFLOW_INLINE std::size_t PathSizes::node_after(std::size_t last, std::size_t parent, Tag tag,
                                                 TextView name) {
    if (last != no_parent) {
        for (const std::size_t guess : nodes_[last].followers) {
            const Node& node = nodes_[guess];
            if (node.parent == parent && node.total.tag == tag && node.is_seven_bit &&
                node.name == name.bytes())
                return guess;
        }
    }
    const std::size_t node = is_seven_bit(name.bytes()) ? node_of(parent, tag, name.bytes())
                                                        : node_of(parent, tag, name.str());
    if (last != no_parent) nodes_[last].followers = {node, nodes_[last].followers[0]};
    return node;
}

void PathSizes::add(Reader& document) {
    open_.clear();
    std::size_t last = no_parent;
    const auto on_begin = [&](const Event& event) {
        const TextView name = open_.empty() ? TextView{} : event.name();
        const std::size_t parent = open_.empty() ? no_parent : open_.back();
        open_.push_back(last = node_after(last, parent, event.tag(), name));
    };
    sizes_.run(document, on_begin, [this](const ValueSize& size) {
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
    if (2 * nodes_.size() >= slots_.size()) grow_slots();
    const std::uint64_t hash = name_hash(16 * (parent + 1) + static_cast<std::size_t>(tag), name);
    const std::size_t mask = slots_.size() - 1;
    auto slot = static_cast<std::size_t>(hash & mask);
    for (; slots_[slot] != empty_slot; slot = (slot + 1) & mask) {
        const Node& node = nodes_[slots_[slot]];
        if (node.hash == hash && node.parent == parent && node.total.tag == tag &&
            node.name == name)
            return slots_[slot];
    }
    nodes_.push_back({hash, parent, std::string{name}, {.tag = tag}, is_seven_bit(name)});
    return slots_[slot] = nodes_.size() - 1;
}

void PathSizes::grow_slots() {
    constexpr std::size_t least_slots = 256;
    slots_.assign(std::max(least_slots, 2 * slots_.size()), empty_slot);
    const std::size_t mask = slots_.size() - 1;
    for (std::size_t node = 0; node < nodes_.size(); ++node) {
        auto slot = static_cast<std::size_t>(nodes_[node].hash & mask);
        while (slots_[slot] != empty_slot) slot = (slot + 1) & mask;
        slots_[slot] = node;
    }
}

}  // namespace nbtflow::detail
