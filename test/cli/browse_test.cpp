// The browser, driven in tmux as a person would.
#include "support/process.hpp"

#include <nbtflow/region/region_writer.hpp>

#include <chrono>
#include <thread>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(browse_command, *needs_program("tmux"))

/// A tmux server of its own, which runs one shell line in a scratch folder.
class Tmux {
public:
    Tmux(const Scratch& scratch, const std::string& line) : scratch_(scratch) {
        tmux({"new-session", "-d", "-x", "150", "-y", "50", "bash", "-c",
              line + "; echo \"ended with $?\"; stty -a; sleep 300"});
    }
    Tmux(const Tmux&) = delete;
    Tmux& operator=(const Tmux&) = delete;
    ~Tmux() { static_cast<void>(run({"kill-server"})); }

    std::string tmux(const std::vector<std::string>& words) const {
        const RunResult result = run(words);
        BOOST_TEST_REQUIRE(result.exit_code == 0, result);
        return result.out;
    }

    /// Types the text, and waits until the screen shows `expected`.
    std::string type(const std::string& text, const std::string& expected) const {
        tmux({"send-keys", "-l", "--", text});
        return await(expected);
    }

    std::string press(const std::string& key, const std::string& expected) const {
        tmux({"send-keys", key});
        return await(expected);
    }

    std::string await(const std::string& expected) const {
        std::string screen;
        for (int tries = 0; tries < 600 && !contains(screen, expected); ++tries) {
            std::this_thread::sleep_for(std::chrono::milliseconds{tries == 0 ? 0 : 50});
            screen = tmux({"capture-pane", "-p"});
        }
        BOOST_TEST_REQUIRE(contains(screen, expected), "waited for " << expected << " on\n"
                                                                     << screen);
        return screen;
    }

    void expect_restored() const {
        BOOST_TEST(contains(await("echoke"), " icanon "));
        BOOST_TEST(tmux({"display", "-p", "#{alternate_on} #{cursor_flag} #{mouse_any_flag}"}) ==
                   "0 1 0\n");
    }

private:
    [[nodiscard]] RunResult run(std::vector<std::string> words) const {
        words.insert(words.begin(), {"tmux", "-u", "-f", "/dev/null", "-S", scratch_.path("tmux")});
        return run_program(words,
                           {.environment = {"LC_ALL=C.UTF-8", "TMUX"}, .folder = scratch_.path()});
    }

    const Scratch& scratch_;
};

/// Walks to a chest, edits a player's health twice with an undo between, and saves a copy.
void edit_a_player(const std::string& world, const std::string& chest_x_z) {
    const Scratch scratch;
    const Tmux screen{scratch, "nbtflow browse " + world};
    screen.await("playerdata");
    screen.type("c" + chest_x_z + "\r", world + "/region/r.");
    screen.type(":block_entities[{id:'minecraft:chest'}].id\r", "\"minecraft:chest\"");
    screen.type("g/FOODlevel\r", "foodLevel " + world + "/playerdata/");
    screen.type(":Health\r", "Health " + world);
    screen.type(
        "e\x15"
        "7\r",
        "Health  7.0f");
    screen.type("u", "Health  20.0f");
    screen.type(
        "e\x15"
        "9.5\r",
        "Health  9.5f");
    screen.type("Scopy\r", "saved a copy");
    screen.type("q", "ended with 0");
    screen.expect_restored();

    const RunResult difference = run_command({"diff", world, scratch.path("copy")});
    BOOST_TEST_REQUIRE(difference.lines().size() == 1U, difference);
    BOOST_TEST((contains(difference.out, "Health") && contains(difference.out, "20.0f") &&
                contains(difference.out, "9.5f")),
               difference);
}

BOOST_AUTO_TEST_CASE(a_player_of_a_real_world_is_edited, *needs_corpus()) {
    const RunResult chest =
        run_shell("nbtflow list block-entities " + corpus("world-1.18") +
                  " --where 'id == chest' --limit 1 --format csv | tail -n 1 | cut -d, -f5,7");
    edit_a_player(corpus("world-1.18"), chest.lines().at(0));
}

BOOST_AUTO_TEST_CASE(a_player_of_the_sample_world_is_edited) {
    const Scratch scratch;
    edit_a_player(make_sample_world(scratch), "8 8");
}

