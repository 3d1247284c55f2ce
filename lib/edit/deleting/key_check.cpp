// Doubts a key that no document has, that another era spells otherwise, or that an unknown version
// lacks.
#include "edit/deleting/checks.hpp"
#include "edit/match_filter.hpp"
#include "game/versions.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

std::string_view other_name_of(std::string_view name) {
    using Pairs = std::span<const std::pair<std::string_view, std::string_view>>;
    for (const Pairs pairs : {Pairs{renamed_chunk_keys}, Pairs{renamed_inner_keys}}) {
        for (const auto& [old_name, new_name] : pairs) {
            if (name == old_name) return new_name;
            if (name == new_name) return old_name;
        }
    }
    return {};
}

std::size_t era_of_row(const SeenRow& row) {
    return static_cast<std::size_t>(std::ranges::count_if(
        era_starts, [&](std::int64_t start) { return row.data_version >= start; }));
}

/// The comparison of a version that holds outside the era.
std::string outside_era(std::size_t era, bool keeps_later) {
    return keeps_later ? " >= " + std::to_string(era_starts.at(era))
                       : " < " + std::to_string(era_starts.at(era - 1));
}

/// A player's file, for one. Its root has the keys of an entity.
bool is_lone_entity(const SeenRow& row) {
    return !row.is_chunk && Probe{std::nullopt, "Pos"}.finds(row);
}

}  // namespace

KeyCheck::KeyCheck(const RowPlan& plan, const Condition& condition)
    : plan_(plan),
      condition_(condition),
      name_(condition.left_side),
      parent_(condition.slot, ""),
      key_(condition.slot, ""),
      is_column_(true),
      is_seen_(true),
      meant_(name_) {}

KeyCheck::KeyCheck(const RowPlan& plan, const Condition& condition, const std::string& parent,
                   const std::string& path, const std::string& name)
    : plan_(plan),
      condition_(condition),
      name_(name),
      parent_path_(parent),
      path_(path),
      other_name_(other_name_of(name)),
      parent_(condition.slot, parent),
      key_(condition.slot, path),
      meant_(name) {
    if (condition.slot) return;
    // Without a table, the documents may be those of entities/ themselves.
    is_entity_list_ = plan.table_slots > 0 && is_one_of(path, entity_list_paths);
    // A mistyped column passes for a key.
    if (condition.left_side != path || !parent.empty()) return;
    for (std::size_t slot = 0; slot < RowPlan::origin_slots + plan.table_slots; ++slot) {
        (columns_ += slot == 0 ? "the columns are " : ", ") += plan.slots[slot].column.name;
        meant_.offer(plan.slots[slot].column.name);
    }
}

/// The rows of a table with ids lie inside chunks, and any others are chunks.
std::string KeyCheck::chosen_rows(std::uint64_t count) const {
    return std::to_string(count) + (plan_.id_slot ? " chosen row" : " chosen chunk") +
           (count == 1 ? "" : "s");
}

std::string KeyCheck::version_name() const {
    return plan_.id_slot ? "data_version" : "DataVersion";
}

/// Whether the key is one of a chunk's own, in the root or in `Level`.
bool KeyCheck::is_entry() const {
    return !is_column_ && !condition_.slot && path_ != "Level" &&
           (parent_path_.empty() || parent_path_ == "Level");
}

/// Whether another term can make up for what this one misses. `!A and !B` spares what has either
/// key, but `!A or !B` only what has both.
bool KeyCheck::is_backed_by(const KeyCheck& other) const {
    return !condition_.negated || plan_.logic.is_gated_by(number_of(plan_, condition_),
                                                          number_of(plan_, other.condition_));
}

void KeyCheck::relate_to(std::span<const KeyCheck> all) {
    const KeyCheck* entry = this;
    if (path_ == "Level") {
        // It is right or wrong together with the key that follows it.
        const auto child = std::ranges::find_if(all, [&](const KeyCheck& other) {
            return &other.condition_ == &condition_ && other.parent_path_ == path_;
        });
        if (child != all.end()) entry = &*child;
    }
    if (!entry->is_entry() || !condition_.path) return;
    is_entity_list_ = entry->is_entity_list_;
    const bool is_plain = first_entry(*condition_.path) == entry->path_;
    for (OtherSpelling& spelling :
         other_spellings(is_plain ? *condition_.path : Path{entry->path_})) {
        if (!is_plain) spelling.is_complete = false;
        has_twin_ =
            has_twin_ || std::ranges::any_of(all, [&](const KeyCheck& other) {
                return other.is_entry() && other.path_ == spelling.entry && is_backed_by(other);
            });
        Probe probe{std::nullopt, spelling.entry};
        other_eras_.push_back({std::move(spelling), std::move(probe)});
    }
}

