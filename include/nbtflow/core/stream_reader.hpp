// Pull reader over input that arrives in pieces.
#pragma once

#include <nbtflow/core/reader.hpp>

#include <iosfwd>

namespace nbtflow {

/// A Reader that holds one window of its input. Events and captured values last until the next
/// call. Arrays arrive in pieces, and skipping holds nothing.
///
/// The window grows only for a token longer than it (131,075 bytes at most, or a few more with
/// varints) and for capture(), up to Limits::max_held_bytes. The reader may take more from its
/// source than the document holds; consumed() says where the document ended.
class NBTFLOW_API StreamReader : public Reader {
public:
    /// The size of the window unless you give another: 64 KiB.
    static constexpr std::size_t default_window_bytes = std::size_t{64} << 10;

    /// Reads uncompressed bytes from `source`. If that fails, the error is Errc::io.
    explicit StreamReader(ByteSource source, const ReadOptions& options = {},
                          std::size_t window_bytes = default_window_bytes)
        : Reader(std::move(source), options, window_bytes) {}

    /// `stream` must outlive the reader. A stream that goes bad gives Errc::io.
    explicit StreamReader(std::istream& stream, const ReadOptions& options = {},
                          std::size_t window_bytes = default_window_bytes);
};

}  // namespace nbtflow
