// The language of conditions: its grammar, its values and its mistakes.
#include "rows/re2_feature.hpp"
#include "rows/row_filter.hpp"
#include "support/support.hpp"

#include <nbtflow/text/parse.hpp>

#include <ctime>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(conditions)

using Verdicts = std::initializer_list<std::pair<const char*, bool>>;

/// Of one value, and without a table.
bool holds_of(const std::string& snbt, const std::string& condition) {
    const detail::RowPlan plan{{.has_subject = true}, {.where = {condition}}};
    const Bytes document = parse_text("{v:" + snbt + '}', {.format = TextFormat::snbt}).bytes;
    Reader reader{document};
    (void)reader.next();
    (void)reader.next();
    return detail::RowFilter{plan}.passes({}, reader.capture());
}

void check_verdicts(const std::string& snbt, Verdicts verdicts) {
    for (const auto& [condition, expected] : verdicts)
        BOOST_TEST(holds_of(snbt, condition) == expected, condition);
}

const detail::TableShape stacks{.columns = {{"id", ColumnType::text},
                                            {"modern_id", ColumnType::text},
                                            {"count", ColumnType::integer},
                                            {"max_stack", ColumnType::integer},
                                            {"inhabited_time", ColumnType::integer},
                                            {"saved_at", ColumnType::integer}},
                                .has_subject = true};

struct StackRow {
    CellView id = TextView{"264"};
    CellView modern_id = TextView{"minecraft:diamond"};
    CellView count = 65;
    CellView max_stack = 64;
    CellView inhabited_time = 6000;
    CellView saved_at = 1778976000;  // `date -u -d 2026-05-17 +%s`

    void check(Verdicts verdicts) const {
        const Bytes subject = parse_text("{n:65,l:[1,70]}", {.format = TextFormat::snbt}).bytes;
        const CellView cells[] = {id, modern_id, count, max_stack, inhabited_time, saved_at};
        for (const auto& [condition, expected] : verdicts) {
            const detail::RowPlan plan{stacks, {.select = {"m=n", "k=l[0]"}, .where = {condition}}};
            detail::RowFilter filter{plan};
            filter.set_origin({.file = "f", .chunk = ChunkPosition{3, 4}});
            Reader reader{subject};
            BOOST_TEST(filter.passes(cells, reader) == expected, condition);
        }
    }
};

Problem mistake_in(const std::string& condition) {
    return thrown_by([&] { const detail::RowPlan plan{stacks, {.where = {condition}}}; });
}

BOOST_AUTO_TEST_CASE(or_binds_loosest_and_not_tightest) {
    check_verdicts("{t:1,u:1,s:'a or b',l:[1,2]}",
                   {{"t or f", true},
                    {"f or g", false},
                    {"t and f", false},
                    {"t or t and f", true},
                    {"f and t or t", true},
                    {"(t or t) and f", false},
                    {"not f and f", false},
                    {"not (f and f)", true},
                    {"not t or t", true},
                    {"not not t", true},
                    {"not !t", true},
                    {"!(t or f)", false},
                    {"not(t)", false},
                    {"(t == 1)", true},
                    {"(t==1)and(u==1)", true},
                    {"((t))", true},
                    {"( t )", true},
                    {"(l[])", true},
                    {"NOT f AND (f OR t IN (1))", true},
                    {"f\n\tor t == 1\n", true},
                    {"s == 'a or b' and ({s:'a or b'} or {s:')'})", true},
                    {"l[] == 1 and l[] == 2", true}});
}

BOOST_AUTO_TEST_CASE(not_holds_of_null_and_no_operator_does) {
    check_verdicts("{l:[1,2]}", {{"a != 1", false},
                                 {"a !~ x", false},
                                 {"a not in (1, 2)", false},
                                 {"a <= 1", false},
                                 {"not a == 1", true},
                                 {"not a != 1", true},
                                 {"not a > 1", true},
                                 {"not a in (1, 2)", true},
                                 {"not a not in (1, 2)", true},
                                 {"l[] != 1", true},
                                 {"not l[] == 1", false},
                                 {"l[] not in (3, 1)", true},
                                 {"l[] not in (2, 1)", false}});
}

