// Indexes the children of an encoded value.
#include "browse/model/value_children.hpp"

#include <algorithm>

namespace nbtflow::detail {

ValueChildren::ValueChildren(const RawView& value) : whole_(value) {
    if (is_number(value.tag) || value.tag == Tag::string) return;
    Reader reader{value};
    const Event* const begin = reader.next();
    if (begin == nullptr || !begin->is_begin()) return;
    if (value.tag == Tag::compound) {
        read_entries(reader);
        return;
    }
    size_ = begin->size();
    element_ = begin->element_tag();
    starts_.push_back(static_cast<std::size_t>(reader.consumed() - value.offset));
    if (!is_number(element_)) {
        reader_ = std::make_unique<Reader>(value);
        static_cast<void>(reader_->next());
    } else if (!is_integer(element_) || !is_varint(numbers_of(value.dialect), width_of(element_))) {
        width_ = width_of(element_);
    }
}

void ValueChildren::read_entries(Reader& reader) {
    const std::byte* start = whole_.bytes.data();
    for (const Event* entry = nullptr; (entry = reader.next()) != nullptr && !entry->is_end();) {
        const TextView name = entry->name();
        const RawView value = reader.capture();
        reader.throw_if_failed();
        const std::byte* const end = value.bytes.data() + value.bytes.size();
        entries_.push_back({name, value, {start, end}});
        start = end;
    }
    reader.throw_if_failed();
    size_ = entries_.size();
    whole_.bytes = whole_.bytes.first(static_cast<std::size_t>(reader.consumed() - whole_.offset));
}

std::size_t ValueChildren::start_of(std::size_t index) {
    if (width_ != 0) return starts_.front() + index * width_;
    while (starts_.size() <= index) {
        std::size_t end = starts_.back();
        if (reader_) {
            static_cast<void>(reader_->next());
            reader_->skip();
            end = static_cast<std::size_t>(reader_->consumed() - whole_.offset);
        } else {
            while (whole_.bytes[end++] >= std::byte{0x80}) {}
        }
        starts_.push_back(end);
    }
    return starts_[index];
}

ValueChildren::Child ValueChildren::operator[](std::size_t index) {
    if (whole_.tag == Tag::compound) return entries_[index];
    const std::size_t start = start_of(index);
    const RawView element{element_, whole_.dialect, whole_.max_depth,
                          whole_.bytes.subspan(start, start_of(index + 1) - start),
                          whole_.offset + start};
    return {{}, element.unwrapped(), element.bytes};
}

std::optional<std::size_t> ValueChildren::index_at(const std::byte* byte) {
    if (size_ == 0) return std::nullopt;
    if (whole_.tag == Tag::compound) {
        const auto found = std::ranges::partition_point(entries_, [&](const Child& entry) {
            return entry.stored.data() + entry.stored.size() <= byte;
        });
        if (found == entries_.end()) return std::nullopt;
        return static_cast<std::size_t>(found - entries_.begin());
    }
    const auto offset = static_cast<std::size_t>(byte - whole_.bytes.data());
    if (offset < starts_.front()) return std::nullopt;
    if (width_ != 0) return (offset - starts_.front()) / width_;
    while (starts_.back() <= offset && starts_.size() < size_) start_of(starts_.size());
    return static_cast<std::size_t>(std::ranges::upper_bound(starts_, offset) - starts_.begin()) -
           1;
}

}  // namespace nbtflow::detail
