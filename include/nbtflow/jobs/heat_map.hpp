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
    /// Only the rows of chunks count, and not those of players' files.
    std::optional<Table> table{};
    std::vector<std::string> where{};
    /// A column of the table to add up, in place of counting its rows.
    std::optional<std::string> sum{};
};

struct HeatMapStyle {
    std::string title{};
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

    /// `rows` is 0 if nothing matched.
    [[nodiscard]] const RowStats& stats() const noexcept;

    /// Throws Errc::unsupported in a build without libpng.
    [[nodiscard]] Bytes png(const HeatMapStyle& style) const;

    struct TextSize {
        unsigned columns = 80;
        unsigned rows = 24;
        bool color = true;
    };

    /// The picture as lines of block characters.
    [[nodiscard]] std::string text(const HeatMapStyle& style, const TextSize& size) const;

private:
    std::shared_ptr<const detail::ChunkValues> values_;
};

}  // namespace nbtflow
