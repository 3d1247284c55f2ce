// What only the push parser does.
#include "support/support.hpp"

#include <nbtflow/core/push_parser.hpp>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(push_parser)

const ReadOptions network{.dialect = Dialect::java_network, .limits = Limits::network()};

BOOST_AUTO_TEST_CASE(a_string_split_between_two_feeds_arrives_whole) {
    const Bytes document = hex("0a0000 0800026964 0003706967 00");
    for (std::size_t cut = 0; cut < document.size(); ++cut) {
        PushParser parser;
        Trace seen;
        const FeedResult first = parser.feed(BytesView{document}.first(cut), seen);
        BOOST_TEST((first.status == FeedStatus::need_more && first.consumed == cut));
        BOOST_TEST(
            (parser.feed(BytesView{document}.subspan(cut), seen).status == FeedStatus::done));
        BOOST_TEST(seen.text == "{ id=\"pig\" }");
    }
}

BOOST_AUTO_TEST_CASE(messages_in_one_piece_are_measured_one_by_one) {
    const Bytes messages = hex("00  0a 01000161 01 00  08 0002 6869");
    PushParser parser{network};
    BytesView rest = messages;
    for (const std::size_t size : {1, 7, 5}) {
        const FeedResult result = parser.feed(rest);
        BOOST_TEST((result.status == FeedStatus::done));
        BOOST_TEST(result.consumed == size);
        rest = rest.subspan(size);
        const FeedResult again = parser.feed(rest);
        BOOST_TEST((again.status == FeedStatus::done && again.consumed == 0));
        BOOST_TEST(parser.consumed() == size);
        parser.reset();
    }
}

BOOST_AUTO_TEST_CASE(whole_tokens_are_parsed_in_place) {
    const Bytes document = hex("08 0002 6869");
    const char* text = nullptr;
    const auto handler = [&](const Event& event) { text = event.string().bytes().data(); };
    PushParser{network}.feed(document, HandlerView{handler});
    BOOST_TEST((text == to_chars(document).data() + 3));
}

BOOST_AUTO_TEST_CASE(a_failure_stays_until_reset) {
    PushParser parser{network};
    BOOST_TEST((parser.feed(hex("0a 0100")).status == FeedStatus::need_more));
    BOOST_TEST((parser.feed(hex("0161 01 63")).status == FeedStatus::failed));
    BOOST_TEST((parser.feed(hex("00")).status == FeedStatus::failed));
    BOOST_TEST(parser.finish() == (Error{Errc::unknown_tag, 6, 0x63}));
    parser.reset();
    BOOST_TEST((parser.feed(hex("00")).status == FeedStatus::done));
    BOOST_TEST(!parser.finish());
}

BOOST_AUTO_TEST_CASE(finishing_early_says_what_is_missing) {
    PushParser parser{network};
    parser.feed(hex("0a 08000161 0005 6869"));
    BOOST_TEST(parser.finish() == (Error{Errc::truncated, 1, 8, 11}));
}

BOOST_AUTO_TEST_CASE(a_parser_can_move_in_the_middle_of_a_token) {
    std::vector<PushParser> parsers;
    parsers.emplace_back(network).feed(hex("0a 08000161 0002 68"), HandlerView{Trace{}});
    parsers.resize(50);
    Trace seen;
    BOOST_TEST((parsers[0].feed(hex("69 00"), seen).status == FeedStatus::done));
    BOOST_TEST(seen.text == "a=\"hi\" }");
}

BOOST_AUTO_TEST_CASE(a_parser_serves_again_after_its_handler_has_thrown) {
    PushParser parser{network};
    const auto refuse = [](const Event&) { throw Exception{Errc::cancelled, "no"}; };
    parser.feed(hex("08 0002 68"), HandlerView{refuse});
    BOOST_TEST(thrown_by([&] { parser.feed(hex("69"), HandlerView{refuse}); }).message == "no");
    parser.reset();
    Trace seen;
    parser.feed(hex("01 07"), seen);
    BOOST_TEST(seen.text == "7b");
}

BOOST_AUTO_TEST_SUITE_END()
