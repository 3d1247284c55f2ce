// Archives made by the real zip and tar, as inputs of the command.
#include "support/process.hpp"
#include "support/small_world.hpp"

#include <nbtflow/io/load_file.hpp>
#include <nbtflow/world/visit.hpp>

namespace nbtflow::test {
namespace {

/// A small world with an oversized chunk, and a shell in its folder.
struct Backups {
    Scratch scratch;
    std::string world = write_small_world(
        scratch, {{{0, 0}, 5}, {{1, 0}, 6, Compression::none, oversized_padding}, {{40, 0}, 7}});

    [[nodiscard]] RunResult run(const std::string& script) const {
        return run_shell(script, {.folder = scratch.path()});
    }

    /// The output of a script that must succeed and say nothing else.
    std::string quiet(const std::string& script) const {
        const RunResult result = run("set -e\n" + script);
        BOOST_TEST((result.exit_code == 0 && result.err.empty()), script << '\n' << result);
        return result.out;
    }

    [[nodiscard]] std::string times_in(const std::string& input) const {
        return quiet("nbtflow get InhabitedTime --in region " + input +
                     " | grep -o '[0-9]*L$' | xargs");
    }
};

/// Each makes `a` of `world`. Its name tells nothing of its format.
const std::vector<std::string> archivers{
    "zip -qr a.zip world && mv a.zip a",
    "zip -qr0 -fz a.zip world && mv a.zip a",
    "zip -qrD - world | cat >a",
    "tar cf a world",
    "find ./world -type f | sort -r | tar czf a -T -",
    "tar --format=posix -cf - world | xz -0 >a",
    "fallocate -d world/region/r.0.0.mca; tar -cSf a world",
#ifdef NBTFLOW_HAVE_ZSTD
    "tar --zstd -cf a world",
#endif
};

}  // namespace

BOOST_AUTO_TEST_SUITE(archives, *needs_program("zip") * needs_program("xz") * needs_program("zstd"))

BOOST_FIXTURE_TEST_CASE(every_format_reads_as_the_folder_does, Backups) {
    for (const std::string& archiver : archivers) {
        BOOST_TEST_INFO_SCOPE(archiver);
        quiet("rm -f a; " + archiver);
        BOOST_TEST(times_in("a -j1") == "5L 6L 7L\n");
        BOOST_TEST(times_in("a/world/region -j3") == "5L 6L 7L\n");
        BOOST_TEST(quiet("nbtflow print a/world/level.dat") ==
                   quiet("nbtflow print world/level.dat"));
        BOOST_TEST(quiet("nbtflow diff world a; nbtflow diff a a/world; nbtflow diff a a").empty());
        BOOST_TEST(run("nbtflow check a | sed 's|a/world|world|'").out ==
                   run("nbtflow check world").out);
    }
}

BOOST_AUTO_TEST_CASE(the_corpus_worlds_give_the_same_rows, *needs_corpus()) {
    for (const char* name : {"world-1.15", "world-1.18", "world-1.20.5", "world-26.2"}) {
        const Backups place;
        place.quiet("rm -r world; cp -r --no-preserve=mode '" + corpus(name) + "' world");
        const auto rows_of = [&](const std::string& input) {
            return place
                .run("nbtflow scan --select DataVersion --select Status " + input +
                     " 2>&1 | sed 's|a/world|world|'")
                .out;
        };
        const std::string expected = rows_of("world");
        BOOST_TEST(contains(expected, ".mca"));
        place.quiet(archivers[0]);
        BOOST_TEST((rows_of("a -j3") == expected), name);
        place.quiet(archivers[4]);
        BOOST_TEST((rows_of("a -j1") == expected), name);
    }
}

BOOST_FIXTURE_TEST_CASE(names_as_people_have_them, Backups) {
    quiet(R"(
        (cd world; zip -qr ../bare.zip .)
        mkdir -p mac/__MACOSX/region windows
        cp -r world mac/世界
        echo junk | tee mac/__MACOSX/region/r.0.0.mca >mac/世界/region/._r.0.0.mca
        (cd mac; LC_ALL=C.UTF-8 zip -qr ../mac.zip .; LC_ALL=C.UTF-8 tar --format=posix -cf ../mac.tar .)
        for file in world/region/*; do cp $file "windows/w\\region\\${file##*/}"; done
        (cd windows; zip -qr ../windows.zip .))");
    for (const char* input :
         {"bare.zip", "mac.zip", "mac.zip/世界", "mac.tar/世界", "windows.zip/w/region"})
        BOOST_TEST(times_in(input) == "5L 6L 7L\n", input);
    BOOST_TEST(quiet("nbtflow diff bare.zip mac.zip").empty());
}

