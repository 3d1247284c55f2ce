// Compresses whole inputs, one after another.
#pragma once

#include "io/buffer.hpp"

#include <nbtflow/io/compression.hpp>

namespace nbtflow::detail {

/// Reuses its tables and its buffer. Keep one for each thread.
class Compressor {
public:
    Compressor() = default;
    /// For gzip and zlib, from 1, the quickest. Without libdeflate it is always the game's, 6.
    explicit Compressor(int level) noexcept : level_(level) {}

    /// The result lasts until the next call; with Compression::none it is `bytes` itself.
    [[nodiscard]] BytesView compress(BytesView bytes, Compression compression);

private:
    BytesView deflate(BytesView bytes, Compression compression);

    std::shared_ptr<void> tables_;
    Buffer buffer_;
    int level_ = 6;
};

}  // namespace nbtflow::detail
