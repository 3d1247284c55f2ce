// Walks a folder, and sorts its files into those to read, those to count, and fixtures.
#include "world/folder_search.hpp"

#include "io/safe_files.hpp"
#include "text/format_table.hpp"
#include "world/alpha_chunks.hpp"
#include "world/database_path.hpp"
#include "world/folder_tree.hpp"
#include "world/folder_walk.hpp"
#include "world/foreign_files.hpp"
#include "world/known_files.hpp"

#include <nbtflow/io/file_reader.hpp>
#include <nbtflow/text/parse.hpp>

#include <algorithm>
#include <cerrno>

namespace nbtflow::detail {
namespace {

using FolderEntries = std::vector<FolderEntry>;

/// What a folder in a world is to that world. It holds for all below the folder too.
enum class Branch : std::uint8_t {
    game,     ///< It leads to the parts of the world, or lies in no world.
    mod,      ///< Only the dimensions in it are read.
    copy,     ///< A backup, or another world.
    fixture,  ///< Entered only to be measured.
};

struct Surroundings {
    /// As plain_path() spells it; empty outside a world.
    std::string world{};
    Branch branch = Branch::game;
    /// The folder where a branch other than the game's starts.
    std::string start{};
};

bool has_entry(const FolderEntries& entries, const std::string& name) {
    return std::ranges::binary_search(entries, name, {}, &FolderEntry::name);
}

/// Whether the region of a file `r.X.Z.ENDING` is there in a format that is read.
bool has_readable_twin(const std::string& name, const FolderEntries& entries) {
    const std::string stem = name.substr(0, name.find('.', name.find('.', 2) + 1) + 1);
    auto entry = std::ranges::lower_bound(entries, stem, {}, &FolderEntry::name);
    for (; entry != entries.end() && entry->name.starts_with(stem); ++entry) {
        const StoreType* const type = store_type_by_name(entry->name);
        if (type != nullptr && type->holds_chunks) return true;
    }
    return false;
}

/// Mods keep other formats under the name `.dat`. Damaged NBT, and the zeros that a crash leaves,
/// are not among them: those are read, and so reported.
bool holds_other_format(const InputFile& file, const InputOptions& options) {
    if (file.size == 0) return true;
    if (file.size > options.limits.max_inflated_bytes) return false;
    bool is_text = false;
    try {
        File opened = File::open(file.path);
        if (to_chars(opened.peek(4096)).find_first_not_of('\0') == std::string_view::npos)
            return false;
        FileReader reader{
            until_cancelled(std::move(opened), options),
            file.path,
            {.dialect = options.dialect, .allow_text = true, .limits = options.limits}};
        is_text = reader.is_text();
        if (is_text)
            static_cast<void>(parse_text(to_chars(reader.text()), {.limits = options.limits}));
        return false;
    } catch (const Exception& exception) {
        if (exception.error().code == Errc::cancelled) throw;
        return is_text || exception.error().code == Errc::not_nbt;
    }
}

class FolderSorter {
public:
    FolderSorter(std::vector<InputFile>& files, Tally& tally, Coverage& coverage)
        : files_(files), tally_(tally), options_(tally.options()), coverage_(coverage) {}

    std::vector<std::string> run(const std::string& root) {
        // A dimension that is named has the same files of mods as it has within its world.
        if (const std::string terrain = join_path(root, "region"); reads_as_folder(terrain)) {
            const std::string world = role_of_folder(terrain).world;
            if (path_exists(join_path(world, "level.dat")))
                pending_[root] = {.world = plain_path(world)};
        }
        walk_folders(
            root,
            [this](const std::string& path, const FolderEntries& entries) {
                return search(path, entries);
            },
            [this](const Problem& failure) { report_unlisted(failure); });
        return std::move(archives_);
    }

private:
    struct Folder {
        const std::string& path;
        const FolderEntries& entries;
        Surroundings around;
        FolderRole role{};
        bool is_root = false;
    };

    /// A mod's folder that cannot be listed may hold a dimension, but seldom does.
    void report_unlisted(Problem failure) {
        const auto found = pending_.find(without_closing_slashes(failure.file));
        if (found != pending_.end() && found->second.branch != Branch::game)
            failure.severity = Severity::warning;
        tally_.report(std::move(failure));
    }

