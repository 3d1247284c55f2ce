// Takes the one document of an input, in the Java dialect.
#include <nbtflow/core/writer.hpp>
#include <nbtflow/jobs/region_jobs.hpp>
#include <nbtflow/world/visit.hpp>

namespace nbtflow {

std::optional<Bytes> read_document(const std::string& input, const InputOptions& options) {
    InputOptions throwing = options;
    throwing.on_problem = [&](const Problem& problem) {
        if (problem.severity == Severity::error) throw Exception{problem};
        if (options.on_problem) options.on_problem(problem);
    };
    std::optional<Bytes> result;
    for_each_document({input}, throwing, [&](const Document& document) {
        if (result)
            throw Exception{Errc::usage, "one document is needed, but the input has several"};
        Writer writer{WriteOptions{.limits = options.limits}};
        Reader& reader = document.reader();
        for (const Event& event : reader) writer(event);
        reader.throw_if_failed();
        writer.finish().throw_if_set();
        const BytesView bytes =
            document.form.dialect == Dialect::java ? document.bytes : writer.bytes();
        result.emplace(bytes.begin(), bytes.end());
    });
    return result;
}

}  // namespace nbtflow
