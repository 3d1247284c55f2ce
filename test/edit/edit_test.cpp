// Edits and comparisons of real files, regions and worlds.
#include "edit/editable_text.hpp"
#include "support/support.hpp"

#include <nbtflow/io/load_file.hpp>
#include <nbtflow/jobs/diff.hpp>
#include <nbtflow/jobs/edit.hpp>
#include <nbtflow/jobs/region_jobs.hpp>
#include <nbtflow/jobs/rows.hpp>
#include <nbtflow/query/path_matcher.hpp>
#include <nbtflow/region/region_writer.hpp>

#include <filesystem>
#include <set>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(edit_jobs)

const Destination in_place{.mode = WriteMode::in_place};

/// Sets the last integer of the first root to its neighbour, which is as long in any dialect.
Edit flip_last_integer(BytesView document, Dialect dialect) {
    std::size_t events = 0;
    std::size_t last = 0;
    for (const Event& event : Reader{document, {.dialect = dialect}}) {
        ++events;
        if (event.kind() == EventKind::value && is_integer(event.tag())) last = events;
    }
    Reader reader{document, {.dialect = dialect}};
    std::int64_t number = 0;
    for (; last > 0; --last) {
        const Event event = *reader.next();
        if (last == 1) number = event.integer();
    }
    if (reader.consumed() > 0) return Edit::set(Path{reader.path()}, std::to_string(number ^ 1));
    return Edit::set(Path{"..absent"}, "0");
}

/// The document with the bytes of the path's matches wiped.
std::string outside_of(const Path& path, Bytes document, Dialect dialect) {
    std::string rest{to_chars(document)};
    PathMatcher matcher{{path}};
    Reader reader{document, {.dialect = dialect}};
    do {
        matcher
            .run(reader,
                 [&](std::size_t /*path*/, const RawView& match) {
                     rest.replace(match.offset, match.bytes.size(), match.bytes.size(), '?');
                     return Flow::proceed;
                 })
            .throw_if_set();
    } while (reader.next_root());
    return rest;
}

void check_only_matches_differ(const Edit& edit, const Bytes& before, const Bytes& after,
                               Dialect dialect) {
    BOOST_TEST((before != after));
    BOOST_TEST(
        (outside_of(edit.path(), before, dialect) == outside_of(edit.path(), after, dialect)));
}

std::vector<std::string> corpus_documents() {
    std::vector<std::string> files;
    for (const char* folder : {"java", "bedrock"}) {
        for (const auto& file : std::filesystem::directory_iterator{corpus(folder)}) {
            files.push_back(file.path());
        }
    }
    return files;
}

BOOST_AUTO_TEST_CASE(only_the_value_changes_in_each_form_of_file, *needs_corpus()) {
    std::set<Dialect> dialects;
    std::set<Compression> compressions;
    for (const std::string& source : corpus_documents()) {
        BOOST_TEST_INFO_SCOPE(source);
        const Scratch scratch;
        const std::string file = scratch.write("file.nbt", read_file(source));
        const FileContent before = load_file(file, {.multi = true});
        const Edit edit = flip_last_integer(before.bytes, before.form.dialect);
        if (apply_edit(edit, {file}, {.multi = true}, in_place).matched == 0) continue;
        const FileContent after = load_file(file, {.multi = true});
        BOOST_TEST((after.form == before.form));
        check_only_matches_differ(edit, before.bytes, after.bytes, before.form.dialect);
        dialects.insert(before.form.dialect);
        compressions.insert(before.form.compression);
    }
    BOOST_TEST(dialects.size() == 4U);
    BOOST_TEST(compressions.size() == 3U);
}

#ifdef NBTFLOW_HAVE_LZ4
BOOST_AUTO_TEST_CASE(only_the_value_changes_in_each_kind_of_chunk, *needs_corpus()) {
    const RegionReader before{corpus("codecs/mixed/r.0.0.mca")};
    std::set<std::pair<int, bool>> kinds;
    for (const RegionEntry& entry : before.entries()) {
        Bytes buffer;
        const StoredChunk old_chunk = before.read_stored(entry, buffer);
        if (!kinds.emplace(old_chunk.compression_id, old_chunk.external).second) continue;
        const Scratch scratch;
        std::filesystem::copy(corpus("codecs/mixed"), scratch.path());
        const Edit edit = flip_last_integer(before.read(entry), Dialect::java);
        apply_edit(edit, {scratch.path("r.0.0.mca")}, {.chunk = entry.position}, in_place);

        const RegionReader after{scratch.path("r.0.0.mca")};
        for (const RegionEntry& other : before.entries()) {
            std::array<Bytes, 2> buffers;
            const StoredChunk was = before.read_stored(other, buffers[0]);
            const StoredChunk is = after.read_stored(*after.find(other.position), buffers[1]);
            BOOST_TEST(is.compression_id == was.compression_id);
            if (&other == &entry) continue;
            BOOST_TEST((to_chars(is.data) == to_chars(was.data)));
            BOOST_TEST(is.entry.saved_at == was.entry.saved_at);
        }
        check_only_matches_differ(edit, before.read(entry), after.read(*after.find(entry.position)),
                                  Dialect::java);
    }
    BOOST_TEST(kinds.size() >= 5U);
}
#endif

