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
///     for (const Event& event : reader.events()) {  // Throws if the document is damaged.
///         if (event.name() == "sections") reader.skip();
///     }
class NBTFLOW_API Reader {
public:
    class Iterator;
    class Events;

    /// Reads the document at the start of `input`, which is not compressed. `input` must outlive
    /// the reader and every view taken from it.
    explicit Reader(BytesView input, const ReadOptions& options = {});
    /// Deleted, because the views would outlive the temporary.
    Reader(Bytes&& input, const ReadOptions& options = {}) = delete;

    /// Reads a captured value as a nameless root. Offsets stay those of its document. Of the
    /// limits, only max_tree_bytes is left to apply.
    explicit Reader(const RawView& value, const Limits& limits = {});

    /// Returns null after the last event or on failure; error() tells which.
    /// The event is overwritten by the next call to next().
    ///
    /// Each call compiles the tokenizer in place, some 6 KB of code. Define NBTFLOW_OUTLINE_NEXT to
    /// call the library's copy instead, at about half the speed.
    [[nodiscard]] NBTFLOW_INLINE const Event* next() {
#if defined(NBTFLOW_OUTLINE_NEXT) || defined(__OPTIMIZE_SIZE__)
        return next_by_call() ? &event_ : nullptr;
#else
        if (try_next()) [[likely]]
            return &event_;
        return next_slowly() ? &event_ : nullptr;
#endif
    }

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
        forget_event();
        for (;;) {
            const detail::Step step = tokenizer_.drive(handler);
            if (step == detail::Step::starved && refill()) continue;
            handler_stopped_at_begin_ = step == detail::Step::paused && tokenizer_.cursor.began;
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

    /// The dialect of the options, or of the captured value.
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

    /// For a range-for over the remaining events, which ends with throw_if_failed(). The loop's
    /// body may skip, leave and capture.
    [[nodiscard]] Events events() & noexcept;
    /// Deleted, because a temporary reader would die before the loop.
    void events() && = delete;

    /// @{
    /// A range-for over the reader itself just ends at a failure, so check error() after it.
    [[nodiscard]] Iterator begin();
    [[nodiscard]] static std::default_sentinel_t end() noexcept { return {}; }
    /// @}

protected:
    /// For StreamReader, which is the way to read a ByteSource.
    Reader(ByteSource source, const ReadOptions& options, std::size_t window_bytes);

private:
    friend class detail::ArenaBuilder;
    friend class detail::StructReader;

    /// The handler behind try_next().
    struct Take {
        Event& taken;

        NBTFLOW_INLINE void operator()(const Event& event) const noexcept {
            taken.overwrite(event);
        }
    };

    template <detail::Numbers N>
    using Try = detail::TokenLoop<N, Take, detail::Pace::try_one>;

    NBTFLOW_INLINE bool try_next() noexcept {
        using detail::Numbers, detail::Plain;
        Take take{event_};
        detail::Cursor& cursor = tokenizer_.cursor;
        // Loaded before any branch, these two stay in registers from one event to the next.
        const std::byte* const at = cursor.at;
        const detail::Mode mode = cursor.top.mode;
        if (plain_ == Plain::big) [[likely]]
            return Try<Numbers::big>::try_one(cursor, take, at, mode);
        if (plain_ == Plain::little) return Try<Numbers::little>::try_one(cursor, take, at, mode);
        return plain_ == Plain::varint && Try<Numbers::varint>::try_one(cursor, take, at, mode);
    }

    /// Comes before whatever else moves the tokenizer.
    void forget_event() noexcept {
        event_.set(Event::Part::is_passed, true);
        handler_stopped_at_begin_ = false;
        plain_ = detail::Plain::no;
    }

    [[nodiscard]] bool is_event_passed() const noexcept {
        return event_.get<bool>(Event::Part::is_passed);
    }
    [[nodiscard]] bool can_capture() const noexcept {
        return !is_event_passed() && event_.kind() <= EventKind::begin_array;
    }
    [[nodiscard]] bool can_skip() const noexcept {
        return is_event_passed() ? handler_stopped_at_begin_ : event_.is_begin();
    }

    bool next_by_call();
    bool next_slowly();
    bool refill();
    void pass_over(Flow flow);
    void seek(std::uint64_t wanted);

    detail::Tokenizer tokenizer_;
    Event event_;
    bool handler_stopped_at_begin_ = false;
    detail::Plain plain_ = detail::Plain::no;
    Tag root_tag_ = Tag::end;  // Of a captured value.
    BytesView input_;
    std::uint64_t root_offset_ = 0;
    std::uint64_t max_tree_bytes_;
    std::unique_ptr<detail::Window, detail::DeleteWindow> window_;
};

/// The iterator of a range-for over a Reader. It makes one pass, and its copies share the reader.
class Reader::Iterator {
public:
    using value_type = Event;
    using difference_type = std::ptrdiff_t;

