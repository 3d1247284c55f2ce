// Flushes and grows the output buffer.
#include "text/output.hpp"

#include <nbtflow/core/problem.hpp>

namespace nbtflow::detail {

void Output::flush() {
    const std::string_view text{buffer_.get(), static_cast<std::size_t>(at_ - buffer_.get())};
    at_ = buffer_.get();
    if (!text.empty() && !sink_(to_bytes(text))) {
        throw Exception{Errc::io, "the text could not be written"};
    }
}

void Output::make_room(std::size_t bytes) {
    // The first buffer is small, since a printer may be made for a single cell of a table.
    constexpr std::size_t first_bytes = 1000;
    constexpr std::size_t piece_bytes = std::size_t{64} << 10U;
    flush();
    const std::size_t wanted = std::max(bytes, buffer_ ? piece_bytes : first_bytes);
    if (static_cast<std::size_t>(end_ - at_) >= wanted) return;
    buffer_ = std::make_unique_for_overwrite<char[]>(wanted);
    at_ = buffer_.get();
    end_ = at_ + wanted;
}

}  // namespace nbtflow::detail
