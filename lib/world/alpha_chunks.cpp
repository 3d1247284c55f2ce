// Reads a chunk's position from its path, from the end backwards.
#include "world/alpha_chunks.hpp"

#include <charconv>

namespace nbtflow::detail {
namespace {

/// Takes the number that follows the last `separator` off the text, or all of it without one.
std::optional<std::int32_t> take_base_36(std::string_view& text, char separator) {
    const std::size_t start = text.rfind(separator) + 1;
    const char* const end = text.data() + text.size();
    std::int32_t number = 0;
    const auto [stop, error] = std::from_chars(text.data() + start, end, number, 36);
    if (error != std::errc{} || stop != end) return std::nullopt;
    text = text.substr(0, start == 0 ? 0 : start - 1);
    return number;
}

bool take_ending(std::string_view& text, std::string_view ending) {
    if (!text.ends_with(ending)) return false;
    text.remove_suffix(ending.size());
    return true;
}

}  // namespace

std::optional<ChunkPosition> alpha_chunk_at(std::string_view path) {
    if (!take_ending(path, ".dat")) return std::nullopt;
    const std::optional<std::int32_t> z = take_base_36(path, '.');
    const std::optional<std::int32_t> x = take_base_36(path, '.');
    if (!x || !z || !take_ending(path, "/c") || take_base_36(path, '/') != (*z & 63) ||
        take_base_36(path, '/') != (*x & 63)) {
        return std::nullopt;
    }
    return ChunkPosition{*x, *z};
}

}  // namespace nbtflow::detail
