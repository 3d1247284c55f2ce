// Compresses whole inputs, one after another.
#pragma once

#include "io/buffer.hpp"

#include <nbtflow/io/compression.hpp>

namespace nbtflow::detail {

/// Reuses its tables and its buffer. Keep one for each thread.
class Compressor {
public:
    /// The result lasts until the next call; with Compression::none it is `bytes` itself.
    [[nodiscard]] BytesView compress(BytesView bytes, Compression compression);

private:
    BytesView deflate(BytesView bytes, Compression compression);

    std::shared_ptr<void> tables_;
    Buffer buffer_;
};

}  // namespace nbtflow::detail
