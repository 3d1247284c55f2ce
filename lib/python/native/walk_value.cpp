// Turns Python objects into events, without recursion.
#include "value_types.hpp"
#include "values.hpp"

#include <cmath>

namespace nbtflow::python {
namespace {

/// The reverse of what reading does to a NaN.
std::uint64_t narrowed(double number) noexcept {
    const auto bits = std::bit_cast<std::uint64_t>(number);
    const std::uint64_t payload = bits >> 29U & 0x7fffffU;
    if (std::isnan(number) && payload != 0) return bits >> 63U << 31U | 0x7f800000U | payload;
    return std::bit_cast<std::uint32_t>(static_cast<float>(number));
}

class ValueWalk {
public:
    ValueWalk(HandlerView handler, TextEncoding raw_encoding, const Limits& limits)
        : handler_(handler), raw_encoding_(raw_encoding), max_depth_(limits.max_depth) {}

    void run(const NamedValue& root) {
        try {
            root.value.is_none() ? send(Event{}) : put(root.name, root.value);
            while (!open_.empty() && !is_stopped_) step();
        } catch (py::error_already_set& error) {
            if (!error.matches(PyExc_ValueError) && !error.matches(PyExc_TypeError)) throw;
            fail({Errc::usage}, py::str(error.value()));
        }
    }

private:
    struct Open {
        py::object items;  // A list of elements, or of entries.
        Tag tag;
        Py_ssize_t next = 0;
    };

    /// Tag::end for what only nbtflow.tags can make sense of.
    [[nodiscard]] Tag tag_of(py::handle value) const {
        PyObject* const object = value.ptr();
        if (PyUnicode_Check(object)) return Tag::string;
        if (PyDict_Check(object)) return Tag::compound;
        if (PyList_Check(object)) return Tag::list;
        if (PyFloat_CheckExact(object)) return Tag::float64;
        if (PyLong_CheckExact(object)) {
            int overflow = 0;
            const long long number = PyLong_AsLongLongAndOverflow(object, &overflow);
            return overflow == 0 && std::in_range<std::int32_t>(number) ? Tag::int32 : Tag::end;
        }
        for (auto id = static_cast<int>(Tag::int8); id <= static_cast<int>(Tag::long_array); ++id) {
            if (Py_TYPE(object) == types_.of(static_cast<Tag>(id))) return static_cast<Tag>(id);
        }
        return Tag::end;
    }

    /// The text lasts as long as `holder`.
    TextView text_of(py::handle text, py::object& holder) const {
        if (Py_TYPE(text.ptr()) == types_.of(Tag::string)) {
            return {text.cast<std::string_view>(), raw_encoding_};
        }
        if (!PyUnicode_Check(text.ptr())) {
            fail({Errc::usage}, "a name must be a str, not " + std::string{py::repr(text)});
        }
        holder = owned(PyUnicode_AsEncodedString(text.ptr(), "utf-8", "surrogatepass"));
        return holder.cast<std::string_view>();
    }

    void send(const Event& event) {
        try {
            if (!is_stopped_) is_stopped_ = handler_(event) == Flow::stop;
        } catch (const Exception& exception) {
            Problem problem = exception.problem();
            problem.path = path();
            throw Exception{std::move(problem)};
        }
    }

    void step() {
        Open& parent = open_.back();
        if (parent.next >= PyList_GET_SIZE(parent.items.ptr())) {
            send(Event::end(parent.tag));
            open_.pop_back();
            return;
        }
        const auto item =
            py::reinterpret_borrow<py::object>(PyList_GET_ITEM(parent.items.ptr(), parent.next++));
        if (parent.tag == Tag::list) return put({}, item);
        put(PyTuple_GET_ITEM(item.ptr(), 0),
            py::reinterpret_borrow<py::object>(PyTuple_GET_ITEM(item.ptr(), 1)));
    }

