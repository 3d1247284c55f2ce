// Copies a file of any size without the values at some paths: filter IN OUT PATH...
#include <nbtflow/io.hpp>
#include <nbtflow/query.hpp>

#include <cstdio>

using namespace nbtflow;

int main(int argc, char** argv) try {
    if (argc < 4) throw Exception{Errc::usage, "usage: filter IN OUT PATH..."};
    const std::vector<Path> paths(argv + 3, argv + argc);

    FileReader input{argv[1]};
    FileWriter output{argv[2], input.form()};
    Filter filter = Filter::drop(paths, output.writer());
    input.reader().read(HandlerView{filter});
    output.writer().error().throw_if_set();
    input.finish();  // Throws if the input is damaged, or holds more than was copied.
    output.commit();
    return 0;
} catch (const Exception& failure) {
    static_cast<void>(std::fprintf(stderr, "%s\n", failure.what()));
    return 2;
}
