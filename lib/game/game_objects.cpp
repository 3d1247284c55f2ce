// A stack of frames, each with the role that versions.cpp gives it.
#include "game_objects.hpp"

#include "bedrock/chunk.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

constexpr bool makes_object(Role role) noexcept { return role <= Role::stack; }
constexpr bool is_container_role(Role role) noexcept { return role < Role::id; }

/// That is the name of an empty slot in Bedrock.
bool is_empty_text(const CellView& id) {
    return id.tag() == Tag::string && id.scalar().string().empty();
}

/// Three numbers, or else nulls.
std::array<CellView, 3> position_in(const RawView& list) {
    std::array<CellView, 3> position{};
    Reader reader{list};
    const Event* const begin = reader.next();
    if (begin == nullptr || begin->tag() != Tag::list || begin->size() != 3 ||
        !is_number(begin->element_tag())) {
        return position;
    }
    for (CellView& cell : position) {
        if (const Event* element = reader.next()) cell = element->number();
    }
    return position;
}

}  // namespace

void GameObjectFinder::find(const GameDocument& document, Role root, Role until) {
    read(document, root, until);
    finish_faults();
}

void GameObjectFinder::end_part_if_due() {
    // Few real chunks have as many, and they take under 10 MB.
    constexpr std::size_t most_held = 30000;
    if (objects.size() + faults.size() < most_held || !on_part) return;
    if (frames_.back().object != GameObject::none || frames_.front().role != Role::chunk) return;
    finish_faults();
    on_part();
    objects.clear();
    faults.clear();
    mod_values_.clear();
    walk_.forget_marks();
}

void GameObjectFinder::finish_faults() {
    const auto is_below_zero = [](const GameObject& object) {
        return object.role == Role::stack && object.count.value_or(1) < 0;
    };
    const auto stack = checks_counts ? std::ranges::find_if(objects, is_below_zero) : objects.end();
    if (stack != objects.end()) {
        faults.push_back({GameObject::none, stack->path,
                          "a count of " + std::to_string(stack->count.value_or(0)) +
                              " cannot be right; a mod may keep the true one under a key that "
                              "nbtflow does not know",
                          Severity::warning});
    }
    std::stable_partition(faults.begin(), faults.end(),
                          [](const Fault& fault) { return fault.severity == Severity::error; });
}

void GameObjectFinder::read(const GameDocument& document, Role root, Role until) {
    objects.clear();
    faults.clear();
    frames_.clear();
    mod_values_.clear();
    facts = {};
    player_dimension = player_name = {};
    is_bedrock_ = document.is_bedrock();
    walk_.start(document.bytes, document.options);
    const Event* event = walk_.next();
    if (event == nullptr) return;
    if (event->tag() != Tag::compound && root != Role::unknown) {
        throw Exception{unknown_shape(found_instead(*event, "compound"), {})};
    }
    if (event->tag() != Tag::compound && event->tag() != Tag::list) return;
    open(*event, root);

    while ((event = walk_.next()) != nullptr) {
        Frame& frame = frames_.back();
        if (event->is_end()) {
            const bool is_answered = frame.is_list && frame.role == until;
            close();
            if (is_answered || frames_.empty()) return;
            end_part_if_due();
        } else if (frame.role == Role::schematic) {
            take_in_schematic(*event);
        } else if (frame.is_list) {
            take(*event, frame.role);
        } else {
            if (frame.role == Role::chunk && take_fact(*event)) continue;
            const std::string_view name = event->name().bytes();
            const Role role =
                is_bedrock_ ? bedrock_role_of(frame.role, name) : role_of(frame.role, name);
            frame.has_string = frame.has_string || event->tag() == Tag::string;
            frame.has_content = frame.has_content || (role != Role::slot && role != Role::count);
            take(*event, role);
        }
    }
}

/// Notes an entry of a chunk's root. Returns true if that has passed over it.
bool GameObjectFinder::take_fact(const Event& event) {
    if (is_bedrock_) {
        (void)take_bedrock_fact(facts, meaning_of(event.name(), bedrock_chunk_keys), event);
        return false;
    }
    const ChunkKey key = meaning_of(event.name(), chunk_keys);
    (void)facts.take(key, event);
    if (key != ChunkKey::upgrade) return false;
    walk_.skip();
    facts.take_upgrade(walk_.value());
    return true;
}

