// Collects the rows of `list` from both sides, and matches them.
#include "tables/changes/object_changes.hpp"

#include "rows/cell_codec.hpp"
#include "rows/discarding_sink.hpp"
#include "tables/changes/fingerprint.hpp"

#include <algorithm>
#include <numeric>

namespace nbtflow::detail {
namespace {

constexpr std::size_t no_match = ~std::size_t{0};

const std::string& fingerprints_of(HeldRow& row) {
    if (!row.fingerprints) row.fingerprints = entry_fingerprints(row.subject);
    return *row.fingerprints;
}

bool is_unchanged(HeldRow& before, HeldRow& after) {
    const bool is_stored_alike = before.subject.tag != Tag::end &&
                                 to_chars(before.subject.bytes) == to_chars(after.subject.bytes);
    return before.marks == after.marks &&
           (is_stored_alike || fingerprints_of(before) == fingerprints_of(after));
}

/// For each row of each side, the number of its counterpart.
class RowMatches {
public:
    explicit RowMatches(HeldRows& rows) : rows_(rows) {
        for (const Side side : {older, newer}) {
            partners[side].assign(rows[side].size(), no_match);
            order_[side].resize(rows[side].size());
            std::iota(order_[side].begin(), order_[side].end(), 0);
        }
        // Of the rows that share a key, those that are unchanged belong together.
        const auto key = [](const HeldRow& row) { return std::tie(row.identity.key); };
        match_by(key, true);
        match_by(
            [](HeldRow& row) {
                return std::tie(row.identity.key, row.marks, fingerprints_of(row));
            },
            false);
        match_by(key, false);
    }

    std::array<std::vector<std::size_t>, 2> partners;

private:
    template <class Key>
    void match_by(const Key& key, bool needs_unique_keys) {
        const auto key_at = [&](Side side, std::size_t at) {
            return key(rows_[side][order_[side][at]]);
        };
        const auto is_repeated = [&](Side side, std::size_t at) {
            return (at > 0 && key_at(side, at - 1) == key_at(side, at)) ||
                   (at + 1 < order_[side].size() && key_at(side, at + 1) == key_at(side, at));
        };
        if (order_[older].empty() || order_[newer].empty()) return;
        for (const Side side : {older, newer}) {
            std::ranges::stable_sort(order_[side], [&](std::size_t a, std::size_t b) {
                return key(rows_[side][a]) < key(rows_[side][b]);
            });
        }
        for (std::size_t a = 0, b = 0; a < order_[older].size() && b < order_[newer].size();) {
            if (key_at(older, a) != key_at(newer, b)) {
                ++(key_at(older, a) < key_at(newer, b) ? a : b);
                continue;
            }
            if (!needs_unique_keys || (!is_repeated(older, a) && !is_repeated(newer, b))) {
                partners[older][order_[older][a]] = order_[newer][b];
                partners[newer][order_[newer][b]] = order_[older][a];
            }
            ++a;
            ++b;
        }
        for (const Side side : {older, newer}) {
            std::erase_if(order_[side],
                          [&](std::size_t row) { return partners[side][row] != no_match; });
            std::ranges::sort(order_[side]);
        }
    }

    HeldRows& rows_;
    /// The rows that are still unmatched.
    std::array<std::vector<std::size_t>, 2> order_;
};

RowVersion unpacked_row(const HeldRow& row, std::vector<CellView>& cells) {
    const char* at = row.cells.data();
    for (CellView& cell : cells) cell = CellCodec::take(at);
    return {cells, row.subject.tag != Tag::end ? row.subject : row.kept_subject.view()};
}

}  // namespace

void HeldRow::detach(bool keeps_subject) {
    (void)fingerprints_of(*this);
    if (keeps_subject)
        kept_subject = {subject.tag, subject.dialect, {subject.bytes.begin(), subject.bytes.end()}};
    subject = {};
}

std::size_t HeldRow::bytes() const noexcept {
    return sizeof *this + identity.key.size() + cells.size() + marks.size() +
           (fingerprints ? fingerprints->size() : 0) + kept_subject.bytes.size();
}

void add_changes(HeldRows& rows, std::size_t columns, ChangeSink& sink,
                 const std::function<bool(Side, HeldRow&)>& is_certain,
                 const std::function<Flow()>& go_on) {
    const RowMatches matches{rows};
    std::array cells{std::vector<CellView>(columns), std::vector<CellView>(columns)};
    const HeldOrigin* begun = nullptr;
    for (const Side side : {older, newer}) {
        for (std::size_t number = 0; number < rows[side].size(); ++number) {
            HeldRow& row = rows[side][number];
            const std::size_t partner = matches.partners[side][number];
            HeldRow* const old_row =
                side == newer && partner != no_match ? &rows[older][partner] : nullptr;
            if (old_row != nullptr ? is_unchanged(*old_row, row)
                                   : partner != no_match || !is_certain(side, row)) {
                continue;
            }
            if (std::exchange(begun, row.origin.get()) != row.origin.get())
                sink.rows().begin({begun->file, begun->dimension, begun->chunk});
            const RowVersion own = unpacked_row(row, cells[side]);
            if (old_row != nullptr) {
                const RowVersion before = unpacked_row(*old_row, cells[older]);
                sink.add(&before, &own,
                         differing_keys(fingerprints_of(*old_row), fingerprints_of(row)));
            } else {
                sink.add(side == older ? &own : nullptr, side == newer ? &own : nullptr);
            }
            sink.rows().commit();
            if (go_on && go_on() == Flow::stop) return;
        }
    }
}

/// Runs the table's reader, and holds every row whatever the conditions say: they apply to the
/// change.
class ObjectChanges::Collector final : private DiscardingSink {
public:
    Collector(const GameTable& table, const ChangeSink& sink)
        : changes_(sink),
          id_(column_named(table, "id")),
          modern_id_(column_named(table, modern_id_name)),
          text_(column_named(table, "text")),
          count_(column_named(table, "count")),
          vehicle_(column_named(table, "vehicle")),
          reader_(table.make_reader(*this)),
          objects_(dynamic_cast<ObjectTableReader*>(reader_.get())) {}

