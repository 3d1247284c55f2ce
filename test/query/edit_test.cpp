// The game's /data operations on one document.
#include "documents.hpp"

#include <nbtflow/query/edit.hpp>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(document_edit)

struct Case {
    const char* before;
    /// The operation, or the index of an insertion.
    std::string_view operation;
    const char* path;
    const char* value;
    /// Null if the document stays as it is.
    const char* after;
    std::size_t changed = 0;
    Errc error = Errc::none;
};

Edit edit_of(const Case& row) {
    const Path path{row.path};
    if (row.operation == "set") return Edit::set(path, row.value);
    if (row.operation == "merge") return Edit::merge(path, row.value);
    if (row.operation == "remove") return Edit::remove(path);
    if (row.operation == "rename") return Edit::rename(path, row.value);
    return Edit::insert(path, std::stoi(std::string{row.operation}), row.value);
}

void check(std::initializer_list<Case> rows, bool create = true) {
    for (const Case& row : rows) {
        for (const Dialect dialect : every_dialect) {
            BOOST_TEST_INFO_SCOPE(row.before << ' ' << row.operation << ' ' << row.path << ' '
                                             << row.value << " in " << dialect);
            Bytes edited(row.error == Errc::usage ? 0 : 1);
            EditCount count;
            Errc error = Errc::none;
            try {
                count = edit_of(row).apply(from_snbt(row.before, dialect), edited,
                                           {.dialect = dialect, .create = create});
            } catch (const Exception& failure) {
                error = failure.error().code;
            }
            BOOST_TEST(error == row.error);
            BOOST_TEST(count.changed == row.changed);
            if (row.after == nullptr) {
                BOOST_TEST(edited.empty());
                continue;
            }
            const Bytes expected = from_snbt(row.after, dialect);
            BOOST_TEST(to_snbt(root_value(edited, dialect)) ==
                       to_snbt(root_value(expected, dialect)));
            // Equal sizes show that no wrapper is missing or left over.
            BOOST_TEST(edited.size() == expected.size());
        }
    }
}

BOOST_AUTO_TEST_CASE(set_follows_the_game) {
    check({
        {"{}", "set", "a.b.c", "1", "{a:{b:{c:1}}}", 1},
        {"{a:1}", "set", "a", "1", nullptr},
        {"{a:1}", "set", "a", "1b", "{a:1b}", 1},
        {"{a:1}", "set", "a.b", "2", nullptr},
        {"{a:1}", "set", "a.b.c", "2", nullptr, 0, Errc::missing_entry},
        {"{}", "set", "l[0]", "1", nullptr},
        {"{}", "set", "l[]", "1", "{l:[1]}", 1},
        {"{}", "set", "l[].x", "1", "{l:[{x:1}]}", 1},
        {"{l:[1,2,1]}", "set", "l[]", "1", "{l:[1,1,1]}", 1},
        {"{l:[1,2]}", "set", "l[-1]", "9", "{l:[1,9]}", 1},
        {"{l:[1,2]}", "set", "l[2]", "9", nullptr},
        {"{l:[1,2]}", "set", "l[0]", R"("x")", R"({l:["x",2]})", 1},
        {"{l:[{k:1}]}", "set", "l[{k:2}].v", "5", "{l:[{k:1},{k:2,v:5}]}", 1},
        {"{l:[{k:1}]}", "set", "l[{k:2}]", "{z:1}", nullptr},
        {"{l:[]}", "set", "l[{k:2}]", "{z:1}", "{l:[{z:1}]}", 1},
        {"{}", "set", "a{k:1}.v", "2", "{a:{k:1,v:2}}", 1},
        {"{a:{k:2}}", "set", "a{k:1}.v", "2", nullptr, 0, Errc::missing_entry},
        {"{a:1}", "set", "{}", "{b:1}", nullptr},
        // The game would wrap the first and round the second.
        {"{b:[B;1B]}", "set", "b[0]", "300", nullptr, 0, Errc::out_of_range},
        {"{i:[I;1]}", "set", "i[0]", "-1.5d", nullptr, 0, Errc::out_of_range},
        {"{i:[I;1]}", "set", "i[0]", R"("x")", nullptr},
    });
}

