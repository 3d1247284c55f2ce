// Scans a dimension for its surface, and scales that down whenever it outgrows the picture.
#include "game/game_folder.hpp"
#include "map/map_grid.hpp"
#include "map/map_inputs.hpp"
#include "map/relief.hpp"
#include "tables/rosters.hpp"
#include "world/alpha_chunks.hpp"
#include "world/chunk_identity.hpp"
#include "world/tally.hpp"

#include <nbtflow/jobs/terrain_map.hpp>

#include <deque>
#include <utility>

namespace nbtflow {
namespace detail {

struct ScannedTerrain {
    [[nodiscard]] MapGrid grid(const HeatMapStyle& style, GridSize most) const {
        MapGrid terrain = terrain_grid(relief, dimension, most);
        if (heat) lay_heat_over(terrain, *heat, style.log_scale);
        return terrain;
    }

    Relief relief;
    GridSize size{};
    /// Without cells. The relief fits it.
    std::unique_ptr<const MapGrid> axes;
    std::string dimension;
    std::shared_ptr<const ChunkValues> heat;
    RowStats stats;
};

namespace {

std::string counted(std::uint64_t count, const std::string& noun) {
    return std::to_string(count) + ' ' + noun + (count == 1 ? "" : "s");
}

Problem unknown_blocks_note(const UnknownBlocks& unknown) {
    std::vector<std::pair<std::string, std::uint64_t>> blocks{unknown.begin(), unknown.end()};
    std::ranges::stable_sort(blocks, std::greater{},
                             [](const auto& block) { return block.second; });
    std::uint64_t columns = 0;
    for (const auto& block : blocks) columns += block.second;
    Problem note{.severity = Severity::note,
                 .message = counted(blocks.size(), "unknown block") + " drawn in grey, in " +
                            counted(columns, "column")};
    constexpr std::size_t most_named = 5;
    for (std::size_t i = 0; i < std::min(blocks.size(), most_named); ++i) {
        note.message.append(i == 0 ? ": " : ", ").append(printable(blocks[i].first));
        note.message.append(" (").append(std::to_string(blocks[i].second)).append(")");
    }
    if (blocks.size() > most_named) note.message += ", ...";
    return note;
}

class TerrainScan {
public:
    TerrainScan(const TerrainQuery& query, const std::string& input, const InputOptions& options)
        : query_(query),
          input_(input),
          options_(options),
          inputs_({input}),
          rosters_(inputs_, options) {
        const auto side = static_cast<std::size_t>(query.max_side);
        terrain_->size = {side, side};
        scan_options_.on_problem = [this](const Problem& problem) { take(problem); };
    }

    std::shared_ptr<const ScannedTerrain> run() {
        // First, so that a mistake in its query shows at once.
        if (query_.heat) scan_heat(*query_.heat);
        Tally tally{scan_options_};
        const std::vector<InputFile> files = chosen_files(tally);
        is_reading_ = true;
        visit_files(
            files, [this] { return std::make_unique<Visitor>(*this, readers_.emplace_back()); },
            tally);
        if (terrain_->relief.empty()) throw Exception{nothing_to_draw(tally.stats)};
        UnknownBlocks unknown;
        for (SurfaceReader& reader : readers_) reader.take_unknown(unknown);
        tally.stats.warnings += rosters_.report();
        if (!unknown.empty()) tally.report(unknown_blocks_note(unknown));
        terrain_->stats.scan = tally.stats;
        terrain_->stats.scan.errors += told_errors_;
        fit();
        return terrain_;
    }

private:
    class Visitor final : public DocumentVisitor {
    public:
        Visitor(TerrainScan& scan, SurfaceReader& reader) noexcept : scan_(scan), reader_(reader) {}

        void visit(const Document& document) override {
            if (document.file != file_) {
                file_ = document.file;
                is_placed_ = RegionPosition::from_name(file_) || alpha_chunk_at(file_);
                const bool may_be_forge =
                    !document.world.empty() && document.form.dialect == Dialect::java;
                forge_ = may_be_forge ? scan_.rosters_.forge_ids_of(document.world) : nullptr;
            }
            reader_.read(
                {.bytes = document.bytes,
                 .options = {.dialect = document.form.dialect, .limits = document.limits},
                 .origin = {.file = document.file,
                            .dimension = document.dimension,
                            .chunk = document.chunk},
                 .folder = game_folder(document.part),
                 .is_placed = document.chunk && is_placed_,
                 .report = [&document](const Problem& problem) { document.report(problem); },
                 .forge = forge_},
                surfaces_);
        }

        std::function<Flow()> take_output() override {
            return [&scan = scan_, surfaces = std::exchange(surfaces_, {})] {
                for (const Surface& surface : surfaces) scan.add(surface);
                return Flow::proceed;
            };
        }

    private:
        TerrainScan& scan_;
        SurfaceReader& reader_;
        std::string file_;
        bool is_placed_ = false;
        const ForgeIds* forge_ = nullptr;
        std::vector<Surface> surfaces_;
    };

