// The names of what lies in a Bedrock world's database, which read as if it were a folder.
#pragma once

#include <nbtflow/world/input_file.hpp>

namespace nbtflow::detail {

/// `world/db`, `world/db/chunks/DIMENSION` or `world/db/KEY`.
struct DatabasePath {
    std::string folder{};
    std::optional<std::int32_t> dimension{};
    /// As the path spells it; empty for the other two forms.
    std::string key{};

    /// Unset for any other path, and for a file of the database itself. Throws for a dimension
    /// that no world can have.
    [[nodiscard]] static std::optional<DatabasePath> parse(const std::string& path);

    /// Its size is that of the whole folder.
    [[nodiscard]] InputFile listed(const std::string& path) const;
};

/// Whether it is the `db` of a Bedrock world, or a copy of one under that name.
[[nodiscard]] bool is_database_folder(const std::string& folder);

[[nodiscard]] std::string path_of_chunks(const std::string& folder, std::int32_t dimension);

/// As the column `dimension` has it, from the number in a key.
[[nodiscard]] std::string bedrock_dimension_id(std::int32_t dimension);

/// The reverse, with or without "minecraft:".
[[nodiscard]] std::optional<std::int32_t> bedrock_dimension_named(std::string_view id);

}  // namespace nbtflow::detail
