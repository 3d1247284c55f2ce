// Encodes events in any dialect, and checks that they form a document.
#include <nbtflow/core/detail/unicode.hpp>
#include <nbtflow/core/reader.hpp>
#include <nbtflow/core/writer.hpp>

#include <algorithm>

namespace nbtflow {

using detail::Numbers;

namespace {

constexpr std::uint32_t max_elements = std::numeric_limits<std::int32_t>::max();

/// Calls `work` with the dialect's number encoding as a compile-time constant.
template <class Work>
bool with_numbers(Dialect dialect, Work&& work) {
    const Numbers numbers = detail::numbers_of(dialect);
    if (numbers == Numbers::big) return work(std::integral_constant<Numbers, Numbers::big>{});
    if (numbers == Numbers::little) return work(std::integral_constant<Numbers, Numbers::little>{});
    return work(std::integral_constant<Numbers, Numbers::varint>{});
}

template <Numbers N>
std::byte* store_number(std::byte* to, Tag tag, std::uint64_t bits) noexcept {
    switch (tag) {
        case Tag::int8: return detail::store_integer<N>(to, static_cast<std::int8_t>(bits));
        case Tag::int16: return detail::store_integer<N>(to, static_cast<std::int16_t>(bits));
        case Tag::int32: return detail::store_integer<N>(to, static_cast<std::int32_t>(bits));
        case Tag::int64: return detail::store_integer<N>(to, static_cast<std::int64_t>(bits));
        case Tag::float32: return detail::store_fixed<N>(to, static_cast<std::uint32_t>(bits));
        default: return detail::store_fixed<N>(to, bits);
    }
}

}  // namespace

Flow Writer::put_checked(const Event& event) {
    const bool written = !error_ && with_numbers(options_.dialect, [&](auto numbers) {
        return put<decltype(numbers)::value>(event);
    });
    return written ? Flow::proceed : Flow::stop;
}

template <Numbers N>
bool Writer::put(const Event& event) {
    const Tag tag = event.tag();
    if (event.is_end()) return put_end<N>(tag);
    if (event.kind() == EventKind::array_piece) return put_piece<N>(event.elements());
    if (!put_header<N>(tag, event.name())) return false;
    if (event.is_begin()) return put_container<N>(event);
    if (tag == Tag::string) return put_text<N>(event.string());
    if (tag == Tag::end) return true;
    if (!reserve(detail::max_varint_bytes)) return false;
    at_ = store_number<N>(at_, tag, event.bits());
    return true;
}

template <Numbers N>
bool Writer::put_header(Tag tag, TextView name) {
    if (tag > Tag::long_array) return fail(Errc::unknown_tag, static_cast<std::int64_t>(tag));
    if (depth_ == 0) {
        if (top_.remaining == 0 && !options_.multi) return fail(Errc::bad_nesting);
        top_.remaining = 0;
    } else if (tag == Tag::end || top_.mode == Mode::array) {
        return fail(Errc::bad_nesting);
    } else if (top_.mode != Mode::compound) {
        return accept_element(tag);
    }
    if (!reserve(1)) return false;
    *at_++ = static_cast<std::byte>(tag);
    const bool nameless =
        depth_ == 0 && (tag == Tag::end || options_.dialect == Dialect::java_network);
    return nameless || put_text<N>(name);
}

bool Writer::accept_element(Tag tag) {
    const bool uncounted = is_uncounted();
    if (uncounted && uncounted_.back().is_mixed) {
        const auto id = static_cast<std::byte>(tag);
        return count_elements(1) && put_bytes({&id, 1});
    }
    if (uncounted && top_.remaining == 0 && uncounted_.back().element == Tag::end) {
        uncounted_.back().element = tag;
    }
    const Tag element = uncounted ? uncounted_.back().element : static_cast<Tag>(top_.mode);
    if (!uncounted && top_.remaining == 0) return count_elements(1);
    if (tag != element) {
        return fail(Errc::wrong_element, static_cast<std::int64_t>(tag),
                    static_cast<std::int64_t>(element));
    }
    return count_elements(1);
}

/// A frame of known size counts down what is still owed; one of unknown size counts up.
bool Writer::count_elements(std::size_t count) {
    const bool uncounted = is_uncounted();
    const std::uint32_t allowed = uncounted ? max_elements - top_.remaining : top_.remaining;
    if (count > allowed) return fail(Errc::wrong_size, static_cast<std::int64_t>(count - allowed));
    const auto taken = static_cast<std::uint32_t>(count);
    top_.remaining = uncounted ? top_.remaining + taken : top_.remaining - taken;
    return true;
}

template <Numbers N>
bool Writer::put_text(TextView text) {
    const TextEncoding encoding = text_encoding(options_.dialect);
    const bool is_java = encoding == TextEncoding::modified_utf8;
    std::string_view bytes = text.bytes();
    const bool is_foreign = text.encoding() != encoding;
    if (is_foreign ? !detail::is_plain_ascii(bytes)
                   : is_java && options_.mend_text && detail::java_refuses(bytes)) {
        converted_.clear();
        if (detail::append_converted(converted_, text, encoding)) {
            bytes = converted_;
        } else if (is_java && is_foreign) {
            return fail(Errc::not_text);
        }
    }
    if (bytes.size() > detail::max_string_bytes) {
        return fail(Errc::string_too_long, static_cast<std::int64_t>(bytes.size()),
                    detail::max_string_bytes);
    }
    if (!reserve(3 + bytes.size())) return false;
    at_ = N == Numbers::varint
              ? detail::store_varint(at_, bytes.size())
              : detail::store_fixed<N>(at_, static_cast<std::uint16_t>(bytes.size()));
    at_ = std::copy_n(to_bytes(bytes).data(), bytes.size(), at_);
    return true;
}

bool Writer::put_java_text(TextView text) { return put_text<Numbers::big>(text); }

template <Numbers N>
bool Writer::put_container(const Event& event) {
    const Tag tag = event.tag();
    const std::uint32_t max_depth = options_.limits.max_depth;
    if (!is_array(tag) && depth_ >= max_depth) return fail(Errc::too_deep, 0, max_depth);
    if (depth_ >= frames_.size()) {
        frames_.resize(std::max<std::size_t>(32, 2 * frames_.size()));
        room_ = static_cast<std::uint32_t>(std::min<std::size_t>(frames_.size(), max_depth));
    }
    frames_[depth_++] = top_;
    top_ = {0, Mode::compound};
    if (tag == Tag::compound) return true;

    const Tag element = event.element_tag();
    const bool uncounted = event.size() == Event::unknown_size;
    const std::size_t size = uncounted ? 0 : event.size();
    if (element > Tag::long_array)
        return fail(Errc::unknown_tag, static_cast<std::int64_t>(element));
    if (size > max_elements)
        return fail(Errc::wrong_size, static_cast<std::int64_t>(size - max_elements));
    if (element == Tag::end && size > 0)
        return fail(Errc::list_of_end, static_cast<std::int64_t>(size));
    if (!reserve(1 + detail::max_varint_bytes)) return false;
    if (uncounted) uncounted_.push_back({offset(), depth_, element});
    top_.remaining = static_cast<std::uint32_t>(size);
    if (tag == Tag::list) {
        top_.mode = uncounted ? Mode::value : static_cast<Mode>(element);
        *at_++ = static_cast<std::byte>(element);
    } else {
        top_.mode = Mode::array;
        array_tag_ = tag;
    }
    at_ = detail::store_integer<N>(at_, static_cast<std::int32_t>(size));
    return true;
}

template <Numbers N>
bool Writer::put_piece(ArrayView elements) {
    const Tag element = elements.element_tag();
    if (top_.mode != Mode::array) return fail(Errc::bad_nesting);
    if (element != array_element(array_tag_)) {
        return fail(Errc::wrong_element, static_cast<std::int64_t>(element),
                    static_cast<std::int64_t>(array_element(array_tag_)));
    }
    if (!count_elements(elements.size())) return false;
    const unsigned width = detail::width_of(element);
    if (width == 1 || elements.numbers_ == N) return put_bytes(elements.bytes());
    if (N == Numbers::varint || elements.numbers_ == Numbers::varint) {
        for (const std::int64_t number : elements) {
            if (!reserve(detail::max_varint_bytes)) return false;
            at_ = store_number<N>(at_, element, static_cast<std::uint64_t>(number));
        }
        return true;
    }
    for (BytesView rest = elements.bytes(); !rest.empty();) {
        const std::size_t bytes = std::min(rest.size(), piece_bytes);
        if (!reserve(bytes)) return false;
        detail::copy_swapped(at_, rest.data(), bytes / width, width);
        at_ += bytes;
        rest = rest.subspan(bytes);
    }
    return true;
}

template <Numbers N>
bool Writer::put_end(Tag container) {
    const Tag open = top_.mode == Mode::compound ? Tag::compound
                     : top_.mode == Mode::array  ? array_tag_
                                                 : Tag::list;
    if (depth_ == 0 || container != open) return fail(Errc::bad_nesting);
    if (open == Tag::compound) {
        if (!reserve(1)) return false;
        *at_++ = std::byte{0};
    } else if (is_uncounted()) {
        if (!patch_size<N>(open)) return false;
    } else if (top_.remaining != 0) {
        return fail(Errc::wrong_size, -std::int64_t{top_.remaining});
    }
    top_ = frames_[--depth_];
    return true;
}

template <Numbers N>
bool Writer::patch_size(Tag container) {
    if (uncounted_.back().is_mixed && !settle_mixed_list()) return false;
    if (!reserve(detail::max_varint_bytes) || !check_held()) return false;
    std::byte* header = buffer_.get() + (uncounted_.back().header_offset - flushed_);
    if (container == Tag::list) *header++ = static_cast<std::byte>(uncounted_.back().element);
    uncounted_.pop_back();

    std::array<std::byte, detail::max_varint_bytes> size{};
    std::byte* const size_end =
        detail::store_integer<N>(size.data(), static_cast<std::int32_t>(top_.remaining));
    // The placeholder is a varint of one byte, and the real size may need more.
    if (const std::ptrdiff_t growth = size_end - size.data() - 1;
        N == Numbers::varint && growth > 0) {
        std::copy_backward(header, at_, at_ + growth);
        at_ += growth;
    }
    std::copy(size.data(), size_end, header);
    return true;
}

bool Writer::put_raw(TextView name, const RawView& value) {
    const std::uint32_t allowed =
        options_.limits.max_depth - std::min(depth_, options_.limits.max_depth);
    if (value.max_depth > allowed) {
        RawView bounded = value;
        bounded.max_depth = allowed;
        Reader reader{bounded};
        const Error& fault = reader.validate();
        if (fault.code == Errc::too_deep) return fail(fault.code, 0, options_.limits.max_depth);
        if (fault) return fail(fault.code, fault.found, fault.expected);
    }
    return with_numbers(options_.dialect,
                        [&](auto numbers) {
                            return put_header<decltype(numbers)::value>(value.tag, name);
                        }) &&
           put_bytes(value.bytes);
}

bool Writer::is_uncounted() const noexcept {
    return !uncounted_.empty() && uncounted_.back().depth == depth_;
}

}  // namespace nbtflow
