// Sizes summed by path, with all the elements of a list under one path.
#pragma once

#include "sizes.hpp"

#include <unordered_map>

namespace nbtflow::detail {

class PathSizes {
public:
    struct Total {
        std::string path;
        Tag tag = Tag::end;
        std::uint64_t values = 0;
        ValueSize size{};
    };

    /// The document must be valid.
    void add(BytesView document, const ReadOptions& options);
    void add(const PathSizes& other);

    /// The largest first.
    [[nodiscard]] std::vector<Total> totals() const;

private:
    static constexpr std::size_t no_parent = ~std::size_t{0};

    /// A node's parent comes before it.
    struct Node {
        std::size_t parent;
        std::string name;
        Total total;
    };

    std::size_t node_of(std::size_t parent, Tag tag, std::string_view name);

    std::vector<Node> nodes_;
    std::unordered_map<std::string, std::size_t> by_key_;
    std::string key_;
    std::vector<std::size_t> open_;
    SizeWalk sizes_;
};

}  // namespace nbtflow::detail
