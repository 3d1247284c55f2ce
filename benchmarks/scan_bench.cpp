// `scan`, `check`, `get` and `du --by path` as whole processes.
#include "baselines.hpp"
#include "process.hpp"

#include <nbtflow/core/writer.hpp>
#include <nbtflow/io/file_writer.hpp>

namespace nbtflow::bench {
namespace {

std::vector<std::string> scan_on(const char* threads) {
    return {"scan", "--select", "InhabitedTime", "-j", threads};
}

void define_threads(Suite& suite, const std::string& label, const BenchWorld& world) {
    const auto scan = [&](const char* threads) { return command_work(world, scan_on(threads)); };
    suite.ratio(label, {scan("2"), scan("1")},
                {libdeflate_loop(world, 2), libdeflate_loop(world, 1)}, 0.95);
}

void define_quick(Suite& suite) {
    const BenchWorld& full = bench_world(full_chunks());
    const auto scan = [](const BenchWorld& world, const char* path, const char* how) {
        return command_work(world, {"scan", "--select", path, "-j", "1", how});
    };
    suite.ratio("scan --quick InhabitedTime / libdeflate: full",
                scan(full, "InhabitedTime", "--quick"), libdeflate_loop(full), 3);
    suite.ratio(
        "list chunks --quick --by inhabited_time / libdeflate: full",
        command_work(full, {"list", "chunks", "--quick", "--by", "inhabited_time", "-j", "1"}),
        libdeflate_loop(full), 3);
    suite.ratio("scan --quick --where 'InhabitedTime > 72000' / libdeflate: full",
                command_work(full, {"scan", "--quick", "--where", "InhabitedTime > 72000",
                                    "--count", "-j", "1"}),
                libdeflate_loop(full), 3);
    suite.ratio("scan --quick DataVersion / without --quick: full",
                scan(full, "DataVersion", "--quick"), scan(full, "DataVersion", "--color=never"),
                0.91);
    if (corpus_file("").empty()) return;
    const BenchWorld& old = bench_world(*all_datasets()[2]);
    suite.ratio("scan --quick Level.InhabitedTime / without --quick: old",
                scan(old, "Level.InhabitedTime", "--quick"),
                scan(old, "Level.InhabitedTime", "--color=never"), 0.91);
}

/// Questions about every value of a chunk, at any depth.
void define_descents(Suite& suite) {
    const BenchWorld& full = bench_world(full_chunks());
    const auto add = [&](std::vector<std::string> arguments, double target) {
        std::string label;
        for (const std::string& argument : arguments) (label += argument) += ' ';
        arguments.insert(arguments.end(), {"-j", "1"});
        suite.ratio(label + "/ libdeflate: full", command_work(full, arguments),
                    libdeflate_loop(full), target);
    };
    add({"get", "..id"}, 0.6);
    add({"scan", "--each", R"(..{Name:"minecraft:chest"})", "--count"}, 0.7);
    add({"du", "--by", "path"}, 0.5);
}

void define_scan(Suite& suite) {
    const BenchWorld& world = bench_world(modern_chunks());
    const Work scan = command_work(world, scan_on("1"));
    suite.figure("the world of modern chunks",
                 [&world] { return mebibytes(world.bytes) + " of NBT"; });
    suite.ratio("scan InhabitedTime -j 1 / libdeflate: modern", scan, libdeflate_loop(world), 0.92);
    suite.ratio("scan InhabitedTime -j 1 / zlib: modern", scan, zlib_loop(modern_chunks()));
    suite.ratio(
        "scan --each block_entities[] -j 1 / libdeflate: modern",
        command_work(world, {"scan", "--each", "block_entities[]", "--by", "id", "-j", "1"}),
        libdeflate_loop(world));
    // The copies in this world lie in other chunks' slots, so each also costs a finding.
    suite.ratio("check -j 1 / libdeflate: modern",
                command_work(world, {"check", "--count", "-j", "1"}), libdeflate_loop(world), 0.5);
    define_threads(suite, "gain of scan -j 2 / of libdeflate: many regions", world);
    const Dataset& full = full_chunks();
    const std::size_t copies = std::max<std::size_t>(1, 1024 / full.documents.size());
    define_threads(suite, "gain of scan -j 2 / of libdeflate: one region",
                   bench_world(full, (static_cast<double>(copies) - 0.5) * full.bytes / 1e6));
    suite.figure("peak memory of scan -j 2; of ten times the world", [&world] {
        return mebibytes(peak_memory(command_on(world.path, scan_on("2")))) + "; " +
               mebibytes(peak_memory(command_on(ten_times(world), scan_on("2"))));
    });
}

/// A gzip document of 1 GiB: lists of small compounds between large arrays, and then `last`.
std::string write_huge_document() {
    std::string path = scratch_folder() + "/huge.nbt";
    FileWriter file{path, {.compression = Compression::gzip}};
    Writer& writer = file.writer();
    const std::vector<std::int64_t> longs(std::size_t{7} << 20U);
    writer.begin_compound();
    for (int part = 0; part < 16; ++part) {
        writer.write("array" + std::to_string(part), longs);
        constexpr int elements = 1 << 20;
        writer.begin_list("list" + std::to_string(part), Tag::compound, elements);
        for (int i = 0; i < elements; ++i) writer.begin_compound().write("n", part).end_compound();
        writer.end_list();
    }
    writer.write("last", 1).end_compound();
    file.commit();
    return path;
}

void define_get(Suite& suite) {
    const std::string level = corpus_file("java/level.dat");
    if (!level.empty()) {
        const auto process = [](const std::vector<std::string>& words) {
            return Work{words[0] + " level.dat", all_datasets().back()->bytes,
                        [words] { run_process(words); }};
        };
        suite.ratio("get on a level.dat / gzip -dc",
                    process(command_on(level, {"get", "Data.LevelName"})),
                    process({"gzip", "-dc", level}), 1.0 / 3);
    }
    suite.figure("peak memory of get in 1 GiB of gzip; from a pipe", [] {
        const std::string path = write_huge_document();
        const std::string piped = R"(cat "$1" | "$0" get last - | grep -qx 1 || exit 2)";
        return mebibytes(peak_memory(command_on(path, {"get", "last"}))) + "; " +
               mebibytes(peak_memory({"sh", "-c", piped, built("nbtflow"), path}));
    });
}

const Group scan_group{"scan", define_scan};
const Group quick_group{"quick", define_quick};
const Group descents_group{"descents", define_descents};
const Group get_group{"get", define_get};

}  // namespace
}  // namespace nbtflow::bench
