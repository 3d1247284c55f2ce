// The pull reader over a span.
#include "support/support.hpp"

#include <nbtflow/core/callbacks.hpp>
#include <nbtflow/core/checked_callbacks.hpp>

#include <sstream>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(reader)

// {b:-1b,c:{x:1s,y:[2,3]},a:[L;1,-2],z:"hi"}
const Bytes nested =
    hex("0a0000 01000162ff 0a000163 020001780001 09000179 03 00000002 00000002 00000003 00"
        "0c000161 00000002 0000000000000001 fffffffffffffffe 0800017a00026869 00");

Bytes nested_lists(std::size_t depth) {
    std::string digits = "090000";
    for (std::size_t level = 1; level < depth; ++level) digits += "0900000001";
    return hex(digits + "0000000000");
}

BOOST_AUTO_TEST_CASE(all_thirteen_tags_are_read) {
    const auto document =
        hex("0a000172 0100016180 020001628000 0300016380000000 040001648000000000000000"
            "050001653f000000 060001667ff8000000000001 07000167000000027f80 08000168000141"
            "09000169080000000100014a 0a00016a00 0b00016b00000001ffffffff 0c00016c00000000 00");
    BOOST_TEST(trace(document) ==
               "r={ a=-128b b=-32768s c=-2147483648 d=-9223372036854775808L e=f:3f000000 "
               "f=d:7ff8000000000001 g=[B; 127 -128 ] h=\"A\" i=[string \"J\" ] j={ } k=[I; -1 ] "
               "l=[L; ] }");
}

BOOST_AUTO_TEST_CASE(each_dialect_reads_its_own_spelling) {
    BOOST_TEST(trace(hex("0a0000 03000161 0000012c 00")) == "{ a=300 }");
    BOOST_TEST(trace(hex("0a 03000161 0000012c 00"), {Dialect::java_network}) == "{ a=300 }");
    BOOST_TEST(trace(hex("0a0000 03010061 2c010000 00"), {Dialect::bedrock}) == "{ a=300 }");
    BOOST_TEST(trace(hex("0a00 030169 01 04016c 808080808040 0b0161 04 01 d804 00"),
                     {Dialect::bedrock_network}) == "{ i=-1 l=1099511627776L a=[I; -1 300 ] }");
}

BOOST_AUTO_TEST_CASE(varints_hold_their_extremes_and_no_more) {
    const ReadOptions varint{Dialect::bedrock_network};
    BOOST_TEST(trace(hex("0300 feffffff0f"), varint) == "2147483647");
    BOOST_TEST(trace(hex("0300 ffffffff0f"), varint) == "-2147483648");
    BOOST_TEST(trace(hex("0400 ffffffffffffffffff01"), varint) == "-9223372036854775808L");
    BOOST_TEST(trace(hex("0300 ffffffff1f"), varint) == " !varint does not fit 32 bits");
    BOOST_TEST(trace(hex("0400 ffffffffffffffffff02"), varint) == " !varint does not fit 64 bits");
    BOOST_TEST(contains(trace(hex("0800 808004"), varint), "65536 bytes is longer"));
}

BOOST_AUTO_TEST_CASE(a_network_root_says_where_it_ended) {
    const auto check = [](const char* digits, const char* events, std::uint64_t size) {
        const auto packet = hex(std::string{digits} + "ffff");
        Reader reader{packet, {Dialect::java_network}};
        Trace seen;
        for (const Event& event : reader) seen(event);
        BOOST_TEST(seen.text == events);
        BOOST_TEST(reader.consumed() == size);
        BOOST_TEST(!reader.error());
    };
    check("00", "absent", 1);
    check("0a 01000161 01 00", "{ a=1b }", 7);
    check("08 0002 6869", "\"hi\"", 5);
}

