// One file of a comparison, as numbered documents.
#pragma once

#include "compare/held_documents.hpp"

#include <nbtflow/region/region_reader.hpp>

#include <map>

namespace nbtflow::detail {

/// Chunks are numbered by slot and roots in order. A region is read as it is needed, by any number
/// of threads; anything else is held whole.
class DiffSide {
public:
    /// What one thread needs to read from a side.
    struct Buffers {
        explicit Buffers(const Limits& limits) : decompressor(limits) {}

        Bytes stored;
        std::optional<StoredChunk> chunk;
        Decompressor decompressor;
    };

    /// A null file has no documents. Problems go to the tally, or are thrown.
    DiffSide(const InputFile* file, Tally& tally);

    /// One more than the highest number.
    [[nodiscard]] std::uint32_t end() const noexcept;
    [[nodiscard]] bool holds_chunks() const noexcept { return holds_chunks_; }

    struct Entry {
        std::optional<ChunkPosition> chunk;
        /// The options that choose chunks admit it.
        bool is_chosen = true;
    };

    [[nodiscard]] std::optional<Entry> entry(std::uint32_t number) const;

    /// Sets Buffers::chunk, if the document is stored in a region. Throws on damage.
    void fetch(std::uint32_t number, Buffers& buffers) const;

    /// After fetch(). The value lasts until the buffers are used again. Throws on damage.
    [[nodiscard]] RawView root(std::uint32_t number, Buffers& buffers,
                               const ProblemHandler& on_warning) const;

    /// The name of the root of a lone file, which no path reaches.
    [[nodiscard]] std::string root_name() const;

private:
    const InputFile* file_;
    const InputOptions& options_;
    bool holds_chunks_ = false;
    std::optional<RegionReader> region_;
    std::vector<const RegionEntry*> slots_;
    std::map<std::uint32_t, HeldDocument> held_;
};

}  // namespace nbtflow::detail
