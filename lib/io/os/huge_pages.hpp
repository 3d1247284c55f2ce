// Makes large memory quicker to fill.
#pragma once

#include <nbtflow/core/bytes.hpp>

namespace nbtflow::detail {

/// For new memory that is about to be written in full: the system takes longer to hand it out page
/// by page than to read a file into it. It is only a hint.
void prefer_huge_pages(BytesView memory) noexcept;

}  // namespace nbtflow::detail
