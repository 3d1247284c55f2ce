// One row for each terrain chunk.
#include "tables.hpp"
#include "terrain.hpp"

namespace nbtflow::detail {
namespace {

class ChunksReader : public GameReader {
public:
    enum Column : std::uint8_t {
        data_version,
        status,
        inhabited_time,
        saved_at,
        stored_bytes,
        bytes
    };

    explicit ChunksReader(RowSink& sink) : sink_(sink) {
        if (sink.needs(data_version)) wanted_ |= key_bits(ChunkKey::data_version);
        if (sink.needs(inhabited_time)) wanted_ |= key_bits(ChunkKey::inhabited_time);
        if (sink.needs(status)) wanted_ |= key_bits(ChunkKey::upgrade);
    }

    [[nodiscard]] bool takes_prefix() const override { return !sink_.needs(bytes); }

    void read(const GameDocument& document) override {
        if (!terrain_.read(document, Terrain::Layer::none, reads_all(document) ? ~0U : wanted_))
            return;
        Reader subject{document.bytes, document.options};
        sink_.add(chunk_cells(document, terrain_.facts), subject);
        document.meet_offset(subject.consumed());
    }

private:
    /// Only reading to its end shows that a chunk has been cut. That is free on the way to the
    /// version, which comes last, but would slow a bare count by a tenth. A sound chunk ends in 0.
    [[nodiscard]] bool reads_all(const GameDocument& document) const noexcept {
        if (document.is_quick) return false;
        return (wanted_ & key_bits(ChunkKey::data_version)) != 0 || document.bytes.empty() ||
               document.bytes.back() != std::byte{0};
    }

    RowSink& sink_;
    // The status is what shows a chunk to be terrain.
    std::uint32_t wanted_ = key_bits(ChunkKey::status);
    Terrain terrain_;
};

}  // namespace

std::array<CellView, 6> chunk_cells(const GameDocument& document, const ChunkFacts& facts) {
    return {cell_or_null(facts.data_version),
            cell_or_null(facts.status),
            cell_or_null(facts.inhabited_time),
            document.saved_at != 0 ? CellView{document.saved_at} : CellView{},
            document.stored_bytes != 0 ? CellView{document.stored_bytes} : CellView{},
            document.bytes.size()};
}

GameTable chunks_table() {
    return {"chunks",
            {.columns = {{"data_version", ColumnType::integer},
                         status_column(false),
                         {"inhabited_time", ColumnType::integer},
                         {"saved_at", ColumnType::integer},
                         {"stored_bytes", ColumnType::integer},
                         {"bytes", ColumnType::integer}},
             .has_subject = true},
            {Folder::region},
            make_game_reader<ChunksReader>};
}

}  // namespace nbtflow::detail
