// set, merge, insert, remove, edit and diff.
#include "support/process.hpp"

#include <nbtflow/io/atomic_file.hpp>

#include <filesystem>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(editing)

/// A folder with a.nbt, which is {a:1b,p:[0.5d]}, and with an empty folder for drafts.
struct Desk {
    Scratch scratch;
    const std::string stored = "0a0000 01 000161 01  09 000170 06 00000001 3fe0000000000000 00";
    std::string file = scratch.write("a.nbt", hex(stored));

    Desk() { std::filesystem::create_directory(scratch.path("drafts")); }

    RunResult run(const std::string& script, RunOptions options = {}) const {
        options.folder = scratch.path();
        options.environment = {"VISUAL", "EDITOR", "TMPDIR=" + scratch.path("drafts")};
        options.timeout_seconds = 60;
        return run_shell(script, options);
    }

    /// The script gets the draft as $1.
    RunResult edit(const std::string& editor, const std::string& arguments = "a.nbt",
                   const RunOptions& options = {}) const {
        scratch.write("editor", editor);
        return run("EDITOR='sh editor' nbtflow edit " + arguments, options);
    }

    std::string content() const { return run("nbtflow get '{}' a.nbt").out; }
    bool is_untouched() const { return read_file(file) == to_chars(hex(stored)); }
    std::string drafts() const { return run("cat drafts/*.snbt").out; }
};

BOOST_FIXTURE_TEST_CASE(a_dry_run_prints_old_and_new_and_writes_nothing, Desk) {
    const RunResult result = run("nbtflow merge '{}' '{a:2,p:[-1],n:x}' a.nbt");
    BOOST_TEST(result.exit_code == 0);
    BOOST_TEST(result.out ==
               "a.nbt: a: 1b -> 2b\na.nbt: p[0]: 0.5d -> -1.0d\na.nbt: n: added \"x\"\n");
    BOOST_TEST(is_untouched());
}

BOOST_FIXTURE_TEST_CASE(each_operation_writes_its_change, Desk) {
    const RunResult result =
        run("nbtflow set b.c -5 a.nbt --in-place && nbtflow insert p -1 -2.5 a.nbt --in-place && "
            "nbtflow remove a a.nbt --in-place && nbtflow merge b '{d:1L}' a.nbt --in-place");
    BOOST_TEST(result.exit_code == 0, result);
    BOOST_TEST(content() == "{p:[0.5d,-2.5d],b:{c:-5,d:1L}}\n");
}

BOOST_FIXTURE_TEST_CASE(an_edit_that_changes_nothing_says_why_and_leaves_the_file, Desk) {
    const std::tuple<const char*, int, const char*> cases[] = {
        {"set a 1", 0, "has that value already"},
        {"remove b", 1, "no match for b"},
        {"set a.b.c 1", 1, "nothing matches a.b"},
        {"set a 2 --where 'a > 1'", 1, "--where holds in none of 1 document"},
        {"set a 2 --if 'value > 1'", 1, "--if holds of none of 1 match of a"},
        {"set a 300", 2, "a.nbt: in a: 300 does not fit a byte"},
        {"set a 300b", 2, "300b"},
        {"set a minecraft:stone", 2, "needs quotes"},
        {"insert p 5 1", 2, "index 5 is outside"},
        {"merge a '{x:1}'", 2, "expected a compound"},
    };
    const auto stamp = FileStamp::of(file);
    for (const auto& [words, exit_code, message] : cases) {
        const RunResult result = run("nbtflow " + std::string{words} + " a.nbt --in-place");
        BOOST_TEST(result.exit_code == exit_code, words << result);
        BOOST_TEST(contains(result.err, message), words << result);
    }
    BOOST_TEST((FileStamp::of(file) == stamp));
}

BOOST_FIXTURE_TEST_CASE(making_a_list_mixed_gives_a_warning, Desk) {
    BOOST_TEST(contains(run("nbtflow insert p 0 1f a.nbt").err, "mixed lists"));
    BOOST_TEST(!contains(run("nbtflow set 'p[]' 1f a.nbt").err, "mixed lists"));
}

BOOST_FIXTURE_TEST_CASE(a_folder_gets_no_new_path_without_create, Desk) {
    BOOST_TEST(run("nbtflow set b 1 . --in-place").exit_code == 1);
    BOOST_TEST(run("nbtflow set b 1 . --in-place --create").exit_code == 0);
    BOOST_TEST(content() == "{a:1b,p:[0.5d],b:1}\n");
}

BOOST_FIXTURE_TEST_CASE(a_world_is_edited_where_asked_and_diff_finds_just_that, Desk) {
    make_sample_world(scratch, 16);
    const RunResult edited =
        run("nbtflow set mark 1b world --create --in region --dimension overworld "
            "--where 'xPos == -1' --box 0,0,-16,15 -o copy");
    BOOST_TEST(edited.exit_code == 0, edited);
    const RunResult differences = run("nbtflow diff world copy");
    BOOST_TEST(differences.exit_code == 1);
    BOOST_TEST(differences.out == "region/r.-1.0.mca: chunk (-1, 0): mark: added 1b\n");
    BOOST_TEST(run("nbtflow remove ..mark copy --in-place && nbtflow diff world copy").exit_code ==
               0);
}

