// Reads one input in every way that the core offers, and compares the results.
#include "replay.hpp"

#include <nbtflow/core/push_parser.hpp>
#include <nbtflow/core/stream_reader.hpp>

#include <algorithm>
#include <utility>

namespace nbtflow::test {
namespace {

enum class Action : std::uint8_t { proceed, skip, leave, stop, capture };

/// Writes events down, and chooses what to do at each.
class Recorder {
public:
    explicit Recorder(std::uint64_t steering = 0) : steering_(steering) {}

    Action see(const Event& event) {
        if (event.kind() == EventKind::array_piece) return see_piece(event.elements());
        if (event.kind() == EventKind::end_array) text += elements_;
        elements_.clear();
        text += {static_cast<char>(event.kind()), static_cast<char>(event.tag())};
        note(text, event.name());
        if (event.tag() == Tag::string) note(text, event.string());
        if (is_number(event.tag())) note(text, event.bits());
        if (event.is_begin() && event.tag() != Tag::compound) {
            text += static_cast<char>(event.element_tag());
            note(text, event.size());
        }
        ++count_;
        const Action action = choose(2 * count_);
        return action == Action::capture && event.is_end() ? Action::proceed : action;
    }

    Flow operator()(const Event& event) {
        switch (see(event)) {
            case Action::proceed: return Flow::proceed;
            case Action::leave: return Flow::leave;
            case Action::stop: return Flow::stop;
            default: return Flow::skip;
        }
    }

    std::string text;

private:
    /// All pieces of an array get one answer, since their number depends on the cuts.
    Action see_piece(ArrayView piece) {
        const Action action = choose(2 * count_ + 1);
        if (action == Action::leave) return action;
        for (const std::int64_t element : piece) note(elements_, element);
        return action == Action::capture ? Action::proceed : action;
    }

    [[nodiscard]] Action choose(std::uint64_t turn) const {
        if (steering_ == 0) return Action::proceed;
        const std::uint64_t mixed = (steering_ * 1000003 + turn) * 0x9e3779b97f4a7c15U;
        const std::uint64_t roll = ((mixed ^ (mixed >> 31U)) * 0xbf58476d1ce4e5b9U) >> 60U;
        return roll <= 4 ? static_cast<Action>(roll) : Action::proceed;
    }

    static void note(std::string& out, std::uint64_t number) {
        out.append(reinterpret_cast<const char*>(&number), sizeof number);
    }
    static void note(std::string& out, TextView view) {
        note(out, view.bytes().size());
        out += view.bytes();
    }

    std::uint64_t steering_;
    std::uint64_t count_ = 0;
    std::string elements_;
};

/// Is given every event, and does by counting what the reader does by skipping.
class PlainModel {
public:
    explicit PlainModel(std::uint64_t steering) : recorder(steering) {}

    void operator()(const Event& event) {
        if (event.is_begin()) ++depth_;
        if (event.is_end()) --depth_;
        if (hidden_from_ != 0) {
            if (capture_) capture_->see(event);
            if (depth_ >= hidden_from_) return;
            hidden_from_ = 0;
            end_capture();
            if (!std::exchange(owes_end_, false)) return;
        }
        obey(recorder.see(event), event);
    }

    Recorder recorder;
    std::string captured;

private:
    void obey(Action action, const Event& event) {
        if (action == Action::proceed || action == Action::stop) return;
        if (event.is_begin()) hidden_from_ = depth_;
        const std::size_t parent = depth_ - (event.is_begin() ? 1 : 0);
        if (action == Action::leave && parent > 0) {
            hidden_from_ = parent;
            owes_end_ = true;
        }
        if (action != Action::capture || event.tag() == Tag::end) return;
        capture_.emplace().see(event.renamed({}));
        if (!event.is_begin()) end_capture();
    }

    void end_capture() {
        if (capture_) captured += capture_->text;
        capture_.reset();
    }

