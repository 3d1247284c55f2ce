// Where each game version keeps its block entities, entities, stacks and text.
#include "roles.hpp"

#include "bedrock/shapes.hpp"

namespace nbtflow::detail {
namespace {

struct RoleRule {
    Roles parents;
    std::string_view name;
    Role role;
};

constexpr Roles in_mobs = entity_roles | roles(Role::player);
constexpr Roles in_holders = in_mobs | roles(Role::block_entity, Role::packed_holder);
constexpr Roles in_stacks = roles(Role::stack, Role::unknown);
constexpr Roles in_objects = entity_roles | in_stacks | roles(Role::block_entity);
constexpr Roles in_writings = roles(Role::block_entity, Role::packed_holder, Role::unknown);
constexpr Roles in_components = roles(Role::components);
constexpr Roles in_tag = roles(Role::item_tag);
/// These may hold the data of mods, so a name without a rule is searched.
constexpr Roles in_open = in_holders | in_stacks | in_components | in_tag;

constexpr RoleRule role_rules[] = {
    // The names of a chunk's lists must end in holder_lists_suffix.
    {roles(Role::chunk), "Level", Role::chunk},
    {roles(Role::chunk), "TileEntities", Role::block_entity},
    {roles(Role::chunk), "block_entities", Role::block_entity},
    {roles(Role::chunk), "Entities", Role::entity},
    {roles(Role::chunk), "entities", Role::entity},
    {roles(Role::level_file), "Data", Role::level_data},
    {roles(Role::level_data), "Player", Role::player},
    {roles(Role::level_data, Role::player, Role::unknown), "DataVersion", Role::data_version},

    {in_objects, "id", Role::id},
    {roles(Role::block_entity), "x", Role::x},
    {roles(Role::block_entity), "y", Role::y},
    {roles(Role::block_entity), "z", Role::z},
    {in_mobs, "Pos", Role::position},
    {in_mobs, "UUID", Role::uuid},
    {in_mobs, "UUIDMost", Role::uuid_high},
    {in_mobs, "UUIDLeast", Role::uuid_low},
    {entity_roles, "Passengers", Role::passenger},
    {in_mobs, "Riding", Role::mount},
    {roles(Role::player), "Dimension", Role::dimension},
    {roles(Role::player), "bukkit", Role::server_data},
    {roles(Role::server_data), "lastKnownName", Role::player_name},
    {roles(Role::player), "RootVehicle", Role::vehicle},
    {roles(Role::vehicle), "Entity", Role::entity},
    {roles(Role::player), "ShoulderEntityLeft", Role::passenger},
    {roles(Role::player), "ShoulderEntityRight", Role::passenger},
    {roles(Role::player), "ender_pearls", Role::entity},

    {in_holders, "Items", Role::stack},
    {in_holders, "Item", Role::stack},
    {in_holders, "item", Role::stack},
    {in_holders, "RecordItem", Role::stack},
    {in_holders, "Book", Role::stack},
    {in_holders, "Inventory", Role::stack},
    {in_holders, "EnderItems", Role::stack},
    {in_holders, "Equipment", Role::stack},  // Up to 1.8.
    {in_holders, "HandItems", Role::stack},  // 1.9 to 1.21.4.
    {in_holders, "ArmorItems", Role::stack},
    {in_holders, "SaddleItem", Role::stack},
    {in_holders, "ArmorItem", Role::stack},
    {in_holders, "DecorItem", Role::stack},
    {in_holders, "body_armor_item", Role::stack},
    {in_holders, "equipment", Role::equipment},  // From 1.21.5.

    {in_stacks, "Slot", Role::slot},
    {in_stacks, "Count", Role::count},  // Up to 1.20.4.
    {in_stacks, "tag", Role::item_tag},
    {in_tag, "BlockEntityTag", Role::packed_holder},
    {in_tag, "EntityTag", Role::packed_holder},
    {in_tag, "display", Role::display},
    {roles(Role::display), "Name", Role::name},
    {in_tag, "title", Role::title},
    {in_tag, "pages", Role::page},

    {in_stacks, "count", Role::count},  // From 1.20.5.
    {in_objects, "components", Role::components},
    {in_components, "minecraft:container", Role::container_slot},
    {roles(Role::container_slot), "item", Role::stack},
    {in_components, "minecraft:bundle_contents", Role::stack},
    {in_components, "minecraft:charged_projectiles", Role::stack},
    {in_components, "minecraft:use_remainder", Role::stack},
    {in_components, "minecraft:sulfur_cube_content", Role::stack},
    {in_components, "minecraft:block_entity_data", Role::packed_holder},
    {in_components, "minecraft:entity_data", Role::packed_holder},
    {in_components, "minecraft:custom_name", Role::name},
    {in_components, "minecraft:written_book_content", Role::written_book},
    {roles(Role::written_book), "title", Role::title},
    {roles(Role::written_book), "pages", Role::page},
    {in_components, "minecraft:writable_book_content", Role::writable_book},
    {roles(Role::writable_book), "pages", Role::plain_page},

    {roles(Role::packed_holder), "CustomName", Role::packed_name},
    {in_objects, "CustomName", Role::name},
    {in_writings | entity_roles, "Command", Role::command},
    {in_writings, sign_line_keys[0], Role::sign_line},  // Up to 1.19.
    {in_writings, sign_line_keys[1], Role::sign_line},
    {in_writings, sign_line_keys[2], Role::sign_line},
    {in_writings, sign_line_keys[3], Role::sign_line},
    {in_writings, "front_text", Role::sign_face},
    {in_writings, "back_text", Role::sign_face},
    {in_components, "minecraft:sign_text_front", Role::sign_face},  // From 26.3.
    {in_components, "minecraft:sign_text_back", Role::sign_face},

    // Stacks that nobody owns: offers, templates, pictures, and copies of a stack kept elsewhere.
    {in_open, "Offers", Role::ignored},
    {in_open, "SpawnData", Role::ignored},
    {in_open, "SpawnPotentials", Role::ignored},
    {in_open, "spawn_data", Role::ignored},
    {in_open, "normal_config", Role::ignored},
    {in_open, "ominous_config", Role::ignored},
    {in_open, "key_item", Role::ignored},
    {in_open, "display_item", Role::ignored},
    {in_open, "hover_event", Role::ignored},
    {in_open, "custom_particle", Role::ignored},
    {in_open, "Particle", Role::ignored},
    {in_open, "minecraft:food", Role::ignored},
    {in_open, "ItemStorageTracker", Role::ignored},  // Refined Storage's log of what was moved.
    {entity_roles, "weapon", Role::ignored},
    {roles(Role::player), "SelectedItem", Role::ignored},

    // Large, and never home to a stack.
    {in_mobs, "Attributes", Role::ignored},
    {in_mobs, "attributes", Role::ignored},
    {in_mobs, "Brain", Role::ignored},
    {in_mobs, "recipeBook", Role::ignored},
};

constexpr RoleRule bedrock_role_rules[] = {
    // As above, these two must end in holder_lists_suffix.
    {roles(Role::chunk), "BlockEntities", Role::block_entity},
    {roles(Role::chunk), "Entities", Role::entity},
    {roles(Role::level_file), "AutonomousEntityList", Role::entity},

    {roles(Role::block_entity), "id", Role::id},
    {roles(Role::block_entity), "x", Role::x},
    {roles(Role::block_entity), "y", Role::y},
    {roles(Role::block_entity), "z", Role::z},
    {entity_roles, bedrock_entity_id_key, Role::id},
    {entity_roles | roles(Role::stack), "id", Role::old_id},
    {in_mobs, bedrock_position_key, Role::position},
    {roles(Role::player), "DimensionId", Role::dimension},

    // Copies of what `Inventory` or `Mainhand` holds.
    {roles(Role::player), "Mainhand", Role::ignored},
    {entity_roles, "ItemInHand", Role::ignored},

    {in_holders | in_tag, "Items", Role::stack},
    {in_holders, "Item", Role::stack},
    {in_holders, "item", Role::stack},
    {in_holders, "RecordItem", Role::stack},
    {in_holders, "book", Role::stack},
    {in_mobs, "Inventory", Role::stack},
    {in_mobs, "EnderChestInventory", Role::stack},
    {in_mobs, "ChestItems", Role::stack},
    {in_mobs, "Armor", Role::stack},
    {in_mobs, "Mainhand", Role::stack},
    {in_mobs, "Offhand", Role::stack},
    {in_tag, "chargedItem", Role::stack},
    {in_tag, "storage_item_component_content", Role::stack},  // A bundle's.

    {in_stacks, "Name", Role::id},
    {in_stacks, "Slot", Role::slot},
    {in_stacks, "Count", Role::count},
    {in_stacks, "tag", Role::item_tag},
    {in_tag, "display", Role::display},
    {roles(Role::display), "Name", Role::name},
    {in_tag, "title", Role::title},
    {in_tag, "pages", Role::plain_page},

    {in_tag, "CustomName", Role::packed_name},
    {in_objects, "CustomName", Role::name},
    // A picked block keeps its block entity's keys in its `tag`.
    {in_writings | in_tag | entity_roles, "Command", Role::command},
    {roles(Role::block_entity), bedrock_sign_key, Role::sign_line},
    {roles(Role::block_entity), sign_line_keys[0], Role::sign_line},  // Before 1.2.
    {in_writings | in_tag, "FrontText", Role::sign_face},             // From 1.19.80.
    {in_writings | in_tag, "BackText", Role::sign_face},

    // Stacks that nobody owns.
    {in_open, "Offers", Role::ignored},
    {in_open, "spawn_data", Role::ignored},
    {in_open, "key_item", Role::ignored},
    {in_open, "display_item", Role::ignored},

    // Large or common, and never home to a stack.
    {in_open, "Attributes", Role::ignored},
    {in_stacks, "Block", Role::ignored},
    {in_mobs, "abilities", Role::ignored},
    {in_mobs, "recipe_unlocking", Role::ignored},
};

constexpr std::size_t rule_buckets = 256;

constexpr std::size_t bucket_of(std::string_view name) noexcept {
    if (name.empty()) return 0;
    const std::size_t first = static_cast<unsigned char>(name.front());
    const std::size_t last = static_cast<unsigned char>(name.back());
    return (name.size() * 37 + first * 11 + last) % rule_buckets;
}

/// Chains of rules in the order of their table, numbered from 1.
class RuleIndex {
public:
    template <std::size_t size>
    constexpr explicit RuleIndex(const RoleRule (&rules)[size]) : rules_(rules) {
        static_assert(size < 256);
        for (std::size_t rule = size; rule > 0; --rule) {
            std::uint8_t& first = first_[bucket_of(rules[rule - 1].name)];
            next_[rule] = first;
            first = static_cast<std::uint8_t>(rule);
        }
    }

    [[nodiscard]] Role role_of(Role parent, std::string_view name) const noexcept {
        for (std::size_t i = first_[bucket_of(name)]; i != 0; i = next_[i]) {
            const RoleRule& rule = rules_[i - 1];
            if ((rule.parents & roles(parent)) != 0 && rule.name == name) return rule.role;
        }
        if (parent == Role::equipment) return Role::stack;
        return (in_open & roles(parent)) != 0 ? Role::unknown : Role::ignored;
    }

private:
    const RoleRule* rules_;
    std::array<std::uint8_t, rule_buckets> first_{};
    std::array<std::uint8_t, 256> next_{};
};

}  // namespace

Role role_of(Role parent, std::string_view name) noexcept {
    static constexpr RuleIndex index{role_rules};
    return index.role_of(parent, name);
}

Role bedrock_role_of(Role parent, std::string_view name) noexcept {
    static constexpr RuleIndex index{bedrock_role_rules};
    return index.role_of(parent, name);
}

}  // namespace nbtflow::detail
