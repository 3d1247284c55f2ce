// How long the browser takes to its first screen, as a whole process.
#include "process.hpp"

#include <nbtflow/io/file_writer.hpp>

#include <pty.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <filesystem>
#include <fstream>

namespace nbtflow::bench {
namespace {

/// From the start of the process until its title bar has arrived on a terminal.
Work first_screen(const std::string& input) {
    return {"browse " + input, 1e6, [input, program = built("nbtflow")] {
                int terminal = -1;
                const winsize size{.ws_row = 50, .ws_col = 150};
                const pid_t child = forkpty(&terminal, nullptr, nullptr, &size);
                if (child == 0)
                    _exit(execl(program.c_str(), "nbtflow", "browse", input.c_str(), nullptr));
                std::string screen;
                for (std::array<char, 4096> piece{}; screen.find("q quit") == std::string::npos;) {
                    const ssize_t got = read(terminal, piece.data(), piece.size());
                    if (got <= 0)
                        throw std::runtime_error{"the browser showed no screen: " + screen};
                    screen.append(piece.data(), static_cast<std::size_t>(got));
                }
                kill(child, SIGKILL);
                waitpid(child, nullptr, 0);
                close(terminal);
            }};
}

std::string world_of_regions(int regions) {
    std::string world = scratch_folder() + "/regions-" + std::to_string(regions);
    std::filesystem::create_directories(world + "/region");
    for (int i = 0; i < regions; ++i) {
        std::ofstream{world + "/region/r." + std::to_string(i / 100) + '.' +
                      std::to_string(i % 100) + ".mca"}
            .flush();
    }
    return world;
}

std::string file_with_array(std::size_t elements) {
    std::string path = scratch_folder() + "/array-" + std::to_string(elements) + ".nbt";
    FileWriter file{path, {.compression = Compression::none}};
    file.writer()
        .begin_compound()
        .write("array", std::vector<std::int32_t>(elements, 7))
        .write("last", 1)
        .end_compound();
    file.commit();
    return path;
}

std::string file_with_compounds(int elements) {
    std::string path = scratch_folder() + "/compounds-" + std::to_string(elements) + ".nbt";
    FileWriter file{path, {.compression = Compression::none}};
    Writer& writer = file.writer();
    writer.begin_compound().begin_list("list", Tag::compound, static_cast<std::size_t>(elements));
    for (int i = 0; i < elements; ++i) writer.begin_compound().write("n", i).end_compound();
    writer.end_list().end_compound();
    file.commit();
    return path;
}

void define_browse(Suite& suite) {
    suite.ratio("first screen of 10,000 regions / of one", first_screen(world_of_regions(10000)),
                first_screen(world_of_regions(1)), 0.5);
    suite.ratio("first screen of ten million elements / of ten",
                first_screen(file_with_array(10000000)), first_screen(file_with_array(10)), 0.5);
    suite.ratio("first screen of a million compounds / of ten",
                first_screen(file_with_compounds(1000000)), first_screen(file_with_compounds(10)),
                0.5);
}

const Group browse_group{"browse", define_browse};

}  // namespace
}  // namespace nbtflow::bench
