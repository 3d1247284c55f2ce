// `grep` and `du` over a file that is too large to be held.
#include "game/stream_walk.hpp"
#include "game/walk.hpp"
#include "support/cuts.hpp"
#include "support/game_support.hpp"
#include "support/random_document.hpp"

#include <nbtflow/core/stream_reader.hpp>
#include <nbtflow/io/compression.hpp>
#include <nbtflow/text/parse.hpp>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(streamed_files)

const char* const odd_lists =
    R"({ab:{cab:"ab",x:[1,2]},l:[1,[cabs,2L],{"":"ab"},{"":{ab:[ab,{}]},k:1},{"":[{"":1,ab:2}],ab:{}},{}],
        u:{Most:4294967298L,in:[-2L,{a:4294967298L}],Least:-2L},v:[4294967298L,0L,4294967298L,-2L],
        w:[I;1,2,-1,-2],"é😀":AB})";

/// The path, tag and size of each value as it ends.
std::string plain_walk(BytesView document, Dialect dialect) {
    detail::Walk walk;
    walk.start(document, {.dialect = dialect});
    std::string all;
    for (std::string path; const Event* const event = walk.next();) {
        if (event->is_begin()) continue;
        walk.spell(walk.mark(), path);
        const std::uint64_t bytes = walk.depth() == 0 ? walk.consumed() : walk.value().bytes.size();
        (((all += path) += ' ') += to_string(event->tag())) += std::to_string(bytes) + '\n';
    }
    return all;
}

/// With `holds`, it holds every value that can be held.
std::string stream_walk(Reader& reader, bool holds) {
    detail::StreamWalk walk;
    walk.start(reader);
    std::string all;
    for (std::string path; const Event* const event = walk.next();) {
        const bool is_begin = event->is_begin();
        if (holds && !event->is_end() && !(walk.index() && walk.tag() == Tag::compound))
            BOOST_TEST(walk.hold().tag == walk.tag());
        if (is_begin) continue;
        walk.spell(path);
        (((all += path) += ' ') += to_string(walk.tag())) +=
            std::to_string(walk.value_bytes()) + '\n';
    }
    return all;
}

BOOST_AUTO_TEST_CASE(a_stream_is_walked_as_a_whole_document_is) {
    for (std::uint32_t seed = 0; seed < 25; ++seed) {
        for (const Dialect dialect : {Dialect::java, Dialect::bedrock, Dialect::bedrock_network}) {
            const Bytes document =
                seed > 0
                    ? random_document(seed, dialect)
                    : parse_text(odd_lists, {.format = TextFormat::snbt, .dialect = dialect}).bytes;
            const std::string expected = plain_walk(document, dialect);
            for (const bool holds : {false, true}) {
                BOOST_TEST_INFO_SCOPE("seed " << seed << " in " << dialect);
                Reader span{document, {dialect}};
                BOOST_TEST(stream_walk(span, holds) == expected);
                StreamReader stream{cut_source(document, {.first = 1, .later = 1}), {dialect}, 1};
                BOOST_TEST(stream_walk(stream, holds) == expected);
            }
        }
    }
}

/// `odd_lists`, and after its entries `pad`: an array of 5 MiB.
Bytes padded_document() {
    Bytes document = parse_text(odd_lists, {.format = TextFormat::snbt}).bytes;
    document.pop_back();
    const Bytes header = hex("07 0003 706164 00500000");
    document.insert(document.end(), header.begin(), header.end());
    document.resize(document.size() + (std::size_t{5} << 20) + 1);
    return document;
}

/// With this limit, holding the large file would be an error.
std::string rows_of(const Table& table, const RowQuery& query, const Inputs& inputs,
                    std::size_t hidden = 4) {
    return rows_as_text(table, query, inputs, hidden, {.limits = {.max_inflated_bytes = 1 << 20}});
}

BOOST_AUTO_TEST_CASE(a_large_file_gives_the_rows_of_a_small_one) {
    const Scratch scratch;
    const Inputs small{scratch.write("small.snbt", odd_lists)};
    const Bytes padded = padded_document();
    const RowQuery inner{.where = {"bytes < 1000", "path != '{}'"}};
    const Table uuid = grep_table("00000001-0000-0002-ffff-fffffffffffe");
    for (const Compression compression : {Compression::none, Compression::gzip}) {
        const Inputs large{scratch.write("large.nbt", compress(padded, compression))};
        for (const Table& table :
             {grep_table("ab"), grep_table("ab", {.ignore_case = true}), grep_table("😀"), uuid}) {
            BOOST_TEST(rows_of(table, {}, large) == rows_of(table, {}, small));
        }
        BOOST_TEST(rows_of(uuid, {}, large) == R"(
u.Most|4294967298
v[0]|4294967298
v[2]|4294967298
w|[I;1,2,-1,-2]
)");
        BOOST_TEST(rows_of(du_table(), inner, large) == rows_of(du_table(), inner, small));
        const Table by_path = du_table({.by_path = true});
        BOOST_TEST(rows_of(by_path, inner, large, 0) == rows_of(by_path, inner, small, 0));
        BOOST_TEST(contains(rows_of(du_table(), {.limit = 2}, large),
                            "\n{}|compound|" + std::to_string(padded.size()) + '|'));
    }
}

BOOST_AUTO_TEST_CASE(a_large_file_that_is_cut_is_an_error_and_has_no_sizes) {
    const Scratch scratch;
    Bytes cut = padded_document();
    cut.resize(cut.size() - 100);
    const Inputs inputs{scratch.write("cut.nbt", cut)};
    for (const Table& table : {grep_table("absent"), du_table(), du_table({.by_path = true})})
        BOOST_TEST(rows_of(table, {}, inputs).starts_with("\nerror: cut.nbt"));
}

BOOST_AUTO_TEST_CASE(quick_hides_nothing_at_the_end_of_a_chunk) {
    // Noise makes the chunk large enough for its first bytes to be tried.
    std::string noise;
    for (std::uint32_t i = 1; i < 2000; ++i)
        noise += std::to_string(i * i * 2654435761U >> 1U) + ',';
    const SnbtWorld world;
    world.region("region/r.0.0.mca", {"{noise:[I;" + noise + "0],last:needle}"});
    BOOST_TEST(rows_as_text(grep_table("needle"), {}, {world.path()}, 4, {.quick = true}) ==
               "\nlast|needle\n");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
