// Cuts and joins paths.
#include "io/paths.hpp"

namespace nbtflow::detail {
namespace {

constexpr std::string_view temporary_suffix = ".nbtflow-tmp";
constexpr std::size_t longest_file_name = 255;

}  // namespace

std::string folder_of(const std::string& path) {
    const std::size_t slash = path.rfind('/');
    if (slash == std::string::npos) return ".";
    return slash == 0 ? "/" : path.substr(0, slash);
}

std::string name_of(const std::string& path) { return path.substr(path.rfind('/') + 1); }

std::string without_closing_slashes(std::string path) {
    while (path.size() > 1 && path.ends_with('/')) path.pop_back();
    return path;
}

std::string join_path(const std::string& folder, std::string_view name) {
    return folder + (folder.empty() || folder.ends_with('/') ? "" : "/") + std::string{name};
}

bool lies_within(const std::string& inner, const std::string& outer) {
    return join_path(inner, "").starts_with(join_path(outer, ""));
}

std::string temporary_path(const std::string& path) {
    constexpr std::size_t longest = longest_file_name - 1 - temporary_suffix.size();
    return folder_of(path) + "/." + name_of(path).substr(0, longest) +
           std::string{temporary_suffix};
}

bool is_temporary_path(std::string_view path) noexcept { return path.ends_with(temporary_suffix); }

}  // namespace nbtflow::detail
