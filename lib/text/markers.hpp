// The keys that mark our two stored formats, and the newest versions that we read and write.
#pragma once

#include <string_view>

namespace nbtflow::detail {

struct Marker {
    std::string_view key;
    int version;
    std::string_view format;
};

inline constexpr Marker typed_json_marker{"nbtflow_typed_json", 1, "typed JSON"};
inline constexpr Marker yaml_marker{"nbtflow_yaml", 1, "YAML"};

}  // namespace nbtflow::detail
