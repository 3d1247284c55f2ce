// XNBTEdit's XML: what the tool writes, what people type, and what no XML can hold.
#include "support/process.hpp"
#include "support/random_document.hpp"
#include "text_support.hpp"

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(xml)

using namespace std::string_literals;
using Pairs = std::vector<std::pair<std::string, std::string>>;

std::string in_root(const std::string& entries) { return "<compound>" + entries + "</compound>"; }

/// A comment takes the text off the fast way, and both ways must agree.
std::string read_both_ways(const std::string& entries, const std::string& prolog = "") {
    const std::string fast = reread(prolog + in_root(entries), {});
    BOOST_TEST(reread(prolog + in_root("<!-- -->" + entries), {}) == fast);
    return fast;
}

std::string xml_of(BytesView bytes, Dialect dialect = Dialect::java) {
    return printed(bytes, {.format = TextFormat::xml, .layout = {dialect}});
}

/// A compound with one string, whose name and value are both these stored bytes.
Bytes with_string(const std::string& stored, Dialect dialect) {
    const auto size = static_cast<char>(stored.size());
    const std::string text =
        (dialect == Dialect::java ? std::string{0, size} : std::string{size, 0}) + stored;
    const std::string all = "\x0a\0\0\x08"s + text + text + '\0';
    return {to_bytes(all).begin(), to_bytes(all).end()};
}

std::vector<std::string> hard_strings() {
    std::vector<std::string> all{"",
                                 " a ",
                                 "007",
                                 "a\r\nb\rc\n\t",
                                 "]]><!--&amp;&#10;&a;\"'",
                                 "é",
                                 "Ã©",
                                 "\\u0001",
                                 "\\\x01",
                                 "\xc0\x80",
                                 "\xc1\x81",
                                 "\xed\xa0\xbd",
                                 "\xed\xa0\xbd\xed\xb8\x80",
                                 "\xf0\x9f\x98\x80",
                                 "\xef\xbf\xbf",
                                 "\xc2\x85",
                                 "\xe2\x80\xa8",
                                 "\xc3",
                                 "é\xa9"};
    for (int byte = 0; byte < 256; ++byte) all.emplace_back(1, static_cast<char>(byte));
    return all;
}

BOOST_AUTO_TEST_CASE(prints_as_the_tool_lays_it_out) {
    const ParsedText parsed =
        parse_text(R"({b:[B;0b,1b,-128b,127b],l:[[I;7],[I;]],c:[{},{"é":"é<\n"}],s:"",f:-0.0f})");
    BOOST_TEST(xml_of(parsed.bytes) == R"(<?xml version="1.0"?>
<compound>
	<array of="byte" name="b">
		<byte>false</byte>
		<byte>true</byte>
		<byte>-128</byte>
		<byte>127</byte>
	</array>
	<list of="int[]" name="l">
		<array of="int">
			<int>7</int>
		</array>
		<array of="int"/>
	</list>
	<list of="compound" name="c">
		<compound/>
		<compound>
			<string name="Ã©">é&lt;
</string>
		</compound>
	</list>
	<string name="s"><![CDATA[]]></string>
	<float name="f">-0.0</float>
</compound>
)");
    BOOST_TEST(printed(parse_text(R"({a:[L;1L,2L],b:"\n"})").bytes,
                       {.format = TextFormat::xml, .compact = true}) ==
               R"(<?xml version="1.0"?><compound><array of="long" name="a"><long>1</long>)"
               R"(<long>2</long></array><string name="b">&#10;</string></compound>)"
               "\n");
}

