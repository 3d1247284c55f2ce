// What the benchmarks read: real files from NBTFLOW_CORPUS, or else the generated sample world.
#pragma once

#include "suite.hpp"

#include <nbtflow/core/bytes.hpp>

namespace nbtflow::bench {

/// Java documents in memory.
struct Dataset {
    std::string name;
    std::vector<Bytes> documents;
    /// The same as zlib, just as the game stored them. Empty for the small files.
    std::vector<Bytes> compressed;
    double bytes = 0;
};

/// Chunks from 1.18.2 to 1.21.1, and the fully generated ones among them.
const Dataset& modern_chunks();
const Dataset& full_chunks();

/// Those two, chunks from 1.8.9 and 1.12.2 ("old"), and three small files.
std::vector<const Dataset*> all_datasets();

/// Work that calls `each` with every document.
template <class Each>
Work over(const Dataset& data, const std::string& name, const Each& each) {
    return {name + ", " + data.name, data.bytes, [&data, each = each]() mutable {
                for (const Bytes& document : data.documents) each(BytesView{document});
            }};
}

/// A world on disk that holds a dataset's chunks, over and over.
struct BenchWorld {
    std::string path;
    const Dataset* data = nullptr;
    std::size_t copies = 0;
    double bytes = 0;
};

/// NBTFLOW_BENCH_MB, or 500.
double world_megabytes();

/// At least `megabytes` of uncompressed chunks; 0 stands for world_megabytes(). It is made
/// once, under scratch_folder(), and must be left as it is.
const BenchWorld& bench_world(const Dataset& data, double megabytes = 0);

/// A folder of hard links that holds a world's regions ten times.
std::string ten_times(const BenchWorld& world);

/// A folder that is removed at exit.
const std::string& scratch_folder();

/// A file of the corpus, or empty without one.
std::string corpus_file(const std::string& relative);

std::string describe_data();

}  // namespace nbtflow::bench
