// The last stage of a Printer: spells out events that are already checked and in order.
#pragma once

#include <nbtflow/text/printer.hpp>

#include "text/output.hpp"
#include "text/quoting.hpp"

namespace nbtflow::detail {

class Formatter {
public:
    Formatter(ByteSink sink, const PrintOptions& options)
        : out_(std::move(sink)),
          losses_(options.on_problem),
          format_(options.format),
          layout_(options.layout),
          color_(options.color) {}
    Formatter(const Formatter&) = delete;
    Formatter& operator=(const Formatter&) = delete;
    virtual ~Formatter() = default;

    /// A piece of an array is never empty.
    virtual void put(const Event& event) = 0;

    /// Comes before the begin of a compound or list that was held, with the number of its items.
    virtual void announce(std::size_t /*entries*/) {}

    void finish() {
        end_text();
        out_.flush();
    }

protected:
    /// The colours of the game's `/data get`.
    enum class Color : char { name = '6', string = '2', number = '3', tag = '1' };

    static constexpr std::size_t color_room = 16;

    virtual void end_text() {}

    /// Reports what this root has, of the things that the format's row says it loses.
    void report_root_losses(const Event& root);

    /// The element tag of a list that begins. Throws if its source has left that open.
    [[nodiscard]] Tag known_element(const Event& list) const;

    [[noreturn]] void refuse_absent_root() const;

    /// Runs `write`, which takes and returns a position, within `room` bytes and in a colour.
    template <class Write>
    NBTFLOW_INLINE void paint(Color color, std::size_t room, Write write) {
        out_.commit(paint_at(out_.reserve(room + color_room), color, write));
    }

    template <class Write>
    NBTFLOW_INLINE char* paint_at(char* at, Color color, Write write) {
        if (color_) [[unlikely]] {
            at = write_text(at, "\x1b[3?m");
            at[-2] = static_cast<char>(color);
        }
        at = write(at);
        return color_ ? write_text(at, "\x1b[0m") : at;
    }

    void paint(Color color, std::string_view text) {
        paint(color, text.size(), [&](char* at) { return write_text(at, text); });
    }

    void paint_quoted(Color color, TextView text, Quoting quoting) {
        paint(color, quoted_room(text),
              [&](char* at) { return write_quoted(at, text, quoting, losses_); });
    }

    /// What stands around the numbers of a piece, in eight bytes or fewer for each.
    struct Punctuation {
        std::string_view first;
        std::string_view between;
        std::string_view last;
    };

    void put_elements(ArrayView elements, const Punctuation& punctuation);

    Output& out() noexcept { return out_; }
    Losses& losses() noexcept { return losses_; }

private:
    Output out_;
    Losses losses_;
    TextFormat format_;
    BinaryLayout layout_;
    bool color_;
};

}  // namespace nbtflow::detail
