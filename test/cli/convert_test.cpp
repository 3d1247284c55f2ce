// nbtflow convert
#include "support/process.hpp"

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(convert_command)

struct Folder : Scratch {
    /// Runs a script that must succeed.
    RunResult run(const std::string& script) const {  // NOLINT(modernize-use-nodiscard)
        RunResult result = run_shell("set -e; " + script, {.folder = path()});
        BOOST_TEST(result.exit_code == 0, script << '\n' << result);
        return result;
    }

    [[nodiscard]] std::string refusal(const std::string& script) const {
        const RunResult result = run_shell(script, {.folder = path()});
        BOOST_TEST(result.exit_code == 2, script << '\n' << result);
        return result.err;
    }

    [[nodiscard]] std::string bytes(const std::string& name) const {
        return to_hex(to_bytes(read_file(path(name))));
    }
};

BOOST_FIXTURE_TEST_CASE(text_becomes_gzip_java_unless_told_otherwise, Folder) {
    write("a.SNBT", "{a:1b}");
    run("nbtflow convert a.SNBT a.nbt; gzip -dc <a.nbt >plain; nbtflow convert a.SNBT "
        "a.mcstructure;"
        "nbtflow convert a.SNBT net.nbt --to-dialect java-network; nbtflow convert a.nbt z.nbt "
        "--compression zlib;"
        "nbtflow convert z.nbt kept.nbt; nbtflow convert - - --to nbt --compression none <z.nbt "
        ">piped");
    BOOST_TEST(bytes("plain") == "0a0000010001610100");
    BOOST_TEST(bytes("piped") == "0a0000010001610100");
    BOOST_TEST(bytes("a.mcstructure") == "0a0000010100610100");
    BOOST_TEST(bytes("net.nbt") == "0a010001610100");
    BOOST_TEST(bytes("kept.nbt").starts_with("78"));
}

BOOST_FIXTURE_TEST_CASE(nbted_text_carries_the_compression, Folder) {
    write("plain.nbt", hex("0a0000 08 000161 0003 010203 00"));
    run("nbtflow convert plain.nbt a.txt --to nbted; nbtflow set a '\"b\"' a.txt -o b.txt;"
        "nbtflow convert a.txt back.nbt; cmp plain.nbt back.nbt; head -1 b.txt | grep -x None");
}

BOOST_FIXTURE_TEST_CASE(a_bedrock_header_survives_or_is_missed, Folder) {
    write("level.dat", hex("0a000000 09000000 0a0000 01 010061 01 00"));
    const RunResult kept = run(
        "for e in typed.json yaml; do nbtflow convert level.dat l.$e; nbtflow convert l.$e $e.dat; "
        "cmp level.dat $e.dat; done");
    BOOST_TEST(kept.err.empty());
    BOOST_TEST(contains(run("nbtflow convert level.dat l.snbt").err, "header is left out"));
    BOOST_TEST(contains(run("nbtflow convert level.dat java.dat --to-dialect java").err,
                        "header is left out"));
    BOOST_TEST(bytes("java.dat") == "0a0000010001610100");
    run("mkdir w; echo '{StorageVersion:10}' | nbtflow convert - w/level.dat --to-dialect bedrock");
    BOOST_TEST(bytes("w/level.dat").starts_with("0a00000019000000"));
}

BOOST_FIXTURE_TEST_CASE(several_roots_stay_several, Folder) {
    write("two.nbt", hex("0a0000 01 000161 01 00  0a 000172 00"));
    run("for e in typed.json yaml; do nbtflow convert two.nbt t.$e --multi; nbtflow convert t.$e "
        "$e.nbt --compression none; "
        "cmp two.nbt $e.nbt; done");
    BOOST_TEST(!run("nbtflow convert two.nbt one.snbt").err.empty());
}

BOOST_FIXTURE_TEST_CASE(strings_are_stored_as_each_edition_wants, Folder) {
    write("four.nbt", hex("0a0000 08 000173 0004 f09f9880 00"));
    write("junk.nbt", hex("0a0000 08 010073 0400 a700feff 00"));
    run("nbtflow convert four.nbt six.nbt; nbtflow convert six.nbt bedrock.nbt --to-dialect "
        "bedrock;"
        "nbtflow convert four.nbt f.typed.json; nbtflow convert f.typed.json same.nbt "
        "--compression none; cmp four.nbt same.nbt");
    BOOST_TEST(bytes("six.nbt") == to_hex(hex("0a0000 08 000173 0006 eda0bdedb880 00")));
    BOOST_TEST(bytes("bedrock.nbt") == to_hex(hex("0a0000 08 010073 0400 f09f9880 00")));
    BOOST_TEST(contains(refusal("nbtflow convert junk.nbt java.nbt --to-dialect java"),
                        "in s: string holds bytes"));
    run("test ! -e java.nbt");
}

