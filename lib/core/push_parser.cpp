// Joins the token that a cut divides, and parses everything else where it lies.
#include <nbtflow/core/push_parser.hpp>

#include <algorithm>

namespace nbtflow {

using detail::Step;

PushParser::PushParser(const ReadOptions& options) : tokenizer_(options) {
    if (options.track_path) tokenizer_.track_path();
}

FeedResult PushParser::feed(BytesView bytes) {
    std::size_t used = 0;
    for (;;) {
        open_window(bytes, used);
        if (const auto status = close_window(tokenizer_.validate(), bytes, used))
            return {*status, used};
    }
}

void PushParser::open_window(BytesView bytes, std::size_t& used) {
    if (error()) return;
    if (divided_.empty()) {
        tokenizer_.set_window(bytes.subspan(used), consumed_);
        return;
    }
    // `needed` never overstates the token, so the joined bytes hold no part of the next one.
    const std::uint64_t missing = tokenizer_.cursor.needed - divided_.size();
    const BytesView more = bytes.subspan(
        used, static_cast<std::size_t>(std::min<std::uint64_t>(missing, bytes.size() - used)));
    divided_.insert(divided_.end(), more.begin(), more.end());
    used += more.size();
    consumed_ += more.size();
    tokenizer_.set_window(divided_, consumed_ - divided_.size());
}

std::optional<FeedStatus> PushParser::close_window(Step step, BytesView bytes, std::size_t& used) {
    const detail::Cursor& cursor = tokenizer_.cursor;
    if (step == Step::failed) {
        // The caller's bytes will go, and path() may still want the name in them.
        if (divided_.empty() && tokenizer_.tracks_path()) {
            const std::size_t longest_name = 6 + detail::max_string_bytes;
            const auto present = static_cast<std::size_t>(cursor.end - cursor.at);
            divided_.assign(cursor.at, cursor.at + std::min(present, longest_name));
            tokenizer_.set_window(divided_, tokenizer_.offset());
        }
        return FeedStatus::failed;
    }
    if (!divided_.empty()) {
        if (cursor.at == cursor.end) divided_.clear();
    } else {
        const bool keep_rest = step == Step::starved;
        const auto taken =
            static_cast<std::size_t>((keep_rest ? cursor.end : cursor.at) - cursor.window);
        used += taken;
        consumed_ += taken;
        if (keep_rest) {
            divided_.assign(cursor.at, cursor.end);
            tokenizer_.set_window(divided_, tokenizer_.offset());
        }
    }
    if (step == Step::starved) {
        return used == bytes.size() ? std::optional{FeedStatus::need_more} : std::nullopt;
    }
    return tokenizer_.is_done() ? FeedStatus::done : FeedStatus::stopped;
}

Error PushParser::finish() {
    if (feed({}).status == FeedStatus::need_more) tokenizer_.fail_truncated(consumed_);
    return error();
}

void PushParser::reset() {
    tokenizer_.restart(0);
    divided_.clear();
    consumed_ = 0;
}

}  // namespace nbtflow
