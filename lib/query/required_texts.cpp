// Picks the longest texts of a path, and searches values for them.
#include "query/required_texts.hpp"

#include <algorithm>

namespace nbtflow::detail {

RequiredTexts::RequiredTexts(std::span<const PathNode> nodes) {
    // Each costs a search, and the longest are the likeliest to be rare.
    constexpr std::size_t most_texts = 3;
    std::vector<const EncodedText*> all;
    for (const PathNode& node : nodes) {
        if (node.kind == PathNode::Kind::key) all.push_back(&node.name);
        if (node.filter) node.filter->add_texts(all);
    }
    std::erase_if(all, [](const EncodedText* text) {
        return text->utf8().empty() || !text->has_one_spelling();
    });
    std::ranges::stable_sort(all, std::greater{},
                             [](const EncodedText* text) { return text->utf8().size(); });
    all.resize(std::min(all.size(), most_texts));
    for (const EncodedText* text : all)
        texts_.push_back({{text->utf8(), std::string(text->utf8().size(), '\xff')}});
}

void RequiredTexts::restart() noexcept {
    for (Text& text : texts_) text.found_at.reset();
}

bool RequiredTexts::may_be_in(const RawView& value) noexcept {
    for (Text& text : texts_) {
        if (!text.found_at || *text.found_at < value.offset) {
            const std::size_t at = text.pattern.find(to_chars(value.bytes), 0);
            if (at == std::string_view::npos) return false;
            text.found_at = value.offset + at;
        } else if (*text.found_at >= value.offset + value.bytes.size()) {
            return false;
        }
    }
    return true;
}

}  // namespace nbtflow::detail
