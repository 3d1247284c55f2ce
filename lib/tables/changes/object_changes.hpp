// Compares the rows that have an identity: chunks, block entities, entities, stacks, text, players.
#pragma once

#include "compare/paired_documents.hpp"
#include "query/stored_form.hpp"
#include "tables/changes/change_sink.hpp"
#include "tables/changes/row_identity.hpp"

namespace nbtflow::detail {

/// A RowOrigin that owns its strings.
struct HeldOrigin {
    std::string file;
    std::optional<std::string> dimension;
    std::optional<ChunkPosition> chunk;
};

/// A row that waits for its counterpart.
struct HeldRow {
    RowIdentity identity;
    std::shared_ptr<const HeldOrigin> origin;
    /// Packed by CellCodec.
    std::string cells{};
    /// What must be equal besides its tag.
    std::string marks{};
    /// It borrows from the document, until detach().
    RawView subject{};
    std::optional<std::string> fingerprints{};
    OwnedValue kept_subject{};

    /// Lets it outlive its document.
    void detach(bool keeps_subject);
    [[nodiscard]] std::size_t bytes() const noexcept;
};

/// Of the older input, and of the newer.
using HeldRows = std::array<std::vector<HeldRow>, 2>;

/// Matches rows by their keys, and gives the sink the changed ones. `is_certain` is asked about
/// each row without a counterpart, and may take it away; if it agrees, that is added or removed.
/// After each row `go_on` is asked.
void add_changes(HeldRows& rows, std::size_t columns, ChangeSink& sink,
                 const std::function<bool(Side, HeldRow&)>& is_certain,
                 const std::function<Flow()>& go_on = {});

/// The work of one thread.
class ObjectChanges {
public:
    ObjectChanges(const GameTable& table, ChangeSink& sink);
    ~ObjectChanges();

    /// Finds the rows of one side, which with null has none. They will show `file`.
    void read(Side side, const GameDocument* document, std::string_view file);

    /// Gives the sink the rows of what was read last.
    void compare();

    /// The rows so far whose counterparts may be in other documents.
    [[nodiscard]] HeldRows take_travellers() { return std::exchange(travellers_, {}); }

private:
    class Collector;

    ChangeSink& sink_;
    std::size_t columns_;
    std::unique_ptr<Collector> collector_;
    HeldRows rows_;
    /// An error has cost that side some row.
    std::array<bool, 2> has_gaps_{};
    std::array<std::string, 2> players_;
    HeldRows travellers_;
};

}  // namespace nbtflow::detail
