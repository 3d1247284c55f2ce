// A temporary text file in the user's editor.
#pragma once

#include "console.hpp"

namespace nbtflow::cli {

/// Unless it is discarded, a draft that differs from its first text stays, and its place is told.
class Draft {
public:
    /// `text` must outlive the draft.
    Draft(std::string_view text, Console& console);
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;
    ~Draft();

    [[nodiscard]] const std::string& path() const noexcept { return path_; }

    /// Runs $VISUAL, $EDITOR or vi, and returns the text. Throws if the editor fails.
    [[nodiscard]] std::string edit();

    /// With nobody to ask, an editor gets a few tries, and only while it changes the text.
    [[nodiscard]] bool may_retry() const;

    /// Asks on a terminal; otherwise the answer is yes.
    [[nodiscard]] static bool offer_again();

    void discard() noexcept { is_precious_ = false; }

private:
    std::string_view first_text_;
    Console& console_;
    std::string path_;
    std::string text_;
    bool is_precious_ = false;
    unsigned tries_left_ = 3;
};

}  // namespace nbtflow::cli
