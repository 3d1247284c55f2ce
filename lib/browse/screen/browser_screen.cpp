// The browser's keys, questions and screen.
#include "browse/screen/browser_screen.hpp"

#include "browse/screen/browser_lines.hpp"
#include "browse/screen/typed_line.hpp"

#include <nbtflow/core/detail/unicode.hpp>

#include <algorithm>
#include <chrono>
#include <deque>
#include <utility>

namespace nbtflow::detail {
namespace {

class BrowserScreen {
public:
    BrowserScreen(BrowserModel& model, Terminal& terminal) : model_(model), terminal_(terminal) {}

    void run() {
        while (!is_done_) {
            draw();
            look_for_damage();
            const Terminal::Input input = next_input();
            if (input.key != Key::none) message_ = {};
            try {
                handle(input);
            } catch (const Exception& exception) {
                complain(exception);
            }
        }
        if (is_closed_ && model_.has_unsaved())
            throw Exception{Errc::io, "the terminal closed, and the changes were not saved"};
    }

private:
    using Key = Terminal::Key;
    using Action = std::function<void(const std::string&)>;

    enum class Retry : bool { no, yes };

    Terminal::Input next_input() {
        Terminal::Input input = typed_ahead_.empty() ? terminal_.wait() : typed_ahead_.front();
        if (!typed_ahead_.empty()) typed_ahead_.pop_front();
        if (input.key == Key::closed) is_done_ = is_closed_ = true;
        return input;
    }

    /// Until a key is pressed, or the regions on screen have all been read.
    void look_for_damage() {
        constexpr std::chrono::milliseconds pause{200};
        auto drawn_at = std::chrono::steady_clock::now();
        while (typed_ahead_.empty()) {
            if (const Terminal::Input input = terminal_.poll(); input.key != Key::none)
                return typed_ahead_.push_back(input);
            const bool is_finished = !model_.look_for_damage();
            if (!is_finished && std::chrono::steady_clock::now() < drawn_at + pause) continue;
            // Also if nothing was read, since poll() may have taken the news of another size.
            draw();
            if (is_finished) return;
            drawn_at = std::chrono::steady_clock::now();
        }
    }

    void handle(const Terminal::Input& input) {
        const auto page = static_cast<std::ptrdiff_t>(rows_.size());
        switch (input.key) {
            case Key::up: return model_.move(-1);
            case Key::down: return model_.move(1);
            case Key::left: return model_.close();
            case Key::right: return model_.open();
            case Key::page_up: return model_.move(-page);
            case Key::page_down: return model_.move(page);
            case Key::wheel_up: return model_.move(-3);
            case Key::wheel_down: return model_.move(3);
            case Key::home: return model_.select({});
            case Key::end: return model_.move_to_end();
            case Key::erase: return change('d');
            case Key::click: return click(static_cast<std::size_t>(input.row) - 1);
            case Key::character: return handle_character(input.character);
            default: return;
        }
    }

    void handle_character(char32_t c) {
        switch (c) {
            case 'k': return handle({Key::up});
            case 'j': return handle({Key::down});
            case 'h': return handle({Key::left});
            case 'l': return handle({Key::right});
            case 'g': return handle({Key::home});
            case 'G': return handle({Key::end});
            case control('B'): return handle({Key::page_up});
            case control('F'): return handle({Key::page_down});
            case '\n':
            case ' ': return model_.toggle();
            case '/':
                return ask(
                    "/", "",
                    [this](const std::string& text) { search(text.empty() ? wanted_ : text); },
                    Retry::no);
            case 'n': return search(wanted_);
            case '!': return seek("");
            case ':':
                return ask("path: ", "",
                           [this](const std::string& path) { model_.go_to_path(path); });
            case 'c':
                return ask("block X Z: ", "", [this](const std::string& text) {
                    model_.go_to_block(block_coordinates(text));
                });
            case 'y': return copy();
            case control('R'): return change('U');
            case '?': return help();
            case 'q':
            case control('C'): return quit();
            default:
                if (std::u32string_view{U"eardtJKxpPuUsS"}.find(c) != std::u32string_view::npos)
                    change(c);
        }
    }

    void change(char32_t c) {
        model_.check_writable();
        if (c == 'e')
            ask("value: ", model_.text(), [this](const std::string& snbt) { model_.set(snbt); });
        if (c == 'r')
            ask("name: ", model_.name(), [this](const std::string& name) { model_.rename(name); });
        if (c == 'a') add();
        if (c == 'd') model_.remove();
        if (c == 't') change_tag();
        if (c == 'J') model_.reorder(1);
        if (c == 'K') model_.reorder(-1);
        if (c == 'x') cut();
        if (c == 'p') paste(Placement::after);
        if (c == 'P') paste(Placement::inside);
        if (c == 'u') model_.undo();
        if (c == 'U') model_.redo();
        if (c == 's') save();
        if (c == 'S')
            ask("save a copy as: ", model_.last_copy(),
                [this](const std::string& path) { save_copy(path); });
    }

    void add() {
        const auto add_value = [this](const std::string& name) {
            ask("value: ", "", [this, &name](const std::string& snbt) { model_.add(name, snbt); });
        };
        model_.add_needs_name() ? ask("name: ", "", add_value) : add_value("");
    }

    void change_tag() {
        const BrowserRow row = model_.selected_row();
        if (row.kind != RowKind::value)
            throw Exception{Errc::usage, "select a value inside a file or a chunk"};
        ask(row.is_element ? "tag of all elements: " : "tag: ", "",
            [this](const std::string& name) { model_.change_tag(tag_typed(name)); });
    }

    void copy() {
        clipboard_ = model_.copy();
        message_ = {"copied; p pastes after a row, and P inside one"};
    }

