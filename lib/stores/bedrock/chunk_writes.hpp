// The way back from a chunk's changed document to the keys that it was joined from.
#pragma once

#include "leveldb/batch.hpp"
#include "stores/bedrock/keys.hpp"

#include <vector>

namespace nbtflow::detail::bedrock {

/// The current value of a key, or nothing if there is none.
using ValueOfKey = std::function<std::string(const std::string& key)>;

/// The writes that turn `before` into `after`, which are both valid. They touch only the records
/// that differ. Throws, with the entry's name, for a change that cannot be written back.
[[nodiscard]] std::vector<leveldb::KeyWrite> chunk_writes(const ChunkPlace& place, BytesView before,
                                                          BytesView after, const Limits& limits,
                                                          const ValueOfKey& value_of);

}  // namespace nbtflow::detail::bedrock