    /// Returns the UUID or the name of the document's player, if it has one.
    std::string read(const GameDocument& document, std::string_view file,
                     std::vector<HeldRow>& rows) {
        document_ = &document;
        file_ = file;
        rows_ = &rows;
        identities_.begin(document);
        begin(document.origin);
        reader_->read(document);
        if (objects_ == nullptr) return {};
        return objects_->player_uuid().empty() ? objects_->player_name() : objects_->player_uuid();
    }

private:
    [[nodiscard]] bool needs(std::size_t column) const noexcept override {
        return changes_.needs(column) || column == id_ || column == modern_id_;
    }
    [[nodiscard]] bool has_modern_id() const noexcept override { return modern_id_.has_value(); }

    void begin(const RowOrigin& origin) override {
        HeldOrigin held{std::string{file_}, std::nullopt, origin.chunk};
        if (origin.dimension) held.dimension.emplace(*origin.dimension);
        origin_ = std::make_shared<const HeldOrigin>(std::move(held));
    }

    void add(std::span<const CellView> cells, const RawView& subject,
             std::uint64_t /*weight*/) override {
        // Today's name stays the same through an upgrade.
        CellView id = modern_id_ ? cells[*modern_id_] : CellView{};
        if (id.is_null() && id_) id = cells[*id_];
        HeldRow row{.identity = objects_ != nullptr ? identities_.of(*objects_, id) : RowIdentity{},
                    .origin = origin_,
                    .subject = subject};
        for (const CellView& cell : cells) CellCodec::append(row.cells, cell);
        // A mod may keep the count outside the stack.
        for (const std::optional<std::size_t>& column : {text_, count_, vehicle_}) {
            if (column) CellCodec::append(row.marks, cells[*column]);
        }
        if (vehicle_) row.marks += origin_->dimension.value_or("");
        // A style is no part of the text, and the tag of an old sign's lines is the whole sign.
        if (text_) row.fingerprints.emplace();
        rows_->push_back(std::move(row));
    }

    void add(std::span<const CellView> cells, Reader& /*subject*/) override {
        add(cells, root_of(document_->bytes, document_->options), 1);
    }

    const ChangeSink& changes_;
    std::optional<std::size_t> id_;
    std::optional<std::size_t> modern_id_;
    std::optional<std::size_t> text_;
    std::optional<std::size_t> count_;
    std::optional<std::size_t> vehicle_;
    std::unique_ptr<GameReader> reader_;
    ObjectTableReader* objects_;  // Null for chunks.
    RowIdentities identities_;
    const GameDocument* document_ = nullptr;
    std::string_view file_;
    std::shared_ptr<const HeldOrigin> origin_;
    std::vector<HeldRow>* rows_ = nullptr;
};

ObjectChanges::ObjectChanges(const GameTable& table, ChangeSink& sink)
    : sink_(sink),
      columns_(table.shape.columns.size()),
      collector_(std::make_unique<Collector>(table, sink)) {}

ObjectChanges::~ObjectChanges() = default;

void ObjectChanges::read(Side side, const GameDocument* document, std::string_view file) {
    rows_[side].clear();
    has_gaps_[side] = false;
    if (document == nullptr) return;
    GameDocument watched = *document;
    watched.report = [&](const Problem& problem) {
        has_gaps_[side] = has_gaps_[side] || problem.severity == Severity::error;
        document->report(problem);
    };
    players_[side] = collector_->read(watched, file, rows_[side]);
}

void ObjectChanges::compare() {
    add_changes(rows_, columns_, sink_, [this](Side side, HeldRow& row) {
        const Side other = side == older ? newer : older;
        if (has_gaps_[other]) return false;
        // A single player may be in level.dat in one backup, and have a file in the other.
        const bool may_be_elsewhere = row.identity.is_of_player && rows_[other].empty();
        if (!row.identity.travels && !may_be_elsewhere) return true;
        if (may_be_elsewhere) row.identity.key.insert(0, "player " + players_[side]);
        row.detach(sink_.rows().needs_subject());
        travellers_[side].push_back(std::move(row));
        return false;
    });
}

}  // namespace nbtflow::detail
