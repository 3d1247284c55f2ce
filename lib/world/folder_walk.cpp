// Searches folders, and tells what a named file is.
#include "folder_walk.hpp"

#include "folder_layout.hpp"
#include "folder_tree.hpp"
#include "store.hpp"
#include "text/characters.hpp"

#include <algorithm>
#include <cerrno>
#include <map>
#include <set>

namespace nbtflow::detail {
namespace {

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

InputFile named_file(const std::string& path, const EntryStatus& status, bool trusts_name) {
    const StoreType* type = trusts_name ? store_type_by_name(path) : nullptr;
    if (type == nullptr && status.kind == EntryKind::file) {
        File file = File::open(path);
        type = store_type_by_content(file);
        if (type == nullptr) type = store_type_by_name(path);
    }
    const std::size_t start = path.rfind('/') + 1;
    const std::string folder = path.substr(0, start);
    return placed_file(folder, role_of_folder(folder), path.substr(start),
                       type != nullptr ? *type : plain_file_type(), status);
}

/// A folder's scan goes by names, so as not to open every file.
bool is_archive_name(std::string_view name) {
    const std::string last = lower_extension(name);
    if (last == ".gz" || last == ".xz" || last == ".zst" || last == ".bz2")
        return lower_extension(name.substr(0, name.size() - last.size())) == ".tar";
    return last == ".zip" || last == ".mcworld" || last == ".tar" || last == ".tgz" ||
           last == ".txz" || last == ".tzst";
}

/// Searches one volume, and only collects the archives that it meets.
class FolderWalk {
public:
    FolderWalk(std::vector<InputFile>& files, Tally& tally) : files_(files), tally_(tally) {}

    /// Returns the paths of the archives.
    std::vector<std::string> run(const std::string& root) {
        walk_folders(
            root,
            [this](const std::string& path, const Entries& entries) {
                return search(path, entries);
            },
            [this](const Problem& failure) { tally_.report(failure); });
        return std::move(archives_);
    }

private:
    using Entries = std::vector<FolderEntry>;

    struct Folder {
        bool in_world;
        bool is_root;
    };

    std::vector<std::string> search(const std::string& path, const Entries& entries) {
        check_cancel(tally_.options());
        if (("/" + join_path(path, "")).ends_with("/db/") && is_leveldb(path)) {
            refuse_leveldb(path);
            return {};
        }
        const bool is_root = is_world_root(path);
        const Folder folder{folders_in_worlds_.erase(path) != 0 || is_root, is_root};
        const FolderRole role = role_of_folder(path);
        std::vector<std::string> below;
        for (const FolderEntry& entry : entries) {
            const StoreType* const type = wanted_type(entry.name);
            const EntryStatus& status = entry.status;
            if (status.kind == EntryKind::missing) {
                if (type != nullptr || leads_to_parts(entry.name) || status.failure != ENOENT)
                    tally_.report(
                        {.error = {.code = Errc::io, .found = status.failure}, .file = entry.path});
            } else if (status.kind == EntryKind::folder) {
                if (is_entered(folder, entry)) below.push_back(entry.path);
            } else if (status.kind == EntryKind::file && type != nullptr) {
                InputFile file = placed_file(path, role, entry.name, *type, status);
                if (is_read(folder, file, entry.name, entries)) files_.push_back(std::move(file));
            } else if (status.kind == EntryKind::file && is_archive_name(entry.name)) {
                // The game's own, of textures and sounds.
                if (!is_root || entry.name != "resources.zip") archives_.push_back(entry.path);
            }
        }
        if (folder.in_world) folders_in_worlds_.insert(below.begin(), below.end());
        return below;
    }

    [[nodiscard]] const StoreType* wanted_type(const std::string& name) const {
        const std::optional<TextFormat> format = tally_.options().input_format;
        if (format && format == text_format_of_name(name)) return &plain_file_type();
        return store_type_by_name(name);
    }

    bool is_entered(const Folder& parent, const FolderEntry& entry) {
        if (!parent.is_root || leads_to_parts(entry.name)) return true;
        if (path_exists(join_path(entry.path, "region"))) {
            tally_.report({.severity = Severity::note,
                           .message = "passed over, as it is no part of the world around it",
                           .hint = "name it as an input to read it",
                           .file = entry.path});
        }
        return false;
    }

    bool is_read(const Folder& folder, const InputFile& file, const std::string& name,
                 const Entries& entries) {
        const std::string stem = name.substr(0, name.rfind('.'));
        if (holds_chunks(file) && lower_extension(name) != ".mca" &&
            std::ranges::binary_search(entries, stem + ".mca", {}, &FolderEntry::name)) {
            if (is_region_file(file)) return false;
            warn(file, "the same region is stored as .mca too, and both are read");
        }
        if (!folder.in_world || file.part != WorldPart::none) return true;
        if (name.ends_with(".oversized.nbt")) {
            warn(file, "old Paper servers kept parts of oversized chunks here, which are not read");
        }
        return false;
    }