BOOST_AUTO_TEST_CASE(reads_what_the_tool_writes, *needs_xml()) {
    const std::string prolog =
        "<?xml version=\"1.0\"?>\n<!DOCTYPE compound SYSTEM \"absent.dtd\">\n"
        "<!--Generated with XNBTEdit-->\n";
    const Pairs cases{
        {"<string name=\"a\tb\r\n\x01\"> c\r\n\x1b\r</string>",
         R"({"a\tb\r\n\x01":" c\r\n\x1B\r"})"},
        {R"(<string name="Ã©">Ã©</string>)", R"({"é":"é"})"},
        {"<string name=\"a\">\u00ed\u00a0\u00bd\u00ed\u00b8\u0080\u00c0\u0080</string>",
         R"({a:"😀\x00"})"},
        {R"(<string name="a">007</string><string name=""/>)", R"({a:"007","":""})"},
        {R"(<string name="a">Tom & Jerry; &cred; &amp;&lt;</string>)",
         R"({a:"Tom & Jerry; &cred; &<"})"},
        {R"(<float name="a">0.10000000149011612</float><double name="b">1e+22</double>)",
         "{a:0.1f,b:1.0E22d}"},
        {R"(<float name="a">NaN</float><double name="b">-Infinity</double>)",
         "{a:NaNf,b:-Infinityd}"},
        {R"(<list of="string" name="a"><snbt><compound><string name="text">Ã©'</string>)"
         R"(<byte name="bold">true</byte><list of="double" name="x"><double>1.5</double>)"
         R"(<double>2</double></list></compound></snbt><string>b</string></list>)",
         R"({a:['{"text":"é\'","bold":true,"x":[1.5,2.0]}',"b"]})"},
        {R"(<snbt name="a"><compound><array of="byte" name="b"><byte>true</byte><byte>5</byte>)"
         R"(</array><long name="c">5</long></compound></snbt>)",
         R"({a:'{"b":[B;1b,5b],"c":5L}'})"}};
    for (const auto& [entries, snbt] : cases) BOOST_TEST(read_both_ways(entries, prolog) == snbt);

    Heard heard;
    reread(in_root("<snbt name='a'><compound/></snbt>\n<string name='b'>&nbsp;</string>"),
           {.on_problem = heard.handler()});
    BOOST_REQUIRE(heard.problems.size() == 2U);
    BOOST_TEST(contains(heard.problems[0].message, "how its string was spelled"));
    BOOST_TEST(contains(heard.problems[1].message, "&nbsp; is no reference"));
    BOOST_TEST(heard.problems[1].line == 2U);
}

BOOST_AUTO_TEST_CASE(reads_what_people_type, *needs_xml()) {
    const Pairs cases{
        {"<list name = 'a' of='int' >\n<int> +1 </int ><int>\n2\n</int></list>", "{a:[1,2]}"},
        {R"(<string name="é">é € 😀&#x41;&#66;</string>)", R"({"é":"é € 😀AB"})"},
        {R"(<string name="a">b<![CDATA[<&amp;>]]>c<!-- d -->e<?f g?></string>)",
         R"({a:"b<&amp;>ce"})"},
        {R"(<byte name="a">1</byte><byte name="a">False</byte>)", "{a:1b,a:0b}"},
        {R"(<array of="int" name="a"><int>1</int><int>2</int> <int>3</int><int>4.0</int>)"
         R"(<int>-2147483648</int><int>6</int></array><string name="after the array"/>)",
         R"({a:[I;1,2,3,4,-2147483648,6],"after the array":""})"}};
    for (const auto& [entries, snbt] : cases) BOOST_TEST(read_both_ways(entries) == snbt);
    BOOST_TEST(read_both_ways("\r\n<string name=\"a\">b\r\nc&#13;</string>") == R"({a:"b\nc\r"})");
    BOOST_TEST(reread("<?xml version='1.0' encoding='UTF-16'?><compound/><!-- a -->\n", {}) ==
               "{}");
    // Longer than any of the first pieces that expat is given.
    std::string references;
    for (int i = 0; i < 1000; ++i) references += "&amp;";
    BOOST_TEST(read_both_ways("<string name=\"a\">" + references + "</string>") ==
               "{a:\"" + std::string(1000, '&') + "\"}");
}

