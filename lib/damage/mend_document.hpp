// Makes a document that the game accepts out of a damaged one.
#pragma once

#include <nbtflow/core/raw_view.hpp>
#include <nbtflow/core/read_options.hpp>

namespace nbtflow::detail {

struct MendedDocument {
    Bytes bytes;
    /// The entries that were kept whole, at any depth of the cut, and those that the backup gave.
    std::uint64_t kept = 0;
    std::uint64_t restored = 0;
    bool was_cut = false;
};

/// Copies a root compound as far as it can be read, with sizes and strings that the game accepts.
/// The compounds that the damage cuts short get their missing entries from `backup`, a compound or
/// nothing. A list that it cuts comes from the backup whole, since joining two versions could
/// duplicate items; failing that, a list of compounds keeps its whole elements. What follows a
/// whole root stays behind it.
[[nodiscard]] MendedDocument mend_document(BytesView damaged, const ReadOptions& options,
                                           const RawView& backup = {});

}  // namespace nbtflow::detail
