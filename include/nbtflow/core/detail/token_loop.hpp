// The one decoder of binary NBT, behind the reader, the stream reader and the push parser.
#pragma once

#include <nbtflow/core/detail/cursor.hpp>

namespace nbtflow::detail {

/// Turns tokens into events until the handler answers anything but proceed, the window runs out,
/// the document ends or the input is bad. A token is taken whole or not at all, so the bounds
/// check doubles as the refill check.
///
/// Every method is inlined into run(), so the members live in registers and each call of the
/// handler sees a constant kind and tag. The methods return false once `step_` says why to stop.
template <Numbers N, class H>
class TokenLoop {
public:
    [[gnu::noinline]] static Step run(Cursor& cursor, H& handler) {
        return run_inline(cursor, handler);
    }

    NBTFLOW_INLINE static Step run_inline(Cursor& cursor, H& handler) {
        TokenLoop loop{cursor, handler};
        while (loop.token()) {}
        cursor.at = loop.start_;
        cursor.top = {loop.remaining_, loop.mode_};
        cursor.depth = loop.depth_;
        return loop.step_;
    }

private:
    static constexpr TextEncoding encoding =
        N == Numbers::big ? TextEncoding::modified_utf8 : TextEncoding::utf8;

    NBTFLOW_INLINE TokenLoop(Cursor& cursor, H& handler)
        : cursor_(cursor),
          handler_(handler),
          start_(cursor.at),
          at_(cursor.at),
          end_(cursor.end),
          frames_(cursor.frames()),
          remaining_(cursor.top.remaining),
          depth_(cursor.depth),
          mode_(cursor.top.mode) {}

    NBTFLOW_INLINE bool token() {
        Tag tag = Tag::end;
        // A nameless value still has a name pointer: capture() finds the payload behind it.
        TextView name{{reinterpret_cast<const char*>(at_), 0}, encoding};
        if (mode_ == Mode::compound) [[likely]] {
            if (!has(1)) return false;
            prefetch_ahead(at_);
            tag = static_cast<Tag>(*at_++);
            if (tag == Tag::end) return close(Tag::compound);
            if (!known(tag) || !text(name)) return false;
        } else if (mode_ <= Mode::last_list) {
            if (remaining_ == 0) return close(Tag::list);
            tag = static_cast<Tag>(mode_);
        } else if (mode_ == Mode::array) {
            return remaining_ == 0 ? close(cursor_.value_tag) : piece();
        } else if (!root(tag, name)) {
            return false;
        }
        return payload(tag, name);
    }

    NBTFLOW_INLINE bool root(Tag& tag, TextView& name) {
        if (remaining_ == 0) return stop(Step::done);
        if (mode_ == Mode::value) {
            tag = cursor_.value_tag;
            return known(tag);
        }
        if (!has(1)) return false;
        tag = static_cast<Tag>(*at_++);
        name = {{reinterpret_cast<const char*>(at_), 0}, encoding};
        return known(tag) && (tag == Tag::end || mode_ == Mode::bare_root || text(name));
    }

    NBTFLOW_INLINE bool payload(Tag tag, TextView name) {
        switch (tag) {
            case Tag::int8: return integer_value<std::int8_t>(name);
            case Tag::int16: return integer_value<std::int16_t>(name);
            case Tag::int32: return integer_value<std::int32_t>(name);
            case Tag::int64: return integer_value<std::int64_t>(name);
            case Tag::float32: return float_value<std::uint32_t>(Tag::float32, name);
            case Tag::float64: return float_value<std::uint64_t>(Tag::float64, name);
            case Tag::string: {
                TextView string;
                return text(string) && value(Event::value(name, string));
            }
            case Tag::list: return list(name);
            case Tag::compound:
                return has_room() && open(Mode::compound, 0, Event::begin_compound(name));
            case Tag::byte_array:
            case Tag::int_array:
            case Tag::long_array: return array(tag, name);
            case Tag::end: return value(Event{}.renamed(name));
        }
        __builtin_unreachable();
    }

    template <class T>
    NBTFLOW_INLINE bool integer_value(TextView name) {
        T number = 0;
        return integer(number) && value(Event::value(name, number));
    }

    template <class Bits>
    NBTFLOW_INLINE bool float_value(Tag tag, TextView name) {
        Bits bits = 0;
        return fixed(bits) && value(Event::from_bits(name, tag, bits));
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
        return has_room() &&
               open(static_cast<Mode>(element), size, Event::begin_list(name, element, size));
    }

    NBTFLOW_INLINE bool array(Tag tag, TextView name) {
        std::int32_t declared = 0;
        if (!integer(declared)) return false;
        if (declared < 0) [[unlikely]]
            return fail(Errc::negative_size, declared);
        const auto size = static_cast<std::uint32_t>(declared);
        const unsigned width = width_of(array_element(tag));
        if (!within_limit(std::uint64_t{size} * (is_varint(N, width) ? 1 : width))) return false;
        cursor_.value_tag = tag;
        cursor_.array_offset = cursor_.offset_of(at_);
        cursor_.array_size = size;
        return open(Mode::array, size, Event::begin_array(name, tag, size));
    }

