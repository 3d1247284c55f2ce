// Collects the events of one value, for a part of a filter that must see it whole.
#pragma once

#include "query/stored_form.hpp"

#include <nbtflow/core/writer.hpp>

namespace nbtflow::detail {

class HeldValue {
public:
    explicit HeldValue(const Limits& limits) : limits_(limits) {}

    [[nodiscard]] bool is_open() const noexcept { return depth_ > 0; }

    /// The first event begins a container. Throws past Limits::max_held_bytes.
    void add(const Event& event) {
        if (!is_open()) start(event);
        const bool is_piece = event.kind() == EventKind::array_piece;
        if (writer_->bytes().size() + (is_piece ? event.elements().bytes().size() : 0) >
            limits_.max_held_bytes) {
            const auto most = static_cast<std::int64_t>(limits_.max_held_bytes);
            throw Exception{Problem{.error = {Errc::too_much_held, 0, 0, most}}};
        }
        if ((*writer_)(event) == Flow::stop) throw Exception{Problem{.error = writer_->error()}};
        if (event.is_begin()) ++depth_;
        if (event.is_end()) --depth_;
    }

    /// Calls `take` with each event of the closed value, and the stored value that the event
    /// begins, if any. `take` returns whether to skip that value.
    template <class Take>
    void replay(const Take& take) const {
        const RawView whole{.dialect = dialect_, .bytes = writer_->bytes()};
        Reader reader{whole.bytes,
                      {.dialect = dialect_, .limits = {.max_depth = limits_.max_depth}}};
        for (const Event& event : reader) {
            const RawView value = event.is_begin() ? value_onwards(event, whole) : RawView{};
            if (take(event, value)) reader.skip();
        }
    }

private:
    void start(const Event& begin) {
        // A dialect with the source's own encoding keeps every string as it is.
        const bool is_java = begin.name().encoding() == TextEncoding::modified_utf8;
        const Dialect dialect = is_java ? Dialect::java : Dialect::bedrock;
        if (!writer_ || dialect != dialect_) {
            writer_.emplace(WriteOptions{.dialect = dialect, .limits = limits_});
        }
        dialect_ = dialect;
        writer_->reset();
    }

    Limits limits_;
    std::optional<Writer> writer_;
    Dialect dialect_ = Dialect::java;
    std::size_t depth_ = 0;
};

}  // namespace nbtflow::detail
