// Finds the database that a path leads into, and names Bedrock's dimensions.
#include "world/database_path.hpp"

#include "io/safe_files.hpp"
#include "world/folder_layout.hpp"

#include <algorithm>
#include <array>
#include <charconv>

namespace nbtflow::detail {
namespace {

constexpr std::string_view id_namespace = "minecraft:";
constexpr std::array<std::string_view, 3> bedrock_dimensions{"overworld", "the_nether", "the_end"};
constexpr std::string_view numbered_dimension = "DIM";
constexpr std::string_view chunks_folder = "chunks";

}  // namespace

bool is_database_folder(const std::string& folder) {
    if (name_of(plain_path(folder)) != "db" || !reads_as_folder(folder)) return false;
    if (path_exists(join_path(folder, "CURRENT"))) return true;
    return path_exists(join_path(folder, "../level.dat")) &&
           !is_world_root(join_path(folder, ".."));
}

std::optional<DatabasePath> DatabasePath::parse(const std::string& path) {
    const std::string plain = without_closing_slashes(path);
    if (is_database_folder(plain)) return DatabasePath{plain};
    if (path_exists(plain)) return std::nullopt;
    const std::string parent = folder_of(plain);
    if (is_database_folder(parent)) return DatabasePath{.folder = parent, .key = name_of(plain)};
    if (name_of(parent) != chunks_folder || !is_database_folder(folder_of(parent)))
        return std::nullopt;
    const std::optional<std::int32_t> dimension = bedrock_dimension_named(name_of(plain));
    if (dimension) return DatabasePath{folder_of(parent), dimension};
    throw Exception{Problem{.error = {Errc::usage},
                            .message = "there is no such dimension",
                            .hint = "Bedrock has overworld, the_nether and the_end",
                            .file = path}};
}

InputFile DatabasePath::listed(const std::string& path) const {
    InputFile file{.path = without_closing_slashes(path),
                   .kind = key.empty() ? FileKind::leveldb : FileKind::leveldb_record,
                   .dimension = dimension ? bedrock_dimension_id(*dimension) : "",
                   .world = name_of(folder) == "db" ? folder_of(folder) : join_path(folder, "..")};
    for (const std::string& name : names_in_folder(folder)) {
        const EntryStatus status = status_of(join_path(folder, name));
        if (status.kind == EntryKind::file) file.size += status.stamp.size;
    }
    return file;
}

std::string path_of_chunks(const std::string& folder, std::int32_t dimension) {
    const std::string id = bedrock_dimension_id(dimension);
    return join_path(join_path(folder, chunks_folder), id.substr(id.find(':') + 1));
}

std::string bedrock_dimension_id(std::int32_t dimension) {
    const auto number = static_cast<std::size_t>(dimension);
    return number < bedrock_dimensions.size()
               ? std::string{id_namespace}.append(bedrock_dimensions[number])
               : std::string{numbered_dimension} + std::to_string(dimension);
}

std::optional<std::int32_t> bedrock_dimension_named(std::string_view id) {
    if (id.starts_with(numbered_dimension)) {
        std::int32_t number = 0;
        std::from_chars(id.data() + numbered_dimension.size(), id.data() + id.size(), number);
        return number > 0 && bedrock_dimension_id(number) == id ? std::optional{number}
                                                                : std::nullopt;
    }
    if (id.starts_with(id_namespace)) id.remove_prefix(id_namespace.size());
    const auto place = std::ranges::find(bedrock_dimensions, id) - bedrock_dimensions.begin();
    if (place == std::ssize(bedrock_dimensions)) return std::nullopt;
    return static_cast<std::int32_t>(place);
}

}  // namespace nbtflow::detail
