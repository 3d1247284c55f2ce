// A command's standard output, messages and progress.
#include "console.hpp"

#include <nbtflow/core/text_view.hpp>

#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <bit>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <system_error>
#include <utility>

namespace nbtflow::cli {
namespace {

constexpr std::size_t output_buffer_size = std::size_t{64} << 10;

// A signal handler can reach nothing but globals.
std::atomic<bool> interrupted{false};
std::atomic<int> interrupting_signal{0};

void note_interruption(int signal) {
    interrupting_signal = signal;
    interrupted = true;
}

/// Returns errno, or 0.
int write_fully(int descriptor, std::string_view text) {
    while (!text.empty()) {
        const ssize_t written = ::write(descriptor, text.data(), text.size());
        if (written >= 0) {
            text.remove_prefix(static_cast<std::size_t>(written));
        } else if (errno == EAGAIN) {
            // Node and some terminals leave a shared descriptor non-blocking.
            pollfd waiting{descriptor, POLLOUT, 0};
            poll(&waiting, 1, -1);
        } else if (errno != EINTR) {
            return errno;
        }
    }
    return 0;
}

std::string_view environment_value(const char* name) {
    const char* const value = std::getenv(name);
    return value == nullptr ? "" : value;
}

bool is_dumb_terminal() { return environment_value("TERM") == "dumb"; }

std::string_view limit_hint(Errc code) {
    switch (code) {
        case Errc::too_deep: return "raise the limit with --max-depth";
        case Errc::too_large: return "raise the limit with --max-document";
        case Errc::too_much_held: return "raise the limit with --max-held";
        case Errc::too_inflated: return "raise the limit with --max-inflated";
        case Errc::tree_too_large: return "raise the limit with --max-tree";
        default: return "";
    }
}

std::string progress_line(double fraction, double seconds) {
    constexpr std::size_t cells = 30;
    const auto full = static_cast<std::size_t>(fraction * cells);
    std::string line = "\r[" + std::string(full, '#') + std::string(cells - full, '-') + "] " +
                       std::to_string(static_cast<int>(fraction * 100)) + '%';
    if (fraction > 0.01) {
        const auto left = static_cast<long>(seconds / fraction - seconds) + 1;
        line += ", " +
                (left < 120 ? std::to_string(left) + " s" : std::to_string(left / 60) + " min") +
                " left";
    }
    return line + "\x1b[K";
}

/// Takes the whole characters from `text`, and escapes those beyond ASCII that printable() would:
/// they can hide or reorder what a terminal shows. ASCII stays, for colours and lines.
std::string escape_invisible(std::string& text) {
    std::string shown;
    std::string_view rest = text;
    while (!rest.empty()) {
        const auto size =
            static_cast<std::size_t>(std::countl_one(static_cast<unsigned char>(rest[0])));
        std::size_t found = 1;
        while (found < std::min(size, rest.size()) &&
               (static_cast<unsigned char>(rest[found]) >> 6U) == 2)
            ++found;
        if (found < size && found == rest.size()) break;
        if (size == 0) {
            shown += rest[0];
        } else {
            shown += printable(rest.substr(0, found));
        }
        rest.remove_prefix(found);
    }
    text.erase(0, text.size() - rest.size());
    return shown;
}

Problem output_problem(int error) {
    return {
        .error = {.code = Errc::io, .found = error},
        .message = "cannot write to standard output: " + std::generic_category().message(error)};
}

}  // namespace

Console::Console()
    : out_is_terminal_(isatty(STDOUT_FILENO) == 1),
      err_is_terminal_(isatty(STDERR_FILENO) == 1),
      next_progress_(start_ + std::chrono::milliseconds{400}) {
    // With these ignored, a closed pipe and a file size limit are errors that can be handled.
    static_cast<void>(std::signal(SIGPIPE, SIG_IGN));
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
    set_color(ColorChoice::automatic);
}

std::size_t Console::width() const noexcept {
    winsize size{};
    return out_is_terminal_ && ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 ? size.ws_col : 0;
}

void Console::set_color(ColorChoice choice) {
    const bool forced = choice == ColorChoice::always;
    const bool allowed = choice == ColorChoice::automatic &&
                         environment_value("NO_COLOR").empty() && !is_dumb_terminal();
    out_color_ = forced || (allowed && out_is_terminal_);
    err_color_ = forced || (allowed && err_is_terminal_);
}

void Console::write(std::string_view text) {
    const std::lock_guard lock{mutex_};
    if (buffer_.size() + text.size() > output_buffer_size) drain();
    if (text.size() > output_buffer_size / 2) {
        drain();
        send(text);
    } else {
        buffer_ += text;
        if (out_is_terminal_ && text.ends_with('\n')) drain();
    }
    throw_if_output_lost();
}

void Console::write_line(std::string_view text) {
    const std::lock_guard lock{mutex_};
    write(text);
    write("\n");
}

ByteSink Console::sink() {
    return [this](BytesView bytes) {
        write(to_chars(bytes));
        return true;
    };
}

void Console::flush() {
    const std::lock_guard lock{mutex_};
    drain();
    throw_if_output_lost();
}

void Console::drain() {
    send(buffer_);
    buffer_.clear();
}

void Console::send(std::string_view text) {
    if (text.empty() || write_error_ != 0) return;
    std::string shown;
    if (out_is_terminal_) {
        text = shown = escape_invisible(split_character_.append(text));
        erase_progress();
        mid_line_ = !text.ends_with('\n');
    }
    write_error_ = write_fully(STDOUT_FILENO, text);
    if (write_error_ != 0 && write_error_ != EPIPE) report(output_problem(write_error_));
}

void Console::throw_if_output_lost() const {
    if (write_error_ != 0 && !writing_) throw Exception{Errc::cancelled, "the output is closed"};
}

void Console::report(const Problem& problem) {
    const std::lock_guard lock{mutex_};
    // send() has said all there is to say about lost output.
    if (problem.error.code == Errc::cancelled && write_error_ != 0 && !writing_) return;

    if (problem.severity == Severity::note && problem.error.code == Errc::unsupported) {
        if (std::ranges::count(closing_notes_, problem.describe()) == 0)
            closing_notes_.push_back(problem.describe());
        return;
    }
    Problem shown = problem;
    const std::string_view hint = limit_hint(problem.error.code);
    if (!hint.empty() && problem.hint.find("--max-") == std::string::npos) shown.hint = hint;
    switch (problem.severity) {
        case Severity::note: print_message("note: ", "36", shown.describe()); break;
        case Severity::warning: print_message("warning: ", "33", shown.describe()); break;
        case Severity::error:
            exit_ = Exit::failure;
            print_message("", "31", shown.describe());
            break;
    }
}

ProblemHandler Console::problem_handler() {
    return [this](const Problem& problem) { report(problem); };
}

void Console::tell(std::string_view text) {
    const std::lock_guard lock{mutex_};
    print_message("", "39", printable(text));
}

void Console::print_message(std::string_view label, std::string_view style, std::string_view text) {
    // Where both streams go to one place, a message follows the results that came before it.
    drain();
    erase_progress();
    std::string line = "nbtflow: " + std::string{label};
    if (err_color_) line = "\x1b[1;" + std::string{style} + 'm' + line + "\x1b[0m";
    if (mid_line_ && err_is_terminal_) line.insert(0, "\n");
    mid_line_ = false;
    write_fully(STDERR_FILENO, line.append(text).append("\n"));
}

void Console::progress(std::uint64_t done, std::uint64_t total) {
    if (!err_is_terminal_ || total == 0) return;
    const std::lock_guard lock{mutex_};
    if (done >= total) return erase_progress();
    const Clock::time_point now = Clock::now();
    if (now < next_progress_ || mid_line_ || is_dumb_terminal()) return;
    next_progress_ = now + std::chrono::milliseconds{100};
    progress_shown_ = true;
    write_fully(STDERR_FILENO,
                progress_line(static_cast<double>(done) / static_cast<double>(total), seconds()));
}

void Console::erase_progress() {
    if (std::exchange(progress_shown_, false)) write_fully(STDERR_FILENO, "\r\x1b[K");
}

const std::atomic<bool>& Console::begin_writing() {
    const std::lock_guard lock{mutex_};
    writing_ = true;
    for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
        struct sigaction action {};
        sigaction(signal, nullptr, &action);
        if (action.sa_handler == SIG_IGN) continue;  // As under nohup.
        action.sa_handler = note_interruption;
        // The second signal ends the process at once.
        action.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
        sigaction(signal, &action, nullptr);
    }
    return interrupted;
}

void Console::raise_exit(Exit exit) {
    const std::lock_guard lock{mutex_};
    exit_ = std::max(exit_, exit);
}

double Console::seconds() const {
    return std::chrono::duration<double>(Clock::now() - start_).count();
}

int Console::finish() {
    const std::lock_guard lock{mutex_};
    drain();
    erase_progress();
    if (write_error_ == 0) {
        for (const std::string& note : closing_notes_) print_message("note: ", "36", note);
    }
    // A shell stops its own loop only if the child died of the signal.
    if (interrupted) static_cast<void>(std::raise(interrupting_signal));
    return static_cast<int>(exit_);
}

}  // namespace nbtflow::cli
