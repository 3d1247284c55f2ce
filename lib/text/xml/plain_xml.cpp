// The fast way through XML that a program wrote. Chunks are mostly arrays, an element a number.
#include "text/line_formats.hpp"
#include "text/xml/xml.hpp"
#include "text/xml/xml_syntax.hpp"

namespace nbtflow::detail {
namespace {

/// For a size of 8 or more.
NBTFLOW_INLINE bool is_same_text(const char* a, const char* b, std::size_t size) noexcept {
    std::uint64_t differs = load_eight(a + size - 8) ^ load_eight(b + size - 8);
    for (std::size_t at = 0; at + 8 < size; at += 8)
        differs |= load_eight(a + at) ^ load_eight(b + at);
    return differs == 0;
}

NBTFLOW_INLINE const char* read_element(const char* at, Tag tag, std::uint64_t& bits) noexcept {
    if (tag == Tag::int8 && std::memcmp(at, "false", 5) == 0) {
        bits = 0;
        return at + 5;
    }
    if (tag == Tag::int8 && std::memcmp(at, "true", 4) == 0) {
        bits = 1;
        return at + 4;
    }
    return read_short_integer(at, tag, bits);
}

class PlainXmlScanner {
public:
    PlainXmlScanner(std::string_view text, std::size_t root, XmlElements& elements, Builder& out)
        : text_(text), rest_(text.substr(root)), elements_(elements), out_(out) {}

    [[gnu::flatten]] std::optional<std::size_t> scan() {
        for (;;) {
            if (!(take("</") ? read_end_tag() : read_start_tag())) return std::nullopt;
            if (elements_.open_element().empty()) return offset();
            if (!is_in_value_) {
                skip_blanks();
            } else if (take("<![CDATA[")) {
                const std::size_t size = rest_.find("]]>");
                if (size == std::string_view::npos) return std::nullopt;
                elements_.text(rest_.substr(0, size), true);
                rest_.remove_prefix(size + 3);
            } else if (const std::string_view text = take_until('<'); !text.empty()) {
                if (!rest_.starts_with('<')) return std::nullopt;
                elements_.text(text);
            }
        }
    }

private:
    [[nodiscard]] std::size_t offset() const noexcept { return text_.size() - rest_.size(); }

    bool take(std::string_view word) noexcept {
        const bool found = rest_.starts_with(word);
        if (found) rest_.remove_prefix(word.size());
        return found;
    }

    template <class Test>
    std::string_view take_while(Test test) noexcept {
        std::size_t size = 0;
        while (size < rest_.size() && test(rest_[size])) ++size;
        const std::string_view taken{rest_.data(), size};
        rest_.remove_prefix(size);
        return taken;
    }

    /// It stops at any angle bracket too.
    std::string_view take_until(char end) noexcept {
        return take_while([&](char c) { return c != end && c != '<' && c != '>'; });
    }

    void skip_blanks() noexcept {
        take_while([](char c) { return c == '\t' || c == '\n' || c == ' ' || c == '\r'; });
    }

    bool read_start_tag() {
        XmlStartTag tag{offset()};
        if (!take("<")) return false;
        tag.element = take_while([](char c) { return c >= 'a' && c <= 'z'; });
        if (take(" of=\"")) {
            tag.of = take_until('"');
            if (!take("\"")) return false;
        }
        if (take(" name=\"")) {
            tag.name = take_until('"');
            if (!take("\"")) return false;
        }
        const bool is_empty = take("/");
        if (tag.element.empty() || !take(">")) return false;
        elements_.begin(tag);
        is_in_value_ = !is_empty && !tag.of && tag.element != "compound";
        if (is_empty) {
            elements_.end();
        } else if (const Tag element = elements_.array_element_tag(); element != Tag::end) {
            element == Tag::int8    ? read_numbers<Tag::int8>()
            : element == Tag::int32 ? read_numbers<Tag::int32>()
                                    : read_numbers<Tag::int64>();
        }
        return true;
    }

    bool read_end_tag() {
        if (!take(elements_.open_element()) || !take(">")) return false;
        elements_.end();
        is_in_value_ = false;
        return true;
    }

    bool take_tag(std::string_view opening, Tag tag) noexcept {
        return take(opening) && take(xml_type(tag)) && take(">");
    }

    /// What stands between the first two numbers of an array, if that is only their tags and
    /// blanks.
    std::string_view find_joint(Tag tag) noexcept {
        std::uint64_t bits = 0;
        const char* const start =
            rest_.size() >= number_room ? read_element(rest_.data(), tag, bits) : nullptr;
        if (start == nullptr) return {};
        rest_.remove_prefix(static_cast<std::size_t>(start - rest_.data()));
        if (!take_tag("</", tag)) return {};
        skip_blanks();
        return take_tag("<", tag) ? std::string_view{start, rest_.data()} : std::string_view{};
    }

    /// Reads the numbers that the same joint follows, and stops before the next one's start tag.
    template <Tag Element>
    [[gnu::noinline, gnu::flatten]] void read_numbers() {
        skip_blanks();
        const std::string_view first = rest_;
        const std::string_view joint = take_tag("<", Element) ? find_joint(Element) : "";
        rest_ = first;
        if (joint.empty()) return;
        constexpr std::size_t start_size = xml_type(Element).size() + 2;
        const char* const end = first.data() + first.size();
        const char* at = first.data() + start_size;
        while (static_cast<std::size_t>(end - at) >= number_room + joint.size()) {
            std::uint64_t bits = 0;
            const char* const after = read_element(at, Element, bits);
            if (after == nullptr || !is_same_text(after, joint.data(), joint.size())) break;
            out_.element(width_of(Element), bits);
            at = after + joint.size();
        }
        rest_ = {at - start_size, end};
    }

    std::string_view text_;
    std::string_view rest_;
    XmlElements& elements_;
    Builder& out_;
    bool is_in_value_ = false;
};

}  // namespace

std::optional<std::size_t> read_plain_xml(std::string_view text, std::size_t root,
                                          XmlElements& elements, Builder& out) {
    return PlainXmlScanner{text, root, elements, out}.scan();
}

}  // namespace nbtflow::detail
