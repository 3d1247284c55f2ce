// `list`, `grep` and `du` as whole processes, and the loops over palette indexes.
#include "baselines.hpp"
#include "game/indexes.hpp"
#include "process.hpp"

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

/// A section of 24 kinds of block, most of it the first.
Work count_section(const std::string& name, const detail::IndexKernels& kernels) {
    constexpr std::size_t rounds = 2000;
    Bytes longs(8 * detail::packed_longs(detail::section_blocks, 5, detail::Packing::padded));
    std::mt19937 random{1};  // NOLINT(cert-msc32-c,cert-msc51-cpp)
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
const Group indexes_group{"indexes", define_indexes};

}  // namespace
}  // namespace nbtflow::bench
