// Compares an edit's path with its conditions, and with the keys of a document.
#include "edit/edit_doubts.hpp"

#include "query/path_nodes.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

bool goes_through_each(const PathNode& node) {
    return node.kind == PathNode::Kind::all || node.kind == PathNode::Kind::any_key;
}

bool is_same_step(const PathNode& a, const PathNode& b) {
    return a.kind == b.kind && a.name.utf8() == b.name.utf8() && a.index == b.index;
}

/// What to type for a term whose path runs through the whole of the edit's.
std::string as_if_condition(const Condition& term, const Path& path, std::size_t shared) {
    const std::vector<PathNode>& nodes = ParsedPath::nodes_of(path);
    const std::size_t at = term.text.find(term.left_side);
    if (at == std::string::npos || term.left_side != path.text()) return {};
    std::string rest = path.text().substr(nodes[shared - 1].text_end);
    if (rest.starts_with('.') && !rest.starts_with("..")) rest.erase(0, 1);
    if (nodes[shared - 1].filter) {
        const std::size_t open = path.text().find('{', shared > 1 ? nodes[shared - 2].text_end : 0);
        const std::size_t close = path.text().rfind('}', nodes[shared - 1].text_end - 1);
        if (!rest.empty() || open == std::string::npos) return {};
        rest = path.text().substr(open, close + 1 - open);
    }
    return std::string{term.text}.replace(at, term.left_side.size(), rest.empty() ? "value" : rest);
}

std::optional<Problem> doubt_of_term(const Path& path, const Condition& term) {
    // What holds of no element in a document holds of none of its matches either.
    if (term.slot || !term.path || term.negated) return std::nullopt;
    const std::vector<PathNode>& edited = ParsedPath::nodes_of(path);
    const std::vector<PathNode>& tested = ParsedPath::nodes_of(*term.path);
    const auto parting = std::ranges::mismatch(edited, tested, is_same_step).in1;
    const auto shared = static_cast<std::size_t>(parting - edited.begin());
    const bool covers_path = parting == edited.end();
    const bool searches_elements = shared == 0 && tested.front().kind == PathNode::Kind::descent &&
                                   edited.back().kind == PathNode::Kind::all;
    const bool has_several = std::any_of(edited.begin(), parting, goes_through_each) ||
                             (covers_path && edited.front().kind == PathNode::Kind::descent);
    if (!has_several && !searches_elements) return std::nullopt;

    // A term that only asks whether there is a match changes nothing.
    const auto adds_no_filter = [](const PathNode& own, const PathNode& other) {
        return !own.filter || own.filter_value.bytes == other.filter_value.bytes;
    };
    if (term.comparison.op() == Comparison::Op::exists && shared == tested.size() &&
        std::equal(tested.begin(), tested.end(), edited.begin(), adds_no_filter))
        return std::nullopt;

    std::string condition = covers_path ? as_if_condition(term, *term.path, shared) : "";
    if (searches_elements) condition = term.text;
    return Problem{
        .message = "--where '" + term.text + "' chooses whole chunks and files, and in those the " +
                   "edit takes every match of " + path.text(),
        .hint = condition.empty()
                    ? "--if tests each match, and a filter such as [{id:\"x\"}] each element on "
                      "the way to it"
                    : "to test each match, write --if '" + condition + '\''};
}

}  // namespace

std::optional<Problem> doubt_of_where_for_each(const Path& path, const RowPlan& where) {
    for (const Condition& term : where.conditions) {
        if (auto doubt = doubt_of_term(path, term)) return doubt;
    }
    return std::nullopt;
}

void KeyNearMiss::look_at(const RawView& root) {
    const std::vector<PathNode>& nodes = ParsedPath::nodes_of(path_);
    RawView value = root;
    for (std::size_t node = 0; node < nodes.size(); ++node) {
        const bool is_key = nodes[node].kind == PathNode::Kind::key;
        if (value.tag != (is_key ? Tag::compound : Tag::list) ||
            (!is_key && !nodes[node].is_bracket()))
            return;
        Reader reader{std::exchange(value, {})};
        (void)reader.next();
        for (const Event& child : reader) {
            if (child.is_end()) break;
            // The first element stands for all.
            if (!is_key || nodes[node].name.matches(child.name())) {
                value = reader.capture();
                offer(node + 1, {});
                break;
            }
            offer(node, child.name().str());
            reader.skip();
        }
    }
}

void KeyNearMiss::offer(std::size_t node, std::string_view key) {
    if (node > furthest_) meant_.reset();
    furthest_ = std::max(furthest_, node);
    if (node < furthest_ || key.empty()) return;
    if (!meant_) meant_.emplace(ParsedPath::nodes_of(path_)[node].name.utf8());
    meant_->offer(key);
}

void KeyNearMiss::add(const KeyNearMiss& other) {
    offer(other.furthest_, other.meant_ ? other.meant_->best() : "");
}

std::optional<Problem> KeyNearMiss::note() const {
    if (!meant_ || !meant_->is_slip()) return std::nullopt;
    const std::string& typed = ParsedPath::nodes_of(path_)[furthest_].name.utf8();
    // Any short name is a slip away from another.
    if (typed.size() < 4) return std::nullopt;
    return Problem{.severity = Severity::note,
                   .message = "the path ends at " + typed + ", which is not there",
                   .hint = "did you mean " + meant_->best() + '?'};
}

}  // namespace nbtflow::detail
