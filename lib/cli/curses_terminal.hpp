// The browser's terminal, through ncurses.
#pragma once

#include "browse/browse.hpp"

#include <memory>

namespace nbtflow::cli {

struct TerminalOptions {
    bool color = true;
};

/// It takes the screen when it is first used, and gives it back when it ends or a signal ends the
/// process. Throws Errc::unsupported in a build without ncurses.
[[nodiscard]] std::unique_ptr<Terminal> make_curses_terminal(const TerminalOptions& options);

}  // namespace nbtflow::cli