// {a:1b,l:[1s],s:"<escape>[31m<two wide characters>"}
const char* const small_file =
    "0a0000 0100016101 0900016c 02 00000001 0001 08000173 000b 1b5b33316d e697a5e69cac 00";

BOOST_AUTO_TEST_CASE(entries_are_added_renamed_and_deleted_and_leaving_asks) {
    const Scratch scratch;
    scratch.write("x.nbt", hex(small_file));
    const Tmux screen{scratch, "nbtflow browse x.nbt"};
    screen.await("a  1b");
    screen.type(
        "e\x15"
        "300\r",
        "does not fit a byte");
    screen.press("Escape", "a x.nbt");
    screen.type("r\x15my key\r", "'\"my key\"' x.nbt");
    screen.type("ja2\r", "[1]  2s");
    screen.type("Gdganew\r{b:1}\r", "new  1 entry");
    screen.type("q", "Save the changes?");
    screen.press("Escape", "new x.nbt");
    BOOST_TEST(to_hex(to_bytes(read_file(scratch.path("x.nbt")))) == to_hex(hex(small_file)));
    screen.type("qy", "ended with 0");
    BOOST_TEST(run_command({"get", "{}", scratch.path("x.nbt")}).out ==
               "{\"my key\":1b,l:[1s,2s],new:{b:1}}\n");
}

BOOST_AUTO_TEST_CASE(values_are_retagged_moved_and_pasted_and_edits_redone) {
    const Scratch scratch;
    scratch.write("x.snbt", "{a:300,l:[{id:'minecraft:elytra',Count:1b}],z:0b}");
    const Tmux screen{scratch, "nbtflow browse x.snbt"};
    screen.await("a  300");
    screen.type("tnumber\r", "expected one of byte short");
    screen.type(
        "\x15"
        "byte\r",
        "a byte cannot hold 300");
    screen.type("\x15short\r", "a  300s");
    screen.type("p", "nothing is copied");
    screen.type("J:l[0]\ryp", "[1]  elytra ×1");
    screen.type("u", "l  1 element");
    screen.type("U", "l  2 elements");
    screen.type("Gx:l[1]\rP", "z  0b");
    screen.type("qy", "ended with 0");
    BOOST_TEST(run_command({"get", "{}", scratch.path("x.snbt")}).out ==
               "{l:[{id:\"minecraft:elytra\",Count:1b},{id:\"minecraft:elytra\",Count:1b,z:0b}],a:"
               "300s}\n");
}

BOOST_AUTO_TEST_CASE(damage_is_counted_while_the_browser_waits, *needs_corpus()) {
    const Scratch scratch;
    scratch.write("region/r.0.0.mca", read_file(corpus("damaged/regiontest.mca")));
    const Tmux screen{scratch, "nbtflow browse region"};
    screen.await(" damaged ");
    screen.type("!", "DAMAGED");
}

BOOST_AUTO_TEST_CASE(a_file_that_changed_meanwhile_is_not_overwritten) {
    const Scratch scratch;
    scratch.write("x.nbt", hex(small_file));
    const Tmux screen{scratch, "nbtflow browse x.nbt"};
    screen.await("a  1b");
    screen.type("d", "unsaved");
    scratch.write("x.nbt", hex("0a0000 0100017a09 00"));
    screen.type("s", "has changed since it was opened");
    screen.type("Sy.nbt\r", "saved a copy");
    BOOST_TEST(run_command({"get", "l", scratch.path("y.nbt")}).out == "[1s]\n");
    screen.type("q", "ended with 0");
    BOOST_TEST(to_hex(to_bytes(read_file(scratch.path("x.nbt")))) == "0a00000100017a0900");
}

BOOST_AUTO_TEST_CASE(text_is_escaped_and_fits_after_a_resize_without_colour) {
    const Scratch scratch;
    scratch.write("x.nbt", hex(small_file));
    const Tmux screen{scratch, "TERM=xterm NO_COLOR=1 nbtflow browse x.nbt --read-only"};
    screen.await("\"\\x1B[31m日本\"");
    BOOST_TEST(!contains(screen.tmux({"capture-pane", "-p", "-e"}), "\x1b[32m"));
    screen.type("d", "this is read-only");
    screen.type("\x1b[<0;20;3M\x1b[<0;20;3m", "[0]  1s");
    screen.tmux({"resize-window", "-x", "34", "-y", "8"});
    screen.await("string       s  \"\\x1B[31m…  13 B");
    screen.type("?", "Moving");
}

