// What must hold for each of the other tools' formats.
#include "other_formats.hpp"

#include "support/random_document.hpp"

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(other_tools, *needs_json() * needs_yaml() * needs_xml())

/// The text as editors save it: with a mark, with CRLF, and as UTF-16 in both orders.
std::vector<std::string> as_people_save(const std::string& ascii) {
    std::string windows;
    for (const char c : ascii) windows += c == '\n' ? "\r\n" : std::string(1, c);
    std::string little;
    std::string big;
    for (const char c : windows) {
        little += {c, '\0'};
        big += {'\0', c};
    }
    return {ascii,  "\xef\xbb\xbf" + ascii, windows,          "\xef\xbb\xbf" + windows,
            little, "\xff\xfe" + little,    "\xfe\xff" + big, ascii.substr(0, ascii.size() - 1)};
}

Bytes after_trip(BytesView bytes, const PrintOptions& options) {
    const BinaryLayout& layout = options.layout;
    return parse_text(printed(bytes, options),
                      {.format = options.format, .dialect = layout.dialect, .multi = layout.multi})
        .bytes;
}

BOOST_AUTO_TEST_CASE(each_example_reads_however_it_is_saved) {
    Bytes named = parse_text(example_document).bytes;
    named.erase(named.begin() + 1, named.begin() + 3);
    const Bytes name = hex("0002 6869");
    named.insert(named.begin() + 1, name.begin(), name.end());
    for (const OtherFormat& other : other_formats()) {
        const Bytes expected = with_only(named, Dialect::java, other.keeps);
        for (const std::string& example : other.examples) {
            for (const std::string& text : as_people_save(example)) {
                BOOST_TEST_INFO_SCOPE(text);
                Heard heard;
                const ParsedText parsed = parse_text(text, {.format = other.format,
                                                            .dialect = Dialect::java,
                                                            .on_problem = heard.handler()});
                BOOST_TEST(to_hex(parsed.bytes) == to_hex(expected));
                BOOST_TEST((parsed.format == other.format && heard.problems.empty()));
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(an_example_that_is_cut_short_is_read_or_refused_with_its_line) {
    for (const OtherFormat& other : other_formats()) {
        for (const std::string& example : other.examples) {
            std::size_t refused = 0;
            for (std::size_t size = 1; size < example.size(); ++size) {
                try {
                    static_cast<void>(
                        parse_text(example.substr(0, size), {.format = other.format}));
                } catch (const Exception& exception) {
                    BOOST_TEST(exception.problem().line > 0U, example.substr(0, size));
                    ++refused;
                }
            }
            BOOST_TEST(refused > example.size() / 2, to_string(other.format));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_random_document_comes_back_or_a_warning_says_why) {
    for (const OtherFormat& other : other_formats()) {
        std::size_t whole = 0;
        for (std::uint32_t seed = 0; seed < 200; ++seed) {
            BOOST_TEST_INFO_SCOPE(to_string(other.format) << ", seed " << seed);
            const Dialect dialect = seed % 2 == 0 ? Dialect::java : Dialect::bedrock;
            const Bytes document = random_document(seed, dialect);
            bool warned = false;
            const auto listen = [&](const Problem& loss) {
                warned = warned || loss.severity != Severity::note;
            };
            const Bytes again = after_trip(document, {.format = other.format,
                                                      .compact = seed % 3 == 0,
                                                      .layout = {dialect},
                                                      .on_problem = listen});
            const bool is_same = again == with_only(document, dialect, other.keeps);
            BOOST_TEST((is_same || warned));
            // Plain JSON has U+FFFD for whatever is not Unicode, so there all must agree.
            const PrintOptions json{.format = TextFormat::json, .layout = {dialect}};
            BOOST_TEST(printed(again, json) == printed(document, json));
            whole += is_same ? 1 : 0;
        }
        BOOST_TEST(whole > 0U, to_string(other.format));
    }
}

BOOST_AUTO_TEST_CASE(awkward_documents_come_back) {
    const std::string long_key(2000, 'k');
    const std::string deep_lists = std::string(511, '[') + "[L;1L]" + std::string(511, ']');
    std::string deep_compounds = "[L;1L]";
    for (int level = 0; level < 512; ++level) deep_compounds = "{a:" + deep_compounds + '}';
    const std::vector<std::string> documents{
        "{}",
        R"({"":1,a:1,a:2,type:{value:[],type:"x"},"5":[[],[[]],[{}],[[B;],[B;-1b,0b]]]})",
        R"({m:[1,"a",{"":2}],s:["","null","007","1e3"," a\n","😀\x00\u2028\ufffe\x85"]})",
        "{f:[NaNf,Infinityf,-0.0f,1e-45f,3.4028235e38f,7.038531E-26f],d:[-Infinityd,1e22d,-0.0d]}",
        "{l:[L;-9223372036854775808L,9223372036854775807L,4294967295L,-4294967296L],i:[I;]}",
        "{" + long_key + ":{" + long_key + ":[{" + long_key + ":[1]}]}}",
        "{a:" + deep_lists + '}',
        deep_compounds};
    for (const OtherFormat& other : other_formats()) {
        for (const std::string& snbt : documents) {
            BOOST_TEST_INFO_SCOPE(to_string(other.format) << ": " << snbt.substr(0, 100));
            const Bytes document = parse_text(snbt, {.format = TextFormat::snbt}).bytes;
            BOOST_TEST((after_trip(document, {.format = other.format}) == document));
        }
        const Bytes several = parse_text("{a:1} {} {b:[2]}", {.multi = true}).bytes;
        BOOST_TEST(
            (after_trip(several, {.format = other.format, .layout = {.multi = true}}) == several));
    }
}

BOOST_AUTO_TEST_CASE(limits_apply) {
    const Bytes document = parse_text("{a:{b:{c:{d:[I;1,2,3,4,5,6,7,8]}}}}").bytes;
    for (const OtherFormat& other : other_formats()) {
        const std::string text = printed(document, {.format = other.format});
        const auto refusal = [&](const Limits& limits) {
            return parse_fault(text, {.format = other.format, .limits = limits}).error.code;
        };
        BOOST_TEST((refusal({.max_depth = 3}) == Errc::too_deep));
        BOOST_TEST((refusal({.max_document_bytes = 40}) == Errc::too_large));
    }
}

BOOST_AUTO_TEST_CASE(the_dialect_and_the_header_are_named_as_lost) {
    const Bytes document = parse_text("{}", {.dialect = Dialect::bedrock}).bytes;
    for (const OtherFormat& other : other_formats()) {
        std::string told;
        printed(document, {.format = other.format,
                           .layout = {.dialect = Dialect::bedrock, .header_version = 10},
                           .on_problem = [&](const Problem& loss) { told += loss.message; }});
        BOOST_TEST((contains(told, "dialect") && contains(told, "Bedrock header")), told);
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
