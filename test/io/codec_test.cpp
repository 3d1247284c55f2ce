// Whole, streamed and partial decompression, which must agree.
#include "samples.hpp"

#include "io/codec_streams.hpp"
#include "io/partial_inflater.hpp"
#include "io/sources.hpp"
#include "io/zstd.hpp"

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(codec)

/// The bytes and warnings, or the error's message.
std::string outcome(const std::function<Bytes(const ProblemHandler&)>& work) {
    Warnings warnings;
    try {
        const std::string bytes = to_hex(work(warnings.handler()));
        return bytes + " " + warnings.text;
    } catch (const Exception& exception) {
        return "error: " + exception.problem().message;
    }
}

/// Also checks that a stream that gets and gives one byte at a time has the same outcome.
std::string unpack(const Bytes& stored, Compression compression) {
    std::string whole = outcome([&](const ProblemHandler& warn) {
        Decompressor decompressor;
        const BytesView bytes = decompressor.decompress(stored, compression, warn);
        return Bytes(bytes.begin(), bytes.end());
    });
    const std::string streamed = outcome([&](const ProblemHandler& warn) {
        const ByteSource all = detail::source_of_bytes(stored);
        const ByteSource source = detail::decompressing(
            [&](std::span<std::byte> buffer) { return all(buffer.first(1)); }, compression, warn);
        Bytes bytes;
        for (std::byte byte{}; source({&byte, 1}) == 1;) bytes.push_back(byte);
        return bytes;
    });
    BOOST_TEST(streamed == whole);
    return whole;
}

const std::string unpacked = "0a0000010001610100 ";

BOOST_AUTO_TEST_CASE(what_java_reads_is_read_and_what_is_odd_is_named) {
    struct Case {
        std::string stored;
        Compression compression;
        std::string warning;
    };
    const std::string cut = " checksum is cut off, so it goes unchecked\n";
    const std::string four = "4 bytes follow the compressed data\n";
    const std::vector<Case> cases{
        {gzip_hex, Compression::gzip, ""},
        {gzip_hex + "4a554e4b", Compression::gzip, four},
        {gzip_hex + "00000000", Compression::gzip, four},
        {gzip_hex + "1f8b0800", Compression::gzip, four},
        {gzip_head_hex, Compression::gzip, "the gzip" + cut},
        {gzip_head_hex + "a6bac950 09", Compression::gzip, "the gzip" + cut},
        {zlib_hex, Compression::zlib, ""},
        {zlib_hex + "00000000", Compression::zlib, four},
        {"789c" + deflate_hex + "019200", Compression::zlib, "the zlib" + cut},
        {"1895" + deflate_hex + "0192006f", Compression::zlib, ""},
    };
    for (const Case& row : cases) {
        BOOST_TEST_CONTEXT(row.stored) {
            BOOST_TEST(unpack(hex(row.stored), row.compression) == unpacked + row.warning);
        }
    }
}

BOOST_AUTO_TEST_CASE(gzip_members_are_joined) {
    Bytes stored = compress(hex("0a000001"), Compression::gzip);
    for (const std::byte byte : compress(hex("0001610100"), Compression::gzip))
        stored.push_back(byte);
    BOOST_TEST(unpack(stored, Compression::gzip) == unpacked);
}

BOOST_AUTO_TEST_CASE(damage_is_named) {
    BOOST_TEST(unpack(hex("789c" + deflate_hex + "01920070"), Compression::zlib) ==
               "error: the zlib checksum is wrong");
    BOOST_TEST(unpack(hex(gzip_head_hex + "a6bac951 09000000"), Compression::gzip) ==
               "error: the gzip checksum is wrong");
    BOOST_TEST(unpack(hex("789c 07"), Compression::zlib) ==
               "error: the zlib data is damaged (invalid block type)");
    BOOST_TEST(unpack(hex(zlib_hex), Compression::gzip) ==
               "error: the gzip data is damaged (incorrect header check)");
    const Bytes stored = hex(gzip_head_hex);
    for (std::size_t size = 0; size < stored.size(); ++size) {
        BOOST_TEST(contains(unpack(Bytes(stored.data(), stored.data() + size), Compression::gzip),
                            "error: the gzip data is truncated"));
    }
}