const std::string& GameObjectFinder::path_of(const GameObject& object) {
    walk_.spell(object.path, path_);
    return path_;
}

Problem GameObjectFinder::problem_of(const Fault& fault) {
    walk_.spell(fault.path, path_);
    Problem problem = unknown_shape(fault.message, path_);
    problem.severity = fault.severity;
    return problem;
}

/// Looks through all that may hold a compound for those that the schematic has placed.
void GameObjectFinder::take_in_schematic(const Event& event) {
    if (event.tag() == Tag::list && !is_number(event.element_tag()))
        return open(event, Role::schematic);
    if (event.tag() != Tag::compound) return walk_.skip();
    const std::uint64_t offset = walk_.value().offset;
    const auto found = std::ranges::lower_bound(placed, offset, {}, &PlacedObject::offset);
    if (found == placed.end()) return walk_.skip();
    if (found->offset != offset) return open(event, Role::schematic);
    if ((wanted_ & roles(found->role)) == 0) return walk_.skip();
    open(event, found->role);
    frames_.back().placed = &*found;
}

/// Riders keep the positions that they had in the world, so they get that of their vehicle.
void GameObjectFinder::place(const Frame& frame) {
    GameObject& object = objects[frame.object];
    if (!frame.placed->id.is_null()) object.id = frame.placed->id;
    for (GameObject& each : std::span{objects}.subspan(frame.object)) {
        if (each.is_holder()) each.position = frame.placed->position;
    }
}

void GameObjectFinder::take(const Event& event, Role role) {
    if ((wanted_ & roles(role)) == 0) return walk_.skip();
    const bool is_list = event.tag() == Tag::list;
    if (is_container_role(role)) {
        const bool holds_numbers = is_list && is_number(event.element_tag());
        if (event.tag() == Tag::compound || (is_list && !holds_numbers)) return open(event, role);
        role == Role::unknown ? take_mod_value(event) : take_odd_value(event, role);
        walk_.skip();
    } else if (is_list && !frames_.back().is_list &&
               (role == Role::page || role == Role::plain_page)) {
        open(event, role);
    } else if (role >= Role::name) {
        take_text(event, role);
    } else {
        take_field(event, role);
    }
}

void GameObjectFinder::open(const Event& event, Role role) {
    const bool is_list = event.tag() == Tag::list;
    const bool is_root = frames_.empty();
    constexpr Roles free_form = roles(Role::unknown, Role::item_tag, Role::packed_holder);
    Frame frame{
        .role = role,
        .is_list = is_list,
        .is_checked = (is_root || frames_.back().is_checked) && (roles(role) & free_form) == 0,
        .owns_object = !is_list && makes_object(role),
        .object = is_root ? GameObject::none : frames_.back().object,
        .faults_before = faults.size()};
    if (frame.owns_object) {
        frame.is_counted_outside = !is_root && frames_.back().owns_object &&
                                   meaning_of(event.name(), mod_keys) == ModKey::counted_stack;
        objects.push_back({.role = role, .parent = frame.object});
        frame.object = objects.size() - 1;
    }
    frames_.push_back(frame);
}

void GameObjectFinder::close() {
    const Frame frame = frames_.back();
    // Upgraded signs may keep their old lines beside the faces that replace them.
    if (frame.has_sign_lines && !frame.has_sign_faces) add_object(Role::sign_line);
    frames_.pop_back();
    if (!frame.owns_object) return;
    if (frame.placed != nullptr) place(frame);

    GameObject& object = objects[frame.object];
    if (faults.size() > frame.faults_before && object.is_holder()) judge_faults(frame, object);
    if (object.role == Role::unknown && object.id.tag() == Tag::string &&
        !may_name_item(object.id.scalar().string().bytes())) {
        object.id = {};
    }
    if (is_bedrock_ && object.role == Role::stack && is_empty_text(object.id)) object.count = 0;
    if (frame.mod_values != 0) settle_counts(mod_values_[frame.mod_values - 1], object);
    if (settle(frame, object)) {
        if (frame.is_counted_outside && object.role == Role::stack)
            mod_values_of(frames_.back()).counted = frame.object;
        object.path = walk_.mark();
        object.whole = walk_.value();
        if (object.role == Role::mount) objects[object.parent].mount = object.id;
        return;
    }
    object.role = Role::unknown;
    if (frame.object + 1 == objects.size() && faults.size() == frame.faults_before)
        objects.pop_back();
}

