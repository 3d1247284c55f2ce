// Drives the token and skip loops over windows of input, and obeys the handler's answers.
#pragma once

#include <nbtflow/core/detail/token_loop.hpp>
#include <nbtflow/core/raw_view.hpp>
#include <nbtflow/core/read_options.hpp>

#include <memory>

namespace nbtflow::detail {

/// What looks at every event when a quota or path tracking is on.
struct Watch;
struct NBTFLOW_API DeleteWatch {
    void operator()(Watch* watch) const noexcept;
};

/// The Numbers in which a token may be tried, if any.
enum class Plain : std::uint8_t { big, little, varint, no };

class NBTFLOW_API Tokenizer {
public:
    explicit Tokenizer(const ReadOptions& options);
    /// For a captured value, which has no header and has passed its limits already.
    explicit Tokenizer(const RawView& value);

    /// Expects a new root at `offset`, and forgets any error.
    void restart(std::uint64_t offset);

    /// Goes on at the start of `bytes`, which lies at `offset` in the input.
    void set_window(BytesView bytes, std::uint64_t offset) noexcept;

    /// Gives events to the handler until it stops, or the window or the document ends.
    /// The handler's address goes to no function, so its state can stay in registers.
    template <class H>
    Step drive(H& handler) {
        for (;;) {
            if (!is_plain() || !try_tokens(numbers_, cursor, handler)) {
                if (is_done() && !cursor.error) return Step::done;
                Event event;
                if (const Step taken = step(event); taken != Step::paused) return taken;
                cursor.flow = call(handler, event);
                cursor.began = event.is_begin();
                if (cursor.flow == Flow::proceed) continue;
            }
            if (cursor.flow == Flow::stop) return Step::paused;
            request(cursor.flow, cursor.began);
            if (const Step skipped = pass_over(); skipped != Step::paused) return skipped;
        }
    }
    Step drive(HandlerView handler);

    /// Takes one event. Step::paused means that `event` holds it.
    Step step(Event& event);

    /// Notes a skip or leave, which the next call carries out.
    void request(Flow flow, bool after_begin) noexcept;

    /// Between the entries of a compound: passes over some whose name_bit() is not `wanted`.
    /// Returns false if pass_over() has to finish one.
    bool seek(std::uint64_t wanted) noexcept;

    /// Carries out the request. Step::paused means that it is complete.
    Step pass_over();

    /// Reads to the end of the document without events.
    Step validate();

    /// Sets the error for a starved token that no more input will complete.
    void fail_truncated(std::uint64_t input_size) noexcept;
    void fail(Errc code, std::int64_t found, std::int64_t expected) noexcept;

    /// The path of the last event or of the failure. Empty unless the path is tracked.
    [[nodiscard]] std::string path() const;

    /// Whether the next event is simply the next token: nothing is owed, and nobody watches.
    [[nodiscard]] bool is_plain() const noexcept {
        return skip_depth_ == 0 && pending_end_ == Tag::end && !cursor.error && !watch_;
    }
    /// Pace::try_one also needs the frames to be shallow.
    [[nodiscard]] Plain plain() const noexcept {
        return is_plain() && cursor.deep.empty() ? static_cast<Plain>(numbers_) : Plain::no;
    }
    [[nodiscard]] bool is_done() const noexcept {
        return cursor.depth == 0 && cursor.top.remaining == 0 && pending_end_ == Tag::end;
    }
    [[nodiscard]] std::uint64_t offset() const noexcept { return cursor.offset_of(cursor.at); }
    [[nodiscard]] Dialect dialect() const noexcept { return dialect_; }
    void track_path();
    [[nodiscard]] bool tracks_path() const noexcept;

    Cursor cursor;

private:
    Event take_pending_end() noexcept;
    Step take_token(Event& event);
    Step checked(Step step) noexcept;

    Dialect dialect_;
    Numbers numbers_;
    Tag pending_end_ = Tag::end;    // The container whose end event a leave still owes.
    std::uint32_t skip_depth_ = 0;  // Tokens are passed over while this many frames are open.
    std::unique_ptr<Watch, DeleteWatch> watch_;
};

}  // namespace nbtflow::detail
