// What the tables are given of a document, and what they all need to find out about it.
#pragma once

#include "rows/row_sink.hpp"
#include "versions.hpp"

namespace nbtflow::detail {

enum class Folder : std::uint8_t { none, region, entities, poi, players, data };

/// Which cells of a chunk are to be read.
enum class TerrainLayer : std::uint8_t { none, blocks, biomes };

/// What a world knows about its players beyond their own documents.
class Roster {
public:
    virtual ~Roster() = default;

    /// Empty if it is not known.
    [[nodiscard]] virtual std::string name_of(const std::string& uuid) const = 0;

    /// Whether this scan also reads the player's own file, of which level.dat holds a copy.
    [[nodiscard]] virtual bool reads_file_of(const std::string& uuid,
                                             const RawView& player) const = 0;
};

class ForgeIds;

struct GameDocument {
    BytesView bytes;
    ReadOptions options{};
    RowOrigin origin{};
    Folder folder = Folder::none;
    /// The name of its region file gives the chunk's position.
    bool is_placed = false;
    std::int64_t saved_at = 0;
    std::uint64_t stored_bytes = 0;
    /// May be null.
    const Roster* roster = nullptr;
    /// Takes a fault that costs one row only.
    ProblemHandler report{};
    /// Null unless its world is Forge's and the query needs today's names.
    const ForgeIds* forge = nullptr;
    /// The caller wants no more to be read than the answer needs.
    bool is_quick = false;
    /// Raised by meet_offset(), to tell the caller how much of the next chunk to inflate. May be
    /// null.
    std::uint64_t* furthest_read = nullptr;
    /// The highest DataVersion that the caller has met. May be null.
    std::int64_t* newest_version = nullptr;

    void meet_offset(std::uint64_t offset) const noexcept {
        if (furthest_read != nullptr && offset > *furthest_read) *furthest_read = offset;
    }

    void meet_version(std::optional<std::int64_t> version) const noexcept {
        if (newest_version != nullptr && version > *newest_version)
            *newest_version = version.value_or(0);
    }

    [[nodiscard]] bool is_bedrock() const noexcept { return options.dialect == Dialect::bedrock; }

    /// Throws for a packet of Bedrock Edition.
    [[nodiscard]] RootKind root_kind() const;

    /// Whether it is a structure, a schematic or an Indev level, or resembles one.
    [[nodiscard]] bool is_schematic() const {
        return folder == Folder::none && root_kind() == RootKind::schematic;
    }
};

/// The work of one thread on one table. The caller begins and commits the sink.
class GameReader {
public:
    virtual ~GameReader() = default;

    /// Whether it can answer from the first bytes of a chunk.
    [[nodiscard]] virtual bool takes_prefix() const { return false; }

    /// Whether a chunk may give many thousands of rows.
    [[nodiscard]] virtual bool is_bulky() const { return false; }

    virtual void read(const GameDocument& document) = 0;

    /// Commits any rows that it has held back, as RowSink::pools_documents() allows. Call it before
    /// the sink's output is taken.
    virtual void flush() {}
};

/// The plain values in a chunk's root, whatever its era.
struct ChunkFacts {
    std::optional<std::int64_t> data_version;
    std::optional<std::int64_t> inhabited_time;
    std::optional<std::int64_t> x;
    std::optional<std::int64_t> z;
    /// Without a namespace, and `full` for a finished chunk.
    std::optional<TextView> status;
    bool holds_only_entities = false;
    bool has_block_entities = false;
    /// It was finished before an upgrade, whatever status it has stored.
    bool is_upgraded = false;

    /// Notes the event if the key is one of these. Returns false if it has the wrong tag for that.
    [[nodiscard]] bool take(ChunkKey key, const Event& event);

    /// Notes the value of ChunkKey::upgrade.
    void take_upgrade(const RawView& upgrade);
};

/// A status as the column has it. It borrows from `stored`.
[[nodiscard]] TextView plain_status(TextView stored);

[[nodiscard]] TableColumn status_column(bool hidden);
[[nodiscard]] TableColumn modern_id_column();

template <class T>
CellView cell_or_null(const std::optional<T>& value) {
    return value ? CellView{*value} : CellView{};
}

[[nodiscard]] Problem unknown_shape(std::string message, std::string path);

/// "found a list of int, expected ...", at the reader's last event. If the reader has failed, that
/// failure is thrown instead.
[[noreturn]] void fail_shape(const Reader& reader, const Event& found, std::string_view expected);

[[nodiscard]] std::string found_instead(const Event& found, std::string_view expected);

/// The next entry or element, or null at the end of its container and on failure.
NBTFLOW_INLINE const Event* next_child(Reader& reader) {
    const Event* const event = reader.next();
    return event != nullptr && !event->is_end() ? event : nullptr;
}

/// The elements of the array that just began. Throws unless it has that tag.
BytesView array_bytes(Reader& reader, const Event& event, Tag tag);

/// Throws unless a list of compounds, or an empty list, has just begun.
void require_compounds(const Reader& reader, const Event& list);

}  // namespace nbtflow::detail
