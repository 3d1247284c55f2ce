// Encodes and takes apart names, sizes, lists and runs of numbers.
#include "query/stored_form.hpp"

#include <nbtflow/core/writer.hpp>

#include <algorithm>

namespace nbtflow::detail {
namespace {

/// The value that a writer holds as a root with an empty name.
OwnedValue written_root(Writer& writer, Tag tag, Dialect dialect) {
    if (const Error& error = writer.finish()) throw Exception{Problem{.error = error}};
    const std::size_t header = dialect == Dialect::java_network      ? 1
                               : dialect == Dialect::bedrock_network ? 2
                                                                     : 3;
    const BytesView payload = writer.bytes().subspan(header);
    return {tag, dialect, {payload.begin(), payload.end()}};
}

template <Numbers N>
std::uint64_t fixed_bits(Tag tag, const std::byte* at) noexcept {
    const auto extended = [](std::int64_t number) { return static_cast<std::uint64_t>(number); };
    switch (tag) {
        case Tag::int8: return extended(load_fixed<N, std::int8_t>(at));
        case Tag::int16: return extended(load_fixed<N, std::int16_t>(at));
        case Tag::int32: return extended(load_fixed<N, std::int32_t>(at));
        case Tag::float32: return load_fixed<N, std::uint32_t>(at);
        default: return load_fixed<N, std::uint64_t>(at);
    }
}

bool is_stored_as_varint(const RawView& number) noexcept {
    return is_integer(number.tag) && is_varint(numbers_of(number.dialect), width_of(number.tag));
}

}  // namespace

RawView capture_root(Reader& reader) {
    const RawView root = reader.capture();
    reader.throw_if_failed();
    return root;
}

RawView root_of(BytesView document, const ReadOptions& options) {
    Reader reader{document, options};
    return capture_root(reader);
}

bool is_wrapper(const RawView& value) {
    return value.unwrapped().bytes.data() != value.bytes.data();
}

NumberRun::NumberRun(const RawView& container) : rest_(container) {
    Reader reader{container};
    const Event begin = *reader.next();
    size_ = begin.size();
    rest_.tag = begin.element_tag();
    rest_.offset = reader.consumed();
    rest_.bytes =
        container.bytes.subspan(static_cast<std::size_t>(rest_.offset - container.offset));
}

RawView NumberRun::take() noexcept {
    std::size_t width = width_of(rest_.tag);
    if (is_stored_as_varint(rest_)) {
        for (width = 1; rest_.bytes[width - 1] >= std::byte{0x80};) ++width;
    }
    RawView number = rest_;
    number.bytes = rest_.bytes.first(width);
    rest_.bytes = rest_.bytes.subspan(width);
    rest_.offset += width;
    return number;
}

std::uint64_t bits_of(const RawView& number) noexcept {
    const std::byte* at = number.bytes.data();
    if (is_stored_as_varint(number)) {
        std::uint64_t encoded = 0;
        load_varint(at, at + number.bytes.size(), 64, encoded);
        return static_cast<std::uint64_t>(unzigzag(encoded));
    }
    return numbers_of(number.dialect) == Numbers::big ? fixed_bits<Numbers::big>(number.tag, at)
                                                      : fixed_bits<Numbers::little>(number.tag, at);
}

OwnedValue stored_value(const RawView& value, Dialect dialect) {
    Writer writer{WriteOptions{.dialect = dialect}};
    return written_root(writer.write(TextView{}, value), value.tag, dialect);
}

OwnedValue stored_value(const Event& value, Dialect dialect) {
    Writer writer{WriteOptions{.dialect = dialect}};
    writer(value.renamed({}));
    return written_root(writer, value.tag(), dialect);
}

Bytes with_value_replaced(BytesView document, const RawView& value, BytesView bytes) {
    const auto start = static_cast<std::size_t>(value.offset);
    Bytes out;
    append_bytes(out, document.first(start));
    append_bytes(out, bytes);
    append_bytes(out, document.subspan(start + value.bytes.size()));
    return out;
}

void append_bytes(Bytes& out, BytesView bytes) {
    out.insert(out.end(), bytes.begin(), bytes.end());
}

void append_entry(Bytes& out, TextView name, const RawView& value) {
    out.push_back(static_cast<std::byte>(value.tag));
    append_bytes(out, stored_value(Event::value({}, name), value.dialect).bytes);
    append_bytes(out, value.bytes);
}

void append_header(Bytes& out, Tag container, Tag element, std::size_t size, Dialect dialect) {
    if (size > std::size_t{std::numeric_limits<std::int32_t>::max()}) {
        throw Exception{Errc::out_of_range, "a list or array holds at most 2147483647 elements"};
    }
    if (container == Tag::list) out.push_back(static_cast<std::byte>(element));
    const Event count = Event::value({}, static_cast<std::int32_t>(size));
    append_bytes(out, stored_value(count, dialect).bytes);
}

bool is_mixed(std::span<const RawView> elements) {
    return std::ranges::any_of(elements,
                               [&](const RawView& each) { return each.tag != elements[0].tag; });
}

void append_list(Bytes& out, std::span<const RawView> elements, Tag if_empty, Dialect dialect) {
    const Tag first = elements.empty() ? if_empty : elements.front().tag;
    const Tag common = is_mixed(elements) ? Tag::compound : first;
    append_header(out, Tag::list, common, elements.size(), dialect);
    for (const RawView& element : elements) {
        if (element.tag == common && !is_wrapper(element)) {
            append_bytes(out, element.bytes);
        } else {
            append_entry(out, {}, element);
            out.push_back(std::byte{0});
        }
    }
}

}  // namespace nbtflow::detail
