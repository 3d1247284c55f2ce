// Finds, adds and removes the elements of a list, and removes children in bulk.
#include "storage.hpp"

#include <nbtflow/core/problem.hpp>

namespace nbtflow {
namespace {

void require_index(std::size_t index, std::size_t end, std::size_t size) {
    if (index < end) return;
    throw Exception{{.error = {Errc::out_of_range, 0, static_cast<std::int64_t>(index)},
                     .message = "index " + std::to_string(index) +
                                " is past the end of a list of size " + std::to_string(size)}};
}

/// Moves the bytes of children; see set_capacity().
template <class Child>
void shift_children(Child* children, std::size_t to, std::size_t from, std::size_t count) noexcept {
    std::memmove(static_cast<void*>(children + to), static_cast<const void*>(children + from),
                 count * sizeof(Child));
}

}  // namespace

Value Value::list(Tag element) noexcept {
    Value value;
    value.node_.tag = Tag::list;
    value.node_.element = element;
    return value;
}

Value Value::list(std::initializer_list<Value> elements) {
    Value value = list();
    if (elements.size() > 0) detail::set_capacity(value.node_, elements.size());
    for (const Value& element : elements) value.push_back(element);
    return value;
}

std::span<Value> Value::elements() {
    require(Tag::list);
    return {detail::elements_of(node_), node_.size};
}

std::span<const Value> Value::elements() const { return const_cast<Value&>(*this).elements(); }

Value& Value::operator[](std::size_t index) {
    const std::span<Value> all = elements();
    require_index(index, all.size(), all.size());
    return all[index];
}

const Value& Value::operator[](std::size_t index) const { return const_cast<Value&>(*this)[index]; }

Value& Value::push_back(Value element) { return insert(size(), std::move(element)); }

Value& Value::insert(std::size_t index, Value element) {
    if (tag() == Tag::end) *this = list();
    require(Tag::list);
    require_index(index, size() + 1, size());
    Value placed{detail::absent_child(node_)};
    placed = std::move(element);
    detail::make_room_for_child(node_);
    Value* const all = detail::elements_of(node_);
    shift_children(all, index + 1, index, node_.size++ - index);
    return *new (all + index) Value{std::exchange(placed.node_, {})};
}

void Value::erase(std::size_t index) {
    detail::clear((*this)[index].node_);
    shift_children(detail::elements_of(node_), index, index + 1, --node_.size - index);
}

std::size_t Value::erase_if(const std::function<bool(TextView, const Value&)>& unwanted) {
    const bool is_list = tag() == Tag::list;
    if (!is_list) require(Tag::compound);
    const auto name = [&](std::size_t i) {
        return is_list ? TextView{} : detail::entries_of(node_)[i].name;
    };
    // All are asked first, so that the predicate may throw, or look at this container.
    std::vector<bool> goes(size());
    for (std::size_t i = 0; i < goes.size(); ++i) {
        goes[i] = unwanted(name(i), detail::child_of(node_, i));
    }
    std::uint32_t kept = 0;
    for (std::size_t i = 0; i < goes.size(); ++i) {
        if (goes[i]) {
            detail::clear(detail::child_of(node_, i).node_);
            detail::free_bytes(node_, name(i).bytes().data(), name(i).bytes().size());
        } else if (is_list) {
            shift_children(detail::elements_of(node_), kept++, i, 1);
        } else {
            shift_children(detail::entries_of(node_), kept++, i, 1);
        }
    }
    node_.size = kept;
    if (!is_list) detail::rebuild_index(node_);
    return goes.size() - kept;
}

}  // namespace nbtflow
