// Replaces words in the game's texts, and a player's UUID throughout a world.
#pragma once

#include <nbtflow/jobs/rewrite.hpp>

namespace nbtflow {

/// Which words replace_text() replaces, and with what.
struct TextReplacement {
    /// The text to find, in UTF-8. It is no pattern, and must not be empty.
    std::string from{};
    /// What takes its place, in UTF-8. It may be empty.
    std::string to{};
    /// Conditions on the rows of list_table("text").
    std::vector<std::string> where{};
    /// Finds `from` in capital and small letters alike.
    bool ignore_case = false;
};

/// Replaces each occurrence in the text that list_table("text") shows, also where it spans parts
/// of different styles. The new text takes the style in which the old one began, and is never read
/// as JSON. RewriteStats::values counts the rows that changed.
NBTFLOW_API RewriteStats replace_text(const TextReplacement& replacement,
                                      const std::vector<std::string>& inputs,
                                      const InputOptions& options, const Destination& destination);

/// What replace_uuid() has done, or would do.
struct UuidReplacementStats {
    /// Renamed files count as changed ones.
    RewriteStats written{};
    /// The player's files that got the name of the new UUID.
    std::uint64_t renamed_files = 0;
    /// The files in and beside the world that hold the old UUID and are not changed, such as
    /// `ops.json` and those of mods.
    std::vector<std::string> other_files{};
};

/// Renames a player's files in a world of Java Edition, and replaces every stored form of the UUID
/// in its NBT. Each of the two is a UUID, with or without dashes, or a name that the world knows.
///
/// If a file of the new UUID is in the way, it throws before it writes; under
/// Destination::unchecked that file is kept under a name that ends in `.bak`.
NBTFLOW_API UuidReplacementStats replace_uuid(std::string_view old_uuid, std::string_view new_uuid,
                                              const std::string& world, const InputOptions& options,
                                              const Destination& destination);

}  // namespace nbtflow
