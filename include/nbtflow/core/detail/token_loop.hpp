// The one decoder of binary NBT, behind the reader, the stream reader and the push parser.
#pragma once

#include <nbtflow/core/detail/cursor.hpp>

namespace nbtflow::detail {

/// Turns tokens into events. A token is taken whole or not at all, so the bounds check doubles as
/// the refill check.
///
/// Every method is inlined, so the members live in registers and each call of the handler sees a
/// constant kind. The methods return false once `step_` says why to stop.
template <Numbers N, class H, Pace P>
class TokenLoop {
public:
    /// Gives the handler one event, unless it returns false.
    NBTFLOW_INLINE static bool try_one(Cursor& cursor, H& handler, const std::byte* at, Mode mode) {
        TokenLoop loop{cursor, handler};
        loop.start_ = at;
        loop.mode_ = mode;
        return loop.token();
    }

    /// Step::paused means that the handler got an event.
    NBTFLOW_INLINE static Step take_one(Cursor& cursor, H& handler) {
        TokenLoop loop{cursor, handler};
        return loop.token() ? Step::paused : loop.step_;
    }

    /// Returns true if the handler's answer ended the run, and false if a token did.
    NBTFLOW_INLINE static bool try_many(Cursor& cursor, H& handler) {
        TokenLoop loop{cursor, handler};
        while (loop.token()) {}
        cursor.at = loop.start_;
        cursor.top = {loop.remaining_, loop.mode_};
        cursor.depth = loop.depth_;
        return loop.step_ == Step::paused;
    }

private:
    static constexpr bool tries = P != Pace::take_one;
    static constexpr bool merges_integers = tries && N != Numbers::varint;
    static constexpr TextEncoding encoding =
        N == Numbers::big ? TextEncoding::modified_utf8 : TextEncoding::utf8;

    /// One token changes little of the cursor, and so works on it in place.
    template <class T>
    using State = std::conditional_t<P == Pace::try_many, T, T&>;

    NBTFLOW_INLINE TokenLoop(Cursor& cursor, H& handler)
        : cursor_(cursor),
          handler_(handler),
          start_(cursor.at),
          end_(cursor.end),
          frames_(P == Pace::try_one ? cursor.shallow.data() : cursor.frames()),
          remaining_(cursor.top.remaining),
          depth_(cursor.depth),
          mode_(cursor.top.mode) {}

    // Tags are tested in the order of their frequency, which is quicker than a table of jumps.
    NBTFLOW_INLINE bool token() {
        Tag tag = Tag::end;
        TextView name;
        if (mode_ == Mode::compound) [[likely]] {
            for (;;) {
                begin_token();
                if (!has(1)) return false;
                prefetch_ahead(start_);
                tag = static_cast<Tag>(start_[size_++]);
                if (tag == Tag::end) return close(Tag::compound);
                if (!(tries || known(tag)) || !entry_name(name)) return false;
                if (merges_integers && tag <= Tag::int64) {
                    if (!any_integer(tag, name)) return false;
                } else if (tag == Tag::string) {
                    if (!string(name)) return false;
                } else if (tag == Tag::compound) {
                    if (!compound(name)) return false;
                } else {
                    break;
                }
                if (P != Pace::try_many) return true;
            }
        } else {
            begin_token();
            name = no_name();
            if (mode_ <= Mode::last_list) [[likely]] {
                if (remaining_ == 0) return close(Tag::list);
                --remaining_;
                tag = static_cast<Tag>(mode_);
                if (merges_integers && tag <= Tag::int64) return any_integers(tag, name);
                if (tag == Tag::compound) return compound(name);
                if (tag == Tag::string) return string(name);
            } else if (mode_ == Mode::array) {
                return remaining_ == 0 ? close(cursor_.value_tag) : piece();
            } else {
                return !tries && root();
            }
        }
        return list_number_or_array(tag, name);
    }

    NBTFLOW_INLINE bool root() {
        if (remaining_ == 0) return stop(Step::done);
        --remaining_;
        Tag tag = cursor_.value_tag;
        if (mode_ != Mode::value) {
            if (!has(1)) return false;
            tag = static_cast<Tag>(start_[size_++]);
        }
        TextView name = no_name();
        if (tag == Tag::end) return emit(Event{}.renamed(name));
        if (!known(tag) || (mode_ == Mode::named_root && !text(name))) return false;
        if (tag == Tag::compound) return compound(name);
        if (tag == Tag::string) return string(name);
        return list_number_or_array(tag, name);
    }

