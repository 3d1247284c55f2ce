// The rarer steps of a stream's walk: held values, wrappers, varints and paths.
#include "stream_walk.hpp"

#include "query/stored_form.hpp"

#include <nbtflow/core/detail/path_tracker.hpp>

#include <utility>

namespace nbtflow::detail {

void StreamWalk::start(Reader& reader, GameSizeMeter* meter) {
    reader_ = &reader;
    pending_ = nullptr;
    detours_.clear();
    meter_ = meter;
    has_varints_ = numbers_of(reader.dialect()) == Numbers::varint;
    depth_ = 0;
    is_passed_ = false;
    if (levels_.empty()) levels_.emplace_back();
    levels_[0].start = consumed_ = reader.consumed();
}

RawView StreamWalk::hold() {
    assert(pending_ == nullptr);
    const RawView value = reader_->capture();
    reader_->throw_if_failed();
    if (!is_passed_) {
        begin_detour(value);
        (void)reader_->next();
    }
    return value;
}

void StreamWalk::begin_detour(const RawView& value) {
    reader_ = &detours_.emplace_back(value, reader_, std::exchange(pending_, nullptr)).reader;
}

/// For a reader that has no more events: the next one of those around it, if any.
const Event* StreamWalk::end_detours() {
    const Event* event = nullptr;
    while (event == nullptr && !detours_.empty() && !reader_->error()) {
        reader_ = detours_.back().outer;
        event = detours_.back().outer_pending;
        detours_.pop_back();
        if (event == nullptr) event = reader_->next();
    }
    reader_->throw_if_failed();
    return event;
}

/// Returns whether the element ends after that entry.
bool StreamWalk::look_past_unnamed_entry() {
    RawView entry = reader_->capture();
    if (reader_->is_stream()) {
        // It lasts: a stream is not read again until the detour has ended.
        unnamed_entry_.assign(entry.bytes.begin(), entry.bytes.end());
        entry.bytes = unnamed_entry_;
    }
    pending_ = reader_->next();
    reader_->throw_if_failed();
    const bool is_wrapper = pending_->is_end();
    begin_detour(entry);
    return is_wrapper;
}

std::size_t StreamWalk::varint_payload_bytes(const Event& event) noexcept {
    const Tag tag = event.tag();
    if (is_number(tag) && tag != Tag::int32 && tag != Tag::int64) return width_of(tag);
    const std::byte* const payload = payload_of(event);
    std::size_t size = tag == Tag::list ? 2 : 1;
    while (payload[size - 1] >= std::byte{0x80}) ++size;
    return size + event.string().bytes().size();
}

TextView StreamWalk::kept_name(TextView name) {
    if (names_.size() <= depth_) names_.resize(depth_ + 1);
    return {names_[depth_].assign(name.bytes()), name.encoding()};
}

void StreamWalk::spell(std::string& path) const {
    spell_levels(depth_, path);
    if (depth_ == 1) path = "{}";
}

void StreamWalk::spell_levels(std::size_t levels, std::string& path) const {
    path.clear();
    for (std::size_t level = 1; level < levels; ++level) {
        if (levels_[level - 1].tag == Tag::list) {
            append_path_index(path, levels_[level - 1].children - 1);
        } else {
            append_path_name(path, levels_[level].name);
        }
    }
}

}  // namespace nbtflow::detail
