// What a path is made of, and which child each of its nodes selects.
#pragma once

#include "query/pattern.hpp"

#include <nbtflow/query/path.hpp>

namespace nbtflow::detail {

/// A value and where it stands in its parent.
struct ValuePlace {
    Tag parent = Tag::end;
    TextView name{};
    std::size_t index = 0;
    std::size_t siblings = 0;
    Tag tag = Tag::end;
};

/// The element that an index names among `size` of them. It is not below `size` if there is none.
[[nodiscard]] inline std::size_t position_of(std::int32_t index, std::size_t size) noexcept {
    return static_cast<std::size_t>(index) + (index < 0 ? size : 0);
}

struct PathNode {
    enum class Kind : std::uint8_t {
        self,     ///< `{filter}`: the first node, or the one after a descent.
        key,      ///< `name` or `name{filter}`.
        any_key,  ///< `*` or `*{filter}`.
        index,    ///< `[2]` or `[-1]`.
        all,      ///< `[]` or `[{filter}]`.
        descent,  ///< `..`: this value and all below it. A key, any_key or self always follows.
    };

    Kind kind = Kind::self;
    EncodedText name{};
    std::int32_t index = 0;
    /// The compound that the selected value must match, and the same as it was written.
    std::optional<Pattern> filter{};
    Literal filter_value{};
    /// Where the node ends in the path's text, for messages that quote the path up to it.
    std::size_t text_end = 0;

    /// Whether the node leads to this child, before its filter is tested. Both path engines,
    /// Automaton and PathWalk, decide by this.
    [[nodiscard]] NBTFLOW_INLINE bool selects(const ValuePlace& child) const noexcept {
        const bool is_entry = child.parent == Tag::compound;
        switch (kind) {
            case Kind::key: return is_entry && name.matches(child.name);
            case Kind::any_key: return is_entry;
            case Kind::index: return !is_entry && position_of(index, child.siblings) == child.index;
            case Kind::all: return !is_entry;
            default: return false;
        }
    }

    [[nodiscard]] bool is_bracket() const noexcept {
        return kind == Kind::index || kind == Kind::all;
    }

    [[nodiscard]] bool has_empty_filter() const noexcept {
        return filter_value.bytes.size() == 1;  // Only the compound's end.
    }
};

struct ParsedPath {
    std::string text;
    std::vector<PathNode> nodes;

    [[nodiscard]] static const std::vector<PathNode>& nodes_of(const Path& path) noexcept {
        return path.parsed_->nodes;
    }

    /// Parses the path at `text[at]` inside a longer expression, and moves `at` past it. The path
    /// ends at a space, or at one of `= ! < > ~ ,` outside quotes and filters.
    [[nodiscard]] static Path take(std::string_view text, std::size_t& at);
};

}  // namespace nbtflow::detail