BOOST_FIXTURE_TEST_CASE(players_are_named_from_a_cache_in_the_archive, Backups) {
    const std::string uuid = "00000000-0000-0001-0000-000000000002";
    scratch.write("usercache.json", R"([{"name":"Alex","uuid":")" + uuid + "\"}]");
    const std::string rows = quiet(
        "mkdir world/playerdata; echo '{Pos:[0d,0d,0d],UUID:[I;0,1,0,2],Inventory:[]}' |"
        "nbtflow convert - world/playerdata/" +
        uuid +
        ".dat\n"
        "tar czf a world usercache.json; rm usercache.json; nbtflow list players a");
    BOOST_TEST(contains(rows, "Alex"), rows);
}

BOOST_FIXTURE_TEST_CASE(a_cut_archive_is_named_and_its_start_is_used, Backups) {
    const std::string members =
        " world/region/r.1.0.mca world/region/r.0.0.mca world/region/c.1.0.mcc";
    for (const std::string& cutting :
         {"zip -q0 a.zip" + members + "; head -c 100000 a.zip >a",
          "zip -q -" + members + " | head -c -30 >a",
          "tar cf b" + members + "; head -c 100000 b >a",
          "tar czf b" + members + "; head -c -4 b >a", "tar cJf b" + members + "; head -c -40 b >a",
          std::string{"tar cf b -b1 world/region/r.1.0.mca; head -c -1024 b >a"}}) {
        const RunResult result = run(cutting + "; nbtflow get InhabitedTime a");
        BOOST_TEST((result.exit_code == 2 && contains(result.out, "7L") &&
                    contains(result.err, "nbtflow: a: ")),
                   cutting << '\n'
                           << result);
    }
}

BOOST_FIXTURE_TEST_CASE(a_wrong_checksum_is_an_error, Backups) {
    // The byte lies in the timestamps, which nothing but the archive's checksum covers.
    quiet(
        "zip -q0 a.zip world/region/r.1.0.mca; printf x | dd of=a.zip bs=1 seek=6000 conv=notrunc "
        "status=none\n"
        "tar czf a.tgz world; printf xx | dd of=a.tgz bs=1 seek=$(($(wc -c <a.tgz) - 7)) "
        "conv=notrunc status=none");
    for (const char* command :
         {"get InhabitedTime a.zip", "get InhabitedTime a.tgz", "check a.zip"}) {
        const RunResult result = run(std::string{"nbtflow "} + command);
        BOOST_TEST((result.exit_code == 2 && contains(result.err, "nbtflow: a.")), result);
        if (command[0] == 'g') BOOST_TEST(contains(result.out, "7L"));
    }
}

BOOST_FIXTURE_TEST_CASE(encrypted_and_huge_members_are_refused, Backups) {
    const RunResult secret = run("zip -qr -P word a.zip world; nbtflow scan a.zip");
    BOOST_TEST((secret.exit_code == 2 && contains(secret.err, "encrypted")), secret);
    const RunResult huge =
        run("head -c 3000000 /dev/zero >big.nbt; zip -q b.zip big.nbt\n"
            "TMPDIR=missing nbtflow scan b.zip --max-inflated 2M");
    BOOST_TEST(
        (huge.exit_code == 2 && contains(huge.err, "b.zip/big.nbt") && contains(huge.err, "limit")),
        huge);
}

