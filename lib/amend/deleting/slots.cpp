// Tells slots, holders and positional lists by their keys.
#include "amend/deleting/slots.hpp"

#include "game/mod_shapes.hpp"

namespace nbtflow::detail {
namespace {

constexpr auto slot_keys = std::to_array<std::string_view>({"Slot", "slot", "Index", "index"});
constexpr auto dropped_stack_ids = std::to_array<std::string_view>({"minecraft:item", "Item"});
/// The last is of Storage Drawers.
constexpr auto positional_lists =
    std::to_array<std::string_view>({"HandItems", "ArmorItems", "Equipment", "Drawers"});

bool is_slot_number(const StoredEntry& entry) {
    return is_integer(entry.value.tag) && is_one_of(entry.name.bytes(), slot_keys);
}

bool is_true_count(const StoredEntry& entry) {
    return is_integer(entry.value.tag) && meaning_of(entry.name, mod_keys) == ModKey::true_count;
}

bool is_any_count(const StoredEntry& entry) {
    const bool is_plain = entry.name == "Count" || entry.name == "count" ||
                          meaning_of(entry.name, mod_keys) == ModKey::amount;
    return is_true_count(entry) || (is_plain && is_integer(entry.value.tag));
}

bool is_pool_rate(const StoredEntry& entry) {
    return is_integer(entry.value.tag) && meaning_of(entry.name, mod_keys) == ModKey::rate;
}

/// Such a value may be or hold another stack.
bool has_content(const StoredEntry& entry) {
    return (entry.value.tag == Tag::compound && entry.value.bytes.size() > 1) ||
           (entry.value.tag == Tag::list && entry.value.first_event().size() > 0);
}

std::string_view text_in(const RawView& value) {
    return value.tag == Tag::string ? value.first_event().string().bytes() : "";
}

/// Mods derive their own dropped stacks from the game's, which alone has a `PickupDelay`.
bool is_dropped_stack(const StoredEntries& entity) {
    return is_one_of(text_in(value_named(entity, "id")), dropped_stack_ids) ||
           (value_named(entity, "PickupDelay").tag != Tag::end &&
            value_named(entity, "Pos").tag != Tag::end);
}

}  // namespace

StoredEntries stored_entries(const RawView& compound) {
    StoredEntries entries;
    if (compound.tag != Tag::compound) return entries;
    Reader reader{compound};
    (void)reader.next();
    for (const Event& event : reader) {
        if (event.is_end()) break;
        const TextView name = event.name();
        entries.push_back({name, reader.capture()});
    }
    return entries;
}

RawView value_named(const StoredEntries& entries, std::string_view name) {
    const auto found = std::find_if(entries.rbegin(), entries.rend(), [&](const StoredEntry& each) {
        return each.name.bytes() == name;
    });
    return found == entries.rend() ? RawView{} : found->value;
}

Remains settle_remains(std::span<const std::string_view> keys, StoredEntries& rest,
                       bool is_element) {
    const auto has_lost = [&](std::string_view key) { return std::ranges::count(keys, key) > 0; };
    const bool is_counted_outside = std::ranges::any_of(keys, [](std::string_view key) {
        return meaning_of(TextView{key}, mod_keys) == ModKey::counted_stack;
    });
    if (value_named(rest, "id").tag != Tag::end) {
        if (has_lost("Item") && is_dropped_stack(rest)) return Remains::entity_goes;
        // Without a `RecordItem`, an old jukebox makes its disc from the number in `Record`.
        if (has_lost("RecordItem"))
            std::erase_if(rest, [](const StoredEntry& entry) { return entry.name == "Record"; });
        const bool is_holder = value_named(rest, "x").tag != Tag::end;
        if (is_holder && is_counted_outside) std::erase_if(rest, is_true_count);
        return Remains::stay;
    }
    if (is_element && is_counted_outside && std::ranges::any_of(rest, is_pool_rate))
        return Remains::pool_goes;
    const bool had_count = is_counted_outside && std::erase_if(rest, is_any_count) > 0;
    if (rest.empty()) return is_element || had_count ? Remains::slot_goes : Remains::stay;
    const bool is_slot = is_element && std::ranges::any_of(rest, is_slot_number) &&
                         std::ranges::none_of(rest, has_content);
    return is_slot ? Remains::slot_goes : Remains::stay;
}

void drop_pool_count(StoredEntries& entries) { std::erase_if(entries, is_any_count); }

RawView empty_slot_of(std::string_view list_name, std::span<const RawView> elements) {
    static constexpr std::array<std::byte, 1> no_entries{};
    const RawView nothing{.tag = Tag::compound, .bytes = no_entries};
    RawView found = is_one_of(list_name, positional_lists) ? nothing : RawView{};
    for (const RawView& element : elements) {
        if (element.tag != Tag::compound) continue;
        const StoredEntries entries = stored_entries(element);
        if (std::ranges::any_of(entries, is_slot_number)) return {};
        // A list that keeps empty slots has no other way to number them.
        const bool is_empty =
            entries.empty() || (is_one_of(text_in(value_named(entries, "id")), air_ids) &&
                                std::ranges::none_of(entries, has_content));
        if (is_empty && found.tag == Tag::end) found = element;
    }
    return found;
}

}  // namespace nbtflow::detail
