// The tables of `list`.
#pragma once

#include "game_document.hpp"

namespace nbtflow::detail {

struct GameTable {
    std::string_view name;
    TableShape shape;
    /// Those that can hold its rows.
    std::vector<Folder> folders;
    /// The sink must outlive the reader.
    std::unique_ptr<GameReader> (*make_reader)(RowSink& sink);
};

GameTable chunks_table();
GameTable blocks_table();
GameTable biomes_table();
GameTable block_entities_table();
GameTable entities_table();
GameTable items_table();
GameTable text_table();
GameTable players_table();

/// The cells of a row of chunks_table().
[[nodiscard]] std::array<CellView, 6> chunk_cells(const GameDocument& document,
                                                  const ChunkFacts& facts);

template <class R>
std::unique_ptr<GameReader> make_game_reader(RowSink& sink) {
    return std::make_unique<R>(sink);
}

}  // namespace nbtflow::detail
