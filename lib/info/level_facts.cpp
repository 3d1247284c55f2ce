// Picks the facts out of level.dat, and the seed out of the file that holds it from 26.1.
#include "info/level_facts.hpp"

#include "game/schematics/schematic.hpp"
#include "info/releases.hpp"
#include "io/paths.hpp"
#include "io/volume.hpp"

#include <nbtflow/tree.hpp>

namespace nbtflow::detail {
namespace {

using Keys = std::initializer_list<const char*>;

const Value* value_at(const Value& root, Keys keys) {
    const Value* value = &root;
    for (const char* const key : keys) value = value != nullptr ? value->find(key) : nullptr;
    return value;
}

std::optional<std::int64_t> integer_at(const Value& root, Keys keys) {
    const Value* const value = value_at(root, keys);
    if (value == nullptr || !is_integer(value->tag())) return std::nullopt;
    return value->as<std::int64_t>();
}

std::string string_at(const Value& root, Keys keys) {
    const Value* const value = value_at(root, keys);
    return value != nullptr && value->tag() == Tag::string ? value->as<std::string>() : "";
}

/// Before 1.9, only the format of the regions is on record.
std::string era_of(const Value& data) {
    constexpr std::int64_t mc_region = 19132;
    constexpr std::int64_t anvil = 19133;
    const std::optional<std::int64_t> format = integer_at(data, {"version"});
    if (format == anvil) return "1.2 to 1.8";
    if (format == mc_region) return "Beta 1.3 to 1.1";
    return !format && data.find("RandomSeed") != nullptr ? "before Beta 1.3" : "";
}

void take_java_facts(WorldInfo& info, const Value& root) {
    const Value* const level = root.find("Data");
    const Value& data = level != nullptr && level->tag() == Tag::compound ? *level : root;
    info.edition = "java";
    info.name = string_at(data, {"LevelName"});
    info.data_version = integer_at(data, {"DataVersion"});
    info.version = string_at(data, {"Version", "Name"});
    if (info.version.empty())
        info.version = info.data_version ? release_name(*info.data_version) : era_of(data);
    info.seed = integer_at(data, {"WorldGenSettings", "seed"});
    if (!info.seed) info.seed = integer_at(data, {"RandomSeed"});
    if (const auto milliseconds = integer_at(data, {"LastPlayed"}))
        info.last_played = *milliseconds / 1000;
    if (info.players == 0 && data.find("Player") != nullptr) info.players = 1;
}

void take_bedrock_facts(WorldInfo& info, const Value& root) {
    info.edition = "bedrock";
    info.name = string_at(root, {"LevelName"});
    info.seed = integer_at(root, {"RandomSeed"});
    info.last_played = integer_at(root, {"LastPlayed"});
    const Value* const version = root.find("lastOpenedWithVersion");
    if (version == nullptr || version->tag() != Tag::list) return;
    for (const Value& number :
         version->elements().first(std::min<std::size_t>(version->size(), 3))) {
        (info.version += info.version.empty() ? "" : ".") +=
            std::to_string(number.coerce<std::int32_t>());
    }
}

void take_level_facts(WorldInfo& info, const Document& document) {
    const Dialect dialect = document.form.dialect;
    const Value root = read_tree(document.reader());
    const bool is_bedrock = dialect == Dialect::bedrock || dialect == Dialect::bedrock_network;
    is_bedrock ? take_bedrock_facts(info, root) : take_java_facts(info, root);
}

/// Returns whether the document is a schematic.
bool take_schematic_facts(InputInfo& info, const Document& document) {
    const GameDocument game{
        .bytes = document.bytes,
        .options = {.dialect = document.form.dialect, .limits = document.limits}};
    if (document.form.dialect == Dialect::bedrock_network || !game.is_schematic()) return false;
    const std::optional<Schematic> schematic = Schematic::recognize(game);
    if (!schematic) return false;
    info.whole.edition = game.is_bedrock() ? "bedrock" : "java";
    info.whole.data_version = schematic->data_version();
    info.whole.version = info.whole.data_version ? release_name(*info.whole.data_version) : "";
    const Section::Size size = schematic->size();
    info.schematic = {std::string{schematic->format()}, {size.x, size.y, size.z}};
    return true;
}

/// Gives `take` the first root of a file, unless that cannot be read.
void with_root(const InputFile& file, Tally& tally,
               const std::function<void(const Document&)>& take) {
    InputOptions options = tally.options();
    options.on_problem = [&](const Problem& problem) { tally.report(problem); };
    options.on_progress = {};
    for_each_document(std::vector{file}, options, [&](const Document& document) {
        if (!document.chunk) take(document);
        return Flow::stop;
    });
}

std::optional<InputFile> file_in(const std::string& folder, std::string_view name) {
    const std::string path = join_path(folder, name);
    const EntryStatus status = status_of(path);
    if (status.kind != EntryKind::file) return std::nullopt;
    return InputFile{.path = path, .size = status.stamp.size};
}

}  // namespace

void add_file_facts(InputInfo& info, const InputFile& file, Tally& tally) {
    with_root(file, tally, [&](const Document& document) {
        if (!take_schematic_facts(info, document)) take_level_facts(info.whole, document);
    });
}

void add_level_facts(WorldInfo& world, Tally& tally) {
    // The game falls back on the older file too.
    for (const char* const name : {"level.dat", "level.dat_old"}) {
        const std::optional<InputFile> level = file_in(world.path, name);
        if (!level || !world.edition.empty()) continue;
        with_root(*level, tally,
                  [&](const Document& document) { take_level_facts(world, document); });
    }
    // Paper keeps the settings with each dimension.
    for (const char* const folder : {"data", "dimensions/minecraft/overworld/data"}) {
        if (world.seed) return;
        const auto settings =
            file_in(join_path(world.path, folder), "minecraft/world_gen_settings.dat");
        if (!settings) continue;
        with_root(*settings, tally, [&](const Document& document) {
            world.seed = integer_at(read_tree(document.reader()), {"data", "seed"});
        });
    }
}

}  // namespace nbtflow::detail
