// Loading and saving single chunks of a region that is kept open.
#include "io/file_locks.hpp"
#include "recorded_file.hpp"
#include "support/process.hpp"

#include <nbtflow/region/region_writer.hpp>

#include <fcntl.h>

#include <atomic>
#include <random>
#include <thread>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(live_region)

void save(LiveRegion& region, int x, const std::string& document,
          Compression compression = Compression::none) {
    region.put({x, 0}, to_bytes(document), compression, 9);
}

BOOST_AUTO_TEST_CASE(the_file_is_laid_out_as_the_format_says) {
    const Scratch scratch;
    const std::string path = scratch.path("r.-1.1.mca");
    {
        LiveRegion region{path};
        BOOST_TEST(!region.read({-1, 37}));
        region.put({-1, 37}, to_bytes(plain_a()), Compression::none, 77);
        region.put({2, 0}, to_bytes(plain_a()), Compression::none, 78);
        BOOST_TEST(region.saved_at({31, 5}).value_or(0) == 77);
        BOOST_TEST(RegionReader{path}.entries().empty());
    }
    const std::string expected = region_of({{191, plain_a(), 3, 77}, {2, plain_a(), 3, 78}});
    BOOST_TEST((read_file(path) == expected));

    LiveRegion region{path};
    BOOST_TEST(region.remove({2, 0}, 0x4f));
    BOOST_TEST(!region.remove({2, 0}, 0x50));
    BOOST_TEST(!region.saved_at({2, 0}));
    region.sync();
    BOOST_TEST((read_file(path) == patched(patched(expected, 8, "00000000"), 4104, "0000004f")));
}

BOOST_AUTO_TEST_CASE(each_codec_is_written_inside_and_outside) {
    const Scratch scratch;
    const std::string path = scratch.path("r.-1.2.mca");
    const std::string external = scratch.path("c.-32.64.mcc");
    LiveRegion region{path};
    int id = 0;
    for (const Compression codec :
         {Compression::gzip, Compression::zlib, Compression::none, Compression::lz4}) {
        if (codec == Compression::lz4 && !has_lz4()) continue;
        ++id;
        for (const std::string& document : {oversized_document(1), plain_a()}) {
            const bool is_external = document != plain_a();
            save(region, 0, document, codec);
            BOOST_TEST((content_of(region, 0) == document));
            region.sync();
            const RegionReader reader{path};
            BOOST_TEST((content_of(reader, 0) == document));
            const char stored = read_file(path).at(reader.entries()[0].sector * 4096U + 4);
            BOOST_TEST(static_cast<std::uint8_t>(stored) == id + (is_external ? 128 : 0));
            BOOST_TEST(FileStamp::of(external).has_value() == is_external);
        }
    }
}

BOOST_AUTO_TEST_CASE(what_could_not_be_read_again_is_refused) {
    const Scratch scratch;
    const std::string path = scratch.write("r.0.0.mca", one_chunk_region());
    LiveRegion region{path, {.max_inflated_bytes = 100}};
    const auto refusal = [&](int x, const std::string& document) {
        return thrown_by([&] { save(region, x, document); });
    };
    BOOST_TEST(refusal(0, plain_a().substr(0, 8)).error.code == Errc::truncated);
    BOOST_TEST(refusal(0, "").error.code == Errc::not_nbt);
    BOOST_TEST(refusal(0, zlib_a()).error.code == Errc::not_nbt);
    BOOST_TEST(refusal(0, numbered_document(1, 101)).error.code == Errc::too_inflated);
    BOOST_TEST(refusal(-1, plain_a()).hint == "it belongs in r.-1.0.mca");
    constexpr std::int64_t milliseconds = 1700000000000;
    const auto write_late = [&] {
        region.put({0, 0}, to_bytes(plain_a()), Compression::zlib, milliseconds);
    };
    BOOST_TEST(thrown_by(write_late).error.code == Errc::usage);
    BOOST_TEST(thrown_by([&] { region.remove({0, 0}, -1); }).error.code == Errc::usage);
    region.sync();
    BOOST_TEST((read_file(path) == one_chunk_region()));

    for (const char* name : {"level.dat", "r.0.0.linear", "r.0.0.old.mca"}) {
        BOOST_TEST(thrown_by([&] { LiveRegion{scratch.path(name)}; }).error.code == Errc::usage);
        BOOST_TEST(!FileStamp::of(scratch.path(name)));
    }
}

