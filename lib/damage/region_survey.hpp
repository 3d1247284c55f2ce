// All that can be learnt about one region file, for `check` and `repair` alike.
#pragma once

#include "damage/chunk_probe.hpp"
#include "damage/content_judge.hpp"
#include "io/file.hpp"

#include <nbtflow/world/input_file.hpp>

#include <bitset>
#include <map>

namespace nbtflow::detail {

/// The `.mcc` files in the folders of some regions.
class ExternalFiles {
public:
    explicit ExternalFiles(const std::vector<InputFile>& files);

    /// The chunks that have a file beside this region, in any region.
    [[nodiscard]] std::span<const ChunkPosition> beside(const std::string& region) const;

private:
    std::map<std::string, std::vector<ChunkPosition>> by_folder_;
};

class RegionSurvey {
public:
    /// A chunk that the header lists.
    struct Listed {
        RegionEntry entry;
        bool is_external = false;
        Compression compression = Compression::zlib;
        /// It cannot be judged: it is past a limit, or needs a mod's codec or a missing library.
        std::optional<Problem> unjudged{};
        /// Set if it holds whole NBT.
        std::optional<ChunkIdentity> identity{};
        Findings findings{};
    };

    /// Whole NBT that no entry leads to: an old copy, or what a damaged entry has lost.
    struct Loose {
        ChunkIdentity identity;
        /// The `.mcc` file that holds it, or else its first sector.
        std::string external_file;
        std::uint32_t sector;
        bool has_bad_checksum;
    };

    /// Throws if the file cannot be read at all. `copy` stands in for a pipe.
    RegionSurvey(const std::string& path, WorldPart part, const ExternalFiles& externals,
                 const InputOptions& options, std::optional<File> copy = {});

    /// The problem of a region whose header is cut short, or lists nothing though the file has lost
    /// chunks. It reads behind the header only if that lists nothing.
    [[nodiscard]] static std::optional<Problem> find_header_damage(const RegionReader& region,
                                                                   const InputOptions& options);

    /// The best copy of each chunk that a repair could bring back from sectors to which no entry
    /// leads. Of the listed chunks it reads only those that are in doubt.
    [[nodiscard]] static std::vector<Loose> find_lost(const std::string& path,
                                                      const InputOptions& options);

    /// Null if the file is no region at all.
    [[nodiscard]] const RegionReader* region() const noexcept { return region_; }

    /// From the name, or else from most of the chunks.
    [[nodiscard]] RegionPosition position() const noexcept { return position_; }

    /// Set if most chunks belong to one other region than the name says.
    [[nodiscard]] std::optional<RegionPosition> misnamed_for() const noexcept {
        return misnamed_for_;
    }

    /// Where a chunk in this slot should say that it is.
    [[nodiscard]] ChunkPosition home_of(const RegionEntry& entry) const noexcept;

    /// Whether a loose chunk belongs here, and the game cannot have deleted it. A tool may have.
    [[nodiscard]] bool is_lost(const Loose& chunk) const;

    /// The same, or the game may have deleted it but a zeroed block would look the same.
    [[nodiscard]] bool may_be_lost(const Loose& chunk) const;

    /// Whether the slot's entry lies in 512 bytes of zeros, such as a failing disk leaves.
    [[nodiscard]] bool is_in_blank_block(std::uint32_t slot) const {
        return !block_has_entry_[slot / slots_in_block];
    }

    /// Whether the header lists nothing, and deletions do not explain that.
    [[nodiscard]] bool has_lost_header() const;

    /// Reads a loose chunk again.
    [[nodiscard]] std::optional<FoundChunk> read(const Loose& chunk);

    /// Whether the game would discard a loose chunk for its content. It reads the chunk again.
    [[nodiscard]] bool has_content_error(const Loose& chunk);

    /// Those about the file, then those of each chunk in the order of the file.
    [[nodiscard]] Findings all_findings() const;

    std::vector<Listed> listed;
    std::vector<Loose> loose;
    ChunkProbe probe;
    GameVersion game;
    /// Of the listed chunks that hold whole NBT.
    std::uint64_t inflated_bytes = 0;

private:
    static constexpr std::uint32_t slots_in_block = 128;

    RegionSurvey(const std::string& path, const Limits& limits, std::optional<File> copy = {});
    RegionSurvey(const RegionReader& region, const Limits& limits);

    void list_entries();
    void survey(std::span<const ChunkPosition> externals, const InputOptions& options);
    void read_listed(const InputOptions& options);
    /// `sectors` may hold the bytes from its first sector on.
    void read_listed(Listed& chunk, BytesView sectors = {});
    void mark_used(std::uint32_t first, std::uint64_t sectors);
    [[nodiscard]] bool is_at_home(ChunkPosition position);
    void find_loose(const InputOptions& options);
    std::optional<FoundChunk> read_at_sector(std::uint32_t sector, bool is_listed);
    [[nodiscard]] bool is_wiped() const noexcept;
    void find_position();
    void find_orphans(std::span<const ChunkPosition> externals);
    void judge_listed();
    void judge_storage(Listed& chunk);
    void judge_absent();
    void note(Severity severity, std::string_view code, std::string message,
              std::optional<ChunkPosition> chunk = {});

    Limits limits_;
    std::optional<RegionReader> opened_;
    const RegionReader* region_ = nullptr;
    std::optional<ContentJudge> judge_;
    RegionPosition position_;
    std::optional<RegionPosition> misnamed_for_;
    std::vector<bool> is_used_;  // For each sector, whether it holds the data of a readable chunk.
    std::bitset<RegionPosition::slots / slots_in_block> block_has_entry_;
    Findings about_file_;
    Findings about_absent_;
    Bytes buffer_;
};

}  // namespace nbtflow::detail
