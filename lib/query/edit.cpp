// Plans an edit, and applies it to each root of a document or not at all.
#include "query/editor.hpp"

#include <nbtflow/core/detail/unicode.hpp>

#include <cstring>

namespace nbtflow {

using detail::EditPlan;
using detail::PathNode;

namespace {

/// The longest names and strings of a path that every dialect spells alike.
std::vector<std::string> required_texts_of(const Path& path) {
    const std::vector<PathNode>& nodes = detail::ParsedPath::nodes_of(path);
    // Without a `..` the walk skips nearly everything, which is faster than a search.
    const auto is_descent = [](const PathNode& node) {
        return node.kind == PathNode::Kind::descent;
    };
    if (std::ranges::none_of(nodes, is_descent)) return {};

    std::vector<std::string> texts;
    for (const PathNode& node : nodes) {
        texts.push_back(node.name.utf8());
        if (!node.filter) continue;
        Reader reader{node.filter_value.view()};
        for (const Event& event : reader) {
            if (event.kind() != EventKind::array_piece) texts.push_back(event.name().str());
            if (event.tag() == Tag::string) texts.push_back(event.string().str());
        }
    }
    // A search for less would not be faster than the walk.
    constexpr std::size_t shortest = 4;
    std::erase_if(texts, [](const std::string& text) {
        return text.size() < shortest || !detail::is_plain_ascii(text);
    });
    std::ranges::sort(texts, [](const auto& a, const auto& b) { return a.size() > b.size(); });
    texts.resize(std::min<std::size_t>(texts.size(), 2));
    return texts;
}

bool may_match(const EditPlan& plan, BytesView root) {
    return std::ranges::all_of(plan.required_texts, [&](const std::string& text) {
        return memmem(root.data(), root.size(), text.data(), text.size()) != nullptr;
    });
}

/// Set needs a parent for its last node; merge and insert need a target.
void require_path(const EditPlan& plan, std::uint32_t furthest_node) {
    const std::size_t needed =
        plan.nodes.size() - (plan.operation == EditPlan::Operation::set ? 2 : 1);
    if (furthest_node >= needed) return;
    const std::string reached = plan.path.text().substr(0, plan.nodes[furthest_node]->text_end);
    throw Exception{Errc::missing_entry, "nothing matches " + reached + ", and it cannot be added"};
}

void check_depth_and_size(BytesView edited, const EditOptions& options) {
    Reader reader{edited, {.dialect = options.dialect, .limits = options.limits}};
    while (!reader.validate() && options.multi && reader.next_root()) {}
    if (!reader.error()) return;
    throw Exception{Problem{.error = reader.error(),
                            .message = "after this edit, " + reader.error().message()}};
}

EditCount apply_plan(const EditPlan& plan, BytesView document, Bytes& edited,
                     const EditOptions& options, const detail::MatchTest& test) {
    const bool create = options.create && plan.value.has_value() && !test;
    detail::Splicer out{document, options.dialect, edited};
    detail::EditTally tally;
    Reader reader{document, {.dialect = options.dialect, .limits = options.limits}};
    do {
        const RawView root = detail::capture_root(reader);
        if (root.tag == Tag::end || (!create && !may_match(plan, root.bytes))) continue;
        detail::Editor{plan, create, root, out, tally, test ? &test : nullptr}.run();
    } while (options.multi && reader.next_root());

    if (create) require_path(plan, tally.furthest_node);
    out.finish();
    if (!edited.empty()) check_depth_and_size(edited, options);
    tally.count.mixed_lists = out.mixed_lists();
    return tally.count;
}

}  // namespace

Edit::Edit(EditPlan plan) {
    detail::PathWalk::append_nodes(plan.nodes, plan.path);
    plan.required_texts = required_texts_of(plan.path);
    plan_ = std::make_shared<const EditPlan>(std::move(plan));
}

Edit Edit::set(const Path& path, std::string_view value) {
    return Edit{{EditPlan::Operation::set, path, detail::Operand::parse(value)}};
}

Edit Edit::merge(const Path& path, std::string_view compound) {
    detail::Operand value = detail::Operand::parse(compound);
    if (value.tag() != Tag::compound) {
        detail::throw_mistake(compound, 0, "only a compound can be merged",
                              "to replace a value, use set");
    }
    return Edit{{EditPlan::Operation::merge, path, std::move(value)}};
}

Edit Edit::insert(const Path& path, std::int32_t index, std::string_view value) {
    return Edit{{EditPlan::Operation::insert, path, detail::Operand::parse(value), index}};
}

Edit Edit::remove(const Path& path) { return Edit{EditPlan{EditPlan::Operation::remove, path}}; }

Edit Edit::rename(const Path& path, std::string_view name) {
    if (detail::ParsedPath::nodes_of(path).back().is_bracket()) {
        detail::throw_mistake(path.text(), path.text().size() - 1, "an element has no name");
    }
    return Edit{{.operation = EditPlan::Operation::rename,
                 .path = path,
                 .new_name = detail::EncodedText{name}}};
}

const Path& Edit::path() const noexcept { return plan_->path; }

EditCount Edit::apply(BytesView document, Bytes& edited, const EditOptions& options) const {
    return detail::EditAccess::apply(*this, document, edited, options, {});
}

bool detail::EditAccess::removes(const Edit& edit) noexcept {
    return edit.plan_->operation == EditPlan::Operation::remove;
}

bool detail::EditAccess::brings_key(const Edit& edit, std::string_view key) {
    const auto& value = edit.plan_->value;
    return value && value->tag() == Tag::compound && value->find(TextView{key}) != nullptr;
}

EditCount detail::EditAccess::apply(const Edit& edit, BytesView document, Bytes& edited,
                                    const EditOptions& options, const MatchTest& test) {
    edited.clear();
    try {
        return apply_plan(*edit.plan_, document, edited, options, test);
    } catch (...) {
        edited.clear();
        throw;
    }
}

}  // namespace nbtflow
