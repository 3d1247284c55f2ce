// Differences and filters.
#include "process.hpp"

#include <nbtflow/io/file_writer.hpp>
#include <nbtflow/query.hpp>

namespace nbtflow::bench {
namespace {

/// Compares a compound with one that has the same entries in reverse.
Work diff_of_reversed(std::size_t entries) {
    std::array<Bytes, 2> payloads;
    for (const bool reversed : {false, true}) {
        Writer writer{WriteOptions{.dialect = Dialect::java_network}};
        writer.begin_compound();
        for (std::size_t i = 0; i < entries; ++i) {
            writer.write(std::to_string(10'000'000 + (reversed ? entries - 1 - i : i)), true);
        }
        const BytesView document = writer.end_compound().bytes();
        payloads[reversed ? 1 : 0].assign(document.begin() + 1, document.end());
    }
    return {"diff of " + std::to_string(entries) + " reversed entries",
            static_cast<double>(payloads[0].size()), [payloads] {
                keep(diff({.tag = Tag::compound, .bytes = payloads[0]},
                          {.tag = Tag::compound, .bytes = payloads[1]}));
            }};
}

void define_diff(Suite& suite) {
    const BenchWorld& world = bench_world(modern_chunks());
    suite.ratio("diff of equal worlds / scan", command_work(world, {"diff", world.path}),
                command_work(world, {"scan", "--select", "InhabitedTime"}));
    suite.ratio("diff of 1,000,000 reordered entries / of 100,000", diff_of_reversed(1'000'000),
                diff_of_reversed(100'000));
}

/// One list of 1 GiB, as gzip.
std::string write_huge_list() {
    std::string path = scratch_folder() + "/list.nbt";
    FileWriter file{path, {}};
    constexpr std::size_t elements = std::size_t{1} << 22U;
    const std::string padding(240, 'x');
    Writer& writer = file.writer().begin_compound().begin_list("l", Tag::compound, elements);
    for (std::size_t i = 0; i < elements; ++i) {
        writer.begin_compound().write("keep", padding).write("n", 1).end_compound();
    }
    writer.end_list().end_compound();
    file.commit();
    return path;
}

void define_filter(Suite& suite) {
    const Dataset& data = modern_chunks();
    const auto writer = std::make_shared<Writer>();
    const auto copying = [&](const std::string& name, HandlerView handler, const auto& owner) {
        return over(data, name, [writer, handler, owner](BytesView document) {
            writer->reset();
            keep(Reader{document}.read(handler));
        });
    };
    const Work plain = copying("copy by events", *writer, writer);
    for (const char* path : {"sections[].SkyLight", "..Properties"}) {
        const auto filter = std::make_shared<Filter>(Filter::drop({Path{path}}, *writer));
        const std::string name = "drop " + std::string{path};
        suite.ratio(name + " / copy by events: modern", copying(name, *filter, filter), plain);
    }
    suite.figure("peak memory of a filter that rewrites a list of 1 GiB", [] {
        const std::string path = write_huge_list();
        return mebibytes(peak_memory(
            {built("docs/examples/example-filter"), path, path + ".out", "..n", "l[-1]"}));
    });
}

const Group diff_group{"diff", define_diff};
const Group filter_group{"filter", define_filter};

}  // namespace
}  // namespace nbtflow::bench