BOOST_AUTO_TEST_CASE(insert_follows_the_game) {
    check({
        {"{}", "-1", "l", "1", "{l:[1]}", 1},
        {"{l:[1,2]}", "0", "l", "0", "{l:[0,1,2]}", 1},
        {"{l:[1,2]}", "2", "l", "9", "{l:[1,2,9]}", 1},
        {"{l:[1,2]}", "-2", "l", "9", "{l:[1,9,2]}", 1},
        {"{l:[1,2]}", "3", "l", "9", nullptr, 0, Errc::out_of_range},
        {"{l:[1]}", "-1", "l", "[2]", "{l:[1,[2]]}", 1},
        {"{m:[[1],[]]}", "-1", "m[]", "7", "{m:[[1,7],[7]]}", 2},
        {"{a:1}", "-1", "a", "2", nullptr, 0, Errc::wrong_tag},
        {"{l:[1,2]}", "-4", "l", "9", nullptr, 0, Errc::out_of_range},
        {"{i:[I;1,2]}", "1", "i", "300", "{i:[I;1,300,2]}", 1},
        {"{i:[I;]}", "0", "i", "[]", nullptr},
    });
}

BOOST_AUTO_TEST_CASE(merge_follows_the_game) {
    check({
        {"{a:{x:1,s:{p:1},l:[1]}}", "merge", "a", "{s:{q:2},l:[2]}", "{a:{x:1,s:{p:1,q:2},l:[2]}}",
         1},
        {"{}", "merge", "a", "{x:1}", "{a:{x:1}}", 1},
        {"{a:1}", "merge", "{}", "{a:{b:2}}", "{a:{b:2}}", 1},
        {"{a:1}", "merge", "a", "{x:1}", nullptr, 0, Errc::wrong_tag},
        {"{a:{x:1}}", "merge", "a", "{x:1}", nullptr},
        {"{}", "merge", "a", "{}", nullptr},
        {"{}", "merge", "l[{k:1}]", "{v:2}", "{l:[{k:1,v:2}]}", 1},
        {"{}", "merge", "a", "1", nullptr, 0, Errc::usage},
    });
}

BOOST_AUTO_TEST_CASE(remove_follows_the_game) {
    check({
        {"{a:{b:1}}", "remove", "a.b", "", "{a:{}}", 1},
        {"{a:1}", "remove", "z.y", "", nullptr},
        {"{l:[1,2,3]}", "remove", "l[-1]", "", "{l:[1,2]}", 1},
        {"{l:[1,2,3]}", "remove", "l[]", "", "{l:[]}", 3},
        {"{l:[{k:1},{k:2},{k:1}]}", "remove", "l[{k:1}]", "", "{l:[{k:2}]}", 2},
        {"{l:[{k:1},{j:2}]}", "remove", "l[].k", "", "{l:[{},{j:2}]}", 1},
        {"{a:{k:1}}", "remove", "a{k:2}", "", nullptr},
        {"{i:[I;1,2]}", "remove", "i[0]", "", "{i:[I;2]}", 1},
        {"{a:1}", "remove", "{}", "", nullptr},
    });
}

BOOST_AUTO_TEST_CASE(empty_braces_are_the_root_whatever_its_tag) {
    check({
        {"[1,2]", "0", "{}", "9", "[9,1,2]", 1},
        {"[I;1,2]", "-1", "{}", "9", "[I;1,2,9]", 1},
        {"[1,2]", "remove", "{}[0]", "", "[2]", 1},
        {"[{}]", "set", "{}[].a", "1", "[{a:1}]", 1},
        {"[1,2]", "merge", "{}", "{a:1}", nullptr, 0, Errc::wrong_tag},
        {"1", "0", "{}", "9", nullptr, 0, Errc::wrong_tag},
        {"[1,2]", "remove", "{a:1}[0]", "", nullptr},
        {"[[1],{}]", "merge", "..{}", "{a:1}", "[[1],{a:1}]", 1},
    });
}