BOOST_AUTO_TEST_CASE(a_trip_through_text_changes_nothing_in_any_file, *needs_corpus()) {
    for (const std::string& source : corpus_documents()) {
        BOOST_TEST_INFO_SCOPE(source);
        const Scratch scratch;
        const EditableText document{scratch.write("file.nbt", read_file(source)), {.multi = true}};
        BOOST_TEST(!document.save(document.text() + "\n"));
    }
}

BOOST_AUTO_TEST_CASE(what_snbt_cannot_express_survives_an_edit_of_the_text) {
    // A root's name, an empty list's tag, a NaN's payload, a duplicate, a bare NUL, four-byte
    // UTF-8, bytes that are no text, and needless wrappers.
    const std::string odd =
        "0a 000172  09 00016c 0a 00000000  06 00016e 7ff8000000000001  01 000164 01 01 000164 02"
        "08 000173 0005 00f09f9880  08 0002 ff62 0002 feff  09 000177 0a 00000001 01 0000 05 00"
        "03 000178";
    const Scratch scratch;
    const std::string file = scratch.write("odd.nbt", hex(odd + "000004d2 00"));
    const EditableText document{file, {}};
    std::string text = document.text();
    BOOST_TEST(document.save(text.replace(text.find("1234"), 4, "7")));
    BOOST_TEST(to_hex(to_bytes(read_file(file))) == to_hex(hex(odd + "00000007 00")));
}

struct Comparison {
    std::string lines;
    std::string problems;
    DiffStats stats;
};

Comparison compared(const std::string& before, const std::string& after,
                    InputOptions options = {}) {
    Comparison result;
    options.on_problem = [&](const Problem& problem) { result.problems += problem.describe(); };
    result.stats = write_differences(before, after, options, {}, [&](BytesView bytes) {
        result.lines += to_chars(bytes);
        return true;
    });
    return result;
}

BOOST_AUTO_TEST_CASE(regions_are_compared_by_chunk_and_equal_bytes_are_not_inflated) {
    const Scratch scratch;
    const Bytes one = hex("0a0000 01 000161 01 00");
    const Bytes two = hex("0a0000 01 000161 02 00");
    const auto write = [&](const char* name, bool is_new) {
        RegionWriter region{scratch.write(name, "")};
        region.put({0, 0}, one, Compression::zlib, is_new ? 5 : 6);
        region.put({1, 0}, one, is_new ? Compression::gzip : Compression::zlib, 0);
        region.put({2, 0}, is_new ? two : one, Compression::zlib, 0);
        region.put({is_new ? 4 : 3, 0}, one, Compression::zlib, 0);
        region.put_compressed({5, 0}, compress(is_new ? hex("0a0000 01") : one, Compression::zlib),
                              Compression::zlib, 0);
        region.commit();
    };
    write("old/r.-1.0.mca", false);
    write("new/r.-1.0.mca", true);
    scratch.write("new/r.5.5.mca", "");
    scratch.write("new/extra.dat", one);
    for (const unsigned threads : {1U, 4U}) {
        const Comparison result =
            compared(scratch.path("old"), scratch.path("new/"), {.threads = threads});
        BOOST_TEST(result.lines ==
                   "r.-1.0.mca: chunk (-30, 0): a: 1b -> 2b\n"
                   "r.-1.0.mca: chunk (-29, 0): removed\n"
                   "r.-1.0.mca: chunk (-28, 0): added\n"
                   "extra.dat: added\n");
        BOOST_TEST(result.stats.scan.documents == 2U);
        BOOST_TEST(contains(result.problems, "new/r.-1.0.mca: chunk (-27, 0): byte 3"));
    }
}

#ifdef NBTFLOW_HAVE_ZSTD
BOOST_AUTO_TEST_CASE(the_two_linear_layouts_of_a_region_are_equal, *needs_corpus()) {
    const Comparison result =
        compared(corpus("linear/v1"), corpus("linear/v2"), {.box = BlockBox{-40, -40, 40, 40}});
    BOOST_TEST(result.lines + result.problems == "");
    BOOST_TEST(result.stats.scan.documents > 0U);
}
#endif

BOOST_AUTO_TEST_CASE(chunks_of_another_era_are_counted_without_a_handler) {
    const Scratch scratch;
    const std::string region = scratch.path("r.0.0.mca");
    // {Level:{t:1b}} and {t:1b}
    put_chunk(hex("0a0000 0a00054c6576656c 01000174 01 00 00"), region, {0, 0}, {},
              {WriteMode::in_place});
    put_chunk(hex("0a0000 01000174 01 00"), region, {1, 0}, {}, {WriteMode::in_place});
    const RowStats rows = Rows{scan_table(Path{"t"})}.count({region}, {});
    BOOST_TEST(rows.rows == 1U);
    BOOST_TEST(rows.scan.other_era_chunks == 1U);
    BOOST_TEST(
        apply_edit(Edit::remove(Path{"t"}), {region}, {}, {}).written.scan.other_era_chunks == 1U);
}

BOOST_AUTO_TEST_SUITE_END()
