// Conditions, groups and formats, on documents written as SNBT.
#include "result_of.hpp"
#include "rows/row_filter.hpp"
#include "support/support.hpp"

#include <nbtflow/text/parse.hpp>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(rows)

const detail::TableShape documents{.has_subject = true};

std::string written(const std::vector<std::string>& snbt, const RowQuery& query,
                    const RowStyle& style = {.format = RowFormat::csv}) {
    return result_of(snbt, query, 1, style);
}

/// The last cell of the only row.
std::string cell(const std::string& value, const RowStyle& style) {
    const std::string text = written({"{v:" + value + "}"}, {.select = {"v"}}, style);
    if (style.format == RowFormat::csv)
        return text.substr(text.find("\nf,,,,") + 6, text.size() - text.find("\nf,,,,") - 7);
    return text.substr(text.find("\"v\":") + 4, text.size() - text.find("\"v\":") - 6);
}

BOOST_AUTO_TEST_CASE(conditions_hold_as_documented) {
    const std::string document =
        R"({b:5b,l:9007199254740993L,f:0.1f,h:0.5f,nan:NaNd,id:"minecraft:chest",s:"54",w:"Größe Ξ",)"
        R"(list:[1,2,3],c:{x:1,y:[]},"a=b":1,t:"true",u:[I;0,0,0,1]})";
    const std::initializer_list<std::pair<const char*, bool>> cases{
        {"b", true},
        {"!b", false},
        {"zz", false},
        {"!zz", true},
        {"zz != 1", false},
        {"zz == 1", false},
        {"b==5", true},
        {"b == 5.0", true},
        {"b == 5L", true},
        {"b != 5", false},
        {"b<5.5", true},
        {"b <= 5", true},
        {"b > 5", false},
        {"b >= -1", true},
        {"b == '5'", false},
        {"b != x", true},
        {"l == 9007199254740993", true},
        {"l == 9007199254740992", false},
        {"l > 9007199254740992.0", true},
        {"l < 1e19", true},
        {"l < Infinity", true},
        {"f == 0.1f", true},
        {"f == 0.1", false},
        {"h == 0.5", true},
        {"nan == NaN", true},
        {"nan == NaNd", true},
        {"nan > 0", false},
        {"nan != 0", true},
        {"b == NaN", false},
        {"id == minecraft:chest", true},
        {"id == chest", true},
        {"id != chest", false},
        {"id == \"minecraft:chest\"", true},
        {"id ~ CHES", true},
        {"id ~ barrel", false},
        {"id > 'm'", true},
        {"s == 54", true},
        {"s < 100", true},
        {"w ~ 'GRÖßE ξ'", true},
        {"t == true", true},
        {"list[] > 2", true},
        {"list[] > 3", false},
        {"list == [1,2,3]", true},
        {"list == [1,2]", false},
        {"c == {y:[],x:1}", true},
        {"c == {x:1}", false},
        {"c{x:1}", true},
        {"\"a=b\" == 1", true},
        {"u == uuid('0-0-0-0-1')", true},
        {"file == f", true},
        {"chunk_x", false},
        {"!dimension", true},
        {" b  ==  5 ", true}};
    for (const auto& [condition, expected] : cases) {
        BOOST_TEST(contains(written({document}, {.where = {condition}}), "\nf,") == expected,
                   condition);
    }
}

