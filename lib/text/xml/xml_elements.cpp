// Checks each element's place and attributes, and builds its value.
#include "text/xml/xml_elements.hpp"

#include "text/line_formats.hpp"
#include "text/xml/xml.hpp"
#include "text/xml/xml_strings.hpp"

#include <utility>

namespace nbtflow::detail {
namespace {

std::optional<Tag> type_named(std::string_view name) noexcept {
#pragma GCC unroll 13
    for (std::size_t tag = 0; tag < xml_types.size(); ++tag) {
        if (name == xml_types[tag]) return static_cast<Tag>(tag);
    }
    return std::nullopt;
}

std::string in_brackets(std::string_view element) { return '<' + shortened(element) + '>'; }

Tag list_element_of(const XmlStartTag& list) {
    if (const auto tag = type_named(list.of.value_or(""))) return *tag;
    throw TextFault{list.offset, "a list needs the type of its elements in of=\"...\"",
                    "the types are byte, short, int, long, float, double, string, list, compound, "
                    "byte[], int[], long[], and end for no elements"};
}

Tag array_of(const XmlStartTag& array) {
    for (const Tag tag : {Tag::long_array, Tag::byte_array, Tag::int_array}) {
        if (array.of == xml_type(array_element(tag))) return tag;
    }
    throw TextFault{array.offset, R"(an array needs of="byte", of="int" or of="long")"};
}

}  // namespace

XmlElements::Open XmlElements::open_for(const XmlStartTag& tag) const {
    Open open{.element = tag.element, .is_escaped = tag.escaped.ends_with("text")};
    if (const auto type = type_named(tag.element); type && !is_array(*type)) {
        open.tag = *type;
        if (open.tag == Tag::list) open.of = list_element_of(tag);
    } else if (tag.element == "array") {
        open.tag = array_of(tag);
        open.of = array_element(open.tag);
    } else if (tag.element == "snbt") {
        open.tag = Tag::string;
        open.is_snbt = true;
    } else {
        throw TextFault{
            tag.offset,
            (open_.empty() ? "this XML is not XNBTEdit's: it starts with " : "unknown element ") +
                in_brackets(tag.element),
            "the elements are compound, list, array, byte, short, int, long, float, "
            "double, string and snbt"};
    }
    if (tag.of && open.tag != Tag::list && !is_array(open.tag)) {
        throw TextFault{tag.offset, "only a list or an array has the attribute of"};
    }
    return open;
}

void XmlElements::check_place(const XmlStartTag& tag, const Open& open) const {
    const Open& parent = open_.back();
    const auto refuse = [&](const std::string& cause, const char* remedy = "") {
        throw TextFault{tag.offset, cause, remedy};
    };
    if (open.tag == Tag::end) refuse("only a root can be <end>");
    if (open.is_snbt && in_snbt_) refuse("one <snbt> is inside another");
    if (parent.tag == Tag::compound) {
        if (!tag.name) refuse("each element of a compound needs name=\"...\"");
        return;
    }
    if (parent.is_snbt) {
        if (parent.filled) refuse("<snbt> holds only one element");
    } else if (parent.tag != Tag::list && !is_array(parent.tag)) {
        refuse(in_brackets(parent.element) + " cannot hold elements", "write &lt; for a <");
    } else if (open.tag != parent.of) {
        refuse("this " + std::string{parent.element} + " is of " +
                   std::string{xml_type(parent.of)} + ", and cannot hold " + with_article(open.tag),
               parent.filled ? "" : "its attribute of names the type of its elements");
    }
    if (tag.name) refuse("only the elements of a compound have a name");
}

std::string_view XmlElements::name_of(const XmlStartTag& tag) {
    const std::string_view name = tag.name.value_or("");
    const bool is_escaped = tag.escaped.starts_with("name");
    if (!is_escaped && is_ordinary_in_xml(name)) return name;
    offset_ = tag.offset;
    joined_.clear();
    append_without_references(joined_, name, source_, line_end_, warnings_);
    stored_ = stored_from_xml(joined_, is_escaped, out_.encoding());
    return stored_;
}

void XmlElements::begin(const XmlStartTag& tag) {
    offset_ = tag.offset;
    const Open open = open_for(tag);
    if (!open_.empty()) check_place(tag, open);
    if (in_snbt_) {
        begin_in_snbt(tag, open);
    } else {
        if (!open_.empty() && open_.back().tag == Tag::compound) out_.name(name_of(tag));
        if (open.is_snbt) {
            in_snbt_ = true;
            snbt_.clear();
            warnings_.add(tag.offset, "<snbt> does not record how its string was spelled",
                          "check the string; XNBTEdit keeps it whole if it does not parse SNBT");
        } else if (open.tag == Tag::compound || open.tag == Tag::list || is_array(open.tag)) {
            out_.begin(open.tag, open.tag == Tag::list ? open.of : Tag::end);
        }
    }
    if (!open_.empty()) open_.back().filled = true;
    open_.push_back(open);
    content_ = {};
    is_ordinary_ = true;
}

void XmlElements::text(std::string_view piece, bool is_cdata) {
    const Open& top = open_.back();
    if (!is_number(top.tag) && (top.tag != Tag::string || top.is_snbt)) {
        const std::size_t ink = piece.find_first_not_of(blank_characters);
        if (ink == std::string_view::npos) return;
        throw TextFault{static_cast<std::size_t>(piece.data() - source_.data()) + ink,
                        in_brackets(top.element) + " holds elements, not text",
                        "put each value in an element such as <int> or <string>"};
    }
    if (is_ordinary_ && content_.empty() && is_ordinary_in_xml(piece)) {
        content_ = piece;
        return;
    }
    if (std::exchange(is_ordinary_, false)) joined_ = content_;
    if (is_cdata) {
        append_with_line_feeds(joined_, piece, line_end_);
    } else {
        append_without_references(joined_, piece, source_, line_end_, warnings_);
    }
    content_ = joined_;
}

Number XmlElements::number(Tag tag) const {
    std::string_view word = content_;
    const auto is_blank = [](char c) { return c == ' ' || c == '\t' || c == '\n' || c == '\r'; };
    while (!word.empty() && is_blank(word.front())) word.remove_prefix(1);
    while (!word.empty() && is_blank(word.back())) word.remove_suffix(1);
    if (tag == Tag::int8 && equals_in_any_case(word, "true")) return {tag, 1};
    if (tag == Tag::int8 && equals_in_any_case(word, "false")) return {tag, 0};
    const bool is_in_source = is_ordinary_ && !word.empty();
    return read_number_word(
        word, is_in_source ? static_cast<std::size_t>(word.data() - source_.data()) : offset_, tag);
}

std::string_view XmlElements::string(const Open& open) {
    if (is_ordinary_ && !open.is_escaped) return content_;
    stored_ = stored_from_xml(content_, open.is_escaped, out_.encoding());
    return stored_;
}

void XmlElements::end() {
    const Open open = open_.back();
    open_.pop_back();
    if (in_snbt_) return end_in_snbt(open);
    if (open.tag == Tag::string) return out_.string(string(open));
    if (open.tag == Tag::end) return out_.absent();
    if (!is_number(open.tag)) return out_.end();
    if (is_array(out_.open_tag())) return out_.element(width_of(open.tag), number(open.tag).bits);
    out_.number(number(open.tag));
}

// What <snbt> holds becomes compact text with every key and string in double quotes. That is SNBT,
// and JSON too unless it has a number or an array that JSON lacks.

void XmlElements::begin_in_snbt(const XmlStartTag& tag, const Open& open) {
    // The Builder does not see these levels, nor a string before it is whole.
    if (open_.size() > max_depth_ + 2) refuse_over_limit(Errc::too_deep, max_depth_);
    if (snbt_.size() > max_string_bytes) out_.string(snbt_);
    if (open_.back().filled) snbt_ += ',';
    if (tag.name) {
        append_quoted(snbt_, {name_of(tag), out_.encoding()}, Quoting::json);
        snbt_ += ':';
    }
    if (open.tag == Tag::compound) snbt_ += '{';
    if (open.tag == Tag::list) snbt_ += '[';
    if (is_array(open.tag)) {
        snbt_ += open.of == Tag::int8 ? "[B;" : open.of == Tag::int32 ? "[I;" : "[L;";
    }
}

void XmlElements::end_in_snbt(const Open& open) {
    if (open.is_snbt) {
        if (!open.filled) throw TextFault{offset_, "<snbt> must hold one element"};
        in_snbt_ = false;
        out_.string(out_.encoded(snbt_));
    } else if (open.tag == Tag::string) {
        append_quoted(snbt_, {string(open), out_.encoding()}, Quoting::json);
    } else if (is_number(open.tag)) {
        const std::uint64_t bits = number(open.tag).bits;
        std::array<char, number_room> digits{};
        const char* const end =
            write_snbt_number(digits.data(), Event::from_bits({}, open.tag, bits));
        std::string_view word{digits.data(), end};
        if (open.tag == Tag::float64 && word.size() > 1 &&
            is_decimal_digit(word[word.size() - 2])) {
            word.remove_suffix(1);
        }
        const bool is_truth = open.tag == Tag::int8 && bits <= 1 && !is_array(open_.back().tag);
        snbt_ += !is_truth ? word : bits == 1 ? "true" : "false";
    } else {
        snbt_ += open.tag == Tag::compound ? '}' : ']';
    }
}

}  // namespace nbtflow::detail
