// Python's objects for NBT values: the classes of nbtflow.tags, and how they are made.
#pragma once

#include "objects.hpp"

#include <nbtflow/core/event.hpp>

#include <array>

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

    /// Of a value event. An absent root is None.
    [[nodiscard]] py::object scalar(const Event& event);
    [[nodiscard]] py::object text(TextView text);
    [[nodiscard]] py::object compound() const;
    /// Empty, with room for some elements.
    [[nodiscard]] py::object list(Tag element, std::size_t room) const;
    [[nodiscard]] py::object array(Tag tag, ArrayView elements) const;

private:
    static constexpr std::size_t cached_texts = 4096;
    static constexpr std::size_t cached_integers = 4096;

    struct CachedText {
        py::object object;
        std::uint64_t head = 0;
        std::uint64_t tail = 0;
        std::size_t size = 0;
    };
    struct CachedInteger {
        py::object object;
        std::int64_t value = 0;
    };

    [[nodiscard]] py::object integer(Tag tag, std::int64_t value);
    [[nodiscard]] py::object real(const Event& event) const;
    [[nodiscard]] py::object decoded(TextView text) const;

    std::array<PyTypeObject*, 13> types_{};
    std::array<py::object, 13> names_;
    py::object empty_tuple_ = py::tuple{};
    Py_ssize_t element_tag_offset_ = 0;
    newfunc new_array_ = nullptr;
    std::array<py::object, 13> array_arguments_;  // For an array of one element.
    // Documents repeat their names, ids and small numbers, and these objects are immutable.
    std::array<CachedText, cached_texts> texts_;
    std::array<std::array<CachedInteger, cached_integers>, 4> integers_;
};

ValueTypes& value_types();

}  // namespace nbtflow::python