BOOST_AUTO_TEST_CASE(a_uuid_equals_each_of_its_stored_forms) {
    const std::string uuid = "00000001-0000-0002-ffff-fffffffffffe";
    const auto holds = [](const std::string& document, const std::string& condition) {
        return contains(written({document}, {.where = {condition}}), "\nf,");
    };
    const std::string same = "Owner == " + uuid;
    const std::string differs = "Owner != " + uuid;
    for (const char* document :
         {"{Owner:[I;1,2,-1,-2]}", "{Owner:[L;4294967298L,-2L]}", "{Owner:{L:-2L,M:4294967298L}}",
          "{Owner:'00000001-0000-0002-FFFF-FFFFFFFFFFFE'}",
          "{OwnerUUID:'00000001-0000-0002-ffff-fffffffffffe'}",
          "{OwnerLeast:-2L,a:1,OwnerMost:4294967298L}",
          "{OwnerUUIDMost:4294967298L,OwnerUUIDLeast:-2L}"}) {
        BOOST_TEST_CONTEXT(document) {
            BOOST_TEST(holds(document, same));
            BOOST_TEST(!holds(document, differs));
            BOOST_TEST(holds(document, "Owner ~ " + uuid));
            BOOST_TEST(holds(document, "Owner == uuid('" + uuid + "')"));
            BOOST_TEST(holds(document, "..Owner == '" + uuid + "'"));
            BOOST_TEST(holds("{a:[" + std::string{document} + "]}", "a[].Owner == " + uuid));
            BOOST_TEST(!holds(document, "Owner == 00000001-0000-0002-ffff-ffffffffffff"));
            BOOST_TEST(holds(document, "Owner != 00000001-0000-0002-ffff-ffffffffffff"));
        }
    }
    BOOST_TEST(!holds("{OwnerMost:4294967298L}", same));
    BOOST_TEST(!holds("{OwnerMost:-2L,OwnerLeast:4294967298L}", same));
    BOOST_TEST(!holds("{a:[{OwnerMost:4294967298L,OwnerLeast:0L},{OwnerLeast:-2L,OwnerMost:0L}]}",
                      "a[].Owner == " + uuid));
}

BOOST_AUTO_TEST_CASE(a_path_that_no_row_has_gets_a_note) {
    const auto note_on = [](const std::string& condition) {
        const detail::RowPlan plan{documents, {.where = {condition}}};
        detail::RowFilter filter{plan};
        for (const char* snbt : {"{z:1}", "{c:{b:1},l:[{id:1}]}", "{z:2}"}) {
            const Bytes document = parse_text(snbt, {.format = TextFormat::snbt}).bytes;
            Reader reader{document};
            (void)filter.passes({}, reader);
        }
        std::string notes;
        filter.take_remarks().report(plan, [&](const Problem& note) { notes += note.message; });
        return notes.substr(0, notes.find(" is no column"));
    };
    BOOST_TEST(note_on("a > 5") == "a");
    BOOST_TEST(note_on("a.b > 5") == "a.b");
    BOOST_TEST(note_on("c.bb > 5") == "c.bb");
    BOOST_TEST(note_on("a[].b > 5") == "a[].b");
    BOOST_TEST(note_on("a[{id:2}]") == "a");
    BOOST_TEST(note_on("a.b{id:2}.c") == "a.b");
    for (const char* sound : {"c.b > 5", "l[].id > 5", "l[{id:2}]", "c{b:2}", "{z:3}", "..{id:2}"})
        BOOST_TEST(note_on(sound) == "", sound);
}

BOOST_AUTO_TEST_CASE(a_mistaken_query_is_a_usage_error) {
    const std::initializer_list<std::pair<RowQuery, const char*>> cases{
        {{.where = {"a = 5"}}, "write == to compare"},
        {{.where = {"a =="}}, "expected a value"},
        {{.where = {"a > 1 && b"}}, "`and` and `or`"},
        {{.where = {"a > 72,000"}}, "expected a number"},
        {{.where = {"chunk_x == north"}}, "holds numbers"},
        {{.where = {"!a == 1"}}, "takes no comparison"},
        {{.where = {"a === 1"}}, "expected a value"},
        {{.select = {"Dimension"}}, "--select 'tag_dimension=Dimension'"},
        {{.select = {"a,b"}}, "quote a name"},
        {{.select = {"=a"}}, "expected a name"},
        {{.by = {"rows"}}, "clashes"},
        {{.by = {"a,"}}, "expected a path"},
        {{.sum = "file"}, "holds text"},
        {{.top = 3}, "--top needs --by"}};
    for (const auto& mistake : cases) {
        const Problem problem = thrown_by([&] { written({}, mistake.first); });
        BOOST_TEST(problem.error.code == Errc::usage);
        BOOST_TEST(contains(problem.describe(), mistake.second), problem.describe());
    }
}

