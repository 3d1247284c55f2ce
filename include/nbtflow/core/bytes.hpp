// Bytes, and the callables that supply and take them.
#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <string_view>
#include <vector>

namespace nbtflow {

/// Bytes that you own.
using Bytes = std::vector<std::byte>;
/// Borrowed bytes. Bytes converts to it, and to_bytes() makes one of a string.
using BytesView = std::span<const std::byte>;

/// Fills the start of a buffer and returns how much it filled: 0 at the end, negative on failure.
/// It may throw instead; the exception passes through the reader.
using ByteSource = std::function<std::ptrdiff_t(std::span<std::byte>)>;

/// Takes all of the bytes, which last for the call only. Returns false, or throws, on failure.
using ByteSink = std::function<bool(BytesView)>;

/// The same memory as bytes.
[[nodiscard]] inline BytesView to_bytes(std::string_view chars) noexcept {
    return {reinterpret_cast<const std::byte*>(chars.data()), chars.size()};
}

/// The same memory as characters.
[[nodiscard]] inline std::string_view to_chars(BytesView bytes) noexcept {
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

}  // namespace nbtflow
