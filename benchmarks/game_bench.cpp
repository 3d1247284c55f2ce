// `list`, `grep` and `du` as whole processes, and the loops over palette indexes.
#include "baselines.hpp"
#include "game/indexes.hpp"
#include "process.hpp"

#include <nbtflow/core/writer.hpp>
#include <nbtflow/region/region_writer.hpp>

#include <filesystem>
#include <numeric>
#include <random>

namespace nbtflow::bench {
namespace {

struct Question {
    std::string label;
    std::vector<std::string> arguments;
    double target = 0;
};

std::vector<Question> main_questions() {
    return {{"list blocks --by id", {"list", "blocks", "--by", "id"}, 0.6},
            {"list blocks, one rare block", {"list", "blocks", "--where", "id == spawner"}, 0.75},
            {"list items", {"list", "items"}, 0.75},
            {"grep", {"grep", "golden_apple"}, 0.75}};
}

void ask(Suite& suite, const Dataset& data, std::vector<Question> questions) {
    const BenchWorld& world = bench_world(data);
    for (Question& question : questions) {
        question.arguments.insert(question.arguments.end(), {"-j", "1"});
        suite.ratio(question.label + " / libdeflate: " + data.name,
                    command_work(world, question.arguments), libdeflate_loop(world),
                    question.target);
    }
}

void define_list(Suite& suite) {
    ask(suite, modern_chunks(), main_questions());
    ask(suite, modern_chunks(),
        {{"list blocks, ore by height", {"list", "blocks", "--where", "id ~ _ore", "--by", "id,y"}},
         {"grep -i", {"grep", "-i", "Golden_Apple"}},
         {"du", {"du"}}});
    const BenchWorld& world = bench_world(modern_chunks());
    for (const Question& question : main_questions()) {
        suite.figure(
            "peak memory of " + question.label + "; of ten times the world", [&world, question] {
                return mebibytes(peak_memory(command_on(world.path, question.arguments))) + "; " +
                       mebibytes(peak_memory(command_on(ten_times(world), question.arguments)));
            });
    }
}

void define_list_eras(Suite& suite) {
    std::vector<Question> of_full = main_questions();
    of_full[0].target = 0.8;
    of_full.insert(of_full.begin() + 1,
                   {{"list blocks --by id,y", {"list", "blocks", "--by", "id,y"}, 0.6},
                    {"list blocks, ore by height",
                     {"list", "blocks", "--where", "id ~ _ore", "--by", "id,y"},
                     0.7},
                    {"list blocks, ore as JSON Lines",
                     {"list", "blocks", "--where", "id ~ _ore", "--format", "jsonl"},
                     0.4}});
    ask(suite, full_chunks(), of_full);
    if (corpus_file("").empty()) return;
    std::vector<Question> questions = main_questions();
    questions[1].arguments.back() = "id == 52";
    ask(suite, *all_datasets()[2], questions);
}

/// A region whose one chunk has 500,000 named entities, each with a stack.
std::string crowded_region() {
    Writer chunk;
    chunk.begin_compound().begin_list("Entities", Tag::compound);
    for (std::int32_t i = 0; i < 500000; ++i) {
        const std::array<std::int32_t, 4> uuid{1, 2, 3, i};
        chunk.begin_compound().write("id", "minecraft:item").write("UUID", uuid);
        chunk.write("CustomName", "Thing " + std::to_string(i));
        chunk.begin_list("Pos").write(0.5).write(i / 4096.0).write(0.5).end_list();
        chunk.begin_compound("Item").write("id", "minecraft:rotten_flesh").write("count", 1);
        chunk.end_compound().end_compound();
    }
    chunk.end_list().write("DataVersion", 4325).end_compound().finish().throw_if_set();
    std::filesystem::create_directory(scratch_folder() + "/crowded");
    std::string path = scratch_folder() + "/crowded/r.0.0.mca";
    RegionWriter region{path};
    region.put({0, 0}, chunk.bytes(), Compression::zlib, 1);
    region.commit();
    return path;
}

void define_crowded(Suite& suite) {
    suite.figure(
        "peak memory on a chunk of 500,000 entities: scan; list text; items; entities", [] {
            const std::string region = crowded_region();
            std::string peaks =
                mebibytes(peak_memory(command_on(region, {"scan", "--select", "DataVersion"})));
            for (const char* table : {"text", "items", "entities"}) {
                peaks += "; ";
                peaks += mebibytes(peak_memory(command_on(region, {"list", table})));
            }
            return peaks;
        });
}

/// A section of 24 kinds of block, most of it the first.
Work count_section(const std::string& name, const detail::IndexKernels& kernels) {
    constexpr std::size_t rounds = 2000;
    Bytes longs(8 * detail::packed_longs(detail::section_blocks, 5, detail::Packing::padded));
    std::mt19937 random{1};
    for (std::size_t i = 7; i < longs.size(); i += 8)
        longs[i] = static_cast<std::byte>(random() % 24);
    return {name, static_cast<double>(rounds * longs.size()), [longs, &kernels] {
                detail::ByteIndexes indexes{};
                std::array<std::uint8_t, 24> values{};
                std::iota(values.begin(), values.end(), 0);
                std::array<std::uint16_t, 24> counts{};
                for (std::size_t round = 0; round < rounds; ++round) {
                    keep(kernels.unpack_bytes({.longs = longs, .bits = 5}, indexes));
                    kernels.count(indexes, values, counts.data());
                    keep(counts[0]);
                }
            }};
}

void define_indexes(Suite& suite) {
    if (detail::avx2_kernels() == nullptr) return;
    suite.ratio("unpack and count a section: AVX2 / portable",
                count_section("AVX2", *detail::avx2_kernels()),
                count_section("portable", detail::portable_kernels()));
}

const Group list_group{"list", define_list};
const Group list_eras_group{"list-eras", define_list_eras};
const Group crowded_group{"crowded", define_crowded};
const Group indexes_group{"indexes", define_indexes};

}  // namespace
}  // namespace nbtflow::bench
