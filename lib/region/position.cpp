// Positions in the names of region files and external chunks.
#include "internals.hpp"

#include <charconv>

namespace nbtflow {
namespace {

/// Takes a number and the dot after it. Its blocks must have 32-bit coordinates.
bool take_coordinate(std::string_view& text, std::int32_t& number) noexcept {
    constexpr std::int32_t most = 1 << 22;
    const auto parsed = std::from_chars(text.data(), text.data() + text.size(), number);
    text.remove_prefix(static_cast<std::size_t>(parsed.ptr - text.data()));
    if (parsed.ec != std::errc{} || !text.starts_with('.')) return false;
    text.remove_prefix(1);
    return number >= -most && number < most;
}

}  // namespace

std::optional<RegionPosition> RegionPosition::from_name(std::string_view path) noexcept {
    std::string_view name = path.substr(path.rfind('/') + 1);
    if (!name.starts_with("r.") && !name.starts_with("R.")) return std::nullopt;
    name.remove_prefix(2);
    RegionPosition position;
    if (take_coordinate(name, position.x) && take_coordinate(name, position.z)) return position;
    return std::nullopt;
}

std::string detail::region_name(RegionPosition position, std::string_view extension) {
    return "r." + std::to_string(position.x) + "." + std::to_string(position.z) +
           std::string{extension};
}

std::string detail::external_chunk_path(std::string_view region_path, ChunkPosition chunk) {
    return std::string{region_path.substr(0, region_path.rfind('/') + 1)} + "c." +
           std::to_string(chunk.x) + "." + std::to_string(chunk.z) + ".mcc";
}

}  // namespace nbtflow