/// Gives the compound that has ended its true count, or passes that on to the stack it is of.
void GameObjectFinder::settle_counts(ModValues values, GameObject& object) {
    if (object.is_holder()) {
        if (values.counted && values.true_count) objects[*values.counted].count = values.true_count;
        return;
    }
    object.count = values.count(object.count);
    if (object.id.is_null() && values.disk_id && values.disk_count) {
        object.id = *values.disk_id;
        object.count = values.disk_count;
    }
    if (!values.counted || !object.id.is_null()) return;

    std::optional<std::int64_t>& count = objects[*values.counted].count;
    if (object.count || values.amount) {
        count = object.count ? object.count : values.amount;
    } else if (values.rate == 1 && frames_.size() > 1 && frames_.back().is_list) {
        // The pool's count is of its smallest unit, and stands beside the list of its forms.
        mod_values_of(frames_[frames_.size() - 2]).counted = values.counted;
    } else if (values.rate > 1) {
        count = 0;
    }
}

ModValues& GameObjectFinder::mod_values_of(Frame& frame) {
    if (frame.mod_values == 0) {
        mod_values_.emplace_back();
        frame.mod_values = mod_values_.size();
    }
    return mod_values_[frame.mod_values - 1];
}

/// To a mod, the game's keys may mean something else.
void GameObjectFinder::judge_faults(const Frame& frame, const GameObject& holder) {
    const std::string_view id =
        holder.id.tag() == Tag::string ? holder.id.scalar().string().bytes() : "";
    const bool is_vanilla =
        id.empty() ||
        (holder.is_entity() ? is_vanilla_entity(id) : is_bedrock_ || is_vanilla_container(id));
    const auto first = faults.begin() + static_cast<std::ptrdiff_t>(frame.faults_before);
    for (Fault& fault : std::span{first, faults.end()}) {
        if (!is_vanilla && !fault.is_judged) fault.severity = Severity::warning;
        fault.is_judged = true;
    }
    if (is_vanilla) return;
    const auto is_own = [&](const Fault& fault) { return fault.owner == frame.object; };
    faults.erase(std::remove_if(first, faults.end(), is_own), faults.end());
}

/// Whether the compound that has ended is what its place promised.
bool GameObjectFinder::settle(const Frame& frame, GameObject& object) {
    // Litematica has stored block entities without their ids.
    if (object.role == Role::player || frame.placed != nullptr) return true;
    if (object.role == Role::unknown) {
        const bool is_stack = !object.id.is_null() && (object.count || frame.has_slot);
        if (is_stack) object.role = Role::stack;
        return is_stack;
    }
    if (!object.id.is_null()) return true;
    // A mod's slot may wrap an ordinary stack.
    const bool wraps_stack = object.role == Role::stack && frame.object + 1 < objects.size();
    if (frame.is_checked && frame.has_content && !wraps_stack) {
        // To a mod, `Inventory` may be the container itself. But a slot that names something is a
        // stack.
        const bool may_be_other =
            object.role == Role::stack && !(walk_.is_element() && frame.has_string);
        faults.push_back({may_be_other ? object.parent : GameObject::none, walk_.mark(),
                          "unknown shape: it has no id"});
    }
    return false;
}

/// Takes a number, a string or an array under a key that the game does not use.
void GameObjectFinder::take_mod_value(const Event& event) {
    Frame& frame = frames_.back();
    // Mobs have dozens of numbers, and no count among them.
    if (!frame.owns_object || (roles(frame.role) & entity_roles) != 0) return;
    const ModKey key = meaning_of(event.name(), mod_keys);
    if (key == ModKey::disk_id && event.tag() == Tag::string)
        mod_values_of(frame).disk_id = event.string();
    if (!is_integer(event.tag())) return;
    const std::int64_t value = event.integer();
    switch (key) {
        case ModKey::true_count: mod_values_of(frame).true_count = value; return;
        case ModKey::rate: mod_values_of(frame).rate = value; return;
        case ModKey::amount: mod_values_of(frame).amount = value; break;
        case ModKey::disk_count: mod_values_of(frame).disk_count = value; break;
        default: break;
    }
    if (may_be_true_count(event.name(), value)) mod_values_of(frame).guess = value;
}

