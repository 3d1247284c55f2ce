// Differences between documents, and the three-way restore that shares their pairing.
#include "documents.hpp"
#include "query/restore.hpp"

#include <nbtflow/core/writer.hpp>
#include <nbtflow/query/diff.hpp>

#include <random>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(document_diff)

std::string differences(const RawView& before, const RawView& after) {
    std::string text;
    diff(before, after, [&](const Difference& each) {
        text += each.path + ":" + to_snbt(each.before) + ">" + to_snbt(each.after) + " ";
    });
    return text;
}

BOOST_AUTO_TEST_CASE(differences_are_the_same_in_every_pair_of_dialects) {
    const char* const cases[][3] = {
        {"{a:1,b:{c:2,d:[1,2]}}", "{b:{d:[1,2],c:2},a:1}", ""},
        {"{a:1}", "{a:2}", "a:1>2 "},
        {"{a:1}", "{a:1b}", "a:1>1b "},
        {"{a:0.0d}", "{a:-0.0d}", "a:0.0d>-0.0d "},
        {"{a:NaNd}", "{a:NaNd}", ""},
        {"{a:1,b:2}", "{c:3,a:1}", "b:2> c:>3 "},
        {"1", "[1]", "{}:1>[1] "},
        {R"({"k.x":{"*":{"":1}}})", R"({"k.x":{"*":{"":2}}})", R"("k.x"."*"."":1>2 )"},
        {R"({"😀":"😀\x00",z:1})", R"({z:1,"😀":"😀\x00"})", ""},
        {"{p:[1d,2d,3d]}", "{p:[1d,5d,3d]}", "p[1]:2.0d>5.0d "},
        {"{p:[1,2]}", "{p:[1,2,3]}", "p:[1,2]>[1,2,3] "},
        {"{p:[]}", "{p:[1]}", "p:[]>[1] "},
        {"{p:[I;1,-300]}", "{p:[I;1,300]}", "p[1]:-300>300 "},
        {"{p:[I;1]}", "{p:[1]}", "p:[I;1]>[1] "},
        {"[I;1,1,1,1,1,1,1,1,1]", "[I;2,2,2,2,2,2,2,2,2]",
         "{}:[I;1,1,1,1,1,1,1,1,1]>[I;2,2,2,2,2,2,2,2,2] "},
        {"{l:[1,2]}", R"({l:[1,"x"]})", R"(l[1]:2>"x" )"},
        {"{l:[1,{a:1}]}", "{l:[1,{a:2}]}", "l[1].a:1>2 "},
        {"[{a:1},{a:2,b:1},{a:3},{a:4}]", "[{b:1,a:2},{a:4}]", "[0]:{a:1}> [2]:{a:3}> "},
        {"[{a:1},{a:2}]", "[{a:0},{a:1},{a:2,b:1}]", "[2].b:>1 [0]:>{a:0} "},
    };
    for (const auto& [before, after, expected] : cases) {
        for (const Dialect left : every_dialect) {
            for (const Dialect right : every_dialect) {
                BOOST_TEST_INFO(left << " " << right);
                BOOST_TEST(differences(root_value(from_snbt(before, left), left),
                                       root_value(from_snbt(after, right), right)) == expected);
            }
        }
    }
}

// The upper levels are compared without an outline, and the lower ones with it.
BOOST_AUTO_TEST_CASE(lists_differ_in_the_same_way_at_every_depth) {
    const std::array elements{"{a:1,b:2}", "{b:2,a:1}", "{a:[1,x]}", "{a:[x]}",
                              "[{a:1},7]", "7",         "{}"};
    for (std::uint32_t seed = 0; seed < 100; ++seed) {
        std::mt19937 random{seed};
        const auto some = [&] {
            std::string text;
            for (std::size_t count = random() % 4; count > 0; --count)
                (text += elements[random() % elements.size()]) += ',';
            return text;
        };
        const std::string start = '[' + some();
        const std::string before = start + some() + "{}]";
        const std::string after = start + some() + "{}]";
        const auto at_depth = [&](std::size_t depth) {
            const auto nested = [&](const std::string& list) {
                return from_snbt(std::string(depth, '[') + list + std::string(depth, ']'));
            };
            std::string text;
            diff(root_value(nested(before)), root_value(nested(after)),
                 [&](const Difference& each) {
                     text += each.path.substr(3 * depth) + to_snbt(each.before) + '>' +
                             to_snbt(each.after);
                 });
            return text;
        };
        BOOST_TEST_INFO_SCOPE(before << " and " << after);
        for (const std::size_t depth : {1U, 7U, 8U}) BOOST_TEST(at_depth(depth) == at_depth(12));
    }
}

