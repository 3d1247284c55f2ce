// Visiting the chunks of regions.
#include "journal.hpp"

#include <unistd.h>

#include <condition_variable>
#include <mutex>
#include <set>
#include <thread>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(visiting)

BOOST_AUTO_TEST_CASE(a_document_knows_its_place) {
    const Scratch scratch;
    const std::string path =
        scratch.write("w/DIM1/poi/r.-1.1.mca", region_of({{191, zlib_a(), 2, 1234}}));
    const ScanStats stats =
        for_each_document({scratch.path("w")}, {}, [&](const Document& document) {
            BOOST_TEST(document.file == path);
            BOOST_TEST(document.world == scratch.path("w"));
            BOOST_TEST(document.dimension == "minecraft:the_end");
            BOOST_TEST(describe_place(document) == "-1,37");
            BOOST_TEST(to_string(document.part) == "poi");
            BOOST_TEST(document.saved_at == 1234);
            BOOST_TEST(document.stored_bytes == 17U);
            BOOST_TEST(to_chars(document.bytes) == plain_a());
            BOOST_TEST(!document.reader().validate());
            BOOST_TEST(document.reader().consumed() == 0U);
        });
    BOOST_TEST((stats == ScanStats{1, 1, 1, 0, 0, 0, 0, 9, 12288, 12288}));
}

BOOST_AUTO_TEST_CASE(chunks_come_in_the_order_of_the_file) {
    const Scratch scratch;
    BOOST_TEST(scan(scratch.write("r.0.0.mca", region_of({{33}, {0}, {5}}))).text() ==
               "1,1 0,0 5,0");
}

