// The extension nbtflow._native, and the passage of problems into Python.
#include "objects.hpp"
#include "value_types.hpp"

#include <array>

namespace nbtflow::python {
namespace {

constexpr std::array<std::pair<Errc, const char*>, 5> limit_options{{
    {Errc::too_deep, "max_depth"},
    {Errc::too_large, "max_document"},
    {Errc::too_inflated, "max_inflated"},
    {Errc::too_much_held, "max_held"},
    {Errc::tree_too_large, "max_tree"},
}};

/// The library's hints name the command's flags.
void respell_flags(std::string& text) {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 8> spellings{{
        {"--unchecked", "unchecked=True"},
        {"--in-place", "in_place=True"},
        {"--force", "overwrite=True"},
        {"-o OUT", "output="},
        {"--backup", "backup="},
        {"--max-groups", "max_groups"},
        {"--archives", "archives=True"},
        {"--multi", "multi=True"},
    }};
    for (const auto& [flag, keyword] : spellings) {
        if (const std::size_t at = text.find(flag); at != std::string::npos)
            text.replace(at, flag.size(), keyword);
    }
}

py::object lenient_text(std::string_view text) {
    return owned(
        PyUnicode_DecodeUTF8(text.data(), static_cast<Py_ssize_t>(text.size()), "replace"));
}

const char* kind_of(const Problem& problem) {
    constexpr std::array kinds{"none", "truncated", "malformed", "limit", "io", "usage"};
    if (problem.severity != Severity::error) return "warning";
    if (problem.error.code == Errc::cancelled) return "cancelled";
    return kinds.at(static_cast<std::size_t>(problem.error.kind()));
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): pybind11 fixes the signature.
void translate(std::exception_ptr thrown) {
    try {
        if (thrown) std::rethrow_exception(thrown);
    } catch (const Exception& exception) {
        Problem problem = exception.problem();
        problem.severity = Severity::error;
        try {
            const py::object error = problem_object(problem);
            PyErr_SetObject(py::type::handle_of(error).ptr(), error.ptr());
        } catch (py::error_already_set& interrupt) {
            interrupt.restore();  // The Python code that makes an error also acts on Ctrl-C.
        }
    }
}

}  // namespace

Limits limits_from(const py::dict& options) {
    Limits limits;
    if (options.empty()) return limits;
    const auto take = [&](const char* name, auto& limit) {
        limit = option<std::remove_reference_t<decltype(limit)>>(options, name).value_or(limit);
    };
    take("max_depth", limits.max_depth);
    take("max_document", limits.max_document_bytes);
    take("max_inflated", limits.max_inflated_bytes);
    take("max_held", limits.max_held_bytes);
    take("max_tree", limits.max_tree_bytes);
    return limits;
}

py::object decoded_path(std::string_view path) {
    return owned(
        PyUnicode_DecodeFSDefaultAndSize(path.data(), static_cast<Py_ssize_t>(path.size())));
}

py::object problem_object(const Problem& problem) {
    Problem hinted = problem;
    respell_flags(hinted.hint);
    for (const auto& [code, name] : limit_options) {
        // The memory for groups has the same code as a document's size, and a hint of its own.
        if (code == problem.error.code && hinted.hint.find("max_groups") == std::string::npos)
            hinted.hint = std::string{"raise the limit with "} + name;
    }
    py::dict place;
    if (!problem.file.empty()) place["file"] = decoded_path(problem.file);
    if (problem.chunk) place["chunk"] = py::make_tuple(problem.chunk->x, problem.chunk->z);
    if (problem.offset) place["offset"] = *problem.offset;
    if (!problem.path.empty()) place["path"] = lenient_text(problem.path);
    if (problem.line != 0) place["line"] = problem.line;
    if (problem.column != 0) place["column"] = problem.column;
    if (problem.error.code == Errc::io && problem.error.found != 0) {
        place["errno"] = problem.error.found;
    }
    return py::module_::import("nbtflow.errors")
        .attr("_make")(kind_of(problem), lenient_text(hinted.describe()), place);
}

void warn(const Problem& problem) {
    py::module_::import("nbtflow.errors").attr("_warn")(problem_object(problem));
}

}  // namespace nbtflow::python

PYBIND11_MODULE(_native, module) {
    using namespace nbtflow::python;
    py::register_local_exception_translator(translate);
    value_types();
    module.attr("version") = NBTFLOW_VERSION;
    define_rows(module);
    define_files(module);
    define_events(module);
    define_terrain(module);
    define_worlds(module);
}
