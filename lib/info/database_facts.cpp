// Scans a database for its chunks and players, since it has no header that lists them.
#include "info/database_facts.hpp"

#include <utility>

namespace nbtflow::detail {
namespace {

/// The other records under a player's key only name the real one.
bool has_position(const Document& document) {
    Reader& reader = document.reader();
    static_cast<void>(reader.next());
    for (const Event& entry : reader) {
        if (entry.name() == "Pos") return true;
        reader.skip();
    }
    return false;
}

class DatabaseCounter final : public DocumentVisitor {
public:
    DatabaseCounter(std::uint64_t& players, const std::function<void(const DimensionInfo&)>& add)
        : all_players_(players), add_chunk_(add) {}

    void visit(const Document& document) override {
        if (document.part == WorldPart::players && has_position(document)) ++players_;
        if (document.part != WorldPart::region || !document.chunk) return;
        chunks_.push_back({.id = std::string{document.dimension},
                           .chunks = 1,
                           .min = *document.chunk,
                           .max = *document.chunk});
    }

    std::function<Flow()> take_output() override {
        return [this, players = std::exchange(players_, 0), chunks = std::exchange(chunks_, {})] {
            all_players_ += players;
            for (const DimensionInfo& chunk : chunks) add_chunk_(chunk);
            return Flow::proceed;
        };
    }

private:
    std::uint64_t& all_players_;
    const std::function<void(const DimensionInfo&)>& add_chunk_;
    std::uint64_t players_ = 0;
    std::vector<DimensionInfo> chunks_;
};

}  // namespace

std::uint64_t count_database(const InputFile& file, Tally& tally,
                             const std::function<void(const DimensionInfo&)>& add_chunk) {
    std::uint64_t players = 0;
    visit_files(
        {file}, [&] { return std::make_unique<DatabaseCounter>(players, add_chunk); }, tally);
    return players;
}

}  // namespace nbtflow::detail
