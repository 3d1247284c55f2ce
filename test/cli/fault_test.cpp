// Kills, interrupts and fails each writing command at each of its steps, and undoes it.
#include "support/edited_bedrock.hpp"
#include "support/process.hpp"
#include "support/small_world.hpp"

#include <nbtflow/world/visit.hpp>

#include <filesystem>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(faults)

using Words = std::vector<std::string>;

struct Trial {
    Words command;
    /// Runs in the scratch folder first.
    std::string setup{};
    /// False if a second run changes the data again.
    bool settles = true;
    /// For the shim.
    Words environment{};
    /// They lie beside the world.
    Snapshot files{};
};

bool is_litter(const std::string& path) { return contains(path, ".nbtflow-"); }

/// An external chunk whose .mcc file was replaced before the fault needs no second change, and so
/// keeps its old timestamp.
Snapshot undated(Snapshot files) {
    for (auto& [path, content] : files) {
        if (path.ends_with(".mca") && content.size() >= 8192) content.erase(4096, 4096);
    }
    return files;
}

class Bench {
public:
    explicit Bench(Trial trial) : trial_(std::move(trial)) {
        write_small_world(scratch_, {{{0, 0}, 5},
                                     {{1, 0}, 0, Compression::none, oversized_padding},
                                     {{2, 0}, 500, Compression::none}});
        scratch_.write("small.nbt", small_chunk({1, 0}));
        for (const auto& [path, content] : trial_.files) scratch_.write(path, content);
        if (!trial_.setup.empty()) {
            const RunResult result = run_shell(trial_.setup, {.folder = scratch_.path()});
            BOOST_REQUIRE_MESSAGE(result.exit_code == 0, result);
        }
        old_ = snapshot(scratch_.path());
        errors_at_first_ = unreadable();
        const RunResult result = run("fail:0");
        BOOST_REQUIRE_MESSAGE(result.exit_code == 0 && contains(result.err, "<rename>"), result);
        steps = result.err;
        new_ = snapshot(scratch_.path());
        BOOST_REQUIRE(differences(old_, new_) != "");
    }

    void try_every_step() const {
        for (const std::string action : {"kill", "fail", "interrupt"}) {
            for (int step = 1;; ++step) {
                restore();
                const RunResult result = run(action + ":" + std::to_string(step));
                if (!contains(result.err, "<fault>")) break;
                BOOST_TEST_CONTEXT(action << " at step " << step << ": " << result) {
                    check(action, result);
                }
            }
        }
    }

    void undo_every_step() const {
        for (const std::string action : {"kill", "fail"}) {
            for (int step = 1;; ++step) {
                const RunResult result = run_with_backup(action + ":" + std::to_string(step));
                BOOST_TEST_CONTEXT(action << " at step " << step << ": " << result) {
                    check_undo();
                }
                if (contains(result.err, "<fault>")) continue;
                BOOST_TEST(step > 5);
                break;
            }
        }
    }

    void break_every_step_of_undo() const {
        for (const std::string action : {"kill", "fail"}) {
            for (int step = 1;; ++step) {
                BOOST_REQUIRE(run_with_backup("fail:0").exit_code == 0);
                const RunResult result = undo(action + ":" + std::to_string(step));
                if (!contains(result.err, "<fault>")) break;
                BOOST_TEST_CONTEXT(action << " at step " << step << ": " << result) {
                    BOOST_TEST(unreadable() <= errors_at_first_);
                    check_undo();
                }
            }
        }
    }

    std::string steps;

private:
    [[nodiscard]] RunResult run(const std::string& fault, const Words& more = {}) const {
        Words words = trial_.command;
        words.insert(words.end(), more.begin(), more.end());
        return run_words(fault, words);
    }

    [[nodiscard]] RunResult run_with_backup(const std::string& fault) const {
        restore();
        std::filesystem::remove_all(backup_);
        return run(fault, {"--backup", backup_});
    }

    [[nodiscard]] RunResult undo(const std::string& fault) const {
        return run_words(fault, {"undo", backup_, "--in-place"});
    }

    void check_undo() const {
        if (std::filesystem::exists(backup_)) {
            const RunResult result = undo("fail:0");
            BOOST_TEST(result.exit_code == 0, "undo: " << result);
        }
        BOOST_TEST(differences(snapshot(scratch_.path()), old_) == "");
    }

