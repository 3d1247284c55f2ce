// The browser on a terminal.
#pragma once

#include "browse/browse.hpp"
#include "browse/model/browser_model.hpp"

namespace nbtflow::detail {

/// Shows the model's rows and turns keys into its commands, until the user leaves.
void run_screen(BrowserModel& model, Terminal& terminal);

}  // namespace nbtflow::detail
