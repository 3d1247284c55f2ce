// Counts the values of an uncompressed Java document on standard input, in constant memory.
#include <nbtflow/core.hpp>

#include <iostream>

int main() try {
    using namespace nbtflow;
    std::ios::sync_with_stdio(false);

    StreamReader reader{std::cin, {.track_path = true}};
    std::uint64_t values = 0;
    for (const Event& event : reader.events()) values += event.kind() == EventKind::value ? 1 : 0;
    std::cout << values << " values in " << reader.consumed() << " bytes\n";
} catch (const std::exception& failure) {
    std::cerr << failure.what() << '\n';
    return 1;
}
