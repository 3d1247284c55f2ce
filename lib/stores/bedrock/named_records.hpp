// The values of the keys that are no chunk's, as documents.
#pragma once

#include "stores/bedrock/spliced_nbt.hpp"
#include "world/store.hpp"

namespace nbtflow::detail::bedrock {

/// Unset for an unknown key whose value is not exactly one NBT compound. The result lies in `value`
/// or in `scratch`.
[[nodiscard]] std::optional<StoredRecord> named_record(std::string_view key, std::string_view value,
                                                       const Limits& limits, SplicedNbt& scratch);

}  // namespace nbtflow::detail::bedrock
