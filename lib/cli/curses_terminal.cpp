// Draws lines and reads keys with ncurses.
#include "curses_terminal.hpp"

#include "ncurses_feature.hpp"

#ifdef NBTFLOW_HAVE_NCURSES

#define NCURSES_NOMACROS
#define NCURSES_WIDECHAR 1
#include <curses.h>
#include <langinfo.h>

#include <array>
#include <cerrno>
#include <clocale>
#include <csignal>
#include <cstring>

namespace nbtflow::cli {
namespace {

/// endwin() is not async-signal-safe, but the process is about to end anyway, and ncurses' own
/// handler for SIGTERM does the same.
extern "C" void restore_terminal_and_die(int number) {
    endwin();  // NOLINT(bugprone-signal-handler)
    static_cast<void>(std::signal(number, SIG_DFL));
    static_cast<void>(std::raise(number));
}

class CursesTerminal final : public Terminal {
public:
    explicit CursesTerminal(const TerminalOptions& options) : options_(options) {}

    ~CursesTerminal() override {
        if (screen_ == nullptr) return;
        endwin();
        delscreen(screen_);
    }

    Size size() override {
        if (screen_ == nullptr) start();
        return {getmaxx(stdscr), getmaxy(stdscr)};
    }

    void show(std::span<const Line> lines) override {
        werase(stdscr);
        for (int row = 0; const Line& line : lines) {
            wmove(stdscr, row++, 0);
            for (const Text& part : line.texts) {
                wattrset(stdscr,
                         static_cast<int>(line.is_selected
                                              ? A_REVERSE
                                              : attributes_[static_cast<std::size_t>(part.style)]));
                waddstr(stdscr, part.text.c_str());
            }
        }
        wrefresh(stdscr);
    }

    Input wait() override { return read(-1); }
    Input poll() override { return read(0); }

private:
    void start() {
        // A shell without a locale, as over SSH or in a container, still sits in a UTF-8 terminal.
        if (std::setlocale(LC_CTYPE, "") == nullptr ||
            std::strcmp(nl_langinfo(CODESET), "UTF-8") != 0) {
            static_cast<void>(std::setlocale(LC_CTYPE, "C.UTF-8"));
        }
        for (const int number : {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGABRT, SIGBUS, SIGSEGV}) {
            static_cast<void>(std::signal(number, restore_terminal_and_die));
        }
        screen_ = newterm(nullptr, stdout, stdin);
        if (screen_ == nullptr) screen_ = newterm("xterm", stdout, stdin);
        if (screen_ == nullptr)
            throw Exception{Errc::usage, "the terminal's type is unknown", "set TERM"};
        raw();
        noecho();
        keypad(stdscr, true);
        set_escdelay(25);
        curs_set(0);
        mousemask(BUTTON1_PRESSED | BUTTON4_PRESSED | BUTTON5_PRESSED, nullptr);
        mouseinterval(0);
        if (!options_.color || !has_colors()) return;
        start_color();
        use_default_colors();
        for (const auto& [style, color] : {std::pair<Style, short>{Style::name, COLOR_CYAN},
                                           {Style::number, COLOR_YELLOW},
                                           {Style::string, COLOR_GREEN},
                                           {Style::error, COLOR_RED}}) {
            init_pair(static_cast<short>(style), color, -1);
            attributes_[static_cast<std::size_t>(style)] |=
                static_cast<attr_t>(COLOR_PAIR(static_cast<int>(style)));
        }
    }

    static Input read(int milliseconds) {
        wtimeout(stdscr, milliseconds);
        wint_t code = 0;
        errno = 0;
        const int kind = wget_wch(stdscr, &code);
        if (kind == ERR)
            return {milliseconds < 0 && errno != EINTR && errno != EILSEQ ? Key::closed
                                                                          : Key::none};
        if (kind == KEY_CODE_YES) return special(static_cast<int>(code));
        // Alt with a letter arrives as Esc and the letter, which must not be taken for a command.
        if (code == '\x1b' && read(0).key != Key::none) return {};
        return {Key::character, code == '\r'   ? U'\n'
                                : code == 0x7f ? U'\b'
                                               : static_cast<char32_t>(code)};
    }

    static Input special(int code) {
        switch (code) {
            case KEY_UP: return {Key::up};
            case KEY_DOWN: return {Key::down};
            case KEY_LEFT: return {Key::left};
            case KEY_RIGHT: return {Key::right};
            case KEY_PPAGE: return {Key::page_up};
            case KEY_NPAGE: return {Key::page_down};
            case KEY_HOME: return {Key::home};
            case KEY_END: return {Key::end};
            case KEY_DC: return {Key::erase};
            case KEY_BACKSPACE: return {Key::character, '\b'};
            case KEY_ENTER: return {Key::character, '\n'};
            case KEY_MOUSE: return mouse();
            default: return {};
        }
    }

    static Input mouse() {
        MEVENT event{};
        if (getmouse(&event) != OK) return {};
        if ((event.bstate & BUTTON4_PRESSED) != 0) return {Key::wheel_up};
        if ((event.bstate & BUTTON5_PRESSED) != 0) return {Key::wheel_down};
        return (event.bstate & BUTTON1_PRESSED) != 0 ? Input{.key = Key::click, .row = event.y}
                                                     : Input{};
    }

    TerminalOptions options_;
    SCREEN* screen_ = nullptr;
    // In the order of Style.
    std::array<attr_t, 8> attributes_{A_NORMAL, A_DIM,  A_NORMAL,           A_NORMAL,
                                      A_NORMAL, A_BOLD, A_REVERSE | A_BOLD, A_REVERSE};
};

}  // namespace

std::unique_ptr<Terminal> make_curses_terminal(const TerminalOptions& options) {
    return std::make_unique<CursesTerminal>(options);
}

}  // namespace nbtflow::cli

// Where the command is compiled as one file, these would reach the files after this one.
#undef OK
#undef ERR

#else

std::unique_ptr<nbtflow::Terminal> nbtflow::cli::make_curses_terminal(
    const TerminalOptions& /*options*/) {
    throw Exception{Errc::unsupported, "this build has no browser",
                    "build with ncursesw: -Dncurses=enabled"};
}

#endif
