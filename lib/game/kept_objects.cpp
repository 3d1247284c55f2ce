// Gives each object the values that its table would show.
#include "kept_objects.hpp"

namespace nbtflow::detail {

KeptObjects::KeptObjects(RowSink& sink) : ObjectTableReader(sink, columns, ~only_text_roles) {
    finder().checks_counts = true;
}

void KeptObjects::find(const GameDocument& document) {
    objects_.clear();
    nearest_.clear();
    read(document);
}

void KeptObjects::take(const GameObject& object) {
    // Views point at one another, so the vector must never move them.
    if (nearest_.empty()) objects_.reserve(finder().objects.size());
    const ObjectView* const parent =
        object.parent == GameObject::none ? nullptr : nearest_[object.parent];
    nearest_.push_back(parent);

    ObjectKind kind = ObjectKind::stack;
    if (object.is_holder()) {
        kind = object.is_entity()            ? ObjectKind::entity
               : object.role == Role::player ? ObjectKind::player
                                             : ObjectKind::block_entity;
    } else if (object.role != Role::stack || object.count == 0 || object.id.is_null() ||
               is_one_of(id_text(object.id), air_ids)) {
        return;
    }
    objects_.push_back(view_of(object, kind));
    objects_.back().parent = parent;
    nearest_.back() = &objects_.back();
}

ObjectView KeptObjects::view_of(const GameObject& object, ObjectKind kind) {
    ObjectView view{.kind = kind,
                    .id = id_text(object.id),
                    .count = kind == ObjectKind::stack ? object.count.value_or(1) : 1,
                    .path = finder().path_of(object),
                    .whole = object.whole};
    set_position(x, holder_of(object));
    if (!cell(x).is_null() && !cell(y).is_null() && !cell(z).is_null()) {
        view.position = {cell(x).scalar().number(), cell(y).scalar().number(),
                         cell(z).scalar().number()};
    }
    if (kind == ObjectKind::player) {
        view.id = "minecraft:player";
        view.name = player_name();
        view.uuid = player_uuid();
    } else {
        set_name(name, object);
        view.name = id_text(cell(name));
        if (object.uuid) view.uuid = spell_uuid(*object.uuid);
    }
    return view;
}

}  // namespace nbtflow::detail
