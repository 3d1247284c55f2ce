// The browser's keys, questions and screen.
#include "browse/browser_lines.hpp"
#include "browse/tree_editor.hpp"
#include "browse/tree_search.hpp"
#include "browse/typed_line.hpp"
#include "io/file.hpp"

#include <nbtflow/core/detail/unicode.hpp>

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <deque>
#include <utility>

namespace nbtflow {
namespace detail {
namespace {

class Browser {
public:
    Browser(BrowserNode& root, const InputOptions& options, const BrowseOptions& browse_options,
            Terminal& terminal)
        : root_(root),
          options_(browse_options),
          terminal_(terminal),
          cursor_(root),
          editor_(cursor_, options) {}

    void run() {
        while (!is_done_) {
            draw();
            const Terminal::Input input = next_input();
            if (input.key != Key::none) message_ = {};
            try {
                handle(input);
            } catch (const Exception& exception) {
                complain(exception);
            }
        }
        if (is_closed_ && editor_.has_unsaved())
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

    void handle(const Terminal::Input& input) {
        const auto page = static_cast<std::ptrdiff_t>(rows_.size());
        switch (input.key) {
            case Key::up: return cursor_.move(-1);
            case Key::down: return cursor_.move(1);
            case Key::left: return cursor_.close();
            case Key::right: return cursor_.open();
            case Key::page_up: return cursor_.move(-page);
            case Key::page_down: return cursor_.move(page);
            case Key::wheel_up: return cursor_.move(-3);
            case Key::wheel_down: return cursor_.move(3);
            case Key::home: return cursor_.reveal({});
            case Key::end: return cursor_.move_to_end();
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
            case ' ': return cursor_.toggle();
            case '/':
                return ask(
                    "/", "",
                    [this](const std::string& text) { search(text.empty() ? wanted_ : text); },
                    Retry::no);
            case 'n': return search(wanted_);
            case ':':
                return ask("path: ", "", [this](const std::string& path) {
                    cursor_.reveal(find_path(cursor_, path));
                });
            case 'c':
                return ask("block X Z: ", "",
                           [this](const std::string& text) { go_to_block(text); });
            case '?': return help();
            case 'q':
            case control('C'): return quit();
            default:
                if (std::u32string_view{U"eardusS"}.find(c) != std::u32string_view::npos) change(c);
        }
    }

    void change(char32_t c) {
        if (options_.read_only) throw Exception{Errc::usage, "this is read-only"};
        if (c == 'e')
            ask("value: ", editor_.text(), [this](const std::string& snbt) { editor_.set(snbt); });
        if (c == 'r')
            ask("name: ", editor_.name(),
                [this](const std::string& name) { editor_.rename(name); });
        if (c == 'a') add();
        if (c == 'd') editor_.remove();
        if (c == 'u') editor_.undo();
        if (c == 's') save(options_.output);
        if (c == 'S')
            ask("save a copy as: ", last_copy_,
                [this](const std::string& path) { save_copy(path); });
    }

    void add() {
        const auto add_value = [this](const std::string& name) {
            ask("value: ", "", [this, &name](const std::string& snbt) { editor_.add(name, snbt); });
        };
        editor_.add_needs_name() ? ask("name: ", "", add_value) : add_value("");
    }

    void save_copy(const std::string& path) {
        if (path.empty() || path == "-")
            throw Exception{Errc::usage, "expected the name of the copy"};
        save(path);
    }

    void save(const std::string& copy) {
        tell("saving...");
        const bool is_update = copy == last_copy_ && FileStamp::of(copy);
        const std::string warning =
            editor_.save({copy, options_.overwrite, is_update, options_.unchecked,
                          copy.empty() ? options_.backup : nullptr});
        if (!copy.empty()) last_copy_ = copy;
        message_ = {(copy.empty() ? "saved" : "saved a copy as " + copy) +
                    (warning.empty() ? "" : "; ") + warning};
    }

    void quit() {
        while (editor_.has_unsaved() && !is_closed_) {
            tell("Save the changes? y saves, n discards them, Esc stays");
            const Terminal::Input answer = next_input();
            message_ = {};
            if (is_cancel(answer)) return;
            if (answer.character == 'y') save(options_.output);
            if (answer.character == 'n') break;
        }
        is_done_ = true;
    }

    void click(std::size_t row) {
        if (row >= rows_.size()) return;
        cursor_.reveal(rows_[row]);
        cursor_.toggle();
    }

    void go_to_block(std::string_view text) {
        const auto [x, z] = block_coordinates(text);
        cursor_.reveal(find_chunk(cursor_, x, z));
    }

    void search(const std::string& text) {
        if (text.empty()) return;
        wanted_ = text;
        auto next_look = std::chrono::steady_clock::now();
        const std::optional<Route> found =
            find_text(root_, cursor_.route(), wanted_, [&](const BrowserNode& node) {
                if (std::chrono::steady_clock::now() < next_look) return;
                next_look = std::chrono::steady_clock::now() + std::chrono::milliseconds{50};
                // The rows are not drawn again, since the search may be about to free what they
                // would read.
                lines_.back() = split_line({{"searching " + node.file()}}, {"Esc cancels"}, width_);
                terminal_.show(lines_);
                for (Terminal::Input input = terminal_.poll(); input.key != Key::none;
                     input = terminal_.poll()) {
                    if (is_cancel(input))
                        throw Exception{Errc::cancelled, "the search was cancelled"};
                    typed_ahead_.push_back(input);
                }
            });
        if (!found) throw Exception{Errc::usage, "not found: " + wanted_};
        cursor_.reveal(*found);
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
        const char* const state = options_.read_only      ? "read-only  "
                                  : editor_.has_unsaved() ? "unsaved  "
                                                          : "";
        lines_ = {split_line({{' ' + root_.name(), Terminal::Style::bar}},
                             {state + std::string{"? help  q quit "}, Terminal::Style::bar},
                             width_)};
        rows_ = cursor_.visible(height - 2);
        for (const Route& route : rows_) {
            lines_.push_back(
                row_line(cursor_.at(route), std::max<std::size_t>(route.size(), 1) - 1, width_));
            lines_.back().is_selected = route == cursor_.route();
        }
        lines_.resize(height - 1);
        lines_.push_back(split_line(
            {message_.text.empty() ? Terminal::Text{place_of(cursor_.node())} : message_}, {},
            width_));
    }

    BrowserNode& root_;
    const BrowseOptions& options_;
    Terminal& terminal_;
    TreeCursor cursor_;
    TreeEditor editor_;
    std::size_t width_ = 0;
    std::vector<Route> rows_;
    std::vector<Terminal::Line> lines_;
    Terminal::Text message_;
    std::deque<Terminal::Input> typed_ahead_;
    std::string wanted_;
    std::string last_copy_;
    bool is_done_ = false;
    bool is_closed_ = false;
};

}  // namespace
}  // namespace detail

Terminal::~Terminal() = default;

void browse(const std::string& input, const InputOptions& options,
            const BrowseOptions& browse_options, Terminal& terminal) {
    if (input == "-")
        throw Exception{Errc::usage, "the browser needs standard input for its keys",
                        "save the data as a file first"};
    if (!FileStamp::of(input)) detail::throw_io(input, "open it", ENOENT);
    // Rows are nested objects, so their depth has a bound of its own.
    constexpr std::uint32_t deepest = 2048;
    InputOptions reading{.dialect = options.dialect,
                         .input_format = options.input_format,
                         .snbt = options.snbt,
                         .multi = options.multi,
                         .limits = options.limits};
    reading.limits.max_depth = std::min(reading.limits.max_depth, deepest);
    detail::BrowserNode root{input, reading};
    root.load();
    if (const std::optional<Problem>& problem = root.problem()) throw Exception{*problem};
    detail::Browser{root, reading, browse_options, terminal}.run();
}

}  // namespace nbtflow