/// Takes a number, a string or an array where compounds belong.
void GameObjectFinder::take_odd_value(const Event& event, Role role) {
    const Frame& frame = frames_.back();
    // From 26.1 a stack inside a component may be a bare id.
    const Role around =
        frames_[frames_.size() - (frame.is_list && frames_.size() > 1 ? 2 : 1)].role;
    const bool is_nested = around == Role::components || around == Role::container_slot;
    if (role == Role::stack && event.tag() == Tag::string && is_nested) {
        add_object(Role::stack).id = event.string();
        return;
    }
    if (event.tag() == Tag::list && event.size() == 0) return;
    // Before 1.13 a flower pot names its plant under `Item`.
    if (event.name() == "Item") return;
    if (frame.is_checked && makes_object(role)) {
        faults.push_back({frame.object, walk_.mark(), found_instead(event, "compound")});
    }
}

void GameObjectFinder::take_field(const Event& event, Role role) {
    Frame& frame = frames_.back();
    const Tag tag = event.tag();
    if (role == Role::data_version) {
        // Mods stamp their own data too; only the document's version counts.
        if (frames_.size() == 1 || frame.role == Role::level_data) {
            (void)facts.take(ChunkKey::data_version, event);
        }
        return walk_.skip();
    }
    GameObject& object = objects[frame.object];
    if (role == Role::count && !is_integer(tag) && frame.is_checked) {
        faults.push_back({GameObject::none, walk_.mark(), found_instead(event, "a whole number")});
        object.count = 0;  // It then makes no row, where a missing count would pass for 1.
    }
    walk_.skip();
    const CellView cell = tag == Tag::string ? CellView{event.string()}
                          : is_integer(tag)  ? CellView{event.integer()}
                                             : CellView{};
    switch (role) {
        case Role::id: object.id = cell; break;
        case Role::old_id:
            if (object.id.is_null()) object.id = cell;
            break;
        case Role::count:
            if (is_integer(tag)) object.count = event.integer();
            // Bedrock's byte has no sign.
            if (is_bedrock_ && tag == Tag::int8) object.count = event.integer() & 0xff;
            break;
        case Role::slot: frame.has_slot = true; break;
        case Role::x:
        case Role::y:
        case Role::z:
            if (is_integer(tag)) {
                object
                    .position[static_cast<std::size_t>(role) - static_cast<std::size_t>(Role::x)] =
                    cell;
            }
            break;
        case Role::position: object.position = position_in(walk_.value()); break;
        case Role::uuid:
            if (const std::optional<Uuid> uuid = uuid_in(walk_.value())) object.uuid = uuid;
            break;
        case Role::uuid_high:
        case Role::uuid_low:
            if (is_integer(tag)) {
                Uuid uuid = object.uuid.value_or(Uuid{});
                uuid[role == Role::uuid_low ? 1 : 0] = event.bits();
                object.uuid = uuid;
            }
            break;
        case Role::dimension: player_dimension = cell; break;
        case Role::player_name: player_name = cell; break;
        default: break;
    }
}

void GameObjectFinder::take_text(const Event& event, Role role) {
    Frame& frame = frames_.back();
    const bool is_string = event.tag() == Tag::string;
    walk_.skip();
    if (role == Role::sign_line) {
        frame.has_sign_lines = true;
    } else if (role == Role::title) {
        objects[frame.object].title = walk_.value();
    } else if (role == Role::name) {
        objects[frame.object].name = walk_.value();
        if ((wanted_ & roles(Role::packed_name)) != 0) add_object(role);
    } else if (role != Role::command || is_string) {
        frame.has_sign_faces = frame.has_sign_faces || role == Role::sign_face;
        add_object(role);
    }
}

/// For the value that the walk has just passed.
GameObject& GameObjectFinder::add_object(Role role) {
    objects.push_back({.role = role,
                       .parent = frames_.back().object,
                       .path = walk_.mark(),
                       .whole = walk_.value()});
    return objects.back();
}

}  // namespace nbtflow::detail
