// The formats of file that nbtflow knows.
#pragma once

#include "world/store.hpp"

namespace nbtflow::detail {

extern const StoreType linear_store;
extern const StoreType region_store;
extern const StoreType file_store;

}  // namespace nbtflow::detail
