// Doubts a key that no document has, that another era spells otherwise, or that an unknown version
// lacks.
#include "game/versions.hpp"
#include "jobs/deleting/checks.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

std::string chosen_chunks(std::uint64_t count) {
    return std::to_string(count) + (count == 1 ? " chosen chunk" : " chosen chunks");
}

}  // namespace

KeyCheck::KeyCheck(const RowPlan::Condition& condition)
    : condition_(condition),
      name_(condition.left_side),
      parent_(condition.slot, ""),
      key_(condition.slot, ""),
      is_column_(true),
      is_seen_(true),
      meant_(name_) {}

KeyCheck::KeyCheck(const RowPlan& plan, const RowPlan::Condition& condition,
                   const std::string& parent, const std::string& path, const std::string& name)
    : condition_(condition),
      name_(name),
      parent_(condition.slot, parent),
      key_(condition.slot, path),
      meant_(name) {
    if (condition.slot) return;
    add_other_eras(plan, path);
    // Without a table, the documents may be those of entities/ themselves.
    is_entity_list_ = plan.table_slots > 0 && is_one_of(path, entity_list_paths);
    // A mistyped column passes for a key.
    if (condition.left_side != path || !parent.empty()) return;
    for (std::size_t slot = 0; slot < RowPlan::origin_slots + plan.table_slots; ++slot) {
        (columns_ += slot == 0 ? "the columns are " : ", ") += plan.slots[slot].column.name;
        meant_.offer(plan.slots[slot].column.name);
    }
}

void KeyCheck::add_other_eras(const RowPlan& plan, const std::string& path) {
    if (!condition_.path) return;
    const std::string entry = first_entry(*condition_.path);
    if (entry.empty() || (path != entry && path != "Level")) return;
    for (OtherSpelling& spelling : other_spellings(*condition_.path)) {
        has_twin_ =
            has_twin_ || std::ranges::any_of(plan.conditions, [&](const auto& other) {
                return !other.slot && other.path && first_entry(*other.path) == spelling.entry;
            });
        Probe probe{std::nullopt, spelling.entry};
        other_eras_.push_back({std::move(spelling), std::move(probe)});
    }
}

void KeyCheck::look_at(const SeenRow& row) {
    const bool is_too_new = row.is_chosen_and_too_new();
    const bool may_be_of_other_era = row.is_chosen && !other_eras_.empty() && !has_twin_;
    if (is_seen_ && !is_too_new && !may_be_of_other_era && !is_entity_list_) return;
    if (key_.finds(row)) {
        is_seen_ = true;
        return;
    }
    if (look_in_other_eras(row)) return;

    if (is_entity_list_ && row.is_chosen && row.is_chunk && row.data_version >= since::entity_files)
        ++with_entities_apart_;

    bool has_parent = is_column_;
    if (!is_column_ && (!is_seen_ || is_too_new)) {
        parent_.any(row, [&](const CellView& parent) {
            has_parent = true;
            if (!is_seen_) offer_keys_of(parent);
            return is_seen_;
        });
    }
    is_parent_seen_ = is_parent_seen_ || has_parent;
    if (is_too_new && has_parent) {
        ++too_new_;
        newest_version_ = std::max(newest_version_, row.data_version.value_or(0));
    }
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
        reader.skip();
    }
}

void KeyCheck::add(const KeyCheck& other) {
    is_seen_ = is_seen_ || other.is_seen_;
    is_parent_seen_ = is_parent_seen_ || other.is_parent_seen_;
    meant_.offer(other.meant_.best());
    with_entities_apart_ += other.with_entities_apart_;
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
        "the path misses " + (era.chosen == 0 ? "chunks" : chosen_chunks(era.chosen)) +
            (era.spelling.is_in_level ? " from before 1.18" : " from 1.18 or later") +
            ", where it is spelled " + era.spelling.whole,
        (is_seen_ ? "add --where '" : "write --where '") + respelled + '\'');
}

std::optional<Problem> KeyCheck::doubt() const {
    if (with_entities_apart_ > 0) {
        return doubt_about(condition_,
                           "the path misses the entities of " +
                               chosen_chunks(with_entities_apart_) +
                               " from 1.17 or later, which are kept under entities/",
                           "`list entities --by chunk_x,chunk_z` shows the chunks that have some");
    }
    for (const OtherEra& era : other_eras_) {
        if (!has_twin_ && (era.chosen > 0 || (era.is_seen && !is_seen_))) return era_doubt(era);
    }
    // Where there was nothing to look into, such as empty lists, any spelling chooses the same.
    if (!is_seen_ && is_parent_seen_) {
        return doubt_about(
            condition_,
            columns_.empty() ? "no document has the key " + name_ + " in that place"
                             : name_ + " is no column, and no document has such a key",
            meant_.best().empty() ? columns_ : "did you mean " + meant_.best() + '?');
    }
    if (too_new_ == 0) return std::nullopt;
    return doubt_about(condition_,
                       name_ + " is missing from " + chosen_chunks(too_new_) + " of DataVersion " +
                           std::to_string(newest_version_) +
                           ", which is newer than nbtflow knows and may have renamed it",
                       "leave them out with --where 'DataVersion <= " +
                           std::to_string(newest_known_version) + '\'');
}

}  // namespace nbtflow::detail
