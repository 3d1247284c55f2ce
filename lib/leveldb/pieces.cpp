// Weighs the keys by the manifest, and by the indexes of the tables that are too large for that.
#include "leveldb/pieces.hpp"

namespace nbtflow::detail::leveldb {
namespace {

/// So many stored bytes of one table or of the logs end at this key.
struct Weight {
    std::string key;
    std::uint64_t bytes = 0;
};

/// Every piece starts by inflating a block of each run, which the one before it has read too. So
/// pieces are large, unless that would leave threads idle.
std::uint64_t bytes_of_piece(const Database& database) {
    std::uint64_t total = 0;
    for (const LiveTable& table : database.manifest().tables) total += table.size;
    return std::clamp(total / 48, std::uint64_t{256} << 10, std::uint64_t{4} << 20);
}

void weigh_blocks(const Table& table, std::uint64_t step, std::vector<Weight>& weights) {
    std::uint64_t bytes = 0;
    for (std::size_t block = 0; block < table.blocks(); ++block) {
        bytes += table.handle(block).size;
        if (bytes >= step || block + 1 == table.blocks())
            weights.push_back({std::string{table.bound(block)}, std::exchange(bytes, 0)});
    }
}

std::vector<Weight> weigh(const Database& database, std::span<const KeyRange> wanted,
                          std::uint64_t piece_bytes) {
    const std::uint64_t step = piece_bytes / 4;
    std::vector<Weight> weights;
    BlockReader reader{database.max_inflated_bytes()};
    const std::vector<LiveTable>& tables = database.manifest().tables;
    for (std::size_t i = 0; i < tables.size(); ++i) {
        const LiveTable& live = tables[i];
        const auto range = std::ranges::partition_point(
            wanted, [&](const KeyRange& keys) { return keys.is_past(live.smallest); });
        std::shared_ptr<const Table> table;
        try {
            if (live.size > piece_bytes && range != wanted.end() && range->begin <= live.largest)
                table = database.open_table(i, reader);
        } catch (const Exception&) {
            table = nullptr;  // The cursor that comes to it reports it.
        }
        table ? weigh_blocks(*table, step, weights) : weights.push_back({live.largest, live.size});
    }
    std::uint64_t bytes = 0;
    for (const Entry& entry : database.logged()) {
        bytes += entry.key.size() + entry.value.size() / 4;  // As if it were compressed.
        if (bytes >= step) weights.push_back({std::string{entry.key}, std::exchange(bytes, 0)});
    }
    std::ranges::stable_sort(weights, {}, &Weight::key);
    return weights;
}

}  // namespace

std::vector<Piece> cut_into_pieces(const Database& database, std::span<const KeyRange> wanted,
                                   const CutRule& rule) {
    const std::uint64_t piece_bytes = bytes_of_piece(database);
    const std::vector<Weight> weights = weigh(database, wanted, piece_bytes);
    double total = 1;
    for (const Weight& weight : weights) total += static_cast<double>(weight.bytes);

    std::vector<Piece> pieces;
    double before = 0;
    auto weight = weights.begin();
    const auto end_piece = [&] {
        pieces.back().position = (pieces.back().position + before / total) / 2;
    };
    for (const KeyRange& range : wanted) {
        for (; weight != weights.end() && weight->key < range.begin; ++weight)
            before += static_cast<double>(weight->bytes);
        pieces.push_back({range, before / total});
        for (std::uint64_t bytes = 0; weight != weights.end() && !range.is_past(weight->key);
             ++weight) {
            before += static_cast<double>(weight->bytes);
            bytes += weight->bytes;
            const std::string_view cut = rule ? rule(weight->key) : weight->key;
            if (bytes < piece_bytes || cut <= pieces.back().keys.begin) continue;
            pieces.back().keys.end = cut;
            end_piece();
            pieces.push_back({{std::string{cut}, range.end}, before / total});
            bytes = 0;
        }
        end_piece();
    }
    return pieces;
}

bool is_first_to_meet(std::span<const Piece> pieces, std::size_t piece, const Gap& gap) {
    return gap.keys.overlaps(pieces[piece].keys) &&
           (piece == 0 || !gap.keys.overlaps(pieces[piece - 1].keys));
}

}  // namespace nbtflow::detail::leveldb
