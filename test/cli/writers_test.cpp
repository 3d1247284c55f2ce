// Writing commands beside a running game, under tight limits, and when they are cut short.
#include "support/process.hpp"
#include "support/small_world.hpp"

#include <nbtflow/world/visit.hpp>

#include <fcntl.h>
#include <sys/xattr.h>
#include <unistd.h>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(writers)

struct Workplace {
    [[nodiscard]] RunResult shell(const std::string& script) const {
        return run_shell(script, {.folder = scratch.path()});
    }

    static std::string with_fault(const std::string& fault) {
        return "ASAN_OPTIONS=verify_asan_link_order=0 LD_PRELOAD=" +
               build_path("test/cli/fault_shim.so") + " FAULT=" + fault + ' ';
    }

    Scratch scratch;
    std::string world = write_small_world(scratch, {{{0, 0}, 5}, {{40, 0}, 6}});
};

BOOST_FIXTURE_TEST_CASE(region_get_replaces_no_region, Workplace) {
    const Snapshot before = snapshot(world);
    const std::string get = "nbtflow region get world/region/r.0.0.mca 0,0 --force -o ";
    for (const std::string output : {"world/region/r.0.0.mca", "link", "world/poi/r.1.0.mca"}) {
        const RunResult result = shell("ln -sf world/region/r.0.0.mca link; " + (get + output));
        BOOST_TEST((result.exit_code == 2 && contains(result.err, "--unchecked")), result);
    }
    BOOST_TEST(differences(snapshot(world), before) == "");
    BOOST_TEST(shell(get + "link --unchecked").exit_code == 0);
}

BOOST_FIXTURE_TEST_CASE(region_get_and_undo_respect_a_running_game, Workplace) {
    BOOST_REQUIRE(shell("mv world/level.dat . && ln -s ../level.dat world && "
                        "nbtflow set New 1 world/level.dat --in-place --backup b")
                      .exit_code == 0);
    const Snapshot before = snapshot(world);
    const int game = ::open((world + "/session.lock").c_str(), O_RDWR | O_CLOEXEC);
    struct flock lock {};
    lock.l_type = F_WRLCK;
    BOOST_REQUIRE(::fcntl(game, F_OFD_SETLK, &lock) == 0);
    const std::string get = "nbtflow region get world/region/r.0.0.mca 0,0 --force -o world/";
    for (const std::string& script :
         {get + "level.dat", std::string{"nbtflow undo b --in-place"}}) {
        const RunResult result = shell(script);
        BOOST_TEST((result.exit_code == 2 && contains(result.err, "running game")), result);
    }
    BOOST_TEST(differences(snapshot(world), before) == "");
    BOOST_TEST(shell(get + "new.nbt").exit_code == 0);
    ::close(game);
}

BOOST_FIXTURE_TEST_CASE(a_lock_that_cannot_be_taken_is_a_warning, Workplace) {
    for (const char* command :
         {"set New 1 world/level.dat --in-place", "convert world/level.dat world/a.snbt"}) {
        const RunResult result =
            shell(with_fault("fail:0") + "FAULT_NO_LOCKS=1 nbtflow " + command);
        BOOST_TEST((result.exit_code == 0 && contains(result.err, "cannot tell whether a game")),
                   result);
    }
}

BOOST_FIXTURE_TEST_CASE(a_run_that_is_cut_short_says_what_it_changed, Workplace) {
    for (const std::string action : {"fail", "interrupt"}) {
        for (int number = 10; number < 30; ++number)
            scratch.write("many it's/" + std::to_string(number) + ".snbt", "{a:1}");
        const RunResult result = shell("sleep 0.05; " + with_fault(action + ":45") +
                                       "nbtflow set a 2 \"many it's\" --in-place");
        const std::string changed = shell("grep -l 2 \"$PWD/many it's\"/* | sort").out;
        const auto count = std::ranges::count(changed, '\n');
        BOOST_TEST((count > 1 && count < 20));
        BOOST_TEST(contains(result.err, "after changing " + std::to_string(count) + " files"),
                   result);
        const std::size_t start = result.err.find("`find ") + 1;
        const std::string find = result.err.substr(start, result.err.find('`', start) - start);
        BOOST_TEST(shell(find + " | sort").out == changed);
    }
    const RunResult result =
        shell(with_fault("fail:45") + "nbtflow set a 3 many* --in-place --backup b");
    BOOST_TEST(contains(result.err, "`nbtflow undo 'b'`"), result);
}

BOOST_FIXTURE_TEST_CASE(many_worlds_need_few_descriptors, Workplace) {
    for (int number = 0; number < 1100; ++number) {
        const std::string folder = "worlds/" + std::to_string(number);
        scratch.write(folder + "/session.lock", "");
        scratch.write(folder + "/a.snbt", "{a:1}");
    }
    const RunResult result = shell("ulimit -n 1024; " + with_fault("fail:0") +
                                   "nbtflow set a 2 worlds --in-place 2>&1 | tail -c 100");
    BOOST_TEST(contains(result.out, "changed 1100 values in 1100 files"), result);
}

BOOST_AUTO_TEST_CASE(many_external_chunks_need_few_descriptors) {
    const Scratch scratch;
    std::vector<SmallChunk> chunks;
    chunks.reserve(100);
    for (int slot = 0; slot < 100; ++slot)
        chunks.push_back({{slot % 32, slot / 32}, 0, Compression::none, oversized_padding});
    write_regions(scratch, "region", chunks);
    const RunResult result = run_shell(
        "ulimit -n 64; nbtflow set InhabitedTime 3 region -j 2 --in-place --backup b && "
        "nbtflow scan region --where 'InhabitedTime == 3' --count",
        {.folder = scratch.path()});
    BOOST_TEST(result.out == "100\n", result);
}

BOOST_FIXTURE_TEST_CASE(a_folders_default_access_list_widens_no_file, Workplace) {
    // Version 2; owner rw, user 1234 rw, group r, mask rw, others nothing.
    const Bytes list =
        hex("02000000 01000600ffffffff 02000600d2040000 04000400ffffffff"
            "10000600ffffffff 20000000ffffffff");
    if (::setxattr(world.c_str(), "system.posix_acl_default", list.data(), list.size(), 0) != 0) {
        BOOST_TEST(errno == ENOTSUP);
        return;
    }
    const RunResult result = shell(
        "chmod 640 world/level.dat && nbtflow set New 1 world/level.dat "
        "--in-place && stat -c %a world/level.dat");
    BOOST_TEST(result.out == "640\n", result);
    BOOST_TEST(::getxattr((world + "/level.dat").c_str(), "system.posix_acl_access", nullptr, 0) ==
               -1);
}

BOOST_AUTO_TEST_SUITE_END()
