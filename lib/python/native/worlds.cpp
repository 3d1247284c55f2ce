// open_world and rewrite.
#include "inputs.hpp"

#include <nbtflow/jobs/world_chunks.hpp>

namespace nbtflow::python {
namespace {

/// x, z, the dimension and the part.
using AddressTuple = std::tuple<std::int32_t, std::int32_t, std::string, std::string>;

ChunkAddress address_from(const AddressTuple& tuple) {
    const auto& [x, z, dimension, part] = tuple;
    return {{x, z}, dimension, chosen(world_part_named(part), "part", part)};
}

/// Runs `work(options)` without the GIL, and then issues its warnings.
template <class Work>
auto with_warnings(const py::dict& given, const Work& work) {
    InputOptions options{.limits = limits_from(given)};
    std::vector<Problem> warnings;
    options.on_problem = [&](const Problem& problem) {
        // The notes tell of files that a scan leaves out.
        if (problem.severity == Severity::warning) warnings.push_back(problem);
    };
    auto result = [&] {
        const WithoutGil release;
        return work(options);
    }();
    for (const Problem& problem : warnings) warn(problem);
    return result;
}

WorldChunks open_world(const std::string& path, const py::dict& given) {
    return with_warnings(given, [&](const InputOptions& options) {
        return WorldChunks{path, options};
    });
}

std::optional<py::bytes> read_chunk(const WorldChunks& world, const AddressTuple& address,
                                    const py::dict& given) {
    const std::optional<Bytes> document = with_warnings(given, [&](const InputOptions& options) {
        return world.read(address_from(address), options);
    });
    if (!document) return std::nullopt;
    return py::bytes{to_chars(*document)};
}

void put_chunk_in(const WorldChunks& world, const AddressTuple& address, std::string_view document,
                  const std::optional<std::string>& replaced, Backup* backup, bool unchecked,
                  const py::dict& given) {
    with_warnings(given, [&](const InputOptions& options) {
        return world.put(to_bytes(document), address_from(address), options,
                         {.mode = WriteMode::in_place, .unchecked = unchecked, .backup = backup},
                         replaced ? std::optional{to_bytes(*replaced)} : std::nullopt);
    });
}

/// `decide` answers with None, with the new bytes, or with False to delete the document.
Verdict verdict_of(const py::function& decide, const Document& document) {
    // Damage is then the scan's to report, and no exception in the middle of the function.
    Reader& reader = document.reader();
    reader.validate();
    reader.throw_if_failed();

    const py::gil_scoped_acquire acquire;
    const FileForm& form = document.form;
    const py::object answer = decide(
        py::bytes{to_chars(document.bytes)},
        py::make_tuple(to_string(form.compression), to_string(form.dialect), form.header_version),
        decoded_path(document.file),
        document.chunk ? py::object{py::make_tuple(document.chunk->x, document.chunk->z)}
                       : py::none(),
        decoded_path(document.dimension),
        document.part == WorldPart::none ? "" : to_string(document.part));
    if (answer.is_none()) return {};
    if (!py::isinstance<py::bytes>(answer)) return {ChangeKind::remove};
    const BytesView bytes = to_bytes(answer.cast<std::string_view>());
    return {ChangeKind::replace, {bytes.begin(), bytes.end()}};
}

py::tuple rewrite_with(const py::function& decide, const std::vector<std::string>& inputs,
                       Backup* backup, const py::dict& given) {
    const auto output = option<std::string>(given, "output");
    const bool is_in_place = option<bool>(given, "in_place").value_or(false);
    const Destination destination{.mode = output        ? WriteMode::copy
                                          : is_in_place ? WriteMode::in_place
                                                        : WriteMode::dry_run,
                                  .path = output.value_or(""),
                                  .overwrite = option<bool>(given, "overwrite").value_or(false),
                                  .unchecked = option<bool>(given, "unchecked").value_or(false),
                                  .backup = backup};
    InputOptions options = input_options_from(given);
    // The function would hold the GIL anyway, and so its calls come in order.
    options.threads = 1;
    py::list failures;
    options.on_problem = [&, is_fatal = fatal_problems(given, inputs)](const Problem& problem) {
        if (is_fatal(problem)) throw Exception{problem};
        const py::gil_scoped_acquire acquire;
        if (problem.severity != Severity::error) return warn(problem);
        failures.append(problem_object(problem));
    };
    const RewriteStats stats = [&] {
        const WithoutGil release;
        return rewrite(inputs, options, destination, [&] {
            return [&](const Document& document) { return verdict_of(decide, document); };
        });
    }();
    return py::make_tuple(stats.files, stats.documents, stats.chunks,
                          destination.mode != WriteMode::dry_run, failures);
}

}  // namespace

void define_worlds(py::module_& module) {
    py::class_<Backup>(module, "Backup").def(py::init<const std::string&>());
    py::class_<WorldChunks>(module, "WorldChunks")
        .def(py::init(&open_world))
        .def("dialect", [](const WorldChunks& world) { return to_string(world.dialect()); })
        .def("dimensions",
             [](const WorldChunks& world) {
                 py::list names;
                 for (const std::string& name : world.dimensions())
                     names.append(decoded_path(name));
                 return names;
             })
        .def("region_of",
             [](const WorldChunks& world, const AddressTuple& address) {
                 return decoded_path(world.region_of(address_from(address)));
             })
        .def("read", read_chunk)
        .def("put", put_chunk_in);
    module.def("rewrite", rewrite_with);
}

}  // namespace nbtflow::python