BOOST_AUTO_TEST_CASE(a_damaged_chunk_or_file_costs_only_itself) {
    const Scratch scratch;
    const std::string path = scratch.write("w/r.0.0.mca", region_of({{0}, {1, "junk"}, {2}}));
    scratch.write("w/r.-1.0.mca", "a text file\n");
    scratch.write("w/r.1.0.mca", "");
    scratch.write("w/r.2.0.mca", std::string(4096, '\0'));
    scratch.write("w/r.3.0.mca", noise_document(20'000));
    const Journal journal = scan(scratch.path("w"));
    BOOST_TEST(journal.text() == "! 0,0 ! 2,0 !");
    BOOST_TEST(journal.problems.at(1).describe().starts_with(path + ": chunk (1, 0): "));
    BOOST_TEST(journal.stats.errors == 3U);
    BOOST_TEST(scan(path).stats.failed_chunks == 1U);
    BOOST_TEST(thrown_by([&] { for_each_document({path}, {}, [](const Document&) {}); }).file ==
               path);
}

BOOST_AUTO_TEST_CASE(a_region_under_any_name_is_read_with_a_warning) {
    const Scratch scratch;
    const Journal journal = scan(scratch.write("backup.dat", region_of({{33}})));
    BOOST_TEST(journal.text() == "? 1,1");
    BOOST_TEST(contains(journal.problems.at(0).message, "0,0"));
}

BOOST_AUTO_TEST_CASE(box_time_and_position_choose_chunks) {
    const Scratch scratch;
    const std::string path = scratch.write("w/r.-1.0.mca", many_chunks(40));
    scratch.write("w/r.0.0.mca", many_chunks(3));
    scratch.write("w/a.nbt", gzip_a());
    const std::string world = scratch.path("w");
    BOOST_TEST(scan(world, {.box = BlockBox{16, 15, -1, 0}}).text() == "-1,0 0,0 1,0");
    BOOST_TEST(scan(world, {.box = BlockBox{9000, 0, 9001, 0}}).text() == "");
    BOOST_TEST(scan(world, {.since = 38}).text() == "-26,1 -25,1");
    BOOST_TEST(scan(world, {.chunk = ChunkPosition{2, 0}}).text() == "2,0");
    BOOST_TEST(scan(path, {.chunk = ChunkPosition{2, 0}}).text() == "-30,0");
    BOOST_TEST(scan(path, {.chunk = ChunkPosition{-30, 0}}).text() == "-30,0");
    BOOST_TEST(scan(path, {.chunk = ChunkPosition{34, 0}}).text() == "");
}

BOOST_AUTO_TEST_CASE(everything_is_the_same_for_any_number_of_threads) {
    const Scratch scratch;
    scratch.write("w/r.0.0.mca", many_chunks(1024, 97));
    scratch.write("w/r.1.0.mca", many_chunks(200));
    const Describe moody = [](const Document& document) {
        if (document.saved_at % 101 == 1) throw Exception{Errc::unknown_shape, "odd"};
        if (document.saved_at % 103 == 2) document.report({.severity = Severity::warning});
        if (document.saved_at % 128 == 3) std::this_thread::sleep_for(std::chrono::milliseconds{1});
        return describe_place(document);
    };
    for (const Recipe& recipe : {Recipe{moody}, Recipe{.describe = moody, .stop_after = 500},
                                 Recipe{.describe = moody, .flushes = true}}) {
        const Journal alone = scan(scratch.path("w"), {.threads = 1}, recipe);
        BOOST_TEST(alone.text().starts_with("0,0 ! 2,0 ? 3,0 "));
        BOOST_TEST(alone.lines.size() == std::min<std::size_t>(recipe.stop_after, 1224 + 12));
        for (const unsigned threads : {2, 7}) {
            const Journal together = scan(scratch.path("w"), {.threads = threads}, recipe);
            BOOST_TEST(together.lines == alone.lines);
            BOOST_TEST((together.stats == alone.stats));
        }
    }
}

BOOST_AUTO_TEST_CASE(one_region_keeps_two_threads_busy_and_a_small_one_starts_none) {
    const Scratch scratch;
    std::mutex mutex;
    std::condition_variable arrived;
    std::set<std::thread::id> threads;
    std::size_t awaited = 1;
    const Recipe meeting{[&](const Document& document) {
        std::unique_lock lock{mutex};
        threads.insert(std::this_thread::get_id());
        arrived.notify_all();
        if (document.saved_at == 0) {
            arrived.wait_for(lock, std::chrono::minutes{1},
                             [&] { return threads.size() >= awaited; });
        }
        return "";
    }};
    const std::string large = scratch.write("r.0.0.mca", many_chunks(300));
    scan(scratch.write("r.1.0.mca", many_chunks(30)), {.threads = 8}, meeting);
    scan(large, {.threads = 1}, meeting);
    BOOST_TEST((threads == std::set{std::this_thread::get_id()}));
    awaited = 2;
    threads.clear();
    scan(large, {.threads = 2}, meeting);
    BOOST_TEST(threads.size() == 2U);
}

BOOST_AUTO_TEST_CASE(a_slow_chunk_holds_the_other_threads_back) {
    const Scratch scratch;
    const std::string path = scratch.write("r.0.0.mca", many_chunks(1024));
    for (const bool flushes : {false, true}) {
        std::atomic<int> visited = 0;
        const Describe slow_start = [&](const Document& document) {
            if (document.saved_at == 0) std::this_thread::sleep_for(std::chrono::milliseconds{100});
            return std::to_string(visited++);
        };
        const Journal journal =
            scan(path, {.threads = 2}, {.describe = slow_start, .flushes = flushes});
        BOOST_TEST(std::stoi(journal.lines.at(0)) <= (flushes ? 2 : 512));
    }
}

BOOST_AUTO_TEST_CASE(the_callback_gets_documents_in_order_and_its_failures_are_placed) {
    const Scratch scratch;
    const std::string path = scratch.write(
        "r.0.0.mca", patched(many_chunks(300), 8192 + 4096 * 7, "00000004 03 0a0000"));
    Journal journal;
    std::int64_t expected = 0;
    const ScanStats stats = for_each_document({path}, noting_problems(journal, {.threads = 3}),
                                              [&](const Document& document) {
                                                  expected += document.saved_at == expected ? 1 : 0;
                                                  document.reader().validate();
                                                  if (document.saved_at == 200)
                                                      throw Exception{Errc::unknown_shape, "odd"};
                                              });
    BOOST_TEST(expected == 300);
    BOOST_TEST((stats.chunks == 298 && stats.failed_chunks == 2));
    BOOST_TEST(journal.problems.at(0).describe().starts_with(path + ": chunk (7, 0): byte 3"));
    BOOST_TEST(journal.problems.at(1).describe() == path + ": chunk (8, 6): odd");
}

BOOST_AUTO_TEST_CASE(a_strict_scan_validates_and_ends_at_the_first_fault_or_warning) {
    const Scratch scratch;
    for (const HandChunk& odd :
         {HandChunk{1, plain_a().substr(0, 8), 3}, HandChunk{1, plain_a() + "x", 3},
          HandChunk{1, zlib_a() + "x", 2}}) {
        const std::string path = scratch.write("r.0.0.mca", region_of({{0}, odd, {2}}));
        BOOST_TEST(scan(path).stats.chunks == 3U);
        BOOST_TEST(scan(path, {.strict = true}).text() == "0,0 !");
    }
}

BOOST_AUTO_TEST_CASE(cancelling_and_foreign_exceptions_end_the_scan) {
    const Scratch scratch;
    const std::string path = scratch.write("r.0.0.mca", many_chunks(1024));
    std::atomic<bool> cancel = false;
    std::uint64_t done = 0;
    const InputOptions options{.threads = 2,
                               .on_progress =
                                   [&](const ScanStats& stats) {
                                       done = stats.chunks;
                                       cancel = true;
                                   },
                               .cancel = &cancel};
    BOOST_TEST(thrown_by([&] { scan(path, options); }).error.code == Errc::cancelled);
    BOOST_TEST((done > 0 && done < 1024));
    const Recipe failing{[](const Document& document) {
        if (document.saved_at == 700) throw std::bad_alloc{};
        return "";
    }};
    BOOST_CHECK_THROW(scan(path, {.threads = 3}, failing), std::bad_alloc);
}

/// Changes a region of 200 chunks while its first batch of 64 is visited.
Journal scan_while(const std::function<void(const Scratch&)>& change) {
    const Scratch scratch;
    return scan(scratch.write("r.0.0.mca", many_chunks(200)), {.threads = 1},
                {[&](const Document& document) {
                    if (document.saved_at == 0) change(scratch);
                    return describe_place(document);
                }});
}

BOOST_AUTO_TEST_CASE(a_region_cut_during_the_scan_gives_errors) {
    for (const off_t chunks : {-2, 100}) {
        const Journal journal = scan_while([&](const Scratch& scratch) {
            BOOST_REQUIRE(truncate(scratch.path("r.0.0.mca").c_str(), 8192 + 4096 * chunks) == 0);
        });
        BOOST_TEST(journal.stats.chunks == (chunks < 0 ? 64U : 100U));
        BOOST_TEST(journal.stats.failed_chunks == 200 - journal.stats.chunks);
        BOOST_TEST(journal.problems.at(0).error.code == Errc::changed);
    }
}

BOOST_AUTO_TEST_CASE(sectors_reused_during_the_scan_never_pass_for_their_old_chunk) {
    const Journal journal = scan_while([](const Scratch& scratch) {
        // Slots 100 and 101 swap places.
        scratch.write("r.0.0.mca", patched(many_chunks(200), 400, "00006701 00006601"));
    });
    BOOST_TEST(contains(journal.text(), " 3,3 ! ! 6,3 "));
    BOOST_TEST(journal.stats.errors == 2U);
}

BOOST_AUTO_TEST_CASE(a_callback_can_stop_the_scan) {
    const Scratch scratch;
    const std::string path = scratch.write("r.0.0.mca", region_of({{0, zlib_a()}, {1, zlib_a()}}));
    int calls = 0;
    for_each_document({path}, {}, [&](const Document&) { ++calls; });
    BOOST_TEST(calls == 2);
    for_each_document(list_inputs({path}), {},
                      [&](const Document&) { return ++calls, Flow::stop; });
    BOOST_TEST(calls == 3);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
