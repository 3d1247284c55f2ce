// Pull reader for binary NBT.
#pragma once

#include <nbtflow/core/detail/tokenizer.hpp>
#include <nbtflow/core/problem.hpp>

namespace nbtflow {

namespace detail {
class ArenaBuilder;
class StructReader;
class Window;
struct NBTFLOW_API DeleteWindow {
    void operator()(Window* window) const noexcept;
};
}  // namespace detail

/// Reads a document one event at a time, without copying it. It allocates nothing up to a depth
/// of 47, and never throws unless asked to.
///
///     Reader reader{bytes};
///     while (const Event* event = reader.next()) {
///         if (event->name() == "sections") reader.skip();
///     }
///     reader.throw_if_failed();
class NBTFLOW_API Reader {
public:
    class Iterator;

    /// `input` must outlive the reader and every view taken from it.
    explicit Reader(BytesView input, const ReadOptions& options = {});
    Reader(Bytes&& input, const ReadOptions& options = {}) = delete;

    /// Reads a captured value as a nameless root. Offsets stay those of its document. Of the
    /// limits, only max_tree_bytes is left to apply.
    explicit Reader(const RawView& value, const Limits& limits = {});

    /// Returns null after the last event or on failure; error() tells which.
    /// The event is overwritten by the next call to next().
    [[nodiscard]] const Event* next();

    /// Passes over the container just begun, its end event included. Does nothing after any other
    /// event. It finds the same faults as reading would.
    void skip();

    /// As skip(), and passes over all later siblings too. The end of the parent comes next.
    void leave();

    /// Returns the value that the last event began or held, and passes over it as skip() does.
    /// Before the first event that is the root. After any other event, and on failure, the result
    /// has Tag::end. On a stream this ends the life of the event's name, as skip() does: copy the
    /// name first.
    [[nodiscard]] RawView capture();

    /// Gives each remaining event to the handler, which must not call the reader. After Flow::stop
    /// reading can go on; after an exception from the handler it cannot.
    template <Handler H>
    Error read(H&& handler) {
        can_capture_ = false;
        for (;;) {
            const detail::Step step = tokenizer_.drive(handler);
            if (step == detail::Step::starved && refill()) continue;
            can_skip_ = step == detail::Step::paused && tokenizer_.cursor.began;
            return error();
        }
    }

    /// Passes over the rest of the document.
    Error validate();

    /// For roots stored back to back: passes over the rest of this document, and returns whether
    /// bytes follow it. If so, next() starts on them.
    [[nodiscard]] bool next_root();

    /// Bytes read so far. After the last event, where the document ended.
    [[nodiscard]] std::uint64_t consumed() const noexcept { return tokenizer_.offset(); }

    [[nodiscard]] Dialect dialect() const noexcept { return tokenizer_.dialect(); }

    /// True for a StreamReader, whose views last only until the next call.
    [[nodiscard]] bool is_stream() const noexcept { return window_ != nullptr; }

    /// The first failure. Once it is set, next() keeps returning null.
    [[nodiscard]] const Error& error() const noexcept { return tokenizer_.cursor.error; }

    /// The path of the failure, or else of the last event, for messages. On a span it reads the
    /// document again; on a stream it needs ReadOptions::track_path.
    [[nodiscard]] std::string path() const;

    /// Throws an Exception with the error and its path, if there is one.
    void throw_if_failed() const;

    /// For a range-for over the events. The loop's body may skip, leave and capture.
    [[nodiscard]] Iterator begin();
    [[nodiscard]] static std::default_sentinel_t end() noexcept { return {}; }

protected:
    Reader(ByteSource source, const ReadOptions& options, std::size_t window_bytes);

private:
    friend class detail::ArenaBuilder;
    friend class detail::StructReader;

    const Event* next_slowly();
    bool refill();
    void pass_over(Flow flow);
    void seek(std::uint64_t wanted);

    detail::Tokenizer tokenizer_;
    Event event_;
    bool can_skip_ = false;
    bool can_capture_ = false;
    Tag root_tag_ = Tag::end;  // Of a captured value.
    BytesView input_;
    std::uint64_t root_offset_ = 0;
    std::uint64_t max_tree_bytes_;
    std::unique_ptr<detail::Window, detail::DeleteWindow> window_;
};

class Reader::Iterator {
public:
    using value_type = Event;
    using difference_type = std::ptrdiff_t;

    const Event& operator*() const noexcept { return *event_; }
    const Event* operator->() const noexcept { return event_; }
    Iterator& operator++() {
        event_ = reader_->next();
        return *this;
    }
    void operator++(int) { ++*this; }
    bool operator==(std::default_sentinel_t /*end*/) const noexcept { return event_ == nullptr; }

private:
    friend class Reader;
    explicit Iterator(Reader& reader) : reader_(&reader), event_(reader.next()) {}

    Reader* reader_;
    const Event* event_;
};

inline Reader::Iterator Reader::begin() { return Iterator{*this}; }

}  // namespace nbtflow
