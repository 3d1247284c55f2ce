// Finds the chunks under a tile by their region, and draws them as `map --terrain` does.
#include "map/map_tiles.hpp"

#include "game/game_folder.hpp"
#include "map/heat_scale.hpp"
#include "map/map_inputs.hpp"
#include "map/relief.hpp"
#include "tables/rosters.hpp"
#include "world/alpha_chunks.hpp"
#include "world/file_documents.hpp"

#include <bit>
#include <cmath>
#include <deque>

namespace nbtflow::detail {
namespace {

std::int32_t clamped_block(std::int64_t block) {
    using Range = std::numeric_limits<std::int32_t>;
    return static_cast<std::int32_t>(std::clamp<std::int64_t>(block, Range::min(), Range::max()));
}

void widen(std::optional<BlockBox>& box, std::int64_t x, std::int64_t z, std::int64_t side) {
    const BlockBox more{clamped_block(x), clamped_block(z), clamped_block(x + side - 1),
                        clamped_block(z + side - 1)};
    box = !box ? more
               : BlockBox{std::min(box->x1, more.x1), std::min(box->z1, more.z1),
                          std::max(box->x2, more.x2), std::max(box->z2, more.z2)};
}

/// The work on one tile.
struct TileJob {
    /// With one more pixel to the north and the west, whose heights light the tile's edge.
    BlockBox box;
    Relief relief;
    std::vector<Problem> damage{};

    [[nodiscard]] bool needs(ChunkPosition chunk) const {
        return chunk.x >= box.x1 >> 4 && chunk.x <= box.x2 >> 4 && chunk.z >= box.z1 >> 4 &&
               chunk.z <= box.z2 >> 4 && !relief.has_pixel_of(chunk);
    }

    void add_damage(const Problem& problem) {
        if (problem.severity != Severity::error) return;
        damage.push_back(problem);
        for (const ChunkPosition chunk : chunks_damaged_by(problem, {.box = box}))
            relief.add(Surface::of_damaged(chunk));
    }
};

}  // namespace

class MapTiles::State {
public:
    State(const std::string& name, InputOptions scan_options)
        : input(name),
          options(std::move(scan_options)),
          inputs_({name}),
          rosters_(inputs_, options) {
        InputOptions listing = options;
        listing.parts = {};
        std::vector<InputFile> files = list_inputs({input}, listing);
        if (is_one_document(files, input)) {
            files_ = std::move(files);
            add_document();
        } else {
            std::erase_if(files, [](const InputFile& file) {
                return !has_chunks(file) || !is_terrain(file);
            });
            files_ = std::move(files);
            for (const InputFile& file : files_) add_file(file);
        }
        describe_dimensions();
    }

    void draw(const std::string& dimension, TileJob& job) {
        const auto found = layers_.find(dimension);
        if (found == layers_.end()) return;
        const Layer& layer = found->second;
        for (const Surface& surface : layer.surfaces) {
            if (surface.x + 15 >= job.box.x1 && surface.x <= job.box.x2 &&
                surface.z + 15 >= job.box.z1 && surface.z <= job.box.z2)
                job.relief.add(surface);
        }
        for (auto at = layer.regions.lower_bound({job.box.x1 >> 9, job.box.z1 >> 9});
             at != layer.regions.end() && at->first.first <= job.box.x2 >> 9; ++at) {
            if (at->first.second < job.box.z1 >> 9 || at->first.second > job.box.z2 >> 9) continue;
            for (const Source& source : at->second) draw(source, job);
        }
    }

    const std::string input;
    const InputOptions options;
    std::vector<MapDimension> dimensions;

private:
    /// A file to open when it is needed, or one record of a file that is kept open.
    struct Source {
        const InputFile* file;
        const FileDocuments* documents = nullptr;
        std::size_t record = 0;
    };

    struct Layer {
        /// A folder may hold several worlds, of which the first with the dimension is drawn.
        std::string world{};
        std::map<std::pair<std::int32_t, std::int32_t>, std::vector<Source>> regions{};
        /// Of a schematic.
        std::vector<Surface> surfaces{};
    };

    void add(std::string_view dimension, RegionPosition region, const Source& source) {
        Layer& layer = layers_[std::string{dimension}];
        if (layer.regions.empty()) layer.world = source.file->world;
        if (layer.world == source.file->world)
            layer.regions[{region.x, region.z}].push_back(source);
    }

