// The capsules of Arrow's interface for Python.
#include "streams.hpp"

namespace nbtflow::python {
namespace {

constexpr const char* stream_name = "arrow_array_stream";
constexpr const char* schema_name = "arrow_schema";
constexpr const char* array_name = "arrow_array";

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

py::object next_batch(const py::object& stream) {
    ArrowArrayStream* const source = stream_in(stream);
    Owner<ArrowArray> batch{new ArrowArray{}};
    if (source->get_next(source, batch.get()) != 0 || batch->release == nullptr) return py::none();
    return capsule_of(std::move(batch), array_name);
}

const ArrowArray& batch_in(const py::object& capsule) {
    void* const batch = PyCapsule_GetPointer(capsule.ptr(), array_name);
    if (batch == nullptr) throw py::error_already_set{};
    return *static_cast<ArrowArray*>(batch);
}

}  // namespace nbtflow::python
