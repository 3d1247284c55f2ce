// Block entities, ticks, light, heightmaps and points of interest, version by version.
#include "amend/cells/block_upkeep.hpp"

#include "amend/cells/store_cells.hpp"
#include "game/vanilla_names.hpp"

#include <algorithm>
#include <charconv>
#include <set>

namespace nbtflow::detail {
namespace {

Value* list_named(Value& holder, TextView name) {
    Value* const list = holder.find(name);
    return list != nullptr && list->tag() == Tag::list ? list : nullptr;
}

/// Of a block entity or a tick.
std::optional<BlockPosition> position_in_keys(const Value& thing) {
    const Value* const x = thing.find("x");
    const Value* const y = thing.find("y");
    const Value* const z = thing.find("z");
    if (x == nullptr || y == nullptr || z == nullptr) return std::nullopt;
    return BlockPosition{x->coerce<std::int32_t>(), y->coerce<std::int32_t>(),
                         z->coerce<std::int32_t>()};
}

CellFate fate_of_owner(const Value& thing, const ChosenCells& changes) {
    const std::optional<BlockPosition> at = position_in_keys(thing);
    return at ? changes.fate_at(*at) : CellFate::stays;
}

/// The tables know blocks by their names of today.
std::string_view new_block_today(const ChosenCells& changes) {
    return ModernIds{}.block(changes.to.id);
}

/// Before 1.18 an unfinished chunk has a list for each section, of positions within it.
void drop_packed_ticks(Value& lists, const ChosenCells& changes, CellFate least) {
    const std::int64_t lowest = std::min<std::int64_t>(changes.terrain.lowest_section, 0);
    for (std::size_t i = 0; i < lists.size(); ++i) {
        const ChangedGrid* const section =
            changes.section_at(lowest + static_cast<std::int64_t>(i));
        if (section == nullptr || lists[i].tag() != Tag::list) continue;
        lists[i].erase_if([&](TextView /*name*/, const Value& tick) {
            // From the lowest bits: x, y and z.
            const auto at = static_cast<std::uint16_t>(tick.coerce<std::int16_t>());
            return section->fates[(at & 0xfU) | (at & 0xf0U) << 4U | (at & 0xf00U) >> 4U] >= least;
        });
    }
}

}  // namespace

std::uint64_t renew_block_entities(Value& chunk, const ChosenCells& changes) {
    // Before 1.13 the server and the client each make a missing one as soon as they need it.
    const std::string id = changes.to.numbered ? "" : block_entity_of(new_block_today(changes));
    const char* const key = chunk.find("sections") != nullptr ? "block_entities" : "TileEntities";
    Value* list = list_named(chunk, key);
    std::uint64_t removed = 0;
    std::set<std::array<std::int64_t, 3>> kept;
    if (list != nullptr) {
        removed = list->erase_if([&](TextView /*name*/, const Value& entity) {
            const std::optional<BlockPosition> at = position_in_keys(entity);
            if (!at || changes.fate_at(*at) != CellFate::replaced) return false;
            const Value* const kind = entity.find("id");
            if (id.empty() || kind == nullptr || *kind != Value{id}) return true;
            kept.insert({at->x & 15, at->y, at->z & 15});
            return false;
        });
    }
    if (id.empty()) return removed;
    if (list == nullptr) list = &(chunk[key] = Value::list());
    for (const ChangedGrid& changed : changes.grids) {
        for (std::int32_t cell = 0; cell < std::int32_t{section_blocks}; ++cell) {
            const std::int32_t x = cell % 16;
            const std::int64_t y = changed.grid.y.value_or(0) + cell / 256;
            const std::int32_t z = cell / 16 % 16;
            if (changed.fates[static_cast<std::size_t>(cell)] != CellFate::replaced ||
                kept.contains({x, y, z}))
                continue;
            list->push_back(Value::compound(
                {{"id", id},
                 {"x", static_cast<std::int32_t>(std::int64_t{16} * changes.place.x + x)},
                 {"y", static_cast<std::int32_t>(y)},
                 {"z", static_cast<std::int32_t>(std::int64_t{16} * changes.place.z + z)},
                 {"keepPacked", false}}));
        }
    }
    return removed;
}

void drop_scheduled_ticks(Value& chunk, const ChosenCells& changes, const CellRequest& request) {
    const auto water = request.to.properties.find("waterlogged");
    const bool drains = water != request.to.properties.end() && water->second == "false";
    const CellFate ends_fluid = drains ? CellFate::restated : CellFate::replaced;
    const std::pair<const char*, CellFate> lists[] = {{"block_ticks", CellFate::replaced},
                                                      {"TileTicks", CellFate::replaced},
                                                      {"fluid_ticks", ends_fluid},
                                                      {"LiquidTicks", ends_fluid}};
    for (const auto& [key, least] : lists) {
        Value* const ticks = list_named(chunk, key);
        if (ticks == nullptr) continue;
        ticks->erase_if([&changes, from = least](TextView /*name*/, const Value& tick) {
            return fate_of_owner(tick, changes) >= from;
        });
    }
    if (Value* const ticks = list_named(chunk, "ToBeTicked"))
        drop_packed_ticks(*ticks, changes, CellFate::replaced);
    if (Value* const ticks = list_named(chunk, "LiquidsToBeTicked"))
        drop_packed_ticks(*ticks, changes, ends_fluid);
}

/// It removes what the game's own "erase cached data" does. An older chunk has `LightPopulated`,
/// but that must stay: most later versions generate a chunk anew in which it is 0.
bool drop_light_and_heights(Value& chunk, const ChosenCells& changes) {
    if (changes.terrain.facts.data_version < since::light_on_load) return false;
    for (const char* const key : {"Heightmaps", "isLightOn", "starlight.light_version"})
        chunk.erase(key);
    if (Value* const sections = section_list_of(chunk)) {
        for (Value& section : sections->elements()) {
            section.erase_if([](TextView name, const Value& /*value*/) {
                return name == "BlockLight" || name == "SkyLight" ||
                       name.bytes().starts_with("starlight.");
            });
        }
    }
    return true;
}

/// The game searches the blocks of a section that is not `Valid`, or that the document lacks.
PoiChange renew_points_of_interest(Value& root, const ChosenCells& changes) {
    PoiChange change;
    Value* const sections = root.find("Sections");
    if (sections == nullptr || sections->tag() != Tag::compound) return change;
    const bool may_add = may_be_point_of_interest(new_block_today(changes));
    const auto is_gone = [&](TextView /*name*/, const Value& record) {
        const Value* const pos = record.find("pos");
        if (pos == nullptr || pos->tag() != Tag::int_array || pos->size() != 3) return false;
        const std::span<const std::int32_t> at = pos->array<std::int32_t>();
        return changes.fate_at({at[0], at[1], at[2]}) == CellFate::replaced;
    };
    for (auto& [name, section] : sections->entries()) {
        const std::string_view digits = name.bytes();
        std::int64_t y = 0;
        if (std::from_chars(digits.data(), digits.data() + digits.size(), y).ec != std::errc{} ||
            section.tag() != Tag::compound || changes.section_at(y) == nullptr)
            continue;
        Value* const records = list_named(section, "Records");
        const std::size_t removed = records != nullptr ? records->erase_if(is_gone) : 0;
        change.removed += removed;
        const Value* const valid = section.find("Valid");
        if ((removed == 0 && !may_add) || valid == nullptr || !valid->coerce<bool>()) continue;
        section["Valid"] = false;
        ++change.reopened;
    }
    return change;
}

}  // namespace nbtflow::detail
