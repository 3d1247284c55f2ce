// What happens to rows after the condition: columns, sorting, totals, all() and tables.
#include "result_of.hpp"
#include "rows/sort_key.hpp"
#include "support/support.hpp"

#include <nbtflow/text/parse.hpp>

#include <algorithm>
#include <random>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(results)

using Documents = std::vector<std::string>;

BOOST_AUTO_TEST_CASE(columns_are_chosen_and_ordered) {
    const Documents all{"{a:1,b:x}", "{a:1,b:y}"};
    BOOST_TEST(result_of(all, {.columns = {"b, file", "a"}}) == "b,file,a\nx,f,1\ny,f,1\n");
    BOOST_TEST(result_of(all, {.columns = {"file"}}) == "file\nf\nf\n");
    BOOST_TEST(result_of(all, {.limit = 1, .columns = {"file,b"}}) == "file,b\nf,x\n");
    BOOST_TEST(result_of(all, {.select = {"my b=b"}, .columns = {"my b"}}) == "my b\nx\ny\n");
    BOOST_TEST(result_of(all, {.by = {"a"}, .columns = {"rows,a"}}) == "rows,a\n2,1\n");
}

BOOST_AUTO_TEST_CASE(rows_sort_by_value_with_null_last_and_ties_as_they_came) {
    const Documents all{"{n:0,v:b}",   "{n:1}",        "{n:2,v:2L}", "{n:3,v:-1.5}", "{n:4,v:2.0f}",
                        "{n:5,v:[1]}", "{n:6,v:NaNd}", "{n:7,v:''}", "{n:8,v:2b}"};
    for (const std::size_t workers : {1U, 3U}) {
        BOOST_TEST(result_of(all, {.columns = {"n"}, .sort = {"v"}}, workers) ==
                   "n\n3\n2\n4\n8\n6\n7\n0\n5\n1\n");
        BOOST_TEST(result_of(all, {.columns = {"n"}, .sort = {"-v"}}, workers) ==
                   "n\n5\n0\n7\n6\n2\n4\n8\n3\n1\n");
        BOOST_TEST(result_of(all, {.limit = 3, .columns = {"n"}, .sort = {"v,-n"}}, workers) ==
                   "n\n3\n8\n4\n");
    }
    BOOST_TEST(result_of(all, {.limit = 0, .columns = {"n"}, .sort = {"v"}}) == "n\n");
}

BOOST_AUTO_TEST_CASE(keys_follow_the_exact_values) {
    constexpr auto most = std::numeric_limits<std::int64_t>::max();
    constexpr double infinity = std::numeric_limits<double>::infinity();
    const std::vector<CellView> ascending{-infinity,
                                          -1e19,
                                          -most - 1,
                                          -most,
                                          -257,
                                          -256.5,
                                          -256,
                                          -1.75,
                                          -1.5,
                                          -1,
                                          -1e-300,
                                          0,
                                          1e-300,
                                          0.5,
                                          1,
                                          255,
                                          255.5,
                                          256,
                                          0x1p53,
                                          (std::int64_t{1} << 53) + 1,
                                          most,
                                          0x1p63,
                                          infinity,
                                          TextView{""},
                                          TextView{"a"},
                                          TextView{std::string_view{"a\0", 2}},
                                          TextView{"a\1"},
                                          TextView{"ab"},
                                          TextView{"\xc3\xa4"}};
    const auto key = [](const CellView& cell, bool descending) {
        std::string bytes;
        detail::append_sort_key(bytes, cell, descending);
        return bytes;
    };
    for (std::size_t i = 1; i < ascending.size(); ++i) {
        // What follows in a key of several columns must not matter.
        BOOST_TEST((key(ascending[i - 1], false) + '\xff' < key(ascending[i], false)), i);
        BOOST_TEST((key(ascending[i], true) + '\xff' < key(ascending[i - 1], true)), i);
    }
    BOOST_TEST(key(-0.0, false) == key(0, false));
}

