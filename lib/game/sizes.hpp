// The size of every value of a document, as it is stored and as the game estimates it.
#pragma once

#include "walk.hpp"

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
    void run(BytesView document, const ReadOptions& options, OnBegin on_begin, OnEnd on_end) {
        meter_.reset();
        charged_before_.clear();
        walk_.start(document, options, &meter_);
        while (const Event* event = walk_.next()) {
            if (!event->is_end()) {
                charged_before_.push_back(meter_.total() - own_charge(*event));
                on_begin(*event);
                if (event->is_begin()) continue;
            }
            const std::uint64_t bytes =
                walk_.depth() == 0 ? walk_.consumed() : walk_.value().bytes.size();
            on_end(ValueSize{bytes, meter_.total() - charged_before_.back()});
            charged_before_.pop_back();
        }
    }

    [[nodiscard]] Walk& walk() noexcept { return walk_; }

private:
    /// What the event adds, apart from its name.
    std::uint64_t own_charge(const Event& event) {
        alone_.reset();
        alone_(event);
        return alone_.total();
    }

    Walk walk_;
    GameSizeMeter meter_;
    GameSizeMeter alone_;
    std::vector<std::uint64_t> charged_before_;
};

}  // namespace nbtflow::detail
