// What nbtflow is measured against.
#pragma once

#include "data.hpp"

namespace nbtflow::bench {

/// Inflates the world's chunks from memory and does nothing else: the limit of a full scan.
Work libdeflate_loop(const BenchWorld& world, unsigned threads = 1);

/// Inflates them and deflates them again, at the game's level: the limit of changing every chunk.
Work repacking_loop(const BenchWorld& world, unsigned threads);

/// Only inflates, over a dataset, with zlib.
Work zlib_loop(const Dataset& data);

/// The obvious recursive way to pass over a document, with bounds checks and without events.
Work plain_skip(const Dataset& data);

enum class PeerWork : std::uint8_t {
    borrowed_parse,  ///< The faster of na_nbt and simdnbt.
    owned_tree,      ///< na_nbt.
    write_tree,      ///< simdnbt.
};

/// A Rust peer, from the library that NBTFLOW_BENCH_PEERS names; see docs/performance.md. Without
/// it, an estimate: plain_skip() times the ratio that was once measured between the two.
Speed peer(PeerWork work, const Dataset& data);

/// "na_nbt's owned tree", with "(estimated)" where peer() gives an estimate.
std::string peer_name(PeerWork work);

}  // namespace nbtflow::bench