    void cut() {
        std::string copied = model_.copy();
        model_.remove();
        clipboard_ = std::move(copied);
    }

    void paste(Placement placement) {
        if (clipboard_.empty()) throw Exception{Errc::usage, "nothing is copied; y copies a row"};
        model_.paste(clipboard_, placement);
    }

    void save_copy(const std::string& path) {
        if (path.empty() || path == "-")
            throw Exception{Errc::usage, "expected the name of the copy"};
        save(path);
    }

    void save(const std::string& name = {}) {
        tell("saving...");
        const std::string warning = model_.save(name);
        const std::string& copy = name.empty() ? model_.saving().output : name;
        message_ = {(copy.empty() ? "saved" : "saved a copy as " + copy) +
                    (warning.empty() ? "" : "; ") + warning};
    }

    void quit() {
        while (model_.has_unsaved() && !is_closed_) {
            tell("Save the changes? y saves, n discards them, Esc stays");
            const Terminal::Input answer = next_input();
            message_ = {};
            if (is_cancel(answer)) return;
            if (answer.character == 'y') save();
            if (answer.character == 'n') break;
        }
        is_done_ = true;
    }

    void click(std::size_t row) {
        if (row >= rows_.size()) return;
        model_.select(rows_[row].route);
        model_.toggle();
    }

    void search(const std::string& text) {
        if (text.empty()) return;
        wanted_ = text;
        seek(wanted_);
    }

    /// An empty text stands for damage.
    void seek(const std::string& text) {
        auto next_look = std::chrono::steady_clock::now();
        model_.go_to_text(text, [&](const std::string& file) {
            if (std::chrono::steady_clock::now() < next_look) return;
            next_look = std::chrono::steady_clock::now() + std::chrono::milliseconds{50};
            lines_.back() = split_line({{"searching " + file}}, {"Esc cancels"}, width_);
            terminal_.show(lines_);
            for (Terminal::Input input = terminal_.poll(); input.key != Key::none;
                 input = terminal_.poll()) {
                if (is_cancel(input)) throw Exception{Errc::cancelled, "the search was cancelled"};
                typed_ahead_.push_back(input);
            }
        });
    }

    /// After a mistake the line comes back as it was typed, with the cursor at the fault.
    void ask(std::string_view label, std::string_view initial, const Action& action,
             Retry retry = Retry::yes) {
        std::u32string text;
        while (!initial.empty()) text += take_code_point(initial, TextEncoding::utf8);
        for (std::size_t at = text.size();;) {
            compose();
            if (!message_.text.empty()) lines_[lines_.size() - 2] = lines_.back();
            lines_.back() = prompt_line(label, text, at, width_);
            terminal_.show(lines_);
            const Terminal::Input input = next_input();
            if (input.key != Key::none) message_ = {};
            if (is_cancel(input)) return;
            type_into(text, at, input);
            if (input.key != Key::character || input.character != '\n') continue;
            try {
                return action(to_utf8(text));
            } catch (const Exception& exception) {
                complain(exception);
                if (retry == Retry::no) return;
                const Problem& problem = exception.problem();
                if (!problem.excerpt.empty()) at = std::min(problem.caret, text.size());
            }
        }
    }

    void help() {
        compose();
        const std::vector<std::string_view> help = help_lines();
        for (std::size_t row = 1; row < lines_.size(); ++row) {
            lines_[row] =
                split_line({{std::string{row <= help.size() ? help[row - 1] : ""}}}, {}, width_);
        }
        terminal_.show(lines_);
        static_cast<void>(next_input());
    }

    void complain(const Exception& exception) {
        Problem problem = exception.problem();
        const std::string hint = std::exchange(problem.hint, {});
        problem.excerpt.clear();
        message_ = {problem.describe() + (hint.empty() ? "" : "; " + hint), Terminal::Style::error};
    }

    void tell(std::string text) {
        message_ = {std::move(text)};
        draw();
    }

    void draw() {
        compose();
        terminal_.show(lines_);
    }

    void compose() {
        const Terminal::Size size = terminal_.size();
        width_ = static_cast<std::size_t>(std::max(size.columns, 1));
        const auto height = static_cast<std::size_t>(std::max(size.rows, 3));
        const char* const state = model_.saving().read_only ? "read-only  "
                                  : model_.has_unsaved()    ? "unsaved  "
                                                            : "";
        rows_ = model_.rows(height - 2);
        const std::size_t damaged = model_.damaged();
        lines_ = {split_line({{' ' + model_.input(), Terminal::Style::bar}},
                             {(damaged == 0 ? "" : std::to_string(damaged) + " damaged  ") + state +
                                  std::string{"? help  q quit "},
                              Terminal::Style::bar},
                             width_)};
        for (const BrowserRow& row : rows_) {
            lines_.push_back(row_line(row, width_));
            lines_.back().is_selected = row.is_selected;
        }
        lines_.resize(height - 1);
        lines_.push_back(split_line(
            {message_.text.empty() ? Terminal::Text{place_text(model_.place())} : message_}, {},
            width_));
    }

    BrowserModel& model_;
    Terminal& terminal_;
    std::size_t width_ = 0;
    std::vector<BrowserRow> rows_;
    std::vector<Terminal::Line> lines_;
    Terminal::Text message_;
    std::deque<Terminal::Input> typed_ahead_;
    std::string wanted_;
    std::string clipboard_;
    bool is_done_ = false;
    bool is_closed_ = false;
};

}  // namespace

void run_screen(BrowserModel& model, Terminal& terminal) { BrowserScreen{model, terminal}.run(); }

}  // namespace nbtflow::detail
