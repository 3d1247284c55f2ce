// One row for each stack, however deeply it is nested.
#include "enchantments.hpp"
#include "object_table.hpp"
#include "stack_sizes.hpp"
#include "tables.hpp"

namespace nbtflow::detail {
namespace {

class ItemsReader : public ObjectTableReader {
public:
    enum Column : std::uint8_t {
        x,
        y,
        z,
        id,
        count,
        name,
        holder,
        inside,
        path,
        enchantments,
        max_stack,
        columns
    };

    explicit ItemsReader(RowSink& sink)
        : ObjectTableReader(sink, columns, ~only_text_roles), tests_id_(sink.tests(id)) {
        finder().checks_counts = sink.needs(count);
        allow_parts();
    }

private:
    void take(const GameObject& object) override {
        if (object.role != Role::stack || object.count == 0) return;
        set_id(id, object.id);
        if (cell(id).is_null() || is_one_of(cell(id).scalar().string().bytes(), air_ids)) return;
        if (tests_id_ && !row_sink().accepts(id, cell(id))) return;

        const GameObject* const owner = holder_of(object);
        set_position(x, owner);
        cell(count) = object.count.value_or(1);
        set_name(name, object);
        if (owner != nullptr && owner->role == Role::player) {
            set_text(holder, player_name().empty() ? player_uuid() : player_name());
        } else {
            set_id(holder, owner != nullptr ? owner->id : CellView{});
        }
        if (row_sink().needs(inside)) set_text(inside, containers_of(object));
        set_path(path, object);
        if (row_sink().needs(enchantments))
            cell(enchantments) = enchantments_.of(object.whole, forge_ids());
        if (row_sink().needs(max_stack)) {
            const CellView item = modern_id_of(object);
            cell(max_stack) = cell_or_null(
                max_stack_of(object.whole, item.is_null() ? "" : item.scalar().string().bytes(),
                             data_version()));
        }
        add_row(object);
    }

    /// The ids of the stacks around this one, the outermost first.
    std::string containers_of(const GameObject& object) {
        around_.clear();
        for (const GameObject* outer = parent_of(object); outer != nullptr && !outer->is_holder();
             outer = parent_of(*outer)) {
            if (outer->role == Role::stack) around_.push_back(outer);
        }
        std::string ids;
        for (; !around_.empty(); around_.pop_back()) {
            (ids += ids.empty() ? "" : " > ") += id_text(around_.back()->id);
        }
        return ids;
    }

    bool tests_id_;
    Enchantments enchantments_;
    std::vector<const GameObject*> around_;
};

}  // namespace

GameTable items_table() {
    return {"items",
            ObjectTableReader::shape({{"x", ColumnType::real},
                                      {"y", ColumnType::real},
                                      {"z", ColumnType::real},
                                      {"id", ColumnType::text},
                                      {"count", ColumnType::integer},
                                      {"name", ColumnType::text},
                                      {"holder", ColumnType::text},
                                      {"inside", ColumnType::text},
                                      {"path", ColumnType::text},
                                      {"enchantments", ColumnType::any, true},
                                      {"max_stack", ColumnType::integer, true}}),
            {Folder::region, Folder::entities, Folder::players, Folder::data},
            make_game_reader<ItemsReader>};
}

}  // namespace nbtflow::detail