    NBTFLOW_INLINE bool list_number_or_array(Tag tag, TextView name) {
        if constexpr (!merges_integers) {
            if (tag == Tag::int16) return integer_value<std::int16_t>(name);
            if (tag == Tag::int8) return integer_value<std::int8_t>(name);
            if (tag == Tag::int32) return integer_value<std::int32_t>(name);
            if (tag == Tag::int64) return integer_value<std::int64_t>(name);
        }
        if (tag == Tag::list) return list(name);
        if (tag == Tag::float64) return float_value<std::uint64_t>(Tag::float64, name);
        if (tag == Tag::float32) return float_value<std::uint32_t>(Tag::float32, name);
        if (is_array(tag)) return array(tag, name);
        return fail(Errc::unknown_tag, static_cast<std::int64_t>(tag));
    }

    /// Loads eight bytes and shifts the spare ones out, which saves a branch on the width.
    NBTFLOW_INLINE bool any_integer(Tag tag, TextView name) {
        const unsigned width = (1U << static_cast<unsigned>(tag)) >> 1U;
        const unsigned spare = 64 - 8 * width;
        if (!has(8)) return false;
        auto bits = load_fixed<N, std::uint64_t>(at());
        if (N == Numbers::little) bits <<= spare;
        bits = static_cast<std::uint64_t>(static_cast<std::int64_t>(bits) >> spare);
        size_ += width;
        return emit(Event::from_bits(name, tag, bits));
    }

    NBTFLOW_INLINE bool any_integers(Tag tag, TextView name) {
        do {
            if (!any_integer(tag, name)) return false;
        } while (begin_next_element(name));
        return true;
    }

    NBTFLOW_INLINE bool string(TextView name) {
        TextView view;
        return text(view) && emit(Event::value(name, view));
    }

    NBTFLOW_INLINE bool compound(TextView name) {
        if (!has(0) || !has_room()) return false;
        push(Mode::compound);
        return emit(Event::begin_compound(name));
    }

    template <class T>
    NBTFLOW_INLINE bool integer_value(TextView name) {
        do {
            T number = 0;
            if (!integer(number) || !emit(Event::value(name, number))) return false;
        } while (begin_next_element(name));
        return true;
    }

    template <class Bits>
    NBTFLOW_INLINE bool float_value(Tag tag, TextView name) {
        do {
            Bits bits = 0;
            if (!fixed(bits) || !emit(Event::from_bits(name, tag, bits))) return false;
        } while (begin_next_element(name));
        return true;
    }

    /// Lets a list of numbers be a loop of its own.
    NBTFLOW_INLINE bool begin_next_element(TextView& name) {
        if (P != Pace::try_many || mode_ == Mode::compound || remaining_ == 0) return false;
        --remaining_;
        begin_token();
        name = no_name();
        return true;
    }

    NBTFLOW_INLINE bool list(TextView name) {
        std::uint8_t id = 0;
        std::int32_t declared = 0;
        if (!fixed(id) || !integer(declared)) return false;
        auto element = static_cast<Tag>(id);
        // The published format reads any size below one as empty, and the game ignores the tag
        // then.
        const std::uint32_t size = declared > 0 ? static_cast<std::uint32_t>(declared) : 0;
        if (size == 0) {
            if (element > Tag::long_array) element = Tag::end;
        } else {
            // End elements occupy no bytes, so five bytes could otherwise demand two billion
            // events.
            if (element == Tag::end) [[unlikely]]
                return fail(Errc::list_of_end, size);
            if (!known(element) || !within_limit(size)) return false;
        }
        if (!has_room()) return false;
        push(static_cast<Mode>(element));
        remaining_ = size;
        return emit(Event::begin_list(name, element, size));
    }

    NBTFLOW_INLINE bool array(Tag tag, TextView name) {
        std::int32_t declared = 0;
        if (!integer(declared)) return false;
        if (declared < 0) [[unlikely]]
            return fail(Errc::negative_size, declared);
        const auto size = static_cast<std::uint32_t>(declared);
        const unsigned width = element_width(tag);
        if (!within_limit(std::uint64_t{size} * (is_varint(N, width) ? 1 : width))) return false;
        cursor_.value_tag = tag;
        cursor_.array_offset = cursor_.offset_of(at());
        cursor_.array_size = size;
        push(Mode::array);
        remaining_ = size;
        return emit(Event::begin_array(name, tag, size));
    }