BOOST_FIXTURE_TEST_CASE(archives_in_a_folder_are_counted_or_read_but_never_nested, Backups) {
    quiet(
        "mkdir all; zip -qr all/a.zip world; tar czf all/b.tar.gz world; cp world/level.dat all; "
        "zip -qr all.zip all");
    const RunResult counted = run("nbtflow scan all --count");
    BOOST_TEST(
        (counted.exit_code == 0 && counted.out == "1\n" && contains(counted.err, "2 archives")),
        counted);
    BOOST_TEST(times_in("all --archives") == "5L 6L 7L 5L 6L 7L\n");
    const RunResult nested = run("nbtflow scan all.zip --count --archives");
    BOOST_TEST((nested.out == "1\n" && contains(nested.err, "inside an archive")), nested);
}

BOOST_FIXTURE_TEST_CASE(a_change_writes_a_folder_and_never_the_archive, Backups) {
    quiet("tar czf a world; cp a before");
    const std::string change = "nbtflow set InhabitedTime 9L --in region ";
    for (const char* input : {"a", "a/world/region/r.0.0.mca"}) {
        const RunResult refused = run(change + input + " --in-place");
        BOOST_TEST((refused.exit_code == 2 && contains(refused.err, "in place")), refused);
    }
    for (const char* command :
         {"set x 1 a -o a", "set x 1 a/world/level.dat -o a",
          "convert a/world/level.dat a --to nbt", "region get a/world/region/r.0.0.mca 0,0 -o a"}) {
        const RunResult refused = run(std::string{"nbtflow "} + command + " --force");
        BOOST_TEST((refused.exit_code == 2 && contains(refused.err, "in place")), refused);
    }
    const RunResult copied =
        run(change + "a -o out && cmp a before && diff <(ls -R world) <(cd out; ls -R world)");
    BOOST_TEST(copied.exit_code == 0, copied);
    BOOST_TEST(times_in("out") == "9L 9L 9L\n");
    // The oversized chunk is untouched, and goes along with its region.
    BOOST_TEST(run("mkdir one; " + change + "a/world/region/r.0.0.mca --chunk 0,0 -o one/r.0.0.mca")
                   .exit_code == 0);
    BOOST_TEST(times_in("one") == "9L 6L\n");
}

BOOST_FIXTURE_TEST_CASE(prune_writes_what_stays, Backups) {
    const RunResult result = run(
        "zip -qr a.zip world; nbtflow prune a.zip --where 'inhabited_time == 7' --keep-radius 0 "
        "-o out");
    BOOST_TEST(result.exit_code == 0, result);
    BOOST_TEST(times_in("out") == "5L 6L\n");
}

BOOST_FIXTURE_TEST_CASE(a_name_never_leads_out_of_the_copy, Backups) {
    const RunResult result =
        run("tar cPf a world --transform 's|world/notes.txt|../escaped|'; mkdir in\n"
            "nbtflow set InhabitedTime 9L --in region a -o in/out");
    BOOST_TEST((result.exit_code == 2 && contains(result.err, "../escaped")), result);
    BOOST_TEST(quiet("find . -name escaped").empty());
}

BOOST_FIXTURE_TEST_CASE(repair_takes_chunks_from_an_archive, Backups) {
    const RunResult result = run(
        "zip -qr a.zip world; truncate -s 8200 world/region/r.1.0.mca; rm world/region/c.1.0.mcc\n"
        "nbtflow repair world --from a.zip --in-place");
    BOOST_TEST(result.exit_code == 0, result);
    BOOST_TEST(times_in("world") == "5L 6L 7L\n");
}

BOOST_FIXTURE_TEST_CASE(convert_reads_archives_and_linked_folders, Backups) {
    BOOST_TEST(
        quiet("mkdir in real; cp world/level.dat real; ln -s ../real in/link; ln -s . in/loop\n"
              "zip -qr a.zip real; nbtflow convert in out --to snbt >/dev/null 2>&1\n"
              "nbtflow convert a.zip out --to snbt >/dev/null 2>&1; find out -type f | sort") ==
        "out/link/level.dat.snbt\nout/real/level.dat.snbt\n");
}

