// `replace` and `delete`: of little against a scan, and of something in every chunk against
// inflating and deflating.
#include "baselines.hpp"
#include "process.hpp"

#include <nbtflow/core/writer.hpp>
#include <nbtflow/jobs/rewrite.hpp>
#include <nbtflow/tree/tree_builder.hpp>

namespace nbtflow::bench {
namespace {

/// Renames a block of the lowest section that has any.
void add_dead_block(Value& chunk) {
    for (Value& section : chunk["sections"].elements()) {
        Value* const blocks = section.find("block_states");
        if (blocks == nullptr) continue;
        (*blocks)["palette"][0] = Value::compound({{"Name", "deadmod:rock"}});
        return;
    }
}

void add_block_entity(Value& chunk, const char* id, std::int32_t y) {
    const Value stack = Value::compound({{"id", "deadmod:gear"}, {"count", 1}});
    chunk["block_entities"].push_back(
        Value::compound({{"id", id},
                         {"x", 16 * chunk["xPos"].as<std::int32_t>()},
                         {"y", y},
                         {"Items", Value::list({stack})},
                         {"z", 16 * chunk["zPos"].as<std::int32_t>()}}));
}

/// A copy in which every `step`th chunk has a block, a block entity and a stack of `deadmod`.
BenchWorld modded_world(const BenchWorld& world, int step) {
    BenchWorld modded = world;
    modded.path += "-modded-" + std::to_string(step);
    rewrite({world.path}, {.threads = 1}, {WriteMode::copy, modded.path}, [step] {
        return [step, seen = 0](const Document& document) mutable {
            if (++seen % step != 0) return Verdict{};
            Value chunk = read_tree(document.bytes);
            add_dead_block(chunk);
            add_block_entity(chunk, "deadmod:machine", 200);
            Writer writer;
            chunk.walk(writer);
            writer.finish().throw_if_set();
            return Verdict{ChangeKind::replace, {writer.bytes().begin(), writer.bytes().end()}};
        };
    });
    return modded;
}

struct AmendJob {
    std::string label;
    std::vector<std::string> words;

    [[nodiscard]] std::vector<std::string> on(const std::string& path, unsigned threads) const {
        std::vector<std::string> all = words;
        all.insert(all.end(), {"-j", std::to_string(threads)});
        return on_fresh_links(path, std::move(all));
    }

    [[nodiscard]] Work work(const BenchWorld& world, unsigned threads) const {
        return {label + " -j " + std::to_string(threads) + ", " + world.path, world.bytes,
                [job = *this, path = world.path, threads] { run_process(job.on(path, threads)); }};
    }
};

void define_amend(Suite& suite) {
    const AmendJob replace{"replace blocks", {"replace", "blocks", "deadmod:*", "cobblestone"}};
    const AmendJob remove{"delete block-entities",
                          {"delete", "block-entities", "--where", "id == deadmod:machine"}};
    const AmendJob remove_items{"delete items",
                                {"delete", "items", "--where", "id == deadmod:gear"}};
    const AmendJob replace_most{
        "replace all stone and deepslate",
        {"replace", "blocks", "*", "calcite", "--where", "id in (stone, deepslate, deadmod:rock)"}};

    const BenchWorld few = modded_world(bench_world(modern_chunks()), 100);
    // Deflating is ten times slower than inflating.
    const BenchWorld& full = bench_world(full_chunks(), world_megabytes() / 4);
    const BenchWorld all = modded_world(full, 1);
    for (const unsigned threads : {1U, 2U}) {
        const std::string jobs = " -j " + std::to_string(threads);
        const Work scan =
            command_work(few, {"scan", "--select", "InhabitedTime", "-j", std::to_string(threads)});
        for (const AmendJob& job : {replace, remove, remove_items}) {
            suite.ratio(std::string{job.label}.append(" in 1% of chunks").append(jobs) += " / scan",
                        job.work(few, threads), scan, 1.0 / 3);
        }
        for (const AmendJob& job : {replace, replace_most, remove, remove_items}) {
            suite.ratio(std::string{job.label}.append(" in all chunks").append(jobs) +=
                        " / inflating and deflating",
                        job.work(all, threads), repacking_loop(full, threads), 0.7);
        }
    }
    for (const AmendJob& job : {replace, remove, remove_items}) {
        suite.figure("peak memory of " + job.label + " -j 2; of ten times the world", [job, all] {
            const auto peak = [&](const std::string& path) {
                return mebibytes(peak_memory(without_syncing(job.on(path, 2))));
            };
            return peak(all.path) + "; " + peak(ten_times(all));
        });
    }
}

const Group amend_group{"amend", define_amend};

}  // namespace
}  // namespace nbtflow::bench
