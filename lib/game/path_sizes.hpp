// Sizes summed by path, with all the elements of a list under one path.
#pragma once

#include "sizes.hpp"

#include <array>

namespace nbtflow::detail {

class PathSizes {
public:
    struct Total {
        std::string path;
        Tag tag = Tag::end;
        std::uint64_t values = 0;
        ValueSize size{};
    };

    /// If it throws the reader's error, a part of the document has been added.
    void add(Reader& document);
    void add(const PathSizes& other);

    /// The largest first.
    [[nodiscard]] std::vector<Total> totals() const;

private:
    static constexpr std::size_t no_parent = ~std::size_t{0};
    static constexpr std::size_t empty_slot = ~std::size_t{0};

    /// A node's parent comes before it.
    struct Node {
        std::uint64_t hash;
        std::size_t parent;
        std::string name;
        Total total;
        /// Its name is stored in the same bytes in every encoding.
        bool is_seven_bit;
        std::array<std::size_t, 2> followers{};
    };

    std::size_t node_of(std::size_t parent, Tag tag, std::string_view name);
    std::size_t node_after(std::size_t last, std::size_t parent, Tag tag, TextView name);
    void grow_slots();

    std::vector<Node> nodes_;
    std::vector<std::size_t> slots_;  // An open-addressed set of nodes.
    std::vector<std::size_t> open_;
    SizeWalk sizes_;
};

}  // namespace nbtflow::detail