BOOST_AUTO_TEST_CASE(any_string_comes_back, *needs_xml()) {
    for (const Dialect dialect : {Dialect::java, Dialect::bedrock}) {
        for (const std::string& stored : hard_strings()) {
            const Bytes document = with_string(stored, dialect);
            const std::string text = xml_of(document, dialect);
            BOOST_TEST(to_hex(parse_text(text, {.dialect = dialect}).bytes) == to_hex(document),
                       text);
        }
    }
    Heard heard;
    BOOST_TEST(
        contains(printed(with_string("\xc0\x80\\\xff", Dialect::java),
                         {.format = TextFormat::xml, .on_problem = heard.handler()}),
                 R"(<string name="\u0000\\\xff" escaped="name text">\u0000\\\xff</string>)"));
    BOOST_REQUIRE(heard.problems.size() == 1U);
    BOOST_TEST(contains(heard.problems[0].message, "XNBTEdit does not"));
}

BOOST_AUTO_TEST_CASE(another_parser_reads_what_is_printed, *needs_program("xmllint")) {
    const Scratch scratch;
    std::vector<std::string> words{"xmllint", "--noout", "--nonet"};
    const auto add = [&](const std::string& text) {
        words.push_back(scratch.write(std::to_string(words.size()) + ".xml", text));
    };
    for (const Dialect dialect : {Dialect::java, Dialect::bedrock}) {
        for (const std::string& stored : hard_strings())
            add(xml_of(with_string(stored, dialect), dialect));
    }
    for (std::uint32_t seed = 0; seed < 100; ++seed) add(xml_of(random_document(seed)));
    const RunResult all = run_program(words);
    BOOST_TEST((all.exit_code == 0 && all.err.empty()), all);

    const std::string stored = " a\r\n\t<&>\"]]>";
    const RunResult seen =
        run_program({"xmllint", "--xpath", "concat(//string/@name, '|', //string)", "-"},
                    {.input = xml_of(with_string(stored, Dialect::java))});
    BOOST_TEST(seen.out.starts_with(stored + '|' + stored), seen);
}

BOOST_AUTO_TEST_CASE(no_dtd_is_loaded_and_no_entity_expanded, *needs_xml()) {
    const Scratch scratch;
    const std::string dtd = scratch.write("a.dtd", "<!ENTITY e 'from the DTD'>");
    const std::string root = in_root("<string name=\"a\">&e;</string>");
    BOOST_TEST(reread("<!DOCTYPE compound SYSTEM '" + dtd + "'>" + root, {}) == R"({a:"&e;"})");
    for (const std::string& entity :
         {"e 'b'"s, "e SYSTEM '" + dtd + "'", "% e SYSTEM '" + dtd + "'"}) {
        const Problem fault =
            parse_fault("<!DOCTYPE compound [\n<!ENTITY " + entity + ">]>" + root);
        BOOST_TEST(contains(fault.message, "declares the entity e,"), fault.describe());
        BOOST_TEST(fault.line == 2U);
    }
}

BOOST_AUTO_TEST_CASE(declared_attributes_are_unused_and_bounded, *needs_xml()) {
    const auto prolog = [](int count) {
        std::string text = "<!DOCTYPE compound [";
        for (int i = 0; i < count; ++i)
            text += "<!ATTLIST int a" + std::to_string(i) + " CDATA 'b'>";
        return text + "]>";
    };
    BOOST_TEST(read_both_ways(R"(<int name="a">1</int>)", prolog(100)) == "{a:1}");
    BOOST_TEST(contains(parse_fault(prolog(101) + in_root("")).message, "too many attributes"));
}

