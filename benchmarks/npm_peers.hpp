// The npm libraries as peers, and the samples and texts that they are given.
#pragma once

#include "process.hpp"

#include <nbtflow/text/format.hpp>

namespace nbtflow::bench {

[[nodiscard]] bool has_npm_peers();

/// The `node_modules` that holds them.
[[nodiscard]] std::string npm_folder();

/// Starts Node.js on a dataset, and gives the work of each task of test/interop/text_peers.mjs.
[[nodiscard]] std::function<Work(const std::string& task)> npm_peers(const Dataset& data);

/// Counts its bytes, and keeps it until the program ends.
const Dataset& kept(Dataset data);

/// About 2 MB from all over a dataset, since these peers are slow. A single document is repeated.
const Dataset& sample_of(const Dataset& data);

void print_into(const ByteSink& sink, BytesView document, TextFormat format);
[[nodiscard]] std::string text_of(BytesView document, TextFormat format);

}  // namespace nbtflow::bench
