// Runs the command, and other programs, from a test.
#include "process.hpp"

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <sstream>

namespace nbtflow::test {

const char* source_folder();

namespace {

constexpr const char* lz4_java_jar = "/usr/share/java/lz4-java.jar";

std::string variable_or(const char* name, const std::string& fallback) {
    const char* const value = std::getenv(name);
    return value == nullptr || *value == '\0' ? fallback : value;
}

/// Where `dev` puts them.
std::string node_modules_folder() {
    return variable_or("XDG_CACHE_HOME", variable_or("HOME", "") + "/.cache") +
           "/nbtflow/interop/node_modules";
}

std::vector<std::string> concatenated(std::vector<std::string> first,
                                      const std::vector<std::string>& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

/// script(1) makes the terminal, and takes the program as one line for a shell.
std::vector<std::string> on_a_terminal(const std::vector<std::string>& words) {
    std::string line = "exec";
    for (const std::string& word : words) {
        line += " '";
        for (const char c : word) line += c == '\'' ? std::string{"'\\''"} : std::string{c};
        line += '\'';
    }
    return {"script", "--quiet", "--return", "--echo", "never", "--command", line, "/dev/null"};
}

void set_child_environment(const RunOptions& options) {
    setenv("PATH", (build_path() + ':' + variable_or("PATH", "/usr/bin:/bin")).c_str(), 1);
    unsetenv("NO_COLOR");
    if (options.terminal) {
        setenv("TERM", "xterm", 1);
        setenv("SHELL", "/bin/sh", 1);
    }
    for (const std::string& entry : options.environment) {
        const std::size_t equals = entry.find('=');
        if (equals == std::string::npos) {
            unsetenv(entry.c_str());
        } else {
            setenv(entry.substr(0, equals).c_str(), entry.substr(equals + 1).c_str(), 1);
        }
    }
}

[[noreturn]] void become(std::vector<std::string> words, const RunOptions& options, int input,
                         const Scratch& streams) {
    dup2(input, STDIN_FILENO);
    dup2(open(streams.path("out").c_str(), O_WRONLY | O_APPEND | O_CLOEXEC), STDOUT_FILENO);
    dup2(open(streams.path("err").c_str(), O_WRONLY | O_APPEND | O_CLOEXEC), STDERR_FILENO);
    set_child_environment(options);
    for (const int signal : {SIGPIPE, SIGINT, SIGHUP})
        static_cast<void>(std::signal(signal, SIG_DFL));
    alarm(options.timeout_seconds);

    std::vector<char*> argv;
    argv.reserve(words.size() + 1);
    for (std::string& word : words) argv.push_back(word.data());
    argv.push_back(nullptr);
    if (options.folder.empty() || chdir(options.folder.c_str()) == 0) execvp(argv[0], argv.data());
    perror(argv[0]);
    _exit(127);
}

/// The child need not read all of it.
void feed_child(int pipe, std::string_view input) {
    const auto previous = std::signal(SIGPIPE, SIG_IGN);
    while (!input.empty()) {
        const ssize_t written = write(pipe, input.data(), input.size());
        if (written < 0 && errno != EINTR) break;
        if (written > 0) input.remove_prefix(static_cast<std::size_t>(written));
    }
    close(pipe);
    static_cast<void>(std::signal(SIGPIPE, previous));
}

bool has_program(const std::string& name) { return run_shell("command -v " + name).exit_code == 0; }

boost::unit_test::precondition needs_that(const std::function<bool()>& holds,
                                          const std::string& otherwise) {
    return boost::unit_test::precondition{[=](boost::unit_test::test_unit_id) {
        boost::test_tools::assertion_result result{holds()};
        result.message() << otherwise;
        return result;
    }};
}

}  // namespace

std::vector<std::string> RunResult::lines() const {
    std::vector<std::string> all;
    std::istringstream stream{out};
    for (std::string line; std::getline(stream, line);) all.push_back(line);
    return all;
}

std::ostream& operator<<(std::ostream& out, const RunResult& result) {
    constexpr std::size_t most = 4000;
    return out << "exit " << result.exit_code << "\nstdout: " << result.out.substr(0, most)
               << "\nstderr: " << result.err.substr(0, most);
}

RunResult run_program(const std::vector<std::string>& words, const RunOptions& options) {
    const Scratch streams;
    const std::string out = streams.write("out", "");
    const std::string err = streams.write("err", "");
    std::array<int, 2> input{};
    if (pipe2(input.data(), O_CLOEXEC) != 0) throw std::runtime_error{"cannot make a pipe"};
    const pid_t child = fork();
    if (child < 0) throw std::runtime_error{"cannot start " + words.front()};
    if (child == 0)
        become(options.terminal ? on_a_terminal(words) : words, options, input[0], streams);

    close(input[0]);
    feed_child(input[1], options.input);
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {}
    return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), read_file(out),
            read_file(err)};
}

RunResult run_command(const std::vector<std::string>& arguments, const RunOptions& options) {
    return run_program(concatenated({build_path("nbtflow")}, arguments), options);
}

RunResult run_shell(const std::string& script, const RunOptions& options) {
    return run_program({"bash", "-o", "pipefail", "-c", script}, options);
}

RunResult run_node(const std::string& script, const std::vector<std::string>& arguments,
                   const RunOptions& options) {
    // An ES module finds packages only in a node_modules above its own file.
    const Scratch copy;
    std::filesystem::copy(source_path("test/interop"), copy.path());
    std::filesystem::create_directory_symlink(node_modules_folder(), copy.path("node_modules"));
    return run_program(concatenated({"node", copy.path(script)}, arguments), options);
}

RunResult run_java(const std::string& source, const std::vector<std::string>& arguments,
                   const RunOptions& options) {
    return run_program(concatenated({"java", "-XX:TieredStopAtLevel=1", "-cp", lz4_java_jar,
                                     source_path("test/interop/" + source)},
                                    arguments),
                       options);
}

boost::unit_test::precondition needs_node() {
    return needs_that(
        [] { return has_program("node") && std::filesystem::exists(node_modules_folder()); },
        "node or the packages of test/interop are not installed");
}

boost::unit_test::precondition needs_java() {
    return needs_that([] { return has_program("javac") && std::filesystem::exists(lz4_java_jar); },
                      "a JDK or lz4-java is not installed");
}

boost::unit_test::precondition needs_program(const std::string& name) {
    return needs_that([=] { return has_program(name); }, name + " is not installed");
}

std::string make_sample_world(const Scratch& scratch, unsigned chunks) {
    std::vector<std::string> words{build_path("sample-world"), scratch.path("world")};
    if (chunks != 0) words.push_back(std::to_string(chunks));
    const RunResult result = run_program(words);
    BOOST_TEST_REQUIRE(result.exit_code == 0, result);
    return scratch.path("world");
}

std::string source_path(std::string_view relative) {
    return relative.empty() ? source_folder() : source_folder() + ('/' + std::string{relative});
}

std::string build_path(std::string_view relative) {
    // Test programs lie in the build folder's test/.
    const std::string folder =
        std::filesystem::read_symlink("/proc/self/exe").parent_path().parent_path();
    return relative.empty() ? folder : folder + '/' + std::string{relative};
}

}  // namespace nbtflow::test