BOOST_AUTO_TEST_CASE(a_column_takes_the_first_match_of_its_first_path_that_has_one) {
    BOOST_TEST(
        written({"{b:2,a:1}", "{b:3}", "{}", "{a:[4,5]}"}, {.select = {"t=a", "t=b", "a[]"}}) ==
        "file,dimension,chunk_x,chunk_z,t,a[]\nf,,,,1,\nf,,,,3,\nf,,,,,\nf,,,,\"[4,5]\",4\n");
    BOOST_TEST(written({"{b:2,a:1}", "{b:3}"}, {.select = {"t=a", "t=b"}, .where = {"t > 1"}}) ==
               "file,dimension,chunk_x,chunk_z,t\nf,,,,3\n");
    BOOST_TEST(
        contains(written({"{a:[4,5]}"}, {.select = {"a[]"}, .where = {"a[] == 5"}}), "\nf,,,,4\n"));
}

BOOST_AUTO_TEST_CASE(groups_come_largest_first_and_join_equal_values) {
    const std::vector<std::string> all{"{k:b,n:1}", "{k:a,n:2b}", "{k:b,n:3L}", "{k:c,n:9}",
                                       "{n:1}",     "{k:1b}",     "{k:1L}"};
    BOOST_TEST(written(all, {.by = {"k"}}) == "k,rows\n1,2\nb,2\n,1\na,1\nc,1\n");
    BOOST_TEST(written(all, {.by = {"k"}, .sum = "n", .top = 2}) == "k,rows,sum\nc,1,9\nb,2,4\n");
    BOOST_TEST(written(all, {.sum = "n"}) == "rows,sum\n7,16\n");
    BOOST_TEST(written({}, {.sum = "n"}) == "rows,sum\n0,\n");
    BOOST_TEST(written({"{p:{a:1,b:2}}", "{p:{b:2,a:1}}"}, {.by = {"p"}}) ==
               "p,rows\n\"{\"\"a\"\":1,\"\"b\"\":2}\",2\n");
    BOOST_TEST(contains(thrown_by([&] { written(all, {.sum = "k"}); }).message, "cannot add up k"));
}

BOOST_AUTO_TEST_CASE(sums_are_exact_on_any_number_of_workers) {
    for (const std::size_t workers : {1U, 2U, 3U}) {
        const auto sum = [&](const std::vector<std::string>& all) {
            return result_of(all, {.sum = "n"}, workers).substr(11);
        };
        BOOST_TEST(sum({"{n:9007199254740992L}", "{n:1b}"}) == "9007199254740993\n");
        BOOST_TEST(sum({"{n:9223372036854775807L}", "{n:1}", "{n:-2}"}) == "9223372036854775806\n");
        BOOST_TEST(sum({"{n:1e100}", "{n:1.0}", "{n:-1e100}", "{n:-3}"}) == "-2.0\n");
        BOOST_TEST(sum({"{n:0.1}", "{n:0.2}", "{n:0.3}"}) == "0.6\n");
        BOOST_TEST(sum({"{n:Infinityd}", "{n:-Infinityd}"}) == "NaN\n");
        BOOST_TEST(thrown_by([&] {
                       sum({"{n:9223372036854775807L}", "{n:1}"});
                   }).error.code == Errc::out_of_range);
    }
}

BOOST_AUTO_TEST_CASE(a_limit_keeps_the_first_rows) {
    BOOST_TEST(written({"{a:1}", "{a:2}", "{a:3}"}, {.select = {"a"}, .limit = 2}) ==
               "file,dimension,chunk_x,chunk_z,a\nf,,,,1\nf,,,,2\n");
}