BOOST_AUTO_TEST_CASE(a_damaged_chunk_is_marked_and_a_signal_restores_the_terminal) {
    const Scratch scratch;
    RegionWriter region{scratch.path("r.0.0.mca")};
    region.put({0, 0}, hex(small_file), Compression::zlib, 1);
    region.put_compressed({1, 0}, hex("789c ffffffff"), Compression::zlib, 1);
    region.commit();
    const Tmux screen{scratch, "sh -c 'echo $$ > pid; exec nbtflow browse r.0.0.mca'"};
    BOOST_TEST(contains(screen.await("! 1,0  DAMAGED: "), "+ 0,0  3 entries"));
    screen.type(
        "lle\x15"
        "5\rs",
        "\nsaved");
    BOOST_TEST(run_command({"get", "a", scratch.path("r.0.0.mca")}).out == "5b\n");
    run_shell("kill $(cat pid)", {.folder = scratch.path()});
    screen.await("ended with 143");
    screen.expect_restored();
}

BOOST_AUTO_TEST_CASE(a_long_search_can_be_cancelled) {
    const Scratch scratch;
    make_sample_world(scratch);
    run_shell("for i in $(seq 100 3000); do ln r.0.0.mca r.$i.0.mca; done",
              {.folder = scratch.path("world/region")});
    const Tmux screen{scratch, "nbtflow browse world/region"};
    screen.await("r.0.0.mca");
    screen.type("/no such text\r", "Esc cancels");
    screen.press("Escape", "the search was cancelled");
}

BOOST_AUTO_TEST_CASE(editing_a_compound_keeps_what_its_text_cannot_hold) {
    // {c:{s:<a byte that is no text>,f:<a NaN with a payload>,n:1}}
    const std::string start = "0a0000 0a000163 08000173 0001 a7 05000166 7fc00001 0300016e 000000";
    const Scratch scratch;
    scratch.write("x.nbt", hex(start + "01 00 00"));
    const Tmux screen{scratch, "nbtflow browse x.nbt"};
    screen.await("3 entries");
    screen.type("e\b\b2}\rs", "\nsaved");
    BOOST_TEST(to_hex(to_bytes(read_file(scratch.path("x.nbt")))) ==
               to_hex(hex(start + "02 00 00")));
}

BOOST_AUTO_TEST_CASE(a_second_save_keeps_what_happened_in_the_copy) {
    const Scratch scratch;
    scratch.write("in/x.nbt", hex(small_file));
    const Tmux screen{scratch, "nbtflow browse in -o out"};
    screen.await("x.nbt");
    screen.type(
        ":a\re\x15"
        "2\rs",
        "saved a copy");
    scratch.write("out/played.txt", "kept");
    screen.type(
        "e\x15"
        "3\r",
        "unsaved");
    screen.type("sq", "ended with 0");
    BOOST_TEST(run_command({"get", "a", scratch.path("out/x.nbt")}).out == "3b\n");
    BOOST_TEST(read_file(scratch.path("out/played.txt")) == "kept");
}

BOOST_AUTO_TEST_CASE(a_backup_undoes_every_save) {
    const Scratch scratch;
    const std::string path = scratch.write("x.nbt", hex(small_file));
    const Tmux screen{scratch, "nbtflow browse x.nbt --backup before"};
    screen.await("a  1b");
    screen.type("dsds", "\nsaved");
    screen.type("q", "ended with 0");
    BOOST_TEST(!contains(run_command({"get", "{}", path}).out, "1s"));
    const RunResult undone =
        run_shell("nbtflow undo before --in-place", {.folder = scratch.path()});
    BOOST_TEST(undone.exit_code == 0, undone);
    BOOST_TEST(to_hex(to_bytes(read_file(path))) == to_hex(hex(small_file)));
}

BOOST_AUTO_TEST_CASE(a_save_names_what_it_drops_and_alt_is_no_command) {
    const Scratch scratch;
    scratch.write("x.yaml", "# why\na: 1\nb: 2\n");
    const Tmux screen{scratch, "nbtflow browse x.yaml -o y.yaml"};
    screen.await("b  2");
    screen.type(
        "e\x1b"
        "d\x15"
        "5\rs",
        "without its comments");
    BOOST_TEST(run_command({"get", "{}", scratch.path("y.yaml")}).out == "{a:5,b:2}\n");
}

BOOST_AUTO_TEST_SUITE_END()
