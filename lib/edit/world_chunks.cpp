// Finds the region of a chunk, whatever the layout of its world.
#include <nbtflow/jobs/world_chunks.hpp>

#include "edit/database_chunks.hpp"
#include "io/paths.hpp"
#include "io/volume.hpp"
#include "region/internals.hpp"
#include "world/database_path.hpp"

#include <nbtflow/jobs/region_jobs.hpp>
#include <nbtflow/region/position.hpp>
#include <nbtflow/world/input_file.hpp>
#include <nbtflow/world/world_lock.hpp>

#include <map>
#include <set>

namespace nbtflow {
namespace {

/// Only the limits and handlers of `given`, with every error thrown.
InputOptions options_for_one_chunk(const InputOptions& given) {
    InputOptions options{.limits = given.limits, .threads = 1, .cancel = given.cancel};
    options.on_problem = [&given](const Problem& problem) {
        if (problem.severity == Severity::error) throw Exception{problem};
        if (given.on_problem) given.on_problem(problem);
    };
    return options;
}

[[noreturn]] void refuse_world(const std::string& world, std::string message, std::string hint) {
    throw Exception{Problem{.error = {Errc::usage},
                            .message = std::move(message),
                            .hint = std::move(hint),
                            .file = world}};
}

}  // namespace

struct WorldChunks::Listing {
    /// The region files of one part of one dimension.
    struct PartFolder {
        std::string path;
        /// A world that the game has converted keeps its `.mcr` files, so these are tried in order.
        std::set<std::string> extensions;
    };

    std::string world;
    std::map<std::string, std::map<WorldPart, PartFolder>> dimensions;
    /// Keeps an archive's list of members at hand.
    detail::VolumeHandle volume;
    /// Of a Bedrock world, whose `dimensions` have no parts.
    std::optional<detail::DatabaseChunks> database;
    std::string database_folder;

    void add_database(const InputFile& file, const InputOptions& options) {
        if (database) {
            refuse_world(world, "it holds both " + database_folder + " and " + file.path,
                         "open one world");
        }
        database_folder = file.path;
        volume = file.volume;
        for (const std::string& name : database.emplace(file, options).dimensions())
            dimensions.try_emplace(name);
    }

    void add(const InputFile& file) {
        const std::string folder = detail::folder_of(file.path);
        PartFolder& part = dimensions[file.dimension][file.part];
        if (!part.path.empty() && part.path != folder) {
            refuse_world(world,
                         "it holds " + file.dimension + " twice: " + part.path + " and " + folder,
                         "open one world");
        }
        part.path = folder;
        part.extensions.insert(file.path.substr(file.path.rfind('.')));
        volume = file.volume;
    }

    /// Its key in `dimensions`.
    [[nodiscard]] const std::string& dimension_of(const ChunkAddress& chunk) const {
        if (chunk.part < WorldPart::region || chunk.part > WorldPart::poi) {
            throw Exception{Errc::usage, std::string{to_string(chunk.part)} + " holds no chunks",
                            "the parts that do are region, entities and poi"};
        }
        auto dimension = dimensions.find(chunk.dimension);
        if (dimension == dimensions.end())
            dimension = dimensions.find("minecraft:" + chunk.dimension);
        if (dimension == dimensions.end()) {
            std::string hint;
            for (const auto& [name, parts] : dimensions)
                (hint += hint.empty() ? "it has " : ", ") += name;
            refuse_world(world, "there is no dimension " + chunk.dimension, hint);
        }
        return dimension->first;
    }