    [[nodiscard]] RunResult run_words(const std::string& fault, const Words& words) const {
        // Over thousands of short runs, the search for leaks would take as long as the runs do.
        const std::string lean = ":detect_leaks=0:malloc_context_size=0:detect_odr_violation=0";
        Words environment{"LD_PRELOAD=" + build_path("test/cli/fault_shim.so"),
                          "FAULT=" + fault,
                          "ASAN_OPTIONS=verify_asan_link_order=0:exitcode=99" + lean,
                          "TMPDIR=" + drafts_.path(),
                          "XDG_STATE_HOME=" + drafts_.path(),
                          "VISUAL=sed -i s/full/edited/"};
        environment.insert(environment.end(), trial_.environment.begin(), trial_.environment.end());
        return run_command(words, {.environment = environment, .folder = scratch_.path()});
    }

    void restore() const {
        for (const auto& entry : std::filesystem::directory_iterator{scratch_.path()}) {
            std::filesystem::remove_all(entry.path());
        }
        for (const auto& [path, content] : old_) scratch_.write(path, content);
    }

    [[nodiscard]] std::uint64_t unreadable() const {
        const InputOptions options{.threads = 1, .on_problem = [](const Problem&) {}};
        return for_each_document({scratch_.path("world")}, options, [](const Document&) {}).errors;
    }

    void check(const std::string& action, const RunResult& result) const {
        const Snapshot now = snapshot(scratch_.path());
        const bool may_litter = action == "kill" || contains(result.err, "<unlink><fault>");
        for (const auto& [path, content] : now) {
            const bool is_old = old_.contains(path) && old_.at(path) == content;
            const bool is_new = new_.contains(path) && new_.at(path) == content;
            BOOST_TEST((is_old || is_new || (may_litter && is_litter(path))),
                       path << " is neither old nor new");
        }
        for (const auto& [path, content] : old_) {
            BOOST_TEST((now.contains(path) || !new_.contains(path)), path << " is gone");
        }
        BOOST_TEST(unreadable() <= errors_at_first_);
        if (result.exit_code == 0 && !may_litter) BOOST_TEST(differences(now, new_) == "");
        if (action == "fail" && result.exit_code != 0) {
            BOOST_TEST((result.exit_code == 2 && contains(result.err, "No space left")));
        }
        if (std::ranges::count(trial_.command, "--in-place") != 0 && action != "kill" &&
            result.exit_code != 0 && now.contains(region_) && now.at(region_) != old_.at(region_)) {
            BOOST_TEST((contains(result.err, "after changing") || differences(now, new_).empty()));
        }
        check_rerun();
    }

    void check_rerun() const {
        const bool makes_file = trial_.command[0] == "convert" ||
                                std::count(trial_.command.begin(), trial_.command.end(), "-o") != 0;
        const bool is_forced = trial_.command.back() == "--force";
        const RunResult result =
            run("fail:0", makes_file && !is_forced ? Words{"--force"} : Words{});
        BOOST_TEST(result.exit_code <= 1, "the rerun: " << result);
        const Snapshot now = snapshot(scratch_.path());
        if (trial_.settles) BOOST_TEST(differences(undated(now), undated(new_)) == "");
        for (const auto& [path, content] : now) BOOST_TEST(!is_litter(path), path << " was left");
    }

    std::string region_ = "world/region/r.0.0.mca";
    Trial trial_;
    Scratch scratch_;
    Scratch drafts_;
    std::string backup_ = drafts_.path("backup");
    Snapshot old_;
    Snapshot new_;
    std::uint64_t errors_at_first_ = 0;
};

void survives(Trial trial) {
    const bool is_copy = std::ranges::count(trial.command, "-o") != 0 && trial.command[1] != "get";
    const Bench bench{std::move(trial)};
    bench.try_every_step();
    if (!is_copy) bench.undo_every_step();
}

const std::string region = "world/region/r.0.0.mca";

BOOST_AUTO_TEST_CASE(data_is_synced_before_the_rename_and_the_folder_after_it) {
    const Bench bench{{{"region", "delete", region, "0,0", "--in-place"}}};
    BOOST_TEST(bench.steps.starts_with("<create><write><write><sync><link><rename><sync folder>"),
               bench.steps);
}

BOOST_AUTO_TEST_CASE(region_get) { survives({{"region", "get", region, "0,0", "-o", "out.nbt"}}); }

BOOST_AUTO_TEST_CASE(region_put_that_makes_an_mcc_file) {
    survives({{"region", "put", region, "2,0", "world/region/c.1.0.mcc", "--in-place"}});
}

