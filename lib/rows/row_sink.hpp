// Where a table puts its rows.
#pragma once

#include "rows/query_remarks.hpp"

#include <nbtflow/core/reader.hpp>
#include <nbtflow/rows/row.hpp>

namespace nbtflow::detail {

/// Gives the spelling that a column uses for a value that has several.
using Respell = TextView (*)(TextView);

/// The hidden column that holds today's name for what `id` holds. A condition on `id` matches
/// either, and --select can name it.
inline constexpr std::string_view modern_id_name = "modern_id";

/// One of a table's own columns, which follow file, dimension, chunk_x and chunk_z.
struct TableColumn {
    std::string name;
    ColumnType type = ColumnType::any;
    /// Conditions and groups can use it, but rows don't show it.
    bool hidden = false;
    /// If set, a condition may use any spelling of a value.
    Respell respell = nullptr;
};

struct TableShape {
    std::vector<TableColumn> columns;
    /// Rows come with a tag of their own, where the paths of --select and --where start.
    bool has_subject = false;
    /// A subject in which no --select matches makes no row.
    bool needs_match = false;
    /// False for totals over all documents, which show no file, dimension or chunk.
    bool has_origin = true;
    /// Reading goes on past a limit until there is one row too many, to tell whether any was left
    /// out.
    bool looks_past_limit = false;
};

/// The first four cells of a document's rows.
struct RowOrigin {
    std::string_view file;
    std::optional<std::string_view> dimension{};
    std::optional<ChunkPosition> chunk{};
    /// For InputOptions::quick: the search for a name ends at the first entry that has it.
    bool trusts_unique_names = false;
};

/// Filters, groups and formats the rows of one worker. Columns are numbered as in TableShape.
/// In a condition on a column named `id`, the sink lets `minecraft:` be left out.
class RowSink {
public:
    virtual ~RowSink() = default;

    /// Whether anything looks at the column. A cell that nothing needs may be left null.
    [[nodiscard]] virtual bool needs(std::size_t column) const noexcept = 0;
    [[nodiscard]] virtual bool needs_subject() const noexcept = 0;

    /// Whether a condition looks at the column, and whether a cell passes all that need no other.
    [[nodiscard]] virtual bool tests(std::size_t column) const noexcept = 0;
    [[nodiscard]] virtual bool accepts(std::size_t column, const CellView& cell) = 0;

    /// Whether the table has `modern_id`, and whether these pass the conditions on it and on `id`.
    [[nodiscard]] virtual bool has_modern_id() const noexcept { return false; }
    [[nodiscard]] virtual bool accepts_id(const CellView& /*id*/, const CellView& /*modern_id*/) {
        return true;
    }

    /// Whether rows are only counted or grouped. Then their order is free, and rows that agree in
    /// every needed cell may come as one with a weight.
    [[nodiscard]] virtual bool only_counts() const noexcept = 0;

    /// Whether rows of different documents may come as one too, under any origin. Adding them then
    /// cannot fail.
    [[nodiscard]] virtual bool pools_documents() const noexcept { return false; }

    /// Starts a document's rows, and drops any that were not committed. The origin's strings must
    /// last until commit().
    virtual void begin(const RowOrigin& origin) = 0;

    /// Takes one cell for each column. Nothing is borrowed beyond the call.
    virtual void add(std::span<const CellView> cells, const RawView& subject = {},
                     std::uint64_t weight = 1) = 0;

    /// The same for a subject that is a whole document, which is read only as far as needed.
    /// Throws the reader's error.
    virtual void add(std::span<const CellView> cells, Reader& subject) = 0;

    /// The document has succeeded.
    virtual void commit() = 0;

    /// Only a chunk's rows wait for its end. Any other document may be of any length, so add()
    /// commits its rows from time to time and then calls `release`.
    virtual void release_through(std::function<void()> release) = 0;

    /// The chunk can no longer fail, so add() may release its rows as it does those of a file.
    virtual void vouch() {}

    /// What the query has met since the last call.
    [[nodiscard]] virtual QueryRemarks take_remarks() = 0;

    /// The memory of the committed rows that wait for take_output().
    [[nodiscard]] virtual std::size_t pending_bytes() const noexcept = 0;

    /// Hands over the committed rows. Call the results one at a time, in the order of the input;
    /// Flow::stop means that no more rows are wanted.
    [[nodiscard]] virtual std::function<Flow()> take_output() = 0;
};

/// Makes a sink for one worker. It may be called from any thread.
using MakeRowSink = std::function<std::unique_ptr<RowSink>()>;

}  // namespace nbtflow::detail
