// A command's standard output, messages and progress.
#pragma once

#include <nbtflow/core/bytes.hpp>
#include <nbtflow/core/problem.hpp>

#include <atomic>
#include <chrono>
#include <mutex>
#include <string>
#include <string_view>
#include <vector>

namespace nbtflow::cli {

enum class Exit : std::uint8_t {
    success = 0,
    negative = 1,  ///< No match, a difference or a failed check.
    failure = 2,   ///< A usage error, or something that could not be read or written.
};

enum class ColorChoice : std::uint8_t { automatic, always, never };

/// Any thread may call any member.
class Console {
public:
    Console();

    /// Buffered. Throws when the write fails, or when the pipe has closed; let that pass.
    void write(std::string_view text);
    void write_line(std::string_view text);
    /// write() as a sink, which lasts as long as the console.
    [[nodiscard]] ByteSink sink();
    void flush();

    /// Of standard output.
    [[nodiscard]] bool is_terminal() const noexcept { return out_is_terminal_; }
    [[nodiscard]] bool color() const noexcept { return out_color_; }
    /// The terminal's columns, or 0 if it is none or does not tell.
    [[nodiscard]] std::size_t width() const noexcept;
    void set_color(ColorChoice choice);

    /// Prints `nbtflow: ...` on standard error. An error makes the exit code 2. The note on
    /// unread files waits for finish(), so that it does not scroll away.
    void report(const Problem& problem);
    /// report() as a handler, which lasts as long as the console.
    [[nodiscard]] ProblemHandler problem_handler();
    /// Prints `nbtflow: text` on standard error: a summary, or what a dry run would do.
    void tell(std::string_view text);

    /// Draws a bar, if standard error is a terminal and the work has taken a while. The unit is
    /// the caller's.
    void progress(std::uint64_t done, std::uint64_t total);

    /// For work that changes files. From this call on, Ctrl-C and SIGTERM set the flag in place
    /// of ending the process, and a closed pipe only drops the output.
    [[nodiscard]] const std::atomic<bool>& begin_writing();

    /// The exit code will be at least this, also if the pipe closes before the command returns.
    void raise_exit(Exit exit);

    /// Since the process began.
    [[nodiscard]] double seconds() const;

    /// Flushes, and returns the exit code. After Ctrl-C it ends the process by that signal.
    [[nodiscard]] int finish();

private:
    void drain();
    void send(std::string_view text);
    void throw_if_output_lost() const;
    void print_message(std::string_view label, std::string_view style, std::string_view text);
    void erase_progress();

    using Clock = std::chrono::steady_clock;

    std::recursive_mutex mutex_;
    std::string buffer_;
    /// The start of a character whose end the terminal has yet to get.
    std::string split_character_;
    std::vector<std::string> closing_notes_;
    const bool out_is_terminal_;
    const bool err_is_terminal_;
    bool out_color_ = false;
    bool err_color_ = false;
    bool writing_ = false;
    /// The errno of the write that failed, after which output is dropped.
    int write_error_ = 0;
    bool progress_shown_ = false;
    bool mid_line_ = false;
    Exit exit_ = Exit::success;
    const Clock::time_point start_ = Clock::now();
    Clock::time_point next_progress_;
};

}  // namespace nbtflow::cli
