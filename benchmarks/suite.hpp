// The frame of the benchmarks: pieces of work, timed in one interleaved run, and their ratios.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace nbtflow::bench {

/// Something to time. Work is known by its name, so a baseline that several ratios share runs once.
struct Work {
    std::string name;
    /// Uncompressed NBT that one run deals with.
    double bytes = 0;
    std::function<void()> run;
};

/// The rate of one piece of work, or the gain of one over another, times a constant.
struct Speed {
    Speed(Work work, double times = 1) : of(std::move(work)), factor(times) {}
    Speed(Work work, Work baseline) : of(std::move(work)), over(std::move(baseline)) {}

    Work of;
    Work over{};
    /// If this is faster than `of`, it counts instead.
    Work unless_faster{};
    double factor = 1;
};

class Suite {
public:
    /// Prints how many times as fast as `baseline` the subject is. A target of 0 is none.
    void ratio(std::string label, Speed subject, Speed baseline, double target = 0);

    /// Prints a figure that is no speed, such as memory. It is measured once, after the timings.
    void figure(std::string label, std::function<std::string()> measure);

    /// Times everything, and prints the table.
    void run();

private:
    struct Line {
        std::string label;
        std::vector<Speed> speeds;
        double target;
        std::function<std::string()> measure;
    };

    std::vector<Line> lines_;
};

/// Each file defines one, `const Group text_group{"text", [](Suite& suite) { ... }};`, and
/// `./dev bench text` runs it alone.
struct Group {
    using Define = void (*)(Suite&);
    Group(const char* name, Define define) noexcept;

    const char* name;
    Define define;
    const Group* next;

    static const Group* first;
};

/// Keeps the compiler from dropping the work behind a result.
template <class T>
void keep(const T& result) {
    asm volatile("" : : "g"(&result) : "memory");
}

/// "12.3 MiB"
std::string mebibytes(double bytes);

}  // namespace nbtflow::bench
