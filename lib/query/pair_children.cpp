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

std::vector<Counterparts> pair_siblings(Tag parent, const Siblings& ours, const Siblings& theirs) {
    const Partners partners = parent == Tag::compound ? partners_by_name(ours, theirs)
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

/// Takes the children of a valid container one by one.
class ChildReader {
public:
    explicit ChildReader(const RawView& container)
        : reader_(container), is_list_(container.tag == Tag::list), size_(reader_.next()->size()) {}

    /// Of a list.
    [[nodiscard]] std::size_t size() const noexcept { return size_; }

    /// Sets `name` and `child`, or returns false at the end.
    bool next() {
        const Event* const event = reader_.next();
        if (event == nullptr || event->is_end()) return false;
        name = event->name();
        child = is_list_ ? reader_.capture().unwrapped() : reader_.capture();
        return true;
    }

    TextView name;
    RawView child;

private:
    Reader reader_;
    bool is_list_;
    std::size_t size_;
};

}  // namespace

std::vector<Counterparts> pair_children(Outline& left, Outline::Id left_id, Outline& right,
                                        Outline::Id right_id) {
    return pair_siblings(left.tag(left_id), {left, left.children(left_id)},
                         {right, right.children(right_id)});
}

PairedChildren pair_children(const RawView& left, const RawView& right) {
    PairedChildren paired{std::make_shared<Outline>(Outline::of_parts(left)),
                          std::make_shared<Outline>(Outline::of_parts(right)),
                          {}};
    ChildReader ours{left};
    ChildReader theirs{right};
    const bool is_list = left.tag == Tag::list;
    if (is_list && ours.size() == theirs.size()) {
        for (std::uint32_t index = 0; ours.next() && theirs.next(); ++index) {
            if (stored_alike(ours.child, theirs.child)) continue;
            paired.pairs.push_back({paired.left->add_part({}, ours.child),
                                    paired.right->add_part({}, theirs.child), index, index});
        }
        return paired;
    }

    // Equal elements at the start of two lists would be paired with each other.
    std::uint32_t passed = 0;
    bool has_ours = ours.next();
    bool has_theirs = theirs.next();
    for (; is_list && has_ours && has_theirs && stored_alike(ours.child, theirs.child); ++passed) {
        has_ours = ours.next();
        has_theirs = theirs.next();
    }
    const auto rest_of = [](ChildReader& children, bool has_child, Outline& outline) {
        Siblings rest{outline, {}};
        for (; has_child; has_child = children.next())
            rest.ids.push_back(outline.add_part(children.name, children.child));
        return rest;
    };
    paired.pairs = pair_siblings(left.tag, rest_of(ours, has_ours, *paired.left),
                                 rest_of(theirs, has_theirs, *paired.right));
    for (Counterparts& pair : paired.pairs) {
        if (pair.left != Outline::none) pair.left_index += passed;
        if (pair.right != Outline::none) pair.right_index += passed;
    }
    return paired;
}

}  // namespace nbtflow::detail
