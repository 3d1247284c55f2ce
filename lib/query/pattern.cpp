// Compares encoded values with a pattern.
#include "query/pattern.hpp"

#include <nbtflow/core/reader.hpp>

#include <algorithm>
#include <cmath>

namespace nbtflow::detail {
namespace {

/// Which children of a pattern have been satisfied. Ordinary patterns need no allocation.
class Checklist {
public:
    explicit Checklist(std::size_t size) : open_(size), rest_(size > 64 ? size - 64 : 0) {}

    [[nodiscard]] bool is_ticked(std::size_t item) const {
        return item < 64 ? ((first_ >> item) & 1U) != 0 : rest_[item - 64];
    }
    void tick(std::size_t item) {
        --open_;
        if (item < 64) {
            first_ |= std::uint64_t{1} << item;
        } else {
            rest_[item - 64] = true;
        }
    }
    [[nodiscard]] bool is_complete() const { return open_ == 0; }

private:
    std::size_t open_;
    std::uint64_t first_ = 0;
    std::vector<bool> rest_;
};

/// The next child of the container that the reader is in, or null at its end.
const Event* next_child(Reader& reader) {
    const Event* const event = reader.next();
    return event == nullptr || event->is_end() ? nullptr : event;
}

}  // namespace

Pattern::Pattern(const RawView& value) : tag_(value.tag) {
    Reader reader{value};
    const Event first = *reader.next();
    if (tag_ == Tag::string) string_ = EncodedText{first.string()};
    if (is_number(tag_)) number_ = Event::from_bits({}, tag_, first.bits());
    while (const Event* const child = next_child(reader)) {
        if (is_array(tag_)) {
            for (const std::int64_t element : child->elements()) array_.push_back(element);
        } else if (tag_ == Tag::list) {
            children_.emplace_back(reader.capture().unwrapped());
        } else {
            const TextView name = child->name();
            // As in the game's parser, the last of several entries with one name counts.
            std::erase_if(children_,
                          [&](const Pattern& other) { return other.name_.matches(name); });
            children_.emplace_back(reader.capture()).name_ = EncodedText{name};
        }
    }
}

void Pattern::add_texts(std::vector<const EncodedText*>& texts) const {
    texts.insert(texts.end(), {&name_, &string_});
    for (const Pattern& child : children_) child.add_texts(texts);
}

bool Pattern::compare(const RawView& value, Mode mode) const {
    if (value.tag != tag_) return false;
    if (tag_ == Tag::compound) return compare_entries(value, mode);
    if (tag_ == Tag::list) return compare_elements(value, mode);
    return is_array(tag_) ? compare_array(value) : compare_scalar(value.first_event());
}

bool Pattern::compare_scalar(const Event& event) const {
    if (tag_ == Tag::string) return string_.matches(event.string());
    if (is_integer(tag_)) return event.integer() == number_.integer();
    return event.number() == number_.number() ||
           (std::isnan(event.number()) && std::isnan(number_.number()));
}

bool Pattern::compare_entries(const RawView& value, Mode mode) const {
    Checklist found{children_.size()};
    Reader reader{value};
    if (reader.next() == nullptr) return false;
    while (mode == Mode::whole || !found.is_complete()) {
        const Event* const entry = next_child(reader);
        if (entry == nullptr) break;
        const auto wanted =
            std::find_if(children_.begin(), children_.end(),
                         [&](const Pattern& child) { return child.name_.matches(entry->name()); });
        if (wanted == children_.end() && mode == Mode::whole) return false;
        const auto item = static_cast<std::size_t>(wanted - children_.begin());
        if (wanted == children_.end() || found.is_ticked(item) || wanted->tag_ != entry->tag()) {
            reader.skip();
        } else if (entry->is_begin() ? wanted->compare(reader.capture(), mode)
                                     : wanted->compare_scalar(*entry)) {
            found.tick(item);
        }
    }
    return found.is_complete();
}

bool Pattern::compare_elements(const RawView& value, Mode mode) const {
    Reader reader{value};
    const Event* const list = reader.next();
    if (list == nullptr || list->size() < children_.size()) return false;
    if ((mode == Mode::whole || children_.empty()) && list->size() != children_.size())
        return false;
    Checklist found{children_.size()};
    for (std::size_t index = 0; !found.is_complete() && next_child(reader) != nullptr; ++index) {
        const RawView element = reader.capture().unwrapped();
        if (mode == Mode::whole) {
            if (!children_[index].compare(element, mode)) return false;
            found.tick(index);
            continue;
        }
        for (std::size_t item = 0; item < children_.size(); ++item) {
            if (!found.is_ticked(item) && children_[item].compare(element, mode)) found.tick(item);
        }
    }
    return found.is_complete();
}

bool Pattern::compare_array(const RawView& value) const {
    Reader reader{value};
    const Event* const array = reader.next();
    if (array == nullptr || array->size() != array_.size()) return false;
    const Event* const piece = next_child(reader);
    if (piece == nullptr) return array_.empty();
    const ArrayView elements = piece->elements();
    return std::equal(array_.begin(), array_.end(), elements.begin());
}

}  // namespace nbtflow::detail
