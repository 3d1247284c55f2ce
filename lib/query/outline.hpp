// An index of where each value of a document lies, so that comparing never reads bytes twice.
#pragma once

#include "query/stored_form.hpp"

#include <memory>

namespace nbtflow::detail {

/// Whether an event begins an array, or a list of numbers that is not empty.
[[nodiscard]] inline bool holds_numbers(const Event& event) noexcept {
    return is_array(event.tag()) || (event.size() > 0 && is_number(event.element_tag()));
}

class Outline {
public:
    /// A value's number. The root is 0.
    using Id = std::uint32_t;
    static constexpr Id none = std::numeric_limits<Id>::max();

    /// Borrows `root`, and throws if it is not valid.
    explicit Outline(const RawView& root);

    /// An outline of only the values that add_part() is given, and not of what they hold.
    [[nodiscard]] static Outline of_parts(const RawView& whole) { return {whole, Parts{}}; }

    /// `part` was captured from `whole`, and `name` is its name there.
    Id add_part(TextView name, const RawView& part);

    [[nodiscard]] Tag tag(Id id) const noexcept { return nodes_[id].tag; }
    [[nodiscard]] TextView name(Id id) const noexcept;
    /// For `none`, a value with Tag::end.
    [[nodiscard]] RawView value(Id id) const noexcept;

    /// The entries of a compound, or the elements of a list without their wrappers.
    [[nodiscard]] std::vector<Id> children(Id id);

    /// Equal for values that diff() finds equal.
    [[nodiscard]] std::uint64_t fingerprint(Id id);

private:
    struct Parts {};

    struct Node {
        const std::byte* start;
        const std::byte* end;
        Id after;  // The first node that is not inside this one.
        std::uint16_t name_size;
        Tag tag;
        bool holds_numbers;  // Its elements get ids only on demand.
    };

    Outline(const RawView& whole, Parts /*tag*/) : root_(whole) {}

    Id add(const Node& node);
    [[nodiscard]] Id unwrapped(Id element) const noexcept;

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

/// Two containers' children, and the outlines that their ids belong to.
struct PairedChildren {
    std::shared_ptr<Outline> left;
    std::shared_ptr<Outline> right;
    std::vector<Counterparts> pairs;
};

/// The same pairs without an outline of the containers, which must be valid. It reads all of both,
/// but keeps only their children, and may leave out pairs of elements that are stored alike.
[[nodiscard]] PairedChildren pair_children(const RawView& left, const RawView& right);

[[nodiscard]] inline bool stored_alike(const RawView& a, const RawView& b) noexcept {
    return a.tag == b.tag && numbers_of(a.dialect) == numbers_of(b.dialect) &&
           to_chars(a.bytes) == to_chars(b.bytes);
}

}  // namespace nbtflow::detail
