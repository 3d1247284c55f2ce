// Reading `.linear` regions.
#include "fixtures.hpp"
#include "io/zstd.hpp"
#include "support/process.hpp"

#include <nbtflow/region/linear_reader.hpp>

#include <map>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(linear_reader)

struct Contents {
    std::map<std::uint32_t, std::string> chunks;
    std::vector<Problem> problems;
};

Contents read_all(const std::string& path, const Limits& limits = {}) {
    LinearReader region{path, limits};
    Contents contents;
    for (;;) {
        try {
            const LinearChunk* const chunk = region.next();
            if (chunk == nullptr) return contents;
            contents.chunks[RegionPosition::slot_of(chunk->position)] = to_chars(chunk->bytes);
        } catch (const Exception& exception) {
            contents.problems.push_back(exception.problem());
        }
    }
}

const std::string signature = raw("c3ff13183cca9d9a");

/// Layout 1 with `{a:1b}` in slot 1 and a longer document in slot 32, as one raw zstd block.
std::string small_linear() {
    std::string content(8192, '\0');
    content = patched(patched(content, 8, "00000009 00000063"), 256, "00000020 00000064");
    content += plain_a() + noise_document(32);
    const std::string frame = raw("28b52ffd 00 50 490101") + content;  // 8233 << 3 | 1 = 0x10149
    return signature + raw("01 0000000000000064 01 0002") +
           big_endian(static_cast<std::uint32_t>(frame.size())) + std::string(8, '\0') + frame +
           signature;
}

BOOST_AUTO_TEST_CASE(chunks_come_with_position_and_timestamp, *needs_feature(detail::has_zstd())) {
    const Scratch scratch;
    LinearReader region{scratch.write("r.-1.2.linear", small_linear())};
    const LinearChunk* chunk = region.next();
    BOOST_TEST(chunk->position == (ChunkPosition{-31, 64}));
    BOOST_TEST(chunk->saved_at == 99);
    BOOST_TEST(to_chars(chunk->bytes) == plain_a());
    BOOST_TEST(region.next()->position == (ChunkPosition{-32, 65}));
    BOOST_TEST(region.next() == nullptr);
}

BOOST_AUTO_TEST_CASE(a_chunk_past_the_limit_costs_only_itself, *needs_feature(detail::has_zstd())) {
    const Scratch scratch;
    const Contents contents =
        read_all(scratch.write("r.0.0.linear", small_linear()), {.max_inflated_bytes = 9});
    BOOST_TEST(contents.chunks.size() == 1U);
    BOOST_REQUIRE(contents.problems.size() == 1);
    BOOST_TEST(contents.problems[0].error.code == Errc::too_inflated);
}

BOOST_AUTO_TEST_CASE(a_cut_anywhere_is_reported, *needs_feature(detail::has_zstd())) {
    const Scratch scratch;
    const std::string file = small_linear();
    for (const std::size_t lost : {1, 8, 9, 45, 5000, 8250}) {
        const std::string path = scratch.write("r.0.0.linear", file.substr(0, file.size() - lost));
        BOOST_TEST(!read_all(path).problems.empty(), lost);
    }
}

BOOST_AUTO_TEST_CASE(other_content_and_versions_are_refused) {
    const Scratch scratch;
    const auto refusal = [&](const std::string& file) {
        return thrown_by([&] { LinearReader{scratch.write("r.0.0.linear", file)}; }).error.code;
    };
    BOOST_TEST(refusal(one_chunk_region()) == Errc::bad_region);
    BOOST_TEST(refusal(signature) == Errc::truncated);
    BOOST_TEST(refusal(patched(small_linear(), 8, "04")) == Errc::unsupported);
    BOOST_TEST(read_all(scratch.write("r.0.0.linear", "")).chunks.empty());
}

BOOST_AUTO_TEST_CASE(both_layouts_of_a_real_region_are_read,
                     *needs_corpus() * needs_feature(detail::has_zstd())) {
    const Contents first = read_all(corpus("linear/v1/r.0.0.linear"));
    std::string joined;
    for (const auto& [slot, chunk] : first.chunks) joined += chunk;
    BOOST_TEST(first.problems.empty());
    BOOST_TEST(first.chunks.size() == 825U);
    BOOST_TEST(joined.size() == 51'041'577U);
    const Scratch scratch;
    BOOST_TEST(run_program({"sha256sum", scratch.write("joined", joined)}).out.substr(0, 64) ==
               "b02232ccb3443d287c91e21f0ea51652899ea88d6df844a041c71d1674aebc7a");

    const Contents second = read_all(corpus("linear/v2/r.0.0.linear"));
    BOOST_TEST(second.problems.empty());
    BOOST_TEST((second.chunks == first.chunks));
}

BOOST_AUTO_TEST_CASE(a_damaged_bucket_costs_only_its_chunks,
                     *needs_corpus() * needs_feature(detail::has_zstd())) {
    std::string file = read_file(corpus("linear/v2/r.0.0.linear"));
    const std::size_t bucket_slots = 1024 / (file[17] * file[17]);
    file[file.size() / 2] ^= 1;
    const Scratch scratch;
    const Contents contents = read_all(scratch.write("r.0.0.linear", file));
    BOOST_REQUIRE(contents.problems.size() == 1);
    BOOST_TEST(contains(contents.problems[0].message, "among the chunks ("));
    BOOST_TEST(contents.chunks.size() >= 825 - bucket_slots);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
