// The writer, by hand and as a handler.
#include "support/support.hpp"

#include <nbtflow/core/writer.hpp>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(writer)

std::string finished(Writer& writer) {
    return writer.finish() ? writer.error().message() : to_hex(writer.bytes());
}

std::string copy(const Bytes& document, Dialect from, const WriteOptions& to) {
    Writer writer{to};
    Reader{document, {from}}.read(writer);
    return finished(writer);
}

BOOST_AUTO_TEST_CASE(each_dialect_writes_its_own_spelling) {
    const auto write = [](Dialect dialect) {
        Writer writer{{dialect}};
        return finished(writer.begin_compound().write("a", 300).end_compound());
    };
    BOOST_TEST(write(Dialect::java) == "0a0000030001610000012c00");
    BOOST_TEST(write(Dialect::java_network) == "0a030001610000012c00");
    BOOST_TEST(write(Dialect::bedrock) == "0a0000030100612c01000000");
    BOOST_TEST(write(Dialect::bedrock_network) == "0a00030161d80400");
}

BOOST_AUTO_TEST_CASE(the_cpp_type_picks_the_tag) {
    Writer writer;
    writer.begin_compound().write("t", true).write("s", std::int16_t{2}).write("l", 3LL);
    writer.write("f", 0.5F).write("d", 0.5).write("x", "y").write("z", std::string{"w"});
    writer.write("i", std::vector<std::int32_t>{-1, 300}).end_compound();
    BOOST_TEST(
        trace(writer.bytes()) ==
        "{ t=1b s=2s l=3L f=f:3f000000 d=d:3fe0000000000000 x=\"y\" z=\"w\" i=[I; -1 300 ] }");
}

BOOST_AUTO_TEST_CASE(a_copy_keeps_every_byte) {
    for (const char* digits :
         {"0a0000 08000173 0004 61c08062 00", "0a0000 08000173 0003 610062 00",
          "0a0000 08000173 0003 eda0bd 00", "0a0000 0900016c 0a 00000000 00",
          "0a0000 06000179 7ff0000000000001 05000178 7fa00001 00",
          "0a0000 0100016101 0100016102 00", "0a0000 0b000169 00000001 fffffffe 00", "00"}) {
        BOOST_TEST(copy(hex(digits), Dialect::java, {}) == to_hex(hex(digits)));
    }
    const auto binary = hex("0a0000 08010073 0400 a700feff 00");
    BOOST_TEST(copy(binary, Dialect::bedrock, {Dialect::bedrock}) == to_hex(binary));
}

BOOST_AUTO_TEST_CASE(text_is_converted_between_editions) {
    const auto java = hex("080000 0008 eda0bdedb880 c080");
    const auto bedrock = hex("080000 0500 f09f9880 00");
    BOOST_TEST(copy(java, Dialect::java, {Dialect::bedrock}) == to_hex(bedrock));
    BOOST_TEST(copy(bedrock, Dialect::bedrock, {}) == to_hex(java));
    BOOST_TEST(copy(hex("080000 0004 f09f9880"), Dialect::java, {.mend_text = true}) ==
               "0800000006eda0bdedb880");
    BOOST_TEST(contains(copy(hex("080000 0400 a700feff"), Dialect::bedrock, {}), "not text"));
}

BOOST_AUTO_TEST_CASE(the_string_limit_applies_after_encoding) {
    std::string emoji;
    for (int i = 0; i < 10923; ++i) emoji += "\xf0\x9f\x98\x80";
    BOOST_TEST(Writer{}.write(emoji).finish() == (Error{Errc::string_too_long, 3, 65538, 65535}));
    BOOST_TEST(!Writer{{Dialect::bedrock}}.write(emoji).finish());
    BOOST_TEST(!Writer{}.write(std::string(65535, 'a')).finish());
}

BOOST_AUTO_TEST_CASE(a_list_of_unknown_size_is_patched) {
    Writer writer;
    writer.begin_list()
        .begin_list()
        .write(7)
        .write(8)
        .end_list()
        .begin_list()
        .end_list()
        .end_list();
    BOOST_TEST(finished(writer) ==
               to_hex(hex("090000 09 00000002 03 00000002 00000007 00000008 00 00000000")));

    Writer varint{{Dialect::bedrock_network}};
    varint.begin_list();
    std::string elements;
    for (int i = 0; i < 300; ++i, elements += "01") varint.write(true);
    BOOST_TEST(finished(varint.end_list()) == "090001d804" + elements);
}

BOOST_AUTO_TEST_CASE(a_sink_gets_output_early_unless_a_size_is_unknown) {
    const auto write = [](std::size_t size, std::uint64_t max_held) {
        Bytes out;
        Writer writer{[&](BytesView bytes) {
                          out.insert(out.end(), bytes.begin(), bytes.end());
                          return true;
                      },
                      {.limits = {.max_held_bytes = max_held}}};
        writer.begin_list("", Tag::int32, size);
        for (int i = 0; i < 100000; ++i) writer.write(i);
        const bool early = out.size() > 300000;
        if (writer.end_list().finish()) return writer.error().message();
        return (early ? "early " : "late ") + to_hex(BytesView{out}.first(8)) + ' ' +
               std::to_string(out.size());
    };
    BOOST_TEST(write(100000, 10) == "early 09000003000186a0 400008");
    BOOST_TEST(write(Event::unknown_size, 400005) == "late 09000003000186a0 400008");
    BOOST_TEST(contains(write(Event::unknown_size, 400004), "limit of 400004 bytes"));
}

