// A value's life, and its numbers, strings and arrays.
#include "arena.hpp"
#include "storage.hpp"

#include <nbtflow/core/problem.hpp>

#include <cmath>

namespace nbtflow {

using detail::Arena;
using detail::TreeNode;

namespace {

detail::TreeArena& arena_of(const TreeNode& node) noexcept {
    return *static_cast<detail::TreeArena*>(node.resource);
}

/// Java's cast from a floating-point number.
template <class T>
T saturated(double number) noexcept {
    constexpr auto lowest = static_cast<double>(std::numeric_limits<T>::min());
    if (std::isnan(number)) return 0;
    if (number >= -lowest) return std::numeric_limits<T>::max();
    return number <= lowest ? std::numeric_limits<T>::min() : static_cast<T>(number);
}

}  // namespace

Value::Value(TextView text) {
    const TextView copy = detail::copy_text(node_, text);
    node_.tag = Tag::string;
    node_.data = const_cast<char*>(copy.bytes().data());
    node_.size = static_cast<std::uint32_t>(copy.bytes().size());
    node_.encoding = copy.encoding();
}

Value::Value(ArrayView elements) {
    if (elements.size() > detail::max_children) {
        Error{Errc::wrong_size, 0,
              static_cast<std::int64_t>(elements.size() - detail::max_children)}
            .throw_if_set();
    }
    node_.tag = Event::array_piece(elements).tag();
    node_.size = static_cast<std::uint32_t>(elements.size());
    if (elements.empty()) return;
    node_.data = ::operator new(detail::content_bytes(node_));
    detail::copy_elements(elements, node_.data);
}

// Once the delegated constructor has run, the destructor frees a copy that fails half-way.
Value::Value(const Value& other, std::pmr::memory_resource* resource) : Value() {
    node_.resource = resource;
    detail::copy_into(node_, other.node_);
}

Value::Value(Value&& other) noexcept : node_(other.node_) {
    if (node_.arena == Arena::held) {
        other.node_ = {};
        return;
    }
    detail::set_content(other.node_, {});
    if (node_.arena == Arena::none) return;
    node_.arena = Arena::held;
    arena_of(node_).retain();
}

Value& Value::operator=(Value other) {
    if (other.node_.resource != node_.resource && other.tag() > Tag::float64) {
        // The copy is complete before anything changes here.
        Value copy{detail::absent_child(node_)};
        detail::copy_into(copy.node_, other.node_);
        detail::clear(node_);
        detail::set_content(node_, copy.node_);
        detail::set_content(copy.node_, {});
    } else {
        detail::clear(node_);
        detail::set_content(node_, other.node_);
        detail::set_content(other.node_, {});
    }
    return *this;
}

Value::~Value() {
    const bool holds_arena = node_.arena == Arena::held;
    const bool goes_with_arena = holds_arena && arena_of(node_).has_one_holder();
    if (node_.tag > Tag::float64 && !goes_with_arena) detail::clear(node_);
    if (holds_arena) arena_of(node_).release();
}

Tag Value::element_tag() const {
    if (is_array(tag())) return array_element(tag());
    const std::span<const Value> all = elements();
    return all.empty() ? node_.element : all.front().tag();
}

std::int64_t Value::integer() const {
    if (!is_integer(tag())) detail::throw_wrong_tag(tag(), Tag::int32);
    return static_cast<std::int64_t>(node_.bits);
}

TextView Value::text() const {
    require(Tag::string);
    return detail::text_of(node_);
}

void* Value::array_data(std::size_t width) const {
    require(width == 1 ? Tag::byte_array : width == 4 ? Tag::int_array : Tag::long_array);
    return node_.data;
}

std::int64_t Value::coerced_integer(std::size_t width) const noexcept {
    if (!is_number(tag())) return 0;
    if (is_integer(tag())) return static_cast<std::int64_t>(node_.bits);
    const double number = Event::from_bits({}, tag(), node_.bits).number();
    if (width < 8) return saturated<std::int32_t>(std::floor(number));
    // The game floors a double on its way to a long, but not a float.
    return saturated<std::int64_t>(tag() == Tag::float32 ? number : std::floor(number));
}

void Value::require_number(std::size_t width) const {
    if (!is_number(tag())) detail::throw_wrong_tag(tag(), width == 4 ? Tag::float32 : Tag::float64);
    if (width == 4 && std::isinf(coerce<float>()) && !std::isinf(coerce<double>())) {
        throw_out_of_range();
    }
}

void Value::require(Tag wanted) const {
    if (tag() != wanted) detail::throw_wrong_tag(tag(), wanted);
}

void Value::throw_out_of_range() const {
    const std::int64_t found = is_integer(tag()) ? integer() : 0;
    const std::string number = is_integer(tag()) ? std::to_string(found) : "the number";
    throw Exception{{.error = {Errc::out_of_range, 0, found},
                     .message = number + " does not fit the type asked for"}};
}

}  // namespace nbtflow
