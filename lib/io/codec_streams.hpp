// Compression and decompression as streams, in bounded memory.
#pragma once

#include <nbtflow/io/compression.hpp>

namespace nbtflow::detail {

/// The source throws for damage once it has given all that precedes it. It checks the checksum
/// before it reports the end.
[[nodiscard]] ByteSource decompressing(ByteSource stored, Compression compression,
                                       ProblemHandler on_warning);

/// Both throw on failure. Without close() the output stays incomplete.
struct CompressingSink {
    std::function<void(BytesView)> write;
    std::function<void()> close;
};

[[nodiscard]] CompressingSink compressing(ByteSink stored, Compression compression);

}  // namespace nbtflow::detail
