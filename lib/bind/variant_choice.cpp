// Chooses the alternative of a variant, by a key entry or by the tag.
#include <nbtflow/bind/detail/bind_state.hpp>

#include <algorithm>

namespace nbtflow::detail {
namespace {

using Alternatives = std::span<const VariantAlternative>;

bool is_among(std::span<const std::string_view> texts, TextView text) noexcept {
    return std::find(texts.begin(), texts.end(), text) != texts.end();
}

struct KeyEntry {
    Event event;  // Absent if the compound has no such entry.
    std::uint64_t offset = 0;
};

/// The last entry with one of the names, since that is the one that the struct will hold.
KeyEntry find_key(const RawView& compound, std::span<const std::string_view> names) {
    KeyEntry key{{}, compound.offset + compound.bytes.size() - 1};
    Reader reader{compound};
    static_cast<void>(reader.next());
    for (;;) {
        const std::uint64_t offset = reader.consumed();
        const Event* const entry = reader.next();
        if (entry == nullptr || entry->is_end()) return key;
        if (is_among(names, entry->name())) key = {*entry, offset};
        reader.skip();
    }
}

std::optional<std::size_t> alternative_with_tag(Alternatives alternatives, Tag tag) noexcept {
    for (const auto tags : {&TagsRead::own, &TagsRead::all}) {
        for (std::size_t i = 0; i < alternatives.size(); ++i) {
            if ((alternatives[i].tags.*tags & tag_mask(tag)) != 0) return i;
        }
    }
    return std::nullopt;
}

}  // namespace

bool StructReader::choose(Alternatives alternatives, std::size_t& chosen) {
    const Tag found = event_->tag();
    if (const auto number = alternative_with_tag(alternatives, found)) {
        chosen = *number;
        return true;
    }
    unsigned wanted = 0;
    for (const VariantAlternative& alternative : alternatives) {
        const TagsRead tags = alternative.tags;
        wanted |= !alternative.key_names.empty() ? tag_mask(Tag::compound)
                  : tags.own != 0                ? tags.own
                                                 : tags.all;
    }
    std::string message = "found " + std::string{to_string(found)};
    std::int64_t first = 0;
    for (auto id = static_cast<int>(Tag::int8); id <= static_cast<int>(Tag::long_array); ++id) {
        if ((wanted & tag_mask(id)) == 0) continue;
        message += first == 0 ? ", expected " : " or ";
        message += to_string(static_cast<Tag>(id));
        if (first == 0) first = id;
    }
    return fail({Errc::wrong_tag, offset_, static_cast<std::int64_t>(found), first},
                std::move(message));
}

bool StructReader::choose(Alternatives alternatives, const RawView& compound, std::size_t& chosen) {
    std::span<const std::string_view> names;
    KeyEntry key;
    for (chosen = 0; chosen < alternatives.size(); ++chosen) {
        const VariantAlternative& alternative = alternatives[chosen];
        if (alternative.key_names.empty()) continue;
        if (!std::ranges::equal(names, alternative.key_names)) {
            names = alternative.key_names;
            key = find_key(compound, names);
        }
        const Tag tag = key.event.tag();
        if (tag == Tag::end && !alternative.is_key_required) return true;
        if (tag == Tag::string && is_among(alternative.key_values, key.event.string())) return true;
    }
    if (const auto number = alternative_with_tag(alternatives, Tag::compound)) {
        chosen = *number;
        return true;
    }
    offset_ = key.offset;
    const Tag tag = key.event.tag();
    if (tag == Tag::end) return missing(names.front());
    if (tag == Tag::string) {
        not_allowed(key.event.string(), offset_);
    } else {
        fail({Errc::wrong_tag, offset_, static_cast<std::int64_t>(tag),
              static_cast<std::int64_t>(Tag::string)});
    }
    return under(key.event.name());
}

}  // namespace nbtflow::detail