BOOST_AUTO_TEST_CASE(a_sort_with_a_limit_holds_only_that_many_rows) {
    std::mt19937 random{18};
    Documents all;
    std::vector<std::pair<std::uint_fast32_t, int>> plain;
    for (int n = 0; n < 600; ++n) {
        plain.emplace_back(random() % 50, n);
        all.push_back("{v:" + std::to_string(plain.back().first) + ",n:" + std::to_string(n) + '}');
    }
    std::sort(plain.begin(), plain.end());
    std::string expected = "n\n";
    for (std::size_t i = 0; i < 20; ++i) (expected += std::to_string(plain[i].second)) += '\n';

    RowQuery query{.limit = 20, .columns = {"n"}, .sort = {"v"}, .max_groups = 4096};
    BOOST_TEST(result_of(all, query, 3) == expected);
    query.limit.reset();
    const Problem refusal = thrown_by([&] { result_of(all, query); });
    BOOST_TEST(refusal.error.code == Errc::too_large);
    BOOST_TEST(contains(refusal.hint, "DuckDB"));
}

BOOST_AUTO_TEST_CASE(totals_skip_null_and_agree_on_any_number_of_workers) {
    const Documents all{"{k:a,n:1.0,s:y}", "{k:a,n:1b,s:x}", "{k:a,n:4L}", "{k:a}",
                        "{k:b,n:-3}",      "{k:c}",          "{k:b,n:8}"};
    for (const std::size_t workers : {1U, 2U, 3U}) {
        BOOST_TEST(result_of(all, {.by = {"k"}, .sum = "n", .min = "n", .max = "n", .avg = "n"},
                             workers) ==
                   "k,rows,sum,min,max,avg\na,4,6.0,1,4,2.0\nb,2,5,-3,8,2.5\nc,1,,,,\n");
        BOOST_TEST(result_of(all, {.min = "s", .max = "s"}, workers) == "rows,min,max\n7,x,y\n");
    }
    BOOST_TEST(result_of(all, {.by = {"k"}, .top = 1, .max = "n"}) == "k,rows,max\nb,2,8\n");
    BOOST_TEST(result_of(all, {.by = {"k"}, .sort = {"rows"}}) == "k,rows\nc,1\nb,2\na,4\n");
    BOOST_TEST(result_of(all, {.by = {"k"}, .top = 2, .sort = {"-k"}}) == "k,rows\nc,1\nb,2\n");
    BOOST_TEST(result_of({}, {.avg = "n"}) == "rows,avg\n0,\n");
    BOOST_TEST(result_of({"{n:9223372036854775807L}", "{n:9223372036854775807L}"},
                         {.columns = {"rows"}, .avg = "n"}) == "rows\n2\n");
    BOOST_TEST(contains(thrown_by([] { result_of({"{n:[1]}"}, {.min = "n"}); }).message,
                        "cannot find the min of n"));
}

BOOST_AUTO_TEST_CASE(all_takes_every_match) {
    const Documents all{"{l:[{id:a,n:2},{id:b,n:3b},{id:a,n:5}]}", "{l:[]}", "{l:[{id:b,n:1}]}"};
    BOOST_TEST(result_of(all, {.select = {"n=all(l[].n)"}, .columns = {"n"}}) ==
               "n\n\"[2,3,5]\"\n[]\n[1]\n");
    BOOST_TEST(result_of(all, {.sum = "all(l[].n)", .min = "all( l[].n )", .avg = "all(l[].n)"}) ==
               "rows,sum,min,avg\n3,11,1,2.75\n");
    BOOST_TEST(result_of(all, {.by = {"all(l[].id)"}}) == "all(l[].id),rows\na,2\nb,2\n,1\n");
    BOOST_TEST(result_of(all, {.sum = "all(l[{id:\")\"}].n)"}) == "rows,sum\n3,\n");
    BOOST_TEST(result_of(all, {.select = {"n=all(l[].n)"}, .where = {"n == 5"}, .sum = "n"}) ==
               "rows,sum\n1,10\n");
    BOOST_TEST(result_of({"{b:[2,3],a:[1]}", "{b:[4]}"}, {.select = {"v=all(a[])", "v=all(b[])"},
                                                          .columns = {"v"}}) == "v\n[1]\n[4]\n");
    BOOST_TEST(result_of({"{a:{'':1}}"}, {.by = {"all(a)"}}, 1, {}) ==
               "{\"all(a)\":{\"\":1},\"rows\":1}\n");
}