BOOST_AUTO_TEST_CASE(a_number_without_a_suffix_takes_the_tag_that_it_replaces) {
    check({
        {"{a:1b}", "set", "a", "-128", "{a:-128b}", 1},
        {"{a:1b}", "set", "a", "128", nullptr, 0, Errc::out_of_range},
        {"{a:1b}", "set", "a", "300b", nullptr, 0, Errc::usage},
        {"{a:1b}", "set", "a", "2i", "{a:2}", 1},
        {"{a:1s}", "set", "a", "0x10", "{a:16s}", 1},
        {"{a:1}", "set", "a", "2.0", "{a:2}", 1},
        {"{a:1}", "set", "a", "2.5", nullptr, 0, Errc::out_of_range},
        {"{a:1L}", "set", "a", "9007199254740993", "{a:9007199254740993L}", 1},
        {"{a:1L}", "set", "a", "9007199254740993.0", nullptr, 0, Errc::out_of_range},
        {"{a:1L}", "set", "a", "9223372036854775808", nullptr, 0, Errc::out_of_range},
        {"{a:1f}", "set", "a", "0.1", "{a:0.1f}", 1},
        {"{a:1f}", "set", "a", "1e50", nullptr, 0, Errc::out_of_range},
        {"{a:NaNd}", "set", "a", " 80 ", "{a:80d}", 1},
        {"{}", "set", "a", "3000000000", nullptr, 0, Errc::out_of_range},
        {R"({a:"x"})", "set", "a", "0.5", "{a:0.5d}", 1},
        {"{p:[1d,2d]}", "set", "p", "[0,64,-0.5]", "{p:[0d,64d,-0.5d]}", 1},
        {"{p:[1d]}", "-1", "p", "2", "{p:[1d,2d]}", 1},
        {"{a:{h:1f,n:1b}}", "merge", "a", R"({h:20,7:7,s:"1, 2",i:[B;1]})",
         R"({a:{h:20f,n:1b,7:7,s:"1, 2",i:[B;1b]}})", 1},
        {"{i:[L;1L]}", "set", "i[0]", "2b", "{i:[L;2L]}", 1},
        {"{i:[I;]}", "set", "i[]", "2", "{i:[I;2]}", 1},
        {"{a:1,b:1b}", "set", "*", "300", nullptr, 0, Errc::out_of_range},
    });
}

BOOST_AUTO_TEST_CASE(mixed_lists_are_wrapped_and_unwrapped) {
    check({
        {R"({l:["x",2]})", "set", "l[0]", "1", "{l:[1,2]}", 1},
        {R"({l:["x",2b]})", "set", "l[1]", "3", R"({l:["x",3b]})", 1},
        {R"({l:[1,{a:1},2]})", "remove", "l[{a:1}]", "", "{l:[1,2]}", 1},
        {R"({l:[1,{a:1}]})", "remove", "l[0]", "", "{l:[{a:1}]}", 1},
        {"{l:[1,2]}", "set", "l[]", "a", "{l:[a,a]}", 2},
        {"{l:[1,[2,3]]}", "remove", "l[1][0]", "", "{l:[1,[3]]}", 1},
        {"{l:[{a:1}]}", "0", "l", "1", "{l:[1,{a:1}]}", 1},
        {"{l:[{a:1}]}", "0", "l", R"({"":1})", R"({l:[{"":1},{a:1}]})", 1},
        {R"({l:[{a:2,"":1}]})", "remove", "l[].a", "", R"({l:[{"":1}]})", 1},
    });
}

BOOST_AUTO_TEST_CASE(searches_reach_any_depth_and_create_nothing) {
    check({
        {"{mods:1,a:{mods:{mods:2}},l:[{mods:3},4]}", "remove", "..mods", "", "{a:{},l:[{},4]}", 3},
        {"{a:{x:1b},b:{}}", "set", "..x", "2", "{a:{x:2b},b:{}}", 1},
        {"{a:{x:{}},b:{}}", "set", "..x.y", "2", "{a:{x:{y:2}},b:{}}", 1},
        {"{id:1,l:[{id:1},{id:2,e:{id:1}}]}", "remove", "..{id:1}", "", "{id:1,l:[{id:2}]}", 2},
        {"{a:{id:1,in:[{id:1}]}}", "merge", "..{id:1}", "{n:2}", "{a:{id:1,in:[{id:1,n:2}],n:2}}",
         2},
        {"{l:[{l:[]}]}", "0", "..l", "{}", "{l:[{},{l:[{}]}]}", 2},
        {"{a:{x:1,y:2}}", "remove", "a.*", "", "{a:{}}", 2},
        {"{l:[{a:[1]},{}]}", "set", "l[].a[0]", "2", "{l:[{a:[2]},{}]}", 1},
        {R"({"😀😀":1})", "remove", "..😀😀", "", "{}", 1},
    });
}

BOOST_AUTO_TEST_CASE(without_create_only_what_exists_changes) {
    check(
        {
            {"{}", "set", "a", "1", nullptr},
            {"{a:1}", "set", "a.b.c", "1", nullptr},
            {"{l:[]}", "set", "l[]", "1", nullptr},
            {"{l:[{x:1},{}]}", "set", "l[].x", "2", "{l:[{x:2},{}]}", 1},
            {"{}", "0", "l", "1", nullptr},
            {"{a:{}}", "merge", "a", "{x:1}", "{a:{x:1}}", 1},
        },
        false);
}

