// What must hold of a file's stored bytes when it is written: its compression, and its tail.
#pragma once

#include <nbtflow/io/load_file.hpp>

namespace nbtflow::detail {

/// The only compression in which the game reads a file of this name, if it insists on one.
/// `document` may be empty where it is not at hand.
[[nodiscard]] std::optional<Compression> required_compression(const std::string& path,
                                                              Dialect dialect, BytesView document);

/// "the game reads this file only as ..."
[[nodiscard]] std::string describe_requirement(Compression required);

/// The bytes of a file that follow its compressed data. None if that data is damaged, as its end is
/// then unknown. It reads and decompresses the file once more.
[[nodiscard]] Bytes bytes_after_stream(const std::string& path, Compression compression,
                                       const Limits& limits);

}  // namespace nbtflow::detail
