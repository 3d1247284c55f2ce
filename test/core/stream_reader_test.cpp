// What only the stream reader does.
#include "support/allocations.hpp"
#include "support/hostile.hpp"
#include "support/replay.hpp"
#include "support/support.hpp"

#include <nbtflow/core/stream_reader.hpp>

#include <fstream>
#include <sstream>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(stream_reader)

// {a:[I;1,2,3,4,5,6],z:"hi"}
const Bytes document =
    hex("0a0000 0b000161 00000006 00000001 00000002 00000003 00000004 00000005 00000006"
        "0800017a 0002 6869 00");
const std::string events = "{ a=[I; 1 2 3 4 5 6 ] z=\"hi\" }";

std::string trace_of(Reader& reader) {
    Trace seen;
    if (reader.read(HandlerView{seen})) seen.text += " !" + reader.error().message();
    return seen.text;
}

/// Has no buffer, as std::cin has none while it is synchronised with stdio.
struct Unbuffered : std::streambuf {
    std::string_view rest;
    bool breaks = false;

    int_type underflow() override {
        if (rest.empty() && breaks) throw std::runtime_error{"the line dropped"};
        return rest.empty() ? traits_type::eof() : traits_type::to_int_type(rest.front());
    }
    int_type uflow() override {
        const int_type next = underflow();
        if (!rest.empty()) rest.remove_prefix(1);
        return next;
    }
};

BOOST_AUTO_TEST_CASE(an_istream_is_read_through_any_window) {
    for (std::size_t window = 0; window <= document.size() + 1; ++window) {
        std::istringstream stream{std::string{to_chars(document)}};
        StreamReader reader{stream, {}, window};
        BOOST_TEST(trace_of(reader) == events);
        BOOST_TEST(reader.consumed() == document.size());
    }
}

BOOST_AUTO_TEST_CASE(no_byte_after_the_document_is_waited_for) {
    Unbuffered line;
    line.rest = to_chars(document);
    line.breaks = true;
    std::istream stream{&line};
    StreamReader reader{stream};
    BOOST_TEST(trace_of(reader) == events);
}

BOOST_AUTO_TEST_CASE(a_broken_stream_is_not_taken_for_a_short_one) {
    for (const bool breaks : {false, true}) {
        Unbuffered line;
        line.rest = to_chars(document).substr(0, 9);
        line.breaks = breaks;
        std::istream stream{&line};
        BOOST_TEST(StreamReader{stream}.validate().code == (breaks ? Errc::io : Errc::truncated));
    }
    std::ifstream missing{Scratch{}.path("missing.nbt")};
    BOOST_TEST(StreamReader{missing}.validate().code == Errc::io);
}

BOOST_AUTO_TEST_CASE(reading_goes_on_after_the_source_has_thrown) {
    const ByteSource steady = cut_source(document, {1, 1});
    bool throws = false;
    StreamReader reader{[&](std::span<std::byte> buffer) {
                            throws = !throws;
                            return throws ? throw Exception{Errc::io, "try again"} : steady(buffer);
                        },
                        {},
                        4};
    Trace seen;
    for (std::size_t i = 0; i < document.size(); ++i) {
        BOOST_TEST(thrown_by([&] { reader.read(HandlerView{seen}); }).message == "try again");
    }
    BOOST_TEST(!reader.read(HandlerView{seen}));
    BOOST_TEST(seen.text == events);
}

BOOST_AUTO_TEST_CASE(an_array_larger_than_the_window_arrives_in_pieces) {
    StreamReader reader{cut_source(document, {}), {}, 8};
    std::size_t elements = 0;
    for (const Event& event : reader) {
        if (event.kind() != EventKind::array_piece) continue;
        BOOST_TEST(event.elements().size() <= 2U);
        elements += event.elements().size();
    }
    BOOST_TEST(elements == 6U);
}