BOOST_AUTO_TEST_CASE(how_a_list_is_stored_makes_no_difference) {
    const auto same = [](const char* stored, const char* snbt) {
        return diff(root_value(hex(stored)), root_value(from_snbt(snbt))) == 0;
    };
    BOOST_TEST(same("0a0000 09 00016c 0a 00000000 00", "{l:[]}"));
    BOOST_TEST(same("0a0000 09 00016c 01 ffffffff 00", "{l:[]}"));
    BOOST_TEST(same("090000 0a 00000002 01 0000 01 00 01 0000 02 00", "[1b,2b]"));
    BOOST_TEST(!same("090000 0a 00000002 01 0000 01 00 01 0000 02 00", "[1b,3b]"));
}

BOOST_AUTO_TEST_CASE(of_two_entries_with_one_name_the_last_is_compared) {
    const Bytes twice = hex("0a0000 01 000161 01 01 000161 02 01 000162 03 00");
    BOOST_TEST(differences(root_value(twice), root_value(from_snbt("{b:3b,a:2b}"))) == "a:1b> ");
}

BOOST_AUTO_TEST_CASE(a_truncated_value_throws) {
    const Bytes cut = hex("01 000161");
    const RawView value{.tag = Tag::compound, .bytes = cut};
    BOOST_TEST(thrown_by([&] { diff(value, value); }).error.code == Errc::truncated);
}

BOOST_AUTO_TEST_CASE(depth_and_width_cost_no_stack_and_no_square) {
    constexpr std::uint32_t count = 50'000;
    BOOST_TEST(diff(root_value(nested_compounds(count), Dialect::java, count),
                    root_value(nested_compounds(count, "01 0001 62 02"), Dialect::java, count)) ==
               1U);

    const auto wide = [](bool reversed) {
        Writer writer;
        writer.begin_compound();
        for (std::uint32_t i = 0; i < count; ++i) {
            writer.write(std::to_string(reversed ? count - i : i), true);
        }
        writer.end_compound();
        return Bytes{writer.bytes().begin(), writer.bytes().end()};
    };
    BOOST_TEST(differences(root_value(wide(false)), root_value(wide(true))) == "0:1b> 50000:>1b ");
}

BOOST_AUTO_TEST_CASE(what_text_lost_returns_where_the_text_is_unchanged) {
    // An empty list of compounds, a NaN with a payload, and a name in four-byte UTF-8.
    const std::string odd = "09 00016c 0a 00000000  05 00016e 7fc00001  01 0004 f09f9880 ";
    const Bytes original = hex("0a0000" + odd + "01 00");
    const Bytes reread = from_snbt(R"({l:[],n:NaNf,"😀":1b})");
    const auto restored = [&](const char* edited) {
        return to_hex(detail::restore_unchanged(root_value(original), root_value(reread),
                                                root_value(from_snbt(edited))));
    };
    BOOST_TEST(restored(R"({l:[],n:NaNf,"😀":2b})") == to_hex(hex(odd + "02 00")));
    BOOST_TEST(restored("{n:1f,l:[]}") ==
               to_hex(hex("05 00016e 3f800000  09 00016c 0a 00000000 00")));
}

BOOST_AUTO_TEST_CASE(a_handler_can_stop_the_comparison) {
    const Bytes before = hex("0a0000 01000161 01 01000162 01 00");
    const Bytes after = hex("0a0000 01000161 02 01000162 02 00");
    const RawView a = Reader{before}.capture();
    const RawView b = Reader{after}.capture();
    BOOST_TEST(diff(a, b) == 2U);
    BOOST_TEST(diff(a, b, [](const Difference&) { return Flow::stop; }) == 1U);
}

BOOST_AUTO_TEST_SUITE_END()
