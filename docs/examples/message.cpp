// Writes a struct as a network message, and reads it back whole and cut short.
#include <nbtflow/bind.hpp>
#include <nbtflow/core.hpp>

#include <iostream>

using namespace nbtflow;

struct Item {
    std::string id;
    std::uint8_t count = 1;
};

constexpr auto nbt_fields(std::type_identity<Item> /*type*/) {
    return std::tuple{Field{"id", &Item::id},
                      Field{"count", &Item::count}.or_named("Count").or_default()};
}

void receive(BytesView message) {
    const Bound<Item> item = read_struct<Item>(message, {Dialect::java_network, Limits::network()});
    std::cout << (item.problem ? item.problem->describe() : item.value.id) << '\n';
}

int main() {
    Writer writer{WriteOptions{.dialect = Dialect::java_network}};
    if (write_struct(writer, Item{"minecraft:apple", 3}) || writer.finish()) return 1;
    receive(writer.bytes());            // Prints minecraft:apple.
    receive(writer.bytes().first(10));  // Prints where the message is truncated.
}
