// Rebuilds a tree from the top, by the rules that docs/editing.md and filter.hpp state.
#include "plain_changes.hpp"

#include <algorithm>
#include <optional>

// NOLINTBEGIN(misc-no-recursion): the fuzzer's trees are shallow.
namespace nbtflow::fuzz {
namespace {

using Operation = PlainEdit::Operation;

struct Child {
    std::string name;
    Value value;
};
using Children = std::vector<Child>;

bool has_children(Tag tag) { return tag == Tag::compound || tag == Tag::list || is_array(tag); }

Tag tag_at(const Place& place) {
    return place.second == whole_value ? place.first->tag() : place.first->element_tag();
}

bool looks_like_wrapper(const Value& value) { return &value.unwrapped() != &value; }

std::string name_in(const Value& parent, std::size_t child) {
    return parent.tag() == Tag::compound ? parent.entries()[child].name.str() : "";
}

template <class T>
Value array_of(const Children& children) {
    std::vector<T> numbers;
    numbers.reserve(children.size());
    for (const Child& child : children) numbers.push_back(child.value.as<T>());
    return numbers;
}

Value container_of(Tag tag, Children children) {
    if (tag == Tag::byte_array) return array_of<std::int8_t>(children);
    if (tag == Tag::int_array) return array_of<std::int32_t>(children);
    if (tag == Tag::long_array) return array_of<std::int64_t>(children);
    Value container = tag == Tag::list ? Value::list() : Value::compound();
    for (Child& child : children) {
        (tag == Tag::list ? container.push_back({}) : container[child.name]) =
            std::move(child.value);
    }
    return container;
}

/// The value with what `change` makes of each child, which it is given with its number.
template <class Change>
Value with_each_child(const Place& place, const Change& change) {
    if (!has_children(tag_at(place))) return value_at(place);
    Children children;
    std::size_t number = 0;
    for (const Place& child : children_of(place)) {
        if (std::optional<Value> value = change(child, number)) {
            children.push_back({name_in(*place.first, number), std::move(*value)});
        }
        ++number;
    }
    return container_of(place.first->tag(), std::move(children));
}

Value without(const Places& dropped, const Place& place) {
    return with_each_child(place, [&](const Place& child, std::size_t) -> std::optional<Value> {
        if (dropped.contains(child)) return std::nullopt;
        return without(dropped, child);
    });
}

class Editing {
public:
    Editing(const PlainEdit& edit, std::span<const PlainNode> path, const Value& root)
        : edit_(edit), path_(path), stages_(follow(path, root)) {
        result.tree = rebuilt({&root, whole_value}, {});
    }

    PlainResult result;

private:
    using Sources = std::vector<const Value*>;

    [[nodiscard]] bool applies(Operation operation, const Place& place) const {
        return edit_.operation == operation && stages_.back().contains(place);
    }

    void count(bool changes) {
        ++result.matched;
        if (changes) ++result.changed;
    }

    Value number_as(Tag tag, const Value& number) {
        const auto whole = number.as<std::int64_t>();
        if (tag == Tag::int8 && whole > 127) result.refusals.insert(Errc::out_of_range);
        switch (tag) {
            case Tag::int8: return static_cast<std::int8_t>(whole);
            case Tag::int16: return static_cast<std::int16_t>(whole);
            case Tag::int64: return whole;
            case Tag::float32: return static_cast<float>(whole);
            case Tag::float64: return static_cast<double>(whole);
            default: return static_cast<std::int32_t>(whole);
        }
    }

    /// The operand in place of `old`, whose tags its numbers take, or else among `neighbours`.
    Value fitted(const Value& operand, const Value* old, Tag neighbours = Tag::end) {
        if (operand.tag() == Tag::int32) {
            return number_as(old != nullptr ? old->tag() : neighbours, operand);
        }
        if (is_array(operand.tag())) return operand;
        const bool is_alike = old != nullptr && old->tag() == operand.tag();
        return with_each_child({&operand, whole_value}, [&](const Place& part, std::size_t i) {
            if (!is_alike) return fitted(*part.first, nullptr);
            if (old->tag() == Tag::compound) {
                return fitted(*part.first, old->find(name_in(operand, i)));
            }
            const Value* const element = i < old->size() ? &(*old)[i].unwrapped() : nullptr;
            return fitted(*part.first, element, old->element_tag());
        });
    }