    std::vector<std::string> search(const std::string& path, const FolderEntries& entries) {
        check_cancel(options_);
        Folder folder{path, entries, {}};
        if (auto known = pending_.extract(path)) folder.around = std::move(known.mapped());
        Surroundings& around = folder.around;
        for (const FolderEntry& entry : entries) {
            if (entry.status.kind == EntryKind::file) coverage_.bytes += entry.status.stamp.size;
        }
        // Mods have databases of their own, further down.
        const bool may_be_bedrock = around.branch == Branch::game || around.start == path;
        if (may_be_bedrock && is_database_folder(path)) {
            files_.push_back(DatabasePath{without_closing_slashes(path)}.listed(path));
            return {};
        }
        if (around.branch == Branch::game || around.branch == Branch::mod) place(folder);

        std::vector<std::string> below;
        for (const FolderEntry& entry : entries) {
            if (entry.status.kind == EntryKind::folder) {
                Surroundings inner = surroundings_of(entry, folder);
                if (inner.branch == Branch::fixture && !coverage_.is_census) continue;
                below.push_back(entry.path);
                if (!inner.world.empty()) pending_.emplace(entry.path, std::move(inner));
            } else if (around.branch != Branch::fixture) {
                sort_file(entry, folder);
            }
        }
        return below;
    }

    static void place(Folder& folder) {
        Surroundings& around = folder.around;
        folder.role = role_of_folder(folder.path);
        if (has_entry(folder.entries, "level.dat") && is_world_root(folder.path)) {
            if (around.branch == Branch::mod &&
                dimension_of_folder(folder.path) == "minecraft:overworld") {
                around.branch = Branch::copy;
                return;
            }
            folder.is_root = true;
            around = {.world = plain_path(folder.path)};
        }
        // A mod may well call a folder of its own `data` or `players`.
        if (around.branch == Branch::mod && folder.role.part != WorldPart::none &&
            folder.role.dimension.empty() && plain_path(folder.role.world) != around.world) {
            folder.role = {};
        }
    }

    static Surroundings surroundings_of(const FolderEntry& entry, const Folder& parent) {
        Surroundings inner = parent.around;
        if (!parent.is_root || (leads_to_parts(entry.name) && !is_backup_folder(entry.name)))
            return inner;
        inner.start = entry.path;
        inner.branch = is_backup_folder(entry.name) ? Branch::copy : Branch::mod;
        if (is_fixture_folder(entry.name)) inner.branch = Branch::fixture;
        return inner;
    }

    void sort_file(const FolderEntry& entry, const Folder& folder) {
        const StoreType* const type = wanted_type(entry.name);
        const EntryStatus& status = entry.status;
        const Branch branch = folder.around.branch;
        const bool is_needed = branch == Branch::game || !folder.role.dimension.empty() ||
                               (branch == Branch::mod && entry.name == "region");
        if (status.kind == EntryKind::missing && is_needed &&
            (type != nullptr || leads_to_parts(entry.name) || status.failure != ENOENT)) {
            tally_.report(
                {.error = {.code = Errc::io, .found = status.failure}, .file = entry.path});
        } else if (status.kind == EntryKind::file && type != nullptr && branch != Branch::copy) {
            InputFile file = placed_file(folder.path, folder.role, entry.name, *type, status);
            if (is_read(file, entry, folder)) files_.push_back(std::move(file));
        } else if (status.kind == EntryKind::file && is_archive_name(entry.name)) {
            // The game's own, of textures and sounds.
            if (!folder.is_root || entry.name != "resources.zip") archives_.push_back(entry.path);
        } else if (branch == Branch::copy || !is_unread_terrain(entry, folder)) {
            count(entry, folder);
        }
    }

    [[nodiscard]] const StoreType* wanted_type(const std::string& name) const {
        const std::optional<TextFormat> format = options_.input_format;
        if (format && is_name_for(*format, name)) return &plain_file_type();
        return store_type_by_name(name);
    }

    /// Accounts for the file if it is not.
    bool is_read(InputFile& file, const FolderEntry& entry, const Folder& folder) {
        const std::string& name = entry.name;
        if (holds_chunks(file) && lower_extension(name) != ".mca" &&
            has_entry(folder.entries, name.substr(0, name.rfind('.')) + ".mca")) {
            if (is_region_file(file)) return false;
            warn(file, "the same region is stored as .mca too, and both are read");
        }
        if (file.part == WorldPart::none) return is_loose_file_read(file, entry, folder);
        if (holds_chunks(file) || !wants_part(options_, file.part) || wants_only_chunks(options_))
            return true;
        const bool is_foreign = name == "level.dat" ? folder.around.branch == Branch::mod
                                                    : is_leftover(name) || is_mods_own(file);
        if (is_foreign) count(entry, folder);
        return !is_foreign;
    }

    [[nodiscard]] bool is_mods_own(const InputFile& file) const {
        return !tally_.seeks_damage && !options_.strict && lower_extension(file.path) != ".snbt" &&
               may_be_foreign(file.path, file.part) && holds_other_format(file, options_);
    }