    NBTFLOW_INLINE bool piece() {
        const Tag tag = cursor_.value_tag;
        const unsigned width = element_width(tag);
        std::uint32_t count = remaining_;
        if (is_varint(N, width)) {
            if (P == Pace::try_one) return false;
            const Varints whole = scan_varints(start_, end_, 8 * width, count);
            count = whole.count;
            size_ = static_cast<std::size_t>(whole.end - start_);
            if (count == 0 || (count < remaining_ && cursor_.whole_arrays)) {
                if (tries) return false;
                advance();
                remaining_ -= count;
                begin_token();
                std::uint64_t ignored = 0;
                return varint(8 * width, ignored);
            }
        } else {
            if (std::uint64_t{count} * width > window_) [[unlikely]] {
                if (tries) return false;
                count = static_cast<std::uint32_t>(window_ >> std::countr_zero(width));
                if (count == 0 || cursor_.whole_arrays) return starve(width);
            }
            size_ = std::size_t{count} * width;
        }
        remaining_ -= count;
        return emit(Event::stored_piece(array_element(tag), N, {start_, size_}, count));
    }

    [[nodiscard]] NBTFLOW_INLINE static unsigned element_width(Tag array) {
        return array == Tag::byte_array ? 1 : array == Tag::int_array ? 4 : 8;
    }

    NBTFLOW_INLINE void push(Mode mode) {
        frames_[depth_++] = {remaining_, mode_};
        set_mode(mode);
    }

    NBTFLOW_INLINE void set_mode(Mode mode) {
        mode_ = mode;
        if (P != Pace::try_many) cursor_.top.mode = mode;
    }

    NBTFLOW_INLINE bool close(Tag container) {
        const Frame& parent = frames_[--depth_];
        set_mode(parent.mode);
        remaining_ = parent.remaining;
        return emit(Event::end(container));
    }

    NBTFLOW_INLINE bool emit(const Event& event) {
        advance();
        const Flow flow = call(handler_, event);
        if (flow == Flow::proceed) [[likely]]
            return true;
        cursor_.flow = flow;
        cursor_.began = event.is_begin();
        return stop(Step::paused);
    }

    NBTFLOW_INLINE void advance() {
        start_ += size_;
        if (P != Pace::try_many) cursor_.at = start_;
    }

    NBTFLOW_INLINE void begin_token() {
        size_ = 0;
        window_ = static_cast<std::size_t>(end_ - start_);
    }

    [[nodiscard]] NBTFLOW_INLINE const std::byte* at() const { return start_ + size_; }

    NBTFLOW_INLINE bool has(std::size_t bytes) {
        if (size_ + bytes <= window_) [[likely]]
            return true;
        return starve(bytes);
    }

    template <class T>
    NBTFLOW_INLINE bool fixed(T& number) {
        if (!has(sizeof(T))) return false;
        number = load_fixed<N, T>(at());
        size_ += sizeof(T);
        return true;
    }

    NBTFLOW_INLINE bool varint(unsigned bits, std::uint64_t& number) {
        if (!has(1)) return false;
        number = static_cast<std::uint64_t>(*at());
        if (number < 0x80) [[likely]] {
            ++size_;
            return true;
        }
        const std::byte* after = at();
        const Load result = load_varint(after, end_, bits, number);
        if (result != Load::ok) [[unlikely]] {
            return result == Load::incomplete ? starve(window_ - size_ + 1)
                                              : fail(Errc::bad_varint, 0, bits);
        }
        size_ = static_cast<std::size_t>(after - start_);
        return true;
    }

    template <class T>
    NBTFLOW_INLINE bool integer(T& number) {
        if constexpr (is_varint(N, sizeof(T))) {
            std::uint64_t encoded = 0;
            if (!varint(8 * sizeof(T), encoded)) return false;
            number = static_cast<T>(unzigzag(encoded));
            return true;
        } else {
            return fixed(number);
        }
    }

