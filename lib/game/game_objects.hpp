// Finds block entities, entities, players, stacks and text, in one pass and in any key order.
#pragma once

#include "core/uuid_forms.hpp"
#include "game_document.hpp"
#include "mod_shapes.hpp"
#include "roles.hpp"
#include "schematics/schematic.hpp"
#include "walk.hpp"

#include <functional>

namespace nbtflow::detail {

/// A block entity, entity, player, stack or text: whatever may make a row. It borrows from the
/// document.
struct GameObject {
    static constexpr std::size_t none = ~std::size_t{0};

    /// `unknown` for a compound that only holds objects.
    Role role = Role::unknown;
    /// The object that holds it, which comes earlier.
    std::size_t parent = none;
    Walk::Mark path = 0;
    RawView whole{};

    CellView id{};
    std::optional<std::int64_t> count{};
    std::array<CellView, 3> position{};
    std::optional<Uuid> uuid{};
    RawView name{};
    RawView title{};
    /// The id of what it rides, before 1.9.
    CellView mount{};

    [[nodiscard]] bool is_entity() const noexcept { return (roles(role) & entity_roles) != 0; }
    [[nodiscard]] bool is_holder() const noexcept {
        return is_entity() || role == Role::block_entity || role == Role::player;
    }
};

/// It keeps its memory from one document to the next.
class GameObjectFinder {
public:
    /// Only values of these roles are looked into.
    explicit GameObjectFinder(Roles wanted) noexcept : wanted_(wanted) {}

    /// Reads the document, whose root has the given role. With `until`, it stops after the first
    /// list of that role in a chunk.
    void find(const GameDocument& document, Role root, Role until = Role::ignored);

    /// The object's path, which lasts until the next call.
    const std::string& path_of(const GameObject& object);

    /// For a root of Role::schematic: its block entities and entities, in the document's order.
    PlacedObjects placed;

    /// Whether a count that cannot be right is a fault.
    bool checks_counts = false;

    /// If set, a chunk with very many objects comes in parts, each of whole block entities and
    /// entities. This is called for all parts but the last, whose objects and faults then go.
    std::function<void()> on_part;

    /// In the order of the document.
    std::vector<GameObject> objects;
    ChunkFacts facts;
    /// Of the document's player.
    CellView player_dimension;
    CellView player_name;

    /// Places where a known key holds what no version keeps there.
    struct Fault {
        /// If this object is a mod's, the key may mean something else to it, and is no fault.
        std::size_t owner;
        Walk::Mark path;
        std::string message;
        /// In a mod's holder the shape is no damage, though a stack may go unread.
        Severity severity = Severity::error;
        /// Its nearest holder has ended.
        bool is_judged = false;
    };
    /// Errors come first.
    std::vector<Fault> faults;
    [[nodiscard]] Problem problem_of(const Fault& fault);

private:
    struct Frame {
        Role role;
        bool is_list;
        /// The game itself wrote this part, so a shape that we don't know is a fault.
        bool is_checked;
        bool owns_object;
        std::size_t object;  // The nearest.
        std::size_t faults_before;
        bool has_slot = false;
        bool has_content = false;
        bool has_string = false;
        bool has_sign_lines = false;
        bool has_sign_faces = false;
        /// It is under a key that ModKey::counted_stack has.
        bool is_counted_outside = false;
        /// Its place in mod_values_, plus one. Nearly all of the game's compounds have none.
        std::size_t mod_values = 0;
        const PlacedObject* placed = nullptr;
    };

    void read(const GameDocument& document, Role root, Role until);
    void end_part_if_due();
    void finish_faults();

    bool take_fact(const Event& event);
    void take_in_schematic(const Event& event);
    void place(const Frame& frame);
    void take(const Event& event, Role role);
    void open(const Event& event, Role role);
    void close();
    bool settle(const Frame& frame, GameObject& object);
    void settle_counts(ModValues values, GameObject& object);
    void judge_faults(const Frame& frame, const GameObject& holder);
    ModValues& mod_values_of(Frame& frame);
    void take_mod_value(const Event& event);
    void take_odd_value(const Event& event, Role role);
    void take_field(const Event& event, Role role);
    void take_text(const Event& event, Role role);
    GameObject& add_object(Role role);

    Roles wanted_;
    bool is_bedrock_ = false;
    Walk walk_;
    std::vector<Frame> frames_;
    std::vector<ModValues> mod_values_;
    std::string path_;
};

}  // namespace nbtflow::detail