    void add_file(const InputFile& file) {
        if (const std::optional<ChunkPosition> chunk = alpha_chunk_of(file))
            return add(file.dimension, RegionPosition::of(*chunk), {&file});
        if (const std::optional<RegionPosition> region = RegionPosition::from_name(file.path)) {
            // The game leaves empty files behind.
            if (file.size > 0) add(file.dimension, *region, {&file});
            return;
        }
        InputOptions terrain = options;
        terrain.parts = {WorldPart::region};
        const FileDocuments& documents = kept_.emplace_back(file, terrain);
        for (std::size_t i = 0; const Record& record : documents.records()) {
            if (record.chunk) {
                add(record.file.empty() ? file.dimension : record.dimension,
                    RegionPosition::of(*record.chunk), {&file, &documents, i});
            }
            ++i;
        }
    }

    void add_document() {
        const FileDocuments documents{files_.front(), options};
        if (documents.records().empty()) return;
        const FileDocuments::Owned root = documents.read(0);
        if (root.dialect == Dialect::bedrock_network) return;
        std::vector<Surface> surfaces;
        reader_.read(
            {.bytes = root.bytes, .options = {.dialect = root.dialect, .limits = options.limits}},
            surfaces);
        if (!surfaces.empty()) layers_[{}].surfaces = std::move(surfaces);
    }

    void describe_dimensions() {
        for (const auto& [id, layer] : layers_) {
            std::set<std::pair<std::int32_t, std::int32_t>> regions;
            std::optional<BlockBox> extent;
            for (const auto& [region, sources] : layer.regions) {
                regions.insert(regions.end(), region);
                widen(extent, std::int64_t{512} * region.first, std::int64_t{512} * region.second,
                      512);
            }
            for (const Surface& surface : layer.surfaces) {
                regions.emplace(clamped_block(surface.x) >> 9, clamped_block(surface.z) >> 9);
                for (std::int64_t i = 0; const Ground& column : surface.columns) {
                    if (column.is_terrain())
                        widen(extent, surface.x + i % 16, surface.z + i / 16, 1);
                    ++i;
                }
            }
            MapDimension& dimension = dimensions.emplace_back(MapDimension{id});
            for (const auto& [x, z] : regions) dimension.regions.push_back({x, z});
            dimension.extent = extent.value_or(BlockBox{});
        }
        std::ranges::stable_sort(dimensions, {}, [](const MapDimension& dimension) {
            constexpr std::string_view first[]{"minecraft:overworld", "minecraft:the_nether",
                                               "minecraft:the_end"};
            return std::ranges::find(first, dimension.id) - std::begin(first);
        });
    }

    void draw(const Source& source, TileJob& job) {
        if (source.documents != nullptr)
            return draw(*source.file, *source.documents, source.record, job);
        if (const auto chunk = alpha_chunk_of(*source.file); chunk && !job.needs(*chunk)) return;
        InputOptions reading = options;
        reading.box = job.box;
        reading.on_problem = [&job](const Problem& problem) { job.add_damage(problem); };
        const FileDocuments documents{*source.file, reading};
        for (std::size_t i = 0; i < documents.records().size(); ++i)
            draw(*source.file, documents, i, job);
    }

    void draw(const InputFile& file, const FileDocuments& documents, std::size_t index,
              TileJob& job) {
        const Record& record = documents.records()[index];
        const std::optional<ChunkPosition> chunk =
            record.chunk ? record.chunk : alpha_chunk_of(file);
        if (!chunk || !job.needs(*chunk)) return;
        check_cancel(options);
        try {
            const StoredRecord stored = documents.fetch(index, buffers_);
            const bool may_be_forge = !file.world.empty() && stored.dialect == Dialect::java;
            surfaces_.clear();
            reader_.read(
                {.bytes = documents.inflate(index, stored, decompressor_),
                 .options = {.dialect = stored.dialect, .limits = options.limits},
                 .origin = {.file = file.path,
                            .dimension = record.file.empty() ? file.dimension : record.dimension,
                            .chunk = chunk},
                 .folder = game_folder(record.file.empty() ? file.part : record.part),
                 .is_placed = true,
                 .forge = may_be_forge ? rosters_.forge_ids_of(file.world) : nullptr},
                surfaces_);
            for (const Surface& surface : surfaces_) job.relief.add(surface);
        } catch (const Exception& exception) {
            if (exception.error().code == Errc::cancelled) throw;
            Problem problem = documents.placed(exception.problem(), index);
            problem.chunk = chunk;
            job.add_damage(problem);
        }
    }

