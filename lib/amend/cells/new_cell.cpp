// Finds the name or the number that a version has for the new block or biome.
#include "amend/cells/new_cell.hpp"

#include "game/vanilla_names.hpp"
#include "info/releases.hpp"
#include "text/near_miss.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

/// Flowing liquids, double slabs, an unlit torch and the shrub. Each has the same name today as a
/// later number, which is the one that is meant.
constexpr std::array<std::uint32_t, 8> second_choices{8, 10, 31, 43, 75, 125, 181, 204};

std::string game_of(const CellEra& era) {
    return era.game_version ? release_name(*era.game_version) : "before 1.9";
}

std::string era_of_names(const CellRequest& request) {
    return request.is_blocks() ? "1.13" : "1.18";
}

std::string version_of_names(const CellRequest& request) {
    return std::to_string(request.is_blocks() ? since::named_blocks : since::biome_palettes);
}

void require_in_game(bool is_there, const CellEra& era, const CellRequest& request) {
    if (is_there || request.is_unchecked) return;
    throw ChunkObstacle{"this world's game (" + game_of(era) + ") does not have " + request.to.id +
                            " yet, and would not load it",
                        "name an older " + request.noun() + "; --unchecked goes ahead as it is"};
}

bool game_has_block(std::uint32_t number, const CellEra& era) {
    constexpr std::uint32_t stone = 1;
    constexpr std::uint32_t structure_block = 255;
    if (era.forge != nullptr) {
        if (era.forge->find(ForgeIds::blocks, number) != nullptr) return true;
        // A list that has the game's own blocks is complete.
        if (era.forge->find(ForgeIds::blocks, stone) != nullptr) return false;
    }
    // The DataVersion of 1.9 to 1.12, and the first number that came with each.
    constexpr std::pair<std::int64_t, std::uint32_t> additions[] = {
        {100, 198}, {510, 213}, {819, 218}, {1139, 235}};
    if (number == structure_block) return era.game_version.has_value();
    return std::ranges::none_of(additions, [&](const auto& addition) {
        return number >= addition.second && era.game_version < addition.first;
    });
}

std::uint32_t last_number_in(const CellEra& era) { return era.forge != nullptr ? 65535 : 255; }

std::optional<NumberedBlock> block_numbered(const CellName& name, const CellEra& era) {
    const std::uint16_t variants = name.is_vanilla() ? 16 : 1;
    std::optional<NumberedBlock> found;
    for (std::uint32_t number = 0; number <= last_number_in(era); ++number) {
        for (std::uint16_t variant = 0; variant < variants; ++variant) {
            if (era.names.block(number, variant) != name.id) continue;
            found = NumberedBlock{number, variant};
            if (std::ranges::count(second_choices, number) == 0) return found;
            break;
        }
    }
    return found;
}

std::optional<NumberedBlock> biome_numbered(const CellName& name, const CellEra& era) {
    // Several old biomes have become one, so an old name says more than that of today.
    const std::optional<std::uint32_t> old = ModernIds::number_of_old_biome(name.id);
    if (old && era.names.biome(std::int64_t{*old}).starts_with(vanilla_prefix))
        return NumberedBlock{*old};
    for (std::uint32_t number = 0; number <= last_number_in(era); ++number) {
        if (era.names.biome(std::int64_t{number}) == name.id) return NumberedBlock{number};
    }
    return std::nullopt;
}

/// Empty if the id is one of the game's, or no other is near.
std::string numbered_id_near(const CellEra& era, const CellRequest& request) {
    const VanillaNames& names = request.is_blocks() ? vanilla_blocks() : vanilla_biomes();
    if (names.contains(request.to.id)) return {};
    NearMiss meant{request.to.id};
    for (const auto& [name, version] : names) meant.offer(name);
    for (std::int64_t number = 0; number <= last_number_in(era); ++number)
        meant.offer(request.is_blocks() ? era.names.block(number, 0) : era.names.biome(number));
    return meant.is_slip() ? meant.best() : std::string{};
}

