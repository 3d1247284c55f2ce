// Feeds a sieve, and holds the values that it must see whole.
#include "query/sieve.hpp"
#include "query/stored_form.hpp"

#include <nbtflow/core/writer.hpp>
#include <nbtflow/query/filter.hpp>

#include <utility>

namespace nbtflow {
namespace detail {

class FilterPipeline {
public:
    FilterPipeline(Sieve::Mode mode, const std::vector<Path>& paths, HandlerView sink,
                   const Limits& limits)
        : sieve_(mode, paths, sink), limits_(limits) {}

    Flow take(const Event& event) {
        const Flow flow = route(event);
        return sieve_.has_stopped() ? Flow::stop : flow;
    }

private:
    Flow route(const Event& event) {
        if (std::exchange(swallows_end_, false)) return Flow::proceed;
        if (element_) {
            const Event begin = *std::exchange(element_, std::nullopt);
            if (!event.is_end() && event.name().empty()) {
                start_holding(begin);
            } else if (offer(begin) == Flow::skip) {
                swallows_end_ = !event.is_end();
                return swallows_end_ ? Flow::leave : Flow::proceed;
            }
        }
        if (held_depth_ > 0) {
            hold(event);
        } else if (event.kind() == EventKind::begin_compound && sieve_.expects_element()) {
            // Its first name will tell whether it can be a wrapper.
            element_ = event.renamed({{}, event.name().encoding()});
        } else {
            return offer(event);
        }
        return Flow::proceed;
    }

    Flow offer(const Event& event) {
        const Sieve::Answer answer = sieve_.take(event, nullptr);
        if (answer == Sieve::Answer::needs_value) start_holding(event);
        return answer == Sieve::Answer::skip ? Flow::skip : Flow::proceed;
    }

    void start_holding(const Event& begin) {
        // A dialect with the source's own encoding keeps every string as it is.
        const bool is_java = begin.name().encoding() == TextEncoding::modified_utf8;
        const Dialect dialect = is_java ? Dialect::java : Dialect::bedrock;
        if (!held_ || dialect != held_dialect_) {
            held_.emplace(WriteOptions{.dialect = dialect, .limits = limits_});
        }
        held_dialect_ = dialect;
        held_->reset();
        hold(begin);
    }

    void hold(const Event& event) {
        const bool is_piece = event.kind() == EventKind::array_piece;
        if (held_->bytes().size() + (is_piece ? event.elements().bytes().size() : 0) >
            limits_.max_held_bytes) {
            const auto most = static_cast<std::int64_t>(limits_.max_held_bytes);
            throw Exception{Problem{.error = {Errc::too_much_held, 0, 0, most}}};
        }
        if ((*held_)(event) == Flow::stop) throw Exception{Problem{.error = held_->error()}};
        if (event.is_begin()) ++held_depth_;
        if (event.is_end() && --held_depth_ == 0) replay();
    }

    void replay() {
        const RawView whole{.dialect = held_dialect_, .bytes = held_->bytes()};
        Reader reader{whole.bytes,
                      {.dialect = held_dialect_, .limits = {.max_depth = limits_.max_depth}}};
        for (const Event& event : reader) {
            const RawView value = event.is_begin() ? value_onwards(event, whole) : RawView{};
            if (sieve_.take(event, &value) == Sieve::Answer::skip) reader.skip();
        }
    }

    Sieve sieve_;
    Limits limits_;
    std::optional<Event> element_;
    bool swallows_end_ = false;
    std::optional<Writer> held_;
    Dialect held_dialect_ = Dialect::java;
    std::size_t held_depth_ = 0;
};

}  // namespace detail

using detail::FilterPipeline;
using detail::Sieve;

Filter::Filter(bool keeps, const std::vector<Path>& paths, HandlerView next, const Limits& limits)
    : pipeline_(std::make_unique<FilterPipeline>(keeps ? Sieve::Mode::keep : Sieve::Mode::drop,
                                                 paths, next, limits)) {}

Filter::Filter(Filter&& other) noexcept = default;
Filter& Filter::operator=(Filter&& other) noexcept = default;
Filter::~Filter() = default;

Flow Filter::operator()(const Event& event) { return pipeline_->take(event); }

}  // namespace nbtflow
