// What differs between two values, by path.
#pragma once

#include <nbtflow/core/handler.hpp>
#include <nbtflow/core/raw_view.hpp>

#include <string>

namespace nbtflow {

/// One value that was changed, added or removed. The side that lacks it has Tag::end. It lasts
/// for the call, and its two views as long as the values that are compared.
struct Difference {
    /// As Path takes it: in `before`, or in `after` for an added value. The root is `{}`.
    std::string path;
    /// The old value, or Tag::end if it was added.
    RawView before;
    /// The new value, or Tag::end if it was removed.
    RawView after;
};

/// Hears of each difference, and may answer Flow::stop.
using DifferenceHandler = FlowFunction<const Difference&>;

/// Gives each difference to the handler, if there is one, and returns how many it gave. Throws if
/// a value is not valid NBT. Time and memory are linear in the two sizes.
///
/// The order of entries, the dialect, the element tag of an empty list and the wrappers of a mixed
/// list make no difference; tags and the bits of floats do. Lists of unequal size are aligned, so
/// that one removed element is one difference. An array or a list of numbers is one difference if
/// its size or more than eight of its elements changed.
NBTFLOW_API std::size_t diff(const RawView& before, const RawView& after,
                             const DifferenceHandler& on_difference = {});

}  // namespace nbtflow
