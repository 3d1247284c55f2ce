// Prints the documents of an input as text.
#pragma once

#include <nbtflow/text/printer.hpp>
#include <nbtflow/world/input_file.hpp>

namespace nbtflow {

/// Prints each document in turn. In typed JSON and YAML, the chunks or roots of one file share one
/// text. A damaged document is left out, except that pipes and large files are streamed: of those,
/// what precedes the fault may have been printed.
///
/// `style.layout` comes from each file, and its limits and handler from `options`. Of the things
/// that the format cannot hold, only those that change a value are reported.
NBTFLOW_API ScanStats print_documents(const Inputs& inputs, const InputOptions& options,
                                      const PrintOptions& style, const ByteSink& out);

}  // namespace nbtflow
