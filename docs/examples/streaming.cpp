// Counts the values of an uncompressed Java document on standard input, in constant memory.
#include <nbtflow/core.hpp>

#include <iostream>

int main() {
    using namespace nbtflow;
    std::ios::sync_with_stdio(false);

    StreamReader reader{std::cin, {.track_path = true}};
    std::uint64_t values = 0;
    for (const Event& event : reader) values += event.kind() == EventKind::value ? 1 : 0;
    if (reader.error()) {
        std::cerr << Problem::from(reader.error(), reader.path()).describe() << '\n';
        return 1;
    }
    std::cout << values << " values in " << reader.consumed() << " bytes\n";
}
