// Uses the core without the rest: writes {x:5}, reads it back and prints the 5.
#include <nbtflow/core.hpp>

#include <cstdio>

int main() {
    nbtflow::Writer writer;
    writer.begin_compound().write("x", 5).end_compound().finish().throw_if_set();
    nbtflow::Reader reader{writer.bytes()};
    for (const nbtflow::Event& event : reader) {
        if (event.name() == "x") std::printf("%d\n", static_cast<int>(event.integer()));
    }
}
