// The tables of `grep` and `du`.
#include "support/game_support.hpp"

#include <nbtflow/jobs/get.hpp>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(grep_and_du)

BOOST_AUTO_TEST_CASE(grep_finds_names_and_strings_but_no_other_bytes) {
    BOOST_TEST(chunk_rows(grep_table("ab"),
                          R"({ab:{cab:"ab",x:1},n:[B;97b,98b],i:24930s,s:[a,b,xaby],AB:0b,
                                                 "a b":[1,[cabs],{"":"ab"},{"":ab,k:1}]})") == R"(
ab|{cab:"ab",x:1}
ab.cab|ab
s[2]|xaby
"a b"[1][0]|cabs
"a b"[2].""|ab
"a b"[3].""|ab
)");
    BOOST_TEST(chunk_rows(grep_table("ab", {.ignore_case = true}), "{AB:0b,x:aB}") ==
               "\nAB|0\nx|aB\n");
    BOOST_TEST(thrown_by([] { (void)grep_table(""); }).error.code == Errc::usage);
}

BOOST_AUTO_TEST_CASE(grep_finds_every_stored_form_of_a_uuid) {
    const Table table = grep_table("00000001-0000-0002-ffff-fffffffffffe");
    BOOST_TEST(chunk_rows(table, R"({a:[I;1,2,-1,-1],b:[I;1,2,-1,-2,0],c:{M:4294967298L,L:0L},
        ints:[I;1,2,-1,-2],longs:[L;4294967298L,-2L],d:{OwnerLeast:-2L,x:[],OwnerMost:4294967298L},
        list:[4294967298L,-2L],text:"by 00000001-0000-0002-FFFF-FFFFFFFFFFFE",e:4294967298L})",
                          {.by = {"path"}}) == R"(
d.OwnerMost|1
ints|1
list[0]|1
longs|1
text|1
)");
    BOOST_TEST(chunk_rows(table, "{Owner:[I;1,2,-1,-2]}", {.by = {"path"}}) == "\nOwner|1\n");
}

BOOST_AUTO_TEST_CASE(grep_finds_every_stored_form_of_a_character) {
    const Scratch scratch;
    const auto found = [&](std::string_view text, std::string_view document) {
        return rows_as_text(grep_table(text), {}, {scratch.write("a.nbt", hex(document))});
    };
    BOOST_TEST(found("😀", "0a0000 08 000173 0006 eda0bdedb880 00") == "\ns|😀\n");
    BOOST_TEST(found("😀", "0a0000 08 000173 0004 f09f9880 00") == "\ns|😀\n");
    BOOST_TEST(found("😀", "0a0000 08 010073 0400 f09f9880 00") == "\ns|😀\n");
    BOOST_TEST(found("😁", "0a0000 08 000173 0006 eda0bdedb880 00") == "\n");
    BOOST_TEST(found({"a\0b", 3}, "0a0000 08 000173 0004 61c08062 00").starts_with("\ns|a"));
    BOOST_TEST(contains(found("absent", "0a0000 08 000173 0004 61"), "error: a.nbt"));
}

BOOST_AUTO_TEST_CASE(get_accepts_the_paths_of_grep_and_du) {
    const Scratch scratch;
    const Inputs inputs{
        scratch.write("a.snbt", R"({"a.b":{"*":v1,"-x":[v2,{"q\"\\":v3},[v4]],"{}":v5,"é=":v6}})")};
    for (const Table& table : {grep_table("v"), du_table()}) {
        std::size_t checked = 0;
        Rows{table}.read(inputs, {}, [&](const RowBatch& batch) {
            for (std::size_t row = 0; row < batch.size(); ++row, ++checked) {
                const std::string path = batch[row][4].scalar().string().str();
                const auto ignore = [](BytesView /*text*/) { return true; };
                BOOST_TEST(write_matches(Path{path}, inputs, {}, {}, ignore).rows == 1U, path);
            }
            return Flow::proceed;
        });
        BOOST_TEST(checked >= 6U);
    }
}

BOOST_AUTO_TEST_CASE(du_gives_stored_sizes_and_the_games_estimate) {
    // The game charges 48 for a compound, 64 plus 2 a letter for each name, 36 plus 4 an element
    // for a list, 36 plus 2 a letter for a string, and 12 for an int. The 7 has a wrapper, which
    // only the list pays for.
    const SnbtWorld world;
    world.file("data/a.dat", "{a:300,l:[{s:abc},7],b:[B;1b,2b]}");
    BOOST_TEST(rows_as_text(du_table(), {}, {world.path("data/a.dat")}) == R"(
{}|compound|49|608|49
l|list|23|324|-
l[0]|compound|10|156|-
b|byte_array|6|26|-
l[0].s|string|5|42|-
a|int|4|12|-
l[1]|int|4|12|-
)");
}

BOOST_AUTO_TEST_CASE(du_keeps_the_largest_that_pass_whatever_the_threads) {
    const SnbtWorld world;
    std::vector<std::string> chunks(32);
    for (std::size_t i = 0; i < chunks.size(); ++i)
        chunks[i] = "{s:'" + std::string(i * 7 % 16, 'x') + "'}";
    for (const char* name : {"region/r.0.0.mca", "region/r.1.0.mca", "region/r.2.0.mca"})
        world.region(name, chunks);
    for (const unsigned threads : {1U, 3U}) {
        BOOST_TEST(rows_as_text(du_table(), {.where = {"tag == string", "chunk_x > 9"}, .limit = 3},
                                {world.path()}, 2, {.threads = threads}) == R"(
25|0|s|string|17|66|-
41|0|s|string|17|66|-
57|0|s|string|17|66|-
)");
    }
    // 32 documents of 10 bytes and, twice over, 0 to 15 letters.
    BOOST_TEST(rows_as_text(du_table(), {.by = {"dimension"}, .sum = "bytes", .top = 1},
                            {world.path()}) == "\nminecraft:overworld|96|1680\n");
}

BOOST_AUTO_TEST_CASE(du_by_path_sums_over_documents_and_elements) {
    const SnbtWorld world;
    world.region("region/r.0.0.mca", {"{l:[{a:1},{a:2}]}", "{l:[{a:3},{a:x}]}"});
    BOOST_TEST(rows_as_text(du_table({.by_path = true}), {}, {world.path("region")}, 0) == R"(
{}|compound|2|61|846
l|list|2|45|618
l[]|compound|4|35|530
l[].a|int|3|12|36
l[].a|string|1|3|38
)");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
