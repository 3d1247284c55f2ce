// What the first bytes of a file say about it.
#pragma once

#include <nbtflow/io/compression.hpp>

namespace nbtflow::detail {

[[nodiscard]] Compression compression_of(BytesView start);

/// UTF-8, an eight-bit encoding or UTF-16, with or without a byte order mark.
[[nodiscard]] bool looks_like_text(BytesView start);

/// Such as "a ZIP archive", for formats that people mistake for NBT; else empty.
[[nodiscard]] std::string_view foreign_format(BytesView start);

}  // namespace nbtflow::detail
