// Cuts files into batches of work, the same way for any number of threads.
#pragma once

#include <nbtflow/region/region_reader.hpp>
#include <nbtflow/world/input_file.hpp>

namespace nbtflow::detail {

/// A region, and those of its chunks that are to be read.
struct ChosenChunks {
    ChosenChunks(File opened, const InputFile& file, const InputOptions& options);

    RegionReader region;
    std::vector<RegionEntry> entries;
    /// About the region as a whole.
    std::vector<Problem> problems;
    /// Chunks that one of those problems accounts for.
    std::uint64_t lost = 0;
};

/// Neighbouring chunks of a region, or all of any other file.
struct Batch {
    const InputFile* file = nullptr;
    std::shared_ptr<const ChosenChunks> chunks{};
    std::span<const RegionEntry> entries{};
    bool is_first = true;
    /// Its share of the file's bytes.
    std::uint64_t file_bytes = 0;
    /// Why a region could not be opened.
    std::optional<Problem> failure{};
};

/// Neighbours that one read of this size covers go together.
constexpr std::uint64_t batch_bytes = std::uint64_t{256} << 10;

/// The first batch of some entries, of at most `most` chunks.
[[nodiscard]] std::span<const RegionEntry> first_batch_of(std::span<const RegionEntry> entries,
                                                          std::size_t most) noexcept;

/// Whether the options choose a chunk of a region, by InputOptions::chunk too.
[[nodiscard]] bool is_chosen(ChunkPosition chunk, std::int64_t saved_at,
                             const InputOptions& options) noexcept;

/// The warning for a region whose position is unknown.
[[nodiscard]] Problem position_unknown(const std::string& path);

class BatchPlanner {
public:
    BatchPlanner(const std::vector<InputFile>& files, const InputOptions& options,
                 std::size_t batch_size)
        : files_(files), options_(options), batch_size_(batch_size) {}

    /// None after the last.
    [[nodiscard]] std::optional<Batch> next();

private:
    std::span<const InputFile> files_;
    const InputOptions& options_;
    std::size_t batch_size_;
    Batch rest_;  // Of the open region.
};

}  // namespace nbtflow::detail