BOOST_AUTO_TEST_CASE(a_mixed_list_is_stored_as_the_game_stores_it) {
    Writer java;
    java.begin_mixed_list().write("a").begin_compound().end_compound().write(true).end_list();
    BOOST_TEST(to_hex(java.bytes()) ==
               to_hex(hex("090000 0a 00000003 080000 000161 00  00  010000 01 00")));

    for (const Dialect dialect : {Dialect::java, Dialect::bedrock, Dialect::bedrock_network}) {
        Bytes out;
        Writer writer{[&](BytesView piece) {
                          out.insert(out.end(), piece.begin(), piece.end());
                          return true;
                      },
                      {dialect}};
        const std::string long_text(60000, 'x');
        writer.begin_compound().begin_mixed_list("none").end_list();
        writer.begin_mixed_list("alike").write(1).write(2).end_list();
        writer.begin_mixed_list("odd").begin_compound().write("", 1).end_compound().end_list();
        writer.begin_mixed_list("deep").write(long_text).write(long_text);
        writer.begin_mixed_list().write(1).write("b").end_list().end_list();
        BOOST_REQUIRE(!writer.end_compound().finish());

        Writer plain;
        const auto wrap = [&](const auto& value) {
            plain.begin_compound().write("", value).end_compound();
        };
        plain.begin_compound().begin_list("none").end_list();
        plain.begin_list("alike").write(1).write(2).end_list();
        plain.begin_list("odd").begin_compound();
        wrap(1);
        plain.end_compound().end_list().begin_list("deep");
        wrap(long_text);
        wrap(long_text);
        plain.begin_compound().begin_list();
        wrap(1);
        wrap("b");
        plain.end_list().end_compound().end_list().end_compound();
        BOOST_TEST((trace(out, {dialect}) == trace(plain.bytes())));
    }
}

BOOST_AUTO_TEST_CASE(the_wrappers_of_a_mixed_list_count_towards_the_depth) {
    const auto fault = [](std::uint32_t max_depth) {
        Writer writer{{.limits = {.max_depth = max_depth}}};
        return writer.begin_mixed_list().write(1).begin_list().end_list().end_list().finish().code;
    };
    BOOST_TEST(fault(3) == Errc::none);
    BOOST_TEST(fault(2) == Errc::too_deep);
}

BOOST_AUTO_TEST_CASE(misuse_is_an_error) {
    BOOST_TEST(Writer{}.finish().code == Errc::bad_nesting);
    BOOST_TEST(Writer{}.begin_compound().finish().code == Errc::bad_nesting);
    BOOST_TEST(Writer{}.begin_compound().end_list().finish().code == Errc::bad_nesting);
    BOOST_TEST(Writer{}.end_compound().finish().code == Errc::bad_nesting);
    BOOST_TEST(Writer{}.write(1).write(2).finish().code == Errc::bad_nesting);
    BOOST_TEST(!Writer{{.multi = true}}.write(1).write(2).finish());
    BOOST_TEST(Writer{}.begin_list().write(1).write("x").error().code == Errc::wrong_element);
    BOOST_TEST(Writer{}.begin_list("", Tag::int32, 2).write(1).end_list().error().found == -1);
    BOOST_TEST(Writer{}.begin_list("", Tag::int32, 1).write(1).write(2).error().found == 1);
    BOOST_TEST(Writer{}.begin_list("", Tag::end, 1).error().code == Errc::list_of_end);
    BOOST_TEST(Writer{[](BytesView) { return false; }}.write(1).finish().code == Errc::io);
}

BOOST_AUTO_TEST_CASE(a_captured_value_is_copied_converted_and_held_to_the_depth) {
    const auto bytes = hex("0a000163 02000178 0001 00 00");  // {c:{x:1s}}
    const RawView value{.tag = Tag::compound, .bytes = bytes};
    const auto write = [&](const WriteOptions& options) {
        Writer writer{options};
        return finished(writer.begin_compound().write("v", value).end_compound());
    };
    BOOST_TEST(write({}) == to_hex(hex("0a0000 0a000176 0a000163 02000178 0001 00 00 00")));
    BOOST_TEST(write({Dialect::bedrock}) ==
               to_hex(hex("0a0000 0a010076 0a010063 02010078 0100 00 00 00")));
    BOOST_TEST(write({.limits = {.max_depth = 2}}) == "nesting is deeper than the limit of 2");
}

BOOST_AUTO_TEST_CASE(an_entry_needs_a_name) {
    BOOST_TEST(Writer{}.begin_compound().write("Name").end_compound().finish().code ==
               Errc::bad_nesting);
    BOOST_TEST(!Writer{}.begin_compound().write("", "Name").end_compound().finish());
}

BOOST_AUTO_TEST_CASE(the_elements_of_an_event_are_written_as_an_array) {
    const Bytes little = hex("0b0000 02000000 01000000 feffffff");
    Reader reader{little, {.dialect = Dialect::bedrock}};
    BOOST_REQUIRE(reader.next() != nullptr);
    Writer writer;
    BOOST_TEST(!writer.write("", reader.next()->elements()).finish());
    BOOST_TEST(to_hex(writer.bytes()) == to_hex(hex("0b0000 00000002 00000001 fffffffe")));
}

BOOST_AUTO_TEST_SUITE_END()