BOOST_AUTO_TEST_CASE(bad_input_gets_its_line_and_cause, *needs_xml()) {
    const Pairs causes{
        {R"(<byte name="a">128</byte>)", "128 is out of range for a byte"},
        {R"(<long name="a">9223372036854775808</long>)", "out of range for a long"},
        {R"(<float name="a">1e39</float>)", "out of range for a float"},
        {R"(<array of="byte" name="a"><byte>1</byte><byte>200</byte><byte>3</byte></array>)"
         R"(<string name="after the array"/>)",
         "200 is out of range"},
        {R"(<int name="a">1.5</int>)", "expected an int, found 1.5"},
        {R"(<int name="a"/>)", "expected an int, found nothing"},
        {"<int>1</int>", "needs name="},
        {R"(<Int name="a">1</Int>)", "unknown element <Int>"},
        {R"(<int name="a" value="1"/>)", "unknown attribute value"},
        {R"(<int of="int" name="a">1</int>)", "only a list or an array"},
        {R"(<int name="a" name="b">1</int>)", "duplicate attribute"},
        {R"(<list name="a"/>)", "needs the type of its elements"},
        {R"(<array of="short" name="a"/>)", "an array needs of="},
        {R"(<list of="int" name="a"><long>1</long></list>)", "is of int, and cannot hold a long"},
        {R"(<list of="end" name="a"><int>1</int></list>)", "is of end"},
        {R"(<list of="int" name="a"><int name="b">1</int></list>)",
         "only the elements of a compound"},
        {R"(<list of="int" name="a">1 2</list>)", "holds elements, not text"},
        {R"(<string name="a"><int>1</int></string>)", "<string> cannot hold elements"},
        {R"(<string name="a">1 < 2</string>)", "write &lt;"},
        {R"(<string name="a" escaped="text">\q</string>)", "the only escapes"},
        {"<string name=\"a\">" + std::string(65536, 'b') + "</string>", "65535"},
        {R"(<snbt name="a"/>)", "must hold one element"},
        {R"(<end name="a"/>)", "only a root"},
        {R"(<int name="a">1</long>)", "expected </int>"},
        {"</compound><compound>", "expected the end of the text"}};
    for (const auto& [entries, cause] : causes) {
        for (const std::string start : {"\n", "<!-- -->\n"}) {
            const Problem fault = parse_fault(in_root(start + entries + '\n'));
            BOOST_TEST(contains(fault.describe(), cause), fault.describe());
            BOOST_TEST(fault.line == 2U, fault.describe());
        }
    }
    BOOST_TEST(
        contains(parse_fault("<compound>\n").message, "expected </compound>, found the end"));
    BOOST_TEST(contains(parse_fault("<html/>", {.file = "a.xml"}).message, "not XNBTEdit's"));
}

BOOST_AUTO_TEST_CASE(depth_is_limited_and_costs_no_more_text, *needs_xml()) {
    for (const std::string start : {"", "<!-- -->", "<snbt name=\"a\"><compound>"}) {
        std::string text = "<compound>" + start;
        for (int i = 0; i < 5000; ++i) text += "<compound name=\"a\">";
        BOOST_TEST(parse_fault(text).error.code == Errc::too_deep);
    }
    const Bytes deep = parse_text(std::string(500, '[') + std::string(500, ']')).bytes;
    const std::string text = xml_of(deep);
    BOOST_TEST(text.size() < 500U * 100);
    BOOST_TEST(to_hex(parse_text(text).bytes) == to_hex(deep));
}

BOOST_AUTO_TEST_CASE(several_roots_need_multi, *needs_xml()) {
    const Bytes roots = hex("0a0000 00  00  030000 00000007");
    const std::string text = printed(roots, {.format = TextFormat::xml, .layout = {.multi = true}});
    BOOST_TEST(to_hex(parse_text(text, {.multi = true}).bytes) == to_hex(roots));
    BOOST_TEST(contains(parse_fault(text).hint, "--multi"));
}

BOOST_AUTO_TEST_CASE(the_name_of_a_file_does_not_make_snbt_xml) {
    BOOST_TEST(reread("{a:1b}", {.file = "a.xml"}) == "{a:1b}");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
