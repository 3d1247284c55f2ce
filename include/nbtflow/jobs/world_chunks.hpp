// The chunks of a world that no game has open, by their coordinates.
#pragma once

#include <nbtflow/jobs/rewrite.hpp>

#include <memory>

namespace nbtflow {

/// Names one chunk of a world: `{{3, -7}}` is terrain in the Overworld.
struct ChunkAddress {
    /// In the world's chunk coordinates.
    ChunkPosition position{};
    /// With or without "minecraft:".
    std::string dimension = "minecraft:overworld";
    /// WorldPart::region, WorldPart::entities or WorldPart::poi.
    WorldPart part = WorldPart::region;
};

/// Lists a world once, and then finds each chunk's file at once. It holds no file open and no lock
/// between calls, and any number of threads may read. Every failure throws, and so does a dimension
/// that the world lacks. Of a call's `options`, the limits and the handlers count.
///
/// A Bedrock world is read once at the start, and held open. Its chunks stay as they were then, and
/// put() refuses it.
///
///     WorldChunks world{"world"};
///     if (const std::optional<Bytes> chunk = world.read({{3, -7}}))
///         world.put(changed(*chunk), {{3, -7}}, {}, {.mode = WriteMode::in_place}, *chunk);
class NBTFLOW_API WorldChunks {
public:
    /// `world` is a folder or an archive.
    explicit WorldChunks(const std::string& world, const InputOptions& options = {});

    /// The dialect of the documents that read() returns.
    [[nodiscard]] Dialect dialect() const noexcept;

    /// The dimensions that have regions or chunks, in order of their names.
    [[nodiscard]] std::vector<std::string> dimensions() const;

    /// The region file that holds the chunk, or would. In Bedrock, the chunk's Document::file.
    [[nodiscard]] std::string region_of(const ChunkAddress& chunk) const;

    /// The uncompressed document, or none if the chunk is absent.
    [[nodiscard]] std::optional<Bytes> read(const ChunkAddress& chunk,
                                            const InputOptions& options = {}) const;

    /// As put_chunk(). Given what read() returned as `replaced`, it throws Errc::changed if the
    /// chunk has been saved with other content since, unless Destination::unchecked is set.
    // NOLINTNEXTLINE(modernize-use-nodiscard): a failure throws.
    RewriteStats put(BytesView document, const ChunkAddress& chunk, const InputOptions& options,
                     const Destination& destination, std::optional<BytesView> replaced = {}) const;

private:
    struct Listing;
    std::shared_ptr<const Listing> listing_;
};

}  // namespace nbtflow
