// Converts values, and checks each by converting it back.
#include "browse/model/changed_tag.hpp"

#include "browse/model/value_children.hpp"

#include <nbtflow/text/parse.hpp>
#include <nbtflow/text/printer.hpp>

#include <cmath>
#include <limits>

namespace nbtflow::detail {
namespace {

std::string with_article(Tag tag) {
    const std::string name{to_string(tag)};
    return (name.starts_with('i') ? "an " : "a ") + name;
}

[[noreturn]] void refuse_tag(const RawView& value, Tag tag) {
    constexpr std::size_t most_shown = 64;
    std::string what;
    if (is_container(value.tag) || value.bytes.size() > most_shown) {
        what = "this " + std::string{to_string(value.tag)};
    } else {
        append_snbt(what, value);
    }
    throw Exception{Errc::usage, with_article(tag) + " cannot hold " + what,
                    "edit the value to replace it"};
}

std::optional<std::int64_t> whole_value_of(double real) {
    constexpr double bound = 0x1p63;
    if (std::trunc(real) != real || real < -bound || real >= bound) return std::nullopt;
    return static_cast<std::int64_t>(real);
}

std::optional<Event> same_number_as(const Event& number, Tag tag) {
    const double real = number.number();
    if (is_integer(tag)) {
        const std::optional<std::int64_t> whole =
            is_integer(number.tag()) ? number.integer() : whole_value_of(real);
        const std::int64_t most =
            std::numeric_limits<std::int64_t>::max() >> (64 - 8 * width_of(tag));
        if (!whole || *whole > most || *whole < -most - 1) return std::nullopt;
        return Event::from_bits({}, tag, static_cast<std::uint64_t>(*whole));
    }
    if (is_integer(number.tag()) && whole_value_of(real) != number.integer()) return std::nullopt;
    if (tag == Tag::float64) return Event::value({}, real);
    const bool fits =
        !std::isfinite(real) || (std::abs(real) <= std::numeric_limits<float>::max() &&
                                 double{static_cast<float>(real)} == real);
    if (!fits) return std::nullopt;
    return Event::value({}, static_cast<float>(real));
}

/// As SNBT has it, less the suffix.
std::string digits_of(const Event& number) {
    std::string text;
    append_snbt(text, number);
    if (number.tag() != Tag::int32) text.pop_back();
    return text;
}

/// Only a number that would be printed as this very text.
std::optional<Event> number_spelled(const std::string& text, Tag tag) {
    if (text.empty() || text.find_first_not_of("0123456789-.E") != std::string::npos)
        return std::nullopt;
    const char suffix = text.find('.') == std::string::npos ? 'L' : tag == Tag::float32 ? 'f' : 'd';
    try {
        const ParsedText parsed = parse_text(text + suffix, {.format = TextFormat::snbt});
        const Event read = root_of(parsed.bytes, {}).first_event();
        if (is_number(read.tag()) && digits_of(read) == text) return same_number_as(read, tag);
    } catch (const Exception&) {
        return std::nullopt;
    }
    return std::nullopt;
}

OwnedValue with_elements_as(const RawView& value, Tag container, Tag element) {
    ValueChildren children{value};
    OwnedValue result{container, value.dialect};
    append_header(result.bytes, container, element, children.size(), value.dialect);
    for (std::size_t index = 0; index < children.size(); ++index) {
        const ValueChildren::Child child = children[index];
        if (child.value.tag != element) {
            append_bytes(result.bytes, with_tag(child.value, element).bytes);
        } else {
            // A compound that looks like a wrapper needs its own.
            append_bytes(result.bytes, element == Tag::compound ? child.stored : child.value.bytes);
        }
    }
    return result;
}

}  // namespace

OwnedValue with_tag(const RawView& value, Tag tag) {
    if (is_container(value.tag) && is_container(tag)) {
        const bool has_names = value.tag == Tag::compound || tag == Tag::compound;
        if (has_names && ValueChildren{value}.size() > 0) refuse_tag(value, tag);
        if (tag == Tag::compound) return {tag, value.dialect, {std::byte{0}}};
        return with_elements_as(value, tag, array_element(is_array(tag) ? tag : value.tag));
    }
    if (is_container(value.tag) || is_container(tag) || tag == Tag::end) refuse_tag(value, tag);
    const Event old = value.first_event();
    if (tag == Tag::string) {
        if (!std::isfinite(old.number())) refuse_tag(value, tag);
        const std::string digits = digits_of(old);
        return stored_value(Event::value({}, TextView{digits}), value.dialect);
    }
    const std::optional<Event> number = value.tag == Tag::string
                                            ? number_spelled(old.string().str(), tag)
                                            : same_number_as(old, tag);
    if (!number) refuse_tag(value, tag);
    return stored_value(*number, value.dialect);
}

OwnedValue with_element_tag(const RawView& list, Tag tag) {
    return with_elements_as(list, Tag::list, tag);
}

}  // namespace nbtflow::detail
