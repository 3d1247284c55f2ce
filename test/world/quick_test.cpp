// Inflating chunks only as far as they are read.
#include "journal.hpp"

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(quick)

/// About 30 KB with `t:<number>b` after `offset` bytes of them.
std::string compressed_with_key_at(std::uint32_t offset, std::uint32_t number) {
    const auto filler = [](std::uint32_t size) {
        std::string entry = noise_document(size + 12).substr(3, size + 8);
        for (std::size_t i = 8; i < entry.size(); ++i) entry[i] &= 1;
        return entry;
    };
    const std::string document = raw("0a0000") + filler(offset) + raw("01 0001 74") +
                                 static_cast<char>(number) + filler(30'000 - offset) + '\0';
    return std::string{to_chars(compress(to_bytes(document), Compression::zlib))};
}

std::string region_with_keys_at(const std::vector<std::uint32_t>& offsets) {
    std::vector<HandChunk> chunks;
    for (std::uint32_t slot = 0; slot < 24; ++slot) {
        chunks.push_back({slot, compressed_with_key_at(offsets[slot % offsets.size()], slot)});
    }
    return region_of(chunks);
}

struct KeyFinder {
    std::atomic<int> visits = 0;
    Recipe recipe{
        [this](const Document& document) {
            ++visits;
            document.report({.severity = Severity::note});
            Reader& reader = document.reader();
            for (const Event& event : reader) {
                if (event.name() != "t") continue;
                std::string found = std::to_string(event.integer());
                static_cast<void>(document.reader());  // Rewinding must not hide how far it read.
                return found;
            }
            reader.throw_if_failed();
            return std::string{"none"};
        },
        DocumentAccess::prefix};
};

BOOST_AUTO_TEST_CASE(results_are_those_of_a_full_scan_with_few_wasted_visits) {
    struct Case {
        std::vector<std::uint32_t> offsets;
        std::uint64_t most_bytes;
        int most_repeats;
    };
    const Scratch scratch;
    for (const Case& c :
         {Case{{100}, 24 * 256, 0}, Case{{1000}, 40'000, 1}, Case{{4000}, 200'000, 2},
          Case{{29'000}, UINT64_MAX, 2}, Case{{100, 29'000}, UINT64_MAX, 8}}) {
        const std::string path = scratch.write("r.0.0.mca", region_with_keys_at(c.offsets));
        KeyFinder finder;
        const Journal journal = scan(path, {.quick = true}, finder.recipe);
        BOOST_TEST(finder.visits <= 24 + c.most_repeats);
        BOOST_TEST(journal.stats.bytes <= c.most_bytes);
        BOOST_TEST(journal.text().starts_with("0 ? 1 ? 2 ?"));
        BOOST_TEST(journal.lines == scan(path, {}, finder.recipe).lines);
    }
}

BOOST_AUTO_TEST_CASE(the_checksum_is_given_up_only_where_that_was_asked_for) {
    const Scratch scratch;
    std::string data = compressed_with_key_at(100, 7);
    data.back() ^= 1;
    const std::string path = scratch.write("r.0.0.mca", region_of({{0, data}}));
    KeyFinder finder;
    BOOST_TEST(scan(path, {.quick = true}, finder.recipe).text() == "7 ?");
    BOOST_TEST(scan(path, {}, finder.recipe).text() == "!");
    BOOST_TEST(scan(path, {.quick = true, .strict = true}, finder.recipe).text() == "!");
    BOOST_TEST(
        scan(path, {.quick = true}, {finder.recipe.describe, DocumentAccess::whole}).text() == "!");
}

BOOST_AUTO_TEST_CASE(damage_within_the_prefix_is_reported) {
    const Scratch scratch;
    const std::string data =
        patched(compressed_with_key_at(100, 7), 2, "07");  // No such block type.
    KeyFinder finder;
    const Journal journal =
        scan(scratch.write("r.0.0.mca", region_of({{0, data}})), {.quick = true}, finder.recipe);
    BOOST_TEST(journal.problems.at(0).error.code == Errc::bad_compression);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
