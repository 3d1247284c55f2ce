// The tokenizer's work between tokens: windows, skips, limits and errors.
#include "skip_loop.hpp"

#include <nbtflow/core/detail/path_tracker.hpp>
#include <nbtflow/core/detail/tokenizer.hpp>
#include <nbtflow/core/game_size.hpp>

#include <algorithm>

namespace nbtflow::detail {

struct Watch {
    std::uint64_t quota = Limits::unlimited;
    GameSizeMeter meter;
    bool tracks_path = false;
    PathTracker tracker;
};

namespace {

struct KeepEvent {
    Event& kept;

    NBTFLOW_INLINE void operator()(const Event& event) const noexcept { kept = event; }
};

template <Numbers N>
Step take_one(Cursor& cursor, Event& event) {
    KeepEvent keep{event};
    return TokenLoop<N, KeepEvent, Pace::take_one>::take_one(cursor, keep);
}

/// The name of the entry at the cursor, if the window holds all of it.
std::optional<TextView> name_at(const Cursor& cursor, Dialect dialect) {
    if (cursor.at == cursor.end) return std::nullopt;
    if (static_cast<Tag>(*cursor.at) > Tag::long_array) return std::nullopt;
    Tokenizer name{
        RawView{.tag = Tag::string, .dialect = dialect, .bytes = {cursor.at + 1, cursor.end}}};
    Event event;
    if (name.step(event) != Step::paused) return std::nullopt;
    return event.string();
}

}  // namespace

void DeleteWatch::operator()(Watch* watch) const noexcept { delete watch; }

bool Cursor::deepen(std::uint32_t at_depth) {
    if (at_depth >= max_depth) return false;
    if (deep.empty()) deep.assign(shallow.begin(), shallow.begin() + at_depth);
    deep.resize(std::min(2 * (std::size_t{at_depth} + 1), std::size_t{max_depth} + 1));
    room = static_cast<std::uint32_t>(deep.size() - 1);
    return true;
}

Tokenizer::Tokenizer(const ReadOptions& options)
    : dialect_(options.dialect), numbers_(numbers_of(options.dialect)) {
    cursor.max_depth = options.limits.max_depth;
    // One frame stays free for an array, which does not count towards the depth.
    cursor.room = std::min(cursor.max_depth, Cursor::shallow_frames - 1);
    cursor.max_bytes = options.limits.max_document_bytes;
    if (options.limits.game_quota != Limits::unlimited) {
        watch_.reset(new Watch);
        watch_->quota = options.limits.game_quota;
    }
    restart(0);
}

Tokenizer::Tokenizer(const RawView& value)
    : dialect_(value.dialect), numbers_(numbers_of(value.dialect)) {
    cursor.max_depth = value.max_depth;
    cursor.room = std::min(cursor.max_depth, Cursor::shallow_frames - 1);
    cursor.top.mode = Mode::value;
    cursor.value_tag = value.tag;
    cursor.whole_arrays = true;
    set_window(value.bytes, value.offset);
}

void Tokenizer::track_path() {
    if (!watch_) watch_.reset(new Watch);
    watch_->tracks_path = true;
}

bool Tokenizer::tracks_path() const noexcept { return watch_ && watch_->tracks_path; }

void Tokenizer::restart(std::uint64_t offset) {
    cursor.top = {1, dialect_ == Dialect::java_network ? Mode::bare_root : Mode::named_root};
    cursor.depth = 0;
    cursor.limit_offset = offset + std::min(cursor.max_bytes, Limits::unlimited - offset);
    cursor.error = {};
    pending_end_ = Tag::end;
    skip_depth_ = 0;
    if (watch_) {
        watch_->meter.reset();
        watch_->tracker.reset();
    }
}

void Tokenizer::set_window(BytesView bytes, std::uint64_t offset) noexcept {
    cursor.window = cursor.at = bytes.data();
    cursor.end = cursor.at + std::min<std::uint64_t>(bytes.size(), cursor.limit_offset - offset);
    cursor.window_offset = offset;
}

Step Tokenizer::drive(HandlerView handler) { return drive<HandlerView>(handler); }

Step Tokenizer::step(Event& event) {
    if (skip_depth_ != 0 || pending_end_ != Tag::end || cursor.error) [[unlikely]] {
        if (const Step skipped = pass_over(); skipped != Step::paused) return skipped;
        if (pending_end_ != Tag::end) {
            event = take_pending_end();
            return Step::paused;
        }
    }
    return take_token(event);
}

void Tokenizer::request(Flow flow, bool after_begin) noexcept {
    if (flow == Flow::proceed || skip_depth_ != 0 || pending_end_ != Tag::end) return;
    if (after_begin) skip_depth_ = cursor.depth;
    const std::uint32_t parent_depth = cursor.depth - (after_begin ? 1 : 0);
    if (flow != Flow::leave || parent_depth == 0) return;
    skip_depth_ = parent_depth;
    const Mode parent = after_begin ? cursor.frames()[parent_depth].mode : cursor.top.mode;
    pending_end_ = parent == Mode::compound ? Tag::compound
                   : parent == Mode::array  ? cursor.value_tag
                                            : Tag::list;
}

bool Tokenizer::seek(std::uint64_t wanted) noexcept {
    if (watch_ || cursor.error) return true;
    const std::uint32_t depth = cursor.depth;
    skip_entries(numbers_, cursor, wanted);
    if (cursor.depth > depth) skip_depth_ = depth + 1;
    return cursor.depth == depth;
}

Step Tokenizer::pass_over() {
    if (cursor.error) return Step::failed;
    if (skip_depth_ == 0) return Step::paused;
    for (Event ignored;;) {
        if (!watch_) skip_tokens(numbers_, cursor, skip_depth_);
        if (cursor.depth < skip_depth_) break;
        if (const Step taken = take_token(ignored); taken != Step::paused) return taken;
    }
    skip_depth_ = 0;
    return Step::paused;
}

Step Tokenizer::validate() {
    if (cursor.error) return Step::failed;
    pending_end_ = Tag::end;
    if (cursor.depth == 0) {
        Event root;
        if (const Step taken = take_token(root); taken != Step::paused) return taken;
    }
    skip_depth_ = 1;
    const Step skipped = pass_over();
    return skipped == Step::paused ? Step::done : skipped;
}

Event Tokenizer::take_pending_end() noexcept {
    const Event event = Event::end(pending_end_);
    pending_end_ = Tag::end;
    return event;
}

Step Tokenizer::take_token(Event& event) {
    const std::byte* const start = cursor.at;
    const Step taken = numbers_ == Numbers::big      ? take_one<Numbers::big>(cursor, event)
                       : numbers_ == Numbers::little ? take_one<Numbers::little>(cursor, event)
                                                     : take_one<Numbers::varint>(cursor, event);
    if (taken != Step::paused) return checked(taken);
    if (!watch_) [[likely]]
        return taken;
    if (watch_->tracks_path) watch_->tracker(event);
    if (watch_->quota == Limits::unlimited) return taken;
    watch_->meter(event);
    if (watch_->meter.total() <= watch_->quota) return taken;
    cursor.error = {Errc::over_quota, cursor.offset_of(start), 0,
                    static_cast<std::int64_t>(watch_->quota)};
    return Step::failed;
}

Step Tokenizer::checked(Step step) noexcept {
    if (step != Step::starved || cursor.needed <= cursor.limit_offset - offset()) return step;
    fail(Errc::too_large, 0, static_cast<std::int64_t>(cursor.max_bytes));
    return Step::failed;
}

void Tokenizer::fail(Errc code, std::int64_t found, std::int64_t expected) noexcept {
    cursor.error = {code, offset(), found, expected};
}

void Tokenizer::fail_truncated(std::uint64_t input_size) noexcept {
    const unsigned width = width_of(array_element(cursor.value_tag));
    if (cursor.top.mode == Mode::array && !is_varint(numbers_, width)) {
        // Counted from the array's start, the error is the same however the input was cut.
        cursor.error = {Errc::truncated_array, cursor.array_offset,
                        static_cast<std::int64_t>(input_size - cursor.array_offset),
                        std::int64_t{cursor.array_size} * width};
    } else {
        fail(Errc::truncated, static_cast<std::int64_t>(input_size - offset()),
             static_cast<std::int64_t>(cursor.needed));
    }
}

std::string Tokenizer::path() const {
    if (!tracks_path()) return {};
    if (!cursor.error || cursor.error.code == Errc::over_quota) return watch_->tracker.path();
    return watch_->tracker.path_of_next(name_at(cursor, dialect_));
}

}  // namespace nbtflow::detail
