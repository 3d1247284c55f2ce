// Compares two values, without recursion.
#include "storage.hpp"

namespace nbtflow {
namespace {

using ValuePairs = std::vector<std::pair<const Value*, const Value*>>;

/// Leaves the children of a list or compound for later.
bool alike(const Value& a, const Value& b, ValuePairs& later) {
    const detail::TreeNode& left = detail::NodeAccess::node(a);
    const detail::TreeNode& right = detail::NodeAccess::node(b);
    if (left.tag != right.tag) return false;
    if (left.tag <= Tag::float64) return left.bits == right.bits;
    if (left.tag == Tag::string) return detail::text_of(left) == detail::text_of(right);
    if (left.tag != Tag::compound && left.size != right.size) return false;
    if (is_array(left.tag)) {
        return left.size == 0 ||
               std::memcmp(left.data, right.data, detail::content_bytes(left)) == 0;
    }
    later.emplace_back(&a, &b);
    return true;
}

bool alike_elements(const Value& a, const Value& b, ValuePairs& later) {
    for (std::size_t i = 0; i < a.size(); ++i) {
        if (!alike(a[i], b[i], later)) return false;
    }
    return true;
}

bool alike_entries(const Value& a, const Value& b, ValuePairs& later) {
    const std::span<const Entry> others = b.entries();
    std::size_t unmatched = 0;
    for (const Entry& entry : others) unmatched += entry.value.tag() == Tag::end ? 0 : 1;
    std::size_t place = 0;
    for (const Entry& entry : a.entries()) {
        const Entry* const beside = place < others.size() ? &others[place++] : nullptr;
        if (entry.value.tag() == Tag::end) continue;
        const bool in_order = beside != nullptr && beside->name == entry.name;
        const Value* const other = in_order ? &beside->value : b.find(entry.name);
        if (other == nullptr || !alike(entry.value, *other, later)) return false;
        --unmatched;
    }
    return unmatched == 0;
}

}  // namespace

bool operator==(const Value& a, const Value& b) {
    ValuePairs later;
    if (!alike(a, b, later)) return false;
    while (!later.empty()) {
        const auto [left, right] = later.back();
        later.pop_back();
        const auto alike_children = left->tag() == Tag::list ? alike_elements : alike_entries;
        if (!alike_children(*left, *right, later)) return false;
    }
    return true;
}

}  // namespace nbtflow
