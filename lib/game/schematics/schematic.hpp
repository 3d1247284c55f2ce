// Structures, schematics and Indev levels: telling their format, and reading them by it.
#pragma once

#include "game/game_document.hpp"
#include "game/roles.hpp"

#include <nbtflow/game/section.hpp>

namespace nbtflow::detail {

class CellSink;
class StoredValue;

/// A block entity or an entity, whose place only its schematic knows.
struct PlacedObject {
    /// Of the compound that has its own fields, in the document.
    std::uint64_t offset = 0;
    Role role = Role::block_entity;
    std::array<CellView, 3> position{};
    /// Null unless the format keeps the id apart from those fields.
    CellView id{};
};

using PlacedObjects = std::vector<PlacedObject>;

/// Each function takes the compound that has the format's fields.
struct SchematicFormat {
    std::string_view name;
    /// The key of its DataVersion, if it has one.
    std::string_view version_key{};
    Section::Size (*size)(const StoredValue& root);
    void (*decode_blocks)(const StoredValue& root, CellSink& sink);
    void (*decode_biomes)(const StoredValue& root, CellSink& sink) = nullptr;
    void (*place_objects)(const StoredValue& root, PlacedObjects& objects);
};

extern const SchematicFormat structure_format;
extern const SchematicFormat sponge_format;
extern const SchematicFormat mcedit_format;
extern const SchematicFormat litematic_format;
extern const SchematicFormat mcstructure_format;
extern const SchematicFormat indev_format;

/// The root of every format has one of these, so other documents need no closer look.
inline constexpr std::array<std::string_view, 5> schematic_signs{"size", "Width", "Schematic",
                                                                 "Regions", "Map"};

/// It borrows the GameDocument.
class Schematic {
public:
    /// Goes by the names and tags in the root, which must be a compound. None for another document.
    [[nodiscard]] static std::optional<Schematic> recognize(const GameDocument& document);

    /// For a document of RootKind::schematic. Throws if it only resembles one.
    [[nodiscard]] static Schematic open(const GameDocument& document);

    [[nodiscard]] std::string_view format() const noexcept { return format_->name; }
    [[nodiscard]] std::optional<std::int64_t> data_version() const;
    /// Of the box around all its blocks.
    [[nodiscard]] Section::Size size() const;

    /// Gives its blocks or its biomes to CellSink::add_run().
    void decode(TerrainLayer layer, CellSink& sink) const;

    /// In the order of the document.
    [[nodiscard]] PlacedObjects objects() const;

private:
    Schematic(const GameDocument& document, const SchematicFormat& format, bool is_wrapped) noexcept
        : document_(&document), format_(&format), is_wrapped_(is_wrapped) {}

    [[nodiscard]] StoredValue fields() const;

    const GameDocument* document_;
    const SchematicFormat* format_;
    bool is_wrapped_;  // Its fields are in the root's `Schematic`.
};

/// For a document that only resembles a schematic.
[[noreturn]] void fail_unknown_schematic(const GameDocument& document);

}  // namespace nbtflow::detail