BOOST_AUTO_TEST_CASE(json_is_valid_and_exact) {
    BOOST_TEST(written({"{v:1b}"}, {.select = {"v"}}, {}) ==
               R"({"file":"f","dimension":null,"chunk_x":null,"chunk_z":null,"v":1})"
               "\n");
    BOOST_TEST(cell("9007199254740993L", {}) == "9007199254740993");
    BOOST_TEST(cell("0.1f", {}) == "0.1");
    BOOST_TEST(cell("NaNd", {}) == "\"NaN\"");
    BOOST_TEST(cell("-Infinityf", {}) == "\"-Infinity\"");
    BOOST_TEST(cell(R"("\ud83d\"\U0001F600")", {}) == "\"\xef\xbf\xbd\\\"\xf0\x9f\x98\x80\"");
    BOOST_TEST(cell("[1b,{a:[I;2]}]", {}) == R"([1,{"a":[2]}])");
}

BOOST_AUTO_TEST_CASE(csv_text_stays_text) {
    const RowStyle csv{.format = RowFormat::csv};
    BOOST_TEST(cell("'=1+1'", csv) == "'=1+1");
    BOOST_TEST(cell("'@a'", csv) == "'@a");
    BOOST_TEST(cell("' -a'", csv) == "' -a");
    BOOST_TEST(cell("'a;=1'", csv) == "\"a;=1\"");
    BOOST_TEST(cell("'=1+1'", {.format = RowFormat::csv, .raw = true}) == "=1+1");
    BOOST_TEST(cell("-1", csv) == "-1");
    BOOST_TEST(cell("''", csv) == "\"\"");
    BOOST_TEST(cell(R"('a"b,\nc')", csv) == "\"a\"\"b,\nc\"");
    BOOST_TEST(cell(R"('\ud83d')", csv) == "\xef\xbf\xbd");
    BOOST_TEST(cell(R"('\x1b[0m')", {.format = RowFormat::csv, .terminal = true}) == "\\x1b[0m");
}

BOOST_AUTO_TEST_CASE(a_table_is_aligned_by_the_width_on_screen) {
    std::vector<std::string> all(10, "{k:'\xe6\x97\xa5\xe6\x9c\xac'}");
    all.emplace_back("{k:'a\\x1b'}");
    BOOST_TEST(written(all, {.by = {"k"}}, {.format = RowFormat::table}) ==
               "k      rows\n\xe6\x97\xa5\xe6\x9c\xac     10\na\\x1b     1\n");
}

BOOST_AUTO_TEST_CASE(rows_that_were_not_committed_are_dropped) {
    const detail::TableShape shape{.columns = {{"n", ColumnType::integer}}};
    for (const RowQuery& query : {RowQuery{}, RowQuery{.limit = 9}, RowQuery{.by = {"n"}}}) {
        std::string text;
        detail::RowResult result{{shape, query}, {}, [&](BytesView bytes) {
                                     text += to_chars(bytes);
                                     return true;
                                 }};
        const auto sink = result.make_sink();
        for (const CellView number : {CellView{71}, CellView{72}, CellView{73}}) {
            sink->begin({.file = "f"});
            sink->add({&number, 1});
            if (number.scalar().integer() == 72) sink->commit();
        }
        sink->take_output()();
        BOOST_TEST(result.finish(detail::RowResult::Ending::complete) == 1U);
        BOOST_TEST((contains(text, "72") && !contains(text, "71") && !contains(text, "73")), text);
    }
}

BOOST_AUTO_TEST_CASE(a_cell_gives_nothing_for_what_it_lacks) {
    BOOST_TEST(CellView{1000}.nested().tag == Tag::end);
    BOOST_TEST(CellView{1000}.nested().bytes.empty());
    const Bytes list = hex("01 00000001 07");
    const CellView cell{RawView{.tag = Tag::list, .bytes = list}};
    BOOST_TEST(cell.scalar().tag() == Tag::end);
    BOOST_TEST(cell.nested().first_event().size() == 1U);
}

BOOST_AUTO_TEST_SUITE_END()