BOOST_AUTO_TEST_CASE(an_mcc_file_that_is_not_ours_to_replace_stays) {
    const Scratch scratch;
    const std::string external = scratch.write("c.0.0.mcc", "a mod's data");
    for (const char* name : {"r.0.0.mca", "r.0.0.mcr"}) {
        LiveRegion region{scratch.write(name, region_of({{0, "", 0xff}}))};
        BOOST_TEST(thrown_by([&] { save(region, 0, oversized_document(1)); }).error.code ==
                   Errc::usage);
    }
    LiveRegion{scratch.path("r.0.0.mcr")}.remove({0, 0}, 1);
    BOOST_TEST(read_file(external) == "a mod's data");
}

BOOST_AUTO_TEST_CASE(a_second_writer_is_refused_and_a_replaced_file_is_noticed) {
    const Scratch scratch;
    const std::string path = scratch.path("r.0.0.mca");
    RegionWriter earlier{path};
    {
        LiveRegion region{path};
        BOOST_TEST(thrown_by([&] { LiveRegion{path}; }).error.code == Errc::locked);
        BOOST_TEST(thrown_by([&] { RegionWriter{path}; }).error.code == Errc::locked);
        BOOST_TEST(thrown_by([&] { earlier.commit(); }).error.code == Errc::locked);
    }
    LiveRegion region{path};
    save(region, 0, plain_a());
    std::filesystem::rename(scratch.write("other", ""), path);
    BOOST_TEST(thrown_by([&] { region.sync(); }).error.code == Errc::changed);
}

BOOST_AUTO_TEST_CASE(the_callers_session_lock_stays_held) {
    const Scratch scratch;
    const std::string path = scratch.write("session.lock", "");
    const detail::File file{::open(path.c_str(), O_RDWR | O_CLOEXEC), path};
    struct flock lock {};
    lock.l_type = F_WRLCK;
    BOOST_REQUIRE(::fcntl(file.descriptor(), F_SETLK, &lock) == 0);
    {
        LiveRegion region{scratch.write("region/r.0.0.mca", "")};
        save(region, 0, oversized_document(1));
        region.sync();
    }
    BOOST_TEST(detail::is_locked_by_us(path));
}

BOOST_AUTO_TEST_CASE(damage_gets_no_worse) {
    const std::string two = region_of({{0, plain_a(), 3}, {1, numbered_document(1, 6000), 3}});
    const std::string spigot = region_of({{0, plain_a(), 3}, {1, oversized_document(1), 3}});
    const std::vector<std::pair<std::string, std::string>> cases{
        {patched(two, 4, "00000201"), plain_a()},  // It shares the sector of chunk 0.
        {spigot, oversized_document(1)},
        {spigot.substr(0, 3 * 4096 + 257 * 4096), "!"},
        {patched(two, 4, "00000601"), "!"},  // Past the end.
        {patched(two, 4, "00000102"), "!"},  // Inside the header.
        {two.substr(0, 3 * 4096 + 5000), "!"},
        {two.substr(0, 3 * 4096 + 4), "!"},
        {two.substr(0, 100), "!"},
    };
    for (int number = 0; const auto& [file, expected] : cases) {
        BOOST_TEST_INFO_SCOPE("case " << number++);
        const Scratch scratch;
        const std::string path = scratch.write("r.0.0.mca", file);
        BOOST_TEST((content_of(LiveRegion{path}, 1) == expected));
        BOOST_TEST((read_file(path) == file));
        LiveRegion region{path};
        region.remove({0, 0}, 1);
        region.sync();
        for (int x = 2; x < 10; ++x) save(region, x, numbered_document(2, 100));
        region.sync();
        BOOST_TEST((content_of(region, 1) == expected));
        BOOST_TEST((content_of(RegionReader{path}, 1) == expected));
        BOOST_TEST(content_of(RegionReader{path}, 9) == numbered_document(2, 100));
    }
}

BOOST_AUTO_TEST_CASE(data_that_overruns_its_sectors_is_not_written_over) {
    const Scratch scratch;
    const std::string file = patched(region_of({{0, numbered_document(1, 6000), 3}}), 3, "01");
    LiveRegion region{scratch.write("r.0.0.mca", file)};
    save(region, 1, plain_a());
    region.sync();
    BOOST_TEST((read_file(scratch.path("r.0.0.mca")).substr(8192, 8192) == file.substr(8192)));
}

BOOST_AUTO_TEST_CASE(real_regions_keep_every_chunk_and_every_fault, *needs_corpus()) {
    for (const char* name : {"damaged/regiontest.mca", "codecs/mixed/r.0.0.mca"}) {
        const Scratch scratch;
        const std::string path = scratch.write("r.0.0.mca", read_file(corpus(name)));
        const RegionReader before{corpus(name)};
        const auto content = [](const RegionReader& region, const RegionEntry& entry) {
            try {
                return region.read(*region.find(entry.position));
            } catch (const Exception&) {
                return Bytes{};
            }
        };
        LiveRegion region{path};
        for (std::uint32_t slot = 0; slot < RegionPosition::slots; ++slot) {
            const ChunkPosition chunk = RegionPosition{}.chunk(slot);
            if (!region.saved_at(chunk))
                region.put(chunk, to_bytes(plain_a()), Compression::none, 1);
        }
        region.sync();
        const RegionReader after{path};
        BOOST_REQUIRE(after.entries().size() == RegionPosition::slots);
        for (const RegionEntry& entry : before.entries()) {
            Bytes buffer;
            if (before.read_stored(entry, buffer).external) continue;
            BOOST_TEST((content(after, entry) == content(before, entry)), entry.position);
        }
    }
}

