// What the tables of block entities, entities, items, text and players share.
#pragma once

#include "core/entries.hpp"
#include "game_objects.hpp"
#include "modern_ids.hpp"

namespace nbtflow::detail {

class ObjectTableReader : public GameReader {
public:
    void read(const GameDocument& document) final;

    /// Adds the two hidden columns that every one of these tables has, and after them `modern_id`
    /// for a table with `id`.
    static TableShape shape(std::vector<TableColumn> columns);

    /// For a sink that needs more than a row's cells: what the row that it is being given stands
    /// for.
    [[nodiscard]] const GameObject& row_object() const noexcept { return *row_object_; }
    [[nodiscard]] GameObjectFinder& finder() noexcept { return finder_; }

    /// The nearest block entity, entity or player: the object itself, or one around it. May be
    /// null.
    [[nodiscard]] const GameObject* holder_of(const GameObject& object) const noexcept;
    [[nodiscard]] const GameObject* parent_of(const GameObject& object) const noexcept;

    [[nodiscard]] std::optional<std::int64_t> data_version() const noexcept {
        return facts_.data_version;
    }

    /// Of the document's player; empty where unknown.
    [[nodiscard]] const std::string& player_uuid() const noexcept { return player_uuid_; }
    [[nodiscard]] const std::string& player_name() const noexcept { return player_name_; }

    /// An id as text; before 1.8 those of items were numbers.
    static std::string id_text(const CellView& id);

protected:
    /// `columns` is the number that was given to shape(). The roles that lead to a chunk's or a
    /// player's own values are always wanted.
    ObjectTableReader(RowSink& sink, std::size_t columns, Roles wanted);

    /// Called for each object in order.
    virtual void take(const GameObject& object) = 0;

    /// Throws whatever take() would throw for this object. The chunk's facts are not known yet.
    virtual void check(const GameObject& /*object*/) {}

    /// Whether a document of this kind can have rows.
    [[nodiscard]] virtual bool reads(RootKind /*kind*/) const { return true; }

    /// Whether its answer is wrong if block entities or entities are not recognised as such.
    [[nodiscard]] virtual bool needs_holders() const { return false; }

    /// Whether anything needs the hidden columns, which may be at a chunk's end.
    [[nodiscard]] bool needs_facts() const noexcept;

    // Each of these sets a cell if it is needed, and the cell lasts until the next row.

    void set_text(std::size_t column, std::string text);
    void set_id(std::size_t column, const CellView& id);
    void set_name(std::size_t column, const GameObject& object);
    void set_path(std::size_t column, const GameObject& object);
    /// Three columns of real numbers, for a holder that may be null.
    void set_position(std::size_t first_column, const GameObject* holder);

    void add_row(const GameObject& subject);

    [[nodiscard]] CellView modern_id_of(const GameObject& object) const;
    /// May be null.
    [[nodiscard]] const ForgeIds* forge_ids() const noexcept { return forge_; }

    [[nodiscard]] RowSink& row_sink() const noexcept { return sink_; }
    [[nodiscard]] CellView& cell(std::size_t column) noexcept { return cells_[column]; }

    /// Reading will end after a chunk's list of this role.
    void stop_after(Role role) noexcept { until_ = role; }

    /// For a reader whose take() keeps no object: then memory does not grow with their number.
    void allow_parts();

private:
    /// A chunk that comes in parts is read twice, since any fault must be known before its first
    /// row leaves, and its version and status may come last.
    enum class Pass : std::uint8_t { whole, checking, taking };

    void end_part();
    void check_objects();
    void take_objects();
    bool may_pass(const GameObject& stack);
    bool meet_player(const GameDocument& document, const GameObject& player);
    void note_fault();

    RowSink& sink_;
    GameObjectFinder finder_;
    const GameObject* row_object_ = nullptr;
    Pass pass_ = Pass::whole;
    ChunkFacts facts_;
    std::optional<Problem> fault_;
    std::vector<CellView> cells_;
    std::string player_uuid_;
    std::string player_name_;
    Role until_ = Role::ignored;
    std::vector<std::string> texts_;
    std::vector<std::size_t> holders_;
    std::string dimension_;
    bool needs_modern_id_;
    const ForgeIds* forge_ = nullptr;
    ModernIds modern_ids_;
};

/// A page or a title may be wrapped as `{raw, filtered}`.
[[nodiscard]] RawView unfiltered(const RawView& text);

}  // namespace nbtflow::detail
