// What .linear regions need: zstd as a stream, and XXH64.
#pragma once

#include <nbtflow/core/bytes.hpp>

#include <cstdint>
#include <optional>

namespace nbtflow::detail {

[[nodiscard]] bool has_zstd() noexcept;

/// Decompresses the frames that `stored` gives, which must end where a frame does. The source
/// throws Errc::bad_compression, bad_checksum or truncated. Without the feature this throws
/// Errc::unsupported.
[[nodiscard]] ByteSource unzstd(ByteSource stored);

/// With seed 0. Unset in a build without xxHash.
[[nodiscard]] std::optional<std::uint64_t> xxh64(BytesView bytes) noexcept;

}  // namespace nbtflow::detail
