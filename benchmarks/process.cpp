// Starts programs for the benchmarks.
#include "process.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <stdexcept>

namespace nbtflow::bench {
namespace {

std::string joined(const std::vector<std::string>& words) {
    std::string line;
    for (const std::string& word : words) (line += line.empty() ? "" : " ") += word;
    return line;
}

}  // namespace

std::string built(const std::string& relative) { return NBTFLOW_BUILD_FOLDER "/" + relative; }

std::string source(const std::string& relative) { return NBTFLOW_SOURCE_FOLDER "/" + relative; }

void run_process(const std::vector<std::string>& words) {
    std::vector<char*> arguments;
    arguments.reserve(words.size() + 1);
    for (const std::string& word : words) arguments.push_back(const_cast<char*>(word.c_str()));
    arguments.push_back(nullptr);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    // Not a terminal, so no progress bar either.
    const std::string log = scratch_folder() + "/stderr";
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, log.c_str(),
                                     O_WRONLY | O_CREAT | O_TRUNC, 0600);
    pid_t child = 0;
    int status = 0;
    const int error =
        posix_spawnp(&child, arguments[0], &actions, nullptr, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error == 0 && waitpid(child, &status, 0) == child && WIFEXITED(status) &&
        WEXITSTATUS(status) <= 1)
        return;
    std::string message;
    std::getline(std::ifstream{log}, message);
    throw std::runtime_error{joined(words) + " failed: " + message};
}

double peak_memory(const std::vector<std::string>& words) {
    const std::string report = scratch_folder() + "/memory";
    std::vector<std::string> timed{"time", "--quiet", "--format=%M", "--output=" + report};
    timed.insert(timed.end(), words.begin(), words.end());
    run_process(timed);
    double kibibytes = 0;
    if (!(std::ifstream{report} >> kibibytes)) throw std::runtime_error{"time gave no figure"};
    return kibibytes * 1024;
}

std::vector<std::string> command_on(const std::string& input, std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), built("nbtflow"));
    arguments.push_back(input);
    return arguments;
}

Work command_work(const BenchWorld& world, const std::vector<std::string>& arguments) {
    const std::vector<std::string> words = command_on(world.path, arguments);
    return {joined(words), world.bytes, [words] { run_process(words); }};
}

/// Hard links are as good as a copy, since a change replaces files and never writes into one.
std::vector<std::string> on_fresh_links(const std::string& world,
                                        std::vector<std::string> arguments) {
    namespace fs = std::filesystem;
    const std::string path = scratch_folder() + "/changed";
    fs::remove_all(path);
    fs::copy(world, path, fs::copy_options::recursive | fs::copy_options::create_hard_links);
    arguments.emplace_back("--in-place");
    return command_on(path, std::move(arguments));
}

std::vector<std::string> without_syncing(std::vector<std::string> words) {
    words.insert(words.begin(), "eatmydata");
    return words;
}

}  // namespace nbtflow::bench
