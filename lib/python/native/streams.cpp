// Capsules, and Arrow arrays as lists for those who have no Arrow library.
#include "streams.hpp"

namespace nbtflow::python {
namespace {

constexpr const char* stream_name = "arrow_array_stream";
constexpr const char* schema_name = "arrow_schema";

template <class Struct>
struct Release {
    void operator()(Struct* object) const {
        if (object->release != nullptr) object->release(object);
        delete object;
    }
};

template <class Struct>
using Owner = std::unique_ptr<Struct, Release<Struct>>;

template <class Struct>
py::object capsule_of(Owner<Struct> object, const char* name) {
    py::object capsule = owned(PyCapsule_New(object.get(), name, [](PyObject* self) {
        Release<Struct>{}(
            static_cast<Struct*>(PyCapsule_GetPointer(self, PyCapsule_GetName(self))));
    }));
    static_cast<void>(object.release());
    return capsule;
}

ArrowArrayStream* stream_in(const py::object& capsule) {
    void* const stream = PyCapsule_GetPointer(capsule.ptr(), stream_name);
    if (stream == nullptr) throw py::error_already_set{};
    return static_cast<ArrowArrayStream*>(stream);
}

ArrowArrayStream* inner_of(ArrowArrayStream* stream) {
    return static_cast<ArrowArrayStream*>(stream->private_data);
}

int next_without_gil(ArrowArrayStream* stream, ArrowArray* out) {
    std::optional<WithoutGil> release;
    if (Py_IsInitialized() != 0 && PyGILState_Check() != 0) release.emplace();
    return inner_of(stream)->get_next(inner_of(stream), out);
}

Owner<ArrowSchema> schema_of(ArrowArrayStream* stream) {
    Owner<ArrowSchema> schema{new ArrowSchema{}};
    if (stream->get_schema(stream, schema.get()) != 0) throw std::bad_alloc{};
    return schema;
}

template <class T>
T element_of(const ArrowArray& array, std::int64_t index) {
    return static_cast<const T*>(array.buffers[1])[index];
}

bool bit_of(const void* bitmap, std::int64_t index) {
    return (static_cast<const unsigned char*>(bitmap)[index / 8] >> (index % 8) & 1) != 0;
}

py::list list_of(const ArrowSchema& schema, const ArrowArray& array, std::int64_t begin,
                 std::int64_t end);

py::object cell_of(const ArrowSchema& schema, const ArrowArray& array, std::int64_t index) {
    if (array.null_count > 0 && !bit_of(array.buffers[0], index)) return py::none();
    switch (schema.format[0]) {
        case 'b': return py::bool_{bit_of(array.buffers[1], index)};
        case 'c': return py::int_{element_of<std::int8_t>(array, index)};
        case 's': return py::int_{element_of<std::int16_t>(array, index)};
        case 'i': return py::int_{element_of<std::int32_t>(array, index)};
        case 'l': return py::int_{element_of<std::int64_t>(array, index)};
        case 'f': return py::float_{element_of<float>(array, index)};
        case 'g': return py::float_{element_of<double>(array, index)};
        default: break;
    }
    const auto begin = element_of<std::int32_t>(array, index);
    const auto end = element_of<std::int32_t>(array, index + 1);
    if (schema.format[0] == '+') return list_of(**schema.children, **array.children, begin, end);
    return owned(PyUnicode_FromStringAndSize(static_cast<const char*>(array.buffers[2]) + begin,
                                             end - begin));
}

py::list list_of(const ArrowSchema& schema, const ArrowArray& array, std::int64_t begin,
                 std::int64_t end) {
    py::list cells;
    for (std::int64_t index = begin; index < end; ++index) {
        cells.append(cell_of(schema, array, index));
    }
    return cells;
}

}  // namespace

py::object stream_capsule(const ArrowArrayStream& stream) {
    Owner<ArrowArrayStream> outer{new ArrowArrayStream{}};
    outer->private_data = new ArrowArrayStream{stream};
    outer->get_next = next_without_gil;
    outer->get_schema = [](ArrowArrayStream* self, ArrowSchema* out) {
        return inner_of(self)->get_schema(inner_of(self), out);
    };
    outer->get_last_error = [](ArrowArrayStream* self) {
        return inner_of(self)->get_last_error(inner_of(self));
    };
    outer->release = [](ArrowArrayStream* self) {
        Release<ArrowArrayStream>{}(inner_of(self));
        self->release = nullptr;
    };
    return capsule_of(std::move(outer), stream_name);
}

py::object schema_capsule(const py::object& stream) {
    return capsule_of(schema_of(stream_in(stream)), schema_name);
}

py::object next_columns(const py::object& stream) {
    ArrowArrayStream* const source = stream_in(stream);
    const Owner<ArrowArray> batch{new ArrowArray{}};
    if (source->get_next(source, batch.get()) != 0 || batch->release == nullptr) return py::none();
    const Owner<ArrowSchema> schema = schema_of(source);
    py::list columns;
    for (std::int64_t i = 0; i < batch->n_children; ++i) {
        columns.append(list_of(*schema->children[i], *batch->children[i], 0, batch->length));
    }
    return py::object{std::move(columns)};
}

}  // namespace nbtflow::python
