// Large files, pipes, mappings and Boost.Iostreams devices.
#include "samples.hpp"

#include <nbtflow/core/stream_reader.hpp>

#include <boost/iostreams/device/array.hpp>
#include <boost/iostreams/device/back_inserter.hpp>
#include <boost/iostreams/device/file_descriptor.hpp>
#include <boost/iostreams/filter/gzip.hpp>
#include <boost/iostreams/filtering_stream.hpp>

#include <unistd.h>

#include <array>
#include <fstream>

using namespace nbtflow;
using namespace nbtflow::test;
namespace bio = boost::iostreams;

BOOST_AUTO_TEST_SUITE(files)

/// {big:[B; five million zeros], last:7}
std::string write_large(const Scratch& scratch, const FileForm& form) {
    FileWriter file{scratch.path("large"), form};
    const std::vector<std::int8_t> zeros(5'000'000);
    file.writer().begin_compound().write("big", std::span{zeros}).write("last", 7).end_compound();
    file.commit();
    return scratch.path("large");
}

std::int64_t last_of(Reader& reader) {
    std::int64_t last = 0;
    for (const Event& event : reader) {
        if (event.name() == "big") reader.skip();
        if (event.name() == "last") last = event.integer();
    }
    return last;
}

BOOST_AUTO_TEST_CASE(a_large_file_is_streamed_in_every_form) {
    std::vector<FileForm> forms{{Compression::gzip, Dialect::java_network},
                                {Compression::zlib, Dialect::bedrock},
                                {Compression::none, Dialect::bedrock, 10},
                                {Compression::none, Dialect::bedrock_network}};
    for (const Compression compression : codecs) forms.push_back({compression});
    const Scratch scratch;
    for (const FileForm& form : forms) {
        BOOST_TEST_CONTEXT(form.compression << " " << form.dialect) {
            Warnings warnings;
            FileReader file{write_large(scratch, form), {.on_problem = warnings.handler()}};
            BOOST_TEST((file.form() == form));
            BOOST_TEST((file.reader().is_stream() && file.bytes().empty()));
            BOOST_TEST(last_of(file.reader()) == 7);
            BOOST_TEST(!file.next_root());
            BOOST_TEST(warnings.text == "");
        }
    }
}

BOOST_AUTO_TEST_CASE(a_streamed_file_has_its_checksum_checked_at_the_end) {
    const Scratch scratch;
    std::string stored = read_file(write_large(scratch, {}));
    stored[stored.size() - 6] ^= 1;
    FileReader file{scratch.write("bad", stored)};
    BOOST_TEST(last_of(file.reader()) == 7);
    const Problem problem = thrown_by([&] { file.next_root(); });
    BOOST_TEST(problem.error.code == Errc::bad_checksum);
    BOOST_TEST(problem.file == scratch.path("bad"));
}

