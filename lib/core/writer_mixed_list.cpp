// Lists whose elements may differ in tag; see wrapper.hpp.
#include "wrapper.hpp"

#include <nbtflow/core/reader.hpp>
#include <nbtflow/core/writer.hpp>

#include <algorithm>

namespace nbtflow {
namespace {

/// Takes a tag and its value off the front of `rest`. Tag::end means that it is malformed.
RawView take_tagged(BytesView& rest, Dialect dialect, std::uint32_t max_depth) {
    const RawView value =
        Reader{RawView{static_cast<Tag>(rest[0]), dialect, max_depth, rest.subspan(1)}}.capture();
    rest = rest.subspan(1 + value.bytes.size());
    return value;
}

}  // namespace

Writer& Writer::begin_mixed_list(TextView name) {
    if (!begin_list(name).error_) uncounted_.back().is_mixed = true;
    return *this;
}

/// Only now are all the tags known, so the elements are written again, as they are to be stored.
bool Writer::settle_mixed_list() {
    const Dialect dialect = options_.dialect;
    const bool has_varints = dialect == Dialect::bedrock_network;
    const std::uint32_t max_depth = options_.limits.max_depth;
    const std::uint32_t levels_left = max_depth - depth_;
    std::byte* const first =
        buffer_.get() + (uncounted_.back().header_offset - flushed_) + (has_varints ? 2 : 5);
    if (first == at_) return true;
    const Bytes tagged(first, at_);

    auto element = static_cast<Tag>(tagged[0]);
    for (BytesView rest = tagged; element != Tag::compound && !rest.empty();) {
        if (take_tagged(rest, dialect, levels_left).tag != element) element = Tag::compound;
    }
    uncounted_.back().element = element;

    at_ = first;
    for (BytesView rest = tagged; !rest.empty();) {
        RawView value = take_tagged(rest, dialect, levels_left);
        if (value.tag == Tag::end) return fail(Errc::bad_nesting);
        const bool is_wrapped =
            value.tag != element || value.unwrapped().bytes.size() != value.bytes.size();
        if (!is_wrapped) {
            if (!put_bytes(value.bytes)) return false;
            continue;
        }
        value.max_depth = levels_left - 1;
        if (levels_left == 0 || Reader{value}.validate()) return fail(Errc::too_deep, 0, max_depth);
        const std::array<std::byte, detail::wrapper_start_bytes> start{
            static_cast<std::byte>(value.tag)};
        const std::byte end{0};
        if (!put_bytes(BytesView{start}.first(has_varints ? 2 : 3)) || !put_bytes(value.bytes) ||
            !put_bytes({&end, 1})) {
            return false;
        }
    }
    return true;
}

}  // namespace nbtflow
