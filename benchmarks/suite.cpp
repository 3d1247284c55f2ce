// Runs the chosen groups through Google Benchmark, and turns the times into ratios.
#include "suite.hpp"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <map>

namespace nbtflow::bench {
namespace {

/// Keeps the best time of each piece of work: noise on a shared machine only ever adds.
class BestTimes : public benchmark::BenchmarkReporter {
public:
    bool ReportContext(const Context& /*context*/) override { return true; }

    void ReportRuns(const std::vector<Run>& runs) override {
        for (const Run& run : runs) {
            if (run.run_type != Run::RT_Iteration) continue;
            const double time = run.real_accumulated_time / static_cast<double>(run.iterations);
            double& best = seconds_.try_emplace(run.run_name.function_name, time).first->second;
            best = std::min(best, time);
        }
    }

    [[nodiscard]] double rate(const Work& work) const {
        return work.bytes / seconds_.at(work.name);
    }

    [[nodiscard]] double value(const Speed& speed) const {
        const double best =
            std::max(rate(speed.of), speed.unless_faster.run ? rate(speed.unless_faster) : 0);
        return speed.factor * best / (speed.over.run ? rate(speed.over) : 1);
    }

    [[nodiscard]] std::string spelled(const Speed& speed) const {
        std::array<char, 32> text{};
        const double number = value(speed);
        const char* const format = speed.over.run ? "%.2fx gain"
                                   : number < 1e8 ? "%.1f MB/s"
                                                  : "%.2f GB/s";
        const double unit = speed.over.run ? 1 : number < 1e8 ? 1e6 : 1e9;
        return {text.data(), static_cast<std::size_t>(
                                 std::snprintf(text.data(), text.size(), format, number / unit))};
    }

private:
    std::map<std::string, double> seconds_;
};

}  // namespace

const Group* Group::first = nullptr;

Group::Group(const char* group_name, Define group_define) noexcept
    : name(group_name), define(group_define), next(first) {
    first = this;
}

void Suite::ratio(std::string label, Speed subject, Speed baseline, double target) {
    lines_.push_back({std::move(label), {std::move(subject), std::move(baseline)}, target, {}});
}

void Suite::figure(std::string label, std::function<std::string()> measure) {
    lines_.push_back({std::move(label), {}, 0, std::move(measure)});
}

void Suite::run() {
    std::map<std::string, const Work*> works;
    for (const Line& line : lines_) {
        for (const Speed& speed : line.speeds) {
            for (const Work* work : {&speed.of, &speed.over, &speed.unless_faster}) {
                if (work->run) works.emplace(work->name, work);
            }
        }
    }
    for (const auto& [name, work] : works) {
        benchmark::RegisterBenchmark(name.c_str(), [run = work->run](benchmark::State& state) {
            while (state.KeepRunning()) run();
        })->UseRealTime();
    }
    BestTimes times;
    if (!works.empty()) benchmark::RunSpecifiedBenchmarks(&times);

    for (const Line& line : lines_) {
        if (line.measure) {
            std::printf("%-66s %s\n", line.label.c_str(), line.measure().c_str());
            continue;
        }
        const double ratio = times.value(line.speeds[0]) / times.value(line.speeds[1]);
        std::printf("%-66s %11s / %11s = %6.2fx", line.label.c_str(),
                    times.spelled(line.speeds[0]).c_str(), times.spelled(line.speeds[1]).c_str(),
                    ratio);
        if (line.target > 0)
            std::printf("  target %.2fx%s", line.target, ratio < line.target ? "  SHORT" : "");
        std::printf("\n");
    }
}

std::string mebibytes(double bytes) {
    std::array<char, 32> text{};
    return {text.data(), static_cast<std::size_t>(std::snprintf(text.data(), text.size(),
                                                                "%.1f MiB", bytes / (1 << 20)))};
}

}  // namespace nbtflow::bench
