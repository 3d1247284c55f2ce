// Times and measures whole processes.
#pragma once

#include "data.hpp"

namespace nbtflow::bench {

/// A path under the build folder, and one under the project's root.
std::string built(const std::string& relative);
std::string source(const std::string& relative);

/// Runs a program to its end with its output thrown away. Throws on an exit code above 1.
void run_process(const std::vector<std::string>& words);

/// The peak resident memory of a program, in bytes. It needs GNU time: a child's own count would
/// start at the size of this process.
double peak_memory(const std::vector<std::string>& words);

/// `nbtflow ARGUMENTS... WORLD`, as words and as work.
std::vector<std::string> command_on(const std::string& input, std::vector<std::string> arguments);
Work command_work(const BenchWorld& world, const std::vector<std::string>& arguments);

/// `nbtflow ARGUMENTS... --in-place COPY`, for a copy of the world that is made anew.
std::vector<std::string> on_fresh_links(const std::string& world,
                                        std::vector<std::string> arguments);

/// The same command, under which syncing a file does nothing.
std::vector<std::string> without_syncing(std::vector<std::string> words);

}  // namespace nbtflow::bench