BOOST_AUTO_TEST_CASE(a_mistaken_result_is_a_usage_error) {
    const std::initializer_list<std::pair<RowQuery, const char*>> cases{
        {{.by = {"a"}, .sort = {"count"}}, "their columns are a, rows"},
        {{.sum = "a", .columns = {"a"}}, "their columns are rows, sum"},
        {{.sort = {"a DESC, b"}}, "-a descending"},
        {{.by = {"a"}, .sort = {"rows:desc"}}, "-rows descending"},
        {{.sort = {"-"}}, "expected a path"},
        {{.columns = {"a,"}}, "expected a path"},
        {{.by = {"max"}, .max = "a"}, "clashes"},
        {{.avg = "file"}, "holds text"},
        {{.sum = "all(a[]"}, "expected )"},
        {{.max = "all(chunk_x)"}, "not a column"},
        {{.sum = "all(a, b)"}, "one path"},
        {{.select = {"v=a", "v=all(b[])"}}, "fallback"},
        {{.by = {"all(l[].id)"}, .sum = "all(l[].n)"}, "cannot be paired"},
        {{.by = {"all(a[]),all(b[])"}}, "cannot be paired"}};
    for (const auto& mistake : cases) {
        const Problem problem = thrown_by([&] { result_of({}, mistake.first); });
        BOOST_TEST(problem.error.code == Errc::usage);
        BOOST_TEST(contains(problem.describe(), mistake.second), problem.describe());
    }
}

std::string table_of(const Documents& all, const std::string& columns, std::size_t width) {
    return result_of(all, {.columns = {columns}}, 1, {.format = RowFormat::table, .width = width});
}

BOOST_AUTO_TEST_CASE(a_table_gives_up_decimals_and_then_text_to_fit_its_width) {
    const Documents all{"{x:-12.3456789,n:1234567,t:'some words of text',id:'minecraft:stone'}"};
    const auto row = [&](std::size_t width) {
        const std::string text = table_of(all, "x,n,t,id", width);
        return text.substr(text.find('\n') + 1);
    };
    BOOST_TEST(row(57) == "-12.3456789  1234567  some words of text  minecraft:stone\n");
    BOOST_TEST(row(0) == row(57));
    BOOST_TEST(row(55) == "-12.3456…  1234567  some words of text  minecraft:stone\n");
    BOOST_TEST(row(40) == "-12.34…  1234567  some word…  …:stone\n");
    BOOST_TEST(row(30) == "-12.34…  1234567  …:stone\nNo room for t.\n");
    BOOST_TEST(row(16) == "minecraft:stone\nNo room for x,\n n, t.\n");
    BOOST_TEST(
        table_of({"{b:words,c:more}"}, "empty,b,c", 12).starts_with("b      c\nwords  more\n"));
    BOOST_TEST(table_of({"{x:1,z:2}"}, "file,x,z", 8).starts_with("x  z\n1  2\nNo room"));
    BOOST_TEST(table_of({"{t:'日本語日本語日本語'}"}, "t", 10) == "t\n日本語日…\n");
    BOOST_TEST(contains(table_of({"{x:1.23456789e-30}"}, "x", 5), "\n1.23…"));
    BOOST_TEST(table_of({"{x:1.23456789e-30}"}, "x", 5).ends_with("-30\n"));
}

BOOST_AUTO_TEST_CASE(a_table_holds_back_only_its_first_rows) {
    const auto rows_until_output = [](const std::string& cell) {
        detail::AlignedTable table{{{"t"}}, {.format = RowFormat::table}};
        const CellView view{TextView{cell}};
        std::string out;
        std::size_t rows = 0;
        for (; out.empty() && rows < 5000; ++rows) table.add(out, {&view, 1});
        return rows;
    };
    BOOST_TEST(rows_until_output("a") == 1000U);
    BOOST_TEST(rows_until_output(std::string(600'000, 'a')) == 2U);

    Documents all(1000, "{t:a,n:1}");
    all.emplace_back("{t:'a late and very long text',n:123456}");
    BOOST_TEST(table_of(all, "t,n", 20).ends_with("a  1\na late and …  123456\n"));
}

BOOST_AUTO_TEST_SUITE_END()