BOOST_AUTO_TEST_CASE(odd_lists_and_duplicate_keys_are_read) {
    BOOST_TEST(trace(hex("0a0000 0900016c 00 00000000 00")) == "{ l=[end ] }");
    BOOST_TEST(trace(hex("0a0000 0900016c 0a 00000000 00")) == "{ l=[compound ] }");
    BOOST_TEST(trace(hex("0a0000 0900016c 01 ffffffff 00")) == "{ l=[byte ] }");
    BOOST_TEST(trace(hex("0a0000 0900016c 63 00000000 00")) == "{ l=[end ] }");
    BOOST_TEST(trace(hex("0a0000 0100016101 0100016102 00")) == "{ a=1b a=2b }");
}

BOOST_AUTO_TEST_CASE(reading_and_skipping_give_the_same_error_and_path) {
    const auto check = [](const Bytes& document, const Error& error, const char* path) {
        Reader read{document};
        while (read.next() != nullptr) {}
        Reader skipped{document};
        skipped.validate();
        for (Reader* reader : {&read, &skipped}) {
            BOOST_TEST(reader->error() == error);
            BOOST_TEST(reader->path() == path);
            BOOST_TEST(reader->next() == nullptr);
        }
    };
    check(hex("0a0000 07000162 ffffffff 00"), {Errc::negative_size, 3, -1, 0}, "b");
    check(hex("0a0000 0c000162 20000000 00"), {Errc::truncated_array, 11, 1, 0x100000000}, "b");
    check(hex("0a0000 0900016c 00 7fffffff 00"), {Errc::list_of_end, 3, 0x7fffffff, 0}, "l");
    check(hex("0a0000 0a000163 0d000161 00"), {Errc::unknown_tag, 7, 13, 0}, "c");
    check(hex("0a0000 0900016c 03 00000003 00000001 0000"), {Errc::truncated, 16, 2, 4}, "l[1]");
    check(hex("0a0000 080003612e62 0005 61"), {Errc::truncated, 3, 9, 13}, "\"a.b\"");
    check({}, {Errc::truncated, 0, 0, 1}, "");
}

BOOST_AUTO_TEST_CASE(nesting_of_512_is_read_and_513_refused) {
    for (const std::size_t depth : {512U, 513U}) {
        const Bytes document = nested_lists(depth);
        const Errc expected = depth == 512 ? Errc::none : Errc::too_deep;
        BOOST_TEST(Reader{document}.read([](const Event&) {}).code == expected);
        BOOST_TEST(Reader{document}.validate().code == expected);
    }
}

BOOST_AUTO_TEST_CASE(an_array_does_not_count_towards_the_depth) {
    const auto document = hex("0a0000 07000161 00000001 05 00");
    BOOST_TEST(trace(document, {.limits = {.max_depth = 1}}) == "{ a=[B; 5 ] }");
}

BOOST_AUTO_TEST_CASE(a_handler_can_skip_leave_and_stop) {
    const auto steer = [](const char* name, Flow flow) {
        Trace seen;
        Reader{nested}.read([&](const Event& event) {
            seen(event);
            return event.name() == name ? flow : Flow::proceed;
        });
        return seen.text;
    };
    BOOST_TEST(steer("c", Flow::skip) == "{ b=-1b c={ a=[L; 1 -2 ] z=\"hi\" }");
    BOOST_TEST(steer("a", Flow::skip) == "{ b=-1b c={ x=1s y=[int 2 3 ] } a=[L; z=\"hi\" }");
    BOOST_TEST(steer("x", Flow::leave) == "{ b=-1b c={ x=1s } a=[L; 1 -2 ] z=\"hi\" }");
    BOOST_TEST(steer("c", Flow::leave) == "{ b=-1b c={ }");
    BOOST_TEST(steer("x", Flow::stop) == "{ b=-1b c={ x=1s");
}

BOOST_AUTO_TEST_CASE(a_captured_value_opens_in_a_new_reader) {
    Reader reader{nested};
    std::vector<RawView> values;
    BOOST_REQUIRE(reader.next() != nullptr);
    for (const Event& event : reader) {
        if (!event.is_end()) values.push_back(reader.capture());
    }
    BOOST_REQUIRE(values.size() == 4U);
    BOOST_TEST(to_hex(values[0].bytes) == "ff");
    BOOST_TEST(values[1].offset == 12U);
    BOOST_TEST(values[3].first_event().string().bytes() == "hi");
    Trace inside;
    Reader{values[1]}.read(HandlerView{inside});
    BOOST_TEST(inside.text == "{ x=1s y=[int 2 3 ] }");
}

