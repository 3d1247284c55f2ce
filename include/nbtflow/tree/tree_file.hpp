// Loads a file into a tree, and saves it again.
#pragma once

#include <nbtflow/io/atomic_file.hpp>
#include <nbtflow/io/load_options.hpp>
#include <nbtflow/tree/value.hpp>

namespace nbtflow {

/// A file's document, and all that is needed to save it as it was found.
///
///     Tree level = load_tree("level.dat");
///     level.root.at("Data")["LevelName"] = "Home";
///     save_tree(level, "level.dat");
struct Tree {
    /// The document. With FileForm::multi, a list of the file's roots.
    Value root{};
    /// The root's name, in UTF-8.
    std::string name{};
    /// How save_tree() stores it.
    FileForm form{};
};

/// Reads a file or pipe of any compression and dialect, or standard input for "-". See read_tree()
/// for `resource`. Without LoadOptions::on_problem to warn, roots after the first are an error,
/// since saving would lose them.
[[nodiscard]] NBTFLOW_API Tree load_tree(const std::string& path, const LoadOptions& options = {},
                                         std::pmr::memory_resource* resource = nullptr);

/// Replaces the file all at once, or throws and leaves it as it was.
NBTFLOW_API void save_tree(const Tree& tree, const std::string& path,
                           const ReplaceOptions& options = {}, const Limits& limits = {});

}  // namespace nbtflow
