// A chunk's blocks, biomes and heights, as bytes that NumPy can view.
#include "values.hpp"

#include <nbtflow/game/game_model.hpp>
#include <nbtflow/game/joined_sections.hpp>

namespace nbtflow::python {
namespace {

/// A chunk's position if that is known, its dimension and its dialect.
using Origin =
    std::tuple<std::optional<std::pair<std::int32_t, std::int32_t>>, std::string, std::string>;

template <class T>
py::bytes bytes_of(std::span<const T> numbers) {
    return py::bytes{to_chars(std::as_bytes(numbers))};
}

py::object id_of(const PaletteEntry& entry) {
    const std::string id = entry.id.str();
    return owned(PyUnicode_DecodeUTF8(id.data(), static_cast<Py_ssize_t>(id.size()), "replace"));
}

GameModel terrain_of(std::string_view document, const Origin& origin, const Limits& limits) {
    const auto& [place, dimension, dialect] = origin;
    GameOptions options{
        .read = {.dialect = chosen(dialect_named(dialect), "dialect", dialect), .limits = limits},
        .dimension = dimension};
    if (place) options.chunk = ChunkPosition{place->first, place->second};
    GameModel model;
    model.open(to_bytes(document), options);
    if (!model.chunk() && !model.schematic()) {
        throw Exception{Errc::usage, "this is no chunk of terrain, and no schematic",
                        "only chunks whose part is region have blocks, biomes and heightmaps"};
    }
    return model;
}

/// The indexes, their shape, the palette's ids and properties, the corner, a cell's size, what
/// lies outside, and whether it is a chunk.
py::tuple grid_of(std::string_view document, const Origin& origin, bool wants_biomes,
                  unsigned layer, const py::dict& given) {
    const Limits limits = limits_from(given);
    GameModel model = terrain_of(document, origin, limits);
    const ChunkPosition chunk = model.chunk().value_or(ChunkHeader{}).position;
    const std::span<const Section> sections = wants_biomes ? model.biomes() : model.blocks(layer);
    BlockPosition corner{std::int64_t{chunk.x} * 16, 0, std::int64_t{chunk.z} * 16};
    if (!sections.empty()) corner = sections.front().corner;
    const bool is_chunk = model.chunk().has_value();
    const PaletteEntry gap = wants_biomes || !is_chunk
                                 ? PaletteEntry{}
                                 : model.block_at({corner.x, corner.y - 1, corner.z}, layer);
    const JoinedSections joined{sections, gap};
    const Section::Size no_cells = is_chunk ? Section::Size{16, 0, 16} : Section::Size{};
    const Section all = sections.empty() ? Section{corner, no_cells} : joined.section();

    auto state_of = [&, budget =
                            limits.max_tree_bytes](const PaletteEntry& entry) mutable -> py::tuple {
        if (entry.properties.tag == Tag::end) return py::make_tuple(id_of(entry), py::dict{});
        Reader reader{entry.properties};
        return py::make_tuple(id_of(entry), read_value(reader, budget, limits).value);
    };
    py::list palette;
    for (const PaletteEntry& entry : all.palette) palette.append(state_of(entry));
    return py::make_tuple(bytes_of(all.indexes), py::make_tuple(all.size.y, all.size.z, all.size.x),
                          palette, py::make_tuple(all.corner.x, all.corner.y, all.corner.z),
                          py::make_tuple(all.cell_width, all.cell_height), state_of(gap), is_chunk);
}

py::dict heightmaps_of(std::string_view document, const Origin& origin, const py::dict& given) {
    GameModel model = terrain_of(document, origin, limits_from(given));
    py::dict maps;
    for (const Heightmap& map : model.heightmaps())
        maps[decoded_path(map.name.str())] = bytes_of(map.heights);
    return maps;
}

}  // namespace

void define_terrain(py::module_& module) {
    module.def("grid", grid_of);
    module.def("heightmaps", heightmaps_of);
}

}  // namespace nbtflow::python
