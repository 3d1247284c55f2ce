// What each operation does to a value that the editor has reached, and what it adds.
#include "query/editor.hpp"

#include <nbtflow/query/diff.hpp>

namespace nbtflow::detail {

void Editor::set(Child& child) {
    if (is_array(open_.back().place.parent)) {
        const std::optional<OwnedValue> number = element_for(open_.back());
        if (!number) return;
        if (replace(child, *number)) ++tally_.count.changed;
    } else if (replace(child, plan_.value->replacing(child.value))) {
        ++tally_.count.changed;
    }
    ++tally_.count.matched;
}

/// Returns false, and keeps the old bytes, if the values are equal.
bool Editor::replace(Child& child, const OwnedValue& value) {
    const BytesView stored = take(child);
    const bool same_tag = value.tag == child.value.tag;
    if (same_tag && diff(child.value, value.view()) == 0) return false;
    Open& parent = open_.back();
    if (parent.place.parent == Tag::compound) {
        const std::array tag{static_cast<std::byte>(value.tag)};
        out_.replace(stored.first(1), tag);
        out_.replace(child.value.bytes, value.bytes);
    } else if (same_tag && !is_wrapper(value.view()) && !is_wrapper(child.value)) {
        out_.replace(child.value.bytes, value.bytes);
    } else {
        out_.remove_element(parent.list, stored);
        out_.insert_element(parent.list, stored.data() + stored.size(), value.view());
    }
    return true;
}

void Editor::remove(Child& child) {
    if (open_.back().place.parent == Tag::compound) {
        out_.replace(take(child), {});
    } else {
        out_.remove_element(open_.back().list, take(child));
    }
    ++tally_.count.matched;
    ++tally_.count.changed;
}

void Editor::rename(const Child& child, bool is_match) {
    Open& parent = open_.back();
    const TextView name = child.event.name();
    const bool has_name = plan_.new_name.matches(name);
    if (parent.place.parent != Tag::compound || (!is_match && !has_name)) return;
    if (parent.holder && *parent.holder != name) {
        parent.place.tag = Tag::end;
        throw Exception{Errc::usage,
                        "two entries would be named \"" + printable(plan_.new_name.utf8()) + "\""};
    }
    parent.holder = name;
    if (is_match) ++tally_.count.matched;
    if (has_name) return;
    ++tally_.count.changed;
    out_.replace({child.start + 1, child.value.bytes.data()},
                 stored_value(Event::value({}, plan_.new_name.utf8()), root_.dialect).bytes);
}

/// Replaces the entry and returns true, or else collects the compounds to merge into it.
bool Editor::merge_entry(Child& child, std::vector<Merging>& deeper) {
    const Operand* replacement = nullptr;
    for (Merging& merging : open_.back().merging) {
        const Operand* const entry = merging.source->find(child.event.name());
        if (entry == nullptr) continue;
        merging.met[static_cast<std::size_t>(entry - merging.source->children().data())] = true;
        if (entry->tag() == Tag::compound && child.value.tag == Tag::compound) {
            deeper.push_back({entry, std::vector<bool>(entry->children().size())});
        } else {
            replacement = entry;
        }
    }
    if (replacement == nullptr) return false;
    replace(child, replacement->replacing(child.value));
    return true;
}

void Editor::plan_insertion(Open& list) {
    const std::size_t size = list.place.siblings;
    list.insert_at = position_of(plan_.index, size + 1);
    if (list.insert_at <= size) return;
    throw Exception{Errc::out_of_range,
                    "index " + std::to_string(plan_.index) + " is outside a list of size " +
                        std::to_string(size),
                    "0 puts the value first, and -1 last"};
}

void Editor::insert_if_due(const std::byte* place) {
    Open& list = open_.back();
    if (list.insert_at != list.place.index) return;
    list.place.tag = Tag::end;
    const std::optional<OwnedValue> element = element_for(list);
    if (!element) return;
    out_.insert_element(list.list, place, element->view());
    ++tally_.count.matched;
    ++tally_.count.changed;
}

/// The operand as a new element. As in the game, an array refuses all but numbers in silence.
std::optional<OwnedValue> Editor::element_for(const Open& list) const {
    if (list.place.parent == Tag::list) {
        return plan_.value->replacing({.tag = list.list.element, .dialect = root_.dialect});
    }
    if (!is_number(plan_.value->tag())) return std::nullopt;
    return plan_.value->as_number(list.list.element, root_.dialect);
}

void Editor::add_missing_entries(const std::byte* end) {
    const Open& compound = open_.back();
    std::vector<std::string_view> added;
    Bytes entries;
    const auto is_new = [&](std::string_view name) {
        // Names repeat only when several sources or steps meet here.
        const bool single = compound.merging.size() == 1 && walk_.set(compound.steps).size() <= 1;
        return single || std::ranges::find(added, name) == added.end();
    };
    const auto add = [&](const std::string& name, const OwnedValue& value) {
        added.emplace_back(name);
        append_entry(entries, name, value.view());
    };
    for (const Merging& merging : compound.merging) {
        for (std::size_t i = 0; i < merging.met.size(); ++i) {
            const Operand& entry = merging.source->children()[i];
            if (merging.met[i] || !is_new(entry.name())) continue;
            add(entry.name(), entry.replacing({.dialect = root_.dialect}));
        }
    }
    for (const PathWalk::Step step : walk_.set(compound.steps)) {
        if (!create_ || step.node == nullptr || step.node->kind != PathNode::Kind::key) continue;
        if (step.met || walk_.follows_descent(step) || !is_new(step.node->name.utf8())) continue;
        if (const auto value = created(step)) add(step.node->name.utf8(), *value);
    }
    if (!entries.empty()) out_.replace({end, end}, entries);
}

void Editor::add_missing_elements(const std::byte* end) {
    Open& list = open_.back();
    for (const PathWalk::Step step : walk_.set(list.steps)) {
        if (!create_ || step.node == nullptr || step.node->kind != PathNode::Kind::all) continue;
        if (step.met) continue;
        if (const auto value = created(step)) out_.insert_element(list.list, end, value->view());
    }
}

/// The child that a step would have selected, if adding it lets the edit change something.
std::optional<OwnedValue> Editor::created(PathWalk::Step step) {
    const Open& parent = open_.back();
    const PathNode& node = *step.node;
    const PathNode* const next = plan_.nodes[step.number + 1];
    const bool is_final = next == nullptr && plan_.operation == Operation::set;
    if (is_array(parent.place.parent) && (node.filter || !is_final)) return std::nullopt;
    if (is_final) {
        const bool is_entry = parent.place.parent == Tag::compound;
        if (is_entry ? node.filter.has_value() : parent.place.siblings > 0) return std::nullopt;
        auto value =
            is_entry ? plan_.value->replacing({.dialect = root_.dialect}) : element_for(parent);
        tally_.count.matched += value ? 1U : 0U;
        tally_.count.changed += value ? 1U : 0U;
        return value;
    }

    constexpr std::uint32_t most_creations = Limits{}.max_depth;
    if (creations_around_ == most_creations) {
        throw Exception{Errc::too_deep, "an edit creates at most 512 levels of a path"};
    }
    OwnedValue seed{Tag::compound, root_.dialect, Bytes(1)};
    if (node.filter) {
        seed = stored_value(node.filter_value.view(), root_.dialect);
    } else if (next != nullptr ? next->is_bracket() : plan_.operation == Operation::insert) {
        seed = {Tag::list, root_.dialect};
        append_list(seed.bytes, {}, Tag::end, root_.dialect);
    }
    OwnedValue grown{seed.tag, root_.dialect};
    Splicer splicer{seed.bytes, root_.dialect, grown.bytes};
    const std::size_t matched_before = tally_.count.matched;
    const auto editor = std::make_unique<Editor>(plan_, true, seed.view(), splicer, tally_);
    editor->creations_around_ = creations_around_ + 1;
    editor->run(step.number + 1);
    splicer.finish();
    if (splicer.changes() > 0) return grown;
    // The filter's copy may hold the very value that is to be set.
    if (tally_.count.matched == matched_before || !node.filter) return std::nullopt;
    ++tally_.count.changed;
    return seed;
}

}  // namespace nbtflow::detail
