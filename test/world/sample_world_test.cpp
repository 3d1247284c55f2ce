// The generated sample world.
#include "sample_world/sample_world.hpp"
#include "journal.hpp"

#include <map>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(sample_world)

std::map<std::string, std::string> documents_of(const std::string& world) {
    std::map<std::string, std::string> documents;
    for_each_document({world}, {.strict = true}, [&](const Document& document) {
        documents[std::string{document.file.substr(world.size())} + describe_place(document)] =
            to_chars(document.bytes);
    });
    return documents;
}

std::string root_names(const Document& document) {
    std::string names;
    Reader& reader = document.reader();
    static_cast<void>(reader.next());
    for (const Event& event : reader) {
        names += std::string{event.name().bytes()} + " ";
        reader.skip();
    }
    return names;
}

BOOST_AUTO_TEST_CASE(it_has_the_chunks_asked_for_and_a_larger_one_contains_it) {
    const Scratch scratch;
    sample::write_sample_world(scratch.path("small"), 7);
    sample::write_sample_world(scratch.path("large"), 20);
    const InputOptions terrain{.parts = {WorldPart::region}, .dimension = "overworld"};
    BOOST_TEST(scan(scratch.path("small"), terrain).stats.chunks == 7U);
    BOOST_TEST(scan(scratch.path("large"), terrain).stats.chunks == 20U);
    const auto large = documents_of(scratch.path("large"));
    for (const auto& [place, bytes] : documents_of(scratch.path("small"))) {
        BOOST_TEST((large.at(place) == bytes), place);
    }
}

BOOST_AUTO_TEST_CASE(its_chunks_have_the_keys_of_real_ones_in_their_order, *needs_corpus()) {
    const Scratch scratch;
    sample::write_sample_world(scratch.path("w"), 1);
    const std::string generated = scan(scratch.path("w/region"), {}, {root_names}).text();
    const std::vector<std::string> real = scan(corpus("regions/1.21.1"), {}, {root_names}).lines;
    BOOST_TEST(std::count(real.begin(), real.end(), generated) > 0, generated);
}

BOOST_AUTO_TEST_CASE(it_overwrites_no_world) {
    const Scratch scratch;
    const std::string level = scratch.write("w/level.dat", "precious");
    BOOST_TEST(thrown_by([&] { sample::write_sample_world(scratch.path("w")); }).error.code ==
               Errc::usage);
    BOOST_TEST(read_file(level) == "precious");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
