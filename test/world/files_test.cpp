// Visiting files that are no regions, and pipes.
#include "journal.hpp"

#include <unistd.h>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(visiting_files)

std::string events_of(const Document& document) {
    Trace trace;
    document.reader().read(trace);
    document.reader().throw_if_failed();
    return std::string{to_string(document.form.dialect)} + trace.text;
}

/// The content must fit into a pipe's buffer.
Journal scan_pipe(const std::string& content, const Recipe& recipe,
                  const InputOptions& options = {}) {
    std::array<int, 2> ends{};
    BOOST_REQUIRE(pipe(ends.data()) == 0);
    BOOST_REQUIRE(write(ends[1], content.data(), content.size()) == std::ssize(content));
    close(ends[1]);
    Journal journal = scan("/dev/fd/" + std::to_string(ends[0]), options, recipe);
    close(ends[0]);
    return journal;
}

BOOST_AUTO_TEST_CASE(every_form_of_a_file_gives_its_document) {
    const Scratch scratch;
    const std::string events = trace(to_bytes(plain_a()));
    const std::string little = raw("0a0000 01 010061 01 00");
    for (const DocumentAccess access : {DocumentAccess::whole, DocumentAccess::stream}) {
        for (const auto& [content, dialect] : std::vector<std::pair<std::string, std::string>>{
                 {plain_a(), "java"},
                 {zlib_a(), "java"},
                 {gzip_a(), "java"},
                 {"{a: 1b}\n", "java"},
                 {little, "bedrock"},
                 {raw("0a000000 09000000") + little, "bedrock"}}) {
            BOOST_TEST(scan(scratch.write("x.dat", content), {}, {events_of, access}).text() ==
                       dialect + events);
            BOOST_TEST(scan_pipe(content, {events_of, access}).text() == dialect + events);
        }
    }
}

BOOST_AUTO_TEST_CASE(roots_back_to_back_are_read_on_request_and_never_dropped_silently) {
    const Scratch scratch;
    const std::string path = scratch.write("x.nbt", plain_a() + plain_a() + plain_a());
    for (const DocumentAccess access : {DocumentAccess::whole, DocumentAccess::stream}) {
        const Recipe sizes{
            [](const Document& document) { return std::to_string(document.bytes.size()); }, access};
        BOOST_TEST(scan(path, {.multi = true}, sizes).text() == "9 9 9");
        BOOST_TEST(scan(path, {}, sizes).text() == "9 ?");
        BOOST_TEST(scan(path, {.strict = true}, sizes).text() == "!");
    }
}

BOOST_AUTO_TEST_CASE(a_damaged_or_empty_file_is_an_error) {
    const Scratch scratch;
    for (const DocumentAccess access : {DocumentAccess::whole, DocumentAccess::stream}) {
        for (const std::string& content :
             {plain_a().substr(0, 8), std::string{}, std::string{"{a:"}}) {
            const Journal journal =
                scan(scratch.write("x.nbt", content), {}, {describe_place, access});
            BOOST_TEST(journal.text() == "!");
            BOOST_TEST(journal.problems.at(0).file == scratch.path("x.nbt"));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_large_file_is_streamed_to_a_visitor_that_allows_it) {
    const Scratch scratch;
    const std::string document =
        raw("0a 0000 07 0001 62 00600000") + std::string((6 << 20) + 1, '\0');
    const std::string stored{to_chars(compress(to_bytes(document), Compression::gzip))};
    const std::string path = scratch.write("x.nbt", stored);
    const Describe manner = [](const Document& visited) {
        return visited.reader().is_stream() ? "stream" : "span";
    };
    const InputOptions tight{.limits = {.max_inflated_bytes = 1 << 20}};
    BOOST_TEST(scan(path, {}, {manner}).text() == "span");
    BOOST_TEST(scan(path, tight, {manner}).problems.at(0).error.code == Errc::too_inflated);

    const Journal streamed = scan(path, tight, {manner, DocumentAccess::stream});
    BOOST_TEST(streamed.text() == "stream");
    BOOST_TEST(streamed.stats.bytes == document.size());
    scratch.write("x.nbt", patched(stored, stored.size() - 8, "00000000"));
    BOOST_TEST(scan(path, {}, {manner, DocumentAccess::stream}).text() == "stream !");
}

BOOST_AUTO_TEST_CASE(a_region_can_be_piped) {
    BOOST_TEST(scan_pipe(many_chunks(3, 2), {}).text() == "? 0,0 ! 2,0");
    BOOST_TEST(scan_pipe(many_chunks(3), {}, {.chunk = ChunkPosition{1, 0}}).text() == "? 1,0");
    BOOST_TEST(scan_pipe(gzip_a(), {}, {.chunk = ChunkPosition{1, 0}}).text() == "!");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