BOOST_AUTO_TEST_CASE(threads_see_only_whole_chunks_and_lose_no_change) {
    constexpr int writers = 4;
    constexpr std::uint32_t rounds = 200;
    const auto document_of = [](std::uint32_t number) {
        return number % 64 == 63 ? oversized_document(number)
                                 : numbered_document(number, 30 + number * 997 % 9000);
    };
    std::vector<std::string> documents;
    for (std::uint32_t number = 0; number < rounds; ++number)
        documents.push_back(document_of(number));
    const Scratch scratch;
    LiveRegion region{scratch.path("r.0.0.mca")};
    std::atomic<int> faults = 0;
    // Each thread has a chunk of its own, and all fight over the one after those.
    const auto work = [&](int x) {
        for (std::uint32_t number = 0; number < rounds; ++number) {
            save(region, x, documents[number]);
            save(region, writers, documents[number]);
            if (number % 7 == 0) region.remove({writers, 0}, 1);
            if (number % 32 == 0) region.sync();
            if (content_of(region, x) != documents[number]) ++faults;
            for (const int other : {(x + 1) % writers, writers}) {
                const std::string found = content_of(region, other);
                if (!found.empty() && std::ranges::count(documents, found) != 1) ++faults;
            }
        }
    };
    std::vector<std::thread> threads;
    threads.reserve(writers);
    for (int x = 0; x < writers; ++x) threads.emplace_back(work, x);
    for (std::thread& thread : threads) thread.join();
    region.sync();
    BOOST_TEST(faults == 0);
    const RegionReader reader{scratch.path("r.0.0.mca")};
    for (int x = 0; x <= writers; ++x) BOOST_TEST((content_of(reader, x) == documents.back()));
}

BOOST_AUTO_TEST_CASE(the_file_stays_small_over_100000_saves_however_rarely_they_are_synced) {
    constexpr std::uint32_t chunks = 16;
    constexpr std::uint32_t most_sectors = 3;
    std::vector<std::string> documents;
    for (std::uint32_t i = 0; i < most_sectors; ++i)
        documents.push_back(numbered_document(i, 30 + 4096 * i));
    const auto file = std::make_shared<RecordedFile>("r.0.0.mca");
    file->is_recording = false;
    LiveRegion region{file, {}};
    std::mt19937 random{1};
    for (const std::uint32_t saves_per_sync : {1U, 20U, 5000U, 25001U}) {
        for (std::uint32_t saves = 1; saves <= 25000; ++saves) {
            const auto x = static_cast<int>(random() % chunks);
            save(region, x, documents[random() % most_sectors]);
            if (saves % saves_per_sync == 0) region.sync();
        }
        // A synced and an unsynced copy of each chunk at its largest, and the one being written.
        BOOST_TEST(file->stamp().size <= (2 + (2 * chunks + 1) * most_sectors) * 4096U);
    }
}

BOOST_AUTO_TEST_CASE(prismarine_reads_it_as_a_region_made_by_hand, *needs_node()) {
    const Scratch scratch;
    const std::string large = numbered_document(7, 9000);
    const auto zlib = [](const std::string& document) {
        const Bytes data = compress(to_bytes(document), Compression::zlib);
        return std::string{to_chars(data)};
    };
    const std::string by_hand = scratch.write(
        "hand/r.0.0.mca", region_of({{0}, {1, zlib(noise_document(9000))}, {3, zlib(large)}}));
    LiveRegion region{scratch.path("r.0.0.mca")};
    for (int x = 0; x < 4; ++x) save(region, x, noise_document(5000), Compression::zlib);
    region.sync();
    save(region, 1, noise_document(9000), Compression::zlib);
    region.remove({2, 0}, 1);
    region.sync();
    save(region, 0, plain_a(), Compression::gzip);
    save(region, 3, large, Compression::zlib);
    region.sync();
    const RunResult result = run_node("read_region.js", {by_hand, scratch.path("r.0.0.mca")});
    const std::vector<std::string> lines = result.lines();
    BOOST_REQUIRE_MESSAGE(lines.size() == 2, result);
    BOOST_TEST(lines[0].starts_with("3 "));
    BOOST_TEST(lines[1] == lines[0]);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
