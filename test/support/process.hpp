// Runs the command, and other programs, from a test.
#pragma once

#include "support.hpp"

#include <vector>

namespace nbtflow::test {

struct RunOptions {
    /// Arrives through a pipe.
    std::string input{};
    /// "NAME=value" is added to the environment, and a bare "NAME" is taken out.
    std::vector<std::string> environment{};
    /// The working folder, or empty for the test's own.
    std::string folder{};
    /// Gives the program a terminal. Both of its streams then arrive in `out`, with "\r\n".
    bool terminal = false;
    /// After this the program dies of SIGALRM.
    unsigned timeout_seconds = 300;
};

struct RunResult {
    /// As a shell gives it: 128 + N after signal N.
    int exit_code = 0;
    std::string out;
    std::string err;

    /// The lines of `out`.
    [[nodiscard]] std::vector<std::string> lines() const;
};

std::ostream& operator<<(std::ostream& out, const RunResult& result);

/// Runs `words[0]`, found on a PATH that starts with the build folder. NO_COLOR is unset.
RunResult run_program(const std::vector<std::string>& words, const RunOptions& options = {});

/// Runs this build's nbtflow: `run_command({"get", "a", "-"}, {.input = "{a:1b}"})`.
RunResult run_command(const std::vector<std::string>& arguments, const RunOptions& options = {});

/// Runs a bash script with pipefail, for pipes, redirections and signals.
RunResult run_shell(const std::string& script, const RunOptions& options = {});

/// Runs a script of test/interop, which may import what package.json there lists.
RunResult run_node(const std::string& script, const std::vector<std::string>& arguments,
                   const RunOptions& options = {});

/// Runs a single-file program of test/interop, with lz4-java on the class path.
RunResult run_java(const std::string& source, const std::vector<std::string>& arguments,
                   const RunOptions& options = {});

/// Decorators like needs_corpus(). `./dev test` installs what they ask for.
boost::unit_test::precondition needs_node();
boost::unit_test::precondition needs_java();
boost::unit_test::precondition needs_program(const std::string& name);

/// Writes the sample world into `scratch` as `world`, and returns its path. 0 is the usual size.
std::string make_sample_world(const Scratch& scratch, unsigned chunks = 0);

/// A path under the project's root, and one under the build folder.
std::string source_path(std::string_view relative = {});
std::string build_path(std::string_view relative = {});

}  // namespace nbtflow::test
