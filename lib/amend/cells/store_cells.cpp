// Rebuilds palettes and their indexes, and writes numbers into their arrays.
#include "amend/cells/store_cells.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

/// The new palette's entries, in the shape of one version.
class PaletteEntries {
public:
    PaletteEntries(const ChosenCells& changes, const CellRequest& request)
        : request_(request),
          id_(changes.to.id),
          has_short_form_(changes.terrain.facts.data_version >= since::short_block_entries) {}

    [[nodiscard]] Value plain(const std::string& id) const {
        return !request_.is_blocks() || has_short_form_ ? Value{id}
                                                        : Value::compound({{"Name", id}});
    }

    [[nodiscard]] Value successor_of(const Value& old, CellFate fate) const {
        const char* const key = has_short_form_ ? "properties" : "Properties";
        Value properties = Value::compound();
        const Value* const kept = old.find(key);
        if (kept != nullptr && (request_.keeps_properties || fate == CellFate::restated))
            properties = *kept;
        for (const auto& [name, value] : request_.to.properties) properties[TextView{name}] = value;
        if (properties.size() == 0) return plain(id_);
        return Value::compound({{has_short_form_ ? "id" : "Name", id_}, {key, properties}});
    }

private:
    const CellRequest& request_;
    const std::string& id_;
    bool has_short_form_;
};

std::string_view id_in_palette(const Value& entry) {
    const Value* id = entry.find("Name");
    if (id == nullptr) id = entry.find("id");
    if (id == nullptr) id = &entry;
    return id->tag() == Tag::string ? id->as<TextView>().bytes() : std::string_view{};
}

/// Leaves each entry that is used once, and returns the new place of each of those.
std::vector<std::uint16_t> tidy_palette(Value& palette, std::vector<bool> is_kept) {
    std::vector<std::uint16_t> places(palette.size());
    std::vector<std::pair<std::string_view, const Value*>> kept;
    for (std::size_t i = 0; i < palette.size(); ++i) {
        if (!is_kept[i]) continue;
        const Value& entry = palette[i];
        const std::string_view id = id_in_palette(entry);
        const auto same = std::ranges::find_if(
            kept, [&](const auto& other) { return other.first == id && *other.second == entry; });
        places[i] = static_cast<std::uint16_t>(same - kept.begin());
        is_kept[i] = same == kept.end();
        if (is_kept[i]) kept.emplace_back(id, &entry);
    }
    std::size_t next = 0;
    palette.erase_if([&](TextView /*name*/, const Value& /*entry*/) { return !is_kept[next++]; });
    return places;
}

/// Adds the successors to a list of the old entries, tidies it, and returns the indexes into it.
template <class Successor>
std::vector<std::uint16_t> renew_palette(Value& palette, const ChangedGrid& changed,
                                         const Successor& successor_of) {
    const std::size_t entries = changed.entries.size();
    if (palette.size() != entries)
        throw Exception{unknown_shape("unknown shape: a section has two palettes", {})};
    std::vector<bool> is_used(entries);
    for (std::size_t i = 0; i < entries; ++i) {
        is_used[i] = changed.entries[i].cells > changed.entries[i].changed;
        if (changed.entries[i].changed > 0) palette.push_back(successor_of(i));
    }
    is_used.resize(palette.size(), true);
    const std::vector<std::uint16_t> places = tidy_palette(palette, std::move(is_used));

    // By the old entry, and then by the cell's fate.
    std::vector<std::array<std::uint16_t, 4>> renumbered(entries);
    for (std::size_t i = 0, added = entries; i < entries; ++i) {
        if (changed.entries[i].changed > 0) renumbered[i].fill(places[added++]);
        renumbered[i][static_cast<std::size_t>(CellFate::stays)] = places[i];
    }
    std::vector<std::uint16_t> indexes(changed.grid.cells());
    for (std::size_t cell = 0; cell < indexes.size(); ++cell)
        indexes[cell] =
            renumbered[changed.indexes[cell]][static_cast<std::size_t>(changed.fates[cell])];
    return indexes;
}

