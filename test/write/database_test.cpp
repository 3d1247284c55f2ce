// The log that an edit adds to a Bedrock world, what is refused, and undoing it.
#include "leveldb/batch.hpp"
#include "support/edited_bedrock.hpp"
#include "support/process.hpp"

#include <nbtflow/jobs/edit.hpp>
#include <nbtflow/jobs/undo.hpp>
#include <nbtflow/world/world_lock.hpp>

#include <boost/crc.hpp>

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <filesystem>

namespace nbtflow::test {
namespace {

struct DatabaseBench : EditedBedrock {
    Scratch scratch;
    std::string world = write(scratch, "w");
    std::string player = world + "/db/~local_player";
    std::string overworld = world + "/db/chunks/overworld";
    Snapshot before = snapshot(world);
    /// Of all runs, with their hints.
    std::string errors;
    InputOptions options{.on_problem = [this](const Problem& problem) {
        if (problem.severity == Severity::error) errors += problem.message + problem.hint;
    }};
    Destination in_place{.mode = WriteMode::in_place};

    static Edit set(const char* path, const std::string& value) {
        return Edit::set(Path{path}, value);
    }

    RewriteStats run(const Edit& edit, const std::string& input) const {
        return apply_edit(edit, {input}, options, in_place).written;
    }

    /// Checks that one log with just these writes is all that has changed, and removes it.
    void expect_log(const KeyValues& values) {
        BOOST_TEST(errors == "");
        BOOST_REQUIRE_EQUAL(differences(before, snapshot(world)), "db/000012.log ");
        BOOST_TEST((read_file(world + "/db/000012.log") == log_of(4, values)));
        std::filesystem::remove(world + "/db/000012.log");
    }

    void expect_refusal(const std::string& part) {
        BOOST_TEST(contains(errors, part), part << " is not in: " << errors);
        BOOST_TEST(differences(before, snapshot(world)) == "");
        errors.clear();
    }

    void run_with_backup(const Edit& edit, const std::string& name) const {
        Backup backup{scratch.path(name)};
        apply_edit(edit, {player}, options, {.mode = WriteMode::in_place, .backup = &backup});
    }

    [[nodiscard]] bool leveldb_could_lock() const {
        const std::string path = world + "/db/LOCK";
        const pid_t child = ::fork();
        if (child == 0) ::_exit(locks(::open(path.c_str(), O_RDWR), F_SETLK) ? 0 : 1);
        int status = 0;
        ::waitpid(child, &status, 0);
        return status == 0;
    }

