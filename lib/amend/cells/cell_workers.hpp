// The work of one thread in each pass of a replacement of blocks or biomes.
#pragma once

#include "amend/cells/cell_chooser.hpp"
#include "tables/game_run.hpp"

#include <nbtflow/region/region_reader.hpp>
#include <nbtflow/tree/value.hpp>

namespace nbtflow::detail {

/// The DataVersion in the level.dat of each world that has one.
using WorldVersions = std::map<std::string, std::int64_t, std::less<>>;

/// What all passes share. It is not changed once they have begun.
struct CellJob {
    const CellRequest& request;
    const std::vector<std::string>& inputs;
    GameRun& game;
    WorldVersions versions{};
    /// For each region of POI, that of its terrain.
    std::map<std::string, std::string, std::less<>> terrain_of{};
    bool describes = false;

    [[nodiscard]] std::optional<std::int64_t> version_of(std::string_view world) const;
};

/// The chunks that one cause leaves alone.
struct LeftAlone {
    /// With the place of the first.
    Problem problem;
    std::uint64_t chunks = 0;

    void add(const LeftAlone& other);
};

class TerrainWorker {
public:
    explicit TerrainWorker(const CellJob& job, Evidence* evidence = nullptr)
        : chooser(job.request, evidence), job_(job), documents_(job.game) {}

    /// None if nothing is to change.
    std::optional<ChosenCells> choose(const Document& document);

    Verdict operator()(const Document& document);

    CellChooser chooser;
    std::map<std::string, LeftAlone> left_alone;
    std::uint64_t block_entities = 0;
    std::uint64_t chunks_with_old_light = 0;

private:
    void leave_alone(const Document& document, const ChunkObstacle& obstacle);
    Verdict change(const Document& document, const ChosenCells& changes);

    const CellJob& job_;
    GameDocuments documents_;
};

/// It reads the terrain under each chunk of POI for itself, so nothing is held between the passes.
class PoiWorker {
public:
    explicit PoiWorker(const CellJob& job) : job_(job), chooser_(job.request) {}

    Verdict operator()(const Document& document);

    std::uint64_t removed = 0;

private:
    std::optional<ChosenCells> changes_under(const Document& document);

    const CellJob& job_;
    CellChooser chooser_;
    std::optional<RegionReader> region_;
    Bytes stored_;
    std::optional<Decompressor> decompressor_;
};

}  // namespace nbtflow::detail