BOOST_FIXTURE_TEST_CASE(diff_compares_any_two_forms_and_prints_json, Desk) {
    scratch.write("same.snbt", "{p:[0.5],a:true}");
    scratch.write("other.snbt", "{a:1}");
    BOOST_TEST(run("gzip < a.nbt | nbtflow diff - same.snbt").exit_code == 0);
    BOOST_TEST(run("nbtflow diff a.nbt other.snbt --format jsonl").lines().at(0) ==
               R"({"file":null,"chunk_x":null,"chunk_z":null,"change":"changed","path":"a",)"
               R"("before":"1b","after":"1"})");
    for (const std::string other : {"absent", ".", "same.snbt --chunk 0"}) {
        BOOST_TEST(run("nbtflow diff a.nbt " + other).exit_code == 2);
    }
}

BOOST_FIXTURE_TEST_CASE(edit_saves_what_the_editor_wrote, Desk) {
    BOOST_TEST(edit("true").exit_code == 0);
    BOOST_TEST(is_untouched());
    BOOST_TEST(run("VISUAL='sed -i s/1b/2b/' EDITOR=false nbtflow edit a.nbt").exit_code == 0);
    BOOST_TEST(content() == "{a:2b,p:[0.5d]}\n");
    BOOST_TEST(contains(edit("sed -i s/2b/3/ $1").err, "in a: the tag changes from byte to int"));
    BOOST_TEST(run("ls drafts").out == "");
}

BOOST_FIXTURE_TEST_CASE(edit_offers_the_typed_text_again_after_a_mistake, Desk) {
    const std::string editor = "sed -i 's/300b/30b/; s/1b/300b/' $1";
    const RunResult result = edit(editor);
    BOOST_TEST(result.exit_code == 0, result);
    BOOST_TEST(contains(result.err, "line "), result);
    BOOST_TEST(content() == "{a:30b,p:[0.5d]}\n");
}

BOOST_FIXTURE_TEST_CASE(edit_asks_on_a_terminal, Desk) {
    const RunResult result =
        edit("echo '{typed' > $1", "a.nbt", {.input = "y\nn\n", .terminal = true});
    BOOST_TEST(result.exit_code == 2, result);
    BOOST_TEST(contains(result.out, "Edit again?"), result);
    BOOST_TEST(drafts() == "{typed\n");
}

BOOST_AUTO_TEST_CASE(edit_keeps_the_text_when_it_cannot_save) {
    for (const char* editor : {"echo '{typed' > $1", "echo typed >> $1", "echo typed > $1",
                               "echo '{typed:1}' > $1; exit 1"}) {
        const Desk desk;
        const RunResult result = desk.edit(editor);
        BOOST_TEST(result.exit_code == 2, result);
        BOOST_TEST(contains(result.err, "your text is kept in"), result);
        BOOST_TEST(contains(desk.drafts(), "typed"));
        BOOST_TEST(desk.is_untouched());
    }
}

BOOST_FIXTURE_TEST_CASE(edit_overwrites_nothing_that_changed_meanwhile, Desk) {
    const RunResult result = edit("nbtflow set a 9 a.nbt --in-place; echo '{typed:1}' > $1");
    BOOST_TEST(result.exit_code == 2);
    BOOST_TEST(contains(result.err, "has changed since it was opened"), result);
    BOOST_TEST(content() == "{a:9b,p:[0.5d]}\n");
    BOOST_TEST(drafts() == "{typed:1}\n");
}

BOOST_FIXTURE_TEST_CASE(edit_changes_one_chunk_of_a_region, Desk) {
    make_sample_world(scratch, 16);
    const std::string region = "world/region/r.-1.0.mca";
    BOOST_TEST(contains(edit("true", region).err, "--chunk"));
    BOOST_TEST(contains(edit("true", region + " --chunk 5,5").err, "no such chunk"));
    run("cp -r world old");
    BOOST_TEST(edit("sed -i '1s/{/{mark:1b,/' $1", region + " --chunk -1,0").exit_code == 0);
    BOOST_TEST(run("nbtflow diff old world").out ==
               "region/r.-1.0.mca: chunk (-1, 0): mark: added 1b\n");
}

BOOST_FIXTURE_TEST_CASE(edit_refuses_a_lost_suffix_that_would_mix_a_list, Desk) {
    BOOST_TEST(run("nbtflow insert p 1 64 a.nbt --in-place").exit_code == 0);
    const RunResult result = edit("sed -i s/64.0d/70/ $1");
    BOOST_TEST(result.exit_code == 2, result);
    BOOST_TEST(contains(result.err, "p[1] would be the tag int in a list of double"), result);
    BOOST_TEST(content() == "{a:1b,p:[0.5d,64.0d]}\n");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
