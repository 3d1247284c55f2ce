// Indexes the children of an encoded value.
#include "browse/model/value_children.hpp"

#include <nbtflow/core/reader.hpp>

#include <algorithm>

namespace nbtflow::detail {

ValueChildren::ValueChildren(const RawView& value) {
    Reader reader{value};
    const Event begin = *reader.next();
    if (!begin.is_begin()) return;
    const Tag element = value.tag == Tag::compound ? Tag::end : begin.element_tag();
    const unsigned width = width_of(element);
    BytesView rest =
        value.bytes.subspan(static_cast<std::size_t>(reader.consumed() - value.offset));
    RawView number{.tag = element, .dialect = value.dialect};
    if (is_number(element) &&
        !(is_integer(element) && is_varint(numbers_of(value.dialect), width))) {
        size_ = begin.size();
        number.bytes = rest.first(size_ == 0 ? 0 : width);
        first_number_ = number;
        return;
    }
    while (is_number(element) && !rest.empty()) {
        const auto last = std::find_if(rest.begin(), rest.end(),
                                       [](std::byte byte) { return byte < std::byte{0x80}; });
        number.bytes = {rest.begin(), last + 1};
        children_.push_back({{}, number});
        rest = rest.subspan(number.bytes.size());
    }
    for (const Event* child = nullptr;
         !is_number(element) && (child = reader.next()) != nullptr && !child->is_end();) {
        const TextView name = child->name();
        children_.push_back(
            {name, value.tag == Tag::list ? reader.capture().unwrapped() : reader.capture()});
    }
    size_ = children_.size();
}

ValueChildren::Child ValueChildren::operator[](std::size_t index) const {
    if (!children_.empty()) return children_[index];
    RawView number = first_number_;
    number.bytes = {number.bytes.data() + index * number.bytes.size(), number.bytes.size()};
    return {{}, number};
}

std::size_t ValueChildren::index_at(const std::byte* byte) const {
    if (children_.empty())
        return static_cast<std::size_t>(byte - first_number_.bytes.data()) /
               first_number_.bytes.size();
    const auto after =
        std::partition_point(children_.begin(), children_.end(),
                             [&](const Child& child) { return child.value.bytes.data() <= byte; });
    return static_cast<std::size_t>(after - children_.begin()) - 1;
}

std::size_t ValueChildren::count(const RawView& value) {
    Reader reader{value};
    const Event begin = *reader.next();
    if (value.tag != Tag::compound) return begin.is_begin() ? begin.size() : 0;
    std::size_t entries = 0;
    for (const Event* entry = reader.next(); entry != nullptr && !entry->is_end();
         entry = reader.next(), ++entries)
        reader.skip();
    return entries;
}

}  // namespace nbtflow::detail