    static bool locks(int descriptor, int kind) {
        struct flock lock {};
        lock.l_type = F_WRLCK;
        return ::fcntl(descriptor, kind, &lock) == 0;
    }
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(database_edits, DatabaseBench)

BOOST_AUTO_TEST_CASE(all_changes_to_a_world_are_one_batch_of_only_the_changed_records) {
    const RewriteStats stats = run(set("..Health", "10"), world);
    BOOST_TEST((stats.files == 1U && stats.documents == 3U && stats.chunks == 2U));
    expect_log({{actor_key_of(8), bedrock_nbt(entity_text(-2, "pig", 10))},
                {nether + '\x32', bedrock_nbt(entity_text(-3, "ghast", 10)) +
                                      bedrock_nbt(entity_text(-4, "pig", 10))},
                {"~local_player", bedrock_nbt("{Health:10s,Pos:[0f,0f,0f]}")}});
}

BOOST_AUTO_TEST_CASE(inputs_in_one_database_share_the_batch_and_count_once) {
    const std::string other = scratch.write("other.snbt", "{}");
    const std::vector<std::string> inputs{player, other, world + "/./db/map_7", player};
    BOOST_TEST(apply_edit(set("a", "1b"), inputs, options, in_place).written.documents == 3U);
    expect_log({{"map_7", bedrock_nbt("{scale:1b,a:1b}")},
                {"~local_player", bedrock_nbt("{Health:2s,Pos:[0f,0f,0f],a:1b}")}});
}

BOOST_AUTO_TEST_CASE(block_entities_and_ticks_go_back_to_their_keys) {
    run(set("BlockEntities[{id:Sign}].Text", "Away"), world);
    expect_log({{home + '\x31', chest + bedrock_nbt("{id:Sign,Text:Away}")}});
    run(Edit::insert(Path{"BlockEntities"}, 0, "{id:Bell}"), world);
    expect_log({{home + '\x31', bedrock_nbt("{id:Bell}") + chest + sign}});
    run(Edit::remove(Path{"BlockEntities[]"}), world);
    expect_log({{home + '\x31', ""}});
    run(Edit::remove(Path{"BlockEntities"}), world);
    expect_log({{home + '\x31', std::nullopt}});
    run(Edit::merge(Path{"{}"}, "{PendingTicks:{currentTick:5}}"), overworld);
    expect_log({{home + '\x33', bedrock_nbt("{currentTick:5}")}});
}

BOOST_AUTO_TEST_CASE(checksums_that_would_no_longer_fit_are_deleted) {
    scratch.write("w/db/000012.log", log_of(4, {{home + '\x3b', little(0, 4)}}));
    run(Edit::remove(Path{"BlockEntities[0]"}), world + "/db//chunks/overworld");
    BOOST_TEST((read_file(world + "/db/000013.log") ==
                log_of(5, {{home + '\x31', sign}, {home + '\x3b', std::nullopt}})));
}

BOOST_AUTO_TEST_CASE(a_removed_entity_leaves_its_list_and_its_key) {
    run(Edit::remove(Path{"Entities[{identifier:pig}]"}), world);
    expect_log({{actor_key_of(8), std::nullopt},
                {"digp" + home, little(7, 8) + little(9, 8)},
                {nether + '\x32', bedrock_nbt(entity_text(-3, "ghast", 6))}});
    run(Edit::remove(Path{"Entities"}), world);
    expect_log({{actor_key_of(7), std::nullopt},
                {actor_key_of(8), std::nullopt},
                {"digp" + home, little(9, 8)},
                {nether + '\x32', std::nullopt}});
    const std::string only_pig = '[' + entity_text(-2, "pig", 1) + ']';
    run(Edit::merge(Path{"{}"}, "{ActorKeys:[L;8L],Entities:" + only_pig + '}'), overworld);
    expect_log({{actor_key_of(7), std::nullopt},
                {actor_key_of(8), bedrock_nbt(entity_text(-2, "pig", 1))},
                {"digp" + home, little(9, 8) + little(8, 8)}});
}

BOOST_AUTO_TEST_CASE(what_cannot_be_written_back_is_named_and_nothing_is_written) {
    const std::vector<std::pair<Edit, std::string>> refused{
        {set("..name", "air"), "SubChunks cannot"},
        {set("xPos", "5"), "xPos cannot"},
        {Edit::remove(Path{"FinalizedState"}), "FinalizedState cannot"},
        {Edit::merge(Path{"{xPos:1}"}, "{Mine:1}"), "Mine cannot"},
        {set("ActorKeys[0]", "3"), "ActorKeys says"},
        {Edit::remove(Path{"ActorKeys"}), "ActorKeys says"},
        {set("Entities[1].UniqueID", "5"), "Entities[1] would be another"},
        // The overworld's changes, which come first, are fine.
        {Edit::merge(Path{"Entities[{identifier:pig}]"}, "{UniqueID:-2,Health:1}"), "UniqueID"},
        {Edit::remove(Path{"..internalComponents"}), "StorageKey"},
        {Edit::insert(Path{"Entities"}, -1, "{identifier:bee}"), "cannot gain"},
        {Edit::insert(Path{"BlockEntities"}, 0, "5"), "list of compounds"},
        {set("BlockEntities", "[1,2]"), "list of compounds"},
        {set("BlockEntities", "1"), "list of compounds"}};
    for (const auto& [edit, part] : refused) {
        for (const WriteMode mode : {WriteMode::dry_run, WriteMode::in_place}) {
            BOOST_TEST(apply_edit(edit, {world}, options, {.mode = mode}).written.files == 0U);
            expect_refusal(part);
        }
    }
    run(set("Health", "1"), world + "/db/actorprefix%07%00%00%00%00%00%00%00");
    expect_refusal("by its key");
}

BOOST_AUTO_TEST_CASE(a_rewriter_may_delete_a_record_but_no_chunk) {
    const auto remover = [] { return [](const Document&) { return Verdict{ChangeKind::remove}; }; };
    rewrite({world + "/db"}, options, in_place, remover);
    expect_refusal("chunk cannot be deleted");
    rewrite({world + "/db/map_7"}, options, in_place, remover);
    expect_log({{"map_7", std::nullopt}});
}

BOOST_AUTO_TEST_CASE(a_copy_has_the_log_and_its_input_does_not) {
    const auto copy = [&](const std::string& input, const char* name) {
        apply_edit(set("scale", "2"), {input}, options,
                   {.mode = WriteMode::copy, .path = scratch.path(name)});
    };
    copy(world, "copy");
    BOOST_TEST(contains(thrown_by([&] { copy(player, "a"); }).message, "only as a whole"));
    BOOST_TEST(contains(thrown_by([&] { copy(world, "a.mcworld"); }).message, "is a folder"));
    BOOST_TEST(differences(before, snapshot(world)) == "");
    world = scratch.path("copy");
    expect_log({{"map_7", bedrock_nbt("{scale:2b}")}});
}

BOOST_AUTO_TEST_CASE(damage_is_refused_wherever_it_lies) {
    for (const char* const name : {"db/000010.ldb", "db/000011.log"}) {
        std::string& content = before.at(name);
        // In the table this is the first block, which the edit does not need.
        content[10] = static_cast<char>(~content[10]);
        scratch.write(std::string{"w/"} + name, content);
        run(set("a", "1"), world + "/db/scoreboard");
        expect_refusal("a damaged database is not changed");
        before = snapshot(write(scratch, "w"));
    }
    std::filesystem::remove(world + "/db/000011.log");
    before = snapshot(world);
    run(set("a", "1"), player);
    expect_refusal("latest writes is missing");
}

BOOST_AUTO_TEST_CASE(a_database_that_something_else_writes_meanwhile_is_left_alone) {
    in_place.on_change = [&](const Change&) {
        before["db/000011.log"] += std::string(3, '\0');
        scratch.write("w/db/000011.log", before["db/000011.log"]);
    };
    run(set("Health", "9"), player);
    expect_refusal("something else has written");

    in_place.mode = WriteMode::copy;
    in_place.path = scratch.path("copy");
    BOOST_TEST((thrown_by([&] { run(set("Health", "9"), world); }).error.code == Errc::changed));
    BOOST_TEST(!std::filesystem::exists(in_place.path));
}

BOOST_AUTO_TEST_CASE(leveldb_cannot_open_the_world_while_it_is_changed) {
    scratch.write("w/db/LOCK", "");
    bool could_lock = true;
    in_place.on_change = [&](const Change&) {
        static_cast<void>(read_file(world + "/db/LOCK"));  // This would drop a plain POSIX lock.
        could_lock = leveldb_could_lock();
    };
    for (const std::string& input : {world, player}) {
        BOOST_TEST(run(set("Health", std::to_string(input.size())), input).files == 1U);
        BOOST_TEST(!std::exchange(could_lock, true));
        BOOST_TEST(leveldb_could_lock());
    }
}

BOOST_AUTO_TEST_CASE(a_program_that_has_the_database_open_is_refused_and_keeps_its_lock) {
    const int descriptor = ::open(scratch.write("w/db/LOCK", "").c_str(), O_RDWR | O_CLOEXEC);
    before["db/LOCK"] = "";
    BOOST_REQUIRE(locks(descriptor, F_SETLK));
    run(set("Health", "9"), player);
    apply_edit(set("LevelName", "Copy"), {world}, options,
               {.mode = WriteMode::copy, .path = scratch.path("copy")});
    BOOST_TEST(!leveldb_could_lock());
    ::close(descriptor);
    expect_refusal("has the database open itself");
}

BOOST_AUTO_TEST_CASE(edits_are_undone_from_the_last_to_the_first) {
    run_with_backup(set("Health", "8"), "first");
    const Snapshot between = snapshot(world);
    run_with_backup(set("Health", "9"), "second");
    const Snapshot after = snapshot(world);
    BOOST_TEST((after.at("db/000013.log") ==
                log_of(5, {{"~local_player", bedrock_nbt("{Health:9s,Pos:[0f,0f,0f]}")}})));

    undo(scratch.path("first"), options, {.mode = WriteMode::in_place, .overwrite = true});
    BOOST_TEST(contains(errors, "a later change builds on this one"));
    BOOST_TEST(differences(after, snapshot(world)) == "");
    undo(scratch.path("second"), options, in_place);
    BOOST_TEST(differences(between, snapshot(world)) == "");
    undo(scratch.path("first"), options, in_place);
    BOOST_TEST(differences(before, snapshot(world)) == "");
}

BOOST_AUTO_TEST_CASE(a_batch_is_framed_at_every_size_around_the_end_of_a_block) {
    using detail::leveldb::Batch;
    for (const std::size_t blocks : {1U, 2U}) {
        for (std::size_t size = blocks * 32761 - 30; size < blocks * 32761; ++size) {
            const std::string value(size, 'v');
            Batch batch{1U << 20U};
            batch.add({"k", value});
            std::string log;
            batch.write_log(77, [&](std::string_view piece) { log += piece; });
            BOOST_TEST((log == log_of(77, {{"k", value}})), size);
        }
    }
    Batch batch{1U << 20U};
    BOOST_TEST(batch.add({"a", std::string((1U << 20U) - 2, 'v')}));
    BOOST_TEST(batch.add({"b"}));
    BOOST_TEST(!batch.add({"b"}));
    BOOST_TEST(contains(thrown_by([&] { batch.add({"b", ""}); }).message, "two ways"));
    const Problem too_large = thrown_by([&] { batch.add({"c"}); });
    BOOST_TEST(contains(too_large.message, "more than 1 MiB"));
    BOOST_TEST((too_large.error.kind() != ErrorKind::limit));
}

BOOST_AUTO_TEST_CASE(mojangs_leveldb_reads_the_edits_and_ends_the_undo, *needs_node()) {
    KeyValues values;
    for (const std::vector<Write>& writes : {in_table, in_log}) {
        for (const Write& one : writes) values[one.key] = one.value;
    }
    const auto expect_in_peer = [&] {
        std::vector<std::string> lines;
        for (const auto& [key, value] : values) {
            const std::string bytes = value.value_or("");
            boost::crc_32_type crc;
            crc.process_bytes(bytes.data(), bytes.size());
            std::string& line = lines.emplace_back(to_hex(to_bytes(key)));
            line.append(" ").append(std::to_string(bytes.size()));
            line.append(" ").append(std::to_string(crc.checksum()));
        }
        const RunResult peer = run_node("leveldb_peer.mjs", {"dump", world + "/db"});
        BOOST_TEST((peer.exit_code == 0 && peer.lines() == lines), peer);
    };

    std::string longs = "[L;0L";
    for (int i = 1; i < 30'000; ++i) longs.append(",").append(std::to_string(i)).append("L");
    longs += ']';
    run_with_backup(set("Long", longs), "first");
    BOOST_TEST(read_file(world + "/db/000012.log").size() > 7U * 32768U);
    run(set("Health", "20"), player);
    run(Edit::remove(Path{"Entities[{identifier:cow}]"}), world);
    values["~local_player"] = bedrock_nbt("{Health:20s,Pos:[0f,0f,0f],Long:" + longs + '}');
    values["digp" + home] = little(9, 8) + little(8, 8);
    values.erase(actor_key_of(7));
    expect_in_peer();

    // Now on top of the files that it has written itself.
    run_with_backup(Edit::remove(Path{"Long"}), "second");
    values["~local_player"] = bedrock_nbt("{Health:20s,Pos:[0f,0f,0f]}");
    expect_in_peer();
    BOOST_TEST(errors == "");

    before = snapshot(world);
    for (const char* const backup : {"first", "second"}) {
        const Problem refusal = thrown_by([&] { undo(scratch.path(backup), options, in_place); });
        BOOST_TEST(refusal.message == "nothing was undone");
        expect_refusal("has opened or changed the database since");
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
