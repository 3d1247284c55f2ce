// Small tools over ByteSource.
#pragma once

#include "io/file.hpp"

namespace nbtflow::detail {

/// Reads the file from its current position, and keeps it open.
[[nodiscard]] ByteSource source_of_file(File file);

/// `bytes` must outlive the source.
[[nodiscard]] ByteSource source_of_bytes(BytesView bytes);

/// Gives `prefix`, then what `rest` gives: puts back what was read to look at.
[[nodiscard]] ByteSource with_prefix(Bytes prefix, ByteSource rest);

/// Fills the buffer unless the source ends first. A source that fails throws Errc::io.
[[nodiscard]] std::size_t read_fully(const ByteSource& source, std::span<std::byte> buffer);

/// Appends until `bytes` has `size` bytes or the source ends, growing only as data arrives.
void read_up_to(const ByteSource& source, Bytes& bytes, std::uint64_t size);

/// Appends all the rest. Throws Errc::too_inflated once `bytes` is larger than `limit`.
void read_rest(const ByteSource& source, Bytes& bytes, std::uint64_t limit);

/// Copies a pipe to a nameless temporary file, which can be read by position.
[[nodiscard]] File copy_to_temporary(const ByteSource& source, const std::string& name);

}  // namespace nbtflow::detail
