// Writes a struct as NBT.
#pragma once

#include <nbtflow/bind/detail/write_value.hpp>

namespace nbtflow {

/// Writes a declared struct, or any type that a Field may have, as the writer's next value. Returns
/// the first fault, with its path; the output is then incomplete.
///
/// An integer takes the tag of its width, so an unsigned one must fit the signed range, unless its
/// field is as_bits(). Elements that differ in tag are written as a mixed list, in the
/// `{"": value}` wrappers of 1.21.5. A Value member throws where Value::walk() would.
template <class T>
[[nodiscard]] std::optional<Problem> write_struct(Writer& writer, const T& value,
                                                  TextView name = {}) {
    detail::StructWriter out{writer};
    detail::write_value(out, name, value, {});
    std::optional<Problem> problem = out.take_problem();
    if (problem) problem->offset.reset();  // The path says where; there is no input to count in.
    return problem;
}

}  // namespace nbtflow
