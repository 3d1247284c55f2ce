// Inflates the start of an input with zlib, which reaches the first kilobyte sooner than ISA-L.
#include "io/partial_inflater.hpp"

#include "io/buffer.hpp"
#include "io/inflate_filter.hpp"

#include <algorithm>

namespace nbtflow::detail {

struct PartialInflater::State {
    void inflate_to(std::size_t wanted) {
        char* const start = reinterpret_cast<char*>(buffer.reserve(wanted));
        char* out = start + size;
        ended = !filter->filter(in, in_end, out, start + wanted, true);
        size = static_cast<std::size_t>(out - start);
    }

    std::uint64_t limit = 0;
    Buffer buffer;
    std::size_t size = 0;
    const char* in = nullptr;
    const char* in_end = nullptr;
    bool ended = true;
    /// One of the two below.
    InflateFilter* filter = nullptr;
    std::optional<InflateFilter> gzip_filter;
    std::optional<InflateFilter> zlib_filter;
};

PartialInflater::PartialInflater(const Limits& limits) : state_(std::make_unique<State>()) {
    state_->limit = limits.max_inflated_bytes;
}

PartialInflater::PartialInflater(PartialInflater&& other) noexcept = default;
PartialInflater& PartialInflater::operator=(PartialInflater&& other) noexcept = default;
PartialInflater::~PartialInflater() = default;

void PartialInflater::start(BytesView stored, Compression compression) {
    State& state = *state_;
    auto& filter = compression == Compression::gzip ? state.gzip_filter : state.zlib_filter;
    state.filter = filter ? &*filter : &filter.emplace(compression);
    state.filter->close();
    state.size = 0;
    state.in = to_chars(stored).data();
    state.in_end = state.in + stored.size();
    state.ended = false;
}

BytesView PartialInflater::first(std::size_t size) {
    State& state = *state_;
    size = std::min<std::uint64_t>(size, state.limit);
    while (state.size < size && !state.ended) {
        // The buffer grows with the data, not with the request.
        state.inflate_to(std::min(size, std::max(std::size_t{64} << 10, 2 * state.size)));
    }
    return state.buffer.first(std::min(size, state.size));
}

}  // namespace nbtflow::detail