void store_named(Value& section, const ChangedGrid& changed, const ChosenCells& changes,
                 const CellRequest& request) {
    const std::optional<std::int64_t> version = changes.terrain.facts.data_version;
    const StoredSection* const stored = changed.stored;
    const bool is_nested = stored != nullptr ? stored->is_nested : version >= since::biome_palettes;
    const char* const layer_key = request.is_blocks()                     ? "block_states"
                                  : stored != nullptr && stored->is_noise ? "noise_biomes"
                                                                          : "biomes";
    Value& holder = is_nested ? section[layer_key] : section;
    const char* const indexes_key = is_nested ? "data" : "BlockStates";
    Value& palette = holder[is_nested ? "palette" : "Palette"];

    const PaletteEntries entries{changes, request};
    if (stored == nullptr) palette = Value::list({entries.plain("minecraft:air")});
    for (Value& entry : palette.elements()) {
        if (&entry.unwrapped() != &entry) entry = Value{entry.unwrapped()};
    }
    const std::vector<std::uint16_t> indexes = renew_palette(palette, changed, [&](std::size_t i) {
        return entries.successor_of(palette[i], changed.entries[i].fate);
    });
    palette.wrap_mixed_lists();

    const std::size_t size = palette.size();
    if (is_nested && size == 1) {
        holder.erase(indexes_key);
        return;
    }
    const bool spans = !is_nested && version < since::padded_indexes;
    holder[indexes_key] = pack_indexes(indexes, index_bits(size, request.is_blocks()),
                                       spans ? Packing::spanning : Packing::padded);
}

std::vector<std::int8_t> filled_array(unsigned bits, std::int8_t fill = 0) {
    return std::vector<std::int8_t>(section_blocks * bits / 8, fill);
}

std::span<std::int8_t> bytes_named(Value& holder, std::string_view name) {
    Value* const array = holder.find(TextView{name});
    return array != nullptr && array->tag() == Tag::byte_array ? array->array<std::int8_t>()
                                                               : std::span<std::int8_t>{};
}

NumberedEncoder encoder_for(Value& holder, std::size_t cells) {
    return {[&](std::string_view name) { return bytes_named(holder, name); }, cells};
}

[[noreturn]] void refuse_number(NumberedBlock block, const CellRequest& request) {
    throw ChunkObstacle{"the chunk's arrays have no room for the " + request.noun() + ' ' +
                            std::to_string(block.number) +
                            (block.variant != 0 ? ':' + std::to_string(block.variant) : ""),
                        "give one with a lower number"};
}

/// JustEnoughIDs keeps indexes in `Blocks` and `Data`, and a palette of numbers.
void store_in_numbered_palette(Value& section, const ChangedGrid& changed,
                               const CellRequest& request) {
    const auto state_of = [&](NumberedBlock block) {
        if (block.variant > 15) refuse_number(block, request);
        return static_cast<std::int32_t>(block.number * 16 + block.variant);
    };
    Value palette = Value::list();
    for (const ChangedGrid::Entry& entry : changed.entries) palette.push_back(state_of(entry.old));
    const std::vector<std::uint16_t> indexes = renew_palette(
        palette, changed, [&](std::size_t i) { return state_of(changed.entries[i].successor); });
    std::vector<std::int32_t> states;
    for (const Value& state : palette.elements()) states.push_back(state.as<std::int32_t>());
    section["Palette"] = states;
    NumberedEncoder encoder = encoder_for(section, section_blocks);
    for (std::size_t cell = 0; cell < section_blocks; ++cell)
        encoder.put(cell, {indexes[cell] / 16U, static_cast<std::uint16_t>(indexes[cell] % 16)});
}

/// `holder` is a section, or with `is_column` a whole chunk of McRegion.
void store_numbered(Value& holder, bool is_column, const ChangedGrid& changed,
                    const CellRequest& request) {
    if (const Value* const palette = holder.find("Palette");
        palette != nullptr && palette->tag() == Tag::int_array)
        return store_in_numbered_palette(holder, changed, request);

    const std::size_t cells = is_column ? 8 * section_blocks : section_blocks;
    NumberedEncoder encoder = encoder_for(holder, cells);
    for (const ChangedGrid::Entry& entry : changed.entries) {
        if (entry.changed == 0 || encoder.holds(entry.successor)) continue;
        if (!is_column && holder.find("Add") == nullptr) holder["Add"] = filled_array(4);
        encoder = encoder_for(holder, cells);
        if (!encoder.holds(entry.successor)) refuse_number(entry.successor, request);
    }
    const auto bottom = static_cast<std::size_t>(changed.grid.y.value_or(0));
    for (std::size_t cell = 0; cell < section_blocks; ++cell) {
        if (changed.fates[cell] == CellFate::stays) continue;
        encoder.put(is_column ? column_cell(cell, bottom) : cell,
                    changed.entries[changed.indexes[cell]].successor);
    }
}

