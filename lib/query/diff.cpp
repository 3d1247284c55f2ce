// Walks two values side by side.
#include "query/outline.hpp"

#include <nbtflow/core/detail/path_tracker.hpp>
#include <nbtflow/query/diff.hpp>

namespace nbtflow {
namespace {

using detail::Counterparts;
using detail::Outline;

class Differ {
public:
    explicit Differ(const DifferenceHandler& handler) : handler_(handler) {}

    std::size_t run(const RawView& before, const RawView& after) {
        if (compare(before, after))
            open_.push_back({before.tag, detail::pair_children(before, after)});
        while (!open_.empty() && !has_stopped_) {
            Level& level = open_.back();
            if (level.visited == level.children.pairs.size()) {
                open_.pop_back();
                continue;
            }
            const Counterparts pair = level.children.pairs[level.visited++];
            const RawView a = level.children.left->value(pair.left);
            const RawView b = level.children.right->value(pair.right);
            if (compare(a, b)) open_.push_back({a.tag, children_of(pair, a, b)});
        }
        return count_;
    }

private:
    /// Reading the bytes again at each level takes no memory for what is equal, but costs the size
    /// times the depth. So what lies deeper than this is outlined once.
    static constexpr std::size_t levels_read_again = 8;
    static constexpr std::size_t most_numbers_listed = 8;

    struct Level {
        Tag tag;
        detail::PairedChildren children;
        std::size_t visited = 0;
    };

    /// Returns true for two containers whose children have to be compared.
    bool compare(const RawView& a, const RawView& b) {
        if (a.tag != b.tag) {
            report(a, b);
            return false;
        }
        if (open_.size() <= levels_read_again && detail::stored_alike(a, b)) return false;
        const Event ours = a.first_event();
        const Event theirs = b.first_event();
        if (!ours.is_begin()) {
            if (ours.bits() != theirs.bits() || ours.string() != theirs.string()) report(a, b);
        } else if (detail::holds_numbers(ours) && detail::holds_numbers(theirs)) {
            compare_numbers(a, b);
        } else if ((detail::holds_numbers(ours) || detail::holds_numbers(theirs)) &&
                   ours.size() != theirs.size()) {
            report(a, b);
        } else {
            return true;
        }
        return false;
    }

    /// For a pair of the innermost open level, whose values are `a` and `b`.
    detail::PairedChildren children_of(const Counterparts& pair, const RawView& a,
                                       const RawView& b) {
        if (open_.size() < levels_read_again) return detail::pair_children(a, b);
        const bool is_outlined = open_.size() > levels_read_again;
        const detail::PairedChildren& parents = open_.back().children;
        detail::PairedChildren children{is_outlined ? parents.left : std::make_shared<Outline>(a),
                                        is_outlined ? parents.right : std::make_shared<Outline>(b),
                                        {}};
        children.pairs = detail::pair_children(*children.left, is_outlined ? pair.left : 0,
                                               *children.right, is_outlined ? pair.right : 0);
        return children;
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
            const Counterparts& pair = level.children.pairs[level.visited - 1];
            if (level.tag == Tag::list) {
                detail::append_path_index(path, added ? pair.right_index : pair.left_index);
            } else {
                detail::append_path_name(path, added ? level.children.right->name(pair.right)
                                                     : level.children.left->name(pair.left));
            }
        }
        if (element) detail::append_path_index(path, *element);
        has_stopped_ = handler_({path.empty() ? "{}" : std::move(path), a, b}) == Flow::stop;
    }

    const DifferenceHandler& handler_;
    std::vector<Level> open_;
    std::size_t count_ = 0;
    bool has_stopped_ = false;
};

}  // namespace

std::size_t diff(const RawView& before, const RawView& after,
                 const DifferenceHandler& on_difference) {
    if (before.tag == Tag::end && after.tag == Tag::end) return 0;
    for (const RawView* const value : {&before, &after}) {
        Reader reader{*value};
        if (reader.validate()) reader.throw_if_failed();
    }
    return Differ{on_difference}.run(before, after);
}

}  // namespace nbtflow
