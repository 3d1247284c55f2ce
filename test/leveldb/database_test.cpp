// Databases that are written by hand: which write counts, and what damage costs.
#include "leveldb/log.hpp"
#include "leveldb/pieces.hpp"
#include "support/leveldb_files.hpp"
#include "support/support.hpp"

#include <filesystem>

namespace nbtflow::test {
namespace {

using namespace detail::leveldb;
using namespace std::string_literals;

constexpr TableStyle block_each{.block_bytes = 1};

struct HandMade {
    Scratch scratch;
    DatabaseFiles made;
    std::vector<Gap> gaps;

    void store() {
        for (const auto& [name, content] : made.files) scratch.write(name, content);
    }

    Database open() {
        if (!made.files.contains("CURRENT")) made.finish();
        store();
        return {scratch.path(), 1U << 24U};
    }

    /// As "key=value key=value ".
    std::string read(const Database& database, KeyRange range = {}) {
        Cursor cursor{database};
        cursor.seek(std::move(range));
        std::string text;
        while (const Entry* const entry = cursor.next())
            text.append(entry->key).append("=").append(entry->value).append(" ");
        gaps = cursor.gaps();
        return text;
    }

    std::string read() { return read(open()); }
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(database, HandMade)

BOOST_AUTO_TEST_CASE(checksums_are_those_of_rfc_3720) {
    BOOST_TEST(crc32c("123456789") == 0xe3069283U);
    BOOST_TEST(crc32c(std::string(32, '\0')) == 0x8a9136aaU);
    BOOST_TEST(crc32c_by_table(std::string(32, '\xff')) == 0x62a8ab43U);
    std::string bytes;
    for (int i = 0; i < 70; ++i) {
        bytes += static_cast<char>(i * 37);
        BOOST_TEST(crc32c(bytes) == crc32c_by_table(bytes));
    }
}

BOOST_AUTO_TEST_CASE(a_key_is_spelled_so_that_it_can_be_read_back) {
    BOOST_TEST(spelled_key("a/b%\0\xff~"s) == "a%2Fb%25%00%FF~");
    BOOST_TEST(key_spelled_as("a%2fb%25%00%FF~").value_or("") == "a/b%\0\xff~"s);
    for (const char* const text : {"%", "%4", "%4g", "%-1"}) BOOST_TEST(!key_spelled_as(text));
    BOOST_TEST(KeyRange::of_prefix("a\xff").end == "b");
    BOOST_TEST(KeyRange::of_prefix("\xff\xff").end.empty());
}

BOOST_AUTO_TEST_CASE(the_highest_sequence_number_counts_whatever_the_file_number) {
    made.add_table(0, {{"a", "new", 9}, {"b", {}, 8}, {"e", "new", 7}, {"e", "old", 6}},
                   block_each);
    made.add_table(2, {{"a", "old", 1}, {"b", "old", 2}, {"c", "old", 3}}, {.type = 2});
    made.add_table(2, {{"d", "old", 4}, {"\x80", "high", 5}}, {.type = 0});
    made.add_log({{{"c", "first"}, {"d"}, {"f", "gone"}}});
    made.add_log({{{"c", "logged"}}, {{"f"}, {"", "empty"}}});
    const Database opened = open();
    BOOST_TEST(read(opened) == "=empty a=new c=logged e=new \x80=high ");
    BOOST_TEST(read(opened, {"b", "e"}) == "c=logged ");
    BOOST_TEST(read(opened, KeyRange::of_key("e")) == "e=new ");
    BOOST_TEST(opened.next_sequence() == 16U);
    BOOST_TEST(opened.next_file_number() == 15U);
    BOOST_TEST(opened.problems().empty());
}

BOOST_AUTO_TEST_CASE(leftover_tables_and_logs_bring_nothing_back) {
    made.files["000003.log"] = framed_log({batch_of(90, {{"stale", "log"}})});
    made.add_table(1, {{"removed", "table", 1}});
    made.edits.push_back("\6\1" + varint(10));
    const std::string name = made.add_table(0, {{"moved", "table", 2}});
    std::string move = made.edits.back();
    move[1] = '\1';
    made.edits.push_back(move + "\6\0"s + varint(11));
    made.files["000011.sst"] = made.files.extract(name).mapped();
    BOOST_TEST(read() == "moved=table ");
}

BOOST_AUTO_TEST_CASE(a_damaged_block_costs_its_keys_and_hides_their_older_values) {
    made.add_table(2, {{"a", "old", 1}, {"c", "old", 2}, {"cc", "old", 3}, {"f", "old", 4}});
    const std::string name = made.add_table(1, {{"b", "new", 5}, {"c", "FLIP", 6}, {"e", "new", 7}},
                                            {.block_bytes = 1, .type = 0});
    made.add_table(0, {{"bb", "newest", 8}});
    std::string& table = made.files[name];
    table[table.find("FLIP")] = 'S';
    BOOST_TEST(read() == "a=old b=new bb=newest cc=old e=new f=old ");
    BOOST_REQUIRE(gaps.size() == 1U);
    BOOST_TEST(gaps[0].problem.error.code == Errc::bad_checksum);
    BOOST_TEST(gaps[0].problem.file == scratch.path(name));
}

BOOST_AUTO_TEST_CASE(no_flipped_bit_changes_a_value_in_silence) {
    made.add_table(1, {{"a", "old", 1}, {"b", "old", 2}}, block_each);
    made.add_table(0, {{"a", "new", 3}, {"c", "new", 4}}, block_each);
    made.add_log({{{"b", "new"}}, {{"c", "newer"}}});
    for (const auto& [name, content] : std::map{made.finish()}) {
        store();
        for (std::size_t at = 0; at < content.size(); ++at) {
            std::string changed = content;
            changed[at] = static_cast<char>(changed[at] ^ (1 << (at % 8)));
            scratch.write(name, changed);
            try {
                const Database opened{scratch.path(), 1U << 20U};
                const std::string text = read(opened);
                const bool is_told = !gaps.empty() || !opened.problems().empty();
                BOOST_TEST((is_told || text == "a=new b=new c=newer "), name << " at " << at);
                BOOST_TEST(!contains(text, "a=old"), name << " at " << at);
            } catch (const Exception&) {
                BOOST_TEST(!name.starts_with('0'), name << " at " << at);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(a_missing_table_is_named) {
    made.add_table(2, {{"a", "old", 1}, {"c", "old", 2}, {"e", "old", 3}});
    const std::string name = made.add_table(1, {{"b", "new", 4}, {"d", "new", 5}});
    made.files.erase(name);
    BOOST_TEST(read() == "a=old e=old ");
    BOOST_REQUIRE(gaps.size() == 1U);
    BOOST_TEST(
        contains(gaps[0].problem.describe(), name + ": cannot read this table (it is missing)"));
}

BOOST_AUTO_TEST_CASE(other_compressions_and_bombs_are_named) {
    made.add_table(1, {{"a", "1", 1}}, {.type = 1});
    made.add_table(1, {{"b", "1", 2}}, {.type = 9});
    made.add_table(1, {{"c", std::string(std::size_t{17} << 20U, 'x'), 3}});
    BOOST_TEST(read().empty());
    BOOST_REQUIRE(gaps.size() == 3U);
    BOOST_TEST(contains(gaps[0].problem.message, "Snappy"));
    BOOST_TEST(contains(gaps[1].problem.message, "unknown compression 9"));
    BOOST_TEST(gaps[2].problem.error.code == Errc::too_inflated);
}

BOOST_AUTO_TEST_CASE(a_declared_size_that_the_file_cannot_fill_is_refused) {
    std::string footer = "\0\0\0"s + varint(std::uint64_t{1} << 40U);
    footer.resize(40);
    made.add_stored_table(1, footer + "\x57\xfb\x80\x8b\x24\x75\x47\xdb", {"a"}, {"b"});
    BOOST_TEST(read().empty());
    BOOST_REQUIRE(gaps.size() == 1U);
    BOOST_TEST(contains(gaps[0].problem.message, "past the end of the file"));
}

BOOST_AUTO_TEST_CASE(keys_out_of_order_are_damage) {
    BlockContent block;
    for (const char* const key : {"a", "c", "b", "d"})
        block.add(Write{key, ""}.internal_key(), "1");
    made.add_stored_table(1, table_of_blocks({{stored_block(block.whole(), 0), block.last_key}}, 0),
                          {"a"}, {"d"});
    BOOST_TEST(read() == "a=1 c=1 ");
    BOOST_REQUIRE(gaps.size() == 1U);
    BOOST_TEST(contains(gaps[0].problem.message, "out of order"));
}

BOOST_AUTO_TEST_CASE(a_torn_last_record_is_no_error_and_takes_no_effect) {
    const std::string name =
        made.add_log({{{"a", "1"}}, {{"a", "2"}, {"b", std::string(70'000, 'x')}}});
    const std::string whole = made.finish().at(name);
    const std::size_t first = framed_log({batch_of(1, {{"a", "1"}})}).size();
    for (const std::size_t size : {first + 3, first + 9, log_block_bytes, log_block_bytes + 5,
                                   2 * log_block_bytes + 50, whole.size() - 1}) {
        for (const bool is_padded : {false, true}) {
            made.files[name] = whole.substr(0, size);
            if (is_padded) made.files[name].resize(4 * log_block_bytes);
            const Database opened = open();
            BOOST_TEST(read(opened) == "a=1 ");
            BOOST_REQUIRE(opened.problems().size() == 1U);
            BOOST_TEST((opened.problems()[0].severity == Severity::note), size);
        }
    }
}

BOOST_AUTO_TEST_CASE(damage_within_a_log_is_an_error_and_later_blocks_count) {
    const std::string name =
        made.add_log({{{"a", "1"}}, {{"b", std::string(40'000, 'x')}}, {{"c", "3"}}});
    std::string& log = made.files[name];
    std::fill(log.begin() + 100, log.begin() + log_block_bytes, '\0');
    const Database opened = open();
    BOOST_TEST(read(opened) == "a=1 c=3 ");
    BOOST_REQUIRE(opened.problems().size() == 1U);
    BOOST_TEST((opened.problems()[0].severity == Severity::error));
    BOOST_TEST(contains(opened.problems()[0].message, "may be an older one"));
}

BOOST_AUTO_TEST_CASE(a_missing_log_is_a_warning) {
    made.add_table(1, {{"a", "1", 1}});
    const std::string name = made.add_log({{{"a", "2"}}});
    made.finish();
    made.files.erase(name);
    BOOST_TEST(open().problems().at(0).file == scratch.path(name));
}

BOOST_AUTO_TEST_CASE(a_writer_that_replaces_files_is_noticed) {
    std::vector<std::string> names;
    for (std::uint64_t i = 0; i < 70; ++i)
        names.push_back(made.add_table(1, {{std::to_string(100 + i), "", i + 1}}));
    const Database opened = open();
    BOOST_TEST(!opened.has_changed());
    scratch.write("CURRENT", "MANIFEST-000099\n");
    std::filesystem::remove(scratch.path(names.front()));
    std::filesystem::remove(scratch.path(names.back()));
    BOOST_TEST(opened.has_changed());
    // The first tables were open already.
    BOOST_TEST(read(opened).starts_with("100= 101= "));
    BOOST_REQUIRE(gaps.size() == 1U);
    BOOST_TEST(gaps[0].problem.error.code == Errc::changed);
}

BOOST_AUTO_TEST_CASE(pieces_cover_the_wanted_keys_and_keep_to_the_rule) {
    std::vector<Write> writes;
    for (std::uint64_t i = 0; i < 2000; ++i)
        writes.push_back({std::to_string(10'000 + i), std::string(1000, 'x'), i + 1});
    made.add_table(1, writes, {.type = 0});
    const Database opened = open();
    const std::vector<KeyRange> wanted{{"", "10500"}, {"10700", ""}};
    const std::vector<Piece> pieces =
        cut_into_pieces(opened, wanted, [](std::string_view key) { return key.substr(0, 4); });
    BOOST_TEST(pieces.size() >= 6U);
    std::string joined;
    for (const Piece& piece : pieces) {
        BOOST_TEST((piece.keys.begin.size() <= 4 || piece.keys.begin == "10700"));
        joined += read(opened, piece.keys);
    }
    BOOST_TEST((joined == read(opened, wanted[0]) + read(opened, wanted[1])));
    BOOST_TEST(joined.size() == 1800U * 1007U);
    BOOST_TEST(std::ranges::is_sorted(pieces, {}, &Piece::position));
    BOOST_TEST(pieces.back().position < 1);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
