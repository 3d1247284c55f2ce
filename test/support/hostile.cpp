// Inputs that are made to cost a reader dearly.
#include "hostile.hpp"

#include <nbtflow/core/writer.hpp>

#include <algorithm>

namespace nbtflow::test {

Bytes nested_list_document(std::size_t depth) {
    using namespace std::string_view_literals;
    std::string document{"\x09\0\0"sv};
    for (std::size_t level = 1; level < depth; ++level) document += "\x09\0\0\0\x01"sv;
    document += "\0\0\0\0\0"sv;
    const BytesView bytes = to_bytes(document);
    return {bytes.begin(), bytes.end()};
}

ByteSource endless_source(Bytes start) {
    return [start = std::move(start), at = std::size_t{0}](std::span<std::byte> buffer) mutable {
        const std::size_t size = std::min(buffer.size(), start.size() - at);
        std::fill(std::copy_n(start.data() + at, size, buffer.begin()), buffer.end(), std::byte{0});
        at += size;
        return static_cast<std::ptrdiff_t>(buffer.size());
    };
}

Bytes many_keys_document(std::size_t keys) {
    Writer writer;
    writer.begin_compound();
    for (std::size_t i = 0; i < keys; ++i) {
        writer.write('k' + std::to_string(i), static_cast<std::int32_t>(i));
    }
    writer.end_compound().finish().throw_if_set();
    return {writer.bytes().begin(), writer.bytes().end()};
}

}  // namespace nbtflow::test
