// Reading regions, sound and damaged.
#include "fixtures.hpp"
#include "region/internals.hpp"

#include <unistd.h>

#include <map>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(region_reader)

struct Outcome {
    std::string document;
    std::vector<Problem> warnings;
};

Outcome read_first(const std::string& path) {
    const RegionReader region{path};
    BOOST_REQUIRE(!region.entries().empty());
    Outcome outcome;
    outcome.document = to_chars(region.read(
        region.entries()[0], [&](const Problem& problem) { outcome.warnings.push_back(problem); }));
    return outcome;
}

BOOST_AUTO_TEST_CASE(a_block_leads_to_its_region_and_slot) {
    const ChunkPosition chunk{-1 >> 4, 600 >> 4};
    BOOST_TEST((RegionPosition::of(chunk) == RegionPosition{-1, 1}));
    BOOST_TEST(RegionPosition::slot_of(chunk) == 191U);
    BOOST_TEST((RegionPosition{-1, 1}.chunk(191)) == (ChunkPosition{-1, 37}));
    BOOST_TEST(detail::external_chunk_path("w/region/r.-1.1.mca", chunk) == "w/region/c.-1.37.mcc");
}

BOOST_AUTO_TEST_CASE(a_name_gives_the_position) {
    BOOST_TEST((RegionPosition::from_name("a/r.-12.3.mca") == RegionPosition{-12, 3}));
    BOOST_TEST((RegionPosition::from_name("r.1.2.mca.bak") == RegionPosition{1, 2}));
    for (const char* name :
         {"r.1.mca", "x.1.2.mca", "r.a.b.mca", "r.1.2.mca/x", "r.99999999.0.mca", ""}) {
        BOOST_TEST(!RegionPosition::from_name(name), name);
    }
}

BOOST_AUTO_TEST_CASE(a_chunk_is_found_by_world_or_local_coordinates) {
    const Scratch scratch;
    const RegionReader region{
        scratch.write("r.-1.1.mca", region_of({{.slot = 191, .saved_at = 0xf0000000}}))};
    BOOST_REQUIRE(region.find({-1, 37}) != nullptr);
    BOOST_TEST(region.find({31, 5}) == region.find({-1, 37}));
    BOOST_TEST(region.find({63, 37}) == nullptr);
    BOOST_TEST(region.find({0, 0}) == nullptr);
    BOOST_TEST(region.entries()[0].saved_at == 0xf0000000LL);
}

BOOST_AUTO_TEST_CASE(files_of_zeros_hold_no_chunks) {
    const Scratch scratch;
    for (const std::size_t size : {0, 100, 4096, 8192}) {
        BOOST_TEST(
            RegionReader{scratch.write("r.0.0.mca", std::string(size, '\0'))}.entries().empty());
    }
}

