// One row for each block entity, entity or player.
#include "object_table.hpp"
#include "tables.hpp"

namespace nbtflow::detail {
namespace {

class BlockEntitiesReader : public ObjectTableReader {
public:
    enum Column : std::uint8_t { x, y, z, id, columns };

    explicit BlockEntitiesReader(RowSink& sink)
        : ObjectTableReader(sink, columns, roles(Role::block_entity)) {
        if (!needs_facts()) stop_after(Role::block_entity);
        allow_parts();
    }

    [[nodiscard]] bool takes_prefix() const override { return true; }

private:
    [[nodiscard]] bool reads(RootKind kind) const override {
        return kind == RootKind::chunk || kind == RootKind::schematic;
    }
    [[nodiscard]] bool needs_holders() const override { return true; }

    void take(const GameObject& object) override {
        if (object.role != Role::block_entity) return;
        std::copy(object.position.begin(), object.position.end(), &cell(x));
        set_id(id, object.id);
        add_row(object);
    }
};

class EntitiesReader : public ObjectTableReader {
public:
    enum Column : std::uint8_t { x, y, z, id, uuid, name, vehicle, columns };

    explicit EntitiesReader(RowSink& sink)
        : ObjectTableReader(sink, columns,
                            entity_roles | roles(Role::player, Role::vehicle, Role::name)) {
        allow_parts();
    }

private:
    [[nodiscard]] bool reads(RootKind kind) const override { return kind != RootKind::other; }
    [[nodiscard]] bool needs_holders() const override { return true; }

    void take(const GameObject& object) override {
        if (!object.is_entity()) return;
        set_position(x, &object);
        set_id(id, object.id);
        if (row_sink().needs(uuid)) set_text(uuid, object.uuid ? spell_uuid(*object.uuid) : "");
        set_name(name, object);
        set_id(vehicle, object.mount);
        if (object.role == Role::passenger) {
            const GameObject& below = *parent_of(object);
            set_id(vehicle, below.role == Role::player ? TextView{"minecraft:player"} : below.id);
        }
        add_row(object);
    }
};

class PlayersReader : public ObjectTableReader {
public:
    enum Column : std::uint8_t { uuid, name, x, y, z, columns };

    explicit PlayersReader(RowSink& sink) : ObjectTableReader(sink, columns, roles(Role::player)) {}

private:
    [[nodiscard]] bool reads(RootKind kind) const override {
        return kind == RootKind::player || kind == RootKind::level;
    }

    void take(const GameObject& object) override {
        set_text(uuid, player_uuid());
        set_text(name, player_name());
        set_position(x, &object);
        add_row(object);
    }
};

}  // namespace

GameTable block_entities_table() {
    return {"block-entities",
            ObjectTableReader::shape({{"x", ColumnType::integer},
                                      {"y", ColumnType::integer},
                                      {"z", ColumnType::integer},
                                      {"id", ColumnType::text}}),
            {Folder::region},
            make_game_reader<BlockEntitiesReader>};
}

GameTable entities_table() {
    return {"entities",
            ObjectTableReader::shape({{"x", ColumnType::real},
                                      {"y", ColumnType::real},
                                      {"z", ColumnType::real},
                                      {"id", ColumnType::text},
                                      {"uuid", ColumnType::text},
                                      {"name", ColumnType::text},
                                      {"vehicle", ColumnType::text}}),
            {Folder::region, Folder::entities, Folder::players, Folder::data},
            make_game_reader<EntitiesReader>};
}

GameTable players_table() {
    return {"players",
            ObjectTableReader::shape({{"uuid", ColumnType::text},
                                      {"name", ColumnType::text},
                                      {"x", ColumnType::real},
                                      {"y", ColumnType::real},
                                      {"z", ColumnType::real}}),
            {Folder::players, Folder::data},
            make_game_reader<PlayersReader>};
}

}  // namespace nbtflow::detail
