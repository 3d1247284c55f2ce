// Paths as strings. Nothing here looks at a file.
#pragma once

#include <string>
#include <string_view>

namespace nbtflow::detail {

/// "." for a bare name.
[[nodiscard]] std::string folder_of(const std::string& path);

[[nodiscard]] std::string name_of(const std::string& path);
[[nodiscard]] std::string without_closing_slashes(std::string path);

/// "" is the current folder.
[[nodiscard]] std::string join_path(const std::string& folder, std::string_view name);

/// True for `outer` itself too. Both must be spelled in the same way.
[[nodiscard]] bool lies_within(const std::string& inner, const std::string& outer);

/// `.NAME.nbtflow-tmp`, beside the file.
[[nodiscard]] std::string temporary_path(const std::string& path);
[[nodiscard]] bool is_temporary_path(std::string_view path) noexcept;

}  // namespace nbtflow::detail