    /// An array takes any number as its own kind, and nothing else.
    std::optional<Value> new_child_of(const Value& parent, const Value* old = nullptr) {
        if (parent.tag() == Tag::compound) return fitted(edit_.operand, old);
        if (parent.tag() == Tag::list) return fitted(edit_.operand, old, parent.element_tag());
        if (!is_number(edit_.operand.tag())) return std::nullopt;
        return number_as(parent.element_tag(), edit_.operand);
    }

    /// An equal value leaves the old one, with its order of entries.
    static Value replaced(const Place& place, Value fresh) {
        Value old = without({}, place);
        return old == fresh ? std::move(old) : std::move(fresh);
    }

    std::optional<Child> changed_child(const Value& parent, std::size_t number, const Place& place,
                                       const Sources& sources) {
        std::string name = name_in(parent, number);
        if (applies(Operation::remove, place)) {
            count(true);
            return std::nullopt;
        }
        if (applies(Operation::set, place)) {
            if (const std::optional<Value> fresh = new_child_of(parent, place.first)) {
                count(*fresh != without({}, place));
                return Child{name, replaced(place, *fresh)};
            }
        }
        if (applies(Operation::rename, place) && parent.tag() == Tag::compound) {
            count(name != edit_.new_name);
            name = edit_.new_name;
        }
        Sources deeper;
        for (const Value* const source : sources) {
            const Value* const entry = source->find(name);
            if (entry == nullptr) continue;
            if (entry->tag() != Tag::compound || place.first->tag() != Tag::compound) {
                return Child{name, replaced(place, fitted(*entry, place.first))};
            }
            deeper.push_back(entry);
        }
        return Child{name, rebuilt(place, deeper)};
    }

    /// `sources` are the compounds that are merged into this value.
    Value rebuilt(const Place& place, Sources sources) {
        const Value& value = *place.first;
        const Tag tag = tag_at(place);
        const bool merges = applies(Operation::merge, place);
        const bool inserts = applies(Operation::insert, place);
        if ((merges && tag != Tag::compound) || (inserts && tag != Tag::list && !is_array(tag))) {
            result.refusals.insert(Errc::wrong_tag);
            return value_at(place);
        }
        if (!has_children(tag)) return value_at(place);
        if (merges) sources.push_back(&edit_.operand);

        Children children;
        std::size_t number = 0;
        for (const Place& old : children_of(place)) {
            if (auto child = changed_child(value, number++, old, sources)) {
                children.push_back(std::move(*child));
            }
        }
        for (const Value* const source : sources) {
            for (const Entry& entry : source->entries()) {
                if (value.find(entry.name) != nullptr) continue;
                children.push_back({entry.name.str(), fitted(entry.value, nullptr)});
            }
        }
        if (inserts) insert(value, children);
        for (std::size_t node = 0; edit_.create && node < path_.size(); ++node) {
            if (!stages_[node].contains(place) || !lacks(value, path_[node])) continue;
            if (std::optional<Value> made = created(value, node)) {
                children.push_back({path_[node].name, std::move(*made)});
            }
        }
        if (edit_.operation == Operation::rename &&
            std::ranges::count(children, edit_.new_name, &Child::name) > 1 &&
            tag == Tag::compound) {
            result.refusals.insert(Errc::usage);
        }
        Value whole = container_of(tag, std::move(children));
        if (merges) count(whole != meaning_of(value));
        return whole;
    }

    void insert(const Value& list, Children& children) {
        const auto size = static_cast<int>(list.size());
        const int position = edit_.index < 0 ? size + 1 + edit_.index : edit_.index;
        if (position < 0 || position > size) {
            result.refusals.insert(Errc::out_of_range);
        } else if (std::optional<Value> element = new_child_of(list)) {
            children.insert(children.begin() + position, {"", std::move(*element)});
            count(true);
        }
    }

    /// Whether the node asks for a child that is missing and could be added.
    static bool lacks(const Value& parent, const PlainNode& node) {
        if (node.searches || node.name == "*") return false;
        if (parent.tag() == Tag::compound) {
            return node.kind == PlainNode::Kind::key && parent.find(node.name) == nullptr;
        }
        const auto admits = [&](const Place& child) { return node.admits(*child.first); };
        return node.kind == PlainNode::Kind::all &&
               std::ranges::none_of(children_of({&parent, whole_value}), admits);
    }

