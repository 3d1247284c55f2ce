// What the parts of the extension share.
#pragma once

#include <nbtflow/core/limits.hpp>
#include <nbtflow/core/problem.hpp>
#include <nbtflow/core/tag.hpp>

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <unistd.h>

namespace nbtflow::python {

namespace py = pybind11;

[[noreturn, gnu::cold, gnu::noinline]] inline void throw_python_error() {
    throw py::error_already_set{};
}

/// Throws the error that null stands for.
[[gnu::always_inline]] inline PyObject* made(PyObject* object) {
    if (object == nullptr) throw_python_error();
    return object;
}

/// Py_NewRef(), which GCC fails to inline in a large function.
[[gnu::always_inline]] inline PyObject* shared(PyObject* object) noexcept {
    Py_INCREF(object);
    return object;
}

/// Takes over a new reference, or throws the error that null stands for.
inline py::object owned(PyObject* object) {
    return py::reinterpret_steal<py::object>(made(object));
}

/// Lets other threads run while it lives.
class WithoutGil {
public:
    WithoutGil() noexcept : thread_(PyEval_SaveThread()) {}
    WithoutGil(const WithoutGil&) = delete;
    WithoutGil& operator=(const WithoutGil&) = delete;
    ~WithoutGil() {
        try {
            PyEval_RestoreThread(thread_);
        } catch (...) {
            // An interpreter that is shutting down ends a daemon thread by unwinding it, which
            // would abort the process. Since 3.14 it parks the thread, as this does.
            for (;;) pause();
        }
    }

private:
    PyThreadState* thread_;
};

/// The value of an option that is one of some words.
template <class T>
T chosen(const std::optional<T>& found, std::string_view kind, std::string_view word) {
    if (found) return *found;
    throw Exception{Errc::usage, "there is no " + std::string{kind} + ' ' + std::string{word}};
}

/// An entry of a dict of options, if it is there.
template <class T>
std::optional<T> option(const py::dict& given, const char* name) {
    if (!given.contains(name)) return std::nullopt;
    try {
        return given[name].cast<T>();
    } catch (const py::cast_error&) {
        throw Exception{Errc::usage,
                        std::string{name} + " cannot be " + std::string{py::repr(given[name])}};
    }
}

/// From a dict that has some of max_depth, max_document, max_inflated, max_held and max_tree.
Limits limits_from(const py::dict& options);

/// The nbtflow.Error or nbtflow.NbtWarning for a problem.
py::object problem_object(const Problem& problem);

/// Issues a problem as a Python warning, which may throw.
void warn(const Problem& problem);

/// A file name as os.fsdecode() gives it.
py::object decoded_path(std::string_view path);

void define_rows(py::module_& module);
void define_files(py::module_& module);
void define_events(py::module_& module);
void define_terrain(py::module_& module);
void define_worlds(py::module_& module);

}  // namespace nbtflow::python
