// The core's one throw.
#pragma once

#include <nbtflow/core/problem.hpp>

namespace nbtflow::detail {

/// Throws an Exception. Where exceptions are off, it prints the problem and aborts.
[[noreturn]] void raise(Problem problem);

}  // namespace nbtflow::detail
