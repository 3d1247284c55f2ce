// Builds the binary form of a text. Unlike Writer, it learns tags after names and sizes at the end.
#pragma once

#include <nbtflow/core/bytes.hpp>
#include <nbtflow/core/detail/numbers.hpp>
#include <nbtflow/core/limits.hpp>
#include <nbtflow/core/text_view.hpp>

#include "text/fault.hpp"

namespace nbtflow::detail {

/// A number on its way into a document; see Event::bits().
struct Number {
    Tag tag = Tag::end;
    std::uint64_t bits = 0;
};

/// Faults are thrown as a TextFault that is `nowhere`. Names and strings must come in encoding().
class Builder {
public:
    enum class Lists : std::uint8_t {
        uniform,     ///< Elements are stored as they come, and must share a tag.
        wrap_mixed,  ///< As the game from 1.21.5.
    };

    /// Bedrock's network dialect is built as plain Bedrock, as its sizes cannot be patched.
    Builder(Dialect dialect, const Limits& limits, std::size_t expected_bytes);

    [[nodiscard]] Dialect dialect() const noexcept { return dialect_; }
    [[nodiscard]] TextEncoding encoding() const noexcept { return text_encoding(dialect_); }

    /// UTF-8 in encoding(). The result lasts until the next call.
    std::string_view encoded(std::string_view utf8);

    /// Adds a root, whose value `fill` gives. A list is known to be mixed only once some of it is
    /// built, so then `fill` is run a second time. That keeps the time linear at any depth.
    template <class Fill>
    void root(std::string_view name, Lists lists, Fill fill) {
        marked_.clear();
        for (bool again = false;; again = true) {
            begin_root(name, lists);
            fill();
            if (again || marked_.empty()) break;
        }
        check_size();
    }

    /// Until this is called, the next root replaces the last.
    void keep_root() noexcept { root_start_ = size(); }

    /// Comes before each value in a compound.
    NBTFLOW_INLINE void name(std::string_view text) {
        ++top_.count;
        top_.last_name_empty = text.empty();
        tag_offset_ = size();
        put_text(text, 1);
    }

    NBTFLOW_INLINE void number(Number value) {
        begin_value(value.tag);
        element(width_of(value.tag), value.bits);
        end_value();
    }

    NBTFLOW_INLINE void string(std::string_view text) {
        begin_value(Tag::string);
        put_text(text, 0);
        end_value();
    }

    /// A root that is a lone End.
    void absent() noexcept;

    /// Begins a container. `element` is for a list that may stay empty.
    void begin(Tag tag, Tag element = Tag::end);
    void end();

    /// The tag of the innermost open container, or `end`.
    [[nodiscard]] Tag open_tag() const noexcept { return top_.tag; }

    /// An element of an array.
    NBTFLOW_INLINE void element(unsigned width, std::uint64_t bits) {
        reserve(8);
        if (dialect_ == Dialect::bedrock) {
            store_fixed<Numbers::little>(at_, bits);
        } else {
            store_fixed<Numbers::big>(at_, bits << (64 - 8 * width));
        }
        at_ += width;
    }

    /// The roots that were kept.
    Bytes take();

private:
    struct Open {
        std::size_t header = 0;   // The offset of the size.
        std::size_t ordinal = 0;  // Counts containers in the order of the text.
        std::size_t count = 0;
        Tag tag = Tag::end;
        Tag element = Tag::end;
        bool mixed = false;
        bool is_wrapper = false;
        bool last_name_empty = false;
    };

    [[nodiscard]] std::size_t size() const noexcept {
        return static_cast<std::size_t>(at_ - bytes_.data());
    }

    NBTFLOW_INLINE void reserve(std::size_t bytes) {
        if (static_cast<std::size_t>(end_ - at_) < bytes) [[unlikely]] {
            grow(bytes);
        }
    }

    NBTFLOW_INLINE void put_text(std::string_view text, std::size_t gap) {
        if (text.size() > max_string_bytes) refuse_string(text.size());
        reserve(gap + 8 + text.size());
        at_ += gap;
        element(2, text.size());
        at_ = std::copy_n(to_bytes(text).data(), text.size(), at_);
    }

    NBTFLOW_INLINE void begin_value(Tag tag) {
        if (top_.tag != Tag::list) {
            bytes_[tag_offset_] = static_cast<std::byte>(tag);
        } else {
            ++top_.count;
            if (tag != top_.element) begin_other_element(tag);
        }
    }

    NBTFLOW_INLINE void end_value() {
        if (top_.is_wrapper) [[unlikely]] {
            close();
        }
    }

    void begin_root(std::string_view name, Lists lists);
    void begin_other_element(Tag tag);
    void wrap(Tag tag);
    void push(const Open& open);
    void close();
    void mark(std::size_t ordinal);
    [[nodiscard]] bool is_marked(std::size_t ordinal) const;
    void grow(std::size_t bytes);
    void check_size() const;
    [[noreturn]] static void refuse_string(std::size_t bytes);

    Bytes bytes_;
    std::byte* at_ = nullptr;
    std::byte* end_ = nullptr;
    std::size_t root_start_ = 0;
    std::size_t tag_offset_ = 0;
    std::size_t containers_ = 0;
    Open top_;
    std::vector<Open> open_;
    /// By ordinal: lists that are mixed, and elements that could be taken for wrappers.
    std::vector<bool> marked_;
    std::string encoded_;
    Limits limits_;
    Dialect dialect_;
    Lists lists_ = Lists::uniform;
};

/// Throws the TextFault for one of the Limits.
[[noreturn]] void refuse_over_limit(Errc code, std::uint64_t limit,
                                    std::size_t offset = TextFault::nowhere);

}  // namespace nbtflow::detail
