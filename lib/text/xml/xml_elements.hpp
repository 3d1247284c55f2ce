// What the elements of XNBTEdit's XML mean. A parser has checked that they nest.
#pragma once

#include "text/builder.hpp"
#include "text/text_source.hpp"

namespace nbtflow::detail {

/// Views of the text, with their references.
struct XmlStartTag {
    std::size_t offset = 0;
    std::string_view element{};
    std::optional<std::string_view> name{};
    std::optional<std::string_view> of{};
    std::string_view escaped{};
};

/// Gives the elements of one root to a Builder.
class XmlElements {
public:
    XmlElements(std::string_view source, std::string_view line_end, const Limits& limits,
                Builder& out)
        : source_(source), line_end_(line_end), max_depth_(limits.max_depth), out_(out) {}

    /// Empty if it has none. The result lasts until the next call.
    std::string_view name_of(const XmlStartTag& tag);

    void begin(const XmlStartTag& tag);
    /// A view of the source, in which no reference is cut in two.
    void text(std::string_view piece, bool is_cdata = false);
    void end();

    /// The innermost open element; empty after the root.
    [[nodiscard]] std::string_view open_element() const noexcept {
        return open_.empty() ? std::string_view{} : open_.back().element;
    }

    /// The tag of the numbers that may go straight to Builder::element() now, or `end`.
    [[nodiscard]] Tag array_element_tag() const noexcept {
        return is_array(open_.back().tag) && !in_snbt_ ? open_.back().of : Tag::end;
    }

    /// Where the tag begins that a fault of the Builder belongs to.
    [[nodiscard]] std::size_t offset() const noexcept { return offset_; }

    [[nodiscard]] const TextWarnings& warnings() const noexcept { return warnings_; }

private:
    struct Open {
        std::string_view element;
        Tag tag = Tag::end;
        Tag of = Tag::end;
        bool is_snbt = false;
        bool is_escaped = false;
        bool filled = false;
    };

    [[nodiscard]] Open open_for(const XmlStartTag& tag) const;
    void check_place(const XmlStartTag& tag, const Open& open) const;
    [[nodiscard]] Number number(Tag tag) const;
    std::string_view string(const Open& open);
    void begin_in_snbt(const XmlStartTag& tag, const Open& open);
    void end_in_snbt(const Open& open);

    std::string_view source_;
    std::string_view line_end_;
    std::size_t max_depth_;
    Builder& out_;
    TextWarnings warnings_;
    std::vector<Open> open_;
    std::string_view content_;  // Of the open number or string: in the source, or joined_.
    std::string joined_;
    std::string stored_;
    std::string snbt_;
    std::size_t offset_ = 0;
    bool is_ordinary_ = true;  // content_ is in the source, and needs no decoding.
    bool in_snbt_ = false;
};

}  // namespace nbtflow::detail
