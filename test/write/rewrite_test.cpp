// The rewrite engine changes what it is told to, and nothing else.
#include "support/small_world.hpp"

#include <nbtflow/io/load_file.hpp>
#include <nbtflow/jobs/region_jobs.hpp>
#include <nbtflow/region/region_reader.hpp>

#include <filesystem>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(rewrite_engine)

const Destination in_place{WriteMode::in_place};

/// Turns the bytes `from` into `to`, in each document that has them.
RewriteStats swap_bytes(const std::vector<std::string>& inputs, const std::string& from,
                        const std::string& to, const Destination& destination,
                        const InputOptions& options = {}) {
    return rewrite(inputs, options, destination, [&] {
        return [from = hex(from), to = hex(to)](const Document& document) {
            std::string text{to_chars(document.bytes)};
            const std::size_t at = text.find(to_chars(from));
            if (at != std::string::npos) text.replace(at, from.size(), to_chars(to));
            const BytesView bytes = to_bytes(text);
            return Verdict{ChangeKind::replace, {bytes.begin(), bytes.end()}};
        };
    });
}

const std::string time_77 = "000000000000004d";
const std::string time_78 = "000000000000004e";

InputOptions collecting(std::vector<Problem>& problems) {
    return {.on_problem = [&problems](const Problem& problem) { problems.push_back(problem); }};
}

/// A chunk's fault, timestamp, codec and stored bytes.
std::string stored_form(const std::string& path, ChunkPosition position) {
    const RegionReader region{path};
    Bytes buffer;
    const RegionEntry* const entry = region.find(position);
    if (entry == nullptr) return "absent";
    const StoredChunk chunk = region.read_stored(*entry, buffer);
    return std::to_string(static_cast<int>(chunk.fault)) + " " + std::to_string(entry->saved_at) +
           " " + std::to_string(chunk.compression_id) + " " + to_hex(chunk.data);
}

