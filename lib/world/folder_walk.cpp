// Searches folders, and tells what a named file is.
#include "folder_walk.hpp"

#include "folder_layout.hpp"
#include "io/file.hpp"
#include "io/safe_files.hpp"
#include "store.hpp"
#include "text/characters.hpp"

#include <sys/stat.h>

#include <algorithm>
#include <set>

namespace nbtflow::detail {
namespace {

InputFile placed_file(const std::string& folder, const FolderRole& role, const std::string& name,
                      const StoreType& type, const struct stat& status) {
    InputFile file{.path = join_path(folder, name), .kind = type.kind};
    if (S_ISREG(status.st_mode)) file.size = static_cast<std::uint64_t>(status.st_size);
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

InputFile named_file(const std::string& path, const struct stat& status) {
    const StoreType* type = nullptr;
    if (S_ISREG(status.st_mode)) {
        File file = File::open(path);
        type = store_type_by_content(file);
        if (type == nullptr) type = store_type_by_name(path);
    }
    const std::size_t start = path.rfind('/') + 1;
    const std::string folder = path.substr(0, start);
    return placed_file(folder, role_of_folder(folder), path.substr(start),
                       type != nullptr ? *type : plain_file_type(), status);
}

std::vector<std::string> names_in(const std::string& folder) {
    std::vector<std::string> names = names_in_folder(folder);
    // macOS puts a "._" file of attributes beside each file that it copies.
    std::erase_if(names, [](const std::string& name) { return name.starts_with("._"); });
    return names;
}

class FolderWalk {
public:
    FolderWalk(std::vector<InputFile>& files, Tally& tally) : files_(files), tally_(tally) {}

    void run(const std::string& root) {
        pending_.push_back({root, false, false});
        while (!pending_.empty()) {
            check_cancel(tally_.options());
            const Folder folder = std::move(pending_.back());
            pending_.pop_back();
            std::optional<Problem> failure;
            std::vector<std::string> names;
            try {
                if (is_new(folder.path)) names = names_in(folder.path);
            } catch (const Exception& exception) {
                failure = exception.problem();
            }
            if (failure) tally_.report(std::move(*failure));
            const auto below = static_cast<std::ptrdiff_t>(pending_.size());
            if (!names.empty()) search(folder, names);
            std::reverse(pending_.begin() + below, pending_.end());
        }
    }

private:
    struct Folder {
        std::string path;
        bool in_world;
        bool is_root;
    };

    /// Links may lead to a folder twice, or in a circle.
    bool is_new(const std::string& folder) {
        struct stat status {};
        if (stat(folder.c_str(), &status) != 0) throw_io(folder, "list the folder", errno);
        return seen_.emplace(status.st_dev, status.st_ino).second;
    }

    void search(Folder folder, const std::vector<std::string>& names) {
        const std::string whole = "/" + join_path(folder.path, "");
        if (whole.ends_with("/db/") && is_leveldb(folder.path)) return refuse_leveldb(folder.path);
        folder.is_root = is_world_root(folder.path);
        folder.in_world = folder.in_world || folder.is_root;
        const FolderRole role = role_of_folder(folder.path);
        for (const std::string& name : names) {
            const std::string path = join_path(folder.path, name);
            const StoreType* const type = wanted_type(name);
            struct stat status {};
            if (stat(path.c_str(), &status) != 0) {
                const Error error{.code = Errc::io, .found = errno};
                const bool matters =
                    type != nullptr || leads_to_parts(name) || error.found != ENOENT;
                if (matters) tally_.report({.error = error, .file = path});
            } else if (S_ISDIR(status.st_mode)) {
                enter(folder, name);
            } else if (type != nullptr && S_ISREG(status.st_mode)) {
                InputFile file = placed_file(folder.path, role, name, *type, status);
                if (is_read(folder, file, name, names)) files_.push_back(std::move(file));
            }
        }
    }

    [[nodiscard]] const StoreType* wanted_type(const std::string& name) const {
        const std::optional<TextFormat> format = tally_.options().input_format;
        if (format && format == text_format_of_name(name)) return &plain_file_type();
        return store_type_by_name(name);
    }

    void enter(const Folder& parent, const std::string& name) {
        std::string path = join_path(parent.path, name);
        if (!parent.is_root || leads_to_parts(name)) {
            pending_.push_back({std::move(path), parent.in_world, false});
        } else if (path_exists(join_path(path, "region"))) {
            tally_.report({.severity = Severity::note,
                           .message = "passed over, as it is no part of the world around it",
                           .hint = "name it as an input to read it",
                           .file = path});
        }
    }

    bool is_read(const Folder& folder, const InputFile& file, const std::string& name,
                 const std::vector<std::string>& names) {
        const std::string stem = name.substr(0, name.rfind('.'));
        if (holds_chunks(file) && lower_extension(name) != ".mca" &&
            std::binary_search(names.begin(), names.end(), stem + ".mca")) {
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
    std::vector<Folder> pending_;
    std::set<std::pair<dev_t, ino_t>> seen_;
};

}  // namespace

std::string lower_extension(std::string_view path) {
    const std::size_t dot = path.find_last_of("./");
    std::string extension{dot == std::string_view::npos || path[dot] != '.' ? ""
                                                                            : path.substr(dot)};
    std::transform(extension.begin(), extension.end(), extension.begin(), lower_case);
    return extension;
}

bool find_files(const std::string& input, std::vector<InputFile>& files, Tally& tally) {
    struct stat status {};
    std::optional<Problem> failure;
    try {
        if (input == "-") {
            files.push_back({.path = input});
        } else if (stat(input.c_str(), &status) != 0) {
            throw_io(input, "open", errno);
        } else if (!S_ISDIR(status.st_mode)) {
            files.push_back(named_file(input, status));
        }
    } catch (const Exception& exception) {
        failure = exception.problem();
    }
    if (failure) tally.report(std::move(*failure));
    if (!S_ISDIR(status.st_mode)) return false;

    const auto first = static_cast<std::ptrdiff_t>(files.size());
    FolderWalk{files, tally}.run(input);
    std::sort(files.begin() + first, files.end(),
              [](const InputFile& one, const InputFile& other) { return one.path < other.path; });
    return true;
}

}  // namespace nbtflow::detail