bool KeyCheck::is_optional_in(const SeenRow& row) const {
    if (condition_.slot) return false;
    if (parent_path_.empty()) {
        return row.is_chunk ? is_one_of(name_, optional_chunk_keys)
                            : is_one_of(name_, optional_entity_keys) && is_lone_entity(row);
    }
    if (is_one_of(parent_path_, structure_places)) {
        return row.data_version >= first_version_with_structure_ids &&
               name_.starts_with(vanilla_prefix) &&
               is_one_of(std::string_view{name_}.substr(vanilla_prefix.size()), structure_ids);
    }
    const bool is_anywhere = parent_path_ == "..{}";
    return ((is_anywhere || is_one_of(parent_path_, block_entity_places)) &&
            is_one_of(name_, optional_block_entity_keys)) ||
           (is_one_of(parent_path_, entity_places) && is_one_of(name_, optional_entity_keys));
}

/// `not name == Bob` is meant to hold of the nameless. But a null in a chunk's row, or against a
/// bound, is a value that is not known.
bool KeyCheck::is_chosen_for_null(const SeenRow& row) const {
    const Comparison::Op op = condition_.comparison.op();
    if (!is_column_ || !row.is_chosen || !condition_.negated || op == Comparison::Op::exists)
        return false;
    const auto is_null = [&](std::optional<std::size_t> slot) {
        return slot && row.slots[*slot].is_null();
    };
    return (row.is_chunk || Comparison::orders(op)) &&
           (is_null(condition_.slot) || is_null(condition_.other_slot));
}

void KeyCheck::look_at(const SeenRow& row) {
    if (is_chosen_for_null(row)) ++chosen_for_null_;
    const bool is_too_new = row.is_chosen_and_too_new();
    const bool may_be_of_other_era = row.is_chosen && !other_eras_.empty() && !has_twin_;
    const bool has_era = row.is_chunk || plan_.id_slot.has_value();
    EraTally* const era = has_era && !condition_.slot ? &eras_[era_of_row(row)] : nullptr;
    const bool is_era_open = era != nullptr && !(era->has_key && era->lacks_key);
    if (is_seen_ && !is_too_new && !may_be_of_other_era && !is_entity_list_ && !is_era_open) return;
    if (key_.finds(row)) {
        is_seen_ = true;
        if (era != nullptr) era->has_key = true;
        return;
    }
    if (look_in_other_eras(row)) return;

    if (is_entity_list_ && row.is_chosen && row.is_chunk && row.data_version >= since::entity_files)
        ++with_entities_apart_;

    bool has_parent = is_column_;
    if (!is_column_) {
        parent_.any(row, [&](const CellView& parent) {
            has_parent = true;
            if (!is_seen_) offer_keys_of(parent);
            return is_seen_;
        });
    }
    if (!has_parent) return;
    if (is_too_new) {
        ++too_new_;
        newest_version_ = std::max(newest_version_, row.data_version.value_or(0));
    }
    if (era != nullptr) era->lacks_key = true;
    if (is_optional_in(row)) return;
    is_parent_seen_ = true;
    if (era != nullptr && row.is_chosen && !is_too_new) ++era->chosen_without;
}

bool KeyCheck::look_in_other_eras(const SeenRow& row) {
    if (!row.is_chunk) return false;
    for (OtherEra& era : other_eras_) {
        if (!era.entry.finds(row)) continue;
        era.is_seen = true;
        era.chosen += row.is_chosen ? 1 : 0;
        is_seen_ = is_seen_ || has_twin_;
        return true;
    }
    return false;
}

void KeyCheck::offer_keys_of(const CellView& parent) {
    if (parent.tag() != Tag::compound) return;
    Reader reader{parent.nested()};
    (void)reader.next();
    for (const Event& entry : reader) {
        if (entry.is_end()) break;
        meant_.offer(entry.name().str());
        if (!other_name_.empty() && entry.name() == other_name_) is_other_name_seen_ = true;
        reader.skip();
    }
}

void KeyCheck::add(const KeyCheck& other) {
    is_seen_ = is_seen_ || other.is_seen_;
    is_parent_seen_ = is_parent_seen_ || other.is_parent_seen_;
    is_other_name_seen_ = is_other_name_seen_ || other.is_other_name_seen_;
    for (std::size_t i = 0; i < eras_.size(); ++i) {
        eras_[i].has_key = eras_[i].has_key || other.eras_[i].has_key;
        eras_[i].lacks_key = eras_[i].lacks_key || other.eras_[i].lacks_key;
        eras_[i].chosen_without += other.eras_[i].chosen_without;
    }
    meant_.offer(other.meant_.best());
    with_entities_apart_ += other.with_entities_apart_;
    chosen_for_null_ += other.chosen_for_null_;
    too_new_ += other.too_new_;
    newest_version_ = std::max(newest_version_, other.newest_version_);
    for (std::size_t i = 0; i < other_eras_.size(); ++i) {
        other_eras_[i].is_seen = other_eras_[i].is_seen || other.other_eras_[i].is_seen;
        other_eras_[i].chosen += other.other_eras_[i].chosen;
    }
}