    Inputs inputs_;
    Rosters rosters_;
    std::vector<InputFile> files_;
    std::deque<FileDocuments> kept_;
    std::map<std::string, Layer> layers_;

    ReadBuffers buffers_;
    Decompressor decompressor_{options.limits};
    SurfaceReader reader_;
    std::vector<Surface> surfaces_;
};

MapTiles::MapTiles(const std::string& input, InputOptions options)
    : state_(std::make_unique<State>(input, std::move(options))) {}

MapTiles::~MapTiles() = default;

const std::vector<MapDimension>& MapTiles::dimensions() const noexcept {
    return state_->dimensions;
}

MapTile MapTiles::tile(const TileRequest& request) {
    constexpr std::uint32_t most_pixels = 4096;
    if (!std::has_single_bit(request.blocks_per_pixel) ||
        std::max(request.width, request.height) > most_pixels) {
        throw Exception{
            Errc::usage,
            "a tile has at most 4096 pixels a side, each a power of two of blocks wide"};
    }
    const auto shift = static_cast<unsigned>(std::countr_zero(request.blocks_per_pixel));
    const std::int64_t left = request.x >> shift;
    const std::int64_t top = request.z >> shift;
    const std::int64_t width = request.width;
    const std::int64_t height = request.height;
    const auto block_of = [&](std::int64_t pixel) { return pixel * request.blocks_per_pixel; };
    TileJob job{
        {clamped_block(block_of(left - 1)), clamped_block(block_of(top - 1)),
         clamped_block(block_of(left + width) - 1), clamped_block(block_of(top + height) - 1)},
        Relief{shift}};
    state_->draw(request.dimension, job);

    MapTile tile{std::vector<std::uint8_t>(std::size_t{4} * request.width * request.height), {}};
    job.relief.shade([&](std::int64_t x, std::int64_t z, const Relief::Patch& patch) {
        for (std::int64_t i = 0; const Ground& pixel : patch) {
            const std::int64_t column = x + i % Relief::side - left;
            const std::int64_t row = z + i++ / Relief::side - top;
            if (pixel.weight == 0 || column < 0 || column >= width || row < 0 || row >= height)
                continue;
            std::ranges::copy(std::array<std::uint8_t, 4>{pixel.color.red, pixel.color.green,
                                                          pixel.color.blue, 255},
                              &tile.rgba[static_cast<std::size_t>(4 * (row * width + column))]);
        }
    });
    // A chunk along the edge belongs to another tile.
    std::erase_if(job.damage, [&](const Problem& problem) {
        return problem.chunk && (std::int64_t{16} * problem.chunk->x + 15 < block_of(left) ||
                                 std::int64_t{16} * problem.chunk->z + 15 < block_of(top));
    });
    tile.damage = std::move(job.damage);
    return tile;
}

HeatLayer MapTiles::heat(const std::string& dimension, const HeatMapQuery& query,
                         bool log_scale) const {
    InputOptions options = state_->options;
    options.dimension = dimension;
    // The tiles tell of damage.
    if (!options.on_problem) options.on_problem = [](const Problem& /*problem*/) {};
    const std::shared_ptr<const ChunkValues> values =
        scan_chunk_values(query, state_->input, options);
    const HeatScale scale{*values, log_scale};

    constexpr std::string_view units[]{"number", "ticks", "date"};
    HeatLayer layer{
        {}, {}, {}, HeatScale::zero_color.packed(), units[static_cast<std::size_t>(values->unit)]};
    values->for_each([&](ChunkPosition chunk, ChunkMark mark, double value) {
        if (mark == ChunkMark::value)
            layer.chunks.push_back({chunk, value, scale.color_of(value).packed()});
    });
    if (!scale.is_used()) return layer;
    constexpr int steps = 8;
    for (int step = 0; step <= steps; ++step)
        layer.scale.push_back(HeatScale::color_at(step / double{steps}).packed());
    for (const double value : scale.legend_values()) {
        const double place = scale.place_of(value);
        const auto is_near = [&](const HeatLayer::Label& label) {
            return std::abs(label.place - place) < 0.1;
        };
        if (std::ranges::none_of(layer.labels, is_near))
            layer.labels.push_back({place, scale.label_of(value)});
    }
    std::ranges::sort(layer.labels, {}, &HeatLayer::Label::place);
    return layer;
}

}  // namespace nbtflow::detail