void store_biome_numbers(Value& chunk, const ChangedGrid& changed, const ChosenCells& changes,
                         const CellRequest& request) {
    constexpr std::size_t columns = 256;
    const NumberedBlock biome = changes.to.numbered.value_or(NumberedBlock{});
    const std::span<std::int8_t> paired = bytes_named(chunk, "Biomes16v2");
    const std::span<std::int8_t> split = bytes_named(chunk, "Biomes16");
    const bool is_wide = !changes.terrain.wide_biomes.empty();
    Value* const plain = chunk.find("Biomes");
    const bool has_ints = plain != nullptr && plain->tag() == Tag::int_array;
    // The highest value of each width says that no biome is set.
    const bool fits_plain = has_ints || biome.number < 0xff;
    if (is_wide ? biome.number >= 0xffff : !fits_plain) refuse_number(biome, request);

    std::size_t first = 0;
    if (changed.grid.y && plain != nullptr) {
        first = static_cast<std::size_t>(
            4 * (*changed.grid.y - bottom_of_old_chunk(changes.terrain, plain->size())));
    }
    const std::span<std::int8_t> bytes = bytes_named(chunk, "Biomes");
    const auto low = static_cast<std::int8_t>(biome.number);
    const auto high = static_cast<std::int8_t>(biome.number >> 8U);
    for (std::size_t cell = 0; cell < changed.grid.cells(); ++cell) {
        if (changed.fates[cell] == CellFate::stays) continue;
        if (!paired.empty())
            std::tie(paired[2 * cell], paired[2 * cell + 1]) = std::pair{low, high};
        if (!split.empty()) std::tie(split[cell], split[columns + cell]) = std::pair{low, high};
        if (has_ints && first + cell < plain->size())
            plain->array<std::int32_t>()[first + cell] = static_cast<std::int32_t>(biome.number);
        if (fits_plain && cell < bytes.size()) bytes[cell] = low;
    }
}

/// Gives air to a section that was left out, with the arrays that its neighbour has. Before 1.14
/// the game cannot load one without light.
void prepare_section(Value& section, const Value* neighbour, const ChosenCells& changes) {
    const auto is_used = [&](std::string_view name) {
        return neighbour != nullptr && neighbour->find(TextView{name}) != nullptr;
    };
    if (changes.to.numbered) {
        for (const BlockArray& array : block_arrays) {
            const bool is_needed = array.name == "Blocks" || array.name == "Data";
            if (is_needed || (is_used(array.name) && array.name != "Add"))
                section[TextView{array.name}] = filled_array(array.bits);
        }
        if (is_used("Palette")) section["Palette"] = std::vector<std::int32_t>{0};
    }
    if (changes.terrain.facts.data_version >= since::light_on_load) return;
    if (section.find("BlockLight") == nullptr) section["BlockLight"] = filled_array(4);
    if (section.find("SkyLight") == nullptr) section["SkyLight"] = filled_array(4, -1);
}

Value& add_section(Value& sections, std::int64_t y, const ChosenCells& changes) {
    const auto y_of = [](const Value& section) {
        const Value* const stored = section.find("Y");
        return stored != nullptr ? stored->coerce<std::int64_t>() : std::int64_t{-128};
    };
    const std::span<Value> all = sections.elements();
    auto place = std::ranges::find(all, y, y_of);
    const bool is_stored = place != all.end();
    if (!is_stored)
        place = std::ranges::find_if(all, [&](const Value& other) { return y_of(other) > y; });
    const auto index = static_cast<std::size_t>(place - all.begin());
    if (!is_stored) sections.insert(index, Value::compound({{"Y", static_cast<std::int8_t>(y)}}));
    const Value* const neighbour = sections.size() == 1 ? nullptr : &sections[index == 0 ? 1 : 0];
    prepare_section(sections[index], neighbour, changes);
    return sections[index];
}

}  // namespace

Value* section_list_of(Value& chunk) {
    Value* sections = chunk.find("sections");
    if (sections == nullptr) sections = chunk.find("Sections");
    return sections != nullptr && sections->tag() == Tag::list ? sections : nullptr;
}

void store_cells(Value& chunk, const ChosenCells& changes, const CellRequest& request) {
    Value* const sections = section_list_of(chunk);
    for (const ChangedGrid& changed : changes.grids) {
        if (changes.to.numbered && !request.is_blocks()) {
            store_biome_numbers(chunk, changed, changes, request);
        } else if (sections == nullptr) {
            if (changes.terrain.has_sections)
                throw Exception{unknown_shape("unknown shape: the sections lie outside Level", {})};
            store_numbered(chunk, true, changed, request);
        } else {
            Value& section = changed.stored != nullptr
                                 ? (*sections)[changed.stored->index]
                                 : add_section(*sections, changed.section_y(), changes);
            changes.to.numbered ? store_numbered(section, false, changed, request)
                                : store_named(section, changed, changes, request);
        }
    }
}

}  // namespace nbtflow::detail