    /// @{
    /// The current event, which the next step overwrites.
    const Event& operator*() const noexcept { return reader_->event_; }
    const Event* operator->() const noexcept { return &reader_->event_; }
    /// @}
    /// @{
    /// Calls Reader::next().
    NBTFLOW_INLINE Iterator& operator++() {
        has_event_ = reader_->next() != nullptr;
        return *this;
    }
    void operator++(int) { ++*this; }
    /// @}
    /// Whether the document has ended or the reader has failed.
    bool operator==(std::default_sentinel_t /*end*/) const noexcept { return !has_event_; }

private:
    friend class Reader;
    explicit Iterator(Reader& reader) : reader_(&reader), has_event_(reader.next_by_call()) {}

    Reader* reader_;
    bool has_event_;
};

/// A range of one pass; see Reader::events().
class Reader::Events {
public:
    /// It reads an event only when it is next compared or dereferenced. That puts the reading at
    /// the top of a loop, from where the compiler can lead each kind of token straight into the
    /// body.
    class Iterator {
    public:
        using value_type = Event;
        using difference_type = std::ptrdiff_t;

        /// @{
        /// The current event, which the next step overwrites.
        NBTFLOW_INLINE const Event& operator*() const {
            if (is_owed_) settle(reader_->next_by_call());
            return reader_->event_;
        }
        const Event* operator->() const { return &**this; }
        /// @}
        /// @{
        /// Moves on to the next event.
        NBTFLOW_INLINE Iterator& operator++() {
            if (is_owed_) settle(reader_->next_by_call());
            is_owed_ = true;
            return *this;
        }
        void operator++(int) { ++*this; }
        /// @}
        /// Whether the document has ended. It throws an Exception if the reader has failed.
        NBTFLOW_INLINE bool operator==(std::default_sentinel_t /*end*/) const {
            if (is_owed_) settle(reader_->next() != nullptr);
            return !has_event_;
        }

    private:
        friend class Events;
        explicit Iterator(Reader& reader) noexcept : reader_(&reader) {}

        NBTFLOW_INLINE void settle(bool has_event) const {
            is_owed_ = false;
            has_event_ = has_event;
            if (!has_event) reader_->throw_if_failed();
        }

        Reader* reader_;
        mutable bool is_owed_ = true;
        mutable bool has_event_ = false;
    };

    /// @{
    /// For a range-for, which starts wherever the reader is.
    [[nodiscard]] Iterator begin() const noexcept { return Iterator{*reader_}; }
    [[nodiscard]] static std::default_sentinel_t end() noexcept { return {}; }
    /// @}

private:
    friend class Reader;
    explicit Events(Reader& reader) noexcept : reader_(&reader) {}

    Reader* reader_;
};

inline Reader::Events Reader::events() & noexcept { return Events{*this}; }

inline Reader::Iterator Reader::begin() { return Iterator{*this}; }

}  // namespace nbtflow
