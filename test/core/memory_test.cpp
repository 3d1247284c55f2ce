// What reading allocates, and the refusal of inputs that would cost too much.
#include "support/allocations.hpp"
#include "support/hostile.hpp"
#include "support/random_document.hpp"
#include "support/support.hpp"

#include <nbtflow/core/push_parser.hpp>
#include <nbtflow/core/stream_reader.hpp>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(memory)

BOOST_AUTO_TEST_CASE(the_counter_sees_an_allocation) {
    const AllocationCounter allocations;
    const Bytes bytes(1000);
    const std::size_t calls = allocations.calls();
    const std::size_t size = allocations.bytes();
    BOOST_TEST(calls == 1U);
    BOOST_TEST(size == 1000U);
}

BOOST_AUTO_TEST_CASE(reading_skipping_and_capturing_a_span_allocate_nothing) {
    for (std::uint32_t seed = 0; seed < 40; ++seed) {
        const ReadOptions options{static_cast<Dialect>(seed % 4), Limits::network()};
        const Bytes document = random_document(seed, options.dialect);
        std::size_t events = 0;
        const auto count = [&](const Event&) { ++events; };

        const AllocationCounter allocations;
        const bool is_good = !Reader{document, options}.read(HandlerView{count}) &&
                             !Reader{document, options}.validate();
        Reader reader{document, options};
        for (std::size_t i = 0; reader.next() != nullptr; ++i) {
            if (i % 3 == 1) reader.skip();
            if (i % 3 == 2) Reader{reader.capture()}.validate();
        }
        const Error cut =
            Reader{BytesView{document}.first(document.size() / 2), options}.validate();
        const std::size_t calls = allocations.calls();

        BOOST_TEST(calls == 0U);
        BOOST_TEST((is_good && events > 4 && !reader.error() && cut));
    }
}

BOOST_AUTO_TEST_CASE(a_warm_push_parser_allocates_nothing) {
    Limits generous = Limits::vanilla_network();
    generous.game_quota *= 2;
    for (const ReadOptions& options : {ReadOptions{.limits = Limits::network()},
                                       ReadOptions{.limits = generous, .track_path = true}}) {
        const Bytes documents[] = {random_document(1), nested_list_document(300),
                                   many_keys_document(1000)};
        PushParser parser{options};
        std::size_t complete = 0;
        const auto feed_all = [&] {
            for (const BytesView document : documents) {
                for (std::size_t at = 0; at < document.size(); at += 5) {
                    const std::size_t size = std::min<std::size_t>(5, document.size() - at);
                    parser.feed(document.subspan(at, size), HandlerView{[](const Event&) {}});
                }
                complete += parser.finish() ? 0 : 1;
                parser.reset();
            }
        };
        feed_all();
        const AllocationCounter allocations;
        feed_all();
        const std::size_t calls = allocations.calls();
        BOOST_TEST(calls == 0U);
        BOOST_TEST(complete == 6U);
    }
}

BOOST_AUTO_TEST_CASE(an_idle_push_parser_takes_at_most_a_kibibyte) {
    const Bytes start = hex("0a 0a000161 0800026964 000f 6d696e65");
    for (const Limits& limits : {Limits::network(), Limits::vanilla_network()}) {
        const AllocationCounter allocations;
        PushParser parser{{Dialect::java_network, limits}};
        const std::size_t fresh = sizeof parser + allocations.bytes();
        const FeedStatus status = parser.feed(start).status;
        const std::size_t waiting = sizeof parser + allocations.bytes();
        BOOST_TEST(fresh <= 1024U);
        BOOST_TEST(waiting <= 1024U);
        BOOST_TEST((status == FeedStatus::need_more));
    }
}

BOOST_AUTO_TEST_CASE(the_network_preset_refuses_hostile_sizes_at_their_header) {
    const std::pair<Bytes, Error> inputs[] = {
        {hex("0a0000 07000161 77359400"), {Errc::too_large, 3, 0, 2097152}},
        {hex("0a0000 0c000161 77359400"), {Errc::too_large, 3, 0, 2097152}},
        {hex("0a0000 09000161 0a 77359400"), {Errc::too_large, 3, 0, 2097152}},
        {hex("0a0000 09000161 00 77359400"), {Errc::list_of_end, 3, 2000000000}},
        {nested_list_document(100000), {Errc::too_deep, 3 + 5 * 512, 0, 512}},
    };
    const MemoryCap cap{std::uint64_t{256} << 20};
    for (const auto& [input, error] : inputs) {
        for (const Limits& limits : {Limits::network(), Limits::vanilla_network()}) {
            const ReadOptions options{.limits = limits};
            const AllocationCounter allocations;
            BOOST_TEST(Reader(input, options).validate() == error);
            BOOST_TEST(StreamReader(endless_source(input), options).validate() == error);
            PushParser parser{options};
            BOOST_TEST((parser.feed(input).status == FeedStatus::failed));
            BOOST_TEST(parser.error() == error);
            BOOST_TEST(allocations.bytes() < 2U << 20U);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_raised_depth_limit_needs_no_stack) {
    const Bytes deep = nested_list_document(100000);
    const ReadOptions options{.limits{.max_depth = 100000}, .track_path = true};
    BOOST_TEST(!Reader(deep, options).validate());
    BOOST_TEST(!StreamReader(endless_source(deep), options).validate());
    BOOST_TEST((PushParser{options}.feed(deep).status == FeedStatus::done));
}

BOOST_AUTO_TEST_SUITE_END()
