// Paths as a plain walk of a tree reads them: the yardstick for the code that streams.
#pragma once

#include <nbtflow/core/bytes.hpp>
#include <nbtflow/tree/value.hpp>

#include <limits>
#include <set>
#include <string>
#include <vector>

namespace nbtflow::fuzz {

constexpr std::size_t whole_value = std::numeric_limits<std::size_t>::max();

/// A value of the tree, or an element of one that is an array.
using Place = std::pair<const Value*, std::size_t>;
using Places = std::set<Place>;

/// The elements of a list are seen through their wrappers.
std::vector<Place> children_of(const Place& place);
Value value_at(const Place& place);

struct PlainFilter {
    const char* text;
    Value pattern;
};

struct PlainNode {
    enum class Kind : std::uint8_t { self, key, index, all };

    Kind kind = Kind::self;
    /// `*` is every name.
    std::string name{};
    int index = 0;
    const PlainFilter* filter = nullptr;
    /// Whether `..` precedes it.
    bool searches = false;

    [[nodiscard]] bool is_bracket() const { return kind == Kind::index || kind == Kind::all; }
    /// Whether it chooses this child of `parent`, before any filter.
    [[nodiscard]] bool chooses(const Value& parent, std::size_t child) const;
    [[nodiscard]] bool admits(const Value& value) const;
};

struct PlainPath {
    /// One node for each byte that is not a multiple of 8.
    explicit PlainPath(BytesView choices);

    std::string text;
    std::vector<PlainNode> nodes;
};

/// The places that each node starts from, and last the matches.
std::vector<Places> follow(std::span<const PlainNode> nodes, const Value& root);

}  // namespace nbtflow::fuzz