BOOST_FIXTURE_TEST_CASE(members_that_were_not_kept_are_reached_in_any_order, Backups) {
    // The first member fills the spool's memory, and there is no folder for more.
    const RunResult result = run(R"(
        mkdir many; head -c 2000000 /dev/zero >many/filler
        for n in $(seq 10 29); do echo "{n:$n}" >many/$n.snbt; done
        (echo many/filler; ls -r many/*.snbt) | tar czf a -T -
        TMPDIR=missing nbtflow get n a/many/{29,10,11,12,13}.snbt | grep -o '[0-9]*$' | xargs)");
    BOOST_TEST(result.out == "29 10 11 12 13\n", result);
}

#ifdef NBTFLOW_HAVE_ZSTD
BOOST_FIXTURE_TEST_CASE(a_large_compressed_tar_is_read_in_its_order_by_one_shard, Backups) {
    quiet(
        "truncate -s 257M filler.txt; tar --zstd -cf a world/region/r.1.0.mca filler.txt "
        "world/region/r.0.0.mca world/region/c.1.0.mcc");
    BOOST_TEST(times_in("a -j3") == "7L 5L 6L\n");
    BOOST_TEST(times_in("a --shard 0/2") == "7L 5L 6L\n");
}
#endif

BOOST_FIXTURE_TEST_CASE(a_piped_region_is_spooled_in_tmpdir, Backups) {
    const RunResult result = run("cat world/region/r.1.0.mca | TMPDIR=missing nbtflow scan -");
    BOOST_TEST((result.exit_code == 2 && contains(result.err, "copy in missing")), result);
}

BOOST_FIXTURE_TEST_CASE(listed_files_are_plain_values, Backups) {
    quiet("tar czf a world");
    BOOST_TEST((load_file(scratch.path("a/world/level.dat")).bytes ==
                load_file(world + "/level.dat").bytes));
    std::vector<std::int32_t> columns;
    auto splits = split_inputs(list_inputs({scratch.path("a")}, {.parts = {WorldPart::region}}), 3);
    for (std::vector<InputFile>& split : splits) {
        const std::vector<InputFile> listed = split;
        for (InputFile& file : split) file.volume = {};
        BOOST_TEST((split == listed));
    }
    for (const std::vector<InputFile>& split : splits) {
        for_each_document(split, {.threads = 1}, [&](const Document& document) {
            columns.push_back(document.chunk.value_or(ChunkPosition{-1, -1}).x);
        });
    }
    BOOST_TEST(columns == (std::vector{0, 1, 40}));
}

BOOST_FIXTURE_TEST_CASE(stray_files_and_deep_folders_hide_no_world, Backups) {
    BOOST_TEST(
        quiet(
            "mkdir -p top/srv/mc && cp -r world top/srv/mc && touch top/.DS_Store top/README.txt\n"
            "(cd top && zip -qr ../deep.zip .) && nbtflow diff world deep.zip") == "");
}

BOOST_FIXTURE_TEST_CASE(backslashes_and_other_scripts_go_together, Backups) {
    BOOST_TEST(quiet("python3 -c 'import zipfile; zipfile.ZipFile(\"a.zip\", \"w\").write("
                     "\"world/region/r.1.0.mca\", \"\\u4e16\\\\region\\\\r.1.0.mca\")'\n"
                     "nbtflow list chunks a.zip --count") == "1\n");
}

BOOST_FIXTURE_TEST_CASE(a_member_with_a_wrong_checksum_mends_nothing_in_silence, Backups) {
    write_regions(scratch, "raw/region", {{{0, 0}, 5, Compression::none}});
    quiet(
        "zip -qr0 raw.zip raw && sed -i s/InhabitedTime/InhabitedTimf/ raw.zip\n"
        "printf '\\177' | dd status=none conv=notrunc bs=1 seek=8197 of=raw/region/r.0.0.mca");
    for (const std::string command : {"region ls raw.zip", "repair raw --from raw.zip"}) {
        const RunResult result = run("nbtflow " + command);
        BOOST_TEST((result.exit_code == 2 && !contains(result.out, "restore")), result);
    }
}

BOOST_FIXTURE_TEST_CASE(an_output_is_an_ordinary_folder_and_never_the_archive, Backups) {
    BOOST_TEST(run("umask 022; zip -qr a.zip world && nbtflow remove list a.zip -o copy && stat -c "
                   "%a copy")
                   .out == "755\n");
    BOOST_TEST(run("nbtflow map a.zip --value InhabitedTime -o a.zip --force").exit_code == 2);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
