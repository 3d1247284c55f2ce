// Spells a path from a few bytes, and follows it through a tree one node at a time.
#include "plain_path.hpp"

namespace nbtflow::fuzz {
namespace {

using Kind = PlainNode::Kind;

const PlainFilter& filter_number(std::size_t number) {
    const auto one = [](const char* name, const Value& value) {
        return Value::compound({{name, value}});
    };
    static const PlainFilter filters[] = {
        {"{}", Value::compound()},
        {"{a:0b}", one("a", false)},
        {"{a:{}}", one("a", Value::compound())},
        {"{b:[]}", one("b", Value::list())},
        {"{a:[0b,{}]}", one("a", Value::list({false, Value::compound()}))},
        {"{b:[{a:-1}]}", one("b", Value::list({one("a", -1)}))},
        {"{a:[I;0]}", one("a", std::vector<std::int32_t>{0})},
        {"{id:\"a\",b:0s}", Value::compound({{"id", "a"}, {"b", std::int16_t{0}}})},
    };
    return filters[number % std::size(filters)];
}

/// The game's partial match.
bool satisfies(const Value& value, const Value& pattern) {  // NOLINT(misc-no-recursion)
    if (value.tag() != pattern.tag()) return false;
    if (pattern.tag() == Tag::compound) {
        for (const Entry& wanted : pattern.entries()) {
            const Value* const found = value.find(wanted.name);
            if (found == nullptr || !satisfies(*found, wanted.value)) return false;
        }
        return true;
    }
    if (pattern.tag() != Tag::list || pattern.size() == 0) return value == pattern;
    for (const Value& wanted : pattern.elements()) {
        bool found = false;
        for (const Value& element : value.elements())
            found |= satisfies(element.unwrapped(), wanted);
        if (!found) return false;
    }
    return value.size() >= pattern.size();
}

PlainNode node_for(unsigned byte, bool is_first) {
    const unsigned detail = byte >> 3U;
    const auto name = [](unsigned choice) {
        const char* const names[] = {"a", "b", "*", "id", "Pos", "x.y z"};
        return names[choice % std::size(names)];
    };
    const PlainFilter* const filter = &filter_number(detail);
    switch (byte & 7U) {
        case 1:
        case 2: return {.kind = Kind::key, .name = name(detail)};
        case 3: return {.kind = Kind::index, .index = static_cast<int>(detail % 6) - 3};
        case 4: return {.kind = Kind::all, .filter = detail >= 16 ? filter : nullptr};
        case 5: return {.kind = Kind::key, .name = name(detail), .searches = true};
        case 6: return {.filter = filter, .searches = true};
        default:
            if (is_first) return {.filter = filter};
            return {.kind = Kind::key, .name = name(detail / 8), .filter = filter};
    }
}

std::string spelling_of(const PlainNode& node, bool is_first) {
    const std::string filter = node.filter != nullptr ? node.filter->text : "";
    if (node.kind == Kind::index) return '[' + std::to_string(node.index) + ']';
    if (node.kind == Kind::all) return '[' + filter + ']';
    const std::string joint = node.searches ? ".." : is_first ? "" : ".";
    return joint + (node.name == "x.y z" ? '"' + node.name + '"' : node.name) + filter;
}

Places with_all_below(Places places) {
    for (std::vector<Place> later{places.begin(), places.end()}; !later.empty();) {
        const std::vector<Place> children = children_of(later.back());
        later.pop_back();
        for (const Place& child : children) {
            if (places.insert(child).second) later.push_back(child);
        }
    }
    return places;
}

}  // namespace

std::vector<Place> children_of(const Place& place) {
    const Value& value = *place.first;
    std::vector<Place> children;
    for (std::size_t i = 0; place.second == whole_value && i < value.size(); ++i) {
        if (is_array(value.tag())) {
            children.emplace_back(&value, i);
        } else {
            const bool is_list = value.tag() == Tag::list;
            children.emplace_back(is_list ? &value[i].unwrapped() : &value.entries()[i].value,
                                  whole_value);
        }
    }
    return children;
}

Value value_at(const Place& place) {
    const auto [value, index] = place;
    if (index == whole_value) return *value;
    if (value->tag() == Tag::byte_array) return value->array<std::int8_t>()[index];
    if (value->tag() == Tag::int_array) return value->array<std::int32_t>()[index];
    return value->array<std::int64_t>()[index];
}

bool PlainNode::chooses(const Value& parent, std::size_t child) const {
    if (parent.tag() == Tag::compound) {
        return kind == Kind::key && (name == "*" || parent.entries()[child].name == name);
    }
    if (kind == Kind::index) return child == (index < 0 ? parent.size() : 0) + index;
    return kind == Kind::all;
}

bool PlainNode::admits(const Value& value) const {
    // A leading `{}` is the root itself, whatever its tag.
    if (kind == Kind::self && !searches && filter->pattern.size() == 0) return true;
    return filter == nullptr || satisfies(value, filter->pattern);
}

PlainPath::PlainPath(BytesView choices) {
    for (const std::byte choice : choices) {
        if (std::to_integer<unsigned>(choice) % 8 == 0) continue;
        nodes.push_back(node_for(std::to_integer<unsigned>(choice), nodes.empty()));
        text += spelling_of(nodes.back(), text.empty());
    }
    if (!nodes.empty()) return;
    nodes.push_back({.filter = &filter_number(0)});
    text = "{}";
}

std::vector<Places> follow(std::span<const PlainNode> nodes, const Value& root) {
    std::vector<Places> stages{Places{Place{&root, whole_value}}};
    for (const PlainNode& node : nodes) {
        Places reached;
        for (const Place& from : node.searches ? with_all_below(stages.back()) : stages.back()) {
            if (node.kind == Kind::self) reached.insert(from);
            const std::vector<Place> children = children_of(from);
            for (std::size_t i = 0; i < children.size(); ++i) {
                if (node.chooses(*from.first, i)) reached.insert(children[i]);
            }
        }
        std::erase_if(reached, [&](const Place& place) { return !node.admits(*place.first); });
        stages.push_back(std::move(reached));
    }
    return stages;
}

}  // namespace nbtflow::fuzz