    std::vector<InputFile> chosen_files(Tally& tally) {
        std::vector<InputFile> files = list_inputs({input_}, tally);
        if (is_one_document(files, input_)) return files;
        std::erase_if(files, [](const InputFile& file) { return !is_terrain(file); });
        terrain_->dimension = keep_one_dimension(files, options_);
        if (keep_one_world(files)) {
            Problem several{
                .error = {Errc::usage}, .message = "holds several worlds", .file = input_};
            several.hint = "name one of them, such as " + printable(files.front().world);
            throw Exception{std::move(several)};
        }
        // That spares a Bedrock world's entities.
        scan_options_.parts = {WorldPart::region};
        return files;
    }

    [[nodiscard]] Problem nothing_to_draw(const ScanStats& stats) const {
        Problem problem{
            .error = {Errc::usage}, .message = "holds no terrain to draw", .file = input_};
        if (stats.chunks > 0) {
            problem.hint = "its chunks are empty, or their surface is not generated yet";
        } else if (wants_only_chunks(options_)) {
            problem.hint = "no chunk is chosen; `nbtflow info` says where the chunks are";
        } else if (stats.errors == 0) {
            problem.hint =
                "name a world, a region or one schematic; `nbtflow convert IN OUT.png` draws a map "
                "item";
        }
        return problem;
    }

    void scan_heat(const HeatMapQuery& query) {
        InputOptions options = options_;
        if (options.on_problem) {
            options.on_problem = [this](const Problem& problem) {
                told_.insert(key_of(problem));
                options_.on_problem(problem);
            };
        }
        terrain_->heat = scan_chunk_values(query, input_, options);
        terrain_->stats = terrain_->heat->stats;
        told_errors_ = terrain_->stats.scan.errors;
    }

    static std::string key_of(const Problem& problem) {
        return problem.file + '\n' + (problem.chunk ? spelled(*problem.chunk) : "") +
               problem.message;
    }

    void take(const Problem& problem) {
        const bool is_error = problem.severity == Severity::error;
        if (is_error && !options_.on_problem) throw Exception{problem};
        if (is_error && is_reading_) {
            for (const ChunkPosition chunk : chunks_damaged_by(problem, options_))
                add(Surface::of_damaged(chunk));
        }
        if (told_.erase(key_of(problem)) > 0) {
            if (is_error && told_errors_ > 0) --told_errors_;
        } else if (options_.on_problem) {
            options_.on_problem(problem);
        }
    }

    /// Terrain that touches more patches than the picture has room for, with a partly used one at
    /// each end, is scaled down at once. That bounds the memory.
    void add(const Surface& surface) {
        Relief& relief = terrain_->relief;
        relief.add(surface);
        while (relief.patches_across() > terrain_->size.width / Relief::side + 2) relief.halve();
    }

    void fit() {
        Relief& relief = terrain_->relief;
        for (;; relief.halve()) {
            std::optional<MapGrid> grid = grid_around(relief, terrain_->size);
            if (!grid) continue;
            terrain_->axes = std::make_unique<MapGrid>(std::move(*grid));
            return;
        }
    }

    const TerrainQuery& query_;
    const std::string& input_;
    const InputOptions& options_;
    InputOptions scan_options_ = options_;
    Inputs inputs_;
    Rosters rosters_;
    std::deque<SurfaceReader> readers_;
    bool is_reading_ = false;  // Before that, a problem may be of any dimension or part.
    // What the heat map's scan has reported, and this one has not met again.
    std::set<std::string> told_;
    std::uint64_t told_errors_ = 0;
    std::shared_ptr<ScannedTerrain> terrain_ = std::make_shared<ScannedTerrain>();
};

}  // namespace
}  // namespace detail

TerrainMap::TerrainMap(const TerrainQuery& query, const std::string& input,
                       const InputOptions& options) {
    if (query.max_side < 16 || query.max_side > 32768) {
        throw Exception{Errc::usage, "a map's side must be from 16 to 32768 pixels, found " +
                                         std::to_string(query.max_side)};
    }
    terrain_ = detail::TerrainScan{query, input, options}.run();
}

const RowStats& TerrainMap::stats() const noexcept { return terrain_->stats; }

TerrainMap::Area TerrainMap::area() const {
    const detail::MapAxis& x = terrain_->axes->x;
    const detail::MapAxis& z = terrain_->axes->z;
    return {x.first_block(), z.first_block(),     x.last_block(),
            z.last_block(),  x.blocks_per_cell(), x.has_gaps() || z.has_gaps()};
}

Bytes TerrainMap::png() const { return detail::bare_png(terrain_->relief, *terrain_->axes); }

Bytes TerrainMap::png(const HeatMapStyle& style) const {
    return detail::framed_png(terrain_->grid(style, terrain_->size), style.title);
}

std::string TerrainMap::text(const HeatMapStyle& style, const HeatMap::TextSize& size) const {
    return detail::text_of(terrain_->grid(style, detail::grid_size_for(size)), style.title,
                           size.color);
}

}  // namespace nbtflow
