// The two things that the guard asks of each name in a condition: whether the data has such a key,
// and whether it has such a value.
#pragma once

#include "game/known_names.hpp"
#include "tables/era_spellings.hpp"
#include "text/near_miss.hpp"

#include <functional>
#include <memory>

namespace nbtflow::detail {

/// A row that a scan came upon.
struct SeenRow {
    /// The origin's cells and the table's, numbered as in the RowPlan.
    std::span<const CellView> slots;
    /// Where paths start. It must be valid NBT.
    RawView subject{};
    /// The job would delete it. For a check, only if that is by way of the term that it watches.
    bool is_chosen = false;
    /// Its subject is the root of a chunk.
    bool is_chunk = false;
    std::optional<std::int64_t> data_version{};

    /// Whether it is chosen, and of a version that may keep anything under another name.
    [[nodiscard]] bool is_chosen_and_too_new() const noexcept;
};

/// The values at one place of a row: a cell, or a path inside a cell or the subject.
class Probe {
public:
    /// An empty path is the cell or the subject itself.
    Probe(std::optional<std::size_t> slot, const std::string& path);

    /// Calls `take` for each value until it returns true, and returns whether it did.
    bool any(const SeenRow& row, const std::function<bool(const CellView&)>& take);
    [[nodiscard]] bool finds(const SeenRow& row);

private:
    std::optional<std::size_t> slot_;
    std::unique_ptr<Automaton> path_;
};

/// Watches a key or a column that a condition names.
class KeyCheck {
public:
    /// Of the column that the condition tests.
    KeyCheck(const RowPlan& plan, const Condition& condition);

    /// Of the key `name`, at `path`, in the compounds at `parent`.
    KeyCheck(const RowPlan& plan, const Condition& condition, const std::string& parent,
             const std::string& path, const std::string& name);

    /// Each takes all the checks of the request. Call this one before the first row.
    void relate_to(std::span<const KeyCheck> all);
    [[nodiscard]] std::optional<Problem> doubt(std::span<const KeyCheck> all) const;

    [[nodiscard]] const Condition& condition() const noexcept { return condition_; }
    void look_at(const SeenRow& row);
    void add(const KeyCheck& other);

private:
    struct OtherEra {
        OtherSpelling spelling;
        Probe entry;
        bool is_seen = false;
        std::uint64_t chosen = 0;
    };

    /// What the chunks of one range of DataVersions show, of those that have the parent.
    struct EraTally {
        bool has_key = false;
        bool lacks_key = false;
        std::uint64_t chosen_without = 0;
    };

    [[nodiscard]] bool is_entry() const;
    [[nodiscard]] std::string chosen_rows(std::uint64_t count) const;
    [[nodiscard]] std::string version_name() const;
    [[nodiscard]] bool is_optional_in(const SeenRow& row) const;
    [[nodiscard]] bool is_chosen_for_null(const SeenRow& row) const;
    [[nodiscard]] bool is_backed_by(const KeyCheck& other) const;
    [[nodiscard]] bool is_stand_in(const KeyCheck& other) const;
    [[nodiscard]] std::optional<Problem> missed_era_doubt(std::span<const KeyCheck> all) const;
    [[nodiscard]] bool look_in_other_eras(const SeenRow& row);
    void offer_keys_of(const CellView& parent);
    [[nodiscard]] Problem era_doubt(const OtherEra& era) const;

    const RowPlan& plan_;
    const Condition& condition_;
    std::string name_;
    std::string parent_path_;
    std::string path_;
    /// What other versions call the key, if that is known.
    std::string_view other_name_;
    Probe parent_;
    Probe key_;
    bool is_column_ = false;
    std::vector<OtherEra> other_eras_;
    /// Another condition has the other era's spelling, so the two cover both eras.
    bool has_twin_ = false;
    /// It is the list of a terrain chunk's entities, which later versions keep in another file.
    bool is_entity_list_ = false;
    std::string columns_;

    bool is_seen_ = false;
    /// In a row where the game is not known to leave the key out.
    bool is_parent_seen_ = false;
    bool is_other_name_seen_ = false;
    std::array<EraTally, era_starts.size() + 1> eras_{};
    NearMiss meant_;
    std::uint64_t with_entities_apart_ = 0;
    std::uint64_t chosen_for_null_ = 0;
    std::uint64_t too_new_ = 0;
    std::int64_t newest_version_ = 0;
};

/// What a condition expects to find at a place.
struct ExpectedValue {
    /// It is a whole value, something to search a value for, or a bound on an order.
    enum class Role : std::uint8_t { whole, sought, bound };

    /// For messages, and for comparison with the strings that are found.
    std::string text;
    std::function<bool(Tag)> fits;
    /// Whether a value is it, has it, or can be ordered against it. Unset if any that fits will do.
    std::function<bool(const CellView&)> equals{};
    Role role = Role::whole;
    std::optional<Event> number{};
};

/// Watches a value that a condition names, after its operator or in a filter.
class ValueCheck {
public:
    /// An empty `path` is the condition's column.
    ValueCheck(const RowPlan& plan, const Condition& condition, const std::string& path,
               ExpectedValue expected);

    [[nodiscard]] const Condition& condition() const noexcept { return condition_; }
    void look_at(const SeenRow& row);
    void add(const ValueCheck& other);
    [[nodiscard]] std::optional<Problem> doubt(bool is_everything_chosen) const;

private:
    /// What the values at the place are.
    enum class Kind : std::uint8_t { any, status, dimension, file, version };

    bool is_match(const CellView& value, const SeenRow& row, std::string& variant);
    [[nodiscard]] bool is_listed_otherwise(const SeenRow& row);
    [[nodiscard]] bool names_finished() const;
    [[nodiscard]] bool has_block_entity_ids() const;
    [[nodiscard]] bool is_known_name() const;
    [[nodiscard]] bool finds_known_name() const;

    const Condition& condition_;
    std::string place_;
    ExpectedValue expected_;
    Probe values_;
    Kind kind_ = Kind::any;
    /// Set if the place is the column `id`, whose name of today counts too.
    std::optional<std::size_t> modern_id_slot_;
    /// Set if the place is a chunk's stored status, which this column interprets.
    std::optional<std::size_t> status_slot_;

    /// The greatest of the tags found, so that the order of the rows does not matter.
    Tag found_tag_ = Tag::end;
    bool has_fitted_ = false;
    bool has_matched_ = false;
    NearMiss meant_;
    /// Another spelling of the value, in a chosen row.
    std::string variant_;
    bool misreads_status_ = false;
};

/// Whether a slip in the term can make it choose more.
[[nodiscard]] inline bool holds_of_a_miss(const Condition& term) noexcept {
    return term.negated || term.comparison.is_opposite();
}

/// The place of one of the plan's terms among them.
[[nodiscard]] inline std::size_t number_of(const RowPlan& plan, const Condition& term) noexcept {
    return static_cast<std::size_t>(&term - plan.conditions.data());
}

/// A refusal that quotes the condition.
[[nodiscard]] Problem doubt_about(const Condition& condition, const std::string& message,
                                  std::string hint);

}  // namespace nbtflow::detail
