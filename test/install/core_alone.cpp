// Uses the core library without the rest: writes {x:5}, binds it to a struct and prints the 5.
#include <nbtflow/bind.hpp>
#include <nbtflow/core.hpp>

#include <cstdio>

namespace {

struct Point {
    int x = 0;
};

constexpr auto nbt_fields(std::type_identity<Point> /*type*/) {
    return std::tuple{nbtflow::Field{"x", &Point::x}};
}

}  // namespace

int main() {
    nbtflow::Writer writer;
    writer.begin_compound().write("x", 5).end_compound().finish().throw_if_set();
    std::printf("%d\n", nbtflow::read_struct<Point>(writer.bytes()).value.x);
}
