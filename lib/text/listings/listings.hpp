// The two listings, which are only printed: what the table of formats calls.
#pragma once

#include "text/formatter.hpp"

namespace nbtflow::detail {

std::unique_ptr<Formatter> make_tree_formatter(ByteSink sink, const PrintOptions& options);
std::unique_ptr<Formatter> make_events_formatter(ByteSink sink, const PrintOptions& options);

}  // namespace nbtflow::detail