BOOST_AUTO_TEST_CASE(a_lone_comparison_keeps_its_keywords_and_parentheses) {
    check_verdicts(R"x({not:1,or:or,and:2,in:in,"(old)":3,"f(x)":4,a:"b)",c:"(d",e:"g(1)",)x"
                   R"x(w:column,n:file,InhabitedTime:"5min"})x",
                   {{"not", true},
                    {"!not", false},
                    {"not == 1", true},
                    {"not != 1", false},
                    {"or == or", true},
                    {"in == in", true},
                    {"(old)", true},
                    {"!(old)", false},
                    {"(old) == 3", true},
                    {"f(x) > 3", true},
                    {"a == b)", true},
                    {"a ~ )", true},
                    {"c == (d", true},
                    {"w == column", true},
                    {"n == file", true},
                    {"InhabitedTime == 5min", true},
                    {"(e == g(1) and f(x) == 4)", true},
                    {"not == 1 and or == or and and == 2 and in in (in)", true},
                    {"w == column or z", true}});
}

BOOST_AUTO_TEST_CASE(a_list_takes_any_values) {
    check_verdicts(
        "{id:'minecraft:chest',n:5b,f:NaNf,e:'😀',t:'54',s:'a, b',"
        "c:{x:1},OwnerMost:0L,OwnerLeast:1L}",
        {{"id in (barrel, chest)", true},
         {"id in(barrel,hopper)", false},
         {"n in (4, 5.0)", true},
         {"n in (NaN, 9007199254740993, -1, 5.5, '5', [5b])", false},
         {"f in (1, 2)", false},
         {"f in (1, NaN)", true},
         {"e in (z, 😀, a)", true},
         {"t in (7, 54)", true},
         {"s in (a, b)", false},
         {"s in (a, 'a, b')", true},
         {"c in ({x:2}, {x:1})", true},
         {"Owner in (x, 00000000-0000-0000-0000-000000000001)", true},
         {"Owner not in (00000000-0000-0000-0000-000000000002)", true},
         {"id !~ CHEST", false},
         {"id !~ barrel", true}});
}

BOOST_AUTO_TEST_CASE(the_value_need_be_no_compound) {
    check_verdicts("7", {{"{} > 5 and {} < 9", true}, {"{} in (1, 2)", false}});
    check_verdicts("[3,4]", {{"[] == 4 and not [] == 5", true}});
}