BOOST_AUTO_TEST_CASE(text_is_no_region) {
    const Scratch scratch;
    for (const std::string& text : {std::string{"hello\n"}, std::string(20'000, 'x')}) {
        const std::string path = scratch.write("r.1.0.mca", text);
        BOOST_TEST(contains(thrown_by([&] { RegionReader{path}; }).message, "not a region file"));
    }
}

BOOST_AUTO_TEST_CASE(odd_but_sound_files_are_read_without_a_message) {
    const Scratch scratch;
    scratch.write("c.0.0.mcc", zlib_a());
    const std::map<std::string, std::string> files{
        {"zlib", one_chunk_region()},
        {"gzip", region_of({{.data = gzip_a(), .id = 1}})},
        {"uncompressed", region_of({{.data = plain_a(), .id = 3}})},
        {"external", region_of({{.data = "", .id = 0x82}})},
        {"cut after its last byte", one_chunk_region().substr(0, 8214)},
        {"more sectors than needed", patched(one_chunk_region(), 3, "09")}};
    for (const auto& [name, file] : files) {
        const Outcome outcome = read_first(scratch.write("r.0.0.mca", file));
        BOOST_TEST(outcome.document == plain_a(), name);
        BOOST_TEST(outcome.warnings.empty(), name);
    }
}

BOOST_AUTO_TEST_CASE(a_length_that_is_off_by_one_is_read_with_a_warning) {
    const Scratch scratch;
    for (const char* length : {"11", "13"}) {
        const Outcome outcome =
            read_first(scratch.write("r.0.0.mca", patched(one_chunk_region(), 8195, length)));
        BOOST_TEST(outcome.document == plain_a());
        BOOST_REQUIRE(outcome.warnings.size() == 1);
        BOOST_TEST(contains(outcome.warnings[0].describe(), "r.0.0.mca: chunk (0, 0): "));
    }
}

BOOST_AUTO_TEST_CASE(the_external_file_wins_over_data_in_the_stub) {
    const Scratch scratch;
    scratch.write("c.-32.64.mcc", gzip_a());
    const Outcome outcome =
        read_first(scratch.write("r.-1.2.mca", region_of({{.data = "old", .id = 0x81}})));
    BOOST_TEST(outcome.document == plain_a());
    BOOST_TEST(outcome.warnings.size() == 1U);
}

BOOST_AUTO_TEST_CASE(a_count_of_255_lets_the_length_decide) {
    const Scratch scratch;
    const std::string document = noise_document(1'100'000);
    const std::string path = scratch.write("r.0.0.mca", region_of({{.data = document, .id = 3}}));
    BOOST_TEST((read_first(path).document == document));
}

BOOST_AUTO_TEST_CASE(each_fault_is_told_apart_and_costs_one_chunk) {
    const std::string sound = region_of({{.slot = 1}, {.slot = 0}});
    constexpr std::size_t at = 12288;
    struct Case {
        std::string file;
        ChunkFault fault;
        const char* words;
    };
    const Scratch scratch;
    for (const Case& c : std::vector<Case>{
             {patched(sound, 0, "00000101"), ChunkFault::inside_header, "inside the header"},
             {patched(sound, 0, "00000001"), ChunkFault::inside_header, "inside the header"},
             {patched(sound, 0, "00000300"), ChunkFault::no_sectors, "0 sectors"},
             {patched(sound, 0, "00ffff01"), ChunkFault::past_end, "past the end of the file"},
             {sound.substr(0, at), ChunkFault::past_end, "past the end of the file"},
             {sound.substr(0, at + 4), ChunkFault::truncated, "ends before its length"},
             {sound.substr(0, at + 21), ChunkFault::truncated, "after 16 of its 17 bytes"},
             {patched(sound, at, "00000000"), ChunkFault::bad_length, "length is 0"},
             {patched(sound, at, "80000000"), ChunkFault::bad_length, "length is -2147483648"},
             {patched(sound, at, "00000ffd"), ChunkFault::too_few_sectors, "needs 2 sectors"},
             {patched(sound, at, "7fffffff"), ChunkFault::too_few_sectors, "gives it 1"},
             {patched(sound, at + 4, "05"), ChunkFault::unknown_compression, "id 5"},
             {patched(sound, at + 4, "7f 0003 613a62"), ChunkFault::custom_compression, "\"a:b\""},
             {patched(sound, at, "00000001 82"), ChunkFault::missing_external, "c.0.0.mcc"},
             {patched(sound, at + 21, "00"), ChunkFault::none, "checksum"},
             {patched(sound, at + 4, "03"), ChunkFault::none, "not an NBT compound"}}) {
        BOOST_TEST_CONTEXT(c.words) {
            const RegionReader region{scratch.write("r.0.0.mca", c.file)};
            Bytes buffer;
            BOOST_TEST(region.read_stored(*region.find({0, 0}), buffer).fault == c.fault);
            const std::string message = thrown_by([&] {
                                            static_cast<void>(region.read(*region.find({0, 0})));
                                        }).describe();
            BOOST_TEST(contains(message, "r.0.0.mca: chunk (0, 0): "), message);
            BOOST_TEST(contains(message, c.words), message);
            BOOST_TEST(to_chars(region.read(*region.find({1, 0}))) == plain_a());
        }
    }
}

BOOST_AUTO_TEST_CASE(only_chunks_that_overlap_are_marked) {
    const Scratch scratch;
    const std::string file = region_of({{.slot = 0}, {.slot = 1}, {.slot = 2}, {.slot = 3}});
    const RegionReader region{scratch.write("r.0.0.mca", patched(file, 3, "03"))};
    std::string marks;
    for (const RegionEntry& entry : region.entries()) marks += entry.shares_sectors ? 'x' : '.';
    BOOST_TEST(marks == "xxx.");
}

BOOST_AUTO_TEST_CASE(a_chunk_past_the_limit_is_refused) {
    const Scratch scratch;
    scratch.write("c.1.0.mcc", noise_document(2'000'000));
    const RegionReader region{scratch.write("r.0.0.mca", region_of({{}, {1, "", 0x83}})),
                              {.max_inflated_bytes = 8}};
    for (const RegionEntry& entry : region.entries()) {
        BOOST_TEST(thrown_by([&] { static_cast<void>(region.read(entry)); }).error.code ==
                   Errc::too_inflated);
    }
}

BOOST_AUTO_TEST_CASE(a_file_that_shrinks_gives_an_error) {
    const Scratch scratch;
    const std::string path = scratch.write("r.0.0.mca", one_chunk_region());
    const RegionReader region{path};
    BOOST_TEST(!detail::RegionAccess::has_changed(region, region.entries()));
    BOOST_REQUIRE(truncate(path.c_str(), 0) == 0);
    BOOST_TEST(detail::RegionAccess::has_changed(region, region.entries()));
    BOOST_TEST(thrown_by([&] { static_cast<void>(region.read(region.entries()[0])); }).error.code ==
               Errc::changed);
}

BOOST_AUTO_TEST_CASE(the_faults_of_a_real_damaged_region_are_found, *needs_corpus()) {
    const RegionReader region{corpus("damaged/regiontest.mca")};
    const std::map<std::pair<int, int>, ChunkFault> faults{
        {{13, 0}, ChunkFault::no_sectors},    {{3, 1}, ChunkFault::too_few_sectors},
        {{4, 1}, ChunkFault::bad_length},     {{2, 0}, ChunkFault::unknown_compression},
        {{14, 0}, ChunkFault::inside_header}, {{15, 0}, ChunkFault::past_end}};
    Bytes buffer;
    for (const RegionEntry& entry : region.entries()) {
        const auto found = faults.find({entry.position.x, entry.position.z});
        BOOST_TEST(region.read_stored(entry, buffer).fault ==
                       (found == faults.end() ? ChunkFault::none : found->second),
                   entry.position);
    }
    BOOST_TEST(region.entries().size() == 21U);
    BOOST_TEST((region.find({4, 0})->shares_sectors && region.find({12, 0})->shares_sectors));
    BOOST_TEST(region.find({17, 0}) == nullptr);
    BOOST_TEST(region.saved_at(17) != 0);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