BOOST_AUTO_TEST_CASE(only_a_lone_empty_name_makes_a_wrapper) {
    const auto unwrap = [](const char* digits) {
        const Bytes bytes = hex(digits);
        return RawView{.tag = Tag::compound, .bytes = bytes}.unwrapped().tag;
    };
    BOOST_TEST(unwrap("010000 01 00") == Tag::int8);
    BOOST_TEST(unwrap("010000 01 01000161 02 00") == Tag::compound);
    BOOST_TEST(unwrap("01000161 02 00") == Tag::compound);
    BOOST_TEST(unwrap("00") == Tag::compound);
}

BOOST_AUTO_TEST_CASE(the_path_of_the_last_event_is_rebuilt) {
    Reader reader{nested};
    std::string paths;
    while (reader.next() != nullptr) paths += reader.path() + ';';
    BOOST_TEST(paths == ";b;c;c.x;c.y;c.y[0];c.y[1];c.y;c;a;a;a;z;;");
}

BOOST_AUTO_TEST_CASE(roots_back_to_back_are_read_one_by_one) {
    const auto roots = hex("0a0000 0100016101 00  0a0000 0100016102 00  0a0000 01");
    Reader reader{roots};
    Trace seen;
    do {
        reader.read(HandlerView{seen});
    } while (reader.next_root());
    BOOST_TEST(seen.text == "{ a=1b } { a=2b } {");
    BOOST_TEST(reader.error() == (Error{Errc::truncated, 21, 1, 3}));
}

BOOST_AUTO_TEST_CASE(array_elements_are_decoded_in_bulk_and_one_by_one) {
    std::string digits = "0b0000 00000025";
    for (int i = 0; i < 37; ++i) digits += "010203" + to_hex(Bytes{static_cast<std::byte>(i)});
    const Bytes document = hex(digits);
    Reader reader{document};
    BOOST_REQUIRE(reader.next() != nullptr);
    const ArrayView elements = reader.next()->elements();
    std::vector<std::int32_t> copied(elements.size());
    std::vector<std::int8_t> narrow(elements.size());
    BOOST_TEST(!elements.copy_to(narrow));
    BOOST_TEST(!elements.copy_to(std::span{copied}.first(36)));
    BOOST_TEST(copied[0] == 0);
    BOOST_TEST(elements.copy_to(copied));
    BOOST_REQUIRE(copied.size() == 37U);
    for (std::size_t i = 0; i < 37; ++i) {
        BOOST_TEST(copied[i] == 0x01020300 + static_cast<int>(i));
        BOOST_TEST(elements[i] == copied[i]);
    }
}

BOOST_AUTO_TEST_CASE(an_event_gives_zero_or_nothing_for_what_it_lacks) {
    const Event number = Event::value("id", 7);
    const Event text = Event::value("id", "pig");
    BOOST_TEST((number.string().empty() && number.elements().empty() && number.size() == 0));
    BOOST_TEST((text.integer() == 0 && text.number() == 0 && text.bits() == 0 && text.size() == 0));
    BOOST_TEST(Event::begin_list("l", Tag::int8, 3).integer() == 0);
    BOOST_TEST(Event::value("f", 1.5).integer() == 0);
}

BOOST_AUTO_TEST_CASE(callbacks_get_typed_values) {
    struct Sum : Callbacks<Sum> {
        int total = 0;
        Flow on_int(TextView /*name*/, std::int32_t value) {
            total += value;
            return Flow::proceed;
        }
    } sum;
    Reader{nested}.read(HandlerView{sum});
    BOOST_TEST(sum.total == 5);
}

