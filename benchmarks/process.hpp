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

}  // namespace nbtflow::bench
