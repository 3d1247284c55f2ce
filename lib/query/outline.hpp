// An index of where each value of a document lies, so that comparing never reads bytes twice.
#pragma once

#include "query/stored_form.hpp"

namespace nbtflow::detail {

class Outline {
public:
    /// A value's number. The root is 0.
    using Id = std::uint32_t;
    static constexpr Id none = std::numeric_limits<Id>::max();

    /// Borrows `root`, and throws if it is not valid.
    explicit Outline(const RawView& root);

    [[nodiscard]] Tag tag(Id id) const noexcept { return nodes_[id].tag; }
    [[nodiscard]] TextView name(Id id) const noexcept;
    /// For `none`, a value with Tag::end.
    [[nodiscard]] RawView value(Id id) const noexcept;

    /// The entries of a compound, or the elements of a list without their wrappers.
    [[nodiscard]] std::vector<Id> children(Id id);

    /// Equal for values that diff() finds equal.
    [[nodiscard]] std::uint64_t fingerprint(Id id);

    /// An array, or a list of numbers that is not empty. Its elements get ids only on demand.
    [[nodiscard]] bool holds_numbers(Id id) const noexcept { return nodes_[id].holds_numbers; }

private:
    struct Node {
        const std::byte* start;
        const std::byte* end;
        Id after;  // The first node that is not inside this one.
        std::uint16_t name_size;
        Tag tag;
        bool holds_numbers;
    };

    Id add(const Node& node);
    [[nodiscard]] Id unwrapped(Id element) const noexcept;
    [[nodiscard]] std::uint64_t fingerprint_from_children(Id id) const;

    RawView root_;
    std::vector<Node> nodes_;
    std::vector<std::uint64_t> fingerprints_;  // 0 until it is needed.
};

/// A child of one container and its counterpart in another, with their places among their siblings.
/// One of the two may be Outline::none.
struct Counterparts {
    Outline::Id left;
    Outline::Id right;
    std::uint32_t left_index;
    std::uint32_t right_index;
};

/// Pairs the children of two compounds by name, or of two lists by position and content.
[[nodiscard]] std::vector<Counterparts> pair_children(Outline& left, Outline::Id left_id,
                                                      Outline& right, Outline::Id right_id);

}  // namespace nbtflow::detail
