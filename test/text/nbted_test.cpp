// The text of nbted.
#include "text_support.hpp"

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(nbted)

using Pairs = std::vector<std::pair<std::string, std::string>>;

std::string in_root(const std::string& entries) {
    return "None\nCompound \"\"\n" + entries + "\n\tEnd\nEnd\n";
}

BOOST_AUTO_TEST_CASE(prints_as_the_tool_lays_it_out) {
    const ParsedText parsed =
        parse_text(R"({a:[B;-1b],b:[{c:-Infinityf},{}],d:[[1s],[]],'e"':"\\\n"})");
    BOOST_TEST(printed(parsed.bytes, {.format = TextFormat::nbted}) == R"(Gzip
Compound ""
	ByteArray "a" 1
		-1
	List "b" Compound 2
			Float "c" -inf
			End
			End
	List "d" List 2
		Short 1
			1
		End 0
	String "e\"" "\\
"
	End
End
)");
}

BOOST_AUTO_TEST_CASE(reads_every_spelling) {
    const Pairs cases{
        {R"(List "a" Int[2] 2 3 List b String[0])", "{a:[2,3],b:[]}"},
        {"Float a 1000000000000000000000000000000\vDouble\fb -inf Float c NaN Double d -0",
         "{a:1.0E30f,b:-Infinityd,c:NaNf,d:-0.0d}"},
        {R"("Long" "a" "-9223372036854775808" String "End" word)",
         R"({a:-9223372036854775808L,End:"word"})"},
        {"String a \"b\r\nc\"", R"({a:"b\r\nc"})"}};
    for (const auto& [entries, snbt] : cases) BOOST_TEST(reread(in_root(entries), {}) == snbt);
    BOOST_TEST(reread("Compound \"\"\r\nString a \"b\r\nc\" End End", {}) == R"({a:"b\nc"})");
    BOOST_TEST(to_hex(parse_text("None\nEnd\n").bytes) == "00");
    BOOST_TEST(to_hex(parse_text(in_root("List a Int 0")).bytes) == "0a000009000161030000000000");
    // Release 0.1 reads these as SNBT.
    BOOST_TEST(reread("End", {}) == R"("End")");
    BOOST_TEST(reread("Gzip", {.file = "a.nbted"}) == R"("Gzip")");
}

BOOST_AUTO_TEST_CASE(the_first_word_is_the_compression) {
    const std::vector<std::pair<std::string, Compression>> words{
        {"None", Compression::none}, {"Gzip", Compression::gzip}, {"Zlib", Compression::zlib}};
    for (const auto& [word, compression] : words) {
        const std::string text = word + "\nCompound \"a\"\n\tEnd\nEnd\n";
        const ParsedText parsed = parse_text(text);
        BOOST_TEST((parsed.compression == compression));
        BOOST_TEST(printed(parsed.bytes,
                           {.format = TextFormat::nbted, .compression = compression}) == text);
    }
    BOOST_TEST((parse_text("Uncompressed Compound a End End").compression == Compression::none));
    BOOST_TEST(!parse_text("Compound \"a\" End End").compression);
}

BOOST_AUTO_TEST_CASE(strings_are_stored_bytes_or_utf8) {
    for (const std::string emoji : {"\xed\xa0\xbd\xed\xb8\x80", "\xf0\x9f\x98\x80"}) {
        const std::string text = in_root("String a \"" + emoji + '"');
        const Bytes java = parse_text(text).bytes;
        BOOST_TEST(to_hex(java) == "0a0000080001610006eda0bdedb88000");
        BOOST_TEST(to_hex(parse_text(text, {.dialect = Dialect::bedrock}).bytes) ==
                   "0a0000080100610400f09f988000");
        BOOST_TEST(contains(printed(java, {.format = TextFormat::nbted}), "\"😀\""));
    }
    const Bytes binary = hex("0a0000 08 010061 0600 00 c080 ff 0d 22 00");
    const std::string text =
        printed(binary, {.format = TextFormat::nbted, .layout = {Dialect::bedrock}});
    BOOST_TEST(to_hex(parse_text(text, {.dialect = Dialect::bedrock}).bytes) == to_hex(binary));
    Heard heard;
    reread(in_root("String a \"caf\xe9\""), {.on_problem = heard.handler()});
    BOOST_REQUIRE(heard.problems.size() == 1U);
    BOOST_TEST(contains(heard.problems[0].hint, "Windows code page"));
}

BOOST_AUTO_TEST_CASE(a_terminal_gets_no_control_characters) {
    Heard heard;
    BOOST_TEST(!contains(
        printed(parse_text(R"({a:"\x1b"})").bytes,
                {.format = TextFormat::nbted, .terminal = true, .on_problem = heard.handler()}),
        "\x1b"));
    BOOST_TEST(heard.problems.size() == 1U);
}

BOOST_AUTO_TEST_CASE(bad_input_gets_its_line_and_cause) {
    const Pairs causes{
        {"Byte a 128", "128 is out of range for a byte"},
        {"IntArray a 2 1 2147483648 String b \"room for the fast way\"", "out of range for an int"},
        {"Float a 1e39", "out of range for a float"},
        {"Int a 1.5", "expected an int, found 1.5"},
        {"Strng a b", "did you mean String?"},
        {"IntArray a 2147483647 1 End", "the count in line 3 is 2147483647"},
        {"IntArray a 2147483648", "out of range"},
        {"List a Int 1 5 6", "the count in line 3 is 1"},
        {"List a String 1 \"b\" \"c\"", "the count in line 3 is 1"},
        {"List a Int -1", "expected the count of elements"},
        {"List a Int[]", "expected the count of elements"},
        {"List a End 1", "a list of End has no elements"},
        {R"(String a "\n")", "the only escapes"},
        {"String a \"b", "the string is not closed"},
        {"String a " + std::string(65536, 'b'), "65535"},
        {"End Int a 1", "a second root"},
        {"End End End", "one End too many"}};
    for (const auto& [entries, cause] : causes) {
        const Problem fault = parse_fault(in_root(entries));
        BOOST_TEST(contains(fault.describe(), cause), fault.describe());
        BOOST_TEST(fault.line == 3U, fault.describe());
    }
    BOOST_TEST(contains(parse_fault("None Compound a End").message, "expected the last End"));
    std::string deep = "None\n";
    for (int i = 0; i < 5000; ++i) deep += "Compound a ";
    BOOST_TEST(parse_fault(deep).error.code == Errc::too_deep);
}

BOOST_AUTO_TEST_CASE(several_roots_need_multi) {
    const Bytes roots = hex("0a000161 00  00  030000 00000007");
    const std::string text =
        printed(roots, {.format = TextFormat::nbted, .layout = {.multi = true}});
    BOOST_TEST(to_hex(parse_text(text, {.multi = true}).bytes) == to_hex(roots));
    BOOST_TEST(contains(parse_fault(text).hint, "--multi"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