    NBTFLOW_INLINE bool text_length(std::uint16_t& length) {
        if constexpr (tries) {
            // Each length decides where the next one lies, so their latency is the loop's speed.
            // Leaving long texts out puts only the load of one byte into that chain.
            constexpr std::size_t width = N == Numbers::varint ? 1 : 2;
            if (!has(width)) return false;
            length = static_cast<std::uint16_t>(at()[N == Numbers::big ? 1 : 0]);
            const bool is_long = N == Numbers::varint
                                     ? length >= 0x80
                                     : at()[N == Numbers::big ? 0 : 1] != std::byte{0};
            if (is_long) [[unlikely]]
                return refuse(Step::starved);
            size_ += width;
            return true;
        } else if constexpr (N == Numbers::varint) {
            std::uint64_t size = 0;
            if (!varint(32, size)) return false;
            length = static_cast<std::uint16_t>(size);
            return size <= max_string_bytes ||
                   fail(Errc::string_too_long, static_cast<std::int64_t>(size), max_string_bytes);
        } else {
            return fixed(length);
        }
    }

    NBTFLOW_INLINE TextView take_text(std::size_t length) {
        const TextView view{{reinterpret_cast<const char*>(at()), length}, encoding};
        size_ += length;
        return view;
    }

    NBTFLOW_INLINE bool text(TextView& view) {
        std::uint16_t length = 0;
        if (!text_length(length) || !has(length)) return false;
        view = take_text(length);
        return true;
    }

    /// A try leaves the name's bounds to the check of what follows it, which every tag makes.
    NBTFLOW_INLINE bool entry_name(TextView& name) {
        std::uint16_t length = 0;
        if (!text_length(length) || !(tries || has(length))) return false;
        name = take_text(length);
        return true;
    }

    /// A nameless value still has a name pointer: capture() finds the payload behind it.
    NBTFLOW_INLINE TextView no_name() { return take_text(0); }

    NBTFLOW_INLINE bool known(Tag tag) {
        if (tag <= Tag::long_array) [[likely]]
            return true;
        return fail(Errc::unknown_tag, static_cast<std::int64_t>(tag));
    }

    /// Refuses a declared size at once, rather than waiting for bytes that the limit forbids.
    NBTFLOW_INLINE bool within_limit(std::uint64_t bytes) {
        if (bytes <= window_ - size_) [[likely]]
            return true;
        if (!tries && bytes <= cursor_.limit_offset - cursor_.offset_of(at())) return true;
        return fail(Errc::too_large, 0, static_cast<std::int64_t>(cursor_.max_bytes));
    }

    NBTFLOW_INLINE bool has_room() {
        if (depth_ < cursor_.room) [[likely]]
            return true;
        if (tries || !cursor_.deepen(depth_)) return fail(Errc::too_deep, 0, cursor_.max_depth);
        frames_ = cursor_.frames();
        return true;
    }

    NBTFLOW_INLINE bool starve(std::size_t bytes) {
        if (!tries) cursor_.needed = size_ + bytes;
        return refuse(Step::starved);
    }

    NBTFLOW_INLINE bool fail(Errc code, std::int64_t found, std::int64_t expected = 0) {
        if (!tries) cursor_.error = {code, cursor_.offset_of(start_), found, expected};
        return refuse(Step::failed);
    }

    /// Leaves the token untaken. An element or a root has been counted already.
    NBTFLOW_INLINE bool refuse(Step step) {
        if (mode_ != Mode::array) ++remaining_;
        return stop(step);
    }

    NBTFLOW_INLINE bool stop(Step step) {
        step_ = step;
        return false;
    }

    Cursor& cursor_;
    H& handler_;
    const std::byte* start_;  // Of the token being read.
    const std::byte* const end_;
    std::size_t size_ = 0;    // Of the token so far.
    std::size_t window_ = 0;  // The bytes from its start on.
    Frame* frames_;
    State<std::uint32_t> remaining_;
    State<std::uint32_t> depth_;
    Mode mode_;
    Step step_ = Step::done;
};

/// Picks the encoding once, outside the loop.
template <class H>
NBTFLOW_INLINE bool try_tokens(Numbers numbers, Cursor& cursor, H& handler) {
    if (numbers == Numbers::big)
        return TokenLoop<Numbers::big, H, Pace::try_many>::try_many(cursor, handler);
    if (numbers == Numbers::little)
        return TokenLoop<Numbers::little, H, Pace::try_many>::try_many(cursor, handler);
    return TokenLoop<Numbers::varint, H, Pace::try_many>::try_many(cursor, handler);
}

}  // namespace nbtflow::detail
