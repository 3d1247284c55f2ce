// Parses the value of an edit, and fits its numbers to the tags that they replace.
#include "query/operand.hpp"

#include "query/bare_numbers.hpp"

#include <nbtflow/text/printer.hpp>

#include <cmath>

namespace nbtflow::detail {
namespace {

std::optional<std::int64_t> whole_value(double real) noexcept {
    if (!(real >= -0x1p63 && real < 0x1p63) || std::trunc(real) != real) return std::nullopt;
    return static_cast<std::int64_t>(real);
}

std::int64_t largest_of(Tag integer) noexcept {
    return std::numeric_limits<std::int64_t>::max() >> (64 - 8 * width_of(integer));
}

/// Calls `take` with the name and the value of each child of a list or compound.
template <class Take>
void for_each_stored_child(const RawView& container, const Take& take) {
    Reader reader{container};
    if (reader.next() == nullptr) return;
    while (const Event* event = reader.next()) {
        if (event->is_end()) return;
        const TextView name = event->name();
        const RawView child = reader.capture();
        if (!take(name, container.tag == Tag::list ? child.unwrapped() : child)) return;
    }
}

}  // namespace

Operand Operand::parse(std::string_view snbt) {
    return Operand{parse_marking_bare_numbers(snbt).view()};
}

Operand::Operand(const RawView& value) : tag_(value.tag) {
    if (tag_ == Tag::compound || tag_ == Tag::list) {
        for_each_stored_child(value, [&](TextView name, const RawView& stored) {
            Operand child{stored};
            child.name_ = name.str();
            const std::size_t place =
                tag_ == Tag::list ? children_.size()
                                  : entries_.emplace(child.name_, children_.size()).first->second;
            if (place < children_.size()) {
                children_[place] = std::move(child);
            } else {
                children_.push_back(std::move(child));
            }
            return true;
        });
        return;
    }
    const Event event = value.first_event();
    if (tag_ == Tag::string && event.string().bytes().starts_with(bare_number_mark)) {
        take_bare_number(event.string().bytes().substr(bare_number_mark.size()));
        return;
    }
    leaf_ = {tag_, value.dialect, {value.bytes.begin(), value.bytes.end()}};
    if (!is_number(tag_)) return;
    real_ = event.number();
    whole_ = is_integer(tag_) ? event.integer() : whole_value(real_);
}

void Operand::take_bare_number(std::string_view spelling) {
    bare_ = spelling;
    const BareNumber number = read_bare_number(spelling);
    tag_ = number.is_integer ? Tag::int32 : Tag::float64;
    real_ = number.real;
    // From 2^53 on, a decimal may have been rounded on its way to a double.
    whole_ = number.is_integer || std::abs(real_) >= 0x1p53 ? number.whole : whole_value(real_);
}

const Operand* Operand::find(TextView name) const {
    const auto found = entries_.find(name.str());
    return found == entries_.end() ? nullptr : &children_[found->second];
}

std::optional<std::uint64_t> Operand::bits_as(Tag tag) const {
    if (is_integer(tag)) {
        if (!whole_ || *whole_ > largest_of(tag) || *whole_ < -largest_of(tag) - 1) return {};
        return static_cast<std::uint64_t>(*whole_);
    }
    if (tag == Tag::float64) return std::bit_cast<std::uint64_t>(real_);
    const std::optional<float> single = read_bare_number(bare_).single;
    if (!single) return {};
    return std::bit_cast<std::uint32_t>(*single);
}

OwnedValue Operand::as_number(Tag tag, Dialect dialect) const {
    if (const auto bits = bits_as(tag)) {
        return stored_value(Event::from_bits({}, tag, *bits), dialect);
    }
    std::string message = bare_;
    if (bare_.empty()) append_snbt(message, leaf_.view());
    message += tag == Tag::int32 ? " does not fit an " : " does not fit a ";
    message += to_string(tag);
    if (is_integer(tag)) {
        message += " (a whole number from " + std::to_string(-largest_of(tag) - 1) + " to " +
                   std::to_string(largest_of(tag)) + ")";
    }
    throw Exception{Errc::out_of_range, message};
}

OwnedValue Operand::replacing(const RawView& old) const {
    if (tag_ == Tag::compound) return compound_replacing(old);
    if (tag_ == Tag::list) return list_replacing(old);
    if (bare_.empty()) return stored_value(leaf_.view(), old.dialect);
    try {
        return as_number(is_number(old.tag) ? old.tag : tag_, old.dialect);
    } catch (const Exception& failure) {
        const bool as_long = tag_ == Tag::int32 && whole_;
        throw Exception{Errc::out_of_range, failure.problem().message,
                        "to store a " + std::string{as_long ? "long" : "double"} +
                            " instead, write " + bare_ + (as_long ? "L" : "d")};
    }
}

OwnedValue Operand::compound_replacing(const RawView& old) const {
    std::vector<RawView> olds(children_.size(), RawView{.dialect = old.dialect});
    if (old.tag == Tag::compound && !old.bytes.empty()) {
        for_each_stored_child(old, [&](TextView name, const RawView& stored) {
            if (const Operand* child = find(name)) {
                olds[static_cast<std::size_t>(child - children_.data())] = stored;
            }
            return true;
        });
    }
    OwnedValue compound{Tag::compound, old.dialect};
    for (std::size_t i = 0; i < children_.size(); ++i) {
        append_entry(compound.bytes, children_[i].name_, children_[i].replacing(olds[i]).view());
    }
    compound.bytes.push_back(std::byte{0});
    return compound;
}

OwnedValue Operand::list_replacing(const RawView& old) const {
    std::vector<OwnedValue> values;
    RawView beyond{.dialect = old.dialect};
    if (old.tag == Tag::list && !old.bytes.empty()) {
        beyond.tag = old.first_event().element_tag();
        for_each_stored_child(old, [&](TextView /*name*/, const RawView& stored) {
            if (values.size() == children_.size()) return false;
            values.push_back(children_[values.size()].replacing(stored));
            return true;
        });
    }
    while (values.size() < children_.size()) {
        values.push_back(children_[values.size()].replacing(beyond));
    }
    std::vector<RawView> elements;
    elements.reserve(values.size());
    for (const OwnedValue& value : values) elements.push_back(value.view());
    OwnedValue list{Tag::list, old.dialect};
    append_list(list.bytes, elements, beyond.tag, old.dialect);
    return list;
}

}  // namespace nbtflow::detail