BOOST_AUTO_TEST_CASE(only_the_chunk_that_changes_is_touched) {
    const Scratch scratch;
    const std::string world = write_small_world(
        scratch, {{{0, 0}}, {{1, 0}, 77, Compression::gzip}, {{2, 0}}, {{-1, 40}}});
    const std::string region = world + "/region/r.0.0.mca";
    const Snapshot before = snapshot(world);
    const std::string neighbours = stored_form(region, {0, 0}) + stored_form(region, {2, 0});
    const auto untouched = FileStamp::of(world + "/region/r.-1.1.mca");

    const RewriteStats stats =
        swap_bytes({world}, time_77, time_78, in_place, {.parts = {WorldPart::region}});

    BOOST_TEST((stats.files == 1 && stats.chunks == 1 && stats.scan.chunks == 4));
    BOOST_TEST(differences(before, snapshot(world)) == "region/r.0.0.mca ");
    BOOST_TEST((FileStamp::of(world + "/region/r.-1.1.mca") == untouched));
    BOOST_TEST(stored_form(region, {0, 0}) + stored_form(region, {2, 0}) == neighbours);
    const RegionReader reader{region};
    BOOST_TEST((reader.read(*reader.find({1, 0})) == small_chunk({1, 0}, 78)));
    BOOST_TEST(reader.find({1, 0})->saved_at > 1'700'000'000);
    BOOST_TEST(contains(stored_form(region, {1, 0}), " 1 1f8b"));
}

BOOST_AUTO_TEST_CASE(a_dry_run_lists_the_changes_in_order_for_any_thread_count) {
    const Scratch scratch;
    std::vector<SmallChunk> chunks;
    std::string expected;
    for (int x = 0; x < 96; ++x) {
        chunks.push_back({{x, 0}, x % 3 == 0 ? 77 : 0});
        if (x % 3 == 0) expected += std::to_string(x) + " ";
    }
    write_regions(scratch, "region", chunks);
    const Snapshot before = snapshot(scratch.path());
    for (const unsigned threads : {1U, 3U}) {
        std::string seen;
        const auto note = [&](const Change& change) {
            seen += std::to_string(change.chunk.value_or(ChunkPosition{-1}).x) + " ";
        };
        const RewriteStats stats = swap_bytes({scratch.path()}, time_77, time_78,
                                              {.on_change = note}, {.threads = threads});
        BOOST_TEST(seen == expected);
        BOOST_TEST((stats.files == 3 && stats.chunks == 32));
    }
    BOOST_TEST(differences(before, snapshot(scratch.path())) == "");
    BOOST_TEST(swap_bytes({scratch.path()}, time_77, time_78, in_place, {.threads = 3}).chunks ==
               32U);
    BOOST_TEST(swap_bytes({scratch.path()}, time_78, time_77, {}).chunks == 32U);
}

BOOST_AUTO_TEST_CASE(a_file_keeps_its_form_and_the_bytes_around_the_change) {
    const std::string little = "0a0000 01 010061 01 00";
    const std::string other = "0a0000 01 010062 01 00";
    const std::string longer = "0a0000 01 02006161 01 00";
    const std::vector<std::tuple<std::string, std::string, bool>> cases{
        {"0a000000 09000000" + little, "0a000000 0a000000" + longer, false},
        {little + "ffff", longer + "ffff", false},
        {little + little, longer + little, false},
        {other + little + other + little, other + longer + other + longer, true},
    };
    const Scratch scratch;
    for (const auto& [before, after, multi] : cases) {
        const std::string path = scratch.write("x.dat", hex(before));
        swap_bytes({path}, "010061", "02006161", in_place, {.multi = multi});
        BOOST_TEST(to_hex(to_bytes(read_file(path))) == to_hex(hex(after)));
    }
    const std::string path = scratch.write("x.dat", compress(hex(little), Compression::zlib));
    swap_bytes({path, path}, "6101", "6102", in_place);
    BOOST_TEST((load_file(path).form == FileForm{Compression::zlib, Dialect::bedrock}));
    BOOST_TEST(to_hex(load_file(path).bytes) == "0a0000010100610200");
}

BOOST_AUTO_TEST_CASE(text_stays_text_and_its_comments_are_not_dropped_in_place) {
    const Scratch scratch;
    const std::string plain = scratch.write("a.snbt", "{a:1b}\n");
    swap_bytes({plain}, "6101", "6102", in_place);
    BOOST_TEST(read_file(plain) == "{a:2b}\n");

    const std::string text = "{\n  # why\n  a: 1b\n}\n";
    const std::string commented = scratch.write("b.snbt", text);
    std::vector<Problem> problems;
    const RewriteStats stats =
        swap_bytes({commented}, "6101", "6102", in_place, collecting(problems));
    BOOST_TEST((stats.files == 0 && stats.scan.errors == 1));
    BOOST_TEST(contains(problems.back().message, "comments"));
    BOOST_TEST(read_file(commented) == text);
}

BOOST_AUTO_TEST_CASE(an_invalid_result_is_refused_and_leaves_no_copy) {
    const Scratch scratch;
    const std::string path = scratch.write("x.dat", hex("0a0000 01 000161 01 00"));
    std::vector<Problem> problems;
    swap_bytes({path}, "6101", "61", {WriteMode::copy, scratch.path("out")}, collecting(problems));
    BOOST_REQUIRE(problems.size() == 1U);
    BOOST_TEST(contains(problems[0].message, "the result would be invalid"));
    BOOST_TEST(snapshot(scratch.path()).size() == 1U);
}

BOOST_AUTO_TEST_CASE(a_copy_of_a_world_is_complete_and_leaves_the_world_alone) {
    const Scratch scratch;
    const std::string world = write_small_world(
        scratch, {{{0, 0}, 77}, {{1, 0}, 0, Compression::none, oversized_padding}, {{40, 0}}});
    std::filesystem::create_directory(world + "/empty");
    std::filesystem::create_directory_symlink(".", world + "/loop");
    const Snapshot before = snapshot(world);
    Destination copy{WriteMode::copy, scratch.path("out/")};
    const InputOptions terrain{.parts = {WorldPart::region}};

    swap_bytes({world + "/"}, time_77, time_78, copy, terrain);
    BOOST_TEST(differences(before, snapshot(world)) == "");
    BOOST_TEST(differences(before, snapshot(copy.path)) == "region/r.0.0.mca ");
    BOOST_TEST(std::filesystem::is_directory(copy.path + "empty"));

    const auto refusal = [&] {
        return thrown_by([&] { swap_bytes({world}, "ab", "ab", copy); }).describe();
    };
    BOOST_TEST(contains(refusal(), "--force"));
    copy.overwrite = true;
    scratch.write("out/region/r.9.9.mca", "");
    swap_bytes({world}, time_77, time_77, copy);
    BOOST_TEST(differences(before, snapshot(copy.path)) == "");

    scratch.write("out/thesis.tex", "mine");
    BOOST_TEST(contains(refusal(), "would delete thesis.tex"));
    for (const std::string& nested : {world + "/inner", world, scratch.path()}) {
        copy.path = nested;
        BOOST_TEST(contains(refusal(), "one inside the other"));
    }
}

BOOST_AUTO_TEST_CASE(a_copy_of_a_region_brings_its_external_chunks) {
    const Scratch scratch;
    write_regions(scratch, "in", {{{33, 0}, 0, Compression::none, oversized_padding}});
    std::filesystem::create_directory(scratch.path("out"));
    swap_bytes({scratch.path("in/r.1.0.mca")}, time_77, time_78,
               {WriteMode::copy, scratch.path("out/r.1.0.mca")});
    BOOST_TEST(differences(snapshot(scratch.path("in")), snapshot(scratch.path("out"))) == "");
}

BOOST_AUTO_TEST_CASE(a_file_that_changes_meanwhile_is_left_alone) {
    const Scratch scratch;
    write_regions(scratch, ".", {{{0, 0}, 77}});
    const std::string path = scratch.path("r.0.0.mca");
    const std::string theirs = read_file(path) + std::string(4096, '\0');
    std::vector<Problem> problems;
    const RewriteStats stats = rewrite({path}, collecting(problems), in_place, [&] {
        return [&](const Document& /*document*/) {
            scratch.write("r.0.0.mca", theirs);
            return Verdict{ChangeKind::remove};
        };
    });
    BOOST_TEST(
        (stats.files == 0 && problems.size() == 1 && problems[0].error.code == Errc::changed));
    BOOST_TEST((read_file(path) == theirs));
}

BOOST_AUTO_TEST_CASE(cancelling_leaves_the_old_data_and_no_litter) {
    const Scratch scratch;
    const std::string world = write_small_world(scratch, {{{0, 0}, 77}, {{1, 0}, 77}});
    const Snapshot before = snapshot(scratch.path());
    for (Destination destination : {in_place, Destination{WriteMode::copy, scratch.path("out")}}) {
        std::atomic<bool> cancel = false;
        destination.on_change = [&](const Change& /*change*/) { cancel = true; };
        const Problem problem = thrown_by(
            [&] { swap_bytes({world}, time_77, time_78, destination, {.cancel = &cancel}); });
        BOOST_TEST(problem.error.code == Errc::cancelled);
        BOOST_TEST(differences(before, snapshot(scratch.path())) == "");
    }
}

BOOST_AUTO_TEST_CASE(a_linear_region_is_refused_before_anything_is_written) {
    const Scratch scratch;
    const std::string world = write_small_world(scratch, {{{0, 0}, 77}});
    scratch.write("world/region/r.5.5.linear", hex("c3ff13183cca9d9a"));
    const Snapshot before = snapshot(world);
    BOOST_TEST(thrown_by([&] { swap_bytes({world}, time_77, time_78, in_place); }).error.code ==
               Errc::unsupported);
    BOOST_TEST(differences(before, snapshot(world)) == "");
}

BOOST_AUTO_TEST_CASE(unreadable_chunks_are_carried_over, *needs_corpus()) {
    const Scratch scratch;
    const std::string original = corpus("damaged/regiontest.mca");
    const std::string copy = scratch.path("copy.mca");
    BOOST_TEST(delete_chunk(original, {1, 0}, {}, {WriteMode::copy, copy}).chunks == 1U);
    const RegionReader region{original};
    BOOST_TEST(RegionReader{copy}.entries().size() == region.entries().size() - 1);
    for (const RegionEntry& entry : region.entries()) {
        if (entry.position == ChunkPosition{1, 0}) continue;
        BOOST_TEST((stored_form(copy, entry.position) == stored_form(original, entry.position)),
                   entry.position.x << "," << entry.position.z);
    }
    BOOST_TEST(RegionReader{copy}.saved_at(17) == region.saved_at(17));
}

BOOST_AUTO_TEST_CASE(an_mcc_file_is_made_and_removed_as_needed) {
    const Scratch scratch;
    write_regions(scratch, ".", {{{-1, -1}, 0, Compression::none}});
    const std::string region = scratch.path("r.-1.-1.mca");
    const Bytes large = small_chunk({-1, -1}, 0, oversized_padding);
    for (const bool deletes : {false, true}) {
        put_chunk(large, region, {31, 31}, {}, in_place);
        BOOST_TEST((read_file(scratch.path("c.-1.-1.mcc")) == to_chars(large)));
        BOOST_TEST(recompress(Compression::zlib, {region}, {}, in_place).files == 0U);
        if (deletes) {
            delete_chunk(region, {-1, -1}, {}, in_place);
        } else {
            put_chunk(small_chunk({-1, -1}), region, {-1, -1}, {}, in_place);
        }
        BOOST_TEST(snapshot(scratch.path()).size() == 1U);
    }
}

BOOST_AUTO_TEST_CASE(recompressing_keeps_documents_and_timestamps_and_drops_unused_sectors) {
    const Scratch scratch;
    write_regions(scratch, ".", {{{0, 0}, 1, Compression::gzip}, {{1, 0}, 2, Compression::none}});
    const std::string region = scratch.path("r.0.0.mca");
    BOOST_TEST(recompress(Compression::none, {region}, {}, in_place).chunks == 1U);
    BOOST_TEST(stored_form(region, {0, 0}) == "0 1000 3 " + to_hex(small_chunk({0, 0}, 1)));

    const std::string packed = read_file(region);
    scratch.write("r.0.0.mca", packed + std::string(8192, 'x'));
    BOOST_TEST(recompress(Compression::none, {region}, {}, in_place).bytes_after == packed.size());
    BOOST_TEST((read_file(region) == packed));
    BOOST_TEST(recompress(Compression::none, {region}, {}, in_place).files == 0U);
}

BOOST_AUTO_TEST_CASE(recompressing_spares_the_sectors_behind_a_wiped_header) {
    const Scratch scratch;
    write_regions(scratch, ".", {{{0, 0}}});
    const std::string wiped = read_file(scratch.path("r.0.0.mca")).replace(0, 8192, 8192, '\0');
    const std::string region = scratch.write("r.0.0.mca", wiped);
    const InputOptions reporting{.on_problem = [](const Problem&) {}};
    BOOST_TEST(recompress(Compression::none, {region}, reporting, in_place).scan.errors == 1U);
    BOOST_TEST((read_file(region) == wiped));
}

BOOST_AUTO_TEST_SUITE_END()