    void put(py::handle name_object, py::object value) {
        if (tag_of(value) == Tag::end) value = tags_.attr("_tagged")(value);
        const Tag tag = tag_of(value);
        py::object name_bytes;
        py::object value_bytes;
        const TextView name = name_object ? text_of(name_object, name_bytes) : TextView{};
        switch (tag) {
            case Tag::string: return send(Event::value(name, text_of(value, value_bytes)));
            case Tag::float32:
                return send(Event::from_bits(name, tag, narrowed(value.cast<double>())));
            case Tag::float64: return send(Event::value(name, value.cast<double>()));
            case Tag::byte_array: return put_array<std::int8_t>(name, tag, value);
            case Tag::int_array: return put_array<std::int32_t>(name, tag, value);
            case Tag::long_array: return put_array<std::int64_t>(name, tag, value);
            case Tag::list: return begin_list(name, value);
            case Tag::compound:
                check_depth();
                send(Event::begin_compound(name));
                return open_.push_back({owned(PyMapping_Items(value.ptr())), tag});
            default:
                return send(Event::from_bits(
                    name, tag, static_cast<std::uint64_t>(value.cast<std::int64_t>())));
        }
    }

    template <class T>
    void put_array(TextView name, Tag tag, const py::object& array) {
        const py::buffer_info view = py::reinterpret_borrow<py::buffer>(array).request();
        const std::span elements{static_cast<const T*>(view.ptr),
                                 static_cast<std::size_t>(view.size)};
        send(Event::begin_array(name, tag, elements.size()));
        if (!elements.empty()) send(Event::array_piece(elements));
        send(Event::end(tag));
    }

    /// The tag that all elements have as they are, or Tag::end.
    [[nodiscard]] Tag shared_tag(const py::list& elements) const {
        const Tag first = elements.empty() ? Tag::end : tag_of(elements[0]);
        for (const py::handle element : elements) {
            if (tag_of(element) != first) return Tag::end;
        }
        return first;
    }

    void begin_list(TextView name, const py::object& list) {
        check_depth();
        Tag stated = Tag::end;
        if (py::hasattr(list, "element_tag")) {
            const auto word = list.attr("element_tag").cast<std::string>();
            stated = chosen(tag_named(word), "tag", word);
        }
        py::list elements = owned(PySequence_List(list.ptr()));
        Tag element = elements.empty() ? stated : shared_tag(elements);
        if (!elements.empty() &&
            (element == Tag::end || (element != stated && is_number(stated)))) {
            elements = tags_.attr("_uniform")(elements, types_.name_of(stated));
            element = tag_of(elements[0]);
        }
        send(Event::begin_list(name, element, elements.size()));
        open_.push_back({std::move(elements), Tag::list});
    }

    void check_depth() const {
        if (open_.size() >= max_depth_) fail({.code = Errc::too_deep, .expected = max_depth_}, {});
    }

    [[nodiscard]] std::string path() const {
        std::string path;
        for (const Open& parent : open_) {
            if (parent.next == 0) break;
            if (parent.tag == Tag::list) {
                path += '[' + std::to_string(parent.next - 1) + ']';
                continue;
            }
            const py::handle entry = PyList_GET_ITEM(parent.items.ptr(), parent.next - 1);
            const py::str name{py::handle{PyTuple_GET_ITEM(entry.ptr(), 0)}};
            (path += path.empty() ? "" : ".") +=
                name.attr("encode")("utf-8", "replace").cast<std::string>();
        }
        return path;
    }

    [[noreturn]] void fail(const Error& error, std::string message) const {
        throw Exception{Problem{.error = error, .message = std::move(message), .path = path()}};
    }

    const ValueTypes& types_ = value_types();
    py::module_ tags_ = py::module_::import("nbtflow.tags");
    HandlerView handler_;
    TextEncoding raw_encoding_;
    std::uint32_t max_depth_;
    std::vector<Open> open_;
    bool is_stopped_ = false;
};

}  // namespace

void walk_value(const NamedValue& root, HandlerView handler, TextEncoding raw_encoding,
                const Limits& limits) {
    ValueWalk{handler, raw_encoding, limits}.run(root);
}

}  // namespace nbtflow::python