BOOST_AUTO_TEST_CASE(what_precedes_the_damage_is_salvaged) {
    const Bytes content = noise(100'000);
    const Bytes stored = compress(content, Compression::zlib);
    Decompressor decompressor;
    const Problem problem = thrown_by([&] {
        static_cast<void>(
            decompressor.decompress(BytesView{stored}.first(60'000), Compression::zlib));
    });
    BOOST_TEST(problem.error.code == Errc::truncated);
    BOOST_TEST(decompressor.salvaged().size() > 59'000U);
    BOOST_TEST(to_chars(content).starts_with(to_chars(decompressor.salvaged())));
}

BOOST_AUTO_TEST_CASE(every_size_survives_both_ways_of_compressing) {
    Decompressor decompressor;
    for (const Compression compression : codecs) {
        for (const std::size_t size : {0, 1, 65'535, 65'536, 65'537, 600'000}) {
            Bytes content = noise(size / 3);
            content.resize(size);
            Bytes streamed;
            const detail::CompressingSink sink = detail::compressing(
                [&](BytesView piece) {
                    streamed.insert(streamed.end(), piece.begin(), piece.end());
                    return true;
                },
                compression);
            sink.write(content);
            sink.close();
            for (const Bytes& stored : {compress(content, compression), streamed}) {
                Warnings warnings;
                const BytesView bytes =
                    decompressor.decompress(stored, compression, warnings.handler());
                BOOST_TEST((to_chars(bytes) == to_chars(content)), compression << " of " << size);
                BOOST_TEST(decompressor.consumed() == stored.size());
                BOOST_TEST(warnings.text == "");
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(the_limit_is_exact) {
    for (const Compression compression : codecs) {
        for (const std::size_t limit : {100, 300'000}) {
            Decompressor decompressor{{.max_inflated_bytes = limit}};
            const Bytes fits = compress(Bytes(limit), compression);
            BOOST_TEST(decompressor.decompress(fits, compression).size() == limit);
            const Bytes over = compress(Bytes(limit + 1), compression);
            const Problem problem =
                thrown_by([&] { static_cast<void>(decompressor.decompress(over, compression)); });
            BOOST_TEST(problem.error.code == Errc::too_inflated);
            BOOST_TEST(problem.error.expected == static_cast<std::int64_t>(limit));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_partial_inflate_gives_the_start_and_goes_on) {
    Bytes content = noise(200'000);
    for (std::byte& byte : content) byte &= std::byte{3};
    detail::PartialInflater inflater;
    for (const Compression compression :
         {Compression::zlib, Compression::gzip, Compression::zlib}) {
        const Bytes stored = compress(content, compression);
        inflater.start(stored, compression);
        for (const std::size_t size : {0, 1, 512, 2048, 100, 150'000, 200'000, 1 << 30}) {
            BOOST_TEST((to_chars(inflater.first(size)) == to_chars(content).substr(0, size)), size);
        }
        inflater.start(BytesView{stored}.first(1000), compression);
        const std::string_view start = to_chars(inflater.first(content.size()));
        BOOST_TEST((start.size() > 1000 && start.size() < 10'000));
        BOOST_TEST(to_chars(content).starts_with(start));
    }
}

// 64 zero bytes, as lz4-java stores them.
const std::string lz4_magic = "4c5a34426c6f636b";
const std::string lz4_body = "1f00010027500000000000";
const std::string lz4_end = lz4_magic + "16 00000000 00000000 00000000";
const std::string lz4_zeros = lz4_magic + "26 0b000000 40000000 0499fa03" + lz4_body;

#ifdef NBTFLOW_HAVE_LZ4
BOOST_AUTO_TEST_CASE(lz4_blocks_are_those_of_lz4_java) {
    BOOST_TEST(unpack(hex(lz4_zeros + lz4_end), Compression::lz4) == std::string(128, '0') + " ");
    BOOST_TEST(to_hex(compress(Bytes(64), Compression::lz4)) == to_hex(hex(lz4_zeros + lz4_end)));
    BOOST_TEST(
        contains(unpack(hex(lz4_zeros + lz4_end + "00"), Compression::lz4), "1 byte follows"));
}

BOOST_AUTO_TEST_CASE(lz4_damage_is_named) {
    const std::string rest = lz4_body + lz4_end;
    const std::vector<std::pair<std::string, std::string>> cases{
        {lz4_zeros, "truncated"},
        {lz4_magic + "26 0b000000 40000000 0499fa03 1f00", "truncated"},
        {"00" + lz4_zeros, "does not start with LZ4Block"},
        {lz4_magic + "36 0b000000 40000000 0499fa03" + rest, "unknown method"},
        {lz4_magic + "26 0b000000 ffffffff 0499fa03" + rest, "too long"},
        {lz4_magic + "26 ffffffff 40000000 0499fa03" + rest, "two lengths"},
        {lz4_magic + "26 00000000 40000000 0499fa03" + rest, "two lengths"},
        {lz4_magic + "16 0b000000 40000000 0499fa03" + rest, "two lengths"},
        {lz4_magic + "26 0c000000 40000000 0499fa03" + rest, "stated length"},
        {lz4_magic + "26 0b000000 40000000 0499fa83" + rest, "checksum is wrong"},
    };
    for (const auto& [stored, cause] : cases) {
        const std::string result = unpack(hex(stored), Compression::lz4);
        BOOST_TEST((result.starts_with("error") && contains(result, cause)),
                   stored << ": " << result);
    }
}
#else
BOOST_AUTO_TEST_CASE(a_build_without_lz4_says_so) {
    BOOST_TEST(unpack(hex(lz4_zeros + lz4_end), Compression::lz4) == "error: this build lacks LZ4");
}
#endif

BOOST_AUTO_TEST_CASE(zstd_streams_frames) {
    // `printf hello | zstd`
    const std::string frame = "28b52ffd0458290000 68656c6c6f a36d9f88";
    const auto unpack_zstd = [](const std::string& digits) {
        return outcome([&](const ProblemHandler& /*warn*/) {
            const Bytes stored = hex(digits);
            Bytes bytes;
            detail::read_rest(detail::unzstd(detail::source_of_bytes(stored)), bytes, 100);
            return bytes;
        });
    };
    if (!detail::has_zstd()) {
        BOOST_TEST(unpack_zstd(frame) == "error: this build lacks zstd");
        return;
    }
    BOOST_TEST(unpack_zstd(frame + frame) == "68656c6c6f68656c6c6f ");
    BOOST_TEST(unpack_zstd(frame.substr(0, frame.size() - 2)) ==
               "error: the zstd data is truncated");
    BOOST_TEST(unpack_zstd(frame.substr(0, frame.size() - 2) + "89") ==
               "error: the zstd checksum is wrong");
    BOOST_TEST(detail::xxh64({}).value_or(0) == 0xef46db3751d8e999U);
}

BOOST_AUTO_TEST_SUITE_END()
