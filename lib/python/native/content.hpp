// The uncompressed binary NBT of a file, of bytes or of a chunk.
#pragma once

#include "objects.hpp"

#include <nbtflow/io/load_file.hpp>
#include <nbtflow/text/format.hpp>

namespace nbtflow::python {

/// From a dict of dialect, multi and the limits. Its handler adds the warnings to `problems`.
LoadOptions load_options_from(const py::dict& options, std::vector<Problem>& problems);

struct Content {
    Bytes bytes{};
    FileForm form{};
    /// Unset for binary NBT.
    std::optional<TextFormat> format{};
};

/// From the same dict.
std::optional<TextFormat> input_format_from(const py::dict& options);

/// Parses the bytes of a text file.
Content binary_of_text(BytesView text, const std::string& file, const LoadOptions& options,
                       std::optional<TextFormat> format);

/// Adds the file's name to what `work` throws.
template <class Work>
auto in_file(const std::string& file, const Work& work) {
    try {
        return work();
    } catch (const Exception& exception) {
        Problem problem = exception.problem();
        if (problem.file.empty()) problem.file = file;
        throw Exception{std::move(problem)};
    }
}

}  // namespace nbtflow::python
