// The size of every value of a document, as it is stored and as the game estimates it.
#pragma once

#include "core/game_charges.hpp"
#include "stream_walk.hpp"

namespace nbtflow::detail {

struct ValueSize {
    std::uint64_t bytes = 0;
    std::uint64_t game_bytes = 0;
};

/// A value counts without its name, except that the root counts as the whole document.
class SizeWalk {
public:
    /// Calls `on_begin(event)` as each value begins and `on_end(size)` once it has been passed.
    /// During either, walk() stands at that value.
    template <class OnBegin, class OnEnd>
    void run(Reader& reader, OnBegin on_begin, OnEnd on_end) {
        meter_.reset();
        charged_before_.clear();
        walk_.start(reader, &meter_);
        while (const Event* event = walk_.next()) {
            if (!event->is_end()) {
                charged_before_.push_back(meter_.total() - own_charge(*event));
                on_begin(*event);
                if (event->is_begin()) continue;
            }
            on_end(ValueSize{walk_.value_bytes(), meter_.total() - charged_before_.back()});
            charged_before_.pop_back();
        }
    }

    [[nodiscard]] const StreamWalk& walk() const noexcept { return walk_; }

private:
    StreamWalk walk_;
    GameSizeMeter meter_;
    std::vector<std::uint64_t> charged_before_;
};

}  // namespace nbtflow::detail
