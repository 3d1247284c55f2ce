// A handler made of one method for each kind of event.
#pragma once

#include <nbtflow/core/handler.hpp>

namespace nbtflow {

/// A handler with one method for each kind of event. Derive from it and write the methods that you
/// need. Nothing is virtual, so a misspelled method is never called; CheckedCallbacks makes that a
/// compile error.
///
///     struct Sum : Callbacks<Sum> {
///         std::int64_t total = 0;
///         Flow on_int(TextView, std::int32_t value) { total += value; return Flow::proceed; }
///     };
template <class Derived>
class Callbacks {
public:
    /// A root that is absent: a lone end tag, as packets use for "no NBT".
    Flow on_absent() { return Flow::proceed; }
    /// @{
    /// A number or a string. The name is empty for an element of a list.
    Flow on_byte(TextView /*name*/, std::int8_t /*value*/) { return Flow::proceed; }
    Flow on_short(TextView /*name*/, std::int16_t /*value*/) { return Flow::proceed; }
    Flow on_int(TextView /*name*/, std::int32_t /*value*/) { return Flow::proceed; }
    Flow on_long(TextView /*name*/, std::int64_t /*value*/) { return Flow::proceed; }
    Flow on_float(TextView /*name*/, float /*value*/) { return Flow::proceed; }
    Flow on_double(TextView /*name*/, double /*value*/) { return Flow::proceed; }
    Flow on_string(TextView /*name*/, TextView /*value*/) { return Flow::proceed; }
    /// @}
    /// A compound begins. Its entries follow, and then on_end().
    Flow on_compound(TextView /*name*/) { return Flow::proceed; }
    /// A list begins, with the tag of its elements and the size that it declares.
    Flow on_list(TextView /*name*/, Tag /*element*/, std::size_t /*size*/) { return Flow::proceed; }
    /// A byte, int or long array begins. Its elements follow in calls of on_piece().
    Flow on_array(TextView /*name*/, Tag /*array*/, std::size_t /*size*/) { return Flow::proceed; }
    /// Some or all of the elements of the array that has begun.
    Flow on_piece(ArrayView /*elements*/) { return Flow::proceed; }
    /// A compound, list or array ends, unless it was skipped.
    Flow on_end(Tag /*container*/) { return Flow::proceed; }

    /// Calls the method that fits the event. This is what makes the class a Handler.
    NBTFLOW_INLINE Flow operator()(const Event& event) {
        auto& self = static_cast<Derived&>(*this);
        if (event.is_end()) return self.on_end(event.tag());
        if (event.kind() == EventKind::array_piece) return self.on_piece(event.elements());
        const TextView name = event.name();
        switch (event.tag()) {
            case Tag::end: return self.on_absent();
            case Tag::int8: return self.on_byte(name, static_cast<std::int8_t>(event.integer()));
            case Tag::int16: return self.on_short(name, static_cast<std::int16_t>(event.integer()));
            case Tag::int32: return self.on_int(name, static_cast<std::int32_t>(event.integer()));
            case Tag::int64: return self.on_long(name, event.integer());
            case Tag::float32:
                return self.on_float(
                    name, std::bit_cast<float>(static_cast<std::uint32_t>(event.bits())));
            case Tag::float64: return self.on_double(name, event.number());
            case Tag::string: return self.on_string(name, event.string());
            case Tag::compound: return self.on_compound(name);
            case Tag::list: return self.on_list(name, event.element_tag(), event.size());
            default: return self.on_array(name, event.tag(), event.size());
        }
    }
};

}  // namespace nbtflow
