// Arrow arrays as Python's own values, for those who have no Arrow library.
#include "streams.hpp"

namespace nbtflow::python {
namespace {

template <class T>
T element_of(const ArrowArray& array, std::int64_t index) {
    return static_cast<const T*>(array.buffers[1])[index];
}

bool bit_of(const void* bitmap, std::int64_t index) {
    return (static_cast<const unsigned char*>(bitmap)[index / 8] >> (index % 8) & 1) != 0;
}

py::object text_of(const ArrowArray& array, std::int64_t index) {
    const auto begin = element_of<std::int32_t>(array, index);
    return owned(PyUnicode_FromStringAndSize(static_cast<const char*>(array.buffers[2]) + begin,
                                             element_of<std::int32_t>(array, index + 1) - begin));
}

class ArrowValues {
public:
    [[nodiscard]] py::list cells(const ArrowColumn& column, bool is_list, const ArrowArray& array,
                                 std::int64_t begin, std::int64_t end) const {
        py::list values;
        for (std::int64_t i = begin; i < end; ++i) values.append(cell(column, is_list, array, i));
        return values;
    }

private:
    /// `is_list` stands in for the column's own, so that the column can describe its elements too.
    [[nodiscard]] py::object cell(const ArrowColumn& column, bool is_list, const ArrowArray& array,
                                  std::int64_t index) const {
        if (array.null_count > 0 && !bit_of(array.buffers[0], index)) return py::none();
        if (is_list) return list(column, false, array, index);
        switch (column.type) {
            case ArrowType::boolean: return py::bool_{bit_of(array.buffers[1], index)};
            case ArrowType::int8: return py::int_{element_of<std::int8_t>(array, index)};
            case ArrowType::int16: return py::int_{element_of<std::int16_t>(array, index)};
            case ArrowType::int32: return py::int_{element_of<std::int32_t>(array, index)};
            case ArrowType::int64: return py::int_{element_of<std::int64_t>(array, index)};
            case ArrowType::float32: return py::float_{element_of<float>(array, index)};
            case ArrowType::float64: return py::float_{element_of<double>(array, index)};
            case ArrowType::string: return text_of(array, index);
            case ArrowType::json: return from_json_(text_of(array, index));
            case ArrowType::structure: return structure(column, array, index);
            case ArrowType::map: return map(column.fields[0], array, index);
            case ArrowType::list: break;
        }
        return list(column.fields[0], column.fields[0].is_list, array, index);
    }

    [[nodiscard]] py::object list(const ArrowColumn& element, bool is_list, const ArrowArray& array,
                                  std::int64_t index) const {
        return cells(element, is_list, **array.children, element_of<std::int32_t>(array, index),
                     element_of<std::int32_t>(array, index + 1));
    }

    [[nodiscard]] py::dict structure(const ArrowColumn& column, const ArrowArray& array,
                                     std::int64_t index) const {
        py::dict values;
        ArrowArray** child = array.children;
        for (const ArrowColumn& field : column.fields)
            values[py::str{field.name}] = cell(field, field.is_list, **child++, index);
        return values;
    }

    [[nodiscard]] py::dict map(const ArrowColumn& value, const ArrowArray& array,
                               std::int64_t index) const {
        py::dict values;
        const ArrowArray& entries = **array.children;
        const auto end = element_of<std::int32_t>(array, index + 1);
        for (auto i = element_of<std::int32_t>(array, index); i < end; ++i) {
            values[text_of(*entries.children[0], i)] =
                cell(value, value.is_list, *entries.children[1], i);
        }
        return values;
    }

    py::object from_json_ = py::module_::import("json").attr("loads");
};

}  // namespace

py::list values_of_batch(const std::vector<ArrowColumn>& columns, const ArrowArray& batch) {
    const ArrowValues values;
    py::list lists;
    ArrowArray** child = batch.children;
    for (const ArrowColumn& column : columns)
        lists.append(values.cells(column, column.is_list, **child++, 0, batch.length));
    return lists;
}

}  // namespace nbtflow::python