    std::size_t depth_ = 0;
    std::size_t hidden_from_ = 0;
    bool owes_end_ = false;
    std::optional<Recorder> capture_;
};

template <class Source>
Outcome outcome_of(const Source& source, std::string events, bool knows_path) {
    Outcome outcome{.events = std::move(events), .error = source.error()};
    if (!outcome.error) outcome.consumed = source.consumed();
    if (outcome.error && knows_path) outcome.path = source.path();
    return outcome;
}

std::string events_of(const RawView& value) {
    if (value.tag == Tag::end) return {};
    Recorder recorder;
    Reader reader{value};
    const bool is_whole = !reader.read(HandlerView{recorder}) &&
                          reader.consumed() == value.offset + value.bytes.size();
    return is_whole ? recorder.text : "not one whole value";
}

Outcome pull(Reader& reader, const Plan& plan) {
    Recorder recorder{plan.steering};
    std::string captured;
    while (const Event* event = reader.next()) {
        const Action action = recorder.see(*event);
        if (action == Action::skip) reader.skip();
        if (action == Action::leave) reader.leave();
        if (action == Action::capture) captured += events_of(reader.capture());
    }
    Outcome outcome =
        outcome_of(reader, recorder.text, plan.options.track_path || !reader.is_stream());
    outcome.captured = captured;
    return outcome;
}

Outcome handle(Reader& reader, const Plan& plan) {
    Recorder recorder{plan.steering};
    bool stopped = true;
    const auto handler = [&](const Event& event) {
        const Flow flow = recorder(event);
        stopped = flow == Flow::stop;
        return flow;
    };
    while (std::exchange(stopped, false)) reader.read(HandlerView{handler});
    return outcome_of(reader, recorder.text, plan.options.track_path);
}

Outcome validate(Reader& reader, const Plan& plan) {
    reader.validate();
    return outcome_of(reader, {}, plan.options.track_path);
}

Outcome feed(BytesView input, const Plan& plan, const Cuts& cuts, Recorder* recorder) {
    PushParser parser{plan.options};
    FeedResult result;
    std::size_t used = 0;
    for (std::size_t size = cuts.first; result.status != FeedStatus::done; size = cuts.later) {
        // A copy that dies with the call shows a sanitizer any pointer that the parser keeps.
        const BytesView rest = input.subspan(used, std::min(size, input.size() - used));
        const Bytes piece{rest.begin(), rest.end()};
        BytesView unread = piece;
        do {
            result = recorder != nullptr ? parser.feed(unread, HandlerView{*recorder})
                                         : parser.feed(unread);
            unread = unread.subspan(result.consumed);
        } while (result.status == FeedStatus::stopped);
        used += piece.size() - unread.size();
        if (result.status == FeedStatus::failed || used == input.size()) break;
        if (result.status == FeedStatus::need_more && !unread.empty()) return {"bytes were left"};
    }
    if (!parser.finish() && used != parser.consumed()) return {"the feeds do not add up"};
    return outcome_of(parser, recorder != nullptr ? recorder->text : "", plan.options.track_path);
}

std::string describe(const Error& error) { return Problem::from(error).describe(); }

/// Collects the first difference from the yardstick.
struct Judge {
    const Outcome& expected;
    std::string verdict{};

    void all(const char* way, const Outcome& seen) {
        end(way, seen);
        if (seen.events != expected.events) fault(way, "the events differ");
        if (seen.captured && seen.captured != expected.captured) fault(way, "a capture differs");
    }

    void end(const char* way, const Outcome& seen) {
        if (seen.error != expected.error) {
            fault(way, describe(seen.error) + ", not " + describe(expected.error));
        }
        if (seen.consumed != expected.consumed) fault(way, "it consumed another length");
        if (seen.path && seen.path != expected.path) {
            fault(way, "the path is " + *seen.path + ", not " + expected.path.value_or("absent"));
        }
    }

    void fault(const char* way, const std::string& what) {
        if (verdict.empty()) verdict = way + (": " + what);
    }
};

}  // namespace

Outcome read_plainly(BytesView input, const Plan& plan) {
    PlainModel model{plan.steering};
    Reader reader{input, plan.options};
    reader.read(HandlerView{model});
    Outcome outcome = outcome_of(reader, model.recorder.text, true);
    outcome.captured = model.captured;
    return outcome;
}

std::string compare_span(BytesView input, const Plan& plan, const Outcome& expected) {
    Judge judge{expected};
    Reader pulled{input, plan.options};
    judge.all("span, pulled", pull(pulled, plan));
    Reader handled{input, plan.options};
    judge.all("span, handler", handle(handled, plan));
    Reader validated{input, plan.options};
    judge.end("span, validated", validate(validated, plan));
    return judge.verdict;
}

std::string compare_pieces(BytesView input, const Plan& plan, const Cuts& cuts,
                           const Outcome& expected) {
    Judge judge{expected};
    StreamReader pulled{cut_source(input, cuts), plan.options, cuts.window};
    judge.all("stream, pulled", pull(pulled, plan));
    StreamReader handled{cut_source(input, cuts), plan.options, cuts.window};
    judge.all("stream, handler", handle(handled, plan));
    StreamReader validated{cut_source(input, cuts), plan.options, cuts.window};
    judge.end("stream, validated", validate(validated, plan));
    Recorder recorder{plan.steering};
    judge.all("fed, handler", feed(input, plan, cuts, &recorder));
    judge.end("fed, validated", feed(input, plan, cuts, nullptr));
    return judge.verdict;
}

std::string compare_cuts(BytesView input, const Plan& plan, std::size_t stride) {
    const Outcome expected = read_plainly(input, plan);
    std::vector<Cuts> all;
    for (const std::size_t size : {1, 2, 3, 7, 4096}) all.push_back({size, size, size});
    for (std::size_t cut = 0; cut <= input.size(); cut += stride) {
        all.push_back({.first = cut, .window = input.size()});
    }
    for (const Cuts& cuts : all) {
        const std::string difference = compare_pieces(input, plan, cuts, expected);
        if (!difference.empty()) return difference + "; cut at " + std::to_string(cuts.first);
    }
    return compare_span(input, plan, expected);
}

std::string compare_endings(BytesView input, const Plan& plan, std::size_t stride) {
    const std::uint64_t whole = read_plainly(input, plan).consumed;
    for (std::size_t size = 0; size < input.size(); size += stride) {
        const BytesView part = input.first(size);
        const Outcome expected = read_plainly(part, plan);
        std::string difference = compare_span(part, plan, expected) +
                                 compare_pieces(part, plan, {size / 2, 61, 32}, expected);
        if (size < whole && expected.error.kind() != ErrorKind::truncated) {
            difference += "no truncation";
        }
        if (!difference.empty()) return difference + "; ending at " + std::to_string(size);
    }
    return {};
}

}  // namespace nbtflow::test
