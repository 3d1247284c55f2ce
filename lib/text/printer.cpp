// Checks the nesting of events, and holds back those that must wait before they are formatted.
#include <nbtflow/core/reader.hpp>
#include <nbtflow/core/writer.hpp>
#include <nbtflow/text/printer.hpp>

#include "core/wrapper.hpp"
#include "text/format_table.hpp"
#include "text/held_events.hpp"
#include "text/structure.hpp"

#include <utility>

namespace nbtflow {
namespace {

[[noreturn]] void throw_bad_nesting() { throw Exception{Problem{.error = {Errc::bad_nesting}}}; }

}  // namespace

class detail::PrintPipeline {
public:
    PrintPipeline(ByteSink sink, const FormatRow& format, const PrintOptions& options)
        : formatter_(format.make_formatter(std::move(sink), options)),
          limits_(options.limits),
          dialect_(options.layout.dialect),
          pack_(options.pack_structure),
          sort_(options.sort_keys),
          hold_roots_(sort_ || pack_ || format.needs_counts),
          unwrap_(format.hides_wrappers),
          state_(hold_roots_ ? State::holding : State::passing) {}

    NBTFLOW_INLINE void put(const Event& event) {
        const bool is_element = top_ == Tag::list;
        follow(event);
        if (event.kind() == EventKind::array_piece && event.elements().empty()) return;
        if (state_ == State::undecided) {
            if (starts_like_wrapper(event)) return start_holding(event);
            state_ = State::passing;
            formatter_->put(Event::begin_compound());
        } else if (state_ == State::holding) [[unlikely]] {
            return hold(event);
        }
        if (is_element && unwrap_ && event.kind() == EventKind::begin_compound) {
            state_ = State::undecided;
        } else {
            formatter_->put(event);
        }
    }

    void finish() {
        if (top_ != Tag::end) throw_bad_nesting();
        if (!std::exchange(finished_, true)) formatter_->finish();
    }

private:
    /// An element that is a compound is undecided until its first name shows that it is no wrapper.
    enum class State : std::uint8_t { passing, undecided, holding };

    NBTFLOW_INLINE void follow(const Event& event) {
        const bool belongs_to_top = event.is_end() || event.kind() == EventKind::array_piece;
        if (belongs_to_top ? event.tag() != top_ : is_array(top_) || finished_) throw_bad_nesting();
        if (event.is_begin()) {
            open_.push_back(top_);
            top_ = event.tag();
        } else if (event.is_end()) {
            top_ = open_.back();
            open_.pop_back();
        }
    }

    void start_holding(const Event& first_entry) {
        state_ = State::holding;
        hold(Event::begin_compound());
        hold(first_entry);
    }

    void hold(const Event& event) {
        if (!held_) held_ = std::make_unique<HeldEvents>(limits_.max_held_bytes);
        if (!held_->add(event)) return;
        if (pack_) pack_held();
        if (!hold_roots_) state_ = State::passing;
        held_->release(
            {.sort_keys = sort_ && !pack_, .unwrap = unwrap_, .is_element = !hold_roots_},
            [&](const Event& each, std::size_t items) {
                if (each.is_begin()) formatter_->announce(items);
                formatter_->put(each);
            });
    }

    void pack_held() {
        Writer sorted{{.dialect = dialect_, .limits = limits_}};
        held_->release({.sort_keys = true}, [&](const Event& each, std::size_t) { sorted(each); });
        sorted.finish().throw_if_set();
        const ReadOptions form{.dialect = dialect_, .limits = limits_};
        const std::optional<Bytes> packed = pack_structure(sorted.bytes(), form);
        Reader reader{packed ? BytesView{*packed} : sorted.bytes(), form};
        for (const Event& each : reader) held_->add(each);
        reader.throw_if_failed();
    }

    std::unique_ptr<Formatter> formatter_;
    std::unique_ptr<HeldEvents> held_;
    std::vector<Tag> open_;
    Limits limits_;
    Dialect dialect_;
    Tag top_ = Tag::end;
    bool pack_;
    bool sort_;
    bool hold_roots_;
    bool unwrap_;
    bool finished_ = false;
    State state_;
};

Printer::Printer(ByteSink sink, const PrintOptions& options)
    : pipeline_(std::make_unique<detail::PrintPipeline>(
          std::move(sink), detail::format_row(options.format), options)) {}
Printer::Printer(Printer&& other) noexcept = default;
Printer& Printer::operator=(Printer&& other) noexcept = default;
Printer::~Printer() = default;

void Printer::operator()(const Event& event) { pipeline_->put(event); }

void Printer::finish() { pipeline_->finish(); }

}  // namespace nbtflow