BOOST_AUTO_TEST_CASE(each_checked_callback_gets_its_own_events) {
    std::ostringstream seen;
    const auto note = [&](const char* kind) {
        return [&seen, kind](TextView name, auto value) {
            seen << name << '=' << kind << sizeof value << ':' << +value << ' ';
        };
    };
    auto handler =
        CheckedCallbacks{}
            .on_absent([&] { seen << "absent"; })
            .on_byte(note("b"))
            .on_short(note("s"))
            .on_int(note("i"))
            .on_long(note("l"))
            .on_float(note("f"))
            .on_double(note("d"))
            .on_string([&](TextView name, TextView text) { seen << name << '=' << text << ' '; })
            .on_compound([&](TextView name) { seen << name << "{ "; })
            .on_list([&](TextView name, Tag element, std::size_t size) {
                seen << name << '[' << size << element << ' ';
                return name == "p" ? Flow::skip : Flow::proceed;
            })
            .on_array([&](TextView, Tag array, std::size_t size) { seen << size << array << ' '; })
            .on_piece([&](ArrayView elements) { seen << *elements.begin() << ' '; })
            .on_end([&](Tag container) { seen << '/' << container << ' '; });
    const Bytes rest =
        hex("0a0000 04000161fffffffffffffffe 050001623f000000 "
            "060001634004000000000000 09000170 01 00000001 07 00");
    const Bytes absent = hex("00");
    for (const Bytes* document : {&nested, &rest, &absent})
        BOOST_TEST(!Reader{*document}.read(handler));
    BOOST_TEST(seen.str() ==
               "{ b=b1:-1 c{ x=s2:1 y[2int =i4:2 =i4:3 /list /compound 2long_array 1 /long_array "
               "z=hi /compound { a=l8:-2 b=f4:0.5 c=d8:2.5 p[1byte /compound absent");
}

static_assert(std::input_iterator<Reader::Events::Iterator>);

BOOST_AUTO_TEST_CASE(the_checked_range_throws_at_damage) {
    Trace seen;
    const auto iterate = [&](BytesView document) {
        Reader reader{document};
        for (const Event& event : reader.events()) {
            if (event.name() == "c" || event.name() == "a") {
                reader.skip();
            } else {
                seen(event);
            }
        }
    };
    iterate(nested);
    BOOST_TEST(seen.text == "{ b=-1b z=\"hi\" }");
    for (std::size_t size = 0; size < nested.size(); ++size) {
        const Problem problem = thrown_by([&] { iterate(BytesView{nested}.first(size)); });
        BOOST_TEST((problem.error.kind() == ErrorKind::truncated));
    }
}

BOOST_AUTO_TEST_CASE(the_checked_range_can_be_stepped_by_hand) {
    Reader reader{nested};
    auto at = reader.events().begin();
    ++ ++at;
    BOOST_TEST(at->name() == "c");
    BOOST_TEST((at != reader.events().end() && at->name() == "c"));
    reader.skip();
    BOOST_TEST((++at)->name() == "a");
}

BOOST_AUTO_TEST_CASE(the_exception_says_where_and_why) {
    const auto document = hex("0a0000 0c000162 00000040 0000");
    Reader reader{document};
    reader.validate();
    BOOST_TEST(thrown_by([&] { reader.throw_if_failed(); }).describe() ==
               "byte 11, in b: truncated: the array needs 512 bytes, 2 remain");
}

BOOST_AUTO_TEST_CASE(a_capture_before_the_first_event_is_the_root) {
    const Bytes two = hex("0a000172 01000161 01 00  030000 00000007");
    Reader reader{two};
    BOOST_TEST(to_hex(reader.capture().bytes) == to_hex(hex("01000161 01 00")));
    BOOST_TEST(reader.capture().tag == Tag::end);
    BOOST_REQUIRE(reader.next_root());
    BOOST_TEST(reader.capture().first_event().integer() == 7);

    // A captured compound begins without taking a byte.
    Reader inside{Reader{two}.capture()};
    inside.read([](const Event&) { return Flow::stop; });
    BOOST_TEST(inside.capture().tag == Tag::end);
}

BOOST_AUTO_TEST_SUITE_END()