BOOST_AUTO_TEST_CASE(bytes_after_a_streamed_root_are_counted) {
    const Scratch scratch;
    const std::string stored = read_file(write_large(scratch, {Compression::none}));
    Warnings warnings;
    FileReader file{scratch.write("long", stored + std::string(100'000, 'x')),
                    {.on_problem = warnings.handler()}};
    BOOST_TEST(!file.next_root());
    BOOST_TEST(contains(warnings.text, "100000 bytes follow the document"));
}

BOOST_AUTO_TEST_CASE(a_file_past_the_limit_is_not_loaded) {
    const Scratch scratch;
    for (const Compression compression : codecs) {
        const std::string path = write_large(scratch, {compression});
        const Problem problem =
            thrown_by([&] { static_cast<void>(load_file(path, {.limits = Limits::network()})); });
        BOOST_TEST(problem.error.code == Errc::too_inflated);
        BOOST_TEST(problem.error.expected == 2 << 20);
    }
}

BOOST_AUTO_TEST_CASE(a_pipe_is_read_by_its_name) {
    std::array<int, 2> ends{};
    BOOST_REQUIRE(pipe(ends.data()) == 0);
    const Bytes stored = hex(gzip_hex);
    BOOST_REQUIRE(write(ends[1], stored.data(), stored.size()) > 0);
    close(ends[1]);
    const FileContent content = load_file("/dev/fd/" + std::to_string(ends[0]));
    close(ends[0]);
    BOOST_TEST(trace(content.bytes) == "{ a=1b }");
    BOOST_TEST(!content.stamp.has_value());
}

BOOST_AUTO_TEST_CASE(a_missing_file_and_a_folder_are_named) {
    const Scratch scratch;
    BOOST_TEST(thrown_by([&] { FileReader{scratch.path("no")}.next_root(); }).describe() ==
               scratch.path("no") + ": cannot open: No such file or directory");
    BOOST_TEST(thrown_by([&] { static_cast<void>(MappedFile{scratch.path()}); }).error.found ==
               EISDIR);
}

BOOST_AUTO_TEST_CASE(files_are_mapped_even_when_empty) {
    const Scratch scratch;
    const MappedFile file{scratch.write("a", hex(plain_hex))};
    BOOST_TEST(trace(file.bytes()) == "{ a=1b }");
    const MappedFile empty{scratch.write("empty", "")};
    BOOST_TEST(empty.bytes().empty());
}

BOOST_AUTO_TEST_CASE(an_incomplete_document_is_not_committed) {
    const Scratch scratch;
    FileWriter file{scratch.write("a", "old"), FileForm{}};
    file.writer().begin_compound();
    BOOST_TEST(thrown_by([&] { file.commit(); }).error.code == Errc::bad_nesting);
    BOOST_TEST(read_file(scratch.path("a")) == "old");
}

std::string trace_of(ByteSource source) {
    StreamReader reader{std::move(source)};
    Trace events;
    for (const Event& event : reader) events(event);
    reader.throw_if_failed();
    return events.text;
}

BOOST_AUTO_TEST_CASE(boost_sources_and_chains_are_read) {
    const Scratch scratch;
    const std::string plain{to_chars(hex(plain_hex))};
    BOOST_TEST(trace_of(source_of(bio::array_source{plain.data(), plain.size()})) == "{ a=1b }");
    BOOST_TEST(trace_of(source_of(bio::file_descriptor_source{scratch.write("a", plain)})) ==
               "{ a=1b }");

    bio::filtering_istream chain;
    chain.push(bio::gzip_decompressor{});
    chain.push(bio::file_descriptor_source{scratch.write("b", hex(gzip_hex))});
    BOOST_TEST(trace_of(source_of(chain)) == "{ a=1b }");
}

BOOST_AUTO_TEST_CASE(boost_sinks_are_written) {
    std::string stored;
    FileWriter file{sink_of(bio::back_inserter(stored)), {Compression::none, Dialect::bedrock, 10}};
    file.writer().begin_compound().write("a", true).end_compound();
    file.commit();
    BOOST_TEST(to_hex(to_bytes(stored)) == to_hex(hex("0a000000 09000000 0a0000 01 010061 01 00")));

    std::array<char, 4> room{};
    const ByteSink small = sink_of(bio::array_sink{room.data(), room.size()});
    BOOST_TEST(small(to_bytes("abc")));
    BOOST_TEST(!small(to_bytes("de")));
}

BOOST_AUTO_TEST_CASE(a_file_that_was_never_written_to_is_not_committed) {
    const Scratch scratch;
    const std::string path = scratch.write("a", hex(plain_hex));
    BOOST_TEST(thrown_by([&] { FileWriter{path, {}}.commit(); }).error.code == Errc::bad_nesting);
    BOOST_TEST(read_file(path) == to_chars(hex(plain_hex)));
}

BOOST_AUTO_TEST_CASE(finish_refuses_a_root_that_a_copy_would_lack) {
    const Scratch scratch;
    const std::string two =
        scratch.write("two", hex("0a0000 01000161 01 00  0a0000 01000161 02 00"));
    for (const bool multi : {false, true}) {
        FileReader file{two, {.multi = multi}};
        const Error error = thrown_by([&] { file.finish(); }).error;
        BOOST_TEST(error.code == Errc::trailing_bytes);
        BOOST_TEST(error.offset == 9U);
    }
    FileReader both{two, {.multi = true}};
    BOOST_TEST(both.next_root());
    BOOST_CHECK_NO_THROW(both.finish());
}

BOOST_AUTO_TEST_CASE(a_stream_that_did_not_open_is_no_empty_input) {
    const Scratch scratch;
    std::ifstream missing{scratch.path("missing")};
    BOOST_TEST(StreamReader{source_of(missing)}.validate().code == Errc::io);
}

BOOST_AUTO_TEST_SUITE_END()
