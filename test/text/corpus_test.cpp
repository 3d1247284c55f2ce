// Every real document, through every format that is meant to keep it.
#include "other_formats.hpp"

#include <nbtflow/world/visit.hpp>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(text_corpus)

class TripVisitor final : public DocumentVisitor {
public:
    void visit(const Document& document) override {
        const Dialect dialect = document.form.dialect;
        const auto check = [&](TextFormat format, BytesView expected) {
            bool has_half_pair = false;
            const auto listen = [&](const Problem& loss) {
                has_half_pair = has_half_pair || contains(loss.message, "surrogate pair");
            };
            const std::string text = printed(
                document.bytes, {.format = format, .layout = {dialect}, .on_problem = listen});
            const ParsedText parsed = parse_text(text, {.format = format, .dialect = dialect});
            // Where a format names that loss, the rest must agree. Plain JSON has the same one.
            const PrintOptions json{.format = TextFormat::json, .layout = {dialect}};
            const bool is_same = has_half_pair && format >= TextFormat::nbt2yaml
                                     ? printed(parsed.bytes, json) == printed(expected, json)
                                     : to_chars(parsed.bytes) == to_chars(expected);
            if (!is_same) {
                throw Exception{Errc::syntax, "it differs after " + std::string{to_string(format)}};
            }
        };
        check(TextFormat::typed_json, document.bytes);
        check(TextFormat::yaml, document.bytes);
        check(TextFormat::snbt, with_only(document.bytes, dialect, {}));
        for (const OtherFormat& other : other_formats()) {
            check(other.format, with_only(document.bytes, dialect, other.keeps));
        }
    }
};

/// Sanitizers would need many minutes for all of this text, so those builds take a share of the
/// chunks.
#if defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define NBTFLOW_CHUNK_SHARES 100
#endif
#endif
#if !defined(NBTFLOW_CHUNK_SHARES)
#define NBTFLOW_CHUNK_SHARES 1
#endif

ScanStats check_trips(const std::vector<std::string>& names, bool multi, Shard shard = {}) {
    std::vector<std::string> inputs;
    inputs.reserve(names.size());
    for (const std::string& name : names) inputs.push_back(corpus(name));
    const auto fail = [](const Problem& problem) {
        if (problem.severity == Severity::error) BOOST_ERROR(problem.describe());
    };
    return visit_inputs(inputs, {.multi = multi, .shard = shard, .on_problem = fail},
                        [] { return std::make_unique<TripVisitor>(); });
}

BOOST_AUTO_TEST_CASE(every_file_comes_back,
                     *needs_corpus() * needs_json() * needs_yaml() * needs_xml()) {
    BOOST_TEST(check_trips({"java"}, false).documents == 13U);
    BOOST_TEST(check_trips({"bedrock"}, true).documents == 6U + 7U + 6611U);
}

BOOST_AUTO_TEST_CASE(every_chunk_comes_back,
                     *needs_corpus() * needs_json() * needs_yaml() * needs_xml()) {
    const Shard shard{NBTFLOW_CHUNK_SHARES / 2, NBTFLOW_CHUNK_SHARES};
    const ScanStats stats = check_trips({"regions", "villages", "codecs", "linear", "world-1.15",
                                         "world-1.18", "world-1.20.5", "world-26.2"},
                                        false, shard);
    BOOST_TEST(stats.documents >= (shard.count == 1 ? 9'900U : 1U));
}

BOOST_AUTO_TEST_CASE(text_from_other_tools_reads, *needs_corpus()) {
    const std::vector<std::pair<std::string, std::string>> parts{
        {"1-dimension_codec",
         R"({name:"minecraft:overworld",id:0,element:{piglin_safe:0b,natural:1b,)"},
        {"bigtest", "longTest:9223372036854775807L,shortTest:32767s,"},
        {"double_passengers", "ArmorDropChances:[0.085f,0.085f,0.085f,0.085f],"},
        {"escapes", R"(['"This shouldn\'t error',"'Nether should this",'"',"'","\b","\b","\f",)"},
        {"exponential-floats", "BigFloat:[2.25454d,5.6534534535E26d,9.56E120d,9.0d]"},
        {"level.dat", "BorderSize:5.9999968E7d,"}};
    for (const auto& [name, part] : parts) {
        Heard heard;
        const std::string text =
            reread(read_file(corpus("snbt/" + name + ".snbt")), {.on_problem = heard.handler()});
        BOOST_TEST(contains(text, part), name);
        BOOST_TEST(heard.problems.empty());
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
