// Containers, wrappers and limits of the binary form that a text is built into.
#include "text/builder.hpp"

#include <nbtflow/core/detail/unicode.hpp>

namespace nbtflow::detail {

void refuse_over_limit(Errc code, std::uint64_t limit, std::size_t offset) {
    throw TextFault{offset, {}, {}, {.code = code, .expected = static_cast<std::int64_t>(limit)}};
}

Builder::Builder(Dialect dialect, const Limits& limits, std::size_t expected_bytes)
    : bytes_(static_cast<std::size_t>(
                 std::min({std::uint64_t{expected_bytes}, limits.max_inflated_bytes,
                           limits.max_document_bytes})) +
             16),
      at_(bytes_.data()),
      end_(at_ + bytes_.size()),
      limits_(limits),
      dialect_(dialect == Dialect::bedrock_network ? Dialect::bedrock : dialect) {}

std::string_view Builder::encoded(std::string_view utf8) {
    if (encoding() == TextEncoding::utf8 || is_plain_ascii(utf8)) return utf8;
    encoded_ = TextView{utf8}.str(encoding());
    return encoded_;
}

void Builder::begin_root(std::string_view name, Lists lists) {
    at_ = bytes_.data() + root_start_;
    tag_offset_ = root_start_;
    containers_ = 0;
    top_ = {};
    open_.clear();
    lists_ = lists;
    element(1, 0);
    if (dialect_ != Dialect::java_network) put_text(name, 0);
}

void Builder::absent() noexcept { at_ = bytes_.data() + root_start_ + 1; }

void Builder::begin(Tag tag, Tag element_tag) {
    const std::size_t ordinal = containers_++;
    const bool marked = is_marked(ordinal);
    begin_value(tag);
    if (marked && tag == Tag::compound) wrap(tag);
    Open open{.ordinal = ordinal, .tag = tag};
    if (tag == Tag::list) {
        open.mixed = marked;
        open.element = marked ? Tag::compound : element_tag;
        element(1, 0);
    }
    if (tag != Tag::compound) {
        open.header = size();
        element(4, 0);
    }
    push(open);
}

void Builder::end() {
    const bool like_wrapper = top_.tag == Tag::compound && top_.count == 1 && top_.last_name_empty;
    const std::size_t ordinal = top_.ordinal;
    close();
    if (like_wrapper && top_.tag == Tag::list && lists_ == Lists::wrap_mixed) mark(ordinal);
    end_value();
}

void Builder::push(const Open& open) {
    if (open_.size() >= limits_.max_depth && !is_array(open.tag)) {
        refuse_over_limit(Errc::too_deep, limits_.max_depth);
    }
    open_.push_back(top_);
    top_ = open;
}

void Builder::close() {
    if (top_.tag == Tag::compound) {
        element(1, 0);
    } else {
        std::byte* const header = bytes_.data() + top_.header;
        if (top_.tag == Tag::list) {
            header[-1] = static_cast<std::byte>(top_.element);
        } else {
            top_.count = (size() - top_.header - 4) / width_of(array_element(top_.tag));
        }
        if (top_.count > std::numeric_limits<std::int32_t>::max()) {
            throw TextFault{TextFault::nowhere, "NBT cannot hold more than 2147483647 elements"};
        }
        const auto count = static_cast<std::uint32_t>(top_.count);
        dialect_ == Dialect::bedrock ? store_fixed<Numbers::little>(header, count)
                                     : store_fixed<Numbers::big>(header, count);
    }
    top_ = open_.back();
    open_.pop_back();
}

void Builder::begin_other_element(Tag tag) {
    if (top_.mixed) {
        wrap(tag);
    } else if (top_.element == Tag::end) {
        top_.element = tag;
    } else if (lists_ == Lists::wrap_mixed) {
        mark(top_.ordinal);
    } else {
        const Error error{.code = Errc::wrong_element,
                          .found = static_cast<std::int64_t>(tag),
                          .expected = static_cast<std::int64_t>(top_.element)};
        throw TextFault{TextFault::nowhere, error.message()};
    }
}

void Builder::wrap(Tag tag) {
    push({.tag = Tag::compound, .is_wrapper = true});
    element(1, static_cast<std::uint64_t>(tag));
    element(2, 0);
}

void Builder::mark(std::size_t ordinal) {
    if (marked_.size() <= ordinal) marked_.resize(ordinal + 1);
    marked_[ordinal] = true;
}

bool Builder::is_marked(std::size_t ordinal) const {
    return ordinal < marked_.size() && marked_[ordinal];
}

void Builder::check_size() const {
    if (size() - root_start_ > limits_.max_document_bytes) {
        refuse_over_limit(Errc::too_large, limits_.max_document_bytes);
    }
    if (size() > limits_.max_inflated_bytes) {
        refuse_over_limit(Errc::too_inflated, limits_.max_inflated_bytes);
    }
}

void Builder::grow(std::size_t bytes) {
    check_size();
    const std::size_t used = size();
    const std::uint64_t doubled = std::min(std::uint64_t{used} * 2, limits_.max_inflated_bytes);
    bytes_.resize(std::max(static_cast<std::size_t>(doubled), used) + bytes);
    at_ = bytes_.data() + used;
    end_ = bytes_.data() + bytes_.size();
}

void Builder::refuse_string(std::size_t bytes) {
    const Error error{.code = Errc::string_too_long,
                      .found = static_cast<std::int64_t>(bytes),
                      .expected = max_string_bytes};
    throw TextFault{TextFault::nowhere, {}, {}, error};
}

Bytes Builder::take() {
    bytes_.resize(root_start_);
    return std::move(bytes_);
}

}  // namespace nbtflow::detail
