// What a crash or a failing disk leaves of a region that is kept open.
#include "recorded_file.hpp"

#include <array>
#include <random>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(live_crash)

/// Changes a region, noting what each chunk may hold after each step on the disk, and then replays
/// a crash at every one of those steps.
class CrashRun {
public:
    static constexpr int chunks = 5;

    explicit CrashRun(const std::string& start = {})
        : start_(start), file_(std::make_shared<RecordedFile>(live_.path("r.0.0.mca"), start)) {
        open();
        promise_latest();
    }

    void write(int x, const std::string& document, Compression compression = Compression::none) {
        allow(x, document);
        region_->put({x, 0}, to_bytes(document), compression, 1);
        BOOST_REQUIRE(content_of(*region_, x) == document);
    }

    void remove(int x) {
        allow(x, "");
        region_->remove({x, 0}, 1);
    }

    void sync() {
        region_->sync();
        promise_latest();
    }

    /// The process ends with its header written but not synced, and another takes over.
    void kill_within_sync() {
        file_->failing_sync = 2;
        thrown_by([&] { region_->sync(); });
        open();
    }

    void replay(std::mt19937& random) const {
        const Scratch crashed;
        std::string durable = start_;
        std::vector<const DiskStep*> unsynced;
        for (std::size_t done = 1; done <= file_->steps.size(); ++done) {
            const DiskStep& step = file_->steps[done - 1];
            switch (step.kind) {
                case DiskStep::Kind::write: unsynced.push_back(&step); break;
                case DiskStep::Kind::sync:
                    for (const DiskStep* each : unsynced)
                        overwrite(durable, each->offset, each->bytes);
                    unsynced.clear();
                    break;
                case DiskStep::Kind::replace_beside: crashed.write(step.name, step.bytes); break;
                case DiskStep::Kind::remove_beside:
                    std::filesystem::remove(crashed.path(step.name));
            }
            for (int round = 0; round < (unsynced.empty() ? 1 : 6); ++round) {
                const std::string left = after_losses(durable, unsynced, round, random);
                check(RegionReader{detail::File{std::make_shared<RecordedFile>("", left),
                                                crashed.path("r.0.0.mca")},
                                   {}},
                      done);
            }
        }
    }

private:
    /// A content that a chunk may have from one count of steps until before another.
    struct Allowed {
        std::string content;
        std::size_t from = 0;
        std::size_t until = SIZE_MAX;
    };

    void open() {
        region_.reset();
        region_ = std::make_unique<LiveRegion>(file_, Limits{});
        for (int x = 0; x < chunks; ++x) {
            if (allowed_.at(x).empty()) allow(x, content_of(*region_, x));
        }
    }

    void allow(int x, const std::string& content) {
        allowed_.at(x).push_back({content, file_->steps.size()});
    }

    void promise_latest() {
        for (std::vector<Allowed>& history : allowed_) {
            for (std::size_t i = 0; i + 1 < history.size(); ++i)
                history[i].until = std::min(history[i].until, file_->steps.size());
        }
    }

    /// Round 0 is a kill, which loses nothing, and round 1 keeps only the last write. In the others
    /// each write is kept, lost or torn into blocks of 512 bytes.
    static std::string after_losses(std::string file, const std::vector<const DiskStep*>& writes,
                                    int round, std::mt19937& random) {
        enum Fate : std::uint8_t { kept, lost, torn };
        for (const DiskStep* write : writes) {
            auto fate = static_cast<Fate>(random() % 3);
            if (round < 2) fate = round == 0 || write == writes.back() ? kept : lost;
            for (std::size_t at = 0; fate != lost && at < write->bytes.size(); at += 512) {
                if (fate == kept || random() % 2 == 0)
                    overwrite(file, write->offset + at, write->bytes.substr(at, 512));
            }
        }
        return file;
    }

    void check(const RegionReader& region, std::size_t done) const {
        for (int x = 0; x < chunks; ++x) {
            const std::string found = content_of(region, x);
            const bool is_allowed = std::ranges::any_of(allowed_.at(x), [&](const Allowed& each) {
                return each.from <= done && done < each.until && each.content == found;
            });
            BOOST_REQUIRE_MESSAGE(is_allowed, "chunk " << x << " after " << done << " steps");
        }
    }

