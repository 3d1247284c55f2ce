// Opens a Bedrock world's database.
#pragma once

#include "leveldb/database.hpp"

#include <nbtflow/core/limits.hpp>

namespace nbtflow::detail::bedrock {

/// Throws Errc::unsupported for a world that is encrypted.
[[nodiscard]] leveldb::Database open_database(const std::string& folder, const Limits& limits);

}  // namespace nbtflow::detail::bedrock