BOOST_AUTO_TEST_CASE(an_expression_keeps_its_backslashes) {
#ifdef NBTFLOW_HAVE_RE2
    check_verdicts(R"x({s:"Größe 12 (it's)",n:120b,e:"😀"})x",
                   {{"s =~ ^Gr", true},
                    {"s =~ ^gr", false},
                    {"s =~ (?i)^GRÖ", true},
                    {R"(s =~ '^.{5}\s\d+\b')", true},
                    {R"(s =~ 'it\'s')", true},
                    {R"x((s =~ s\)$) and (s =~ (x|12)))x", true},
                    {"e =~ ^.$", true},
                    {"n =~ ^120b$", true},
                    {"not z =~ .*", true}});
    BOOST_TEST(!holds_of('"' + std::string(20'000, 'a') + '"', "{} =~ ^(a+)+b"));
    StackRow{}.check({{"id =~ ^264$", true}, {"id =~ :dia", true}, {"not id =~ :dia", false}});
    BOOST_TEST(mistake_in("id =~ 'ab(?=c)'").caret == 9U);
    BOOST_TEST(contains(mistake_in("id =~ *_ore").hint, ".*"));
#else
    const Problem problem = mistake_in("id =~ a");
    BOOST_TEST(problem.error.code == Errc::unsupported);
    BOOST_TEST(contains(problem.hint, "-Dre2=enabled"));
#endif
}

BOOST_AUTO_TEST_CASE(an_old_id_is_found_by_either_spelling) {
    StackRow{}.check({{"id in (emerald, diamond)", true},
                      {"id in (264)", true},
                      {"id not in (emerald, diamond)", false},
                      {"not id == diamond", false},
                      {"not id != diamond", true},
                      {"id !~ diamond", false},
                      {"id !~ emerald", true},
                      {"not id !~ diamond", true}});
}

BOOST_AUTO_TEST_CASE(two_columns_compare) {
    StackRow{}.check({{"count > max_stack", true},
                      {"count <= max_stack", false},
                      {"count != max_stack", true},
                      {"chunk_x < chunk_z", true},
                      {"chunk_x < count", true},
                      {"count == m", true},
                      {"m > k", true},
                      {"l[] > max_stack", true},
                      {"n == column count", true},
                      {"id != column modern_id", true},
                      {"id < column modern_id", true},
                      {"id == column id", true},
                      {"id == id", false}});
    StackRow{.max_stack = {}}.check({{"count > max_stack", false},
                                     {"count != max_stack", false},
                                     {"not count > max_stack", true}});
}

BOOST_AUTO_TEST_CASE(times_are_in_the_unit_of_their_column) {
    StackRow{}.check({{"inhabited_time == 5min", true},
                      {"inhabited_time == 300sec", true},
                      {"inhabited_time == 4min60sec", true},
                      {"inhabited_time in (1h, 6000ticks)", true},
                      {"inhabited_time < 0.1h", true},
                      {"saved_at >= 2026-05-17", true},
                      {"saved_at > 2026-05-17", false},
                      {"saved_at == 2026-05-17T00:00", true},
                      {"saved_at == '2026-05-17 02:00:00+02:00'", true},
                      {"saved_at == 2026-05-16T22:30-0130", true}});
    StackRow{.inhabited_time = 7 * 24 * 72000}.check({{"inhabited_time == 7days", true},
                                                      {"inhabited_time == 1week", true},
                                                      {"inhabited_time == 168h", true}});
    StackRow{.saved_at = std::time(nullptr) - 3 * 86400}.check(
        {{"saved_at > 4days", true}, {"saved_at < 2days", true}, {"saved_at > 71h", false}});
    check_verdicts("{Level:{InhabitedTime:100L}}",
                   {{"Level.InhabitedTime < 6sec", true}, {"Level.InhabitedTime < 5sec", false}});
}

BOOST_AUTO_TEST_CASE(a_cell_is_turned_down_only_if_no_row_with_it_can_pass) {
    const auto accepts_stone = [](const std::string& condition) {
        const detail::RowPlan plan{stacks, {.where = {condition}}};
        detail::RowFilter filter{plan};
        // The answer is kept from one chunk to the next.
        filter.set_origin({.file = "f", .chunk = ChunkPosition{0, 0}});
        return filter.accepts_id(TextView{"1"}, TextView{"minecraft:stone"});
    };
    for (const char* const condition :
         {"id in (dirt, sand)", "id == dirt or id ~ _ore", "not id == stone", "id !~ sto",
          "id == dirt and count > 1 or modern_id == sand and a", "not (id == stone or count > 1)"})
        BOOST_TEST(!accepts_stone(condition), condition);
    for (const char* const condition :
         {"id in (dirt, stone)", "id == dirt or count > 1", "id == dirt or chunk_x > 0",
          "not (id == stone and a)", "id == column file"})
        BOOST_TEST(accepts_stone(condition), condition);
}

BOOST_AUTO_TEST_CASE(each_term_gets_its_notes) {
    const detail::RowPlan plan{stacks, {.where = {"n or not (conut > 1 or zz in (1, 2))"}}};
    detail::RowFilter filter{plan};
    const Bytes subject = parse_text("{n:1}", {.format = TextFormat::snbt}).bytes;
    Reader reader{subject};
    BOOST_TEST(filter.passes(std::vector<CellView>(stacks.columns.size()), reader));
    std::vector<Problem> notes;
    filter.take_remarks().report(plan, [&](const Problem& note) { notes.push_back(note); });
    BOOST_TEST_REQUIRE(notes.size() == 2U);
    BOOST_TEST(contains(notes[0].hint, "did you mean count?"));
    BOOST_TEST(notes[1].message.starts_with("zz is no column"));
}

BOOST_AUTO_TEST_CASE(a_condition_that_misses_what_was_meant_gets_a_note) {
    const auto notes_on = [](const std::string& condition) {
        const detail::RowPlan plan{stacks, {.where = {condition}}};
        detail::RowFilter filter{plan};
        const Bytes subject = parse_text("{n:1}", {.format = TextFormat::snbt}).bytes;
        Reader reader{subject};
        std::vector<CellView> cells(stacks.columns.size());
        cells[0] = cells[1] = TextView{"minecraft:egg"};
        (void)filter.passes(cells, reader);
        std::string notes;
        filter.take_remarks().report(plan, [&](const Problem& note) { notes += note.describe(); });
        return notes;
    };
    BOOST_TEST(contains(notes_on("id == egg or elytra"), "id in (egg, elytra)"));
    BOOST_TEST(contains(notes_on("id == egg and elytra"), "the columns are"));
    BOOST_TEST(contains(notes_on("(n)"), "parentheses"));
#ifdef NBTFLOW_HAVE_RE2
    BOOST_TEST(contains(notes_on("id =~ ^egg"), "misses ids such as minecraft:egg"));
    BOOST_TEST(notes_on("id =~ ^create: or id =~ ^.") == "");
#endif
}

BOOST_AUTO_TEST_CASE(a_mistake_has_a_place_and_a_remedy) {
    // The caret belongs where the @ is.
    const std::pair<std::string, const char*> cases[] = {
        {"a or@", "expected a path"},
        {"a and @) b", "expected a path"},
        {"a or @(b == 1", "never closed"},
        {"a or b == 1@)", "closes nothing"},
        {"(a == 1 @b)", "or )"},
        {"a == 1 @|| b", "`and` and `or`"},
        {"a or b @= 1", "write == to compare"},
        {"a == b @c", "in quotes"},
        {"a @like b", "the operators are"},
        {"count > 1 @< 5", "in full"},
        {"a @is null", "`!NAME`"},
        {"a in @1, 2", "as in (a, b)"},
        {"a in (1, @)", "expected a value"},
        {"a in (1 @2)", "expected , or )"},
        {"a == x@,y", "in (a, b)"},
        {"count in (1, @many)", "holds numbers"},
        {"!a @in (1)", "write `not`"},
        {"(a[@x]) or b", "expected an index"},
        {"a =~ @'b", "never closed"},
        {"count > @max_stak", "did you mean max_stack?"},
        {"count > @id", "the other text"},
        {"id == column @nope", "no column nope"},
        {"inhabited_time > 5 @min", "without a space"},
        {"inhabited_time > @5m", "5min"},
        {"inhabited_time > @2026-05-17", "duration"},
        {"LastUpdate < @7days", "use saved_at"},
        {"count > @5min", "only inhabited_time"},
        {"saved_at > @2026-02-30", "a date such as"},
        {"saved_at > @17.05.2026", "a date such as"},
        {"saved_at == @2026-05-17", "give a range"},
        {"saved_at > 2026-05-17 @20:30", "2026-05-17T20:30"}};
    for (auto [condition, remedy] : cases) {
        const std::size_t caret = condition.find('@');
        const Problem problem = mistake_in(condition.erase(caret, 1));
        BOOST_TEST_CONTEXT(problem.describe()) {
            BOOST_TEST(problem.error.code == Errc::usage);
            BOOST_TEST(problem.excerpt == condition);
            BOOST_TEST(problem.caret == caret);
            BOOST_TEST(contains(problem.describe(), remedy));
        }
    }
}

BOOST_AUTO_TEST_CASE(nesting_is_bounded_and_length_is_not) {
    const auto nested = [](std::size_t depth, const std::string& term) {
        return std::string(depth, '(') + term + std::string(depth, ')');
    };
    BOOST_TEST(holds_of("{a:1}", nested(64, "a == 1")));
    for (const char* const term : {"a", "a == 1"}) {
        const Problem problem = mistake_in(nested(1'000'000, term));
        BOOST_TEST(problem.message == "parentheses nest more than 64 deep");
        BOOST_TEST(problem.error.offset == 64U);
    }
    std::string nots;
    std::string terms = "a == 0";
    for (int i = 1; i <= 2000; ++i) {
        nots += "not not ";
        terms += " or a == " + std::to_string(i);
    }
    BOOST_TEST(holds_of("{a:2000}", nots + '(' + terms + ')'));
}

BOOST_AUTO_TEST_SUITE_END()
