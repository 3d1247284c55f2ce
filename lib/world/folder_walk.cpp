// Mounts an input, tells what a named file is, and puts the files of a folder in order.
#include "folder_walk.hpp"

#include "database_path.hpp"
#include "folder_search.hpp"
#include "text/characters.hpp"

#include <algorithm>
#include <map>

namespace nbtflow::detail {
namespace {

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

void put_in_reading_order(std::span<InputFile> files) {
    std::ranges::sort(files, {}, &InputFile::path);
    if (files.empty() || !is_in_sequential_volume(files.front())) return;
    std::map<std::string, std::uint64_t> places;
    for (const InputFile& file : files) places[file.path] = status_of(file.path).stamp.inode;
    std::ranges::stable_sort(files, {},
                             [&](const InputFile& file) { return places.at(file.path); });
}

/// Its records may be outdated by those of the other files, so it is never read by itself.
void refuse_piece_of_database(const std::string& path) {
    const std::string name = name_of(path);
    if (!name.ends_with(".ldb") && !name.ends_with(".log") && !name.starts_with("MANIFEST-"))
        return;
    if (!is_database_folder(folder_of(path))) return;
    throw Exception{
        Problem{.error = {Errc::usage},
                .message = "this is one piece of a Bedrock world's database",
                .hint = "name the world, which is the folder that holds db and level.dat",
                .file = path}};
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

bool find_files(const std::string& input, std::vector<InputFile>& files, Tally& tally,
                Coverage& coverage) {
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
        const bool is_missing = status.kind == EntryKind::missing;
        const auto in_database = is_missing ? DatabasePath::parse(input) : std::nullopt;
        if (is_missing && !in_database) throw_io(input, "open", status.failure);
        if (status.kind == EntryKind::file) refuse_piece_of_database(input);
        is_folder = status.kind == EntryKind::folder || (location.volume && location.inner.empty());
        // A member is inflated whole to be looked at, so its name has the first word.
        if (!is_folder) {
            files.push_back(in_database ? in_database->listed(input)
                                        : named_file(input, status, location.volume != nullptr));
        }
    } catch (const Exception& exception) {
        if (exception.error().code == Errc::cancelled) throw;
        failure = exception.problem();
    }
    report_volume_problems(location, tally);
    if (failure) tally.report(std::move(*failure));

    std::vector<std::string> archives;
    if (is_folder) archives = search_folder(input, files, tally, coverage);
    coverage.report_terrain(tally);
    const std::span found{files.begin() + first, files.end()};
    for (InputFile& file : found) file.volume.mounted = location.volume;
    put_in_reading_order(found);

    for (const std::string& archive : archives) {
        if (location.volume || !tally.options().archives) {
            coverage.add(location.volume ? UnreadKind::inner_archive : UnreadKind::archive, input,
                         archive);
        } else {
            find_files(archive, files, tally, coverage);
        }
    }
    return is_folder;
}

}  // namespace nbtflow::detail
