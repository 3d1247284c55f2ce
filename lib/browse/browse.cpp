// Puts the browser's model on its screen.
#include "browse/screen/browser_screen.hpp"

namespace nbtflow {

Terminal::~Terminal() = default;

void browse(const std::string& input, const InputOptions& options,
            const BrowseOptions& browse_options, Terminal& terminal) {
    if (input == "-")
        throw Exception{Errc::usage, "the browser needs standard input for its keys",
                        "save the data as a file first"};
    detail::BrowserModel model{input, options, browse_options};
    detail::run_screen(model, terminal);
}

}  // namespace nbtflow
