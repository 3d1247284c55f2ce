// The four ways in which the game stores bytes.
#pragma once

#include <nbtflow/core/bytes.hpp>
#include <nbtflow/core/limits.hpp>
#include <nbtflow/core/problem.hpp>

#include <memory>

namespace nbtflow {

/// The ways in which the game compresses a file or a chunk.
enum class Compression : std::uint8_t {
    none,  ///< Stored as it is.
    gzip,  ///< The usual one for files, such as `level.dat`.
    zlib,  ///< The usual one for chunks.
    lz4,   ///< The block stream of lz4-java, not the LZ4 frame format.
};

/// "none", "gzip", "zlib" or "lz4".
[[nodiscard]] NBTFLOW_API std::string_view to_string(Compression compression) noexcept;
/// The reverse of to_string(Compression). None for any other word.
[[nodiscard]] NBTFLOW_API std::optional<Compression> compression_named(
    std::string_view name) noexcept;

/// Compresses all of the bytes at once. Throws Errc::unsupported for LZ4 in a build without it.
[[nodiscard]] NBTFLOW_API Bytes compress(BytesView bytes, Compression compression);

/// Decompresses one whole input after another into a buffer that it reuses. Keep one for each
/// thread.
class NBTFLOW_API Decompressor {
public:
    /// Of the limits, only Limits::max_inflated_bytes applies.
    explicit Decompressor(const Limits& limits = {});
    Decompressor(Decompressor&& other) noexcept;
    Decompressor& operator=(Decompressor&& other) noexcept;
    ~Decompressor();

    /// The result lasts until the next call; with Compression::none it is `stored` itself.
    /// Throws Errc::bad_compression, bad_checksum, truncated or too_inflated. What is odd but loads
    /// in the game, such as a missing checksum or bytes after the end, goes to `on_warning`.
    [[nodiscard]] BytesView decompress(BytesView stored, Compression compression,
                                       const ProblemHandler& on_warning = {});

    /// After decompress() has thrown: the bytes that came out before the fault.
    [[nodiscard]] BytesView salvaged() const noexcept;

    /// How much of its input the last successful decompress() used.
    [[nodiscard]] std::size_t consumed() const noexcept;

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace nbtflow
