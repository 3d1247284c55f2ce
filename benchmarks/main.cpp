// nbtflow-bench [GROUP...] [--benchmark_repetitions=N]
#include "data.hpp"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <cstdio>
#include <map>

using namespace nbtflow::bench;

int main(int argc, char** argv) try {
    std::vector<std::string> words{argv[0], "--benchmark_repetitions=9",
                                   "--benchmark_min_time=0.03",
                                   "--benchmark_enable_random_interleaving=true"};
    std::vector<std::string> chosen;
    for (int i = 1; i < argc; ++i) (argv[i][0] == '-' ? words : chosen).emplace_back(argv[i]);
    std::vector<char*> flags(words.size());
    std::transform(words.begin(), words.end(), flags.begin(),
                   [](std::string& word) { return word.data(); });
    int count = static_cast<int>(flags.size());
    benchmark::Initialize(&count, flags.data());
    if (benchmark::ReportUnrecognizedArguments(count, flags.data())) return 2;

    std::map<std::string, Group::Define> groups;
    std::string names;
    for (const Group* group = Group::first; group != nullptr; group = group->next)
        groups[group->name] = group->define;
    for (const auto& group : groups) names += ' ' + group.first;
    Suite suite;
    for (const std::string& name : chosen) {
        if (!groups.contains(name)) throw std::runtime_error{"the groups are:" + names};
        groups[name](suite);
    }
    if (chosen.empty()) {
        for (const auto& group : groups) group.second(suite);
    }
    std::printf("%s\nRates count uncompressed NBT, and are the best of interleaved runs.\n",
                describe_data().c_str());
    suite.run();
    return 0;
} catch (const std::exception& failure) {
    static_cast<void>(std::fprintf(stderr, "nbtflow-bench: %s\n", failure.what()));
    return 2;
}
