// Inputs and their options, from the plain values that the package passes.
#pragma once

#include "objects.hpp"

#include <nbtflow/world/input_file.hpp>

namespace nbtflow::python {

/// The fields of an InputFile, with the two paths as bytes.
using FileTuple = std::tuple<py::bytes, int, py::bytes, int, py::bytes, std::uint64_t,
                             std::uint64_t, std::uint64_t>;

std::vector<InputFile> files_from(const std::vector<FileTuple>& tuples);
std::vector<FileTuple> tuples_from(const std::vector<InputFile>& files);

inline std::vector<std::string> words_of(const py::dict& given, const char* name) {
    return option<std::vector<std::string>>(given, name).value_or(std::vector<std::string>{});
}

/// Until its on_progress is destroyed, Ctrl-C cancels a scan that uses the result.
InputOptions input_options_from(const py::dict& given);

/// Tells which problems end a job, by the options `errors` and `strict`.
std::function<bool(const Problem&)> fatal_problems(const py::dict& given,
                                                   std::vector<std::string> inputs);

}  // namespace nbtflow::python
