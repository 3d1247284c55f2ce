// Doubts a value that cannot occur, or that the data spells otherwise.
#include "edit/deleting/checks.hpp"
#include "game/game_document.hpp"

#include <algorithm>
#include <cmath>

namespace nbtflow::detail {
namespace {

/// Keeps the same one of several, whatever their order.
void keep_least(std::string& kept, const std::string& offered) {
    if (!offered.empty() && (kept.empty() || offered < kept)) kept = offered;
}

}  // namespace

ValueCheck::ValueCheck(const RowPlan& plan, const Condition& condition, const std::string& path,
                       ExpectedValue expected)
    : condition_(condition),
      place_(path.empty() ? condition.left_side : path),
      expected_(std::move(expected)),
      values_(condition.slot, path),
      meant_(expected_.text) {
    if (!expected_.equals || expected_.role == ExpectedValue::Role::bound) return;
    if (condition.tests_ids && path.empty()) modern_id_slot_ = plan.modern_id_slot;
    if (!condition.slot && is_one_of(path, status_paths)) {
        kind_ = Kind::status;
        for (std::size_t slot = 0; slot < plan.slots.size(); ++slot) {
            if (plan.slots[slot].column.name == "status") status_slot_ = slot;
        }
    } else if (place_ == "data_version" || place_ == "DataVersion") {
        kind_ = Kind::version;
    } else if (path.empty()) {
        if (place_ == "status") kind_ = Kind::status;
        if (place_ == "dimension") kind_ = Kind::dimension;
        if (place_ == "file") kind_ = Kind::file;
    }
    if (kind_ == Kind::status) {
        for (const std::string_view name : known_statuses) meant_.offer(name);
    } else if (kind_ == Kind::dimension) {
        for (const std::string_view name : numbered_dimensions) meant_.offer(name);
    }
}

void ValueCheck::look_at(const SeenRow& row) {
    if (has_matched_ && (!row.is_chosen || !expected_.equals)) return;
    std::string variant;
    const CellView modern_id = modern_id_slot_ ? row.slots[*modern_id_slot_] : CellView{};
    const bool matches =
        values_.any(row, [&](const CellView& value) { return is_match(value, row, variant); }) ||
        (!modern_id.is_null() && is_match(modern_id, row, variant));
    has_matched_ = has_matched_ || matches;
    if (!row.is_chosen || (!matches && is_listed_otherwise(row))) return;
    if (!matches) keep_least(variant_, variant);
    if (status_slot_ && row.slots[*status_slot_].tag() == Tag::string &&
        row.slots[*status_slot_].scalar().string() == finished_status) {
        misreads_status_ = misreads_status_ || (matches != names_finished() && values_.finds(row));
    }
}

/// Whether another value of the same list is in the row, as in `id in (Chest, chest)`.
bool ValueCheck::is_listed_otherwise(const SeenRow& row) {
    const Comparison& list = condition_.comparison;
    return list.values().size() > 1 &&
           values_.any(row, [&](const CellView& value) { return list.equals(value); });
}

bool ValueCheck::names_finished() const {
    if (expected_.role == ExpectedValue::Role::whole)
        return plain_status(TextView{expected_.text}) == finished_status;
    return expected_.equals(TextView{"full"}) || expected_.equals(TextView{"minecraft:full"});
}

bool ValueCheck::is_match(const CellView& value, const SeenRow& row, std::string& variant) {
    found_tag_ = std::max(found_tag_, value.tag());
    if (!expected_.fits(value.tag())) return false;
    has_fitted_ = true;
    if (!expected_.equals || expected_.equals(value)) return true;
    if (value.tag() == Tag::string) {
        const std::string text = value.scalar().string().str();
        if (!has_matched_) meant_.offer(text);
        if (row.is_chosen && meant_.is_variant(text)) keep_least(variant, text);
    } else if (kind_ == Kind::version && is_integer(value.tag()) && !has_matched_) {
        meant_.offer(std::to_string(value.scalar().integer()));
    }
    return false;
}

void ValueCheck::add(const ValueCheck& other) {
    found_tag_ = std::max(found_tag_, other.found_tag_);
    has_fitted_ = has_fitted_ || other.has_fitted_;
    has_matched_ = has_matched_ || other.has_matched_;
    misreads_status_ = misreads_status_ || other.misreads_status_;
    meant_.offer(other.meant_.best());
    keep_least(variant_, other.variant_);
}

bool ValueCheck::has_block_entity_ids() const {
    const std::string_view place = place_;
    return place == "..id" || (place.ends_with(".id") &&
                               is_one_of(place.substr(0, place.size() - 3), block_entity_places));
}

/// Whether the search would find a value of the game's, even if this input has none.
bool ValueCheck::finds_known_name() const {
    const auto finds_among = [&](const auto& names, std::string_view prefix) {
        return std::ranges::any_of(names, [&](std::string_view name) {
            return expected_.equals(TextView{std::string{prefix}.append(name)});
        });
    };
    if (kind_ == Kind::status) return finds_among(known_statuses, "");
    if (kind_ == Kind::dimension) return finds_among(numbered_dimensions, "");
    return has_block_entity_ids() && finds_among(block_entity_ids, vanilla_prefix);
}

/// Whether the game has such a value, even if this input does not.
bool ValueCheck::is_known_name() const {
    const std::string& text = expected_.text;
    if (kind_ == Kind::status)
        return is_one_of(plain_status(TextView{text}).bytes(), known_statuses);
    if (kind_ == Kind::version) {
        return std::ranges::any_of(release_versions, [&](std::int64_t version) {
            return text == std::to_string(version);
        });
    }
    if (has_block_entity_ids()) {
        const std::size_t start = text.starts_with(vanilla_prefix) ? vanilla_prefix.size() : 0;
        if (is_one_of(std::string_view{text}.substr(start), block_entity_ids)) return true;
    }
    return text == "[]" || text == "{}" || is_one_of(text, numbered_dimensions) ||
           is_one_of(std::string{vanilla_prefix} + text, numbered_dimensions);
}

std::optional<Problem> ValueCheck::doubt(bool is_everything_chosen) const {
    const std::string& text = expected_.text;
    const auto doubt = [&](const std::string& message, std::string hint) {
        return doubt_about(condition_, message, std::move(hint));
    };
    if (misreads_status_) {
        return doubt(
            "finished chunks would go, as their stored " + place_ + " is spelled otherwise",
            "the column status is full for every finished chunk: write --where 'status != full'");
    }
    if (!variant_.empty()) {
        return doubt(text + " differs from the stored " + variant_ + " only in its spelling",
                     "write \"" + variant_ + '"');
    }
    if (found_tag_ == Tag::end && is_everything_chosen && condition_.negated && condition_.slot &&
        !condition_.path) {
        return doubt("no row has any " + place_ + ", so that holds of them all",
                     "`list` shows which column has the value");
    }
    if (has_matched_ || found_tag_ == Tag::end) return std::nullopt;
    const std::string shown = "`scan --select '" + place_ + "' --limit 5` shows some of its values";
    if (expected_.role == ExpectedValue::Role::bound) {
        return doubt(place_ + " is of the type " + std::string{to_string(found_tag_)} +
                         ", and so is never above or below " + text,
                     shown);
    }
    if (!has_fitted_) {
        return doubt(place_ + " is of the type " + std::string{to_string(found_tag_)} +
                         ", and so is never " + text,
                     shown);
    }
    const std::string remedy = meant_.best().empty()
                                   ? "--by '" + place_ + "' of `list` or `scan` shows its values"
                                   : "did you mean \"" + meant_.best() + "\"?";
    if (expected_.role == ExpectedValue::Role::sought) {
        if (finds_known_name()) return std::nullopt;
        return doubt(text + " is found in no " + place_, remedy);
    }
    // A list may name one thing as several eras spell it.
    const Comparison& list = condition_.comparison;
    const bool is_variant_listed = list.values().size() > 1 && meant_.is_variant(meant_.best()) &&
                                   list.equals(TextView{meant_.best()});
    if (is_variant_listed || is_known_name()) return std::nullopt;

    const std::optional<Event>& number = expected_.number;
    const bool is_quantity = number && is_number(found_tag_) && kind_ != Kind::version;
    const bool is_fraction =
        number && is_integer(found_tag_) && number->number() != std::floor(number->number());
    // Other names are without number, as mods add theirs, so one may be absent and yet be right.
    const bool is_from_closed_set = kind_ != Kind::any && kind_ != Kind::version;
    if (!is_fraction && !is_from_closed_set &&
        (is_quantity || (!meant_.is_slip() && !is_everything_chosen))) {
        return std::nullopt;
    }
    return doubt(place_ + " is never " + text, remedy);
}

}  // namespace nbtflow::detail
