// What must go along with a stack, and what must take its place, in the game's shapes and in mods'.
#pragma once

#include "query/stored_form.hpp"

#include <vector>

namespace nbtflow::detail {

/// A compound's entry, which borrows its name as it is stored and its value.
struct StoredEntry {
    TextView name;
    RawView value;
};

using StoredEntries = std::vector<StoredEntry>;

[[nodiscard]] StoredEntries stored_entries(const RawView& compound);

/// The last value of that name, or Tag::end.
[[nodiscard]] RawView value_named(const StoredEntries& entries, std::string_view name);

/// What becomes of a compound that has lost a stack.
enum class Remains : std::uint8_t {
    stay,
    /// It was the stack's slot.
    slot_goes,
    /// It was one form of a compacting drawer's pool, and all forms go with the pool's count.
    pool_goes,
    /// It was the dropped stack's entity.
    entity_goes,
};

/// For a compound that has lost the stacks under `keys`. It takes out of `rest` what only described
/// those, such as a count beside it.
[[nodiscard]] Remains settle_remains(std::span<const std::string_view> keys, StoredEntries& rest,
                                     bool is_element);

/// Takes the count out of the compound that holds a pool's forms.
void drop_pool_count(StoredEntries& entries);

/// In a list where the place tells the slot: what stands for an empty one. Else Tag::end.
[[nodiscard]] RawView empty_slot_of(std::string_view list_name, std::span<const RawView> elements);

}  // namespace nbtflow::detail
