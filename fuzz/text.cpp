// Whatever the text readers accept is valid NBT, and comes back the same through every format.
#include "fuzzer.hpp"
#include "support/random_document.hpp"

#include <nbtflow/text.hpp>

#include <algorithm>

namespace nbtflow::fuzz {
namespace {

/// Every format that can be read, and then none, so that it must be recognised.
const std::vector<std::optional<TextFormat>>& text_formats() {
    static const auto formats = [] {
        std::vector<std::optional<TextFormat>> all;
        for (const std::string_view name : text_format_names(TextFormatUse::parse))
            all.push_back(text_format_named(name));
        all.emplace_back();
        return all;
    }();
    return formats;
}

/// Small, since a few YAML aliases can fill any limit.
constexpr Limits text_limits{.max_depth = 40, .max_inflated_bytes = 1U << 14U};

struct Printed {
    std::string text;
    bool is_changed = false;
};

Printed print_all(const ParsedText& parsed, TextFormat format, bool compact = true) {
    Printed printed;
    const auto sink = [&](BytesView bytes) {
        printed.text += to_chars(bytes);
        return true;
    };
    const auto on_loss = [&](const Problem& loss) {
        printed.is_changed |= loss.severity != Severity::note;
    };
    Printer printer{
        sink,
        {.format = format, .compact = compact, .layout = parsed.layout, .on_problem = on_loss}};
    Reader reader{parsed.bytes, {parsed.layout.dialect}};
    for (bool more = !parsed.bytes.empty(); more; more = reader.next_root()) {
        reader.read(HandlerView{printer});
    }
    require(!reader.error(), "the result is not valid NBT");
    printer.finish();
    return printed;
}

std::optional<ParsedText> try_parse(std::string_view text, const ParseOptions& options) {
    try {
        return parse_text(text, options);
    } catch (const Exception& exception) {
        const Problem& problem = exception.problem();
        require(problem.line > 0 || problem.error.code != Errc::syntax, "an error has no line");
        require(problem.caret <= problem.excerpt.size(), "the caret is outside the excerpt");
        return std::nullopt;
    }
}

/// What another tool's format holds of the documents reads back to the same values.
void check_other_format(const ParsedText& parsed, TextFormat format) {
    Printed first;
    try {
        first = print_all(parsed, format, parsed.bytes.size() % 2 == 0);
    } catch (const Exception& exception) {
        return require(exception.error().code == Errc::unsupported, "printing failed");
    }
    if (first.is_changed || parsed.bytes.empty()) return;
    const ParsedText again =
        parse_text(first.text, {.format = format, .dialect = parsed.layout.dialect, .multi = true});
    require(print_all(again, TextFormat::json).text == print_all(parsed, TextFormat::json).text,
            "another tool's format differs");
}

void check_trips(const ParsedText& parsed) {
    const Printed snbt = print_all(parsed, TextFormat::snbt);
    const ParsedText typed = parse_text(print_all(parsed, TextFormat::typed_json).text);
    require(typed.bytes == parsed.bytes && typed.layout == parsed.layout, "typed JSON differs");
    const ParsedText yaml = parse_text(print_all(parsed, TextFormat::yaml).text);
    require(print_all(yaml, TextFormat::snbt).text == snbt.text, "YAML differs");
    for (const std::optional<TextFormat> format : text_formats()) {
        if (format >= TextFormat::xml) check_other_format(parsed, *format);
    }
    // An absent root has no form that reads back.
    if (snbt.is_changed || ('\n' + snbt.text).find("\nEND\n") != std::string::npos) return;
    ParseOptions again{.format = TextFormat::snbt, .dialect = parsed.layout.dialect, .multi = true};
    const ParsedText pretty = parse_text(print_all(parsed, TextFormat::snbt, false).text, again);
    require(print_all(pretty, TextFormat::snbt).text == snbt.text, "SNBT differs");
    again.format = TextFormat::json;
    require(try_parse(print_all(parsed, TextFormat::json).text, again).has_value(), "bad JSON");
}

/// A comment in the root takes XML off the fast way, and expat must find the same document.
void check_with_expat(std::string text, const ParsedText& parsed, const ParseOptions& options) {
    const std::size_t last_tag = text.rfind("</");
    if (last_tag == std::string::npos || text.find('\0') != std::string::npos) return;
    const auto slow = try_parse(text.insert(last_tag, "<!---->"), options);
    require(!slow || slow->bytes == parsed.bytes, "expat differs from the fast way");
}

}  // namespace

void check(BytesView input) {
    if (input.size() < 2) return;
    const auto choice = std::to_integer<unsigned>(input[1]);
    const ParseOptions options{
        .format = text_formats()[std::to_integer<unsigned>(input[0]) % text_formats().size()],
        .snbt = static_cast<SnbtSyntax>(choice & 3U),
        .dialect = (choice & 4U) != 0 ? std::optional{Dialect::bedrock} : std::nullopt,
        .multi = (choice & 8U) != 0,
        .limits = text_limits};
    const std::string_view text = to_chars(input.subspan(2));
    const auto parsed = try_parse(text, options);
    if (parsed) check_trips(*parsed);
    if (parsed && parsed->format == TextFormat::xml)
        check_with_expat(std::string{text}, *parsed, options);
    if (options.format != TextFormat::snbt || text.find('\0') != std::string_view::npos ||
        text.starts_with('\xff') || text.starts_with('\xfe') || text.ends_with("\r\n")) {
        return;
    }
    // The fast paths need room to look ahead, so they get what the full grammar got without it.
    const auto padded = try_parse(std::string{text} + std::string(32, ' '), options);
    require(parsed ? padded && padded->bytes == parsed->bytes : !padded, "the fast path differs");
}

std::vector<Bytes> seeds() {
    std::vector<Bytes> all;
    const auto add = [&](std::optional<TextFormat> format, unsigned choice,
                         const std::string& text) {
        const auto index = std::ranges::find(text_formats(), format) - text_formats().begin();
        const std::string input =
            std::string{static_cast<char>(index), static_cast<char>(choice)} + text;
        all.emplace_back(to_bytes(input).begin(), to_bytes(input).end());
    };
    for (std::uint32_t seed = 0; seed < 90; ++seed) {
        const TextFormat format = *text_formats()[seed % (text_formats().size() - 1)];
        const ParsedText document{test::random_document(seed), {}};
        add(format, 0, print_all(document, format, seed % 4 == 0).text);
    }
    for (unsigned choice = 0; choice < 4; ++choice) {
        add(TextFormat::snbt, choice,
            R"({a:[0x1Fub,0b1_0,1.e-3f,bool(true),uuid("1-2-3-4-5"),'\N{snowman}\x41'],"":[{"":1}]})");
        add(TextFormat::snbt, choice,
            "{a:12bananas,b:[B;true,1b,],c:[L;1L],d:-Infinityd,a:\"\\ud83d\\U0001F600\"}");
        add(TextFormat::snbt, choice,
            "# note\n{\n\ta = ∞f\n\tb: [i;\n\t\t1.0\n\t\t2\n\t]\n\t// more\n}\n");
    }
    add(TextFormat::yaml, 8,
        "a: &x [1, !short 0x7f, .inf]\nb: *x\n? !bytes 41\n: !list:long [1]\n---\n- !!str 5\n");
    add(TextFormat::typed_json, 0,
        R"({"nbtflow_typed_json":1,"dialect":"bedrock","bedrock_version":9,"multi":true,"roots":[)"
        R"({"name":{"bytes":"ff"},"tag":"float","value":{"bits":"7fc00001"}},{"tag":"end","value":null}]})");
    add(std::nullopt, 0, R"({"a":[1,300,0.5,1e30,true,"\u00e9"]})");
    add(std::nullopt, 0,
        "? ''\n: - a: !list_float [1_0.5e+3, .5, 0x1F, -017]\n  - b: 1:30\n  - c: !long 5L\n");
    add(TextFormat::nbt2json, 0,
        "nbt:\n- tagType: 0\n- {name: a, tagType: 9, value: {list: null, tagListType: 12}}\n");
    add(std::nullopt, 0,
        R"({"type":"littleVarint","metadata":{},"parsed":{"type":"compound","value":{)"
        R"("a":{"type":"float","value":null},"b":{"type":"bool","value":true}}}})");
    add(std::nullopt, 0,
        "<?xml version=\"1.0\"?>\r\n<!DOCTYPE compound SYSTEM \"a.dtd\">\r\n<!--a--><compound>"
        "<string name='Ã©\t'>\x01\r&a; &#x41;&amp;<![CDATA[<]]></string>"
        R"(<snbt name="b"><list of="byte"><byte>true</byte></list></snbt>)"
        R"(<string name="\xff" escaped="name text">\ud800\\</string></compound>)");
    add(TextFormat::xml, 8, "<!DOCTYPE int [<!ENTITY a 'b'>]><int>1</int><end/>");
    add(std::nullopt, 8,
        "Uncompressed\r\nCompound a List b Float[2] -inf 1e3 String c \"\\\"\r\n\xff\" End End\r\n"
        "Zlib String d \xed\xa0\xbd\xed\xb8\x80 End");
    return all;
}

}  // namespace nbtflow::fuzz