BOOST_AUTO_TEST_CASE(rename_keeps_the_place_and_refuses_a_clash) {
    check({
        {"{a:1,b:2}", "rename", "a", "long name", R"({"long name":1,b:2})", 1},
        {"{a:{a:1}}", "rename", "..a", "b", "{b:{b:1}}", 2},
        {"{a:1}", "rename", "a", "a", nullptr},
        {"{a:1,b:2}", "rename", "a", "b", nullptr, 0, Errc::usage},
        {"{a:1,b:2}", "rename", "b", "a", nullptr, 0, Errc::usage},
        {"{l:[1]}", "rename", "l[0]", "a", nullptr, 0, Errc::usage},
    });
}

std::string edited_hex(const Edit& edit, const Bytes& document, const EditOptions& options = {}) {
    Bytes edited;
    return edit.apply(document, edited, options).changed > 0 ? to_hex(edited) : "";
}

BOOST_AUTO_TEST_CASE(odd_bytes_around_a_change_survive) {
    const auto document = [](const std::string& value) {
        // A root name, a negative size, a NaN's payload, a needless wrapper, a duplicate, junk.
        return hex(
            "0a 000172  09 00016e 01 ffffffff  05 000166 7fc00001"
            "09 000177 0a 00000001 01 0000" +
            value + "00  01 000161" + value + "01 000161" + value + "00 abcd");
    };
    Bytes once;
    BOOST_TEST(Edit::set(Path{"a"}, "2").apply(document("01"), once).changed == 2U);
    BOOST_TEST(edited_hex(Edit::set(Path{"w[0]"}, "2"), once) == to_hex(document("02")));
}

BOOST_AUTO_TEST_CASE(a_varint_size_grows_and_shrinks) {
    const EditOptions options{.dialect = Dialect::bedrock_network};
    const Bytes shorter = hex("0900 01 7e" + std::string(126, '0'));
    const Bytes longer = hex("0900 01 8001" + std::string(128, '0'));
    BOOST_TEST(edited_hex(Edit::remove(Path{"[5]"}), longer, options) == to_hex(shorter));
    const auto inside = [](const Bytes& list) {
        return hex("0a00 09016c" + to_hex(list).substr(4) + "00");
    };
    BOOST_TEST(edited_hex(Edit::insert(Path{"l"}, 5, "0"), inside(shorter), options) ==
               to_hex(inside(longer)));
}

BOOST_AUTO_TEST_CASE(each_of_several_roots_is_edited) {
    const Bytes roots = hex("0a0000 01 000161 01 00  0a0000 00  0a0000 01 000161 01 00");
    BOOST_TEST(edited_hex(Edit::remove(Path{"a"}), roots, {.multi = true}) ==
               "0a0000000a0000000a000000");
}

BOOST_AUTO_TEST_CASE(a_bad_document_is_refused_even_if_nothing_matches) {
    const Problem problem = thrown_by(
        [] { edited_hex(Edit::remove(Path{"absent"}), hex("0a0000 01 000161 01 07 000162 00")); });
    BOOST_TEST(problem.error.code == Errc::truncated);
}

BOOST_AUTO_TEST_CASE(a_failure_names_its_place) {
    const Problem unfit = thrown_by(
        [] { edited_hex(Edit::set(Path{"l[].n"}, "300"), from_snbt("{l:[{n:1},{n:1b}]}")); });
    BOOST_TEST(unfit.path == "l[1].n");
    BOOST_TEST(contains(unfit.message, "300 does not fit a byte"));

    const Problem mistake = thrown_by([] { static_cast<void>(Edit::set(Path{"a"}, "{x:12,y:}")); });
    BOOST_TEST(mistake.excerpt == "{x:12,y:}");
    BOOST_TEST(mistake.caret == 8U);
}

BOOST_AUTO_TEST_CASE(the_result_stays_within_the_depth_limit) {
    const Bytes deepest = nested_compounds(512);
    BOOST_TEST(!edited_hex(Edit::set(Path{"..b"}, "[B;]"), deepest).empty());
    BOOST_TEST(thrown_by([&] { edited_hex(Edit::set(Path{"..b"}, "[]"), deepest); }).error.code ==
               Errc::too_deep);
}

BOOST_AUTO_TEST_CASE(a_raised_depth_limit_costs_no_stack) {
    constexpr std::uint32_t depth = 50'000;
    BOOST_TEST(
        (edited_hex(Edit::remove(Path{"..b"}), nested_compounds(depth),
                    {.limits = {.max_depth = depth}}) == to_hex(nested_compounds(depth, ""))));
}

BOOST_AUTO_TEST_SUITE_END()
