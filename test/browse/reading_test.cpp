// What the browser's model makes of folders and of each kind of file, sound or not.
#include "io/zstd.hpp"
#include "shown_rows.hpp"

#include <filesystem>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(browser_reading)

boost::unit_test::precondition needs_zstd() {
    return boost::unit_test::precondition{[](auto) { return detail::has_zstd(); }};
}

BOOST_AUTO_TEST_CASE(folders_come_first_and_numbers_sort_by_value) {
    const Scratch scratch;
    for (const char* name : {"r.10.0.mca", "r.9.0.mca", "r.-1.0.mca", "z/a.nbt", "level.dat_old",
                             "notes.txt", ".hidden.nbt"})
        scratch.write(std::string{"in/"} + name, "");
    BrowserModel model{scratch.path("in"), {}};
    BOOST_TEST(shown(model) == "<z> level.dat_old r.-1.0.mca r.9.0.mca r.10.0.mca");
}

BOOST_AUTO_TEST_CASE(an_input_with_nothing_to_show_is_refused) {
    const Scratch scratch;
    const auto refusal = [](const std::string& path) {
        return thrown_by([&] { BrowserModel{path, {}}; }).error.code;
    };
    BOOST_TEST(refusal(scratch.path("missing.nbt")) == Errc::io);
    BOOST_TEST(refusal(scratch.write("cut.nbt", hex("0a0000 0100016101 01"))) == Errc::truncated);
}

BOOST_AUTO_TEST_CASE(each_of_several_roots_is_a_row) {
    const Scratch scratch;
    BrowserModel model{scratch.write("x.nbt", hex("0a0000 0100016101 00  0a0000 0100016202 00")),
                       {.multi = true}};
    model.move(1);
    model.open();
    BOOST_TEST(shown(model) == "root 1 <root 2>(1) .b=2b");
}

BOOST_AUTO_TEST_CASE(a_linear_region_is_known_by_its_content, *needs_corpus() * needs_zstd()) {
    const Scratch scratch;
    BrowserModel model{scratch.write("backup.bak", read_file(corpus("linear/v1/r.0.0.linear"))),
                       {}};
    model.move_to_end();
    const BrowserRow last = model.rows(1).at(0);
    BOOST_TEST(last.route.at(0) + 1 == 825U);
    BOOST_TEST((last.kind == detail::RowKind::chunk && last.tag == Tag::compound));
}

BOOST_AUTO_TEST_CASE(a_damaged_bucket_is_a_row_above_the_other_chunks,
                     *needs_corpus() * needs_zstd()) {
    std::string file = read_file(corpus("linear/v2/r.0.0.linear"));
    const auto bucket_slots = static_cast<std::size_t>(1024 / (file[17] * file[17]));
    file[file.size() / 2] ^= 1;
    const Scratch scratch;
    scratch.write("in/r.0.0.linear", file);
    BrowserModel model{scratch.path("in"), {}};
    model.open();
    const std::vector<BrowserRow> rows = model.rows(3);
    const std::size_t chunks = rows.at(0).count.value_or(0);
    BOOST_TEST((chunks >= 825 - bucket_slots && chunks < 825), chunks);
    BOOST_TEST(rows.at(1).problem.value_or(Problem{}).error.code == Errc::bad_checksum);
    BOOST_TEST(rows.at(2).tag == Tag::compound);
}

/// {array:[I; 2^19 zeros, but for a 9 in the middle],last:1b}
struct LargeFile {
    static Bytes content() {
        Bytes bytes = hex("0a0000 0b0005 6172726179 00080000");
        const std::size_t start = bytes.size();
        bytes.resize(start + (std::size_t{4} << 19));
        bytes[start + (std::size_t{4} << 18) + 3] = std::byte{9};
        for (const std::byte byte : hex("010004 6c617374 01 00")) bytes.push_back(byte);
        return bytes;
    }

    static constexpr std::size_t middle = std::size_t{1} << 18;
    Scratch scratch;
    std::string path = scratch.write("large.nbt", content());
    BrowserModel model{path, {}};
};

BOOST_FIXTURE_TEST_CASE(a_large_array_is_read_where_it_is_shown, LargeFile) {
    BOOST_TEST(shown(model) == "<array>(524288) last=1b");
    model.select({0, middle});
    BOOST_TEST(shown(model, 1) == ".<[262144]>=9");
}

BOOST_FIXTURE_TEST_CASE(an_edit_of_a_large_file_keeps_what_was_never_shown, LargeFile) {
    model.move(1);
    model.set("2");
    BOOST_TEST(model.save() == "");
    Bytes expected = content();
    expected[expected.size() - 2] = std::byte{2};
    BOOST_TEST((read_file(path) == to_chars(expected)));
}

BOOST_FIXTURE_TEST_CASE(a_large_file_that_is_cut_while_open_gives_errors, LargeFile) {
    std::filesystem::resize_file(path, 10);
    BOOST_TEST(shown(model) == "<array>(524288) last=1b");
    model.select({0, middle});
    BOOST_TEST(shown(model, 1) == ".<[262144]>!");
    BOOST_TEST(thrown_by([&] { static_cast<void>(model.text()); }).error.code == Errc::changed);
    BOOST_TEST(thrown_by([&] { model.go_to_path("last"); }).error.code == Errc::changed);
    model.go_to_text("last");
    BOOST_TEST(thrown_by([&] { model.set("2"); }).error.code == Errc::changed);
}

BOOST_AUTO_TEST_CASE(a_long_list_of_compounds_is_checked_to_its_end) {
    // {l:[2^18 times {n:7b}],z:1b}
    std::string file{to_chars(hex("0a0000 0900016c 0a 00040000"))};
    const std::string element{to_chars(hex("0100016e07 00"))};
    for (int index = 0; index < 1 << 18; ++index) file += element;
    file += to_chars(hex("0100017a01 00"));
    const Scratch scratch;
    BrowserModel model{scratch.write("sound.nbt", file), {}};
    BOOST_TEST(shown(model) == "<l>(262144) z=1b");
    model.go_to_path("l[-1].n");
    BOOST_TEST(model.text() == "7b");

    const auto refusal = [&](const std::string& content, const InputOptions& options = {}) {
        const std::string path = scratch.write("x.nbt", content);
        return thrown_by([&] { BrowserModel{path, options}; });
    };
    BOOST_TEST(refusal(file.substr(0, file.size() - 1)).error.code == Errc::truncated);
    BOOST_TEST(refusal(file, {.limits = {.max_inflated_bytes = 1 << 20}}).error.code ==
               Errc::too_inflated);
    file[file.size() - 12] = '\x63';
    const Problem problem = refusal(file);
    BOOST_TEST(problem.error.offset == file.size() - 12);
    BOOST_TEST(problem.file == scratch.path("x.nbt"));
}

BOOST_AUTO_TEST_CASE(the_longest_names_and_strings_of_a_large_file_are_whole) {
    const std::string longest = "\xff\xff" + std::string(65535, 'n');
    std::string file{"\x0a\0\0", 3};
    for (int entry = 0; entry < 9; ++entry) file.append("\x08").append(longest).append(longest);
    const Scratch scratch;
    BrowserModel model{scratch.write("x.nbt", file + '\0'), {}};
    const std::vector<BrowserRow> rows = model.rows(20);
    BOOST_TEST(rows.size() == 9U);
    for (const BrowserRow& row : rows)
        BOOST_TEST((row.name == longest.substr(2) && row.value == '"' + row.name + '"'));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
