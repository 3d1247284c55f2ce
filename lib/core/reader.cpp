// The pull interface over a tokenizer.
#include "core/wrapper.hpp"
#include "raise.hpp"
#include "window.hpp"

#include <nbtflow/core/reader.hpp>

namespace nbtflow {

using detail::Step;

Reader::Reader(BytesView input, const ReadOptions& options)
    : tokenizer_(options), input_(input), max_tree_bytes_(options.limits.max_tree_bytes) {
    tokenizer_.cursor.whole_arrays = true;
    tokenizer_.set_window(input, 0);
    forget_event();
}

Reader::Reader(const RawView& value, const Limits& limits)
    : tokenizer_(value),
      root_tag_(value.tag),
      input_(value.bytes),
      root_offset_(value.offset),
      max_tree_bytes_(limits.max_tree_bytes) {
    forget_event();
}

Reader::Reader(ByteSource source, const ReadOptions& options, std::size_t window_bytes)
    : tokenizer_(options),
      max_tree_bytes_(options.limits.max_tree_bytes),
      window_(new detail::Window{std::move(source), window_bytes, options.limits.max_held_bytes}) {
    if (options.track_path) tokenizer_.track_path();
    forget_event();
}

bool Reader::next_by_call() { return try_next() || next_slowly(); }

[[gnu::noinline]] bool Reader::next_slowly() {
    forget_event();
    Step step = tokenizer_.step(event_);
    while (step == Step::starved && refill()) step = tokenizer_.step(event_);
    if (step != Step::paused) forget_event();  // The quota refuses an event that is taken already.
    plain_ = tokenizer_.plain();
    return step == Step::paused;
}

void Reader::skip() {
    if (can_skip()) pass_over(Flow::skip);
}

void Reader::leave() { pass_over(Flow::leave); }

void Reader::pass_over(Flow flow) {
    tokenizer_.request(flow, can_skip());
    forget_event();
    while (tokenizer_.pass_over() == Step::starved && refill()) {}
    plain_ = tokenizer_.plain();
}

void Reader::seek(std::uint64_t wanted) {
    forget_event();
    if (!tokenizer_.seek(wanted)) pass_over(Flow::proceed);
    plain_ = tokenizer_.plain();
}

RawView Reader::capture() {
    const detail::Cursor& cursor = tokenizer_.cursor;
    const bool is_before_root = cursor.depth == 0 && consumed() == root_offset_;
    if (is_before_root ? next() == nullptr : !can_capture()) return {};
    const std::string_view name = event_.name().bytes();
    const std::byte* const payload = to_bytes(name).data() + name.size();
    const std::uint64_t offset = cursor.offset_of(payload);
    const std::uint32_t around = cursor.depth - (can_skip() ? 1 : 0);
    if (window_) window_->hold(offset);
    skip();
    const BytesView bytes = window_ ? window_->release(tokenizer_) : BytesView{payload, cursor.at};
    plain_ = tokenizer_.plain();
    if (error()) return {};
    return {event_.tag(), dialect(), cursor.max_depth - around, bytes, offset};
}

Error Reader::validate() {
    forget_event();
    while (tokenizer_.validate() == Step::starved && refill()) {}
    return error();
}

bool Reader::next_root() {
    if (validate() || root_tag_ != Tag::end) return false;
    const std::uint64_t offset = consumed();
    if (window_ ? !window_->fill(tokenizer_, 1) : offset >= input_.size()) return false;
    tokenizer_.restart(offset);
    root_offset_ = offset;
    if (window_) return window_->fill(tokenizer_, 1);
    tokenizer_.set_window(input_.subspan(static_cast<std::size_t>(offset)), offset);
    return true;
}

bool Reader::refill() {
    if (window_ && window_->fill(tokenizer_, tokenizer_.cursor.needed)) return true;
    if (!error()) {
        tokenizer_.fail_truncated(window_ ? window_->end_offset()
                                          : tokenizer_.cursor.offset_of(tokenizer_.cursor.end));
    }
    return false;
}

std::string Reader::path() const {
    if (window_) return tokenizer_.path();

    const detail::Cursor& cursor = tokenizer_.cursor;
    const bool is_value = root_tag_ != Tag::end;
    const Limits limits{.max_depth = cursor.max_depth, .max_document_bytes = cursor.max_bytes};
    detail::Tokenizer again =
        is_value ? detail::Tokenizer{RawView{root_tag_, dialect(), cursor.max_depth, input_,
                                             root_offset_}}
                 : detail::Tokenizer{ReadOptions{.dialect = dialect(), .limits = limits}};
    if (!is_value) {
        again.restart(root_offset_);
        again.set_window(input_.subspan(static_cast<std::size_t>(root_offset_)), root_offset_);
    }
    again.track_path();

    const bool to_failure = error() && error().code != Errc::over_quota;
    for (Event event;
         to_failure || again.offset() != consumed() || again.cursor.depth != cursor.depth;) {
        const Step step = again.step(event);
        if (step == Step::starved) again.fail(Errc::truncated, 0, 0);
        if (step != Step::paused) break;
    }
    return again.path();
}

void Reader::throw_if_failed() const {
    if (error()) detail::raise(Problem::from(error(), path()));
}

Event RawView::first_event() const {
    detail::Tokenizer tokenizer{*this};
    Event event;
    tokenizer.step(event);
    return event;
}

RawView RawView::unwrapped() const {
    if (tag != Tag::compound || !detail::starts_like_wrapper(bytes, dialect)) return *this;
    Reader reader{*this};
    if (reader.next() == nullptr || reader.next() == nullptr) return *this;
    const RawView inner = reader.capture();
    const Event* const after = reader.next();
    return inner.tag != Tag::end && after != nullptr && after->is_end() ? inner : *this;
}

}  // namespace nbtflow
