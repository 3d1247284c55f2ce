// Writing regions and their external chunks.
#include "fixtures.hpp"
#include "region/internals.hpp"

#include <nbtflow/region/region_writer.hpp>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(region_writer)

void write_one(const std::string& path, const std::string& document) {
    RegionWriter region{path};
    region.put({0, 0}, to_bytes(document), Compression::none, 0);
    region.commit();
}

void copy_all(const std::string& from, const std::string& to) {
    const RegionReader old{from};
    RegionWriter region{to};
    for (const RegionEntry& entry : old.entries()) region.copy(old, entry);
    region.commit();
}

/// Each chunk's document or fault, by slot.
std::vector<std::string> contents_of(const std::string& path) {
    const RegionReader region{path};
    std::vector<std::string> contents(RegionPosition::slots);
    for (const RegionEntry& entry : region.entries()) {
        std::string& content = contents[RegionPosition::slot_of(entry.position)];
        content = std::to_string(entry.saved_at);
        try {
            content += to_chars(region.read(entry));
        } catch (const Exception& exception) {
            content += "!" + std::to_string(static_cast<int>(exception.error().code));
        }
    }
    return contents;
}

BOOST_AUTO_TEST_CASE(the_file_is_laid_out_as_the_format_says) {
    const Scratch scratch;
    RegionWriter region{scratch.path("r.-1.1.mca")};
    region.put_compressed({-1, 37}, to_bytes(zlib_a()), Compression::zlib, 77);
    region.put({2, 0}, to_bytes(plain_a()), Compression::none, 78);
    detail::RegionAccess::stamp(region, {1, 0}, 0x4f);
    region.commit();
    const std::string expected =
        patched(region_of({{191, zlib_a(), 2, 77}, {2, plain_a(), 3, 78}}), 4100, "0000004f");
    BOOST_TEST((read_file(scratch.path("r.-1.1.mca")) == expected));
}

BOOST_AUTO_TEST_CASE(each_codec_gets_its_id) {
    const Scratch scratch;
    const std::string path = scratch.path("r.0.0.mca");
    int id = 0;
    for (const Compression compression :
         {Compression::gzip, Compression::zlib, Compression::none, Compression::lz4}) {
        if (compression == Compression::lz4 && !has_lz4()) continue;
        RegionWriter region{path};
        region.put({0, 0}, to_bytes(plain_a()), compression, 5);
        region.commit();
        BOOST_TEST(read_file(path)[8196] == ++id);
        BOOST_TEST(contents_of(path)[0] == "5" + plain_a());
    }
}

BOOST_AUTO_TEST_CASE(sectors_follow_the_size_and_an_oversized_chunk_goes_outside) {
    const Scratch scratch;
    const std::string path = scratch.path("r.-1.2.mca");
    const std::string external = scratch.path("c.-32.64.mcc");
    for (const auto& [size, sectors] : std::vector<std::pair<std::uint32_t, std::size_t>>{
             {4091, 1}, {4092, 2}, {1'044'476, 1}, {1'044'475, 255}}) {
        const std::string document = noise_document(size);
        write_one(path, document);
        const std::string file = read_file(path);
        BOOST_TEST(file.size() == 8192 + 4096 * sectors);
        BOOST_TEST(static_cast<std::uint8_t>(file[3]) == sectors);
        BOOST_TEST(FileStamp::of(external).has_value() == (size == 1'044'476));
        if (size != 1'044'476) continue;
        BOOST_TEST(file.substr(8192, 5) == raw("00000001 83"));
        BOOST_TEST((read_file(external) == document));
    }
}

BOOST_AUTO_TEST_CASE(nothing_changes_without_commit) {
    const Scratch scratch;
    const std::string path = scratch.write("r.0.0.mca", one_chunk_region());
    {
        RegionWriter region{path};
        region.put({0, 0}, to_bytes(noise_document(1'100'000)), Compression::none, 0);
        region.prepare();
    }
    BOOST_TEST((read_file(path) == one_chunk_region()));
    BOOST_TEST(!FileStamp::of(scratch.path("c.0.0.mcc")));
}

