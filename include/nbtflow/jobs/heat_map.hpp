// A picture of a world, with one cell for each chunk.
#pragma once

#include <nbtflow/jobs/rows.hpp>

namespace nbtflow {

namespace detail {
struct ChunkValues;
}

/// What colours a chunk: a number in it, or the rows that a table has for it.
struct HeatMapQuery {
    /// Paths to a number, of which the first that matches counts. Each is also tried with and
    /// without `Level`, as chunks before and from 1.18 spell it.
    std::vector<std::string> value{};
    /// In place of `value`: the table whose rows are counted. Only the rows of chunks count, and
    /// not those of players' files.
    std::optional<Table> table{};
    /// Conditions, as in RowQuery, that a row or a chunk must meet to count.
    std::vector<std::string> where{};
    /// A column of the table to add up, in place of counting its rows.
    std::optional<std::string> sum{};
};

/// How a map is labelled and coloured.
struct HeatMapStyle {
    /// Stands above the map.
    std::string title{};
    /// Colours by the logarithm, so that a few large values don't hide all others.
    bool log_scale = false;
};

/// Maps one dimension: that of the options, or else the overworld, or else the first one found.
/// It takes 8 bytes for each chunk, wherever they lie. Long stretches without a
/// chunk are left out of the picture, and if it is still too large, a cell shows the highest of
/// several chunks.
class NBTFLOW_API HeatMap {
public:
    /// Scans the input. A damaged chunk is reported and gets a mark of its own.
    HeatMap(const HeatMapQuery& query, const std::string& input, const InputOptions& options);

    /// What was read. Its `rows` is 0 if nothing matched.
    [[nodiscard]] const RowStats& stats() const noexcept;

    /// The bytes of a PNG file, with a title, axes and a legend. Throws Errc::unsupported in a
    /// build without libpng.
    [[nodiscard]] Bytes png(const HeatMapStyle& style) const;

    /// The terminal that text() draws for.
    struct TextSize {
        unsigned columns = 80;  ///< Its width in characters.
        unsigned rows = 24;     ///< Its height in lines.
        bool color = true;      ///< Whether it takes colour codes.
    };

    /// The picture as lines of block characters.
    [[nodiscard]] std::string text(const HeatMapStyle& style, const TextSize& size) const;

private:
    std::shared_ptr<const detail::ChunkValues> values_;
};

}  // namespace nbtflow
