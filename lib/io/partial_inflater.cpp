// Inflates the start of an input with ISA-L or zlib.
#include "io/partial_inflater.hpp"

#include "io/buffer.hpp"
#include "io/inflate_filter.hpp"

#ifdef NBTFLOW_HAVE_ISAL
#include <isa-l/igzip_lib.h>
#endif

#include <algorithm>

namespace nbtflow::detail {

struct PartialInflater::State {
    void inflate_with_zlib(std::size_t wanted) {
        char* const start = reinterpret_cast<char*>(buffer.data());
        char* out = start + size;
        const char* in = to_chars(rest).data();
        ended = !filter->filter(in, in + rest.size(), out, start + wanted, true);
        rest = rest.subspan(static_cast<std::size_t>(in - to_chars(rest).data()));
        size = static_cast<std::size_t>(out - start);
    }

#ifdef NBTFLOW_HAVE_ISAL
    /// ISA-L inflates all the input it is given into a buffer of its own, 64 KiB ahead of what was
    /// asked for. So it gets the input in sips.
    void inflate_with_isal(std::size_t wanted) {
        constexpr std::size_t least_sip = 256;
        while (size < wanted && !ended) {
            const std::size_t room = std::min<std::size_t>(wanted - size, std::size_t{1} << 30);
            const std::size_t sip = std::min(rest.size(), std::max(least_sip, room / 8));
            isal->next_in =
                const_cast<std::uint8_t*>(reinterpret_cast<const std::uint8_t*>(rest.data()));
            isal->avail_in = static_cast<std::uint32_t>(sip);
            isal->next_out = reinterpret_cast<std::uint8_t*>(buffer.data() + size);
            isal->avail_out = static_cast<std::uint32_t>(room);
            if (isal_inflate(isal.get()) != ISAL_DECOMP_OK) {
                ended = true;
                return;
            }
            const std::size_t taken = sip - isal->avail_in;
            const std::size_t made = room - isal->avail_out;
            rest = rest.subspan(taken);
            size += made;
            ended = isal->block_state == ISAL_BLOCK_FINISH || (taken == 0 && made == 0);
        }
    }

    std::unique_ptr<inflate_state> isal;
#endif

    std::uint64_t limit = 0;
    Buffer buffer;
    std::size_t size = 0;
    BytesView rest;
    bool ended = true;
    /// Set while zlib does the work.
    InflateFilter* filter = nullptr;
    std::optional<InflateFilter> gzip_filter;
    std::optional<InflateFilter> zlib_filter;
};

PartialInflater::PartialInflater(const Limits& limits, [[maybe_unused]] Engine engine)
    : state_(std::make_unique<State>()) {
    state_->limit = limits.max_inflated_bytes;
#ifdef NBTFLOW_HAVE_ISAL
    // Its 85 KiB stay untouched until they are used.
    if (engine == Engine::fastest) state_->isal.reset(new inflate_state);
#endif
}

PartialInflater::PartialInflater(PartialInflater&& other) noexcept = default;
PartialInflater& PartialInflater::operator=(PartialInflater&& other) noexcept = default;
PartialInflater::~PartialInflater() = default;

void PartialInflater::start(BytesView stored, Compression compression) {
    State& state = *state_;
    state.size = 0;
    state.rest = stored;
    state.ended = false;
    state.filter = nullptr;
#ifdef NBTFLOW_HAVE_ISAL
    // The game writes no gzip chunks, and gzip can have several members: zlib takes those.
    if (state.isal && compression == Compression::zlib) {
        isal_inflate_init(state.isal.get());
        state.isal->crc_flag = ISAL_ZLIB;
        return;
    }
#endif
    auto& filter = compression == Compression::gzip ? state.gzip_filter : state.zlib_filter;
    if (!filter) filter.emplace(compression);
    filter->close();
    state.filter = &*filter;
}

BytesView PartialInflater::first(std::size_t size) {
    State& state = *state_;
    size = std::min<std::uint64_t>(size, state.limit);
    while (state.size < size && !state.ended) {
        // The buffer grows with the data, not with the request.
        const std::size_t wanted = std::min(size, std::max(std::size_t{64} << 10, 2 * state.size));
        state.buffer.reserve(wanted);
        if (state.filter != nullptr) state.inflate_with_zlib(wanted);
#ifdef NBTFLOW_HAVE_ISAL
        if (state.filter == nullptr) state.inflate_with_isal(wanted);
#endif
    }
    return state.buffer.first(std::min(size, state.size));
}

}  // namespace nbtflow::detail
