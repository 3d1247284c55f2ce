// nbtflow print
#include "support/process.hpp"

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(print_command)

std::string stored(std::string_view digits) { return std::string{to_chars(hex(digits))}; }

BOOST_AUTO_TEST_CASE(every_form_of_input_prints_alike) {
    const std::vector<std::string> inputs{
        stored("0a0000 01 000161 01 00"),
        stored("789c e362606064604c646400 00 0192006f"),
        stored("1f8b08000000000000 03 e362606064604c646400 00 a6bac950 09000000"),
        stored("0a000000 09000000 0a0000 01 010061 01 00"),
        "\n\n{a: 1b}\r\n",
        "\xef\xbb\xbf{a:true}",
        stored("fffe 7b00 6100 3a00 3100 6200 7d00"),
        "{\"a\": 1}",
        "a: !byte 1\n",
        "# quest\n{\n\ta: 1b\n}\n"};
    for (const std::string& input : inputs) {
        const RunResult result = run_command({"print", "-"}, {.input = input});
        BOOST_TEST(
            (result.exit_code == 0 && result.out == "{\n    a: 1b\n}\n" && result.err.empty()),
            result);
    }
}

BOOST_AUTO_TEST_CASE(flags_choose_layout_and_syntax) {
    const auto out = [](const std::string& input, std::vector<std::string> flags) {
        flags.insert(flags.begin(), {"print", "-", "--compact"});
        return run_command(flags, {.input = input}).out;
    };
    BOOST_TEST(out("{b:1,a:2L}", {"--sort-keys"}) == "{a:2L,b:1}\n");
    BOOST_TEST(out("{a:2L}", {"--format", "json", "--longs-as-strings"}) == "{\"a\":\"2\"}\n");
    BOOST_TEST(out("{1:0x10}", {"--snbt", "legacy"}) == "{1:\"0x10\"}\n");
    BOOST_TEST(out("{1:0x10}", {"--to-snbt", "legacy"}) == "{1:16}\n");
    BOOST_TEST(out("{\"a\":1}", {"--input-format", "snbt"}) == "{a:1}\n");
    BOOST_TEST(out(stored("0a0000 01 000161 01 00  0a0000 00"), {"--multi"}) == "{a:1b}\n{}\n");
}

BOOST_AUTO_TEST_CASE(a_damaged_document_prints_nothing) {
    for (const std::string& input :
         {stored("0a0000 01 000161 01 03 000162 00"), std::string{"{a:1,b:}"}}) {
        const RunResult result = run_command({"print", "-"}, {.input = input});
        BOOST_TEST((result.exit_code == 2 && result.out.empty() && !result.err.empty()), result);
    }
}

BOOST_AUTO_TEST_CASE(only_changed_values_are_warned_of) {
    const std::string nan = stored("0a 000172 06 000179 7ff8000000000000 00");
    const RunResult snbt = run_command({"print", "-", "--compact"}, {.input = nan});
    BOOST_TEST((snbt.out == "{y:NaNd}\n" && snbt.err.empty()), snbt);
    const RunResult json =
        run_command({"print", "-", "--compact", "--format", "json"}, {.input = nan});
    BOOST_TEST(
        (json.exit_code == 0 && json.out == "{\"y\":\"NaN\"}\n" && contains(json.err, "NaN")),
        json);
}

BOOST_AUTO_TEST_CASE(a_terminal_gets_colour_and_no_control_characters) {
    const Scratch scratch;
    const std::string file = scratch.write("a.snbt", "{a:'\x1b[2J'}");
    BOOST_TEST(contains(run_command({"print", file}, {.terminal = true}).out, "\x1b[32m"));
    const RunResult plain = run_command({"print", file, "--snbt", "legacy"},
                                        {.environment = {"NO_COLOR=1"}, .terminal = true});
    BOOST_TEST((contains(plain.out, "\\x1B[2J") && !contains(plain.out, "\x1b")), plain);
}

BOOST_AUTO_TEST_CASE(a_region_prints_one_chunk_or_all) {
    const Scratch scratch;
    const std::string region = make_sample_world(scratch) + "/region/r.-1.0.mca";
    const RunResult one = run_command({"print", region, "--chunk", "-3,2", "--compact"});
    BOOST_TEST(
        (one.lines().size() == 1 && contains(one.out, "xPos:-3") && contains(one.out, "zPos:2")),
        one);
    BOOST_TEST(run_command({"print", region, "--chunk", "-30,30"}).exit_code == 1);
    const RunResult all = run_command({"print", region, "--compact"});
    BOOST_TEST(all.lines().size() == 64U);
    const RunResult typed = run_command({"print", region, "--format", "typed-json"});
    BOOST_TEST((run_command({"print", "-", "--compact"}, {.input = typed.out}).out == all.out));
}

/// A gzip document with one array of 40,000,000 zeros.
constexpr const char* huge_array =
    R"({ printf '\x0a\0\0\x07\0\1a\x02\x62\x5a\x00'; head -c 40000001 /dev/zero; } | gzip -1)";

BOOST_AUTO_TEST_CASE(a_large_pipe_is_streamed) {
    const RunResult result =
        run_shell(std::string{huge_array} +
                  " | nbtflow print - --compact --max-inflated 5M --max-held 1M | wc -c");
    BOOST_TEST((result.exit_code == 0 && result.out == "120000008\n"), result);
    const RunResult cut =
        run_shell(std::string{huge_array} +
                  " | head -c 100000 | nbtflow print - >/dev/null; echo ${PIPESTATUS[3]}");
    BOOST_TEST((cut.out == "2\n" && contains(cut.err, "nbtflow: ")), cut);
}

BOOST_AUTO_TEST_CASE(a_closed_pipe_is_quiet_and_a_full_disk_is_not) {
    const RunResult closed =
        run_shell(std::string{huge_array} + " 2>/dev/null | nbtflow print - | head -c 1");
    BOOST_TEST((closed.out == "{" && closed.err.empty()), closed);
    BOOST_TEST(run_shell("echo '{a:1}' | nbtflow print - >/dev/full").exit_code == 2);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