BOOST_FIXTURE_TEST_CASE(nothing_is_written_over_or_for_bad_input, Folder) {
    write("bad.snbt", "{\n  a: [1, 2\n}\n");
    write("good.snbt", "{}");
    write("old.nbt", "precious");
    BOOST_TEST(contains(refusal("nbtflow convert bad.snbt new.nbt"),
                        "bad.snbt: line 3, column 1: expected ',' or ']'"));
    BOOST_TEST(!refusal("nbtflow convert bad.snbt old.nbt --force").empty());
    BOOST_TEST(contains(refusal("nbtflow convert good.snbt old.nbt"), "--force"));
    BOOST_TEST(contains(refusal("nbtflow convert good.snbt new.txt"), "--to"));
    BOOST_TEST(contains(refusal("nbtflow convert good.snbt r.0.0.mca"), "region put"));
    BOOST_TEST(read_file(path("old.nbt")) == "precious");
    BOOST_TEST(run("ls -A").out == "bad.snbt\ngood.snbt\nold.nbt\n");
    BOOST_TEST(run("nbtflow convert good.snbt old.nbt --force; nbtflow print old.nbt").out ==
               "{}\n");
}

BOOST_FIXTURE_TEST_CASE(a_folder_goes_there_and_back_and_a_loss_is_told_once, Folder) {
    const Bytes named = hex("0a 000172 01 000161 01 00");
    write("in/a.nbt", named);
    write("in/deep/er/level.dat", named);
    write("in/bad.nbt", hex("0a0000 01"));
    write("in/pack.json", "{\"pack\":null}");
    const std::string messages = refusal("nbtflow convert in text --to snbt");
    BOOST_TEST(contains(messages, "in/bad.nbt"));
    BOOST_TEST(contains(messages, "root's name"));
    BOOST_TEST(messages.find("root's name") == messages.rfind("root's name"));
    BOOST_TEST(run("nbtflow convert text yaml --to yaml; nbtflow convert yaml back --to nbt; find "
                   "text back -type f | sort")
                   .out ==
               "back/a.nbt\nback/deep/er/level.dat\ntext/a.snbt\ntext/deep/er/level.dat.snbt\n");
    BOOST_TEST(run("nbtflow print back --compact").out == "{a:1b}\n{a:1b}\n");
    BOOST_TEST(contains(refusal("cp back/a.nbt text; nbtflow convert text clash --to yaml"),
                        "both a.nbt and a.snbt"));
}

BOOST_FIXTURE_TEST_CASE(the_names_of_other_tools_change_nothing_that_worked_without_them, Folder) {
    write("in/a.nbt", hex("0a0000 01 000161 01 00"));
    write("in/a.nbted", "Gzip\nCompound \"\"\n\tByte \"a\" 2\n\tEnd\nEnd\n");
    for (const std::string to : {"snbt", "nbt"}) {
        const RunResult result =
            run("nbtflow convert in " + to + " --to " + to + " && nbtflow get a " + to + "/*");
        BOOST_TEST(result.out == "1b\n", result);
        BOOST_TEST(contains(result.err, "in/a.nbted: it is left out"), result);
    }
    BOOST_TEST(
        run("nbtflow convert in named --to nbt --input-format nbted && nbtflow get a named").out ==
        "2b\n");

    const RunResult packed = run("nbtflow convert in/a.nbt a.xml --compression gzip");
    BOOST_TEST(contains(packed.err, "it gets binary NBT"), packed);
    BOOST_TEST(run("gzip -dc < a.xml | cmp - in/a.nbt").exit_code == 0);
}

constexpr const char* packed_house = R"({
    DataVersion: 4325,
    size: [1, 2, 1],
    data: [
        {pos: [0, 0, 0], state: "minecraft:oak_log{axis:y,wet:false}"},
        {pos: [0, 1, 0], state: "minecraft:chest", nbt: {Items: [], id: "chest"}}
    ],
    entities: [
        {blockPos: [0, 0, 0], pos: [0.5d, 0.0d, 0.5d], nbt: {}}
    ],
    palette: [
        "minecraft:chest",
        "minecraft:oak_log{axis:y,wet:false}"
    ]
}
)";