BOOST_AUTO_TEST_CASE(a_chunk_of_another_region_or_given_twice_is_refused) {
    const Scratch scratch;
    RegionWriter region{scratch.path("r.1.0.mca")};
    const auto put = [&](int x) { region.put({x, 0}, to_bytes(plain_a()), Compression::none, 0); };
    put(32);
    BOOST_TEST(thrown_by([&] { put(-1); }).hint == "it belongs in r.-1.0.mca");
    BOOST_TEST(contains(thrown_by([&] { put(0); }).message, "twice"));
}

BOOST_AUTO_TEST_CASE(an_unfinished_document_is_refused_and_leaves_its_slot_free) {
    const Scratch scratch;
    RegionWriter region{scratch.path("r.0.0.mca")};
    const auto put = [&](const std::string& document) {
        region.put({0, 0}, to_bytes(document), Compression::none, 0);
    };
    for (std::size_t size = 1; size < plain_a().size(); ++size)
        BOOST_TEST(thrown_by([&] { put(plain_a().substr(0, size)); }).error.code ==
                   Errc::truncated);
    BOOST_TEST(thrown_by([&] { put(""); }).error.code == Errc::not_nbt);
    BOOST_TEST(thrown_by([&] { put(zlib_a()); }).error.code == Errc::not_nbt);
    put(plain_a());
    region.commit();
    BOOST_TEST((read_file(scratch.path("r.0.0.mca")) == region_of({{0, plain_a(), 3}})));
}

BOOST_AUTO_TEST_CASE(a_copied_external_chunk_keeps_its_file_or_gets_a_copy) {
    const Scratch scratch;
    const std::string external = scratch.write("c.0.0.mcc", zlib_a());
    const std::string orphan = scratch.write("c.5.5.mcc", "unused");
    const std::string path = scratch.write("r.0.0.mca", region_of({{0, "", 0x82}}));
    const std::optional<FileStamp> before = FileStamp::of(external);
    copy_all(path, path);
    BOOST_TEST((FileStamp::of(external) == before));
    BOOST_TEST(read_file(orphan) == "unused");

    copy_all(path, scratch.write("other/r.0.0.mca", ""));
    BOOST_TEST(read_file(scratch.path("other/c.0.0.mcc")) == zlib_a());
}

BOOST_AUTO_TEST_CASE(a_copy_beside_a_region_never_harms_its_external_chunks) {
    const Scratch scratch;
    const std::string external = scratch.write("c.0.0.mcc", zlib_a());
    const std::string copy = scratch.path("copy.mca");
    copy_all(scratch.write("r.0.0.mca", region_of({{0, "", 0x82}})), copy);
    BOOST_TEST(contains(thrown_by([&] { write_one(copy, noise_document(1'100'000)); }).message,
                        "another region"));
    write_one(copy, plain_a());
    BOOST_TEST(read_file(external) == zlib_a());
}

BOOST_AUTO_TEST_CASE(padding_never_completes_a_truncated_chunk) {
    const Scratch scratch;
    const std::string path =
        scratch.write("r.0.0.mca", region_of({{0, plain_a(), 3}}).substr(0, 8204));
    copy_all(path, path);
    BOOST_TEST(contents_of(path)[0].starts_with("0!"));
    BOOST_TEST(read_file(path).substr(8197, 7) == plain_a().substr(0, 7));
}

BOOST_AUTO_TEST_CASE(data_that_overruns_its_sectors_is_carried_along) {
    const Scratch scratch;
    const std::string document = noise_document(6000);
    const std::string file = patched(region_of({{0, document, 3}, {.slot = 1}}), 3, "01");
    const std::string path = scratch.write("r.0.0.mca", file);
    copy_all(path, path);
    BOOST_TEST((read_file(path) == file));
}

BOOST_AUTO_TEST_CASE(copies_of_real_regions_keep_every_chunk_and_every_fault, *needs_corpus()) {
    for (const char* name : {"damaged/regiontest.mca", "codecs/mixed/r.0.0.mca"}) {
        const Scratch scratch;
        copy_all(corpus(name), scratch.path("r.0.0.mca"));
        BOOST_TEST((contents_of(scratch.path("r.0.0.mca")) == contents_of(corpus(name))), name);
        BOOST_TEST(read_file(scratch.path("r.0.0.mca")).size() % 4096 == 0U);
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