    void warn(const InputFile& file, std::string message) {
        tally_.report(
            {.severity = Severity::warning, .message = std::move(message), .file = file.path});
    }

    void refuse_leveldb(const std::string& folder) {
        tally_.report(
            {.error = {Errc::unsupported},
             .message = "Bedrock worlds keep their chunks in LevelDB, which is unsupported",
             .hint = "level.dat and .mcstructure files can be read; name them as inputs",
             .file = folder});
    }

    std::vector<InputFile>& files_;
    Tally& tally_;
    std::set<std::string> folders_in_worlds_;  // Of those that are still to be searched.
    std::vector<std::string> archives_;
};

void put_in_reading_order(std::span<InputFile> files) {
    std::ranges::sort(files, {}, &InputFile::path);
    if (files.empty() || !is_in_sequential_volume(files.front())) return;
    std::map<std::string, std::uint64_t> places;
    for (const InputFile& file : files) places[file.path] = status_of(file.path).stamp.inode;
    std::ranges::stable_sort(files, {},
                             [&](const InputFile& file) { return places.at(file.path); });
}

void note_unread_archives(const std::string& folder, const std::vector<std::string>& archives,
                          bool is_in_archive, Tally& tally) {
    if (archives.empty()) return;
    const std::string count = archives.size() == 1 ? "1 archive was not read: "
                                                   : std::to_string(archives.size()) +
                                                         " archives were not read, such as ";
    tally.report({.severity = Severity::note,
                  .message = count + archives.front(),
                  .hint = is_in_archive ? "an archive inside an archive has to be unpacked first"
                                        : "--archives reads the archives in a folder",
                  .file = folder});
}

}  // namespace

std::string lower_extension(std::string_view path) {
    const std::size_t dot = path.find_last_of("./");
    std::string extension{dot == std::string_view::npos || path[dot] != '.' ? ""
                                                                            : path.substr(dot)};
    std::transform(extension.begin(), extension.end(), extension.begin(), lower_case);
    return extension;
}

void report_volume_problems(const Location& location, Tally& tally) {
    if (!location.volume) return;
    for (Problem problem : location.volume->problems) {
        const bool is_of_member = !problem.file.empty();
        if (is_of_member && !lies_within(problem.file, location.inner) &&
            !lies_within(location.inner, problem.file))
            continue;
        problem.file = is_of_member ? join_path(location.root, problem.file) : location.root;
        tally.report(std::move(problem));
    }
}

std::string content_folder(const std::string& input) {
    const Location location = mount(input);
    if (!location.volume || !location.inner.empty()) return input;
    for (std::string folder = input;;) {
        // Hidden files and notes that were packed along make no difference.
        std::vector<std::string> names = names_in_folder(folder);
        std::erase_if(names, [&](const std::string& name) {
            return name.starts_with('.') || (store_type_by_name(name) == nullptr &&
                                             !reads_as_folder(join_path(folder, name)));
        });
        if (names.size() != 1 || leads_to_parts(names.front()) ||
            !reads_as_folder(join_path(folder, names.front())))
            return folder;
        folder = join_path(folder, names.front());
    }
}

bool find_files(const std::string& input, std::vector<InputFile>& files, Tally& tally) {
    if (input == "-") {
        files.push_back({.path = input});
        return false;
    }
    const auto first = static_cast<std::ptrdiff_t>(files.size());
    Location location;
    bool is_folder = false;
    std::optional<Problem> failure;
    try {
        location = mount(input, tally.options().cancel);
        const EntryStatus status = status_of(input);
        if (status.kind == EntryKind::missing) throw_io(input, "open", status.failure);
        is_folder = status.kind == EntryKind::folder || (location.volume && location.inner.empty());
        // A member is inflated whole to be looked at, so its name has the first word.
        if (!is_folder) files.push_back(named_file(input, status, location.volume != nullptr));
    } catch (const Exception& exception) {
        if (exception.error().code == Errc::cancelled) throw;
        failure = exception.problem();
    }
    report_volume_problems(location, tally);
    if (failure) tally.report(std::move(*failure));

    std::vector<std::string> archives;
    if (is_folder) archives = FolderWalk{files, tally}.run(input);
    const std::span found{files.begin() + first, files.end()};
    for (InputFile& file : found) file.volume.mounted = location.volume;
    put_in_reading_order(found);

    if (location.volume || !tally.options().archives) {
        note_unread_archives(input, archives, location.volume != nullptr, tally);
    } else {
        for (const std::string& archive : archives) find_files(archive, files, tally);
    }
    return is_folder;
}

}  // namespace nbtflow::detail
