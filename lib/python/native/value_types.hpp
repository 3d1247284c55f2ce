// Python's objects for NBT values: the classes of nbtflow.tags, and how they are made.
#pragma once

#include "text_cache.hpp"

namespace nbtflow::python {

/// It lives as long as the process, and needs the GIL.
class ValueTypes {
public:
    ValueTypes();

    /// The class for a tag. A String has none but RawString.
    [[nodiscard]] PyTypeObject* of(Tag tag) const noexcept {
        return types_[static_cast<std::size_t>(tag)];
    }
    /// "byte" and so on.
    [[nodiscard]] py::handle name_of(Tag tag) const noexcept {
        return names_[static_cast<std::size_t>(tag)];
    }

    // These give new references, and never null. They are bare pointers because a py::object is
    // passed through memory, which takes a third of the speed of load().

    /// Of a value event. An absent root is None.
    [[nodiscard]] NBTFLOW_INLINE PyObject* scalar(const Event& event) {
        if (event.tag() == Tag::string) return text(event.string());
        if (is_integer(event.tag())) return integer(event.tag(), event.integer());
        if (event.tag() == Tag::float64) return made(PyFloat_FromDouble(event.number()));
        return event.tag() == Tag::end ? shared(Py_None) : new_float(event.bits());
    }
    [[nodiscard]] NBTFLOW_INLINE PyObject* text(TextView text) {
        PyObject* const known = texts_.find(text.bytes());
        return known != nullptr ? shared(known) : new_text(text.bytes(), text.encoding());
    }
    [[nodiscard]] PyObject* compound() const;
    /// Empty, with room for some elements.
    [[nodiscard]] PyObject* list(Tag element, std::size_t room) const;
    [[nodiscard]] PyObject* array(Tag tag, ArrayView elements) const;

private:
    static constexpr std::size_t cached_integers = 4096;

    struct CachedInteger {
        py::object object;
        std::int64_t value = 0;
    };

    [[nodiscard]] NBTFLOW_INLINE PyObject* integer(Tag tag, std::int64_t value) {
        CachedInteger& cached = integers_[static_cast<std::size_t>(tag) - 1]
                                         [static_cast<std::uint64_t>(value) % cached_integers];
        if (cached.object.ptr() == nullptr || cached.value != value) renew(cached, tag, value);
        return shared(cached.object.ptr());
    }

    void renew(CachedInteger& cached, Tag tag, std::int64_t value) const;
    [[nodiscard]] PyObject* new_float(std::uint64_t bits) const;
    [[nodiscard]] PyObject* new_text(std::string_view bytes, TextEncoding encoding);
    [[nodiscard]] py::object decoded(TextView text) const;

    std::array<PyTypeObject*, 13> types_{};
    std::array<py::object, 13> names_;
    py::object empty_tuple_ = py::tuple{};
    Py_ssize_t element_tag_offset_ = 0;
    newfunc new_array_ = nullptr;
    std::array<py::object, 13> array_arguments_;  // For an array of one element.
    TextCache texts_;
    // Documents repeat their small numbers, and these objects are immutable.
    std::array<std::array<CachedInteger, cached_integers>, 4> integers_;
};

ValueTypes& value_types();

}  // namespace nbtflow::python
