// A search in raw bytes, which rules a document out faster than tokenizing it.
#pragma once

#include <string>
#include <string_view>

namespace nbtflow::detail {

/// Bytes that count only in some of their bits, so that one pattern covers both cases of a letter.
struct BytePattern {
    std::string bits;
    std::string mask;

    /// The first match at or after `from`, or npos.
    [[nodiscard]] std::size_t find(std::string_view bytes, std::size_t from) const noexcept;
};

}  // namespace nbtflow::detail
