// Which documents of the inputs are read, and how.
#pragma once

#include <nbtflow/core/limits.hpp>
#include <nbtflow/core/problem.hpp>
#include <nbtflow/text/format.hpp>

#include <atomic>
#include <memory>
#include <vector>

namespace nbtflow {

class ChunkSelection;

/// The kinds of data in a world.
enum class WorldPart : std::uint8_t {
    none,      ///< In no folder of a world.
    region,    ///< The chunks of terrain.
    entities,  ///< The chunks of entities, which have their own regions from 1.17.
    poi,       ///< The chunks of points of interest, such as beds and workstations.
    players,   ///< A file for each player.
    data,      ///< Maps, scoreboards and the like, and `level.dat`.
};

/// The name of the enumerator, such as "region".
[[nodiscard]] NBTFLOW_API std::string_view to_string(WorldPart part) noexcept;
/// The reverse of to_string(WorldPart). None for "none" and for any other word.
[[nodiscard]] NBTFLOW_API std::optional<WorldPart> world_part_named(std::string_view name) noexcept;

/// Two opposite corners in block coordinates, both included.
struct BlockBox {
    std::int32_t x1 = 0;  ///< The x of one corner, which may be any of the four.
    std::int32_t z1 = 0;  ///< The z of that corner.
    std::int32_t x2 = 0;  ///< The x of the opposite corner.
    std::int32_t z2 = 0;  ///< The z of the opposite corner.
};

/// One of several shares of the inputs, so that processes or machines can divide a scan.
struct Shard {
    std::uint32_t index = 0;  ///< Which share to read, from 0.
    std::uint32_t count = 1;  ///< How many shares there are.
};

/// How far a scan has come.
struct ScanStats {
    /// The files that were begun.
    std::uint64_t files = 0;
    /// The documents that were read.
    std::uint64_t documents = 0;
    /// The chunks among those documents.
    std::uint64_t chunks = 0;
    /// The chunks that could not be read.
    std::uint64_t failed_chunks = 0;
    /// The errors that were reported. A result with errors has gaps.
    std::uint64_t errors = 0;
    /// The warnings that were reported. They cost no data.
    std::uint64_t warnings = 0;
    /// Chunks that spell a path of the query differently, as versions before and from 1.18 do, so
    /// that it missed them. A note gives the other spelling.
    std::uint64_t other_era_chunks = 0;
    /// Uncompressed bytes of the documents that were read.
    std::uint64_t bytes = 0;
    /// The bytes of the files that are done, for a progress bar.
    std::uint64_t done_file_bytes = 0;
    /// The bytes of all files that are to be read.
    std::uint64_t total_file_bytes = 0;

    bool operator==(const ScanStats&) const = default;
};

/// Which documents of the inputs a job reads, and how. With any of `dimension`, `box`, `since`,
/// `chunk` and `selection`, only chunks are read.
struct InputOptions {
    /// Overrides the guess for files. Chunks are always Java.
    std::optional<Dialect> dialect{};
    /// Overrides the guess for text files.
    std::optional<TextFormat> input_format{};
    /// The kind of SNBT in text files.
    SnbtSyntax snbt = SnbtSyntax::automatic;
    /// Reads each of the roots that a file holds back to back.
    bool multi = false;
    /// They apply to each document by itself.
    Limits limits{};

    /// The parts to read of a world; all when empty. A file that is named is read regardless.
    std::vector<WorldPart> parts{};

    /// Only this dimension, with or without "minecraft:"; any when empty.
    std::string dimension{};
    /// Chunks that touch the box.
    std::optional<BlockBox> box{};
    /// Chunks saved at or after this Unix time.
    std::optional<std::int64_t> since{};
    /// This chunk. Where the input is one region file, 0 to 31 name its slots too.
    std::optional<ChunkPosition> chunk{};

    /// The shards of inputs that do not change are disjoint and together complete.
    Shard shard{};
    /// Inflates a chunk only as far as the visitor reads, and gives up its checksum for that.
    bool quick = false;
    /// Validates each document to its end, and ends at the first error or warning, which is
    /// reported as an error. It overrides `quick`.
    bool strict = false;
    /// How many threads read. 0 stands for the CPUs that this process is allowed.
    unsigned threads = 0;

    /// Gets problems one at a time in input order, and may throw to end the scan. Without it,
    /// the first error is thrown.
    ProblemHandler on_problem{};
    /// Called between outputs, every few milliseconds. It may throw to end the scan.
    std::function<void(const ScanStats&)> on_progress{};
    /// Once it is true, the scan throws Errc::cancelled. A signal handler may set it.
    const std::atomic<bool>* cancel = nullptr;

    /// Also reads the archives that are found in a folder. One that is named is read regardless.
    bool archives = false;

    /// Only these chunks, and nothing that is no chunk. They are the overworld's, unless
    /// `dimension` is set.
    std::shared_ptr<const ChunkSelection> selection{};
    /// Only this player, by name or UUID, in every copy that the game may load; any when empty.
    std::string player{};
};

}  // namespace nbtflow
