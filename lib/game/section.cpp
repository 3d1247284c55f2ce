// Goes between positions and the cells of a section.
#include <nbtflow/core/reader.hpp>
#include <nbtflow/game/section.hpp>

namespace nbtflow {

std::string PaletteEntry::property(TextView name) const {
    std::string value;
    if (properties.tag != Tag::compound) return value;
    Reader reader{properties};
    (void)reader.next();
    for (const Event& event : reader) {
        if (event.name() == name && event.tag() == Tag::string) value = event.string().str();
        if (event.name() == name && is_integer(event.tag()))
            value = std::to_string(event.integer());
        reader.skip();
    }
    reader.throw_if_failed();
    return value;
}

const PaletteEntry* Section::find(const BlockPosition& position) const noexcept {
    // Unsigned, so that a position before the corner is far past the end.
    const auto cell_of = [](std::int64_t block, std::int64_t first, std::uint32_t step) {
        const auto blocks = static_cast<std::uint64_t>(block) - static_cast<std::uint64_t>(first);
        return step == 1 ? blocks : step == 0 ? 0 : blocks / step;
    };
    const std::uint64_t y = cell_of(position.y, corner.y, cell_height);
    if (y >= size.y) return nullptr;
    const std::uint64_t x = cell_of(position.x, corner.x, cell_width);
    const std::uint64_t z = cell_of(position.z, corner.z, cell_width);
    if (x >= size.x || z >= size.z) return nullptr;
    return &palette[indexes[static_cast<std::size_t>((y * size.z + z) * size.x + x)]];
}

BlockPosition Section::position_of(std::size_t cell) const noexcept {
    const std::size_t row = cell / size.x;
    return {corner.x + static_cast<std::int64_t>(cell % size.x) * cell_width,
            corner.y + static_cast<std::int64_t>(row / size.z) * cell_height,
            corner.z + static_cast<std::int64_t>(row % size.z) * cell_width};
}

}  // namespace nbtflow
