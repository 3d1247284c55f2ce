// Whatever the text readers accept is valid NBT, and comes back the same through every format.
#include "fuzzer.hpp"
#include "support/random_document.hpp"

#include <nbtflow/text.hpp>

#include <array>

namespace nbtflow::fuzz {
namespace {

constexpr std::array<std::optional<TextFormat>, 5> text_formats{
    TextFormat::snbt, TextFormat::json, TextFormat::typed_json, TextFormat::yaml, std::nullopt};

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

void check_trips(const ParsedText& parsed) {
    const Printed snbt = print_all(parsed, TextFormat::snbt);
    const ParsedText typed = parse_text(print_all(parsed, TextFormat::typed_json).text);
    require(typed.bytes == parsed.bytes && typed.layout == parsed.layout, "typed JSON differs");
    const ParsedText yaml = parse_text(print_all(parsed, TextFormat::yaml).text);
    require(print_all(yaml, TextFormat::snbt).text == snbt.text, "YAML differs");
    // An absent root has no form that reads back.
    if (snbt.is_changed || ('\n' + snbt.text).find("\nEND\n") != std::string::npos) return;
    ParseOptions again{.format = TextFormat::snbt, .dialect = parsed.layout.dialect, .multi = true};
    const ParsedText pretty = parse_text(print_all(parsed, TextFormat::snbt, false).text, again);
    require(print_all(pretty, TextFormat::snbt).text == snbt.text, "SNBT differs");
    again.format = TextFormat::json;
    require(try_parse(print_all(parsed, TextFormat::json).text, again).has_value(), "bad JSON");
}

}  // namespace

void check(BytesView input) {
    if (input.size() < 2) return;
    const auto choice = std::to_integer<unsigned>(input[1]);
    const ParseOptions options{
        .format = text_formats[std::to_integer<unsigned>(input[0]) % text_formats.size()],
        .snbt = static_cast<SnbtSyntax>(choice & 3U),
        .dialect = (choice & 4U) != 0 ? std::optional{Dialect::bedrock} : std::nullopt,
        .multi = (choice & 8U) != 0,
        .limits = text_limits};
    const std::string_view text = to_chars(input.subspan(2));
    const auto parsed = try_parse(text, options);
    if (parsed) check_trips(*parsed);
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
    const auto add = [&](std::size_t format, unsigned choice, const std::string& text) {
        const std::string input =
            std::string{static_cast<char>(format), static_cast<char>(choice)} + text;
        all.emplace_back(to_bytes(input).begin(), to_bytes(input).end());
    };
    for (std::uint32_t seed = 0; seed < 40; ++seed) {
        const std::size_t format = seed % 4;
        const ParsedText document{test::random_document(seed), {}};
        add(format, 0, print_all(document, static_cast<TextFormat>(format), seed % 3 == 0).text);
    }
    for (unsigned choice = 0; choice < 4; ++choice) {
        add(0, choice,
            R"({a:[0x1Fub,0b1_0,1.e-3f,bool(true),uuid("1-2-3-4-5"),'\N{snowman}\x41'],"":[{"":1}]})");
        add(0, choice,
            "{a:12bananas,b:[B;true,1b,],c:[L;1L],d:-Infinityd,a:\"\\ud83d\\U0001F600\"}");
        add(0, choice, "# note\n{\n\ta = ∞f\n\tb: [i;\n\t\t1.0\n\t\t2\n\t]\n\t// more\n}\n");
    }
    add(3, 8,
        "a: &x [1, !short 0x7f, .inf]\nb: *x\n? !bytes 41\n: !list:long [1]\n---\n- !!str 5\n");
    add(2, 0,
        R"({"nbtflow_typed_json":1,"dialect":"bedrock","bedrock_version":9,"multi":true,"roots":[)"
        R"({"name":{"bytes":"ff"},"tag":"float","value":{"bits":"7fc00001"}},{"tag":"end","value":null}]})");
    add(4, 0, R"({"a":[1,300,0.5,1e30,true,"\u00e9"]})");
    return all;
}

}  // namespace nbtflow::fuzz
