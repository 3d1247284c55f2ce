// Builds a document's outline, and fingerprints its values.
#include "query/outline.hpp"

#include "core/wrapper.hpp"

#include <nbtflow/core/detail/unicode.hpp>

namespace nbtflow::detail {
namespace {

std::uint64_t stirred(std::uint64_t state, std::uint64_t value) noexcept {
    state = (std::rotl(state, 23) ^ value) * 0x9e3779b97f4a7c15U;
    return state ^ (state >> 29U);
}

std::uint64_t text_fingerprint(TextView text) {
    const std::hash<std::string_view> hash;
    return is_plain_ascii(text.bytes()) ? hash(text.bytes()) : hash(text.str());
}

std::uint64_t fingerprint_seed(Tag tag) noexcept {
    return stirred(1, static_cast<std::uint64_t>(tag));
}

std::uint64_t number_fingerprint(Tag tag, std::uint64_t bits) noexcept {
    return stirred(fingerprint_seed(tag), bits) | 1U;
}

/// Of a value that gets no nodes inside it, which the reader has just begun and now passes.
std::uint64_t leaf_fingerprint(const Event& event, Reader& reader) {
    if (is_number(event.tag())) return number_fingerprint(event.tag(), event.bits());
    std::uint64_t state = fingerprint_seed(event.tag());
    if (event.tag() == Tag::string) return stirred(state, text_fingerprint(event.string())) | 1U;
    NumberRun run{reader.capture()};
    for (std::size_t left = run.size(); left > 0; --left)
        state = stirred(state, number_fingerprint(run.element_tag(), bits_of(run.take())));
    return state | 1U;
}

/// Fills `fingerprints` with those of a valid value and of the values inside it, in the order of
/// an outline's nodes, as far as there is room. None is 0.
void fingerprint_values(const RawView& root, std::span<std::uint64_t> fingerprints) {
    struct Value {
        std::size_t number;
        Tag tag;
        TextView name;
        std::uint64_t state;
        std::size_t children = 0;
        std::size_t last_name_size = 0;
        std::uint64_t last_child = 0;
    };
    std::vector<Value> open;
    Reader reader{root};
    for (std::size_t count = 0; const Event* const event = reader.next();) {
        if (!event->is_end()) {
            open.push_back({count++, event->tag(), event->name(), fingerprint_seed(event->tag())});
            if (event->is_begin() && !holds_numbers(*event)) continue;
            open.back().state = leaf_fingerprint(*event, reader);
        }
        const Value value = open.back();
        open.pop_back();
        const std::uint64_t own = value.state | 1U;
        if (value.number < fingerprints.size()) fingerprints[value.number] = own;
        if (open.empty()) return;
        Value& parent = open.back();
        if (parent.tag == Tag::list) {
            const bool wraps = is_wrapper(value.tag, value.last_name_size, value.children == 1);
            parent.state = stirred(parent.state, wraps ? value.last_child : own);
        } else {
            // A sum does not depend on the order of the entries.
            parent.state += stirred(text_fingerprint(value.name), own);
        }
        ++parent.children;
        parent.last_name_size = value.name.bytes().size();
        parent.last_child = own;
    }
}

}  // namespace

Outline::Outline(const RawView& root) : root_(root) {
    Reader reader{root};
    const auto position = [&] { return root.bytes.data() + (reader.consumed() - root.offset); };
    std::vector<Id> open;
    while (const Event* event = reader.next()) {
        if (event->is_end()) {
            nodes_[open.back()].end = position();
            nodes_[open.back()].after = static_cast<Id>(nodes_.size());
            open.pop_back();
            continue;
        }
        const Tag tag = event->tag();
        const bool numbers = holds_numbers(*event);
        if (numbers) reader.skip();
        const auto name_size = static_cast<std::uint16_t>(event->name().bytes().size());
        const Id id = add({payload_of(*event), position(), 0, name_size, tag, numbers});
        if (event->is_begin() && !numbers) open.push_back(id);
    }
    reader.throw_if_failed();
}

Outline::Id Outline::add_part(TextView name, const RawView& part) {
    return add({part.bytes.data(), part.bytes.data() + part.bytes.size(), 0,
                static_cast<std::uint16_t>(name.bytes().size()), part.tag, false});
}

Outline::Id Outline::add(const Node& node) {
    const auto id = static_cast<Id>(nodes_.size());
    if (id + 1 == none) throw Exception{Errc::too_large, "too many values to compare"};
    nodes_.push_back(node);
    nodes_.back().after = id + 1;
    return id;
}

TextView Outline::name(Id id) const noexcept {
    const Node& node = nodes_[id];
    return {to_chars({node.start - node.name_size, node.start}), text_encoding(root_.dialect)};
}

RawView Outline::value(Id id) const noexcept {
    if (id == none) return {};
    const Node& node = nodes_[id];
    return {node.tag, root_.dialect, root_.max_depth, BytesView{node.start, node.end},
            root_.offset + static_cast<std::uint64_t>(node.start - root_.bytes.data())};
}

Outline::Id Outline::unwrapped(Id element) const noexcept {
    const Node& node = nodes_[element];
    const Id first = element + 1;
    const bool wraps = first < node.after && is_wrapper(node.tag, nodes_[first].name_size,
                                                        nodes_[first].after == node.after);
    return wraps ? first : element;
}

std::vector<Outline::Id> Outline::children(Id id) {
    std::vector<Id> ids;
    if (nodes_[id].holds_numbers) {
        NumberRun run{value(id)};
        while (ids.size() < run.size()) {
            const BytesView bytes = run.take().bytes;
            ids.push_back(
                add({bytes.data(), bytes.data() + bytes.size(), 0, 0, run.element_tag(), false}));
        }
        return ids;
    }
    for (Id child = id + 1; child < nodes_[id].after; child = nodes_[child].after) {
        ids.push_back(tag(id) == Tag::list ? unwrapped(child) : child);
    }
    return ids;
}

std::uint64_t Outline::fingerprint(Id id) {
    fingerprints_.resize(nodes_.size());
    if (fingerprints_[id] == 0) {
        fingerprint_values(value(id), std::span{fingerprints_}.subspan(id, nodes_[id].after - id));
    }
    return fingerprints_[id];
}

}  // namespace nbtflow::detail
