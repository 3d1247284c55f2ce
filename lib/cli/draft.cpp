// Makes the temporary file, and runs the editor on it.
#include "draft.hpp"

#include <nbtflow/io/atomic_file.hpp>
#include <nbtflow/io/mapped_file.hpp>

#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <system_error>

namespace nbtflow::cli {
namespace {

std::string first_variable_set(std::initializer_list<const char*> names, const char* fallback) {
    for (const char* const name : names) {
        const char* const value = std::getenv(name);
        if (value != nullptr && *value != '\0') return value;
    }
    return fallback;
}

std::string quoted_for_shell(std::string_view word) {
    std::string quoted = "'";
    for (const char c : word) quoted += c == '\'' ? std::string{R"('\'')"} : std::string{c};
    return quoted + "'";
}

}  // namespace

Draft::Draft(std::string_view text, Console& console)
    : first_text_(text),
      console_(console),
      path_(first_variable_set({"TMPDIR"}, "/tmp") + "/nbtflow-XXXXXX.snbt"),
      text_(text) {
    const int descriptor = mkstemps(path_.data(), 5);
    if (descriptor < 0) {
        throw Exception{Errc::io,
                        "cannot create " + path_ + ": " + std::generic_category().message(errno),
                        "set TMPDIR to a folder that you can write to"};
    }
    close(descriptor);
    try {
        AtomicFile file{path_};
        file.write(to_bytes(text));
        file.commit();
    } catch (...) {
        unlink(path_.c_str());
        throw;
    }
}

Draft::~Draft() {
    if (is_precious_) {
        console_.tell("your text is kept in " + path_);
    } else {
        unlink(path_.c_str());
    }
}

std::string Draft::edit() {
    const std::string editor = first_variable_set({"VISUAL", "EDITOR"}, "vi");
    is_precious_ = true;
    // By convention the variable is a shell command, such as `code --wait`.
    const int status = std::system((editor + ' ' + quoted_for_shell(path_)).c_str());  // NOLINT
    const MappedFile edited{path_};
    const std::string text{to_chars(edited.bytes())};
    tries_left_ = text == text_ || tries_left_ == 0 ? 0 : tries_left_ - 1;
    text_ = text;
    is_precious_ = text_ != first_text_;
    if (status == 0) return text_;
    const bool is_missing = WIFEXITED(status) && WEXITSTATUS(status) == 127;
    throw Exception{Errc::io, "the editor (" + editor + ") failed, so nothing was saved",
                    is_missing ? "set VISUAL or EDITOR to an editor that is installed" : ""};
}

bool Draft::may_retry() const { return tries_left_ > 0 || isatty(STDIN_FILENO) == 1; }

bool Draft::offer_again() {
    if (isatty(STDIN_FILENO) != 1) return true;
    static_cast<void>(std::fputs("Edit again? [Y/n] ", stderr));
    // Unlike a read, this is not resumed after Ctrl-C.
    pollfd keyboard{STDIN_FILENO, POLLIN, 0};
    std::array<char, 256> answer{};
    return poll(&keyboard, 1, -1) > 0 && read(STDIN_FILENO, answer.data(), answer.size()) > 0 &&
           answer[0] != 'n' && answer[0] != 'N';
}

}  // namespace nbtflow::cli
