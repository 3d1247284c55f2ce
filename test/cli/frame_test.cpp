// What is common to all commands: parsing, messages, exit codes and output.
#include "support/process.hpp"

#include <array>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(frame)

/// Long enough to overfill a pipe and the command's own buffer.
std::string long_list() {
    std::string text = "{l:[";
    for (int i = 0; i < 40000; ++i) text += std::to_string(1000000 + i) + ',';
    return text + "0]}";
}

BOOST_AUTO_TEST_CASE(the_version_is_printed) {
    const RunResult result = run_command({"--version"});
    BOOST_TEST(result.exit_code == 0);
    BOOST_TEST(result.out.starts_with("nbtflow 0."), result);
}

BOOST_AUTO_TEST_CASE(a_usage_error_says_what_is_wrong_and_exits_2) {
    const std::vector<std::pair<std::vector<std::string>, std::string>> cases{
        {{}, "a command is needed"},
        {{"region"}, "region ls"},
        {{"sacn", "world"}, "no command 'sacn'\n  hint: did you mean 'scan'?"},
        {{"ls", "r.0.0.mca"}, "did you mean 'region ls'?"},
        {{"region", "lss"}, "did you mean 'region ls'?"},
        {{"replace", "cobblestone", "dirt", "w"}, "replace blocks"},
        {{"--verison"}, "did you mean '--version'?"},
        {{"scan", "w", "--selct", "a"}, "no option '--selct'\n  hint: did you mean '--select'?"},
        {{"scan", "w", "-select", "a"}, "did you mean '--select'?"},
        {{"scan", "w", "--dialect", "bedrok"}, "not 'bedrok'\n  hint: did you mean 'bedrock'?"},
        {{"scan", "w", "--in", "region,player"}, "did you mean 'players'?"},
        {{"scan", "w", "--select"}, "--select needs a value"},
        {{"scan", "w", "--multi=no"}, "--multi takes no value"},
        {{"scan", "w", "-j", "-1"}, "--jobs must be a whole number, 0 or more, not '-1'"},
        {{"scan", "w", "-j", "2x"}, "not '2x'"},
        {{"scan", "w", "-j", "99999"}, "-j must be at most 1024"},
        {{"scan", "w", "--max-held", "1Q"}, "--max-held must be a size"},
        {{"scan", "w", "--max-held", "99999999999T"}, "--max-held must be a size"},
        {{"scan", "w", "--shard", "4/4"}, "--shard must be I/N"},
        {{"scan", "w", "--box", "1,2,3"}, "--box must be two corners"},
        {{"scan", "w", "--since", "20230228"}, "--since must be a time"},
        {{"scan", "w", "--since", "2023-02-29"}, "--since must be a time"},
        {{"scan", "w", "--since", "2023-02-20T25:00"}, "--since must be a time"},
        {{"scan", "w", "--dimension", "a", "--dimension", "b"}, "--dimension is given twice"},
        {{"scan", ""}, "INPUT must be the name of a file or folder"},
        {{"print", "r.mca", "--chunk", "3"}, "--chunk must be a chunk such as 3,-17"},
        {{"get", "a"}, "get needs INPUT\n  hint: usage: nbtflow get [OPTIONS] PATH INPUT..."},
        {{"completions", "bash", "zsh"}, "one argument too many: 'zsh'"},
        {{"\x1b[2J"}, "no command '\\x1b[2J'"},
    };
    for (const auto& [arguments, message] : cases) {
        const RunResult result = run_command(arguments);
        BOOST_TEST((result.exit_code == 2 && result.out.empty()), result);
        BOOST_TEST((result.err.starts_with("nbtflow: ") && contains(result.err, message)),
                   "wanted " << message << '\n'
                             << result);
    }
}

BOOST_AUTO_TEST_CASE(flags_may_come_anywhere) {
    const std::vector<std::vector<std::string>> lines{
        {"--raw", "get", "s", "-"},
        {"get", "--raw", "s", "-"},
        {"get", "s", "--raw", "-"},
        {"get", "s", "-", "--raw"},
        {"-j", "1", "get", "s", "-", "--raw"},
        {"get", "-j1", "--color=never", "--raw", "--", "s", "-"},
    };
    for (const auto& line : lines) BOOST_TEST(run_command(line, {.input = "{s:'x'}"}).out == "x\n");
}

BOOST_AUTO_TEST_CASE(values_with_dashes_or_brackets_arrive_as_typed) {
    const RunOptions options{.input = R"({"-3":1,"-Infinity":2,"--raw":3})"};
    BOOST_TEST(run_command({"get", "-3", "-"}, options).out == "1\n");
    BOOST_TEST(run_command({"get", "-Infinity", "-"}, options).out == "2\n");
    BOOST_TEST(run_command({"get", "--", "--raw", "-"}, options).out == "3\n");
    BOOST_TEST(run_command({"get", "[{a:1,b:2}]", "-"}, {.input = "[{a:1,b:2},{a:1}]"}).out ==
               "{a:1,b:2}\n");
}