BOOST_AUTO_TEST_CASE(region_put_that_removes_an_mcc_file) {
    survives({{"region", "put", region, "1,0", "small.nbt", "--in-place"}});
}

BOOST_AUTO_TEST_CASE(region_delete_without_nameless_temporary_files) {
    survives({.command = {"region", "delete", region, "1,0", "--in-place"},
              .environment = {"FAULT_NAMED_TEMPORARIES=1"}});
}

BOOST_AUTO_TEST_CASE(region_recompress) {
    survives({{"region", "recompress", "world", "--in", "region,poi", "--compression", "gzip",
               "--in-place"}});
}

BOOST_AUTO_TEST_CASE(prune) {
    survives({{"prune", "world", "--where", "inhabited_time < 10", "--in-place"}});
}

BOOST_AUTO_TEST_CASE(restore_that_makes_a_folder_and_an_mcc_file) {
    survives({{"restore", "world", "--from", "old", "--dimension", "overworld", "--in-place"},
              "cp -R world old && rm -r world/poi world/entities old/entities && "
              "nbtflow region delete world/region/r.0.0.mca 1,0 --in-place"});
}

BOOST_AUTO_TEST_CASE(set_in_an_external_chunk) {
    survives({{"set", "InhabitedTime", "9", "world", "--in", "region,data", "--in-place"}});
}

BOOST_AUTO_TEST_CASE(set_into_a_copy_that_replaces_an_earlier_one) {
    survives({{"set", "InhabitedTime", "9", "world", "--in", "data", "-o", "out", "--force"},
              "rm -r world/entities world/poi world/region/*.mc? && cp -r world out"});
}

BOOST_AUTO_TEST_CASE(merge) {
    survives({{"merge", "{}", "{b:1}", "world/level.dat", "-o", "out.dat"}});
}

BOOST_AUTO_TEST_CASE(merge_with_a_backup_on_another_disk) {
    survives({.command = {"merge", "{}", "{b:1}", "world/level.dat", "--in-place"},
              .environment = {"FAULT_NO_LINKS=1"}});
}

BOOST_AUTO_TEST_CASE(region_put_that_makes_a_region) {
    Bench{{{"region", "put", "world/region/r.5.5.mca", "0,0", "small.nbt", "--in-place"}}}
        .undo_every_step();
}

BOOST_AUTO_TEST_CASE(an_undo_that_is_cut_short_can_be_run_again) {
    Bench{{{"prune", "world", "--where", "inhabited_time < 10", "--in-place"}}}
        .break_every_step_of_undo();
    Bench{{{"region", "put", region, "2,0", "world/region/c.1.0.mcc", "--in-place"}}}
        .break_every_step_of_undo();
}

BOOST_AUTO_TEST_CASE(insert) {
    survives({.command = {"insert", "list", "0", "2", "world/level.dat", "--in-place"},
              .settles = false});
}

BOOST_AUTO_TEST_CASE(remove) { survives({{"remove", "padding", region, "--in-place"}}); }

BOOST_AUTO_TEST_CASE(convert) { survives({{"convert", "world/level.dat", "out.snbt"}}); }

BOOST_AUTO_TEST_CASE(edit) { survives({{"edit", region, "--chunk", "0,0"}}); }

BOOST_AUTO_TEST_CASE(a_batch_of_many_blocks_in_a_bedrock_world) {
    const std::string name = "{CustomName:" + std::string(30'000, 'a') + '}';
    const Words command{"merge", "Entities[]", name, "bedrock", "--in-place"};
    const Snapshot files = EditedBedrock{}.files("bedrock");
    survives({.command = command, .files = files});
    survives({.command = command, .environment = {"FAULT_NAMED_TEMPORARIES=1"}, .files = files});
    Bench{{.command = command, .files = files}}.break_every_step_of_undo();
}

BOOST_AUTO_TEST_CASE(repair) {
    survives({{"repair", "world", "--in-place"},
              "truncate -s -20 world/level.dat && printf '\\0\\0\\1\\1' | dd conv=notrunc of=" +
                  region});
}

BOOST_AUTO_TEST_CASE(repair_that_removes_an_mcc_file) {
    survives({{"repair", "world", "--in-place"}, "truncate -s 9 world/region/c.1.0.mcc"});
}

BOOST_AUTO_TEST_SUITE_END()
