// Adds groups to the table, and grows its index.
#include "rows/group_table.hpp"

#include <nbtflow/core/problem.hpp>

#include <utility>

namespace nbtflow::detail {

std::uint32_t GroupTable::add(std::span<const CellView> cells, std::uint32_t hash,
                              std::size_t bucket) {
    const auto group = static_cast<std::uint32_t>(groups_.size());
    if (group == no_group)
        throw Exception{Errc::out_of_range, "there are more than 4,294,967,295 groups"};
    packed_.clear();
    for (const CellView& cell : cells) CellCodec::append(packed_, cell);
    groups_.push_back({cells_.copy(packed_)});
    totals_.add_group();
    index_[bucket] = {hash, group};
    if (groups_.size() > index_.size() / 8 * 5) grow_index();
    return group;
}

void GroupTable::grow_index() {
    const std::vector<Bucket> old = std::exchange(index_, std::vector<Bucket>(2 * index_.size()));
    const std::size_t mask = index_.size() - 1;
    for (const Bucket& bucket : old) {
        if (bucket.group == no_group) continue;
        std::size_t at = bucket.hash & mask;
        while (index_[at].group != no_group) at = (at + 1) & mask;
        index_[at] = bucket;
    }
}

}  // namespace nbtflow::detail
