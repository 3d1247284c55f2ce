// The functions that the worker calls, and what all requests share.
#include "web/engine/session.hpp"

#include "browse/model/shell_word.hpp"

#include <algorithm>
#include <chrono>
#include <new>
#include <utility>

namespace nbtflow::web {
namespace {

Arguments& next_arguments() {
    static Arguments arguments;
    return arguments;
}

Json answer(std::string_view name, const Arguments& arguments) {
    static Session session;
    static const std::vector<Handlers> groups{input_handlers(), tree_handlers(), table_handlers(),
                                              map_handlers()};
    for (const Handlers& group : groups) {
        if (const auto found = group.find(name); found != group.end())
            return found->second(session, arguments);
    }
    throw Exception{Errc::usage, "there is no request " + std::string{name}};
}

void send_failure(std::string_view kind, Problem problem) {
    problem.severity = Severity::error;
    send("failure", Json::object({{"kind", kind}, {"problem", problem}}));
}

}  // namespace

InputOptions reporting_options() {
    using Clock = std::chrono::steady_clock;
    constexpr std::chrono::milliseconds pause{100};
    return {.threads = 1,
            .on_problem = [](const Problem& problem) { send("problem", problem); },
            .on_progress =
                [pause, next = Clock::now() + pause](const ScanStats& stats) mutable {
                    if (Clock::now() < next) return;
                    next = Clock::now() + pause;
                    send("progress", Json::object({{"done", stats.done_file_bytes},
                                                   {"total", stats.total_file_bytes},
                                                   {"file", ""}}));
                }};
}

std::string command_line(const std::vector<std::string>& words) {
    std::string line = "nbtflow";
    for (const std::string& word : words) line.append(" ").append(detail::shell_word(word));
    return line;
}

std::string input_word(const Session& session) {
    return (session.input.starts_with('-') ? "./" : "") + session.input;
}

}  // namespace nbtflow::web

extern "C" {

void engine_add_argument(const char* name, std::size_t name_size, const char* value,
                         std::size_t size) {
    nbtflow::web::next_arguments().add({name, name_size}, {value, size});
}

/// Runs a request with the arguments that have been added. Its last message is a reply or a
/// failure.
void engine_run(const char* name, std::size_t size) {
    using namespace nbtflow::web;
    try {
        send("reply", answer({name, size}, std::exchange(next_arguments(), {})));
    } catch (const nbtflow::Exception& exception) {
        send_failure("problem", exception.problem());
    } catch (const std::bad_alloc&) {
        send_failure("out-of-memory", {});
    } catch (const std::length_error&) {
        send_failure("out-of-memory", {});
    } catch (const std::exception& exception) {
        send_failure("problem", {.message = exception.what()});
    }
}
}