BOOST_AUTO_TEST_CASE(five_gigabytes_are_skipped_in_the_window) {
    // The source only claims to fill the window: the elements' values do not matter.
    const Bytes start = hex("0a0000 0c000161 28000000");
    const Bytes end = hex("0300017a 00000007 00");
    std::uint64_t elements_left = std::uint64_t{5} << 30;
    const ByteSource head = cut_source(start, {});
    const ByteSource tail = cut_source(end, {});
    StreamReader reader{[&](std::span<std::byte> buffer) {
        if (const std::ptrdiff_t got = head(buffer)) return got;
        const std::uint64_t size = std::min<std::uint64_t>(elements_left, buffer.size());
        elements_left -= size;
        return size > 0 ? static_cast<std::ptrdiff_t>(size) : tail(buffer);
    }};
    const AllocationCounter allocations;
    const bool found = reader.next() != nullptr && reader.next() != nullptr;
    reader.skip();
    const Event* const last = reader.next();
    const std::size_t calls = allocations.calls();
    BOOST_TEST_REQUIRE((found && last != nullptr));
    BOOST_TEST(last->integer() == 7);
    BOOST_TEST(reader.consumed() == (std::uint64_t{5} << 30) + 19);
    BOOST_TEST(calls == 0U);
}

BOOST_AUTO_TEST_CASE(a_capture_may_hold_just_the_limit) {
    for (const std::size_t window : {1, 16, 1000}) {
        for (const std::uint64_t most : {27, 28}) {
            StreamReader reader{
                cut_source(document, {}), {.limits{.max_held_bytes = most}}, window};
            BOOST_TEST_REQUIRE((reader.next() != nullptr && reader.next() != nullptr));
            BOOST_TEST(reader.capture().bytes.size() == (most == 28 ? 28U : 0U));
            BOOST_TEST(reader.error() ==
                       (most == 28 ? Error{} : Error{Errc::too_much_held, 7, 0, 27}));
        }
    }
}

BOOST_AUTO_TEST_CASE(an_endless_capture_is_refused_near_the_limit) {
    constexpr std::uint64_t most = 1 << 20;
    StreamReader reader{endless_source(hex("070000 7fffffff")), {.limits{.max_held_bytes = most}}};
    const AllocationCounter allocations;
    BOOST_TEST_REQUIRE(reader.next() != nullptr);
    BOOST_TEST(reader.capture().tag == Tag::end);
    BOOST_TEST(reader.error().code == Errc::too_much_held);
    BOOST_TEST(allocations.bytes() < 4 * most);
}

BOOST_AUTO_TEST_CASE(each_root_of_a_stream_has_its_own_limits_and_path) {
    const Bytes roots =
        hex("0a0000 01000161 01 00  0a0000 01000162 02 00  0a0000 07000163 ffffffff");
    const ReadOptions options{.limits{.max_document_bytes = 11, .game_quota = 123},
                              .track_path = true};
    for (std::size_t window = 1; window <= roots.size(); ++window) {
        StreamReader reader{cut_source(roots, {}), options, window};
        BOOST_TEST(trace_of(reader) == "{ a=1b }");
        BOOST_TEST(reader.next_root());
        BOOST_TEST(reader.next_root());
        BOOST_TEST(!reader.next_root());
        BOOST_TEST(reader.error() == (Error{Errc::negative_size, 21, -1}));
        BOOST_TEST(reader.path() == "c");
    }
}

BOOST_AUTO_TEST_CASE(a_tracked_path_follows_the_events) {
    // {l:[{"a b":1b},{c:[I;]}]}
    const Bytes nested =
        hex("0a0000 0900016c 0a 00000002 010003612062 01 00 0b000163 00000000 00 00");
    StreamReader reader{cut_source(nested, {1, 1}), {.track_path = true}, 1};
    std::string paths;
    for (const Event& event : reader) paths += event.is_end() ? "" : reader.path() + '|';
    BOOST_TEST(paths == "|l|l[0]|l[0].\"a b\"|l[1]|l[1].c|");
}

BOOST_AUTO_TEST_SUITE_END()
