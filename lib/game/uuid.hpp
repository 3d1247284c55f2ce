// UUIDs, as the tables show them.
#pragma once

#include "rows/uuid_forms.hpp"

namespace nbtflow::detail {

std::string spell_uuid(const Uuid& uuid);

}  // namespace nbtflow::detail
