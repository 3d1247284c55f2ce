// The streaming path matcher selects just what a plain walk of the tree selects, in its order.
#include "fuzzer.hpp"
#include "plain_path.hpp"

#include <nbtflow/core.hpp>
#include <nbtflow/query/path_matcher.hpp>
#include <nbtflow/tree/tree_builder.hpp>

#include <algorithm>

namespace nbtflow::fuzz {
namespace {

constexpr std::size_t path_count = 2;
constexpr std::size_t path_bytes = 4;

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

    std::vector<PlainPath> plain;
    std::vector<Path> paths;
    std::vector<std::vector<Place>> expected(path_count);
    for (std::size_t i = 0; i < path_count; ++i) {
        plain.emplace_back(input.subspan(i * path_bytes, path_bytes));
        paths.emplace_back(plain[i].text);
        const Places matches = follow(plain[i].nodes, tree).back();
        std::copy_if(all.begin(), all.end(), std::back_inserter(expected[i]),
                     [&](const Place& place) { return matches.contains(place); });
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
