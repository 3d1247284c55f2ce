// Only a chunk in which something changes is read into a tree.
#include "amend/cells/cell_workers.hpp"

#include "amend/cells/block_upkeep.hpp"
#include "amend/cells/store_cells.hpp"
#include "tables/table_source.hpp"

#include <nbtflow/core/writer.hpp>
#include <nbtflow/tree/tree_builder.hpp>

#include <algorithm>

namespace nbtflow::detail {
namespace {

Value tree_of_chunk(const Document& document) {
    return read_tree(document.bytes, {.limits = document.limits});
}

/// Under the name that the old root had.
Bytes bytes_of_chunk(const Value& root, const Document& old) {
    const Event* const first = old.reader().next();
    Writer writer{{.limits = old.limits}};
    root.walk(writer, first != nullptr ? first->name() : TextView{});
    writer.finish().throw_if_set();
    return {writer.bytes().begin(), writer.bytes().end()};
}

std::string with_count(std::uint64_t count, std::string_view one, std::string_view several) {
    return std::to_string(count).append(" ").append(count == 1 ? one : several);
}

std::string described_cells(const ChosenCells& changes, const CellRequest& request) {
    std::map<std::string_view, std::uint64_t> counts;
    for (const ChangedGrid& grid : changes.grids) {
        for (const ChangedGrid::Entry& entry : grid.entries) {
            if (entry.changed > 0) counts[entry.name] += entry.changed;
        }
    }
    std::string text;
    for (const auto& [name, count] : counts)
        text.append(text.empty() ? "" : ", ").append(with_count(count, name, name));
    const CellName& to = request.to;
    const std::size_t bracket = std::min(to.text.find('['), to.text.size());
    return text + " -> " + (to.number ? to.text : to.id + to.text.substr(bracket));
}

}  // namespace

std::optional<std::int64_t> CellJob::version_of(std::string_view world) const {
    const auto found = versions.find(world);
    return found != versions.end() ? std::optional{found->second} : std::nullopt;
}

void LeftAlone::add(const LeftAlone& other) {
    const auto place_of = [](const Problem& at) {
        const ChunkPosition chunk = at.chunk.value_or(ChunkPosition{});
        return std::tuple{std::string_view{at.file}, chunk.z, chunk.x};
    };
    if (chunks == 0 || place_of(other.problem) < place_of(problem)) problem = other.problem;
    chunks += other.chunks;
}

void TerrainWorker::leave_alone(const Document& document, const ChunkObstacle& obstacle) {
    LeftAlone one{obstacle.problem(), 1};
    one.problem.file = document.file;
    one.problem.chunk = document.chunk;
    left_alone[one.problem.message].add(one);
}

std::optional<ChosenCells> TerrainWorker::choose(const Document& document) {
    const GameDocument game = documents_.of(document);
    if (game.is_schematic() || (game.is_bedrock() && game.root_kind() == RootKind::chunk)) {
        const bool is_named = std::ranges::count(job_.inputs, document.file) > 0;
        document.report(
            {.severity = is_named ? Severity::error : Severity::note,
             .error = {Errc::unsupported},
             .message = "left alone, as only the chunks of Java Edition can have their " +
                        job_.request.noun() + "s replaced",
             .hint = "`set` changes the names in a structure's palette"});
        return std::nullopt;
    }
    try {
        return chooser.choose(game, job_.version_of(document.world));
    } catch (const ChunkObstacle& obstacle) {
        leave_alone(document, obstacle);
        return std::nullopt;
    }
}

Verdict TerrainWorker::operator()(const Document& document) {
    const std::optional<ChosenCells> changes = choose(document);
    try {
        return changes ? change(document, *changes) : Verdict{};
    } catch (const ChunkObstacle& obstacle) {
        leave_alone(document, obstacle);
        return {};
    }
}

Verdict TerrainWorker::change(const Document& document, const ChosenCells& changes) {
    const CellRequest& request = job_.request;
    Value root = tree_of_chunk(document);
    Value* const level = root.find("Level");
    Value& chunk = level != nullptr && section_list_of(root) == nullptr ? *level : root;
    store_cells(chunk, changes, request);
    std::uint64_t removed = 0;
    bool keeps_light = false;
    if (request.is_blocks()) {
        removed = renew_block_entities(chunk, changes);
        drop_scheduled_ticks(chunk, changes, request);
        keeps_light = !drop_light_and_heights(chunk, changes);
    }
    Verdict verdict{ChangeKind::replace, bytes_of_chunk(root, document), {}, changes.cells};
    block_entities += removed;
    chunks_with_old_light += keeps_light ? 1 : 0;
    if (!job_.describes) return verdict;
    verdict.description = described_cells(changes, request);
    if (removed > 0)
        verdict.description +=
            "; " + with_count(removed, "block entity", "block entities") + " removed";
    return verdict;
}

std::optional<ChosenCells> PoiWorker::changes_under(const Document& document) {
    const auto terrain = job_.terrain_of.find(document.file);
    if (!document.chunk || terrain == job_.terrain_of.end()) return std::nullopt;
    if (!decompressor_) decompressor_.emplace(document.limits);
    try {
        if (!region_ || region_->path() != terrain->second)
            region_.emplace(terrain->second, document.limits);
        const RegionEntry* const entry = region_->find(*document.chunk);
        if (entry == nullptr) return std::nullopt;
        GameDocument game{
            .bytes = region_->inflate(region_->read_stored(*entry, stored_), *decompressor_),
            .options = {.limits = document.limits},
            .origin = origin_of(document),
            .folder = Folder::region,
            .is_placed = true};
        game.origin.file = terrain->second;
        return chooser_.choose(game, job_.version_of(document.world));
    } catch (const Exception&) {
        return std::nullopt;  // The pass over the terrain leaves that chunk alone, and says why.
    }
}

Verdict PoiWorker::operator()(const Document& document) {
    const std::optional<ChosenCells> changes = changes_under(document);
    if (!changes) return {};
    Value root = tree_of_chunk(document);
    const PoiChange change = renew_points_of_interest(root, *changes);
    if (change.removed == 0 && change.reopened == 0) return {};
    Verdict verdict{
        ChangeKind::replace, bytes_of_chunk(root, document),
        change.removed > 0
            ? with_count(change.removed, "point of interest", "points of interest") + " removed"
            : "marked for the game to look for points of interest"};
    removed += change.removed;
    return verdict;
}

}  // namespace nbtflow::detail
