// What the names in block entities, entities, stacks and text mean, in every version.
#pragma once

#include "versions.hpp"

namespace nbtflow::detail {

/// In a text component. Of the keys that give it text of its own, the greatest counts.
enum class TextKey : std::uint8_t { other, children, stand_in, fallback, text };

inline constexpr Spelling<TextKey> text_keys[] = {
    {"text", TextKey::text},          {"extra", TextKey::children},
    {"", TextKey::children},          {"fallback", TextKey::fallback},
    {"translate", TextKey::stand_in}, {"keybind", TextKey::stand_in},
    {"selector", TextKey::stand_in},
};

/// What a value is among block entities, entities, stacks and text. A list has the role of its
/// elements.
enum class Role : std::uint8_t {
    ignored,
    // Compounds that may make a row.
    unknown,  ///< Searched for anything that looks like a stack.
    block_entity,
    entity,
    passenger,
    mount,  ///< Before 1.9 a rider held what it rode.
    player,
    stack,
    // Compounds on the way to those.
    chunk,
    schematic,  ///< All of a schematic that is no block entity or entity.
    level_file,
    level_data,
    vehicle,
    server_data,
    equipment,
    item_tag,
    display,
    components,
    container_slot,
    packed_holder,  ///< A block entity or an entity inside a stack.
    written_book,
    writable_book,
    // Values.
    id,
    old_id,  ///< A number, which counts only where there is no other id.
    count,
    slot,
    x,
    y,
    z,
    position,
    uuid,
    uuid_high,
    uuid_low,
    dimension,
    player_name,
    data_version,
    name,
    title,
    // Values that only matter as text.
    packed_name,
    command,
    sign_line,
    sign_face,
    page,
    plain_page,
};

using Roles = std::uint64_t;

template <class... R>
constexpr Roles roles(R... each) noexcept {
    return (Roles{0} | ... | (Roles{1} << static_cast<unsigned>(each)));
}

inline constexpr Roles entity_roles = roles(Role::entity, Role::passenger, Role::mount);
inline constexpr Roles only_text_roles = ~(roles(Role::packed_name) - 1);

/// The role of the entry `name` in a compound that has the role `parent`.
Role role_of(Role parent, std::string_view name) noexcept;
/// The same in Bedrock Edition.
Role bedrock_role_of(Role parent, std::string_view name) noexcept;

}  // namespace nbtflow::detail
