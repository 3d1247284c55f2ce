// A tree browser and editor, on a terminal that the command supplies.
#pragma once

#include "browse/model/browse_options.hpp"

#include <nbtflow/world/input_options.hpp>

#include <span>

namespace nbtflow {

/// A screen and its keyboard and mouse.
class NBTFLOW_API Terminal {
public:
    enum class Style : std::uint8_t { plain, faint, name, number, string, error, bar, cursor };

    /// UTF-8 without control characters.
    struct Text {
        std::string text;
        Style style = Style::plain;
    };

    /// No wider than the screen.
    struct Line {
        std::vector<Text> texts{};
        bool is_selected = false;
    };

    struct Size {
        int columns = 0;
        int rows = 0;
    };

    enum class Key : std::uint8_t {
        none,       ///< Nothing waits, or the size has changed.
        character,  ///< Control characters too: Enter is '\n', and Backspace '\b'.
        up,
        down,
        left,
        right,
        page_up,
        page_down,
        home,
        end,
        erase,
        click,
        wheel_up,
        wheel_down,
        closed,  ///< No more input will come.
    };

    struct Input {
        Key key = Key::none;
        char32_t character = 0;
        /// Of a click, from 0.
        int row = 0;
    };

    Terminal() = default;
    Terminal(const Terminal&) = delete;
    Terminal& operator=(const Terminal&) = delete;
    virtual ~Terminal();

    [[nodiscard]] virtual Size size() = 0;
    virtual void show(std::span<const Line> lines) = 0;
    [[nodiscard]] virtual Input wait() = 0;
    /// As wait(), but returns at once.
    [[nodiscard]] virtual Input poll() = 0;
};

/// Shows a file, a region or a folder as one tree until the user leaves. It reads only what is
/// opened or on screen, and saves through rewrite(). Throws if the input cannot be opened at all.
NBTFLOW_API void browse(const std::string& input, const InputOptions& options,
                        const BrowseOptions& browse_options, Terminal& terminal);

}  // namespace nbtflow