    [[nodiscard]] PartFolder folder_for(const ChunkAddress& chunk) const {
        const auto& parts = dimensions.at(dimension_of(chunk));
        if (const auto part = parts.find(chunk.part); part != parts.end()) return part->second;
        const PartFolder& other = parts.begin()->second;
        return {detail::join_path(detail::folder_of(other.path), to_string(chunk.part)),
                other.extensions};
    }
};

WorldChunks::WorldChunks(const std::string& world, const InputOptions& options) {
    const auto listing = std::make_shared<Listing>();
    listing->world = world;
    const InputOptions strict = options_for_one_chunk(options);
    bool has_regions = false;
    for (const InputFile& file : list_inputs({world}, strict)) {
        if (file.kind == FileKind::leveldb) listing->add_database(file, strict);
        if (file.dimension.empty() || !RegionPosition::from_name(file.path)) continue;
        listing->add(file);
        has_regions = true;
    }
    if (listing->database && has_regions)
        refuse_world(world, "it holds both regions and a Bedrock world", "open one world");
    if (!listing->database && (!has_regions || !detail::reads_as_folder(world))) {
        refuse_world(world, "this is no world with regions",
                     "name the folder that holds level.dat and region/");
    }
    listing_ = listing;
}

Dialect WorldChunks::dialect() const noexcept {
    return listing_->database ? Dialect::bedrock : Dialect::java;
}

std::vector<std::string> WorldChunks::dimensions() const {
    std::vector<std::string> names;
    names.reserve(listing_->dimensions.size());
    for (const auto& [name, parts] : listing_->dimensions) names.push_back(name);
    return names;
}

std::string WorldChunks::region_of(const ChunkAddress& chunk) const {
    if (listing_->database) {
        return detail::path_of_chunks(
            listing_->database_folder,
            detail::bedrock_dimension_named(listing_->dimension_of(chunk)).value_or(0));
    }
    const Listing::PartFolder folder = listing_->folder_for(chunk);
    const auto path_with = [&](const std::string& extension) {
        return detail::join_path(
            folder.path, detail::region_name(RegionPosition::of(chunk.position), extension));
    };
    for (const std::string& extension : folder.extensions) {
        std::string path = path_with(extension);
        if (detail::status_of(path).kind != detail::EntryKind::missing) return path;
    }
    return path_with(*folder.extensions.begin());
}

std::optional<Bytes> WorldChunks::read(const ChunkAddress& chunk,
                                       const InputOptions& options) const {
    if (const std::optional<detail::DatabaseChunks>& database = listing_->database)
        return database->read(listing_->dimension_of(chunk), chunk.position, chunk.part,
                              options.on_problem);
    const std::string region = region_of(chunk);
    if (detail::status_of(region).kind == detail::EntryKind::missing) return std::nullopt;
    InputOptions one = options_for_one_chunk(options);
    one.chunk = chunk.position;
    return read_document(region, one);
}

RewriteStats WorldChunks::put(BytesView document, const ChunkAddress& chunk,
                              const InputOptions& options, const Destination& destination,
                              std::optional<BytesView> replaced) const {
    if (listing_->database) {
        throw Exception{Problem{.error = {Errc::unsupported},
                                .message = "a whole chunk of a Bedrock world cannot be replaced",
                                .file = listing_->world}};
    }
    const std::string region = region_of(chunk);
    if (listing_->volume.mounted && destination.mode == WriteMode::in_place)
        refuse_world(listing_->world, "an archive cannot be changed in place", "unpack it first");
    if (region.ends_with(".linear"))
        throw Exception{Problem{.error = {Errc::unsupported},
                                .message = "a .linear region cannot be written",
                                .file = region}};
    // No game may save the chunk between the comparison and the writing.
    WorldLock lock;
    if (destination.mode == WriteMode::in_place) lock.hold(region);
    if (replaced && !destination.unchecked) {
        const std::optional<Bytes> current = read(chunk, options);
        if (!current || to_chars(*current) != to_chars(*replaced)) {
            throw Exception{
                Problem{.error = {Errc::changed},
                        .message = "it has changed since it was read, and was left alone",
                        .hint = "read it again; --unchecked replaces it all the same",
                        .file = region,
                        .chunk = chunk.position}};
        }
    }
    return put_chunk(document, region, chunk.position, options_for_one_chunk(options), destination);
}

}  // namespace nbtflow
