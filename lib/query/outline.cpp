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

std::uint64_t number_fingerprint(const RawView& number) noexcept {
    return stirred(fingerprint_seed(number.tag), bits_of(number)) | 1U;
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
        const bool numbers = is_array(tag) || (tag == Tag::list && event->size() > 0 &&
                                               is_number(event->element_tag()));
        if (numbers) reader.skip();
        const auto name_size = static_cast<std::uint16_t>(event->name().bytes().size());
        const Id id = add({payload_of(*event), position(), 0, name_size, tag, numbers});
        if (event->is_begin() && !numbers) open.push_back(id);
    }
    reader.throw_if_failed();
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
    if (holds_numbers(id)) {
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
        for (Id inner = nodes_[id].after; inner-- > id;) {
            fingerprints_[inner] = fingerprint_from_children(inner) | 1U;
        }
    }
    return fingerprints_[id];
}

std::uint64_t Outline::fingerprint_from_children(Id id) const {
    const Node& node = nodes_[id];
    if (is_number(node.tag)) return number_fingerprint(value(id));
    std::uint64_t state = fingerprint_seed(node.tag);
    if (node.tag == Tag::string) {
        return stirred(state, text_fingerprint(value(id).first_event().string()));
    }
    if (node.holds_numbers) {
        NumberRun run{value(id)};
        for (std::size_t left = run.size(); left > 0; --left) {
            state = stirred(state, number_fingerprint(run.take()));
        }
    }
    for (Id child = id + 1; child < node.after; child = nodes_[child].after) {
        // A sum does not depend on the order of the entries.
        state = node.tag == Tag::list
                    ? stirred(state, fingerprints_[unwrapped(child)])
                    : state + stirred(text_fingerprint(name(child)), fingerprints_[child]);
    }
    return state;
}

}  // namespace nbtflow::detail
