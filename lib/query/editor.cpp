// The editor's walk: which values it enters, passes over or changes.
#include "query/editor.hpp"

#include <nbtflow/core/detail/path_tracker.hpp>

namespace nbtflow::detail {

Editor::Editor(const EditPlan& plan, bool create, const RawView& root, Splicer& out,
               EditTally& tally, const MatchTest* test)
    : plan_(plan),
      create_(create),
      root_(root),
      out_(out),
      tally_(tally),
      test_(test),
      reader_(root),
      walk_(plan.nodes) {}

void Editor::run(std::uint32_t first_node) {
    try {
        Child root{*reader_.next(), here(), root_};
        walk_.reach(0, first_node, root_.tag, [&](const Pattern& p) { return p.matches(root_); });
        decide(root, 0);
        while (!open_.empty()) {
            const std::byte* const start = here();
            const Event event = *reader_.next();
            if (event.is_end()) {
                close(here());
            } else {
                visit({event, start, value_onwards(event, root_)});
            }
        }
    } catch (const Exception& failure) {
        Problem problem = failure.problem();
        problem.path = current_path();
        throw Exception{std::move(problem)};
    }
    tally_.furthest_node = std::max(tally_.furthest_node, walk_.furthest());
}

const std::byte* Editor::here() const noexcept {
    return root_.bytes.data() + (reader_.consumed() - root_.offset);
}

void Editor::visit(Child child) {
    ValuePlace& place = open_.back().place;
    ++place.index;
    place.name = child.event.name();
    insert_if_due(child.start);
    if (place.parent == Tag::list && is_wrapper(child.value)) {
        child.event = *reader_.next();
        child.value = value_onwards(child.event, root_);
        child.wrapped = true;
    }
    place.tag = child.value.tag;
    decide(child, walk_.push_child(open_.back().steps, place,
                                   [&](const Pattern& p) { return p.matches(child.value); }));
}

void Editor::decide(Child& child, std::size_t steps) {
    const Operation operation = plan_.operation;
    const bool is_match = walk_.is_match(steps) && (test_ == nullptr || (*test_)(child.value));
    const bool is_target =
        is_match && (operation == Operation::merge || operation == Operation::insert);
    const bool has_parent = !open_.empty();
    std::vector<Merging> merging;
    if (has_parent && operation == Operation::rename) rename(child, is_match);

    if (has_parent && is_match && operation == Operation::set) {
        set(child);
    } else if (has_parent && is_match && operation == Operation::remove) {
        remove(child);
    } else if (has_parent && merge_entry(child, merging)) {
        // It was replaced, with all that it held.
    } else if (is_target || !merging.empty() || walk_.enters(steps, child.event)) {
        return open(child, steps, is_target, std::move(merging));
    } else {
        reader_.skip();
        if (child.wrapped) static_cast<void>(reader_.next());
    }
    walk_.pop(steps);
}

void Editor::open(const Child& child, std::size_t steps, bool is_target,
                  std::vector<Merging> merging) {
    const Tag tag = child.value.tag;
    const bool merges = plan_.operation == Operation::merge;
    if (is_target && (!is_container(tag) || merges != (tag == Tag::compound))) {
        throw Exception{Errc::wrong_tag,
                        (merges ? "expected a compound to merge into, found "
                                : "expected a list or an array to insert into, found ") +
                            std::string{to_string(tag)}};
    }
    Open container{.place = {.parent = tag, .index = nowhere},
                   .steps = steps,
                   .output_start = out_.position(child.value.bytes.data()),
                   .changes_before = out_.changes(),
                   .wrapped = child.wrapped,
                   .is_merge_target = is_target && merges,
                   .merging = std::move(merging)};
    if (tag != Tag::compound) {
        container.place.siblings = child.event.size();
        container.list = {child.event.element_tag(),
                          static_cast<std::size_t>(here() - child.value.bytes.data()),
                          child.event.size()};
        if (is_target) plan_insertion(container);
    } else if (is_target) {
        ++tally_.count.matched;
        container.merging.push_back(
            {&*plan_.value, std::vector<bool>(plan_.value->children().size())});
    }
    open_.push_back(std::move(container));
    if (is_array(tag)) visit_numbers(child);
}

/// The reader passes over the whole array first, so its skips do nothing for the elements.
void Editor::visit_numbers(const Child& array) {
    reader_.skip();
    NumberRun run{array.value};
    for (std::size_t left = run.size(); left > 0; --left) {
        const RawView number = run.take();
        visit({Event::from_bits({}, number.tag, 0), number.bytes.data(), number});
    }
    close(here());
}

void Editor::close(const std::byte* end) {
    Open& container = open_.back();
    const Tag tag = container.place.parent;
    container.place.index = container.place.siblings;
    container.place.tag = Tag::end;
    if (tag == Tag::compound) {
        add_missing_entries(end - 1);
    } else {
        insert_if_due(end);
        add_missing_elements(end);
        out_.close_list(container.list, tag, container.output_start, end);
    }
    const bool changed = out_.changes() != container.changes_before;
    if (changed && container.is_merge_target) ++tally_.count.changed;
    if (container.wrapped) {
        static_cast<void>(reader_.next());
    } else if (changed && tag == Tag::compound && open_.size() > 1) {
        Open& parent = open_[open_.size() - 2];
        if (parent.place.parent == Tag::list) {
            out_.recheck_element(parent.list, container.output_start, end);
        }
    }
    walk_.pop(container.steps);
    open_.pop_back();
}

/// Passes over the child, and returns it as it is stored, with its name or wrapper.
BytesView Editor::take(Child& child) {
    if (is_array(open_.back().place.parent)) return child.value.bytes;
    child.value = reader_.capture();
    if (child.wrapped) static_cast<void>(reader_.next());
    return {child.start, here()};
}

std::string Editor::current_path() const {
    std::string path;
    for (const Open& container : open_) {
        if (container.place.tag == Tag::end) break;
        if (container.place.parent == Tag::compound) {
            append_path_name(path, container.place.name);
        } else {
            append_path_index(path, container.place.index);
        }
    }
    return path;
}

}  // namespace nbtflow::detail
