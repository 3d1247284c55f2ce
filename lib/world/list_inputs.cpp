// Lists the files of all inputs, and applies the options that choose among them.
#include "alpha_chunks.hpp"
#include "database_path.hpp"
#include "folder_search.hpp"
#include "folder_walk.hpp"
#include "players.hpp"
#include "split_inputs.hpp"
#include "store.hpp"

#include <nbtflow/region/position.hpp>

#include <algorithm>
#include <set>

namespace nbtflow {
namespace {

bool is_in_parts(const InputFile& file, const InputOptions& options) {
    // The copy of a player in level.dat belongs to the players.
    return detail::wants_part(options, file.part) ||
           (detail::reads_as_player(file.path, options) &&
            detail::wants_part(options, WorldPart::players));
}

/// What a pipe holds shows only when it is read.
bool may_hold_chunks(const InputFile& file) {
    return detail::holds_chunks(file) || detail::alpha_chunk_of(file) ||
           (file.size == 0 && file.part == WorldPart::none);
}

bool is_in_area(const InputFile& file, const InputOptions& options, bool is_alone) {
    if (const std::optional<ChunkPosition> chunk = detail::alpha_chunk_of(file))
        return !options.chunk || options.chunk == chunk;
    const std::optional<RegionPosition> region = RegionPosition::from_name(file.path);
    if (!region) return true;
    if (options.chunk && !is_alone && RegionPosition::of(*options.chunk) != *region) return false;
    return detail::touches(options, *region);
}

Problem nothing_chosen(const InputOptions& options, const std::set<std::string>& dimensions,
                       bool were_parts_found) {
    Problem problem{.error = {Errc::usage}};
    if (!were_parts_found) {
        problem.message = "no input: found no files in the parts";
        for (const WorldPart part : options.parts) {
            (problem.message += part == options.parts.front() ? " " : ", ") += to_string(part);
        }
    } else if (!options.parts.empty() && std::ranges::all_of(options.parts, [](WorldPart part) {
                   return part == WorldPart::players || part == WorldPart::data;
               })) {
        problem.message =
            "no input: chunks were asked for, but players and data are not kept in chunks";
        problem.hint = "pick rows with --where";
    } else if (options.dimension.empty() && (!options.selection || dimensions.empty())) {
        problem.message = "no input: chunks were asked for, but there is no region file";
    } else {
        problem.message = options.dimension.empty()
                              ? "no input: found no regions of the overworld, which a selection "
                                "means without --dimension"
                              : "no input: found no regions of the dimension " + options.dimension;
        for (const std::string& dimension : dimensions) {
            (problem.hint += problem.hint.empty() ? "the inputs have " : ", ") += dimension;
        }
    }
    return problem;
}

void check_shard(Shard shard) {
    if (shard.index < shard.count) return;
    throw Exception{
        Errc::usage,
        "there is no shard " + std::to_string(shard.index) + " of " + std::to_string(shard.count),
        "shards count from 0"};
}

void check_player_request(const InputOptions& options) {
    if (options.player.empty()) return;
    if (!detail::wants_only_chunks(options) && (detail::wants_part(options, WorldPart::players) ||
                                                detail::wants_part(options, WorldPart::data)))
        return;
    throw Exception{Errc::usage, "chunks were asked for, but a player is not kept in chunks",
                    "leave out --player, or what chooses chunks"};
}

/// Says which folders hold nothing to read, which is an error only if no input does.
void report_empty(const std::vector<std::string>& folders, bool is_all, detail::Tally& tally) {
    for (const std::string& folder : folders) {
        tally.report(
            {.severity = is_all ? Severity::error : Severity::warning,
             .error = {Errc::usage},
             .message = "no input: the folder holds no NBT, SNBT, schematic or region files",
             .file = folder});
    }
}

}  // namespace

std::vector<InputFile> detail::list_inputs(const std::vector<std::string>& inputs, Tally& tally) {
    Coverage coverage;
    return list_inputs(inputs, tally, coverage);
}

std::vector<InputFile> detail::list_inputs(const std::vector<std::string>& inputs, Tally& tally,
                                           Coverage& coverage) {
    const InputOptions& options = tally.options();
    check_shard(options.shard);
    if (inputs.empty()) throw Exception{Errc::usage, "no input was given"};
    check_player_request(options);

    std::vector<InputFile> files;
    std::vector<std::string> empty_folders;
    bool has_folder = false;
    for (const std::string& input : inputs) {
        const std::size_t before = files.size();
        const std::uint64_t errors = tally.stats.errors;
        if (!find_files(input, files, tally, coverage)) continue;
        has_folder = true;
        if (files.size() == before && tally.stats.errors == errors) empty_folders.push_back(input);
        const auto is_left_out = [&](const InputFile& file) { return !is_in_parts(file, options); };
        const auto first = files.begin() + static_cast<std::ptrdiff_t>(before);
        files.erase(std::remove_if(first, files.end(), is_left_out), files.end());
    }
    report_empty(empty_folders, empty_folders.size() == inputs.size(), tally);

    if (!options.player.empty() && !files.empty()) keep_files_of_player(files, options);

    const bool were_parts_found = !files.empty();
    std::set<std::string> dimensions;
    std::erase_if(files, [&](const InputFile& file) {
        if (!file.dimension.empty()) dimensions.insert(file.dimension);
        if (is_database(file) && holds_chunks(file) && file.dimension.empty()) {
            for (const std::int32_t number : {0, 1, 2})
                dimensions.insert(bedrock_dimension_id(number));
            return !options.dimension.empty() && !bedrock_dimension_named(options.dimension);
        }
        return !wants_dimension(options, file.dimension) ||
               (wants_only_chunks(options) && !may_hold_chunks(file));
    });
    if (files.empty() && tally.stats.errors == 0) {
        tally.report(nothing_chosen(options, dimensions, were_parts_found));
    }
    const bool is_alone = inputs.size() == 1 && !has_folder;
    std::erase_if(files,
                  [&](const InputFile& file) { return !is_in_area(file, options, is_alone); });

    coverage.report_rest(tally);
    if (tally.has_ended()) return {};
    if (options.shard.count > 1) return share_of(files, options.shard);
    return files;
}

std::vector<InputFile> detail::files_of(const Inputs& inputs, Tally& tally) {
    const std::optional<std::vector<InputFile>>& listed = InputsAccess::listed(inputs);
    if (!listed) return list_inputs(InputsAccess::names(inputs), tally);
    // A split is made before anyone knows which parts of a world a table reads.
    std::vector<InputFile> files = *listed;
    std::erase_if(files,
                  [&](const InputFile& file) { return !is_in_parts(file, tally.options()); });
    mount_volumes(files, tally.options().cancel);
    return files;
}

std::vector<InputFile> list_inputs(const std::vector<std::string>& inputs,
                                   const InputOptions& options) {
    detail::Tally tally{options};
    return detail::list_inputs(inputs, tally);
}

}  // namespace nbtflow
