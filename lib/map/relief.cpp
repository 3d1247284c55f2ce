// Averages columns into pixels, and lights each pixel by its slope.
#include "map/relief.hpp"

namespace nbtflow::detail {
namespace {

constexpr auto patch_side = static_cast<std::size_t>(Relief::side);

/// Of a square of pixels among rows of 16. Damage wins, so that it shows at any scale.
Ground mean_of(const Ground* first, std::size_t width, std::size_t height) noexcept {
    int red = 0, green = 0, blue = 0, level = 0, count = 0;
    for (std::size_t row = 0; row < height; ++row) {
        for (const Ground& one : std::span{first + row * patch_side, width}) {
            if (one.weight == Ground::damaged) return one;
            if (one.weight == 0) continue;
            red += one.color.red;
            green += one.color.green;
            blue += one.color.blue;
            level += one.height;
            ++count;
        }
    }
    if (count == 0) return {};
    const auto mean = [count](int sum) {
        return static_cast<std::uint8_t>((sum + count / 2) / count);
    };
    return {{mean(red), mean(green), mean(blue)}, 1, static_cast<std::int16_t>(level / count)};
}

void blend(Ground& pixel, const Ground& more) noexcept {
    if (more.weight == 0 || pixel.weight == Ground::damaged) return;
    if (pixel.weight == 0 || more.weight == Ground::damaged) {
        pixel = more;
        return;
    }
    if (pixel.weight + 1 < Ground::damaged) ++pixel.weight;
    pixel.color = mixed(pixel.color, more.color, 256 / pixel.weight);
    pixel.height =
        static_cast<std::int16_t>(pixel.height + (more.height - pixel.height) / pixel.weight);
}

/// In 256ths, for a rise towards the south-east of so many steps. It levels off, so that a cliff is
/// neither black nor white.
constexpr int steepest = 255;
constexpr auto light_of_rise = [] {
    std::array<std::int16_t, 2 * steepest + 1> lights{};
    for (int rise = -steepest; rise <= steepest; ++rise) {
        const int change = rise < 0 ? 135 * rise / (36 - rise) : 90 * rise / (36 + rise);
        lights[rise + steepest] = static_cast<std::int16_t>(256 + change);
    }
    return lights;
}();

}  // namespace

void Relief::add(const Surface& surface) { add_pixels(surface.x, surface.z, 0, surface.columns); }

void Relief::add_pixels(std::int64_t x, std::int64_t z, unsigned shift,
                        std::span<const Ground> pixels) {
    const unsigned coarser = shift_ - shift;
    const std::int64_t left = x >> coarser;
    const std::int64_t top = z >> coarser;
    const auto [place, is_new] = patches_.try_emplace({top >> 4, left >> 4});
    if (is_new) {
        columns_.insert(left >> 4);
        rows_.insert(top >> 4);
    }
    Ground* const corner =
        &place->second[static_cast<std::size_t>((top & 15) * side + (left & 15))];
    if (is_new && coarser == 0) {
        std::ranges::copy(pixels, corner);
        return;
    }
    const std::size_t rows = pixels.size() / patch_side;
    const std::size_t width = std::size_t{1} << std::min(coarser, 4U);
    const std::size_t height = std::min(width, rows);
    for (std::size_t row = 0; row * height < rows; ++row) {
        for (std::size_t column = 0; column * width < patch_side; ++column) {
            blend(corner[row * patch_side + column],
                  mean_of(&pixels[row * height * patch_side + column * width], width, height));
        }
    }
}

const Relief::Patch* Relief::find(Place place) const {
    const auto found = patches_.find(place);
    return found == patches_.end() ? nullptr : &found->second;
}

bool Relief::has_pixel_of(ChunkPosition chunk) const {
    const std::int64_t x = std::int64_t{16} * chunk.x >> shift_;
    const std::int64_t z = std::int64_t{16} * chunk.z >> shift_;
    const Patch* const patch = find({z >> 4, x >> 4});
    return patch != nullptr &&
           (*patch)[static_cast<std::size_t>((z & 15) * side + (x & 15))].weight != 0;
}

Relief Relief::halved() const {
    Relief half{shift_ + 1};
    for (const auto& [place, patch] : patches_)
        half.add_pixels(side * place.second, side * place.first, shift_, patch);
    return half;
}

void Relief::halve() {
    Relief half{shift_ + 1};
    for (auto at = patches_.begin(); at != patches_.end(); at = patches_.erase(at))
        half.add_pixels(side * at->first.second, side * at->first.first, shift_, at->second);
    *this = std::move(half);
}

std::array<std::vector<std::int64_t>, 2> Relief::used_pixels() const {
    // A bit for each pixel along a patch.
    std::array<std::map<std::int64_t, unsigned>, 2> masks;
    for (const auto& [place, patch] : patches_) {
        unsigned columns = 0;
        unsigned rows = 0;
        for (std::size_t row = 0; row < patch_side; ++row) {
            unsigned in_row = 0;
            for (std::size_t column = 0; column < patch_side; ++column)
                in_row |= (patch[row * patch_side + column].weight != 0 ? 1U : 0U) << column;
            columns |= in_row;
            rows |= (in_row != 0 ? 1U : 0U) << row;
        }
        masks[0][place.second] |= columns;
        masks[1][place.first] |= rows;
    }
    std::array<std::vector<std::int64_t>, 2> used;
    for (std::size_t axis = 0; axis < used.size(); ++axis) {
        for (const auto& [patch, mask] : masks[axis]) {
            for (std::int64_t i = 0; i < side; ++i) {
                if ((mask >> i & 1U) != 0) used[axis].push_back(side * patch + i);
            }
        }
    }
    return used;
}

void Relief::shade(
    const std::function<void(std::int64_t x, std::int64_t z, const Patch&)>& take) const {
    static constexpr Patch nothing{};
    // Slopes even out over a wide pixel, so they count for more there.
    const unsigned flatten = shift_ / 2;
    for (const auto& [place, patch] : patches_) {
        const Patch* const north = find({place.first - 1, place.second});
        const Patch* const west = find({place.first, place.second - 1});
        const Ground* above = &(north != nullptr ? *north : nothing)[patch.size() - patch_side];
        Patch shaded = patch;
        for (std::size_t first = 0; first < patch.size(); first += patch_side) {
            const Ground* left = &(west != nullptr ? *west : nothing)[first + patch_side - 1];
            for (std::size_t column = 0; column < patch_side; ++column) {
                const Ground& pixel = patch[first + column];
                Rgb& color = shaded[first + column].color;
                const auto rise_from = [&](const Ground& other) {
                    return other.is_terrain() ? pixel.height - other.height : 0;
                };
                if (pixel.weight == Ground::damaged) {
                    // Stripes tell it from lava.
                    const bool is_stripe = shift_ < 3 && (first / patch_side + column) % 4 == 3;
                    color = is_stripe ? Rgb{20, 20, 20} : damaged_color;
                } else {
                    const int rise = (rise_from(above[column]) + rise_from(*left)) / (1 << flatten);
                    color =
                        lit(color, light_of_rise[std::clamp(rise, -steepest, steepest) + steepest]);
                }
                left = &pixel;
            }
            above = &patch[first];
        }
        take(side * place.second, side * place.first, shaded);
    }
}

}  // namespace nbtflow::detail
