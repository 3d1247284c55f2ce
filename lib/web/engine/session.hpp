// What one worker has open, and the requests that it answers.
#pragma once

#include "browse/model/browser_model.hpp"
#include "map/map_tiles.hpp"
#include "web/engine/messages.hpp"

namespace nbtflow::web {

/// A worker opens one input in its life.
struct Session {
    std::string input;
    detail::Mount files;
    /// Keeps an archive listed.
    detail::Mount archive;
    /// In the workers that have no tree: what the tree's worker has edited.
    detail::Mount edits;
    std::unique_ptr<detail::BrowserModel> tree;
    std::unique_ptr<detail::MapTiles> map;
};

/// A folder of Emscripten's file system, which lies in memory.
constexpr const char* scratch_folder = "/tmp";

/// Sends its problems and its progress to the page.
[[nodiscard]] InputOptions reporting_options();

using Handler = Json (*)(Session& session, const Arguments& arguments);
using Handlers = std::map<std::string_view, Handler>;

[[nodiscard]] Handlers input_handlers();
[[nodiscard]] Handlers tree_handlers();
[[nodiscard]] Handlers table_handlers();
[[nodiscard]] Handlers map_handlers();

/// A command line that a POSIX shell would split into these words.
[[nodiscard]] std::string command_line(const std::vector<std::string>& words);

/// The input as a word that cannot be taken for an option.
[[nodiscard]] std::string input_word(const Session& session);

}  // namespace nbtflow::web
