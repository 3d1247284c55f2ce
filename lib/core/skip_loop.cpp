// The skip loop: no events, no recursion, and one jump over each array and list of numbers.
#include "skip_loop.hpp"

#include <nbtflow/core/detail/token_loop.hpp>

namespace nbtflow::detail {
namespace {

/// With `Seeks`, it stays inside the compound at its floor, and stops at a name that may be wanted.
template <Numbers N, bool Seeks>
class SkipLoop {
public:
    NBTFLOW_INLINE SkipLoop(Cursor& cursor, std::uint32_t depth, std::uint64_t wanted = 0)
        : cursor_(cursor),
          at_(cursor.at),
          end_(cursor.end),
          frames_(cursor.frames()),
          depth_(cursor.depth),
          remaining_(cursor.top.remaining),
          mode_(cursor.top.mode),
          floor_(depth),
          room_(cursor.room),
          wanted_(wanted) {}

    NBTFLOW_INLINE void run() {
        while (depth_ >= floor_ && (mode_ == Mode::compound ? entries() : elements())) {}
        cursor_.at = at_;
        cursor_.depth = depth_;
        cursor_.top = {remaining_, mode_};
    }

private:
    // Each length decides where the next one lies, so their latency is the loop's speed. Testing
    // the high byte by a branch leaves only a load of the low one in that chain.
    static constexpr std::size_t high = N == Numbers::big ? 0 : 1;
    static constexpr std::size_t low = 1 - high;

    /// Runs through a compound until it ends or a child opens.
    NBTFLOW_INLINE bool entries() {
        const bool seeks = Seeks && depth_ == floor_;
        for (;;) {
            if (at_ == end_) return false;
            prefetch_ahead(at_);
            const auto tag = static_cast<Tag>(*at_);
            if (tag == Tag::end) {
                if (seeks) return false;
                ++at_;
                return close();
            }
            // A name of 256 bytes is unusual enough to be left to the token loop.
            if (left(at_) < 3 || at_[1 + high] != std::byte{0}) [[unlikely]]
                return false;
            const std::size_t header = 3 + static_cast<std::size_t>(at_[1 + low]);
            if (header > left(at_)) [[unlikely]]
                return false;
            if (seeks &&
                (header == 3 ||
                 (wanted_ & name_bit(header - 3, static_cast<unsigned char>(at_[3]))) != 0))
                return false;
            const std::byte* const payload = at_ + header;
            if (tag == Tag::string) {
                if (!string(payload)) return false;
            } else if (tag <= Tag::float64) {
                if (!jump(payload, width_of(tag))) return false;
            } else {
                return container(tag, payload);
            }
        }
    }

    NBTFLOW_INLINE bool elements() {
        if (remaining_ == 0) return close();
        const auto tag = static_cast<Tag>(mode_);
        if (tag == Tag::string) {
            for (; remaining_ > 0; --remaining_) {
                if (!string(at_)) return false;
            }
            return true;
        }
        if (mode_ != Mode::array && !is_number(tag)) return container(tag, at_);
        const unsigned width =
            width_of(mode_ == Mode::array ? array_element(cursor_.value_tag) : tag);
        // What the window holds goes at once, even if that is not all of the elements.
        const std::size_t present = left(at_) >> std::countr_zero(width);
        const auto taken = static_cast<std::uint32_t>(present < remaining_ ? present : remaining_);
        at_ += std::size_t{taken} * width;
        remaining_ -= taken;
        return remaining_ == 0;
    }

    NBTFLOW_INLINE bool container(Tag tag, const std::byte* payload) {
        if (tag == Tag::compound) return depth_ < room_ && open(payload, Mode::compound, 0);
        if (tag == Tag::list) return list(payload);
        if (!is_array(tag) || left(payload) < 4) return false;
        const auto size = load_fixed<N, std::int32_t>(payload);
        return size >= 0 && jump_value(payload + 4, size, array_element(tag));
    }

    NBTFLOW_INLINE bool list(const std::byte* payload) {
        if (left(payload) < 5 || depth_ >= room_) return false;
        const auto element = static_cast<Tag>(*payload);
        const auto size = load_fixed<N, std::int32_t>(payload + 1);
        payload += 5;
        if (size <= 0) return jump_value(payload, 0, Tag::int8);
        if (is_number(element)) return jump_value(payload, size, element);
        if (element == Tag::end || element > Tag::long_array ||
            static_cast<std::size_t>(size) > left(payload)) {
            return false;
        }
        return open(payload, static_cast<Mode>(element), static_cast<std::uint32_t>(size));
    }

    NBTFLOW_INLINE bool string(const std::byte* payload) {
        if (left(payload) < 2) [[unlikely]]
            return false;
        if (payload[high] == std::byte{0}) [[likely]]
            return jump(payload + 2, static_cast<std::size_t>(payload[low]));
        return jump(payload + 2, load_fixed<N, std::uint16_t>(payload));
    }

    NBTFLOW_INLINE bool jump_value(const std::byte* from, std::int32_t size, Tag element) {
        if (!jump(from, static_cast<std::uint64_t>(size) * width_of(element))) return false;
        --remaining_;
        return true;
    }

    NBTFLOW_INLINE bool jump(const std::byte* from, std::uint64_t bytes) {
        if (bytes > left(from)) [[unlikely]]
            return false;
        at_ = from + bytes;
        return true;
    }

    NBTFLOW_INLINE bool open(const std::byte* children, Mode mode, std::uint32_t size) {
        frames_[depth_++] = {remaining_ - 1, mode_};
        at_ = children;
        mode_ = mode;
        remaining_ = size;
        return true;
    }

    NBTFLOW_INLINE bool close() {
        --depth_;
        mode_ = frames_[depth_].mode;
        remaining_ = frames_[depth_].remaining;
        return true;
    }

    [[nodiscard]] NBTFLOW_INLINE std::size_t left(const std::byte* from) const {
        return static_cast<std::size_t>(end_ - from);
    }

    Cursor& cursor_;
    const std::byte* at_;
    const std::byte* const end_;
    Frame* const frames_;
    std::uint32_t depth_;
    std::uint32_t remaining_;
    Mode mode_;
    const std::uint32_t floor_;
    const std::uint32_t room_;
    const std::uint64_t wanted_;
};

/// Varints leave nothing to jump over, so the token loop skips them, for this handler.
struct UntilClosed {
    std::uint32_t open;

    NBTFLOW_INLINE Flow operator()(const Event& event) noexcept {
        if (event.is_begin()) ++open;
        return event.is_end() && --open == 0 ? Flow::stop : Flow::proceed;
    }
};

}  // namespace

void skip_tokens(Numbers numbers, Cursor& cursor, std::uint32_t depth) noexcept {
    if (numbers == Numbers::varint && cursor.depth >= depth) {
        UntilClosed handler{cursor.depth - depth + 1};
        TokenLoop<Numbers::varint, UntilClosed, Pace::try_many>::try_many(cursor, handler);
    }
    if (numbers == Numbers::big) SkipLoop<Numbers::big, false>{cursor, depth}.run();
    if (numbers == Numbers::little) SkipLoop<Numbers::little, false>{cursor, depth}.run();
}

void skip_entries(Numbers numbers, Cursor& cursor, std::uint64_t wanted) noexcept {
    if (numbers == Numbers::big) SkipLoop<Numbers::big, true>{cursor, cursor.depth, wanted}.run();
    if (numbers == Numbers::little)
        SkipLoop<Numbers::little, true>{cursor, cursor.depth, wanted}.run();
}

}  // namespace nbtflow::detail
