// Changing a world, against scanning it.
#include "process.hpp"

#include <nbtflow/jobs/rewrite.hpp>

#include <filesystem>

namespace nbtflow::bench {
namespace {

/// A copy in which every hundredth chunk has the entry `deadmod`, so that every region must be
/// written.
BenchWorld marked_world(const BenchWorld& world) {
    BenchWorld marked = world;
    marked.path += "-marked";
    rewrite({world.path}, {.threads = 1}, {WriteMode::copy, marked.path}, [] {
        return [seen = 0](const Document& document) mutable {
            if (++seen % 100 != 0) return Verdict{};
            Bytes bytes(document.bytes.begin(), document.bytes.end());
            const BytesView entry = to_bytes({"\1\0\7deadmod\1", 11});
            bytes.insert(bytes.end() - 1, entry.begin(), entry.end());
            return Verdict{ChangeKind::replace, std::move(bytes)};
        };
    });
    return marked;
}

void define_rewrite(Suite& suite) {
    const BenchWorld world = marked_world(bench_world(modern_chunks()));
    for (const std::string threads : {"1", "2"}) {
        const std::vector<std::string> words{"remove", "deadmod", "-j", threads};
        const Work scan = command_work(world, {"scan", "--select", "InhabitedTime", "-j", threads});
        const std::string label = "remove from 1% of chunks -j " + threads;
        const auto unsynced = [=] {
            run_process(without_syncing(on_fresh_links(world.path, words)));
        };
        const auto synced = [=] { run_process(on_fresh_links(world.path, words)); };
        suite.ratio(label + ", syncing aside / scan", Work{label, world.bytes, unsynced}, scan,
                    1.0 / 3);
        suite.ratio(label + " / scan", Work{label + ", synced", world.bytes, synced}, scan);
    }
    const auto with_backup = [path = world.path](std::vector<std::string> arguments) {
        const std::string backup = scratch_folder() + "/backup";
        std::filesystem::remove_all(backup);
        arguments.insert(arguments.end(), {"--backup", backup});
        run_process(on_fresh_links(path, std::move(arguments)));
    };
    const std::vector<std::string> remove{"remove", "deadmod", "-j", "2"};
    suite.ratio("remove from 1% of chunks -j 2 with --backup / without",
                Work{"remove with a backup", world.bytes, [=] { with_backup(remove); }},
                Work{"remove from 1% of chunks -j 2, synced", world.bytes,
                     [=] { run_process(on_fresh_links(world.path, remove)); }},
                1 / 1.1);
    suite.figure("peak memory of remove -j 2; of ten times the world", [world] {
        const auto peak = [](const std::string& path) {
            return mebibytes(peak_memory(
                without_syncing(on_fresh_links(path, {"remove", "deadmod", "-j", "2"}))));
        };
        return peak(world.path) + "; " + peak(ten_times(world));
    });
}

const Group rewrite_group{"rewrite", define_rewrite};

}  // namespace
}  // namespace nbtflow::bench
