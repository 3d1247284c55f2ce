// One row for each block entity, entity or player.
#include "tables.hpp"
#include "thing_reader.hpp"

namespace nbtflow::detail {
namespace {

class BlockEntitiesReader : public ThingReader {
public:
    enum Column : std::uint8_t { x, y, z, id, columns };

    explicit BlockEntitiesReader(RowSink& sink)
        : ThingReader(sink, columns, roles(Role::block_entity)) {
        if (!needs_facts()) stop_after(Role::block_entity);
    }

    [[nodiscard]] bool takes_prefix() const override { return true; }

private:
    [[nodiscard]] bool reads(RootKind kind) const override {
        if (kind == RootKind::building) fail_building();
        return kind == RootKind::chunk;
    }

    void take(const Thing& thing) override {
        if (thing.role != Role::block_entity) return;
        std::copy(thing.position.begin(), thing.position.end(), &cell(x));
        set_id(id, thing.id);
        add_row(thing);
    }
};

class EntitiesReader : public ThingReader {
public:
    enum Column : std::uint8_t { x, y, z, id, uuid, name, vehicle, columns };

    explicit EntitiesReader(RowSink& sink)
        : ThingReader(sink, columns,
                      entity_roles | roles(Role::player, Role::vehicle, Role::name)) {}

private:
    [[nodiscard]] bool reads(RootKind kind) const override {
        if (kind == RootKind::building) fail_building();
        return kind != RootKind::other;
    }

    void take(const Thing& thing) override {
        if (!thing.is_entity()) return;
        set_position(x, &thing);
        set_id(id, thing.id);
        if (row_sink().needs(uuid)) set_text(uuid, thing.uuid ? spell_uuid(*thing.uuid) : "");
        set_name(name, thing);
        set_id(vehicle, thing.mount);
        if (thing.role == Role::passenger) {
            const Thing& below = *parent_of(thing);
            set_id(vehicle, below.role == Role::player ? TextView{"minecraft:player"} : below.id);
        }
        add_row(thing);
    }
};

class PlayersReader : public ThingReader {
public:
    enum Column : std::uint8_t { uuid, name, x, y, z, columns };

    explicit PlayersReader(RowSink& sink) : ThingReader(sink, columns, roles(Role::player)) {}

private:
    [[nodiscard]] bool reads(RootKind kind) const override {
        return kind == RootKind::player || kind == RootKind::level;
    }

    void take(const Thing& thing) override {
        set_text(uuid, player_uuid());
        set_text(name, player_name());
        set_position(x, &thing);
        add_row(thing);
    }
};

}  // namespace

GameTable block_entities_table() {
    return {"block-entities",
            ThingReader::shape({{"x", ColumnType::integer},
                                {"y", ColumnType::integer},
                                {"z", ColumnType::integer},
                                {"id", ColumnType::text}}),
            {Folder::region},
            make_game_reader<BlockEntitiesReader>};
}

GameTable entities_table() {
    return {"entities",
            ThingReader::shape({{"x", ColumnType::real},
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
            ThingReader::shape({{"uuid", ColumnType::text},
                                {"name", ColumnType::text},
                                {"x", ColumnType::real},
                                {"y", ColumnType::real},
                                {"z", ColumnType::real}}),
            {Folder::players, Folder::data},
            make_game_reader<PlayersReader>};
}

}  // namespace nbtflow::detail