    NBTFLOW_INLINE bool piece() {
        const Tag element = array_element(cursor_.value_tag);
        const unsigned width = width_of(element);
        std::uint32_t size = 0;
        if (is_varint(N, width)) {
            std::uint64_t ignored = 0;
            while (size < remaining_ && load_varint(at_, end_, 8 * width, ignored) == Load::ok)
                ++size;
            if (size == 0 || (size < remaining_ && cursor_.whole_arrays)) {
                start_ = at_;
                remaining_ -= size;
                return varint(8 * width, ignored);
            }
        } else {
            size = remaining_;
            if (std::uint64_t{size} * width > available()) [[unlikely]] {
                size = static_cast<std::uint32_t>(available() >> std::countr_zero(width));
                if (size == 0 || cursor_.whole_arrays) return starve(width);
            }
            at_ += std::size_t{size} * width;
        }
        remaining_ -= size;
        return emit(Event::stored_piece(element, N, {start_, at_}, size));
    }

    NBTFLOW_INLINE bool value(const Event& event) {
        --remaining_;
        return emit(event);
    }

    NBTFLOW_INLINE bool open(Mode mode, std::uint32_t size, const Event& event) {
        frames_[depth_++] = {remaining_ - 1, mode_};
        mode_ = mode;
        remaining_ = size;
        return emit(event);
    }

    NBTFLOW_INLINE bool close(Tag container) {
        --depth_;
        mode_ = frames_[depth_].mode;
        remaining_ = frames_[depth_].remaining;
        return emit(Event::end(container));
    }

    NBTFLOW_INLINE bool emit(const Event& event) {
        start_ = at_;
        const Flow flow = call(handler_, event);
        if (flow == Flow::proceed) [[likely]]
            return true;
        cursor_.flow = flow;
        cursor_.began = event.is_begin();
        return stop(Step::paused);
    }

    [[nodiscard]] NBTFLOW_INLINE std::size_t available() const {
        return static_cast<std::size_t>(end_ - at_);
    }

    NBTFLOW_INLINE bool has(std::size_t bytes) {
        if (available() >= bytes) [[likely]]
            return true;
        return starve(bytes);
    }

    template <class T>
    NBTFLOW_INLINE bool fixed(T& number) {
        if (!has(sizeof(T))) return false;
        number = load_fixed<N, T>(at_);
        at_ += sizeof(T);
        return true;
    }

    NBTFLOW_INLINE bool varint(unsigned bits, std::uint64_t& number) {
        const Load result = load_varint(at_, end_, bits, number);
        if (result == Load::ok) [[likely]]
            return true;
        return result == Load::incomplete ? starve(available() + 1)
                                          : fail(Errc::bad_varint, 0, bits);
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

    NBTFLOW_INLINE bool text(TextView& view) {
        std::conditional_t<N == Numbers::varint, std::uint64_t, std::uint16_t> size = 0;
        if constexpr (N == Numbers::varint) {
            if (!varint(32, size)) return false;
            if (size > max_string_bytes) {
                return fail(Errc::string_too_long, static_cast<std::int64_t>(size),
                            max_string_bytes);
            }
        } else if (!fixed(size)) {
            return false;
        }
        const auto bytes = static_cast<std::size_t>(size);
        if (!has(bytes)) return false;
        view = {{reinterpret_cast<const char*>(at_), bytes}, encoding};
        at_ += bytes;
        return true;
    }

    NBTFLOW_INLINE bool known(Tag tag) {
        if (tag <= Tag::long_array) [[likely]]
            return true;
        return fail(Errc::unknown_tag, static_cast<std::int64_t>(tag));
    }

    /// Refuses a declared size at once, rather than waiting for bytes that the limit forbids.
    NBTFLOW_INLINE bool within_limit(std::uint64_t bytes) {
        if (bytes <= available()) [[likely]]
            return true;
        if (bytes <= cursor_.limit_offset - cursor_.offset_of(at_)) return true;
        return fail(Errc::too_large, 0, static_cast<std::int64_t>(cursor_.max_bytes));
    }

    NBTFLOW_INLINE bool has_room() {
        if (depth_ < cursor_.room) [[likely]]
            return true;
        if (!cursor_.deepen(depth_)) return fail(Errc::too_deep, 0, cursor_.max_depth);
        frames_ = cursor_.frames();
        return true;
    }

    NBTFLOW_INLINE bool starve(std::size_t bytes) {
        cursor_.needed = static_cast<std::uint64_t>(at_ - start_) + bytes;
        return stop(Step::starved);
    }

    NBTFLOW_INLINE bool fail(Errc code, std::int64_t found, std::int64_t expected = 0) {
        cursor_.error = {code, cursor_.offset_of(start_), found, expected};
        return stop(Step::failed);
    }

    NBTFLOW_INLINE bool stop(Step step) {
        step_ = step;
        return false;
    }

    Cursor& cursor_;
    H& handler_;
    const std::byte* start_;  // Of the token being read.
    const std::byte* at_;
    const std::byte* const end_;
    Frame* frames_;
    std::uint32_t remaining_;
    std::uint32_t depth_;
    Mode mode_;
    Step step_ = Step::done;
};

/// Picks the encoding once, outside the loop.
template <class H>
Step run_tokens(Numbers numbers, Cursor& cursor, H& handler) {
    if (numbers == Numbers::big) return TokenLoop<Numbers::big, H>::run(cursor, handler);
    if (numbers == Numbers::little) return TokenLoop<Numbers::little, H>::run(cursor, handler);
    return TokenLoop<Numbers::varint, H>::run(cursor, handler);
}

}  // namespace nbtflow::detail
