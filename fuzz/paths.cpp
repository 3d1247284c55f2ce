// The streaming path matcher selects just what a plain walk of the tree selects, in its order.
#include "fuzzer.hpp"

#include <nbtflow/core.hpp>
#include <nbtflow/query/path_matcher.hpp>
#include <nbtflow/tree/tree_builder.hpp>

#include <algorithm>
#include <set>

namespace nbtflow::fuzz {
namespace {

constexpr std::size_t path_count = 2;
constexpr std::size_t path_bytes = 4;
constexpr std::size_t whole_value = std::numeric_limits<std::size_t>::max();

/// A value of the tree, or an element of one that is an array.
using Place = std::pair<const Value*, std::size_t>;

struct Filter {
    const char* text;
    Value pattern;
};

const Filter& filter_number(std::size_t number) {
    const auto one = [](const char* name, const Value& value) {
        return Value::compound({{name, value}});
    };
    static const Filter filters[] = {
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

/// A place and all below it, in document order.
std::vector<Place> all_under(const Place& top) {
    std::vector<Place> all;
    for (std::vector<Place> later{top}; !later.empty();) {
        all.push_back(later.back());
        later.pop_back();
        const std::vector<Place> children = children_of(all.back());
        later.insert(later.end(), children.rbegin(), children.rend());
    }
    return all;
}

/// Spells a path and evaluates it, one node for each byte.
struct PlainPath {
    std::string text;
    std::set<Place> selected;

    void add(unsigned byte) {
        const unsigned detail = byte >> 3U;
        switch (byte & 7U) {
            case 0: return;
            case 1:
            case 2: return key(text.empty() ? "" : ".", detail);
            case 3: return index(static_cast<int>(detail % 6) - 3);
            case 4: return all_elements(detail);
            case 5: descend(); return key("..", detail);
            case 6:
                descend();
                text += "..";
                return filter(detail);
            default:
                if (!text.empty()) key(".", detail / 8);
                return filter(detail);
        }
    }

    void key(const char* joint, unsigned choice) {
        const std::string names[] = {"a", "b", "*", "id", "Pos", "x.y z"};
        const std::string& name = names[choice % std::size(names)];
        text += joint + (name == "x.y z" ? '"' + name + '"' : name);
        keep_children([&](const Value& parent, std::size_t i) {
            return parent.tag() == Tag::compound &&
                   (name == "*" || parent.entries()[i].name == name);
        });
    }

    void index(int wanted) {
        text += '[' + std::to_string(wanted) + ']';
        keep_children([&](const Value& parent, std::size_t i) {
            return parent.tag() != Tag::compound && i == (wanted < 0 ? parent.size() : 0) + wanted;
        });
    }

    void all_elements(unsigned choice) {
        text += '[';
        keep_children(
            [](const Value& parent, std::size_t) { return parent.tag() != Tag::compound; });
        if (choice >= 16) filter(choice);
        text += ']';
    }

    void filter(unsigned choice) {
        const Filter& chosen = filter_number(choice);
        text += chosen.text;
        if (text == "{}") return;  // The root itself, whatever its tag.
        std::erase_if(selected,
                      [&](const Place& place) { return !satisfies(*place.first, chosen.pattern); });
    }

    void descend() {
        std::vector<Place> later{selected.begin(), selected.end()};
        while (!later.empty()) {
            const std::vector<Place> children = children_of(later.back());
            later.pop_back();
            for (const Place& child : children) {
                if (selected.insert(child).second) later.push_back(child);
            }
        }
    }

    void keep_children(const std::function<bool(const Value&, std::size_t)>& wanted) {
        for (const Place& parent : std::exchange(selected, {})) {
            const std::vector<Place> children = children_of(parent);
            for (std::size_t i = 0; i < children.size(); ++i) {
                if (wanted(*parent.first, i)) selected.insert(children[i]);
            }
        }
    }
};

Value value_at(const Place& place) {
    const auto [value, index] = place;
    if (index == whole_value) return *value;
    if (value->tag() == Tag::byte_array) return value->array<std::int8_t>()[index];
    if (value->tag() == Tag::int_array) return value->array<std::int32_t>()[index];
    return value->array<std::int64_t>()[index];
}

void compare_matches(PathMatcher& matcher, Reader& reader, const std::vector<PlainPath>& plain,
                     const std::vector<std::vector<Place>>& expected) {
    std::vector<std::size_t> seen(plain.size());
    const Error error = matcher.run(reader, [&](std::size_t path, const RawView& match) {
        require(seen[path] < expected[path].size(), plain[path].text + " matches too much");
        Reader value{match};
        require(read_tree(value) == value_at(expected[path][seen[path]++]),
                plain[path].text + " matches another value");
        return Flow::proceed;
    });
    require(!error, "the matcher fails on a good document");
    for (std::size_t path = 0; path < plain.size(); ++path) {
        require(seen[path] == expected[path].size(), plain[path].text + " matches too little");
    }
}

}  // namespace

void check(BytesView input) {
    if (input.size() < path_count * path_bytes) return;
    const DocumentInput given{input.subspan(path_count * path_bytes)};
    const ReadOptions options{given.plan.options.dialect};
    const Error damage = Reader{given.document, options}.validate();
    const Value tree = damage ? Value{} : read_tree(given.document, options);
    const std::vector<Place> all =
        tree.tag() == Tag::end ? std::vector<Place>{} : all_under({&tree, whole_value});

    std::vector<PlainPath> plain(path_count, {"", {{&tree, whole_value}}});
    std::vector<Path> paths;
    std::vector<std::vector<Place>> expected(path_count);
    for (std::size_t i = 0; i < path_count; ++i) {
        for (const std::byte node : input.subspan(i * path_bytes, path_bytes)) {
            plain[i].add(std::to_integer<unsigned>(node));
        }
        paths.emplace_back(plain[i].text.empty() ? "{}" : plain[i].text);
        std::copy_if(all.begin(), all.end(), std::back_inserter(expected[i]),
                     [&](const Place& place) { return plain[i].selected.contains(place); });
    }
    PathMatcher matcher{paths};
    if (damage) {
        Reader reader{given.document, options};
        const auto ignore = [](std::size_t, const RawView&) { return Flow::proceed; };
        return require(matcher.run(reader, ignore) == damage, "the matcher misses the damage");
    }

    // A tree keeps one of two entries with one name, so the matcher is given what the tree holds.
    Writer writer{WriteOptions{.dialect = options.dialect}};
    tree.walk(writer);
    Reader span{writer.bytes(), options};
    compare_matches(matcher, span, plain, expected);
    StreamReader stream{test::cut_source(writer.bytes(), given.cuts), options, given.cuts.window};
    compare_matches(matcher, stream, plain, expected);
}

std::vector<Bytes> seeds() {
    std::vector<Bytes> inputs = document_seeds();
    std::uint8_t node = 0;
    for (Bytes& input : inputs) {
        input.insert(input.begin(), path_count * path_bytes, std::byte{0});
        for (const std::size_t at : {0, 1, 4}) input[at] = std::byte{node += 37};
    }
    return inputs;
}

}  // namespace nbtflow::fuzz
