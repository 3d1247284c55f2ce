// Tells the formats apart. Their files are often named as one another's, so only content counts.
#include "schematic.hpp"

#include "stored_value.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

const SchematicFormat* format_with_fields(const StoredValue& root) {
    const auto [size, listed, structure, width, blocks, block_data, version, regions, metadata,
                map] = root.pick({"size", "blocks", "structure", "Width", "Blocks", "BlockData",
                                  "Version", "Regions", "Metadata", "Map"});
    // A palette's entries and a stack's keys differ by edition, so each format needs its own.
    if (root.document().is_bedrock())
        return size && structure.tag() == Tag::compound ? &mcstructure_format : nullptr;
    if (size && listed.tag() == Tag::list) return &structure_format;
    if (width && blocks.tag() == Tag::byte_array) return &mcedit_format;
    if (width && (block_data || version)) return &sponge_format;
    if (regions.tag() == Tag::compound && metadata) return &litematic_format;
    if (map.tag() == Tag::compound && map["Width"] && map["Blocks"]) return &indev_format;
    return nullptr;
}

}  // namespace

std::optional<Schematic> Schematic::recognize(const GameDocument& document) {
    const StoredValue root{document};
    if (const SchematicFormat* format = format_with_fields(root))
        return Schematic{document, *format, false};
    const StoredValue inner = root["Schematic"];
    if (inner.tag() != Tag::compound) return std::nullopt;
    if (const SchematicFormat* format = format_with_fields(inner))
        return Schematic{document, *format, true};
    return std::nullopt;
}

Schematic Schematic::open(const GameDocument& document) {
    if (const std::optional<Schematic> schematic = recognize(document)) return *schematic;
    fail_unknown_schematic(document);
}

void fail_unknown_schematic(const GameDocument& document) {
    Problem problem = unknown_shape(
        "unknown shape: this resembles a structure or a schematic, but is of no known format", {});
    problem.hint = "the tables items and text read it, and so does scan";
    if (!document.is_bedrock() && StoredValue{document}["structure_world_origin"])
        problem.hint = "if it is an .mcstructure as text, add --dialect bedrock";
    throw Exception{std::move(problem)};
}

StoredValue Schematic::fields() const {
    const StoredValue root{*document_};
    return is_wrapped_ ? root["Schematic"] : root;
}

std::optional<std::int64_t> Schematic::data_version() const {
    if (format_->version_key.empty()) return std::nullopt;
    const StoredValue version = fields()[format_->version_key];
    if (!is_integer(version.tag())) return std::nullopt;
    return version.raw().first_event().integer();
}

Section::Size Schematic::size() const { return format_->size(fields()); }

void Schematic::decode(TerrainLayer layer, CellSink& sink) const {
    const auto decode_cells =
        layer == TerrainLayer::blocks ? format_->decode_blocks : format_->decode_biomes;
    if (decode_cells != nullptr) decode_cells(fields(), sink);
}

PlacedObjects Schematic::objects() const {
    PlacedObjects objects;
    format_->place_objects(fields(), objects);
    std::ranges::sort(objects, {}, &PlacedObject::offset);
    return objects;
}

}  // namespace nbtflow::detail
