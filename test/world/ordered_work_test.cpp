// The parallel loop, apart from any scan.
#include "world/ordered_work.hpp"
#include "support/support.hpp"

#include <numeric>
#include <thread>

using namespace nbtflow;
using nbtflow::detail::OrderedWork;

BOOST_AUTO_TEST_SUITE(ordered_work)

/// Task N hands over 2N, and returns 2N + 1. `last` is given each number after it is noted.
std::vector<int> numbers_from(std::size_t threads, const std::function<Flow(int)>& last) {
    std::vector<int> numbers;
    const auto output_of = [&](int number) {
        return [&, number] {
            numbers.push_back(number);
            return last(number);
        };
    };
    int next = 0;
    OrderedWork::run(threads, 2 * threads, [&]() -> OrderedWork::Task {
        if (next == 500) return {};
        return [&, task = next++](OrderedWork::Turn& turn) -> OrderedWork::Output {
            if (task % 3 == 0) std::this_thread::yield();
            turn.hand_over(output_of(2 * task), static_cast<std::size_t>(task % 2));
            return output_of(2 * task + 1);
        };
    });
    return numbers;
}

BOOST_AUTO_TEST_CASE(outputs_come_in_order_until_one_stops_or_throws) {
    std::vector<int> all(1000);
    std::iota(all.begin(), all.end(), 0);
    for (const std::size_t threads : {1, 2, 7}) {
        BOOST_TEST(numbers_from(threads, [](int) { return Flow::proceed; }) == all);
        BOOST_TEST(numbers_from(threads, [](int number) {
                       return number == 40 ? Flow::stop : Flow::proceed;
                   }).size() == 41U);
        const auto fail = [](int number) {
            return number == 40 ? throw std::range_error{""} : Flow::proceed;
        };
        BOOST_CHECK_THROW(numbers_from(threads, fail), std::range_error);
    }
}

BOOST_AUTO_TEST_SUITE_END()
