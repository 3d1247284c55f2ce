// What a path is made of.
#pragma once

#include "query/pattern.hpp"

#include <nbtflow/query/path.hpp>

namespace nbtflow::detail {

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
