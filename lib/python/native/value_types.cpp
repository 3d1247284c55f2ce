// Makes values without calling their Python constructors, which check ranges and are slow.
#include "value_types.hpp"

#include <structmember.h>

#include <cmath>

#ifdef Py_GIL_DISABLED
#error "nbtflow needs a build of Python that has the GIL"
#endif

namespace nbtflow::python {
namespace {

/// An instance of a class is watched by the collector, even where it can refer to nothing.
py::object untracked(py::object object) {
    if (PyObject_GC_IsTracked(object.ptr()) != 0) PyObject_GC_UnTrack(object.ptr());
    return object;
}

/// Converting a NaN in hardware would change its bits.
double widened(std::uint64_t float_bits) noexcept {
    const auto number = std::bit_cast<float>(static_cast<std::uint32_t>(float_bits));
    if (!std::isnan(number)) return number;
    return std::bit_cast<double>((float_bits >> 31U << 63U) | (std::uint64_t{0x7ff} << 52U) |
                                 ((float_bits & 0x7fffffU) << 29U));
}

template <class T>
void decode_into(const py::object& array, ArrayView elements) {
    Py_buffer view;
    if (PyObject_GetBuffer(array.ptr(), &view, PyBUF_WRITABLE) != 0) throw py::error_already_set{};
    static_cast<void>(elements.copy_to(std::span{static_cast<T*>(view.buf), elements.size()}));
    PyBuffer_Release(&view);
}

}  // namespace

ValueTypes::ValueTypes() {
    constexpr std::array classes{"",         "Byte",     "Short",     "Int",       "Long",
                                 "Float",    "Double",   "ByteArray", "RawString", "List",
                                 "Compound", "IntArray", "LongArray"};
    const py::module_ tags = py::module_::import("nbtflow.tags");
    for (std::size_t id = 0; id < classes.size(); ++id) {
        names_.at(id) = py::cast(to_string(static_cast<Tag>(id)));
        if (id == 0) continue;
        py::object type = tags.attr(classes.at(id));
        if (is_array(static_cast<Tag>(id))) {
            array_arguments_.at(id) = py::make_tuple(type.attr("_typecode"), py::make_tuple(0));
        }
        types_.at(id) = reinterpret_cast<PyTypeObject*>(type.release().ptr());
    }
    const py::object array_type = py::module_::import("array").attr("array");
    new_array_ = reinterpret_cast<PyTypeObject*>(array_type.ptr())->tp_new;
    const py::object slot = tags.attr("List").attr("element_tag");
    element_tag_offset_ = reinterpret_cast<PyMemberDescrObject*>(slot.ptr())->d_member->offset;
}

PyObject* ValueTypes::compound() const {
    return made(PyDict_Type.tp_new(of(Tag::compound), empty_tuple_.ptr(), nullptr));
}

PyObject* ValueTypes::list(Tag element, std::size_t room) const {
    py::object list = owned(PyType_GenericAlloc(of(Tag::list), 0));
    *reinterpret_cast<PyObject**>(reinterpret_cast<char*>(list.ptr()) + element_tag_offset_) =
        name_of(element).inc_ref().ptr();
    if (room == 0) return list.release().ptr();
    auto* const fields = reinterpret_cast<PyListObject*>(list.ptr());
    fields->ob_item = static_cast<PyObject**>(PyMem_Malloc(room * sizeof(void*)));
    if (fields->ob_item == nullptr) throw std::bad_alloc{};
    fields->allocated = static_cast<Py_ssize_t>(room);
    return list.release().ptr();
}

PyObject* ValueTypes::array(Tag tag, ArrayView elements) const {
    const py::object& arguments = array_arguments_[static_cast<std::size_t>(tag)];
    py::object array = owned(new_array_(of(tag), arguments.ptr(), nullptr));
    owned(PySequence_InPlaceRepeat(array.ptr(), static_cast<Py_ssize_t>(elements.size())));
    if (elements.empty()) return array.release().ptr();
    if (tag == Tag::byte_array) decode_into<std::int8_t>(array, elements);
    if (tag == Tag::int_array) decode_into<std::int32_t>(array, elements);
    if (tag == Tag::long_array) decode_into<std::int64_t>(array, elements);
    return array.release().ptr();
}

void ValueTypes::renew(CachedInteger& cached, Tag tag, std::int64_t value) const {
    py::object number = owned(PyLong_FromLongLong(value));
    if (tag != Tag::int32) {
        const py::object arguments = owned(PyTuple_Pack(1, number.ptr()));
        number = untracked(owned(PyLong_Type.tp_new(of(tag), arguments.ptr(), nullptr)));
    }
    cached = {std::move(number), value};
}

PyObject* ValueTypes::new_float(std::uint64_t bits) const {
    py::object number = untracked(owned(PyType_GenericAlloc(of(Tag::float32), 0)));
    reinterpret_cast<PyFloatObject*>(number.ptr())->ob_fval = widened(bits);
    return number.release().ptr();
}

PyObject* ValueTypes::new_text(std::string_view bytes, TextEncoding encoding) {
    py::object object = decoded({bytes, encoding});
    texts_.keep(bytes, object);
    return object.release().ptr();
}

py::object ValueTypes::decoded(TextView text) const {
    // What is valid UTF-8 means the same in both encodings.
    const std::string_view bytes = text.bytes();
    PyObject* const plain =
        PyUnicode_DecodeUTF8(bytes.data(), static_cast<Py_ssize_t>(bytes.size()), nullptr);
    if (plain != nullptr || PyErr_ExceptionMatches(PyExc_UnicodeDecodeError) == 0)
        return owned(plain);
    PyErr_Clear();
    if (!text.is_text()) {
        return py::handle{reinterpret_cast<PyObject*>(of(Tag::string))}(py::bytes{text.bytes()});
    }
    const std::string utf8 = text.str();
    return owned(
        PyUnicode_DecodeUTF8(utf8.data(), static_cast<Py_ssize_t>(utf8.size()), "surrogatepass"));
}

ValueTypes& value_types() {
    // Never destroyed: its objects cannot be released after the interpreter has ended.
    static auto* const types = new ValueTypes;
    return *types;
}

}  // namespace nbtflow::python
