// Finds which children of two containers correspond.
#include "query/outline.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

namespace nbtflow::detail {
namespace {

constexpr std::uint32_t unpaired = Outline::none;

struct Siblings {
    Outline& outline;
    std::vector<Outline::Id> ids;

    [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(ids.size()); }
    [[nodiscard]] Outline::Id id(std::uint32_t index) const {
        return index == unpaired ? Outline::none : ids[index];
    }
    [[nodiscard]] TextView name(std::uint32_t index) const { return outline.name(ids[index]); }
    [[nodiscard]] std::uint64_t fingerprint(std::uint32_t index) const {
        return outline.fingerprint(ids[index]);
    }
};

/// For each sibling of one side, the index of its counterpart on the other.
using Partners = std::vector<std::uint32_t>;

/// Pairs from the end, since of several entries with one name the game keeps the last.
Partners partners_by_name(const Siblings& left, const Siblings& right) {
    Partners partners(left.size(), unpaired);
    std::uint32_t left_end = left.size();
    std::uint32_t right_end = right.size();
    while (left_end > 0 && right_end > 0 && left.name(left_end - 1) == right.name(right_end - 1)) {
        partners[--left_end] = --right_end;
    }
    if (left_end == 0 || right_end == 0) return partners;

    const bool same_encoding = left.name(0).encoding() == right.name(0).encoding();
    const auto key = [&](TextView name) {
        return same_encoding ? std::string{name.bytes()} : name.str();
    };
    std::unordered_map<std::string, std::uint32_t> last(right_end);
    Partners earlier(right_end);
    for (std::uint32_t i = 0; i < right_end; ++i) {
        earlier[i] = std::exchange(last.try_emplace(key(right.name(i)), unpaired).first->second, i);
    }
    for (std::uint32_t i = left_end; i-- > 0;) {
        const auto found = last.find(key(left.name(i)));
        if (found == last.end() || found->second == unpaired) continue;
        partners[i] = std::exchange(found->second, earlier[found->second]);
    }
    return partners;
}

/// Gives each element of the shorter list a partner, in order: an equal one if passing over surplus
/// elements reaches it, and otherwise the next.
Partners partners_in_longer(const Siblings& shorter, const Siblings& longer) {
    Partners partners(shorter.size());
    std::vector<std::pair<std::uint64_t, std::uint32_t>> places;
    if (shorter.size() < longer.size() && shorter.size() > 0) {
        for (std::uint32_t i = 0; i < longer.size(); ++i) {
            places.emplace_back(longer.fingerprint(i), i);
        }
        std::sort(places.begin(), places.end());
    }
    const std::uint32_t surplus = longer.size() - shorter.size();
    for (std::uint32_t i = 0, next = 0; i < shorter.size(); ++i) {
        if (next < i + surplus) {
            const std::pair wanted{shorter.fingerprint(i), next};
            const auto found = std::lower_bound(places.begin(), places.end(), wanted);
            if (found != places.end() && found->first == wanted.first &&
                found->second <= i + surplus) {
                next = found->second;
            }
        }
        partners[i] = next++;
    }
    return partners;
}

Partners partners_by_content(const Siblings& left, const Siblings& right) {
    if (left.size() <= right.size()) return partners_in_longer(left, right);
    const Partners reversed = partners_in_longer(right, left);
    Partners partners(left.size(), unpaired);
    for (std::uint32_t i = 0; i < right.size(); ++i) partners[reversed[i]] = i;
    return partners;
}

}  // namespace

std::vector<Counterparts> pair_children(Outline& left, Outline::Id left_id, Outline& right,
                                        Outline::Id right_id) {
    const Siblings ours{left, left.children(left_id)};
    const Siblings theirs{right, right.children(right_id)};
    const Partners partners = left.tag(left_id) == Tag::compound
                                  ? partners_by_name(ours, theirs)
                                  : partners_by_content(ours, theirs);
    std::vector<Counterparts> pairs;
    pairs.reserve(std::max(ours.size(), theirs.size()));
    std::vector<bool> taken(theirs.size());
    for (std::uint32_t i = 0; i < ours.size(); ++i) {
        pairs.push_back({ours.id(i), theirs.id(partners[i]), i, partners[i]});
        if (partners[i] != unpaired) taken[partners[i]] = true;
    }
    for (std::uint32_t i = 0; i < theirs.size(); ++i) {
        if (!taken[i]) pairs.push_back({Outline::none, theirs.id(i), unpaired, i});
    }
    return pairs;
}

}  // namespace nbtflow::detail