    std::optional<Value> created(const Value& parent, std::size_t number) {
        const PlainFilter* const filter = path_[number].filter;
        const std::span<const PlainNode> rest = path_.subspan(number + 1);
        if (rest.empty() && edit_.operation == Operation::set) {
            // As in the game, a filter lets a value into an empty list and nowhere else.
            if (filter != nullptr && (parent.tag() != Tag::list || parent.size() > 0)) return {};
            std::optional<Value> made = new_child_of(parent);
            if (made) count(true);
            return made;
        }
        if (is_array(parent.tag())) return std::nullopt;
        const bool is_list =
            rest.empty() ? edit_.operation == Operation::insert : rest.front().is_bracket();
        const Value start = filter != nullptr ? stored_form_of(filter->pattern)
                            : is_list         ? Value::list()
                                              : Value::compound();
        PlainResult grown = edit_plainly(edit_, rest, start);
        result.refusals.merge(grown.refusals);
        result.matched += grown.matched;
        if (grown.changed == 0 && (filter == nullptr || grown.matched == 0)) return std::nullopt;
        result.changed += std::max<std::size_t>(grown.changed, 1);
        return std::move(grown.tree);
    }

    const PlainEdit& edit_;
    std::span<const PlainNode> path_;
    std::vector<Places> stages_;
};

struct Keeping {
    Places matches;
    /// These stay even if nothing in them does.
    Places on_the_way;
    Places under_brackets;

    void add(const PlainPath& path, const Value& root) {
        const std::vector<Places> stages = follow(path.nodes, root);
        matches.insert(stages.back().begin(), stages.back().end());
        for (std::size_t i = 0; i < path.nodes.size(); ++i) {
            const PlainNode& node = path.nodes[i];
            for (const Place& place : stages[i]) {
                const Tag tag = tag_at(place);
                if (node.searches || !has_children(tag)) continue;
                if (node.is_bracket() != (tag == Tag::compound)) on_the_way.insert(place);
            }
            if (node.is_bracket() && node.filter == nullptr) {
                under_brackets.insert(stages[i + 1].begin(), stages[i + 1].end());
            }
        }
    }

    [[nodiscard]] Value kept(const Place& place) const {
        if (matches.contains(place)) return without({}, place);
        return with_each_child(place, [&](const Place& child, std::size_t) -> std::optional<Value> {
            Value part = kept(child);
            const bool holds_its_place = under_brackets.contains(child);
            if (matches.contains(child) || on_the_way.contains(child)) return part;
            if (has_children(part.tag()) && (part.size() > 0 || holds_its_place)) return part;
            // Of a number or string in a mixed list, the emptied wrapper stays.
            const bool is_wrapped = holds_its_place && place.first->element_tag() == Tag::compound;
            return is_wrapped ? std::optional{Value::compound()} : std::nullopt;
        });
    }
};

}  // namespace

Value meaning_of(const Value& stored) { return without({}, {&stored, whole_value}); }

Value stored_form_of(Value tree) {
    if (tree.tag() == Tag::compound) {
        for (Entry& entry : tree.entries()) entry.value = stored_form_of(std::move(entry.value));
    } else if (tree.tag() == Tag::list) {
        const bool is_mixed = std::ranges::any_of(
            tree.elements(), [&](const Value& each) { return each.tag() != tree[0].tag(); });
        for (Value& element : tree.elements()) {
            element = stored_form_of(std::move(element));
            if (element.tag() == Tag::compound ? looks_like_wrapper(element) : is_mixed) {
                element = Value::compound({{"", element}});
            }
        }
    }
    return tree;
}

PlainResult edit_plainly(const PlainEdit& edit, std::span<const PlainNode> path,
                         const Value& root) {
    return Editing{edit, path, root}.result;
}

Value keep_plainly(const std::vector<PlainPath>& paths, const Value& root) {
    Keeping keeping;
    for (const PlainPath& path : paths) keeping.add(path, root);
    return keeping.kept({&root, whole_value});
}

Value drop_plainly(const std::vector<PlainPath>& paths, const Value& root) {
    Places dropped;
    for (const PlainPath& path : paths) dropped.merge(follow(path.nodes, root).back());
    return without(dropped, {&root, whole_value});
}

}  // namespace nbtflow::fuzz
// NOLINTEND(misc-no-recursion)
