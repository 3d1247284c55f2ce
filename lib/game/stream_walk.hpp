// Follows a reader, which may be a stream, and knows the path and extent of the current value.
#pragma once

#include "core/wrapper.hpp"

#include <nbtflow/core/game_size.hpp>
#include <nbtflow/core/reader.hpp>

#include <deque>

namespace nbtflow::detail {

/// It gives the events and paths that Walk gives, but remembers nothing of the values that it has
/// passed, so its memory does not grow with the document. It throws on failure.
///
/// Only the end of an element shows whether it is a wrapper, so a nameless first entry is held.
class StreamWalk {
public:
    /// The reader stands before a root. The meter, if there is one, is given every stored event.
    void start(Reader& reader, GameSizeMeter* meter = nullptr);

    /// Null after the last event. After an end event the current value is what has ended.
    const Event* next();

    /// All of the value that has just begun, which must be no compound in a list. The walk goes on
    /// inside it. The result lasts until next(), and the event's name may not.
    [[nodiscard]] RawView hold();

    /// How many containers hold the current value.
    [[nodiscard]] std::size_t depth() const noexcept { return depth_ - 1; }
    [[nodiscard]] Tag tag() const noexcept { return levels_[depth_ - 1].tag; }
    /// Unset unless the current value is an element of a list.
    [[nodiscard]] std::optional<std::uint32_t> index() const noexcept {
        if (depth_ < 2 || levels_[depth_ - 2].tag != Tag::list) return std::nullopt;
        return levels_[depth_ - 2].children - 1;
    }

    /// The reader's offset after the last event.
    [[nodiscard]] std::uint64_t consumed() const noexcept { return consumed_; }
    /// The bytes of the current value so far: without its name, but for the root.
    [[nodiscard]] std::uint64_t value_bytes() const noexcept {
        return consumed_ - levels_[depth_ - 1].start;
    }

    /// The path of the current value. The root is `{}`.
    void spell(std::string& path) const;
    /// The path of the container that holds it, ready for another step. The root is empty.
    void spell_parent(std::string& path) const { spell_levels(depth_ - 1, path); }

private:
    struct Level {
        TextView name;
        std::uint64_t start = 0;
        std::uint32_t children = 0;
        Tag tag = Tag::end;
        bool is_wrapped = false;
    };

    /// A held value that is being read, and what goes on after it.
    struct Detour {
        Detour(const RawView& value, Reader* from, const Event* waiting)
            : reader(value), outer(from), outer_pending(waiting) {}

        Reader reader;
        Reader* outer;
        const Event* outer_pending;
    };

    const Event* pull();
    const Event* end_detours();
    void begin_detour(const RawView& value);
    const Event* enter(const Event* event);
    bool is_at_wrapper();
    bool look_past_unnamed_entry();
    [[nodiscard]] std::size_t payload_bytes(const Event& event) const noexcept;
    [[nodiscard]] static std::size_t varint_payload_bytes(const Event& event) noexcept;
    TextView kept_name(TextView name);
    void spell_levels(std::size_t levels, std::string& path) const;

    Reader* reader_ = nullptr;
    const Event* pending_ = nullptr;  // Taken from the reader, and not yet given.
    std::deque<Detour> detours_;
    GameSizeMeter* meter_ = nullptr;
    bool has_varints_ = false;
    std::uint64_t consumed_ = 0;
    std::vector<Level> levels_;  // The first depth_ are open.
    std::size_t depth_ = 0;
    bool is_passed_ = false;
    Event element_ = Event::begin_compound();  // Stands in for one that was read past.
    std::deque<std::string> names_;            // Of a stream's open containers, by depth.
    Bytes unnamed_entry_;                      // Of a stream.
};

NBTFLOW_INLINE const Event* StreamWalk::pull() {
    const Event* event = pending_ != nullptr ? pending_ : reader_->next();
    pending_ = nullptr;
    if (event == nullptr) event = end_detours();
    if (event == nullptr) return nullptr;
    consumed_ = reader_->consumed();
    if (meter_ != nullptr) (*meter_)(*event);
    return event;
}

NBTFLOW_INLINE const Event* StreamWalk::next() {
    // The end of a wrapper is left out.
    bool drops_one = is_passed_ && levels_[--depth_].is_wrapped;
    const Event* event = nullptr;
    while ((event = pull()) != nullptr && (drops_one || event->kind() == EventKind::array_piece))
        drops_one = false;
    is_passed_ = event != nullptr && event->is_end();
    return event == nullptr || is_passed_ ? event : enter(event);
}

NBTFLOW_INLINE const Event* StreamWalk::enter(const Event* event) {
    bool is_wrapped = false;
    if (depth_ > 0 && levels_[depth_ - 1].tag == Tag::list) {
        ++levels_[depth_ - 1].children;
        if (event->tag() == Tag::compound) {
            is_wrapped = is_at_wrapper();
            event = is_wrapped ? pull() : &element_;
        }
    }
    if (depth_ == levels_.size()) levels_.emplace_back();
    is_passed_ = !event->is_begin();
    Level& level = levels_[depth_];
    // Field by field: compilers build a whole Level on the stack, and stall on reading it back.
    level.name = event->name();
    if (!is_passed_ && reader_->is_stream()) level.name = kept_name(event->name());
    if (depth_ != 0) level.start = consumed_ - payload_bytes(*event);
    level.children = 0;
    level.tag = event->tag();
    level.is_wrapped = is_wrapped;
    ++depth_;
    return event;
}

/// If the reader fails here, the next pull() throws.
NBTFLOW_INLINE bool StreamWalk::is_at_wrapper() {
    pending_ = reader_->next();
    return pending_ != nullptr && starts_like_wrapper(*pending_) && look_past_unnamed_entry();
}

/// What the event's token holds after the name.
NBTFLOW_INLINE std::size_t StreamWalk::payload_bytes(const Event& event) const noexcept {
    if (event.tag() == Tag::compound) return 0;
    if (has_varints_) return varint_payload_bytes(event);
    if (event.tag() == Tag::string) return 2 + event.string().bytes().size();
    if (event.tag() == Tag::list) return 5;
    return event.is_begin() ? 4 : width_of(event.tag());
}

}  // namespace nbtflow::detail
