// Reads item slots of the Java protocol from 1.13.2 to 1.20.4, back to back on standard input.
// Usage: example-item_slot PROTOCOL_VERSION
#include <nbtflow/bind.hpp>

#include <iostream>
#include <iterator>

namespace {

using namespace nbtflow;

struct ItemTag {
    std::int32_t damage = 0;
    UnknownEntries unknown;  // So that a proxy can change the tag and pass it on whole.
};

constexpr auto nbt_fields(std::type_identity<ItemTag> /*type*/) {
    return std::tuple{Field{"Damage", &ItemTag::damage}.or_default(), Field{&ItemTag::unknown}};
}

std::uint8_t take_byte(BytesView& packet) {
    if (packet.empty()) throw Exception{Errc::truncated, "the packet ends inside a slot"};
    const auto byte = std::to_integer<std::uint8_t>(packet.front());
    packet = packet.subspan(1);
    return byte;
}

std::uint32_t take_varint(BytesView& packet) {
    std::uint32_t number = 0;
    for (unsigned shift = 0; shift < 35; shift += 7) {
        const std::uint32_t group = take_byte(packet);
        number |= (group & 0x7fU) << shift;
        if (group < 0x80) return number;
    }
    throw Exception{Errc::bad_varint, "the item id is longer than five bytes"};
}

std::optional<ItemTag> take_tag(BytesView& packet, int protocol) {
    // The root lost its name in 1.20.2. Either way, a lone zero says that there is no tag.
    const Dialect dialect = protocol >= 764 ? Dialect::java_network : Dialect::java;
    const auto tag = read_struct<std::optional<ItemTag>>(packet, {dialect, Limits::network()});
    if (tag.problem) throw Exception{*tag.problem};
    packet = packet.subspan(tag.consumed);
    return tag.value;
}

std::string take_slot(BytesView& packet, int protocol) {
    if (take_byte(packet) == 0) return "empty";
    const std::uint32_t id = take_varint(packet);
    const std::uint8_t count = take_byte(packet);
    const std::optional<ItemTag> tag = take_tag(packet, protocol);
    return std::to_string(count) + " of item " + std::to_string(id) +
           (tag ? ", damage " + std::to_string(tag->damage) : "");
}

}  // namespace

int main(int count, char** arguments) try {
    const int protocol = count > 1 ? std::stoi(arguments[1]) : 764;
    const std::string input{std::istreambuf_iterator<char>{std::cin}, {}};
    for (BytesView packet = to_bytes(input); !packet.empty();) {
        std::cout << take_slot(packet, protocol) << '\n';
    }
} catch (const std::exception& exception) {
    std::cerr << exception.what() << '\n';
    return 1;
}
