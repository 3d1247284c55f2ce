// Which files `convert` reads, and what it calls the results.
#pragma once

#include "world/folder_walk.hpp"

#include <nbtflow/jobs/convert.hpp>

namespace nbtflow::detail {

struct Conversion {
    std::string input;
    std::string output;
};

/// The options with a target other than by_name. Throws if they contradict each other.
ConvertOptions settle_target(ConvertOptions options, const std::string& output, bool is_folder);

/// `a.nbt` and `a.snbt` become each other, and so do `level.dat` and `level.dat.snbt`.
std::string converted_name(std::string_view name, const ConvertOptions& options);

/// Whether the names promise different layouts, as `a.schem` and `a.litematic` do.
bool names_other_layout(const Conversion& names);

/// The files under a folder, in order. Those that would share an output are reported instead.
std::vector<Conversion> plan_folder(const std::string& input, const std::string& output,
                                    const InputOptions& reading, const ConvertOptions& options,
                                    const ProblemHandler& report);

bool is_region_name(std::string_view path);
bool is_folder(const std::string& path);

}  // namespace nbtflow::detail
