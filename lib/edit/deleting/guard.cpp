// Takes conditions apart into the keys and values that they name, and raises the doubts about
// those.
#include "edit/deleting/guard.hpp"

#include "edit/deleting/logic_doubts.hpp"
#include "game/versions.hpp"
#include "rows/unit_doubts.hpp"

#include <nbtflow/core/detail/path_tracker.hpp>
#include <nbtflow/text/printer.hpp>

#include <algorithm>
#include <set>

namespace nbtflow::detail {
namespace {

/// A path that ends in `..` needs something to follow it.
std::string completed(const std::string& path) { return path.ends_with("..") ? path + "{}" : path; }

std::string joined_path(const std::string& parent, const std::string& step) {
    return parent.empty() || parent.ends_with("..") ? parent + step : parent + '.' + step;
}

ExpectedValue any_list() {
    return {"a list", [](Tag tag) { return tag == Tag::list || is_array(tag); }};
}

ExpectedValue compared_value(const Comparison& comparison) {
    return {comparison.value(), [&comparison](Tag tag) { return comparison.can_equal(tag); },
            [&comparison](const CellView& cell) { return comparison.equals(cell); },
            ExpectedValue::Role::whole, comparison.number()};
}

ExpectedValue sought_value(const Comparison& comparison) {
    return {comparison.value(), [](Tag /*tag*/) { return true; },
            [&comparison](const CellView& cell) {
                std::string scratch;
                return comparison.holds(cell, scratch) != comparison.is_opposite();
            },
            ExpectedValue::Role::sought};
}

ExpectedValue bounding_value(const Comparison& comparison) {
    return {comparison.value(), [](Tag /*tag*/) { return true; },
            [&comparison](const CellView& cell) {
                std::string scratch;
                return comparison.order(cell, scratch) != std::partial_ordering::unordered;
            },
            ExpectedValue::Role::bound};
}

/// In a filter, a number must have the very tag.
ExpectedValue filtered_value(const RawView& value) {
    ExpectedValue expected{.text = {},
                           .fits = [wanted = value.tag](Tag tag) { return tag == wanted; }};
    if (value.tag == Tag::string) {
        expected.text = value.first_event().string().str();
        expected.equals = [text = EncodedText{TextView{expected.text}}](const CellView& cell) {
            return text.matches(cell.scalar().string());
        };
    } else {
        append_snbt(expected.text, value);
    }
    return expected;
}

}  // namespace

bool SeenRow::is_chosen_and_too_new() const noexcept {
    return is_chosen && data_version > newest_known_version;
}

Probe::Probe(std::optional<std::size_t> slot, const std::string& path) : slot_(slot) {
    if (!path.empty()) path_ = std::make_unique<Automaton>(std::vector{Path{path}});
}

bool Probe::any(const SeenRow& row, const std::function<bool(const CellView&)>& take) {
    const CellView start = slot_ ? row.slots[*slot_] : CellView{row.subject};
    if (!path_) return !start.is_null() && take(start);
    if (start.nested().tag == Tag::end) return false;
    bool is_taken = false;
    Reader reader{start.nested()};
    path_->run(reader, [&](std::size_t /*path*/, const RawView& match) {
        is_taken = take(match);
        return is_taken ? Flow::stop : Flow::proceed;
    });
    return is_taken;
}

bool Probe::finds(const SeenRow& row) {
    return any(row, [](const CellView& /*value*/) { return true; });
}

Problem doubt_about(const Condition& condition, const std::string& message, std::string hint) {
    return {.message = "in '" + condition.text + "', " + message, .hint = std::move(hint)};
}

Evidence::Evidence(const RowPlan& plan) : plan_(plan) {
    for (const Condition& condition : plan.conditions) {
        if (condition.path) {
            watch_path(condition, *condition.path);
            continue;
        }
        keys_.emplace_back(plan, condition);
        watch_value(condition, "");
    }
    for (KeyCheck& key : keys_) key.relate_to(keys_);
}

void Evidence::watch_value(const Condition& condition, const std::string& place) {
    const Comparison& comparison = condition.comparison;
    if (condition.other_slot) return;
    if (comparison.tests_equality()) {
        for (const Comparison& value : comparison.values())
            values_.emplace_back(plan_, condition, place, compared_value(value));
    } else if (Comparison::searches(comparison.op()) && holds_of_a_miss(condition)) {
        values_.emplace_back(plan_, condition, place, sought_value(comparison));
    } else if (Comparison::orders(comparison.op()) && condition.negated) {
        values_.emplace_back(plan_, condition, place, bounding_value(comparison));
    }
}

/// Places are named without filters and indexes: a key that any element has is spelled rightly.
void Evidence::watch_path(const Condition& condition, const Path& path) {
    std::string place;
    for (const PathNode& node : ParsedPath::nodes_of(path)) {
        switch (node.kind) {
            case PathNode::Kind::self: break;
            case PathNode::Kind::key: place = watch_key(condition, place, node.name.utf8()); break;
            case PathNode::Kind::any_key: place = joined_path(place, "*"); break;
            case PathNode::Kind::descent: place = completed(place) + ".."; break;
            case PathNode::Kind::index:
            case PathNode::Kind::all:
                if (!place.empty())
                    values_.emplace_back(plan_, condition, completed(place), any_list());
                place = completed(place) + "[]";
        }
        if (node.filter) watch_filter(condition, place, node.filter_value.view());
    }
    if (!place.empty()) watch_value(condition, completed(place));
}

void Evidence::watch_filter(const Condition& condition, const std::string& place,
                            const RawView& filter) {
    if (filter.tag != Tag::compound && filter.tag != Tag::list) {
        values_.emplace_back(plan_, condition, place, filtered_value(filter));
        return;
    }
    if (filter.tag == Tag::list) values_.emplace_back(plan_, condition, place, any_list());
    Reader reader{filter};
    (void)reader.next();
    for (const Event& child : reader) {
        if (child.is_end()) break;
        const std::string name = child.name().str();
        const RawView value = reader.capture();
        if (filter.tag == Tag::list) {
            watch_filter(condition, place + "[]", value.unwrapped());
        } else if (!name.empty()) {  // No path can name the empty key.
            watch_filter(condition, watch_key(condition, place, name), value);
        }
    }
}

std::string Evidence::watch_key(const Condition& condition, const std::string& parent,
                                const std::string& name) {
    std::string step;
    append_path_name(step, name);
    std::string path = joined_path(parent, step);
    keys_.emplace_back(plan_, condition, completed(parent), path, name);
    return path;
}

void Evidence::look_at(SeenRow row, RowFilter& judge) {
    ++rows_;
    chosen_ += row.is_chosen ? 1 : 0;
    const std::vector<bool> reasons = row.is_chosen ? judge.reasons() : std::vector<bool>{};
    const auto show_to = [&](auto& check) {
        row.is_chosen = !reasons.empty() && reasons[number_of(plan_, check.condition())];
        check.look_at(row);
    };
    for (KeyCheck& key : keys_) show_to(key);
    for (ValueCheck& value : values_) show_to(value);
}

void Evidence::add(const Evidence& other) {
    rows_ += other.rows_;
    chosen_ += other.chosen_;
    for (std::size_t i = 0; i < keys_.size(); ++i) keys_[i].add(other.keys_[i]);
    for (std::size_t i = 0; i < values_.size(); ++i) values_[i].add(other.values_[i]);
}

DeletionGuard::DeletionGuard(WriteSession& session, const RowPlan& plan)
    : session_(session),
      plan_(plan),
      is_listed_in_part_(session.tally().stats.errors > 0 && !session.files().empty() &&
                         !session.tally().has_ended()) {}

bool DeletionGuard::may_doubt() const {
    return std::ranges::any_of(plan_.conditions, holds_of_a_miss) ||
           plan_.logic.has_alternatives() || !unit_doubts(plan_).empty() ||
           !logic_doubts(plan_).empty() || (is_listed_in_part_ && !plan_.conditions.empty());
}

void DeletionGuard::check_request() {
    for (Problem& doubt : unit_doubts(plan_)) session_.doubt(std::move(doubt));
    for (Problem& doubt : logic_doubts(plan_)) session_.doubt(std::move(doubt));
    if (!is_listed_in_part_) return;
    session_.doubt({.message = "a part of the input could not be listed, so the choice of what to "
                               "delete would rest on the rest alone",
                    .hint = "make it readable, or move it out of the way"});
}

Evidence& DeletionGuard::make_evidence() { return evidence_.emplace_back(plan_); }

void DeletionGuard::check_choice() {
    if (session_.tally().has_ended()) return;
    Evidence all{plan_};
    for (const Evidence& part : evidence_) all.add(part);

    std::set<std::string> told;
    const auto raise = [&](std::optional<Problem> doubt) {
        if (!doubt || !told.insert(doubt->message).second) return;
        if (all.chosen_ > 0) return session_.doubt(std::move(*doubt));
        doubt->severity = Severity::note;
        session_.tally().report(std::move(*doubt));
    };
    for (const KeyCheck& key : all.keys_) raise(key.doubt(all.keys_));
    if (all.chosen_ == 0) return;
    const bool is_everything_chosen = all.rows_ > 1 && all.chosen_ == all.rows_;
    for (const ValueCheck& value : all.values_) raise(value.doubt(is_everything_chosen));
    if (is_everything_chosen) raise(doubt_of_sparing_nothing(plan_));
}

void scan_before_writing(const WriteSession& session, const VisitorFactory& make_visitor) {
    // A pipe can be read only once. A run that writes has saved it to a file by now.
    std::vector<InputFile> files = session.files();
    std::erase_if(files, [](const InputFile& file) { return file.size == 0; });
    InputOptions options = session.options();
    options.on_problem = [](const Problem& /*problem*/) {};
    options.strict = false;
    Tally tally{options};
    if (!files.empty()) visit_files(files, make_visitor, tally);
}

}  // namespace nbtflow::detail
