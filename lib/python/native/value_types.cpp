// Makes values without calling their Python constructors, which check ranges and are slow.
#include "value_types.hpp"

#include <structmember.h>

#include <cmath>
#include <cstring>
#include <utility>

#ifdef Py_GIL_DISABLED
#error "nbtflow needs a build of Python that has the GIL"
#endif

namespace nbtflow::python {
namespace {

template <class T>
std::uint64_t word_at(const char* bytes) noexcept {
    T word = 0;
    std::memcpy(&word, bytes, sizeof word);
    return word;
}

/// The first and the last bytes. With the size, they are all of a text of up to 16 bytes.
std::array<std::uint64_t, 2> ends_of(std::string_view text) noexcept {
    const char* const start = text.data();
    const std::size_t size = text.size();
    if (size >= 8) return {word_at<std::uint64_t>(start), word_at<std::uint64_t>(start + size - 8)};
    if (size >= 4) return {word_at<std::uint32_t>(start), word_at<std::uint32_t>(start + size - 4)};
    if (size == 0) return {};
    return {word_at<std::uint8_t>(start) << 8U | word_at<std::uint8_t>(start + size / 2),
            word_at<std::uint8_t>(start + size - 1)};
}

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
    elements.copy_to(static_cast<T*>(view.buf));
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

py::object ValueTypes::scalar(const Event& event) {
    if (event.tag() == Tag::string) return text(event.string());
    if (is_integer(event.tag())) return integer(event.tag(), event.integer());
    return event.tag() == Tag::end ? py::none() : real(event);
}

py::object ValueTypes::text(TextView text) {
    constexpr std::size_t longest_cached = 64;
    constexpr std::uint64_t golden = 0x9e3779b97f4a7c15;
    const std::string_view bytes = text.bytes();
    const auto [head, tail] = ends_of(bytes);
    CachedText& cached =
        texts_[(((head * golden ^ tail) + bytes.size()) * golden >> 40U) % cached_texts];
    if (cached.head == head && cached.tail == tail && cached.size == bytes.size() &&
        cached.object &&
        (bytes.size() <= 16 ||
         std::memcmp(PyUnicode_DATA(cached.object.ptr()), bytes.data(), bytes.size()) == 0)) {
        return cached.object;
    }
    py::object object = decoded(text);
    // Only then are the object's own bytes those that were stored.
    const bool is_plain = PyUnicode_Check(object.ptr()) && PyUnicode_IS_ASCII(object.ptr()) &&
                          std::cmp_equal(PyUnicode_GET_LENGTH(object.ptr()), bytes.size());
    if (is_plain && bytes.size() <= longest_cached) cached = {object, head, tail, bytes.size()};
    return object;
}

py::object ValueTypes::compound() const {
    return owned(PyDict_Type.tp_new(of(Tag::compound), empty_tuple_.ptr(), nullptr));
}

py::object ValueTypes::list(Tag element, std::size_t room) const {
    py::object list = owned(PyType_GenericAlloc(of(Tag::list), 0));
    *reinterpret_cast<PyObject**>(reinterpret_cast<char*>(list.ptr()) + element_tag_offset_) =
        name_of(element).inc_ref().ptr();
    if (room == 0) return list;
    auto* const fields = reinterpret_cast<PyListObject*>(list.ptr());
    fields->ob_item = static_cast<PyObject**>(PyMem_Calloc(room, sizeof(void*)));
    if (fields->ob_item == nullptr) throw std::bad_alloc{};
    fields->allocated = static_cast<Py_ssize_t>(room);
    return list;
}

py::object ValueTypes::array(Tag tag, ArrayView elements) const {
    const py::object& arguments = array_arguments_[static_cast<std::size_t>(tag)];
    py::object array = owned(new_array_(of(tag), arguments.ptr(), nullptr));
    owned(PySequence_InPlaceRepeat(array.ptr(), static_cast<Py_ssize_t>(elements.size())));
    if (elements.empty()) return array;
    if (tag == Tag::byte_array) decode_into<std::int8_t>(array, elements);
    if (tag == Tag::int_array) decode_into<std::int32_t>(array, elements);
    if (tag == Tag::long_array) decode_into<std::int64_t>(array, elements);
    return array;
}

py::object ValueTypes::integer(Tag tag, std::int64_t value) {
    CachedInteger& cached = integers_[static_cast<std::size_t>(tag) - 1]
                                     [static_cast<std::uint64_t>(value) % cached_integers];
    if (cached.object && cached.value == value) return cached.object;
    py::object number = owned(PyLong_FromLongLong(value));
    if (tag != Tag::int32) {
        const py::object arguments = owned(PyTuple_Pack(1, number.ptr()));
        number = untracked(owned(PyLong_Type.tp_new(of(tag), arguments.ptr(), nullptr)));
    }
    cached = {number, value};
    return number;
}

py::object ValueTypes::real(const Event& event) const {
    if (event.tag() == Tag::float64) return owned(PyFloat_FromDouble(event.number()));
    py::object number = untracked(owned(PyType_GenericAlloc(of(Tag::float32), 0)));
    reinterpret_cast<PyFloatObject*>(number.ptr())->ob_fval = widened(event.bits());
    return number;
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