    bool is_loose_file_read(InputFile& file, const FolderEntry& entry, const Folder& folder) {
        if (is_oversized_list(entry.name)) {
            warn(file, "old Paper servers kept parts of oversized chunks here, which are not read");
            return false;
        }
        if (is_alpha_chunk(entry.path)) return place_alpha_chunk(file, entry, folder);
        const bool is_bukkit_id = entry.name == "uid.dat" && has_entry(folder.entries, "level.dat");
        if (folder.around.world.empty() && !is_bukkit_id) return true;
        count(entry, folder);
        return false;
    }

    /// Returns whether it is read. A world that the game has converted keeps its old chunks too.
    bool place_alpha_chunk(InputFile& file, const FolderEntry& entry, const Folder& folder) {
        const std::string dimension = folder_of(folder_of(without_closing_slashes(folder.path)));
        if (path_exists(join_path(dimension, "region"))) {
            coverage_.add(UnreadKind::leftover, dimension, entry.path);
            return false;
        }
        if (!alpha_chunk_at(file.path)) {
            warn(file, "its name and its folders give no one chunk, so it is read as a plain file");
            return true;
        }
        FolderRole role = role_of_alpha_folder(folder.path);
        file.part = role.part;
        file.dimension = std::move(role.dimension);
        file.world = std::move(role.world);
        return true;
    }

    bool is_unread_terrain(const FolderEntry& entry, const Folder& folder) {
        std::string_view format = foreign_terrain(entry.name);
        if (format.empty() && folder.role.part == WorldPart::region &&
            is_named_as_region(entry.name) && !is_leftover(entry.name) &&
            !is_plain_fixture(entry.name) && !has_readable_twin(entry.name, folder.entries)) {
            format = "an unknown format";
        }
        if (format.empty()) return false;
        add_terrain(format, entry,
                    has_entry(folder.entries, "level.dat")
                        ? folder.path
                        : folder_of(without_closing_slashes(folder.path)));
        return true;
    }

    void add_terrain(std::string_view format, const FolderEntry& entry,
                     const std::string& dimension_folder) {
        if (wants_part(options_, WorldPart::region) &&
            ((options_.dimension.empty() && !options_.selection) ||
             wants_dimension(options_, dimension_of_folder(dimension_folder)))) {
            coverage_.add_terrain(format, entry.path);
        }
    }

    void count(const FolderEntry& entry, const Folder& folder) {
        if (is_plain_fixture(entry.name) || !wants_part(options_, folder.role.part)) return;
        // From 26.1, `stats` and `advancements` lie further down.
        if (is_fixture_folder(name_of(without_closing_slashes(folder.path)))) return;
        const Surroundings& around = folder.around;
        const UnreadKind kind = around.branch == Branch::copy ? UnreadKind::copy
                                : is_leftover(entry.name)     ? UnreadKind::leftover
                                                              : UnreadKind::other;
        coverage_.add(kind, around.start.empty() ? folder.path : around.start, entry.path);
    }

    void warn(const InputFile& file, std::string message) {
        tally_.report(
            {.severity = Severity::warning, .message = std::move(message), .file = file.path});
    }

    std::vector<InputFile>& files_;
    Tally& tally_;
    const InputOptions& options_;
    Coverage& coverage_;
    std::map<std::string, Surroundings> pending_;  // Of the folders in worlds yet to be searched.
    std::vector<std::string> archives_;
};

}  // namespace

bool wants_part(const InputOptions& options, WorldPart part) {
    return options.parts.empty() || part == WorldPart::none ||
           std::ranges::find(options.parts, part) != options.parts.end();
}

bool wants_dimension(const InputOptions& options, const std::string& dimension) {
    if (options.dimension.empty() && options.selection)
        return dimension.empty() || dimension == "minecraft:overworld";
    return options.dimension.empty() || dimension == options.dimension ||
           dimension == "minecraft:" + options.dimension;
}

InputFile placed_file(const std::string& folder, const FolderRole& role, const std::string& name,
                      const StoreType& type, const EntryStatus& status) {
    InputFile file{.path = join_path(folder, name), .kind = type.kind};
    if (status.kind == EntryKind::file) file.size = status.stamp.size;
    if (name == "level.dat") {
        file.part = WorldPart::data;
        file.world = folder.empty() ? "." : folder;
        while (file.world.size() > 1 && file.world.ends_with('/')) file.world.pop_back();
    } else if (role.dimension.empty() == !type.holds_chunks) {
        file.part = role.part;
        file.dimension = role.dimension;
        file.world = role.world;
    }
    return file;
}

std::vector<std::string> search_folder(const std::string& root, std::vector<InputFile>& files,
                                       Tally& tally, Coverage& coverage) {
    return FolderSorter{files, tally, coverage}.run(root);
}

}  // namespace nbtflow::detail
