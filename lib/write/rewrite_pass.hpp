// One parallel pass of a rewriter over the files of a session.
#pragma once

#include "write/write_session.hpp"

#include <nbtflow/io/compression.hpp>

namespace nbtflow::detail {

/// With `recode`, a replaced chunk is the same document in that codec: it keeps its timestamp, an
/// external one is left alone, and the change is announced once for each file.
void run_rewrite_pass(WriteSession& session, const std::vector<InputFile>& files,
                      const std::function<Rewriter()>& make_rewriter,
                      std::optional<Compression> recode = {});

}  // namespace nbtflow::detail