Problem KeyCheck::era_doubt(const OtherEra& era) const {
    std::string respelled = condition_.text;
    respelled.replace(respelled.find(condition_.left_side), condition_.left_side.size(),
                      era.spelling.whole);
    return doubt_about(
        condition_,
        "the path misses " + (era.chosen == 0 ? "chunks" : chosen_rows(era.chosen)) +
            (era.spelling.is_in_level ? " from before 1.18" : " from 1.18 or later") +
            ", where it is spelled " + era.spelling.whole,
        era.spelling.is_complete
            ? (is_seen_ ? "add --where '" : "write --where '") + respelled + '\''
            : (is_seen_ ? "add a condition on " : "write the condition for ") + era.spelling.entry);
}

/// Whether another condition asks for the same thing, in another place or under its other name.
bool KeyCheck::is_stand_in(const KeyCheck& other) const {
    return &other.condition_ != &condition_ && !other.is_column_ &&
           (other.name_ == name_ || other.name_ == other_name_) && is_backed_by(other);
}

/// An era that never has the key is no surprise if the key is optional. It is one if another era
/// always has it, or has it at all and it is known to have been renamed.
std::optional<Problem> KeyCheck::missed_era_doubt(std::span<const KeyCheck> all) const {
    const auto home = std::ranges::find_if(eras_, [&](const EraTally& era) {
        return era.has_key && (!era.lacks_key || !other_name_.empty());
    });
    if (has_twin_ || home == eras_.end()) return std::nullopt;
    for (std::size_t i = 0; i < eras_.size(); ++i) {
        const auto covers = [&](const KeyCheck& other) {
            return is_stand_in(other) && other.eras_[i].has_key;
        };
        if (eras_[i].has_key || eras_[i].chosen_without == 0 || std::ranges::any_of(all, covers))
            continue;
        return doubt_about(
            condition_,
            "the path misses " + chosen_rows(eras_[i].chosen_without) + " of an era in which no " +
                (plan_.id_slot ? "row" : "chunk") + " has " + name_ + " in that place",
            "leave them out with --where '" + version_name() + outside_era(i, &*home > &eras_[i]) +
                "', or add a condition in their spelling");
    }
    return std::nullopt;
}

std::optional<Problem> KeyCheck::doubt(std::span<const KeyCheck> all) const {
    if (chosen_for_null_ > 0) {
        return doubt_about(condition_,
                           std::to_string(chosen_for_null_) +
                               " would go only because a column is null, of which `not` holds",
                           "write the opposite operator, which holds of no null; `or !" + name_ +
                               "` then adds those without one");
    }
    if (with_entities_apart_ > 0) {
        return doubt_about(condition_,
                           "the path misses the entities of " + chosen_rows(with_entities_apart_) +
                               " from 1.17 or later, which are kept under entities/",
                           "`list entities --by chunk_x,chunk_z` shows the chunks that have some");
    }
    for (const OtherEra& era : other_eras_) {
        if (!has_twin_ && (era.chosen > 0 || (era.is_seen && !is_seen_))) return era_doubt(era);
    }
    if (auto missed = missed_era_doubt(all)) return missed;
    const bool is_covered = std::ranges::any_of(all, [&](const KeyCheck& other) {
        return is_stand_in(other) && other.is_seen_ && other.parent_path_ == parent_path_;
    });
    const std::string meant = is_other_name_seen_ ? std::string{other_name_} : meant_.best();
    // Where there was nothing to look into, such as empty lists, any spelling chooses the same.
    if (!is_seen_ && is_parent_seen_ && !is_covered) {
        const std::string holder = plan_.id_slot              ? "row"
                                   : plan_.find_slot("value") ? "match"
                                                              : "document";
        const std::string otherwise =
            holder == "match" && !condition_.slot ? std::string{hint_of_match_paths} : columns_;
        return doubt_about(condition_,
                           columns_.empty()
                               ? "no " + holder + " has the key " + name_ + " in that place"
                               : name_ + " is no column, and no " + holder + " has such a key",
                           meant.empty() ? otherwise : "did you mean " + meant + '?');
    }
    if (too_new_ == 0) return std::nullopt;
    return doubt_about(condition_,
                       name_ + " is missing from " + chosen_rows(too_new_) + " of DataVersion " +
                           std::to_string(newest_version_) +
                           ", which is newer than nbtflow knows and may have renamed it",
                       "leave them out with --where '" + version_name() +
                           " <= " + std::to_string(newest_known_version) + '\'');
}

}  // namespace nbtflow::detail
