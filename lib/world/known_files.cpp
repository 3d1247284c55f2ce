// The tables of known names. In a pattern, `*` is any text without a slash, `#` a whole number and
// `@` a UUID. Case does not count.
#include "world/known_files.hpp"

#include "text/characters.hpp"

#include <algorithm>
#include <array>

namespace nbtflow::detail {
namespace {

constexpr std::array fixture_files{
    // The game's. An .mcc file is read with its region.
    "session.lock", "*.dat_old", "level.dat_mcr", "c.#.#.mcc", "levelname.txt",
    "world_*_packs.json", "world_*_pack_history.json",
    // Servers'.
    "uid.dat", "ops.json", "whitelist.json", "banned-*.json", "user*cache.json",
    "version_history.json", "*.properties", "*.yml", "*.toml", "*.cfg", "*.conf", "*.log",
    "*.log.gz", "*.jar", "*.sh", "*.bat", "*.lock", "*.mcmeta", "*.mcfunction",
    // People's and their systems'.
    "*.png", "*.jpg", "*.jpeg", "*.txt", "*.md", "license", ".git*", ".ds_store", "thumbs.db",
    "desktop.ini",
    // Ours. `repair` has told of what it set aside.
    ".*.nbtflow-tmp", "*.damaged", "*.damaged#"};

constexpr std::array fixture_folders{
    "advancements",   "stats",          "datapacks", "resourcepacks", "serverconfig",
    "behavior_packs", "resource_packs", ".git",      "lost+found",    "__macosx"};

constexpr std::array leftover_files{
    // The game saves through a temporary file, and sets aside what it cannot read.
    "@-#.dat", "@#.dat", "@.dat.tmp", "@_corrupted_*", "level#.dat", "level.dat_*", "*.tmp",
    // Bukkit, Paper and Sponge.
    "*.offline-read", "*.backup", "*.corrupt", "*.dat_new",
    // People.
    "*.bak", "*.old", "*.orig", "*~"};

constexpr std::array backup_folders{"*backup*", "copy",  "* copy", "*_copy", "*-copy", "*copy (#)",
                                    "*.bak",    "*_bak", "*.old",  "*_old",  "*-old",  "old"};

constexpr std::array game_files{"level.dat",
                                "@.dat",
                                "map_#.dat",
                                "idcounts.dat",
                                "world_border.dat",
                                "stopwatches.dat",
                                "raids*.dat",
                                "scoreboard.dat",
                                "chunks.dat",
                                "villages*.dat",
                                "random_sequences.dat",
                                "command_storage*.dat",
                                "*_index.dat",
                                "endcity.dat",
                                "fortress.dat",
                                "mansion.dat",
                                "mineshaft.dat",
                                "monument.dat",
                                "stronghold.dat",
                                "temple.dat",
                                "village.dat"};

constexpr std::array archive_files{"*.zip",  "*.mcworld", "*.tar",    "*.tgz",     "*.txz",
                                   "*.tzst", "*.tar.gz",  "*.tar.xz", "*.tar.zst", "*.tar.bz2"};

struct TerrainFormat {
    std::string_view pattern;
    std::string_view name;
};

constexpr std::array terrain_formats{
    TerrainFormat{"*.2dr", "the format of Cubic Chunks"},
    TerrainFormat{"*.3dr", "the format of Cubic Chunks"},
    TerrainFormat{"r2.#.#.#.mc*", "the format of Cubic Chunks"},
    TerrainFormat{"*.slime", "the Slime format"},
    TerrainFormat{"*.polar", "the Polar format"},
    TerrainFormat{"r.#.#.b_linear", "the buffered Linear format"},
    TerrainFormat{"r.#.#.mcapm", "the format of PocketMine"},
    TerrainFormat{"#.#.sf", "the SectorFile format"},
    TerrainFormat{"chunks.db", "a database of chunks"},
};

/// The length of the number or UUID that starts the text, or 0.
std::size_t wildcard_length(char wildcard, std::string_view text) {
    if (wildcard == '#') {
        const std::size_t sign = text.starts_with('-') ? 1 : 0;
        const std::size_t end = std::min(text.find_first_not_of("0123456789", sign), text.size());
        return end > sign ? end : 0;
    }
    constexpr std::string_view shape = "........-....-....-....-............";
    const auto fits = [](char wanted, char c) {
        return wanted == '-' ? c == '-'
                             : std::string_view{"0123456789abcdef"}.find(lower_case(c)) !=
                                   std::string_view::npos;
    };
    return std::ranges::equal(shape, text.substr(0, shape.size()), fits) ? shape.size() : 0;
}

/// It recurses only as deep as the pattern has stars.
bool fits_pattern(std::string_view pattern, std::string_view text) {
    for (; !pattern.empty(); pattern.remove_prefix(1)) {
        const char wanted = pattern.front();
        if (wanted == '*') {
            for (; !fits_pattern(pattern.substr(1), text); text.remove_prefix(1)) {
                if (text.empty() || text.front() == '/') return false;
            }
            return true;
        }
        std::size_t length = !text.empty() && lower_case(text.front()) == wanted ? 1 : 0;
        if (wanted == '#' || wanted == '@') length = wildcard_length(wanted, text);
        if (length == 0) return false;
        text.remove_prefix(length);
    }
    return text.empty();
}

bool fits_any(const auto& patterns, std::string_view name) {
    return std::ranges::any_of(patterns,
                               [&](const char* pattern) { return fits_pattern(pattern, name); });
}

/// Takes the last name off a path.
std::string_view take_last_name(std::string_view& path) {
    const std::size_t start = path.rfind('/') + 1;
    const std::string_view name = path.substr(start);
    path = path.substr(0, start == 0 ? 0 : start - 1);
    return name;
}

bool is_base_36(std::string_view number) {
    if (number.starts_with('-')) number.remove_prefix(1);
    return !number.empty() && number.find_first_not_of("0123456789abcdefghijklmnopqrstuvwxyz") ==
                                  std::string_view::npos;
}

}  // namespace

bool is_plain_fixture(std::string_view name) { return fits_any(fixture_files, name); }
bool is_fixture_folder(std::string_view name) { return fits_any(fixture_folders, name); }
bool is_leftover(std::string_view name) { return fits_any(leftover_files, name); }
bool is_backup_folder(std::string_view name) { return fits_any(backup_folders, name); }
bool is_game_file(std::string_view name) { return fits_any(game_files, name); }
bool is_player_file(std::string_view name) { return fits_pattern("@.dat", name); }
bool is_named_as_region(std::string_view name) { return fits_pattern("r.#.#.*", name); }
bool is_oversized_list(std::string_view name) { return fits_pattern("*.oversized.nbt", name); }
bool is_archive_name(std::string_view name) { return fits_any(archive_files, name); }

bool is_alpha_chunk(std::string_view path) {
    const std::string_view name = take_last_name(path);
    if (!fits_pattern("c.*.*.dat", name)) return false;
    const std::array folders{take_last_name(path), take_last_name(path)};
    return std::ranges::all_of(
        folders, [](std::string_view folder) { return folder.size() <= 2 && is_base_36(folder); });
}

std::string_view foreign_terrain(std::string_view name) {
    for (const TerrainFormat& format : terrain_formats) {
        if (fits_pattern(format.pattern, name)) return format.name;
    }
    return {};
}

}  // namespace nbtflow::detail