BOOST_FIXTURE_TEST_CASE(structures_are_packed_as_the_data_generator_does, Folder) {
    write(
        "h.snbt",
        R"({palette:[{Name:"minecraft:chest"},{Name:"minecraft:oak_log",Properties:{wet:"false",axis:"y"}}],)"
        R"(entities:[{nbt:{},pos:[0.5,0.0,0.5],blockPos:[0,0,0]}],size:[1,2,1],DataVersion:4325,)"
        R"(blocks:[{nbt:{id:"chest",Items:[]},state:0,pos:[0,1,0]},{pos:[0,0,0],state:1}]})");
    run("nbtflow convert h.snbt h.nbt; nbtflow convert h.nbt packed.snbt --structure; nbtflow "
        "convert packed.snbt again.nbt");
    BOOST_TEST(read_file(path("packed.snbt")) == packed_house);
    BOOST_TEST(
        run("nbtflow print again.nbt --compact --sort-keys").out ==
        R"({DataVersion:4325,blocks:[{pos:[0,0,0],state:1},{nbt:{Items:[],id:"chest"},pos:[0,1,0],state:0}],)"
        R"(entities:[{blockPos:[0,0,0],nbt:{},pos:[0.5d,0.0d,0.5d]}],palette:[{Name:"minecraft:chest"},)"
        R"({Name:"minecraft:oak_log",Properties:{axis:"y",wet:"false"}}],size:[1,2,1]})"
        "\n");
}

BOOST_FIXTURE_TEST_CASE(structures_with_several_palettes_and_newer_keys_unpack, Folder) {
    const std::string packed =
        R"({DataVersion:5006,data:[{pos:[0,0,0],state:"a"}],palette:["a"],palettes:[{a:"a"},{a:"b{k:v}"}]})";
    write("p.snbt", packed);
    BOOST_TEST(
        run("nbtflow convert p.snbt p.nbt; nbtflow print p.nbt --compact").out ==
        R"({DataVersion:5006,blocks:[{pos:[0,0,0],state:0}],palettes:[[{id:"a"}],[{id:"b",properties:{k:"v"}}]]})"
        "\n");
    BOOST_TEST(run("nbtflow print p.nbt --compact --structure").out == packed + '\n');
    BOOST_TEST(
        contains(refusal(R"(echo '{data:[{state:"b"}],palette:["a"]}' | nbtflow convert - x.nbt)"),
                 "lacks b"));
    BOOST_TEST(contains(refusal(R"(echo '{data:[],palette:["a","a"]}' | nbtflow convert - x.nbt)"),
                        "a twice"));
    BOOST_TEST(run("echo '{data:{scale:1b}}' | nbtflow print - --structure --compact").out ==
               "{data:{scale:1b}}\n");
}

BOOST_FIXTURE_TEST_CASE(git_shows_changes_with_the_recipe_of_the_manual, Folder,
                        *needs_program("git")) {
    const std::string manual = read_file(source_path("docs/text.md"));
    const std::size_t start = manual.find("```sh\n", manual.find("## Git")) + 6;
    const RunResult diff = run("export HOME=$PWD GIT_CONFIG_NOSYSTEM=1; git init -q .\n" +
                               manual.substr(start, manual.find("```", start) - start) +
                               "echo '{b:1,a:2s}' | nbtflow convert - a.nbt; git add .\n"
                               "echo '{a:3s,b:1}' | nbtflow convert - a.nbt --force; git diff");
    BOOST_TEST(contains(diff.out, " {\n-    a: 2s,\n+    a: 3s,\n     b: 1\n"), diff);
}

BOOST_FIXTURE_TEST_CASE(npm_libraries_read_our_output_to_the_same_values, Folder,
                        *needs_corpus() * needs_node()) {
    std::vector<std::string> originals;
    for (const char* name :
         {"java/bigtest.nbt", "java/level.dat", "java/complex_player.dat", "java/hypixel.nbt",
          "java/simple_house.nbt", "java/rail-junction.litematic", "java/small-lobby.schem",
          "bedrock/level.dat", "bedrock/house3.mcstructure"}) {
        originals.push_back(corpus(name));
    }
    run("nbtflow region get " + corpus("world-1.18/region/r.0.0.mca") + " 0,0 >chunk.nbt");
    originals.push_back(path("chunk.nbt"));
    // deepslate knows only the older escapes.
    std::vector<std::string> triples;
    for (const std::string& original : originals) {
        const std::string name = path(std::to_string(triples.size()));
        BOOST_TEST(
            run_command({"convert", original, name + ".snbt", "--to-snbt", "legacy"}).exit_code ==
            0);
        BOOST_TEST(run_command({"convert", name + ".snbt", name + ".nbt"}).exit_code == 0);
        triples.insert(triples.end(), {original, name + ".snbt", name + ".nbt"});
    }
    const RunResult result = run_node("read_text.mjs", triples);
    BOOST_TEST((result.exit_code == 0 && result.out == "10\n"), result);
}

