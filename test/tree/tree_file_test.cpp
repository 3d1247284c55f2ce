// Loading and saving trees.
#include "support/allocations.hpp"
#include "support/support.hpp"

#include <nbtflow/io/file_writer.hpp>
#include <nbtflow/io/load_file.hpp>
#include <nbtflow/tree.hpp>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(tree_files)

const std::string gzipped = "1f8b0800000000000003 e362606064604c646400 00 a6bac950 09000000";

BOOST_AUTO_TEST_CASE(a_saved_file_keeps_its_form_and_root_name) {
    const Scratch scratch;
    const std::string path =
        scratch.write("level.dat", hex("0a000000 0a000000 0a010072 01010061 01 00"));
    Tree tree = load_tree(path);
    tree.root["a"] = std::int16_t{2};
    save_tree(tree, path);
    BOOST_TEST(to_hex(to_bytes(read_file(path))) ==
               to_hex(hex("0a000000 0b000000 0a010072 02010061 0200 00")));
}

BOOST_AUTO_TEST_CASE(what_the_game_loads_is_loaded) {
    const Scratch scratch;
    for (const std::string& digits :
         {gzipped, gzipped + "4a554e4b", std::string{"0a0000 01000161 01 00 4a554e4b"}}) {
        BOOST_TEST(load_tree(scratch.write("x.dat", hex(digits))).root["a"].as<int>() == 1);
    }
}

BOOST_AUTO_TEST_CASE(further_roots_are_not_dropped_in_silence) {
    const Scratch scratch;
    const Bytes roots = hex("0a0000 01010061 01 00  0a0000 01010062 02 00");
    const std::string path = scratch.write("roots.dat", roots);
    BOOST_TEST(contains(thrown_by([&] { (void)load_tree(path); }).hint, "LoadOptions::multi"));
    const Tree all = load_tree(path, {.multi = true});
    BOOST_TEST(all.root[1]["b"].as<int>() == 2);
    save_tree(all, scratch.path("copy.dat"));
    BOOST_TEST(read_file(scratch.path("copy.dat")) == to_chars(roots));
    scratch.write("roots.dat", hex("0a000161 00  0a000162 00"));
    BOOST_TEST(contains(thrown_by([&] { (void)load_tree(path, {.multi = true}); }).describe(),
                        "roots.dat: the roots have different names"));
}

BOOST_AUTO_TEST_CASE(a_failed_save_leaves_the_file_as_it_was) {
    const Scratch scratch;
    const std::string path = scratch.write("x.dat", hex(gzipped));
    for (const Value& bad : {Value{std::string(70000, 'x')}, Value::list({1, "x"})}) {
        Tree tree = load_tree(path);
        tree.root["bad"] = bad;
        BOOST_TEST(thrown_by([&] { save_tree(tree, path); }).file == path);
    }
    BOOST_TEST(contains(thrown_by([&] { save_tree({}, path); }).message, "root is absent"));
    BOOST_TEST(read_file(path) == to_chars(hex(gzipped)));
}

BOOST_AUTO_TEST_CASE(a_gzip_bomb_is_refused_under_a_memory_cap) {
    // Members of 4 MiB of zeros make an array of two billion bytes in a file of two megabytes.
    const auto member = [](BytesView content) {
        std::string stored;
        FileWriter file{[&](BytesView bytes) { return !stored.append(to_chars(bytes)).empty(); },
                        {}};
        file.write(content);
        file.commit();
        return stored;
    };
    std::string bomb = member(hex("0a0000 07000161 7d000000"));
    const std::string zeros = member(Bytes(std::size_t{4} << 20));
    for (int i = 0; i < 501; ++i) bomb += zeros;
    const Scratch scratch;
    const std::string path = scratch.write("bomb.dat", bomb);

    const MemoryCap cap{std::uint64_t{256} << 20};
    const auto refusal = [&](const Limits& limits) {
        return thrown_by([&] { (void)load_tree(path, {.limits = limits}); }).error;
    };
    BOOST_TEST((refusal(Limits::network()).kind() == ErrorKind::limit));
    BOOST_TEST(refusal({.max_tree_bytes = 64 << 20}).code == Errc::tree_too_large);
}

BOOST_AUTO_TEST_CASE(real_files_are_saved_as_they_were, *needs_corpus()) {
    const Scratch scratch;
    for (const std::string name :
         {"java/bigtest.nbt", "java/complex_player.dat", "java/hypixel.nbt", "java/alien-book.nbt",
          "java/empty_list.nbt", "java/zlib-chunk.nbt", "java/network-nameless-root.nbt",
          "bedrock/level.dat", "bedrock/list-root.nbt", "bedrock/BlockEntity.dat",
          "bedrock/house3.mcstructure", "bedrock/block-states-network.nbt"}) {
        BOOST_TEST_INFO_SCOPE(name);
        const LoadOptions options{.multi =
                                      contains(name, "BlockEntity") || contains(name, "states")};
        save_tree(load_tree(corpus(name), options), scratch.path("copy"));
        const FileContent original = load_file(corpus(name), options);
        const FileContent copy = load_file(scratch.path("copy"), options);
        BOOST_TEST((copy.form == original.form && copy.bytes == original.bytes));
    }
    const Tree big = load_tree(corpus("java/bigtest.nbt"));
    BOOST_TEST(big.name == "Level");
    BOOST_TEST(big.root["nested compound test"]["egg"]["name"].as<std::string>() == "Eggbert");
}

BOOST_AUTO_TEST_SUITE_END()
