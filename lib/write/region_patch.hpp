// Changes some chunks of a region, and carries the others over.
#pragma once

#include "damage/game_version.hpp"
#include "write/chunk_mask.hpp"
#include "write/patch.hpp"

#include <nbtflow/region/region_writer.hpp>

namespace nbtflow::detail {

/// Chunks keep their order, and must be changed in that order: RegionReader::entries(), then new
/// ones. In a dry run it only counts.
class RegionPatch final : public Patch {
public:
    RegionPatch(WriteSession& session, const InputFile& file);

    [[nodiscard]] const RegionReader& region() const noexcept { return region_; }

    /// Whether sectors to which no entry leads hold a chunk that a repair could bring back. Such
    /// chunks are carried over too.
    [[nodiscard]] bool has_lost_chunks() const;

    /// An oversized chunk goes to an `.mcc` file. If the world's game reads none, one that lay in
    /// the region stays there, and any other is doubted. A dry run needs `data` only for that.
    void replace(ChunkPosition chunk, BytesView data, Compression compression,
                 std::int64_t saved_at);
    /// Lets oversized chunks stay in the region, as a copy of this world has shown them there.
    void allow_inline_chunks() noexcept { allows_inline_ = true; }
    void remove(ChunkPosition chunk);
    /// A lost copy of this chunk is not carried over.
    void forget_lost(ChunkPosition chunk) noexcept { removed_.add(chunk); }

    void apply(DocumentChange& change) override;

    /// As RegionWriter's.
    void prepare();
    void commit() override;
    void copy_unchanged() override;

private:
    [[nodiscard]] bool is_external(ChunkPosition chunk) const;
    /// commit() without counting.
    void write_copy();
    RegionWriter& writer();
    void pass_to(std::optional<ChunkPosition> chunk);
    void carry_lost_chunks();
    [[nodiscard]] bool must_stay_inline(ChunkPosition chunk, BytesView data,
                                        Compression compression);

    WriteSession& session_;
    const InputFile& file_;
    RegionReader region_;
    GameVersion game_;
    std::optional<RegionWriter> writer_;
    std::size_t passed_ = 0;
    bool is_prepared_ = false;
    bool allows_inline_ = false;
    ChunkMask removed_;
    /// Changed chunks that were external.
    std::vector<ChunkPosition> were_external_;
};

[[nodiscard]] std::unique_ptr<Patch> make_region_patch(WriteSession& session,
                                                       const InputFile& file);

/// Finishes what a killed run left undone: removes each `.mcc` file that it had marked, unless the
/// region still uses it.
void settle_external_chunks(const std::string& folder, Backup* backup);

/// Replaces a region in place, such that even a kill leaves no `.mcc` file of these chunks unused.
void commit_and_settle(RegionWriter& writer, const std::string& region,
                       std::span<const ChunkPosition> were_external, Backup* backup);

/// The doubt about an oversized chunk, for a game that reads no `.mcc` file.
[[nodiscard]] Problem oversized_chunk(const std::string& region, ChunkPosition chunk,
                                      const std::string& objection);

/// Unix seconds, for the timestamp of a changed chunk.
[[nodiscard]] std::int64_t time_now() noexcept;

}  // namespace nbtflow::detail
