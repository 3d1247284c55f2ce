// Walks the outlines of two values side by side.
#include "query/outline.hpp"

#include <nbtflow/core/detail/path_tracker.hpp>
#include <nbtflow/query/diff.hpp>

namespace nbtflow {
namespace {

using detail::Counterparts;
using detail::Outline;

bool stored_alike(const RawView& a, const RawView& b) noexcept {
    return a.tag == b.tag && detail::numbers_of(a.dialect) == detail::numbers_of(b.dialect) &&
           to_chars(a.bytes) == to_chars(b.bytes);
}

class Differ {
public:
    Differ(const RawView& before, const RawView& after, const DifferenceHandler& handler)
        : before_(before), after_(after), handler_(handler) {}

    std::size_t run() {
        compare(0, 0);
        while (!open_.empty() && !has_stopped_) {
            Level& level = open_.back();
            if (level.visited == level.pairs.size()) {
                open_.pop_back();
                continue;
            }
            const Counterparts pair = level.pairs[level.visited++];
            compare(pair.left, pair.right);
        }
        return count_;
    }

private:
    /// Comparing bytes at every level would cost the size times the depth.
    static constexpr std::size_t levels_compared_as_bytes = 8;
    static constexpr std::size_t most_numbers_listed = 8;

    struct Level {
        Tag tag;
        std::vector<Counterparts> pairs;
        std::size_t visited = 0;
    };

    void compare(Outline::Id left, Outline::Id right) {
        const RawView a = before_.value(left);
        const RawView b = after_.value(right);
        if (a.tag != b.tag) return report(a, b);
        if (open_.size() < levels_compared_as_bytes && stored_alike(a, b)) return;
        if (is_number(a.tag)) {
            if (detail::bits_of(a) != detail::bits_of(b)) report(a, b);
        } else if (a.tag == Tag::string) {
            if (a.first_event().string() != b.first_event().string()) report(a, b);
        } else if (before_.holds_numbers(left) && after_.holds_numbers(right)) {
            compare_numbers(a, b);
        } else if ((before_.holds_numbers(left) || after_.holds_numbers(right)) &&
                   a.first_event().size() != b.first_event().size()) {
            report(a, b);
        } else {
            open_.push_back({a.tag, detail::pair_children(before_, left, after_, right)});
        }
    }

    void compare_numbers(const RawView& a, const RawView& b) {
        detail::NumberRun ours{a};
        detail::NumberRun theirs{b};
        if (ours.size() != theirs.size() || ours.element_tag() != theirs.element_tag()) {
            return report(a, b);
        }
        struct Changed {
            std::size_t index;
            RawView before;
            RawView after;
        };
        std::vector<Changed> changed;
        for (std::size_t i = 0; i < ours.size(); ++i) {
            const Changed pair{i, ours.take(), theirs.take()};
            if (detail::bits_of(pair.before) == detail::bits_of(pair.after)) continue;
            if (changed.size() == most_numbers_listed) return report(a, b);
            changed.push_back(pair);
        }
        for (const Changed& pair : changed) report(pair.before, pair.after, pair.index);
    }

    void report(const RawView& a, const RawView& b, std::optional<std::size_t> element = {}) {
        if (has_stopped_) return;
        ++count_;
        if (!handler_) return;
        const bool added = a.tag == Tag::end;
        std::string path;
        for (const Level& level : open_) {
            const Counterparts& pair = level.pairs[level.visited - 1];
            if (level.tag == Tag::list) {
                detail::append_path_index(path, added ? pair.right_index : pair.left_index);
            } else {
                detail::append_path_name(path,
                                         added ? after_.name(pair.right) : before_.name(pair.left));
            }
        }
        if (element) detail::append_path_index(path, *element);
        has_stopped_ = handler_({path.empty() ? "{}" : std::move(path), a, b}) == Flow::stop;
    }

    Outline before_;
    Outline after_;
    const DifferenceHandler& handler_;
    std::vector<Level> open_;
    std::size_t count_ = 0;
    bool has_stopped_ = false;
};

}  // namespace

std::size_t diff(const RawView& before, const RawView& after,
                 const DifferenceHandler& on_difference) {
    if (before.tag == Tag::end && after.tag == Tag::end) return 0;
    return Differ{before, after, on_difference}.run();
}

}  // namespace nbtflow