NewCell numbered_cell(const CellEra& era, const CellRequest& request) {
    const CellName& to = request.to;
    const bool is_blocks = request.is_blocks();
    const std::string later_only =
        "--where 'data_version >= " + version_of_names(request) + "' leaves those chunks out";
    std::optional<NumberedBlock> found = to.number   ? NumberedBlock{*to.number}
                                         : is_blocks ? block_numbered(to, era)
                                                     : biome_numbered(to, era);
    if (!found) {
        const std::string meant = numbered_id_near(era, request);
        throw ChunkObstacle{
            "before " + era_of_names(request) + " a " + request.noun() +
                " is stored as a number, and none is known for " + to.id,
            !meant.empty()
                ? "did you mean " + meant + '?'
                : "give the number, or the name that the column modern_id has; " + later_only};
    }
    if (to.properties.size() > (to.variant ? 1U : 0U)) {
        throw ChunkObstacle{"before 1.13 a block has no properties but its data value",
                            "write NUMBER:DATA, such as " + std::to_string(found->number) + ':' +
                                std::to_string(found->variant) + "; " + later_only};
    }
    found->variant = to.variant.value_or(found->variant);

    NewCell cell{.id = std::string{is_blocks ? era.names.block(found->number, found->variant)
                                             : era.names.biome(std::int64_t{found->number})},
                 .numbered = found};
    const auto biome = vanilla_biomes().find(cell.id);
    const bool is_there = is_blocks ? game_has_block(found->number, era)
                                    : biome == vanilla_biomes().end() ||
                                          biome->second <= era.game_version.value_or(0);
    // A number that the game had left free may be a mod's.
    if (!to.number) require_in_game(is_there, era, request);
    cell.is_known = !to.number || (is_there && !cell.id.empty());
    return cell;
}

NewCell named_cell(const CellEra& era, const CellRequest& request) {
    const CellName& to = request.to;
    if (!era.chunk_version) {
        throw ChunkObstacle{"a chunk has palettes but no DataVersion, which says how to store them",
                            "give it one with `set DataVersion`"};
    }
    if (to.number || (to.variant && to.is_vanilla())) {
        throw ChunkObstacle{"from " + era_of_names(request) + " on a " + request.noun() +
                                " is stored by name, and has no number such as in " + to.text,
                            "give its name; --where 'not data_version >= " +
                                version_of_names(request) + "' leaves those chunks out"};
    }
    if (to.id.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_-./:") != std::string::npos ||
        std::ranges::count(to.id, ':') != 1) {
        throw ChunkObstacle{"the game cannot load an id such as '" + to.id + "'",
                            "an id is NAMESPACE:NAME, of lower case letters, digits and _ - . /"};
    }
    const VanillaNames& names = request.is_blocks() ? vanilla_blocks() : vanilla_biomes();
    // A name that has changed is right only for the chunks of its time.
    const std::string_view today = request.is_blocks() ? era.names.block(to.id) : to.id;
    const bool is_own_name = block_name_at(today, *era.chunk_version) == to.id;
    const auto known = names.find(is_own_name ? today : std::string_view{to.id});
    if (known == names.end()) return {.id = to.id};
    require_in_game(known->second <= era.game_version, era, request);
    return {.id = std::string{block_name_at(known->first, *era.chunk_version)}, .is_known = true};
}

}  // namespace

NewCell new_cell_in(const CellEra& era, const CellRequest& request) {
    if (era.chunk_version > newest_known_version && !request.is_unchecked) {
        throw ChunkObstacle{"the game is newer than " + std::string{newest_known_release} +
                                ", the newest that is known, and may store more about a " +
                                request.noun(),
                            "a later nbtflow may know it; --unchecked goes ahead as it is"};
    }
    return era.is_numbered ? numbered_cell(era, request) : named_cell(era, request);
}

NumberedBlock successor_of(NumberedBlock old, NumberedBlock replacement, const CellEra& era,
                           const CellRequest& request) {
    if (request.to.variant) return replacement;
    // Some of a variant is a direction or an age, and some says which block this is.
    const bool keeps_name = request.to.number || era.names.block(replacement.number, old.variant) ==
                                                     std::string_view{request.to.id};
    const bool is_same = request.to.number
                             ? old.number == replacement.number
                             : era.names.block(old.number, old.variant) == request.to.id;
    if (is_same) return old;
    return request.keeps_properties && keeps_name ? NumberedBlock{replacement.number, old.variant}
                                                  : replacement;
}

}  // namespace nbtflow::detail
