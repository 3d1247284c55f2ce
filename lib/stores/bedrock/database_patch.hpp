// Changes records of a Bedrock world's database by adding one log to it.
#pragma once

#include "write/patch.hpp"

namespace nbtflow::detail::bedrock {

/// Throws for a database that is damaged.
[[nodiscard]] std::unique_ptr<Patch> make_database_patch(WriteSession& session,
                                                         const InputFile& file);

}  // namespace nbtflow::detail::bedrock
