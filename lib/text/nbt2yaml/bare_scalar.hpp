// What a scalar without quotes or a tag means in YAML 1.1, which nbt2yaml's library follows.
#pragma once

#include "text/numbers.hpp"

namespace nbtflow::detail {

struct BareScalar {
    /// A byte for a boolean, an int, a float or a string. `end` for a number in base 60, as 12:30.
    Tag tag = Tag::string;
    /// Of a byte or an int.
    WholeNumber whole{};
};

/// Null is not among its results: see is_yaml_null().
BareScalar resolve_bare_scalar(std::string_view text);

}  // namespace nbtflow::detail