BOOST_FIXTURE_TEST_CASE(prismarine_nbt_and_we_read_each_others_trees, Folder,
                        *needs_corpus() * needs_node()) {
    write("odd.snbt", R"({l:[L;-1L,4294967296L,-9223372036854775808L],f:[0.1f,7.038531E-26f],)"
                      R"(e:[[],[[B;]]],type:"\"é\n",value:{},n:[NaNd,-Infinityd,-0.0d]})");
    run("nbtflow convert odd.snbt odd.nbt");
    run("nbtflow region get " + corpus("world-1.18/region/r.0.0.mca") + " 0,0 >chunk.nbt");
    const std::vector<std::pair<std::string, std::string>> files{
        {path("odd.nbt"), "java"},
        {path("chunk.nbt"), "java"},
        {corpus("java/bigtest.nbt"), "java"},
        {corpus("java/level.dat"), "java"},
        {corpus("java/rail-junction.litematic"), "java"},
        {corpus("bedrock/house3.mcstructure"), "bedrock"}};
    for (const auto& [original, dialect] : files) {
        BOOST_TEST_INFO_SCOPE(original);
        run("nbtflow convert --force --to prismarine " + original + " ours.json");
        const RunResult peer =
            run_node("prismarine_tree.mjs", {original, path("ours.json"), path("theirs.json")});
        BOOST_TEST(peer.exit_code == 0, peer);
        if (original == path("odd.nbt")) continue;  // JSON.stringify loses its last three numbers.
        const RunResult theirs = run(
            "nbtflow print theirs.json --input-format prismarine --format typed-json --sort-keys");
        BOOST_TEST(contains(theirs.out, "\"dialect\": \"" + dialect + '"'));
        BOOST_TEST(
            (theirs.out == run("nbtflow print --format typed-json --sort-keys " + original).out));
    }
}

BOOST_FIXTURE_TEST_CASE(other_tools_files_go_through_folders_and_edits, Folder) {
    run("mkdir in && echo '{a:1b,f:0.5f}' | nbtflow convert - in/x.nbt");
    for (const std::string format : {"nbt2yaml", "nbt2json", "prismarine"}) {
        BOOST_TEST_INFO_SCOPE(format);
        const std::string as = " --dialect java --input-format " + format;
        const std::string file = format + (format == "nbt2yaml" ? "/x.yaml" : "/x.json");
        BOOST_TEST(run("nbtflow convert in " + format + " --to " + format).exit_code == 0);
        BOOST_TEST(run("nbtflow set a 2b " + file + " --in-place" + as).exit_code == 0);
        BOOST_TEST(run("nbtflow print --compact " + format + as).out == "{a:2b,f:0.5f}\n");
        run("nbtflow convert " + format + " back --force --to nbt" + as);
        BOOST_TEST(run("nbtflow print --compact back/x.nbt").out == "{a:2b,f:0.5f}\n");
    }
}

BOOST_FIXTURE_TEST_CASE(an_edit_in_place_drops_nothing_of_another_tools_file, Folder) {
    const std::vector<std::array<std::string, 3>> cases{
        {"a.yaml", "hi:\n- f: 0.5\n", ""},
        {"b.json", R"({"comment":"mine","nbt":[{"tagType":10,"name":"","value":[]}]})",
         " --input-format nbt2json"},
        {"c.json", R"({"parsed":{"type":"compound","value":{}},"type":"little"})",
         " --input-format prismarine"}};
    for (const auto& [name, text, flag] : cases) {
        write(name, text);
        BOOST_TEST(contains(refusal("nbtflow merge {} {n:1} " + name + " --in-place" + flag),
                            "left alone"));
        BOOST_TEST(read_file(path(name)) == text);
    }
}

BOOST_FIXTURE_TEST_CASE(java_reads_our_strings, Folder, *needs_java()) {
    write("s.snbt", R"(["a\x00b", "é☃", "😀\U0010FFFF", "\ud83d", ""])");
    const RunResult result =
        run_java("ReadStrings.java", {},
                 {.input = run("nbtflow convert s.snbt - --to nbt --compression none").out});
    BOOST_TEST(result.out == "0061 0000 0062 \n00e9 2603 \nd83d de00 dbff dfff \nd83d \n\n",
               result);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