BOOST_AUTO_TEST_CASE(since_takes_dates_times_zones_and_ages) {
    // One chunk, saved at 0x6647be48 = 2024-05-17 20:30:00 UTC.
    Bytes region = hex("00000201");
    for (const char* sector : {"6647be48", "00000012 02 789c e362606064604c646400 00 0192006f"}) {
        region.resize((region.size() / 4096 + 1) * 4096);
        for (const std::byte byte : hex(sector)) region.push_back(byte);
    }
    const Scratch scratch;
    const std::string file = scratch.write("r.0.0.mca", region);
    const auto count_since = [&](const char* time) {
        return run_command({"scan", file, "--count", "--since", time}).out;
    };

    for (const char* time :
         {"1715977800", "2024-05-17", "2024-05-17T20:30", "2024-05-17 20:30:00Z",
          "2024-05-17T22:30+02:00", "2024-05-17T15:30-0500", "9000w", "9000weeks"}) {
        BOOST_TEST(count_since(time) == "1\n", time);
    }
    for (const char* time : {"1715977801", "2024-05-18", "2024-05-17T20:30:01",
                             "2024-05-17T15:31-05:00", "7d", "7days", "5min"}) {
        BOOST_TEST(count_since(time) == "0\n", time);
    }
}

BOOST_AUTO_TEST_CASE(a_limit_names_the_flag_that_raises_it) {
    const Scratch scratch;
    const std::string deep =
        scratch.write("deep.nbt", hex("0a0000 0a000161 0a000161 01000161 01 000000"));
    Bytes region = hex("00000201");
    region.resize(8192);
    for (const std::byte byte : hex("00000012 02 789c e362606064604c646400 00 0192006f"))
        region.push_back(byte);
    const std::string chunks = scratch.write("r.0.0.mca", region);

    for (const auto& [file, flag, enough] :
         std::vector<std::array<std::string, 3>>{{deep, "--max-depth", "3"},
                                                 {deep, "--max-document", "1K"},
                                                 {chunks, "--max-inflated", "1MiB"}}) {
        const RunResult refused = run_command({"get", "..a", file, flag, "2"});
        BOOST_TEST(
            (refused.exit_code == 2 && contains(refused.err, "raise the limit with " + flag)),
            refused);
        BOOST_TEST(run_command({"get", "..a", file, flag, enough}).exit_code == 0, flag);
    }
}

BOOST_AUTO_TEST_CASE(an_unreadable_input_is_exit_2_beside_results) {
    const Scratch scratch;
    const RunResult result =
        run_command({"get", "a", scratch.path("gone.nbt"), scratch.write("x.snbt", "{a:1b}")});
    BOOST_TEST(result.exit_code == 2);
    BOOST_TEST(result.out == "1b\n");
    BOOST_TEST(contains(result.err, "gone.nbt"), result);
}

BOOST_AUTO_TEST_CASE(a_closed_pipe_ends_the_work_quietly) {
    for (const std::string command : {"get 'l[]' -", "print -", "scan - --each 'l[]'"}) {
        const RunResult result =
            run_shell("nbtflow " + command + " | head -n 1", {.input = long_list()});
        BOOST_TEST((result.exit_code == 0 && result.err.empty() && result.lines().size() == 1),
                   command << '\n'
                           << result);
    }
}

BOOST_AUTO_TEST_CASE(a_failed_write_is_exit_2_and_is_reported_once) {
    for (const std::string command : {"get 'l[0]' -", "get 'l[]' -", "print -", "--help"}) {
        const RunResult result =
            run_shell("nbtflow " + command + " > /dev/full", {.input = long_list()});
        BOOST_TEST(result.exit_code == 2, command);
        BOOST_TEST(result.err ==
                   "nbtflow: cannot write to standard output: No space left on device\n");
    }
}

BOOST_AUTO_TEST_CASE(color_follows_the_terminal_the_environment_and_the_flag) {
    const auto is_colored = [](const std::string& when, const RunOptions& options) {
        return contains(
            [&] {
                const RunResult result =
                    run_command({"get", "a", "gone.nbt", "--color", when}, options);
                return result.out + result.err;
            }(),
            "\x1b[1;31m");
    };
    BOOST_TEST(!is_colored("auto", {}));
    BOOST_TEST(is_colored("auto", {.terminal = true}));
    BOOST_TEST(!is_colored("auto", {.environment = {"NO_COLOR=1"}, .terminal = true}));
    BOOST_TEST(is_colored("auto", {.environment = {"NO_COLOR="}, .terminal = true}));
    BOOST_TEST(!is_colored("never", {.terminal = true}));
    BOOST_TEST(is_colored("always", {.environment = {"NO_COLOR=1"}}));
}

BOOST_AUTO_TEST_CASE(long_work_shows_a_progress_bar_on_a_terminal_only) {
    const Scratch scratch;
    // The work is long because its output waits in a full pipe.
    const std::string script = "nbtflow get 'sections[]' " + make_sample_world(scratch) +
                               " -j 1 | { sleep 1; cat > /dev/null; }";
    const RunResult shown = run_shell(script, {.terminal = true});
    BOOST_TEST((shown.out.starts_with("\r[") && contains(shown.out, "%")), shown);
    BOOST_TEST(shown.out.ends_with("\r\x1b[K"), "the bar is erased");
    BOOST_TEST(run_shell(script).err == "");
}

BOOST_AUTO_TEST_CASE(stats_go_to_standard_error) {
    const Scratch scratch;
    const std::string file = scratch.write("a.nbt", hex("0a 0000 01 0001 61 01 00"));
    const RunResult result = run_command({"scan", file, "--count", "--stats"});
    BOOST_TEST(result.out == "1\n");
    BOOST_TEST(
        result.err.starts_with("nbtflow: 1 file, 0 chunks read, 0 failed, 9 bytes of NBT in "),
        result);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