    Scratch live_;
    std::string start_;
    std::shared_ptr<RecordedFile> file_;
    std::unique_ptr<LiveRegion> region_;
    std::array<std::vector<Allowed>, chunks> allowed_;
};

BOOST_AUTO_TEST_CASE(each_chunk_is_old_or_new_whichever_unsynced_writes_are_lost) {
    // Two chunks share a sector, one starts past the end, and the file ends within the last.
    const std::string whole = region_of({{0, plain_a(), 3}, {3, numbered_document(0, 6000), 3}});
    const std::string damaged =
        patched(patched(whole, 4, "00000201"), 8, "00000602").substr(0, 3 * 4096 + 5000);
    for (std::uint32_t seed = 0; seed < 6; ++seed) {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        std::mt19937 random{seed};
        CrashRun run{seed % 2 == 0 ? std::string{} : damaged};
        for (std::uint32_t number = 1; number <= 60; ++number) {
            const auto x = static_cast<int>(random() % CrashRun::chunks);
            const auto size = static_cast<std::uint32_t>(30 + random() % 12000);
            run.write(x, numbered_document(number, size),
                      number % 4 == 0 ? Compression::zlib : Compression::none);
            const auto choice = random() % 10;
            if (choice < 3) run.sync();
            if (choice == 3) run.remove(static_cast<int>(random() % CrashRun::chunks));
            if (choice == 4) run.kill_within_sync();
        }
        // A sync promises nothing for a killed predecessor until there is a change of our own.
        run.write(0, plain_a());
        run.sync();
        run.replay(random);
    }
}

BOOST_AUTO_TEST_CASE(so_is_a_chunk_that_enters_and_leaves_an_mcc_file_and_changes_codec) {
    CrashRun run;
    run.write(0, plain_a());
    run.sync();
    run.write(0, oversized_document(1), Compression::zlib);
    run.write(0, oversized_document(2), Compression::gzip);
    run.sync();
    run.write(0, oversized_document(3), Compression::none);
    run.write(0, plain_a());
    run.write(0, oversized_document(4), Compression::gzip);
    run.sync();
    run.write(0, plain_a());
    run.kill_within_sync();
    run.write(0, oversized_document(5), Compression::none);
    run.sync();
    run.remove(0);
    run.sync();
    std::mt19937 random{1};
    run.replay(random);
}

BOOST_AUTO_TEST_CASE(a_full_disk_loses_only_the_write_that_met_it) {
    const auto file = std::make_shared<RecordedFile>("r.0.0.mca", one_chunk_region());
    LiveRegion region{file, {}};
    const std::string document = numbered_document(1, 100);
    const auto write = [&] { region.put({0, 0}, to_bytes(document), Compression::zlib, 1); };
    region.put({1, 0}, to_bytes(plain_a()), Compression::zlib, 1);
    file->is_full = true;
    BOOST_TEST(thrown_by(write).error.found == ENOSPC);
    BOOST_TEST(content_of(region, 0) == plain_a());
    file->is_full = false;
    write();
    region.sync();
    BOOST_TEST(content_of(region, 0) == document);
    BOOST_TEST(file->stamp().size == 5 * 4096U);
}

BOOST_AUTO_TEST_CASE(a_failed_sync_is_never_followed_by_one_that_succeeds) {
    const auto file = std::make_shared<RecordedFile>("r.0.0.mca");
    LiveRegion region{file, {}};
    region.put({0, 0}, to_bytes(plain_a()), Compression::zlib, 1);
    file->failing_sync = 1;
    BOOST_TEST(thrown_by([&] { region.sync(); }).error.found == EIO);
    BOOST_TEST(thrown_by([&] { region.sync(); }).error.found == EIO);
    BOOST_TEST(thrown_by([&] {
                   region.put({1, 0}, to_bytes(plain_a()), Compression::zlib, 1);
               }).error.found == EIO);
    BOOST_TEST(content_of(region, 0) == "!");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
