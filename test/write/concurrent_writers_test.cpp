// Two writers of one file, and a server that writes under its own lock.
#include "support/small_world.hpp"

#include <nbtflow/jobs/edit.hpp>
#include <nbtflow/jobs/region_jobs.hpp>
#include <nbtflow/world/world_lock.hpp>

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <barrier>
#include <thread>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(concurrent_writers)

bool sets(const std::string& key, int value, const std::string& file) {
    try {
        const InputOptions options{.threads = 1};
        return apply_edit(Edit::set(Path{key}, std::to_string(value)), {file}, options,
                          {.mode = WriteMode::in_place})
                   .written.files == 1;
    } catch (const Exception& exception) {
        if (exception.error().code != Errc::changed) throw;
        return false;
    }
}

BOOST_AUTO_TEST_CASE(no_edit_that_reports_success_is_lost_in_2000_races) {
    const Scratch scratch;
    const std::string file =
        scratch.write("p.nbt", hex("0a0000 030001 41 00000000 030001 42 00000000 00"));
    int lost = 0;
    int successes = 0;
    for (int race = 1; race <= 2000; ++race) {
        std::barrier start{2};
        bool has_b = false;
        std::thread other{[&] {
            start.arrive_and_wait();
            has_b = sets("B", race, file);
        }};
        start.arrive_and_wait();
        const bool has_a = sets("A", race, file);
        other.join();
        const std::string now = trace(to_bytes(read_file(file)));
        const std::string value = '=' + std::to_string(race) + ' ';
        lost += (has_a && !contains(now, 'A' + value)) || (has_b && !contains(now, 'B' + value))
                    ? 1
                    : 0;
        successes += has_a || has_b ? 1 : 0;
    }
    BOOST_TEST(lost == 0);
    BOOST_TEST(successes > 1000);
}

/// Asks from another process, as a second server would.
bool game_could_lock(const std::string& path) {
    const pid_t child = ::fork();
    if (child == 0) {
        struct flock lock {};
        lock.l_type = F_WRLCK;
        ::_exit(::fcntl(::open(path.c_str(), O_RDWR), F_SETLK, &lock) == 0 ? 0 : 1);
    }
    int status = 0;
    ::waitpid(child, &status, 0);
    return status == 0;
}

BOOST_AUTO_TEST_CASE(the_owner_of_the_lock_can_save_and_keeps_it) {
    for (const int kind : {F_SETLK, F_OFD_SETLK}) {
        const Scratch scratch;
        const std::string world = write_small_world(scratch, {{{0, 0}, 5}});
        const std::string path = world + "/session.lock";
        const int server = ::open(path.c_str(), O_WRONLY | O_CLOEXEC);
        struct flock lock {};
        lock.l_type = F_WRLCK;
        BOOST_REQUIRE(::fcntl(server, kind, &lock) == 0);

        BOOST_TEST(put_chunk(small_chunk({1, 0}), world + "/region/r.0.0.mca", {1, 0}, {},
                             {.mode = WriteMode::in_place})
                       .chunks == 1U);
        recompress(Compression::gzip, {world}, {},
                   {.mode = WriteMode::copy, .path = scratch.path("copy")});
        BOOST_TEST(!game_could_lock(path));
        ::close(server);
        BOOST_TEST(game_could_lock(path));
    }
}

BOOST_AUTO_TEST_CASE(a_world_lock_keeps_the_game_out_while_it_lasts) {
    const Scratch scratch;
    const std::string world = write_small_world(scratch, {{{0, 0}, 5}});
    {
        WorldLock lock;
        lock.hold(world + "/region/r.0.0.mca");
        BOOST_TEST(!game_could_lock(world + "/session.lock"));
    }
    BOOST_TEST(game_could_lock(world + "/session.lock"));
}

BOOST_AUTO_TEST_SUITE_END()
