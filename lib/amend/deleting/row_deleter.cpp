// Joins the table's reader to the cut, and names the rows that must stay.
#include "amend/deleting/row_deleter.hpp"

#include "game/object_table.hpp"
#include "io/paths.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

/// Notes when the table passes over the player in level.dat, because it reads that player's file.
class CopyWatch final : public Roster {
public:
    explicit CopyWatch(const Roster* roster) noexcept : roster_(roster) {}

    [[nodiscard]] std::string name_of(const std::string& uuid) const override {
        return roster_->name_of(uuid);
    }
    [[nodiscard]] bool reads_file_of(const std::string& uuid,
                                     const RawView& player) const override {
        if (!roster_->reads_file_of(uuid, player)) return false;
        copy = {uuid, player};
        return true;
    }

    mutable std::optional<std::pair<std::string, RawView>> copy;

private:
    const Roster* roster_;
};

void refuse_unless_java_world(const GameDocument& game) {
    if (game.options.dialect != Dialect::java) {
        throw Exception{Errc::unsupported, "left alone, as delete does not change Bedrock Edition",
                        "`remove PATH --if CONDITION` removes values by their path"};
    }
    if (game.is_schematic() && Schematic::recognize(game)) {
        throw Exception{Errc::unsupported,
                        "left alone, as delete does not change structures and schematics",
                        "`remove PATH --if CONDITION` removes values by their path"};
    }
}

}  // namespace

RowDeleter::RowDeleter(const DeleteRequest& request)
    : request_(request),
      words_(request.plan, request.kind, request.box),
      rows_(request.plan,
            [this](std::span<const CellView> slots, const RawView& subject) {
                found_.push_back({subject.offset,
                                  request_.describes ? words_.describe(slots, subject) : "",
                                  words_.side_effects(slots)});
            }),
      reader_(request.table.make_reader(rows_)),
      documents_(request.run) {
    rows_.collect_ids(ids);
}

/// Returns true if the rows are those of a player's copy. Single player loads that copy, so it must
/// lose what the player's own file loses: it is read as if it were that file.
bool RowDeleter::read_rows(const Document& document, GameDocument& game) {
    const Roster* const roster = game.roster;
    const CopyWatch watch{roster};
    if (roster != nullptr) game.roster = &watch;
    found_.clear();
    rows_.begin(game.origin);
    reader_->read(game);
    game.roster = roster;
    if (!watch.copy) return false;

    const auto& [uuid, player] = *watch.copy;
    const std::string file =
        join_path(std::string{document.world},
                  request_.run.rosters.own_file_of(document.world, uuid, player));
    const Bytes bytes = as_document(player);
    GameDocument own = game;
    own.bytes = bytes;
    own.origin.file = file;
    own.folder = Folder::players;
    rows_.begin(own.origin);
    reader_->read(own);
    const std::size_t header = bytes.size() - player.bytes.size();
    for (Row& row : found_) {
        row.offset += player.offset - header;
        row.words.insert(0, request_.kind == CutKind::stack ? "Data.Player." : "Data.Player: ");
    }
    return true;
}

Verdict RowDeleter::operator()(const Document& document) {
    GameDocument game = documents_.of(document);
    const bool is_copy = read_rows(document, game);
    // A level.dat that was read needs no note, even if it had nothing to lose.
    if (!found_.empty() || document.part == WorldPart::data) players.add(document);
    if (found_.empty()) return {};
    refuse_unless_java_world(game);

    std::ranges::sort(found_, {}, &Row::offset);
    std::vector<std::uint64_t> offsets;
    offsets.reserve(found_.size());
    for (const Row& row : found_) offsets.push_back(row.offset);
    Cut cut = cut_out(document.bytes, game.options, request_.kind, offsets);

    for (const Uncut& row : cut.uncut) {
        Problem problem{.error = {Errc::unsupported},
                        .message = std::string{"not deleted, as "}.append(row.reason),
                        .hint = std::string{row.remedy}};
        problem.path = row.path;
        document.report(std::move(problem));
    }
    if (cut.bytes.empty()) return {};
    Verdict verdict{ChangeKind::replace, std::move(cut.bytes)};
    for (const Row& row : found_) {
        if (std::ranges::binary_search(cut.uncut, row.offset, {}, &Uncut::offset)) continue;
        if (request_.describes) verdict.description.append(row.words) += '\n';
        if (is_copy) continue;
        ++verdict.values;
        effects.add(row.effects);
    }
    if (!verdict.description.empty()) verdict.description.pop_back();
    return verdict;
}

}  // namespace nbtflow::detail
