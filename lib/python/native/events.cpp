// A file's events, one at a time and in bounded memory.
#include "content.hpp"
#include "value_types.hpp"

#include <nbtflow/io/file_reader.hpp>

#include <cstring>

namespace nbtflow::python {
namespace {

ByteSource source_reading(const py::object& stream) {
    return [stream](std::span<std::byte> buffer) {
        const py::bytes piece = stream.attr("read")(buffer.size());
        const std::string_view bytes{piece};
        if (bytes.size() > buffer.size()) throw py::value_error{"read() gave more than was asked"};
        std::memcpy(buffer.data(), bytes.data(), bytes.size());
        return static_cast<std::ptrdiff_t>(bytes.size());
    };
}

class EventSource {
public:
    /// Reads `stream`, or the file at `path` if that is None.
    EventSource(std::string path, const py::object& stream, const py::dict& given,
                py::object event_type)
        : path_(std::move(path)),
          event_type_(std::move(event_type)),
          options_(load_options_from(given, problems_)),
          file_(stream.is_none() ? FileReader{path_, options_}
                                 : FileReader{source_reading(stream), path_, options_}) {
        for (const char* kind : {"value", "begin_compound", "begin_list", "begin_array",
                                 "array_piece", "end_compound", "end_list", "end_array"}) {
            kinds_.emplace_back(py::str{kind});
        }
        const std::optional<TextFormat> format = input_format_from(given);
        if (!file_.is_text()) return;
        text_ = binary_of_text(file_.text(), path_, options_, format);
        text_reader_.emplace(text_.bytes, ReadOptions{text_.form.dialect, options_.limits});
    }

    py::object next() {
        const Event* const event = exclusively([this] { return next_event(); });
        if (event != nullptr) return object_of(*event);
        for (const Problem& problem : std::exchange(problems_, {})) warn(problem);
        throw py::stop_iteration{};
    }

    void skip() {
        exclusively([this] {
            reader().skip();
            reader().throw_if_failed();
            return nullptr;
        });
    }

private:
    Reader& reader() { return text_reader_ ? *text_reader_ : file_.reader(); }

    /// A stream's read() may let another thread in. After a failure the flag stays set.
    template <class Work>
    const Event* exclusively(const Work& work) {
        if (std::exchange(is_busy_, true)) {
            throw Exception{Errc::usage, "these events have failed, or another thread reads them"};
        }
        const Event* const event = has_ended_ ? nullptr : in_file(path_, work);
        is_busy_ = false;
        return event;
    }

    const Event* next_event() {
        for (;;) {
            if (const Event* const event = reader().next()) return event;
            reader().throw_if_failed();
            has_ended_ = !(text_reader_ ? text_reader_->next_root() : file_.next_root());
            if (has_ended_) return nullptr;
        }
    }

    [[nodiscard]] py::object object_of(const Event& event) const {
        ValueTypes& types = value_types();
        py::object value = py::none();
        py::handle element = value;
        if (event.kind() == EventKind::value) {
            value = owned(types.scalar(event));
        } else if (event.kind() == EventKind::array_piece) {
            value = owned(types.array(event.tag(), event.elements()));
        } else if (event.is_begin() && event.tag() != Tag::compound) {
            value = py::int_{event.size()};
            element = types.name_of(event.element_tag());
        }
        const py::tuple fields = py::make_tuple(kinds_[static_cast<std::size_t>(event.kind())],
                                                types.name_of(event.tag()),
                                                owned(types.text(event.name())), value, element);
        // As tuple.__new__(Event, fields), which runs no Python code.
        return owned(PyTuple_Type.tp_new(reinterpret_cast<PyTypeObject*>(event_type_.ptr()),
                                         owned(PyTuple_Pack(1, fields.ptr())).ptr(), nullptr));
    }

    std::string path_;
    py::object event_type_;
    std::vector<py::object> kinds_;
    std::vector<Problem> problems_;
    LoadOptions options_;
    FileReader file_;
    Content text_;
    std::optional<Reader> text_reader_;
    bool is_busy_ = false;
    bool has_ended_ = false;
};

}  // namespace

void define_events(py::module_& module) {
    py::class_<EventSource>(module, "Events", "An iterator of Event; see nbtflow.events().")
        .def(py::init<std::string, const py::object&, const py::dict&, py::object>())
        .def("__iter__", [](const py::object& self) { return self; })
        .def("__next__", &EventSource::next)
        .def("skip", &EventSource::skip,
             "Passes over the container that has just begun, its end event included.");
}

}  // namespace nbtflow::python
