// The walk, and the spellings that several formats share.
#include "text/tree_reader.hpp"

#include "text/characters.hpp"
#include "text/numbers.hpp"

#include <cmath>

namespace nbtflow::detail {

void TreeReader::read_root(const Entry& root) {
    current_ = root.name.value_or(root.value);
    at_current_node(tree_, current_, [&] {
        out_.root(root.name ? string_of(*root.name) : "", Builder::Lists::uniform,
                  [&] { walk(root); });
    });
    out_.keep_root();
}

void TreeReader::walk(const Entry& root) {
    put(root.value, root.tag);
    while (!open_.empty()) {
        Items& top = open_.back();
        if (top.rest.empty()) {
            open_.pop_back();
            out_.end();
        } else if (out_.open_tag() == Tag::list) {
            const Index node = tree_.take(top.rest);
            check_element(node, top.element);
            put(node, top.element);
        } else if (const auto entry = take_entry(top.rest)) {
            current_ = *entry->name;
            out_.name(string_of(current_));
            put(entry->value, entry->tag);
        }
    }
}

void TreeReader::put(Index node, Tag tag) {
    current_ = node;
    if (is_number(tag)) return out_.number(number_of(node, tag));
    if (tag == Tag::string) return out_.string(string_of(node));
    if (tag == Tag::end) {
        if (!open_.empty()) {
            tree_.refuse(
                node, "only a root can have the tag end",
                out_.open_tag() == Tag::list ? "give the list the tag of its elements" : "");
        }
        if (tree_.text(node) != "null") tree_.refuse(node, "expected null");
        return out_.absent();
    }
    if (is_array(tag)) {
        out_.begin(tag);
        put_elements(node, array_element(tag));
        return out_.end();
    }
    const Items items = tag == Tag::list ? elements_of(node) : Items{entries_of(node), Tag::end};
    out_.begin(tag, items.element);
    open_.push_back(items);
}

TreeReader::Children TreeReader::items_of(Index node) const {
    if (tree_.kind(node) != Kind::sequence) tree_.refuse(node, "expected an array");
    return tree_.children(node);
}

std::string_view TreeReader::string_of(Index node) {
    if (tree_.kind(node) != Kind::quoted) tree_.refuse(node, "expected a string");
    return out_.encoded(tree_.text(node));
}

void TreeReader::put_elements(Index array, Tag element) {
    for (Children rest = items_of(array); !rest.empty();) {
        const Index node = tree_.take(rest);
        check_element(node, element);
        out_.element(width_of(element), number_of(node, element).bits);
    }
}

Number TreeReader::spelled_number(Index node, Tag tag) const {
    if (!is_integer(tag)) {
        std::string_view word = tree_.text(node);
        const bool negative = word.starts_with('-');
        if (negative || word.starts_with('+')) word.remove_prefix(1);
        if (word.starts_with('.')) word.remove_prefix(1);  // As in YAML.
        if (equals_in_any_case(word, "nan")) return floating(tag, std::nan(""));
        if (equals_in_any_case(word, "inf") || equals_in_any_case(word, "infinity"))
            return floating(tag, negative ? -HUGE_VAL : HUGE_VAL);
    }
    return read_decimal(tree_, node, tag);
}

Number TreeReader::joined_long(Index high, Index low) const {
    const auto half = [&](Index node) -> std::uint64_t {
        const auto value = static_cast<std::int64_t>(read_decimal(tree_, node, Tag::int64).bits);
        if (value < std::numeric_limits<std::int32_t>::min() ||
            value > std::numeric_limits<std::uint32_t>::max()) {
            tree_.refuse(node, shortened(tree_.text(node)) + " is too large for half of a long",
                         "write the whole long as one string of digits");
        }
        return static_cast<std::uint32_t>(value);
    };
    const std::uint64_t upper = half(high);
    return {Tag::int64, upper << 32U | half(low)};
}

}  // namespace nbtflow::detail
