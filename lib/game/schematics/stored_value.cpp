// Captures children as they are asked for, and finds a path only after a failure.
#include "stored_value.hpp"

#include "game/terrain.hpp"
#include "game/walk.hpp"

#include <utility>

namespace nbtflow::detail {

StoredValue::StoredValue(const GameDocument& document) : document_(&document) {
    Reader reader{document.bytes, document.options};
    const Event* const root = reader.next();
    reader.throw_if_failed();
    if (root == nullptr || root->tag() != Tag::compound)
        fail_shape(reader, root != nullptr ? *root : Event{}, "compound");
    raw_ = {.tag = Tag::compound,
            .dialect = document.options.dialect,
            .max_depth = document.options.limits.max_depth,
            .bytes = document.bytes.subspan(static_cast<std::size_t>(reader.consumed())),
            .offset = reader.consumed()};
}

StoredValue::Children::Children(const StoredValue& parent) {
    current_.document_ = parent.document_;
    if (!parent) return;
    (void)reader_.emplace(parent.raw_).next();
    advance();
}

void StoredValue::Children::advance() {
    current_.raw_ = {};
    if (!reader_) return;
    if (const Event* const event = reader_->next(); event != nullptr && !event->is_end()) {
        current_.name_ = event->name();
        current_.raw_ = reader_->capture();
    }
    reader_->throw_if_failed();
}

StoredValue::Children StoredValue::entries() const {
    if (*this && tag() != Tag::compound) fail("compound");
    return Children{*this};
}

StoredValue::Children StoredValue::elements() const {
    if (*this && tag() != Tag::list) fail("list");
    return Children{*this};
}

void StoredValue::pick(std::span<const std::string_view> names,
                       std::span<StoredValue> found) const {
    for (std::size_t i = 0; i < names.size(); ++i) {
        found[i].document_ = document_;
        found[i].name_ = *this ? TextView{names[i]} : name_;
        found[i].raw_.offset = raw_.offset;
    }
    for (const StoredValue& entry : entries()) {
        for (std::size_t i = 0; i < names.size(); ++i) {
            if (entry.name_.bytes() == names[i]) found[i] = entry;
        }
    }
}

std::size_t StoredValue::size() const {
    if (tag() != Tag::list && !is_array(tag())) fail("list");
    return raw_.first_event().size();
}

std::int32_t StoredValue::integer() const {
    if (!is_integer(tag()) || !std::in_range<std::int32_t>(raw_.first_event().integer()))
        fail("int");
    return static_cast<std::int32_t>(raw_.first_event().integer());
}

TextView StoredValue::text() const {
    if (tag() != Tag::string) fail("string");
    return raw_.first_event().string();
}

ArrayView StoredValue::array(Tag wanted) const {
    if (tag() != wanted) fail(to_string(wanted));
    Reader reader{raw_};
    (void)reader.next();
    const Event* const piece = reader.next();
    return piece != nullptr ? piece->elements() : ArrayView{};
}

std::optional<double> StoredValue::number() const {
    if (!is_number(tag())) return std::nullopt;
    return raw_.first_event().number();
}

std::optional<std::array<double, 3>> StoredValue::point() const {
    if (tag() != Tag::list && !is_array(tag())) return std::nullopt;
    Reader reader{raw_};
    const Event* event = reader.next();
    if (event == nullptr || event->size() != 3 || !is_number(event->element_tag()))
        return std::nullopt;
    std::array<double, 3> point{};
    std::size_t axis = 0;
    while (axis < 3 && (event = reader.next()) != nullptr) {
        if (event->kind() == EventKind::value) point[axis++] = event->number();
        const ArrayView piece = event->elements();
        for (const std::int64_t element : piece) point[axis++] = static_cast<double>(element);
    }
    return point;
}

BlockPosition StoredValue::position() const {
    const std::optional<std::array<double, 3>> found = point();
    const Tag element = found ? raw_.first_event().element_tag() : Tag::end;
    if (!found || !is_integer(element) || element == Tag::int64) fail("three ints");
    const auto [x, y, z] = *found;
    return {static_cast<std::int64_t>(x), static_cast<std::int64_t>(y),
            static_cast<std::int64_t>(z)};
}

void StoredValue::fail(std::string_view expected) const {
    throw Exception{unknown_shape(*this ? found_instead(raw_.first_event(), expected)
                                        : "unknown shape: " + name_.str() + " is missing",
                                  path())};
}

void StoredValue::contradict(std::string message) const {
    throw Contradiction{unknown_shape(std::move(message), path())};
}

std::string StoredValue::path() const {
    Walk walk;
    walk.start(document_->bytes, document_->options);
    std::string path;
    while (const Event* event = walk.next()) {
        if (event->is_end() || walk.value().offset < raw_.offset) continue;
        if (walk.depth() > 0) walk.spell(walk.mark(), path);
        break;
    }
    return path;
}

}  // namespace nbtflow::detail
