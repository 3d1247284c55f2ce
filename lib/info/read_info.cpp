// Lists an input, counts the chunks in its regions' headers, and sums up its worlds.
#include <nbtflow/jobs/info.hpp>

#include "info/database_facts.hpp"
#include "info/level_facts.hpp"
#include "io/paths.hpp"
#include "world/alpha_chunks.hpp"
#include "world/coverage.hpp"
#include "world/folder_layout.hpp"
#include "world/known_files.hpp"
#include "world/ordered_work.hpp"
#include "world/store.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <set>

namespace nbtflow {
namespace {

using detail::OrderedWork;

/// By the folder of each, with "" for the files in no world.
using WorldsByPath = std::map<std::string, WorldInfo>;

void add_chunks(DimensionInfo& sum, const DimensionInfo& more) {
    if (more.chunks == 0) return;
    if (sum.chunks == 0) sum.min = sum.max = more.min;
    sum.chunks += more.chunks;
    sum.min = {std::min(sum.min.x, more.min.x), std::min(sum.min.z, more.min.z)};
    sum.max = {std::max(sum.max.x, more.max.x), std::max(sum.max.z, more.max.z)};
}

void add_dimension(WorldInfo& world, const DimensionInfo& more) {
    if (more.chunks == 0) return;
    const auto rank = [](const DimensionInfo& dimension) {
        constexpr std::array<std::string_view, 3> first{
            "minecraft:overworld", "minecraft:the_nether", "minecraft:the_end"};
        return std::pair{std::ranges::find(first, dimension.id) - first.begin(),
                         std::string_view{dimension.id}};
    };
    auto found = std::ranges::lower_bound(world.dimensions, rank(more), {}, rank);
    if (found == world.dimensions.end() || found->id != more.id)
        found = world.dimensions.insert(found, {.id = more.id});
    add_chunks(*found, more);
}

struct RegionCount {
    const InputFile* file;
    DimensionInfo chunks;
    std::vector<Problem> problems{};
};

RegionCount count_region(const InputFile& file, const InputOptions& options) {
    RegionCount count{&file, {.id = file.dimension}};
    const auto add = [&](const detail::Record& record) {
        if (record.chunk)
            add_chunks(count.chunks, {.chunks = 1, .min = *record.chunk, .max = *record.chunk});
    };
    try {
        const std::unique_ptr<detail::Store> store = detail::open_store(file, options);
        count.problems = store->problems;
        for (const detail::Record& record : store->index()) add(record);
        if (detail::store_type_of(file).has_index) return count;
        store->read_all([&](const detail::Record& record, const detail::StoredRecord& stored) {
            add(record);
            if (stored.fault) count.problems.push_back(*stored.fault);
            return Flow::proceed;
        });
    } catch (const Exception& exception) {
        if (exception.error().code == Errc::cancelled) throw;
        count.problems.push_back(exception.problem());
    }
    return count;
}

void count_terrain(std::span<const InputFile> files, WorldsByPath& worlds, detail::Tally& tally) {
    constexpr std::size_t files_in_task = 64;
    const InputOptions& options = tally.options();
    for (const InputFile& file : files) tally.stats.total_file_bytes += file.size;
    const std::size_t threads = std::ranges::any_of(files, detail::is_in_sequential_volume)
                                    ? 1
                                    : std::min<std::size_t>(detail::thread_count(options),
                                                            1 + files.size() / files_in_task);
    const auto deliver = [&](const std::vector<RegionCount>& counts) {
        for (const RegionCount& count : counts) {
            add_dimension(worlds[count.file->world], count.chunks);
            for (const Problem& problem : count.problems) tally.report(problem);
            tally.stats.done_file_bytes += count.file->size;
        }
        if (options.on_progress) options.on_progress(tally.stats);
        return tally.has_ended() ? Flow::stop : Flow::proceed;
    };
    OrderedWork::run(threads, 4 * threads, [&]() -> OrderedWork::Task {
        detail::check_cancel(options);
        if (files.empty()) return {};
        const auto share = files.first(std::min(files.size(), files_in_task));
        files = files.subspan(share.size());
        return [&, share](OrderedWork::Turn& /*turn*/) -> OrderedWork::Output {
            std::vector<RegionCount> counts;
            for (const InputFile& file : share) counts.push_back(count_region(file, options));
            return [&deliver, counts = std::move(counts)] { return deliver(counts); };
        };
    });
}

bool is_player(const InputFile& file) {
    if (file.part != WorldPart::players) return false;
    // Before 1.7.6 the file had the player's name.
    return detail::is_player_file(detail::name_of(file.path)) ||
           detail::name_of(detail::folder_of(file.path)) == "players";
}

/// Some servers give each dimension one.
bool is_level_of_dimension(const InputFile& file) {
    return file.path.ends_with("/level.dat") &&
           detail::dimension_of_folder(file.world) != "minecraft:overworld";
}

/// What all the worlds that tell have in that field, or else nothing.
template <class Field>
Field agreed(const std::vector<WorldInfo>& worlds, Field WorldInfo::*field) {
    Field value{};
    for (const WorldInfo& world : worlds) {
        if (world.*field == Field{}) continue;
        if (value != Field{} && value != world.*field) return {};
        value = world.*field;
    }
    return value;
}

WorldInfo sum_of(const std::vector<WorldInfo>& worlds) {
    WorldInfo sum{.edition = agreed(worlds, &WorldInfo::edition),
                  .version = agreed(worlds, &WorldInfo::version),
                  .data_version = agreed(worlds, &WorldInfo::data_version),
                  .seed = agreed(worlds, &WorldInfo::seed)};
    if (!worlds.empty()) sum.name = worlds.front().name;
    for (const WorldInfo& world : worlds) {
        // Bukkit's `world`, `world_nether` and `world_the_end` are one world to a player.
        if (!world.name.starts_with(sum.name)) sum.name.clear();
        sum.last_played = std::max(sum.last_played, world.last_played);
        sum.players += world.players;
        for (const DimensionInfo& dimension : world.dimensions) add_dimension(sum, dimension);
    }
    return sum;
}

}  // namespace

InputInfo read_info(const std::string& input, const InputOptions& options) {
    detail::Tally tally{options};
    detail::Coverage coverage{true};
    std::vector<InputFile> files = detail::list_inputs({input}, tally, coverage);
    InputInfo info{.bytes = coverage.bytes, .unread = std::move(coverage.paths)};
    std::ranges::sort(info.unread);

    std::optional<InputFile> lone;
    if (files.size() == 1 && files.front().path == input) lone = files.front();
    if (lone) info.bytes = lone->size;
    WorldsByPath worlds;
    // An archive stays mounted only while one of its files is held.
    std::vector<detail::VolumeHandle> volumes;
    auto players = static_cast<std::uint64_t>(std::ranges::count_if(files, is_player));
    for (const InputFile& file : files) {
        if (!file.world.empty() && !is_level_of_dimension(file))
            worlds[file.world].players += is_player(file) ? 1 : 0;
        if (volumes.empty() || volumes.back().mounted != file.volume.mounted)
            volumes.push_back(file.volume);
    }
    std::set<std::string> with_database;
    for (const InputFile& file : files) {
        if (!detail::is_database(file) || !detail::holds_chunks(file)) continue;
        with_database.insert(file.world);
        WorldInfo& world = worlds[file.world];
        const std::uint64_t found = detail::count_database(
            file, tally, [&](const DimensionInfo& chunk) { add_dimension(world, chunk); });
        world.players += found;
        players += found;
    }
    std::erase_if(files, [](const InputFile& file) {
        if (detail::alpha_chunk_of(file)) return false;
        return !detail::holds_chunks(file) || detail::is_database(file) ||
               (file.part != WorldPart::region && file.part != WorldPart::none);
    });
    count_terrain(files, worlds, tally);

    const bool is_document = lone && !detail::holds_chunks(*lone);
    WorldInfo loose = std::move(worlds[""]);
    worlds.erase("");
    for (auto& [path, world] : worlds) {
        world.path = path;
        if (!is_document || detail::name_of(input) == "level.dat")
            detail::add_level_facts(world, tally);
        if (with_database.contains(path)) world.edition = "bedrock";
        if (world.edition.empty() && !world.dimensions.empty()) world.edition = "java";
        info.worlds.push_back(std::move(world));
    }
    info.whole = sum_of(info.worlds);
    info.whole.path = input;
    // A world that a server has split holds its single player in each level.dat.
    if (players > 0) info.whole.players = players;
    if (is_document && detail::name_of(input) != "level.dat")
        detail::add_file_facts(info, *lone, tally);
    for (const DimensionInfo& dimension : loose.dimensions) add_dimension(info.whole, dimension);
    if (info.worlds.empty() && !loose.dimensions.empty()) info.whole.edition = "java";
    if (info.worlds.size() == 1) info.worlds.clear();
    return info;
}

}  // namespace nbtflow
