// Sorts the values of a list by their kind, and looks a cell up among them.
#include "rows/conditions/value_list.hpp"

#include <algorithm>
#include <cmath>

namespace nbtflow::detail {
namespace {

bool is_smaller_number(const Event& a, const Event& b) noexcept {
    return std::is_lt(compare_numbers(a, b));
}

}  // namespace

ValueList::ValueList(std::vector<Comparison> values) : values_(std::move(values)) {
    const auto add_text = [&](const std::optional<EncodedText>& text) {
        if (!text) return;
        texts_.push_back(text->utf8());
        std::string modified = TextView{text->utf8()}.str(TextEncoding::modified_utf8);
        if (modified != text->utf8()) texts_.push_back(std::move(modified));
    };
    for (std::size_t i = 0; i < values_.size(); ++i) {
        const Comparison& value = values_[i];
        add_text(value.text_);
        add_text(value.namespaced_);
        if (value.uuid_) uuids_.push_back(*value.uuid_);
        if (value.number_ && !std::isnan(value.number_->number())) {
            numbers_.push_back(*value.number_);
        } else if (value.number_ || value.nested_) {
            unordered_.push_back(i);
        }
    }
    std::ranges::sort(texts_);
    std::ranges::sort(numbers_, is_smaller_number);
    std::ranges::sort(uuids_);
}

bool ValueList::has(const Uuid& uuid) const noexcept {
    return std::ranges::binary_search(uuids_, uuid);
}

bool ValueList::has(const CellView& cell) const {
    if (const auto uuid = has_uuids() ? uuid_in_cell(cell) : std::nullopt; uuid && has(*uuid))
        return true;
    if (cell.tag() == Tag::string)
        return std::binary_search(texts_.begin(), texts_.end(), cell.scalar().string().bytes());
    if (is_number(cell.tag()) && !std::isnan(cell.scalar().number()))
        return std::ranges::binary_search(numbers_, cell.scalar(), is_smaller_number);
    return std::ranges::any_of(unordered_, [&](std::size_t i) { return values_[i].equals(cell); });
}

}  // namespace nbtflow::detail
