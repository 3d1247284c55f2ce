// A Bedrock world's keys as documents: their shape, their choice, and what damage costs.
#include "support/bedrock_values.hpp"
#include "support/support.hpp"

#include <nbtflow/text/printer.hpp>
#include <nbtflow/world/visit.hpp>

namespace nbtflow::test {
namespace {

using namespace std::string_literals;
using Texts = std::vector<std::string>;

struct BedrockWorld {
    Scratch scratch;
    DatabaseFiles made;
    Texts problems;
    std::map<std::string, std::string> texts;
    ScanStats stats;

    void store() {
        if (!made.files.contains("CURRENT")) made.finish();
        for (const auto& [name, content] : made.files) scratch.write("w/db/" + name, content);
    }

    /// Each document as "FILE X,Z PART".
    Texts names(const Inputs& inputs, InputOptions options = {}) {
        const std::size_t root = scratch.path("w/db/").size();
        options.on_problem = [&](const Problem& problem) {
            problems.push_back(problem.describe());
        };
        Texts found;
        stats = for_each_document(inputs, options, [&](const Document& document) {
            std::string name{document.file.substr(root)};
            if (document.chunk) {
                name += ' ' + std::to_string(document.chunk->x) + ',' +
                        std::to_string(document.chunk->z);
                BOOST_TEST(document.dimension.ends_with(document.file.substr(root + 7)));
            }
            Reader& reader = document.reader();
            append_snbt(texts[name] = "", reader.capture());
            found.push_back(name.append(" ").append(to_string(document.part)));
        });
        return found;
    }

    Texts names(const InputOptions& options = {}, const std::string& input = "w") {
        store();
        problems.clear();
        return names(Inputs{scratch.path(input)}, options);
    }

    void add_three_dimensions() {
        made.add_table(1, {chunk_key(chunk_place(-1, 2), 44, "\x28"),
                           chunk_key(chunk_place(-1, 2, 1), 44, "\x28"),
                           chunk_key(chunk_place(-1, 2, 1000), 44, "\x28"),
                           chunk_key(chunk_place(31, 2), 118, "\x0f"),
                           {"digp" + chunk_place(-1, 2, 1), little(7, 8)},
                           {"digp" + chunk_place(5, 5, 2), little(8, 8)},
                           actor_record(7, "{n:7}"),
                           actor_record(8, "{n:8}"),
                           {"~local_player", bedrock_nbt("{Pos:[1f,2f,3f]}")},
                           {"map_12345", bedrock_nbt("{scale:1b}")},
                           {"structuretemplate_a:b/c", bedrock_nbt("{}")}});
    }

    /// More than a megabyte, in three levels and a log, with an actor for each chunk.
    void add_many_chunks() {
        std::array<std::vector<Write>, 4> layers;
        for (std::int32_t i = 0; i < 400; ++i) {
            const std::string place = chunk_place(i % 20 - 10, i / 40, i / 20 % 2 == 0 ? 0 : 1);
            const auto id = static_cast<std::uint64_t>(i);
            layers[id % 4].push_back(chunk_key(place, 44, "\x28"));
            layers[id % 3].push_back(chunk_key(place, 56, std::string(3000, 'b')));
            layers[id % 2].push_back({"digp" + place, little(id, 8)});
            layers[id % 4].push_back(actor_record(id, "{n:" + std::to_string(i) + "}"));
        }
        for (std::size_t level = 0; level < 3; ++level)
            made.add_table(level, layers[level], {.type = 0});
        made.add_log({layers[3]});
    }
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(bedrock, BedrockWorld)

BOOST_AUTO_TEST_CASE(a_chunk_has_the_shape_of_the_manual) {
    const std::string place = chunk_place(3, -4);
    const std::string stone = bedrock_nbt("{name:stone}");
    const std::string words = little(5, 4) + std::string(127 * 4, '\0');
    made.add_table(
        1,
        {chunk_key(place, 43, little(9, 2) + std::string(510, '\0') + "\1" + little(4, 4) + "\xff"),
         chunk_key(place, 44, "\x28"),
         chunk_key(place, 45, "old"),
         subchunk_key(place, -1, subchunk_of_one_block(-1, "air")),
         subchunk_key(place, 2,
                      "\x08\x02\x02" + words + little(2, 4) + stone + stone + '\0' + stone + "!"),
         chunk_key(place, 49, bedrock_nbt("{id:Chest}") + bedrock_nbt("{id:Sign}")),
         chunk_key(place, 50, bedrock_nbt("{n:0}")),
         chunk_key(place, 51, bedrock_nbt("{t:1}")),
         chunk_key(place, 54, little(2, 4)),
         chunk_key(place, 118, "\x0f"),
         {"digp" + place, little(9, 8) + little(404, 8) + little(1, 8)},
         actor_record(1, "{n:1}"),
         actor_record(9, "{n:9}")});
    BOOST_TEST(names() == Texts{"chunks/overworld 3,-4 region"});
    const auto zeros = [](int count, std::string_view zero) {
        std::string text;
        while (count-- > 0) text += zero;
        return text;
    };
    std::string expected;
    const std::string bytes = bedrock_nbt(
        "{xPos:3,zPos:-4,Heights:[9s" + zeros(255, ",0s") +
        "],Biomes:[{Bits:0b,Indexes:[I;],Palette:[I;4]},{}],Version:40b,Data2D:[B;111b,108b,100b],"
        "SubChunks:[{Y:2b,Version:8b,Layers:[{Bits:1b,Indexes:[I;5" +
        zeros(127, ",0") +
        "],Palette:[{name:stone},{name:stone}]},{Bits:0b,Indexes:[I;],Palette:[{name:stone}]}],"
        "Rest:[B;33b]},{Y:-1b,Version:9b,Layers:[{Bits:0b,Indexes:[I;],Palette:[{name:air}]}]}],"
        "BlockEntities:[{id:Chest},{id:Sign}],PendingTicks:{t:1},FinalizedState:2,"
        "LegacyVersion:[B;15b],Entities:[{n:0},{n:9},{n:1}],ActorKeys:[L;9L,1L]}");
    append_snbt(expected, Reader{to_bytes(bytes), {.dialect = Dialect::bedrock}}.capture());
    BOOST_TEST(texts["chunks/overworld 3,-4"] == expected);
    BOOST_TEST(problems.empty());
}

BOOST_AUTO_TEST_CASE(old_subchunks_keep_their_arrays_and_their_true_height) {
    const std::string place = chunk_place(0, 0);
    made.add_table(
        1, {chunk_key(place, 44, "\x19"),
            subchunk_key(place, 0, '\0' + std::string(4096, '\1') + std::string(2048, '\2'))});
    names();
    const std::string& text = texts["chunks/overworld 0,0"];
    BOOST_TEST(contains(text, "{Y:-4b,Version:0b,Blocks:[B;1"), text.substr(0, 99));
    BOOST_TEST(contains(text, "],Data:[B;2"));
}

BOOST_AUTO_TEST_CASE(palette_entries_that_start_alike_stay_apart) {
    std::string palette;
    std::string expected;
    for (int i = 0; i < 40; ++i) {
        const std::string entry =
            "{name:\"minecraft:water\",states:{liquid_depth:" + std::to_string(i * i % 13) +
            (i % 3 == 0 ? "},more:1}" : "}}");
        palette += bedrock_nbt(entry);
        (expected += i == 0 ? "Palette:[" : ",") += entry;
    }
    const std::string value = "\1\x10" + std::string(4096, '\0') + little(40, 4) + palette;
    made.add_table(1, {subchunk_key(chunk_place(0, 0), 0, value),
                       subchunk_key(chunk_place(1, 0), 0, value.substr(0, value.size() - 1))});
    BOOST_TEST(names().size() == 1U);
    BOOST_TEST(contains(texts["chunks/overworld 0,0"], expected + "]"));
    BOOST_TEST(stats.failed_chunks == 1U);
}

BOOST_AUTO_TEST_CASE(names_and_options_choose_documents) {
    add_three_dimensions();
    const Texts here{"chunks/the_nether -1,2 region", "chunks/overworld -1,2 region",
                     "chunks/DIM1000 -1,2 region"};
    BOOST_TEST(names() == (Texts{"chunks/the_end 5,5 entities", "chunks/overworld 31,2 region",
                                 "map_12345 data", "structuretemplate_a:b%2Fc data",
                                 "~local_player players", here[0], here[1], here[2]}),
               boost::test_tools::per_element());
    BOOST_TEST(names({.chunk = ChunkPosition{-1, 2}}) == here);
    BOOST_TEST(contains(texts["chunks/the_nether -1,2"], "Entities:[{n:7}]"));
    BOOST_TEST(!contains(texts["chunks/overworld -1,2"], "Entities"));
    BOOST_TEST(names({.box = BlockBox{79, 47, -1, 32}}) == here);
    BOOST_TEST(names({.dimension = "the_nether"}) == Texts{here[0]});
    BOOST_TEST(names({}, "w/db/chunks/DIM1000") == Texts{here[2]});
    BOOST_TEST(names({.parts = {WorldPart::players}}) == Texts{"~local_player players"});
    BOOST_TEST(names({.parts = {WorldPart::entities}}) ==
               (Texts{"chunks/the_end 5,5 entities", here[0]}));
    BOOST_TEST(names({.parts = {WorldPart::region}}).size() == 4U);
    BOOST_TEST(names({}, "w/db/structuretemplate_a:b%2Fc") ==
               Texts{"structuretemplate_a:b%2Fc data"});
    BOOST_TEST(problems.empty());

    const auto refusal = [&](const InputOptions& options, const std::string& input) {
        BOOST_TEST(names(options, input).empty());
        BOOST_TEST(stats.errors == 1U);
        return problems.at(0);
    };
    BOOST_TEST(contains(refusal({}, "w/db/map_1"), "no such key"));
    BOOST_TEST(contains(refusal({.dimension = "nether"}, "w"), "minecraft:the_nether"));
    BOOST_TEST(contains(refusal({}, "w/db/chunks/nether"), "the_nether"));
    BOOST_TEST(contains(refusal({.since = 1}, "w"), "does not store when"));
}

BOOST_AUTO_TEST_CASE(every_key_is_read_or_counted) {
    made.add_table(
        1, {{"game_flatworldlayers", "[7,3]"},
            {"NewThing", bedrock_nbt("{a:1}")},
            {"NewBytes", bedrock_nbt("{a:1}") + "x"},
            {"digpX", ""},
            chunk_key(chunk_place(0, 0), 99, "?"),
            chunk_key(chunk_place(1, 0), 54, "1234"),
            {"LevelChunkMetaDataDictionary", little(1, 4) + "12345678" + bedrock_nbt("{a:1}")},
            actor_record(1, "{}"),
            actor_record(2, "{}")});
    BOOST_TEST(names() == (Texts{"LevelChunkMetaDataDictionary data", "NewThing data"}));
    BOOST_TEST(contains(texts["LevelChunkMetaDataDictionary"], "MetaData:{a:1}}]}"));
    BOOST_REQUIRE(problems.size() == 1U);
    BOOST_TEST(contains(problems[0],
                        "2 entities that no chunk lists; 1 key where there is no "
                        "chunk; 4 unknown keys"),
               problems[0]);
    BOOST_TEST(stats.errors + stats.warnings == 0U);
}

BOOST_AUTO_TEST_CASE(threads_shards_and_splits_give_the_same_documents) {
    add_many_chunks();
    const Texts all = names({.threads = 1});
    const auto all_texts = std::exchange(texts, {});
    BOOST_TEST(all.size() == 400U);
    BOOST_TEST(contains(all_texts.at("chunks/the_nether -9,0"), "Entities:[{n:21}]"));
    BOOST_TEST(names({.threads = 3}) == all);
    for (const std::uint32_t count : {2U, 7U}) {
        Texts joined;
        texts.clear();
        for (std::uint32_t index = 0; index < count; ++index) {
            const Texts share = names({.shard = {index, count}});
            BOOST_TEST(share.size() < 300U);
            joined.insert(joined.end(), share.begin(), share.end());
        }
        BOOST_TEST(joined == all);
        BOOST_TEST((texts == all_texts));
    }
    Texts joined;
    for (const auto& split : split_inputs(list_inputs({scratch.path("w")}), 3)) {
        const Texts share = names(split, {.box = BlockBox{-999, 0, 999, 999}});
        joined.insert(joined.end(), share.begin(), share.end());
    }
    BOOST_TEST(joined == all);
    BOOST_TEST(problems.empty());
}

BOOST_AUTO_TEST_CASE(more_entities_than_memory_holds_reach_their_chunks) {
    std::vector<Write> writes;
    for (std::int32_t x = 0; x < 300; ++x) {
        const auto id = static_cast<std::uint64_t>(x);
        writes.push_back({"digp" + chunk_place(x, 0), little(id, 8)});
        writes.push_back({"actorprefix" + little(id, 8),
                          "\x0a\0\0\x08\1\0s"s + little(40'000, 2) +
                              std::string(40'000, static_cast<char>('a' + x % 26)) + '\0'});
    }
    made.add_table(1, writes, {.type = 0});
    store();
    const ScanStats read = for_each_document({scratch.path("w")}, {}, [](const Document& document) {
        const auto letter =
            static_cast<char>('a' + document.chunk.value_or(ChunkPosition{}).x % 26);
        BOOST_TEST(contains(to_chars(document.bytes), std::string(40'000, letter)));
    });
    BOOST_TEST(read.chunks == 300U);
}

BOOST_AUTO_TEST_CASE(a_chunk_is_never_given_with_an_older_or_a_missing_part) {
    const auto chunk = [](std::int32_t x, const std::string& block, std::uint64_t sequence) {
        Write write = subchunk_key(chunk_place(x, 0), 0, subchunk_of_one_block(0, block));
        write.sequence = sequence;
        return write;
    };
    std::vector<Write> old;
    for (const std::int32_t x : {1, 2, 3}) {
        old.push_back(chunk_key(chunk_place(x, 0), 44, "\x28"));
        old.push_back(chunk(x, "old", 1));
    }
    made.add_table(2, old);
    const std::string name = made.add_table(1, {chunk(2, "FLIP", 5)}, {.type = 0});
    made.files[name][made.files[name].find("FLIP")] = 'S';
    BOOST_TEST(names() == (Texts{"chunks/overworld 1,0 region", "chunks/overworld 3,0 region"}));
    BOOST_REQUIRE(problems.size() == 2U);
    BOOST_TEST(contains(problems[0], name + ": cannot read the block at byte 0"));
    BOOST_TEST(contains(problems[1], "chunks/overworld: chunk (2, 0): left out"));
    BOOST_TEST(stats.failed_chunks == 1U);
}

BOOST_AUTO_TEST_CASE(a_lost_table_is_told_once_however_many_pieces_it_spans) {
    add_many_chunks();
    made.files.erase("000011.ldb");
    names({.threads = 1});
    const Texts alone = problems;
    const auto is_of_table = [](const std::string& text) { return contains(text, "is missing"); };
    BOOST_TEST(std::ranges::count_if(alone, is_of_table) == 1);
    names({.threads = 3});
    BOOST_TEST(problems == alone);
}

BOOST_AUTO_TEST_CASE(a_lost_actor_costs_its_chunk_a_warning) {
    made.add_table(1, {chunk_key(chunk_place(0, 0), 44, "\x28")});
    made.files.erase(made.add_table(1, {actor_record(1, "{}")}));
    made.add_table(1, {{"digp" + chunk_place(0, 0), little(1, 8)}});
    BOOST_TEST(names().size() == 1U);
    BOOST_TEST(stats.errors == 1U);
    BOOST_TEST(contains(problems.at(1), "chunk (0, 0): it lacks entities"));
}

BOOST_AUTO_TEST_CASE(a_bad_value_costs_its_document_and_is_named) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"\x0a", "subchunk 3: its version 10 is unknown"},
        {"", "subchunk 3: it ends early"},
        {"\x08\x01\x0e", "7 bits"},
        {"\x08\x01\x03", "network"},
        {"\x08\x01\x02" + std::string(512, '\0') + little(0xffffffff, 4), "ends early"}};
    std::vector<Write> writes{{"~local_player", "\x0a\0\0\x03"s},
                              {"scoreboard", bedrock_nbt("{}")}};
    for (const auto& [value, message] : cases) {
        const auto x = static_cast<std::int32_t>(writes.size());
        writes.push_back(subchunk_key(chunk_place(x, 0), 3, value));
    }
    made.add_table(1, writes);
    BOOST_TEST(names() == Texts{"scoreboard data"});
    BOOST_REQUIRE(stats.errors == cases.size() + 1);
    for (std::size_t i = 0; i < cases.size(); ++i)
        BOOST_TEST(contains(problems[i], cases[i].second), problems[i]);
    BOOST_TEST(contains(problems.back(), "db/~local_player: "));
}

BOOST_AUTO_TEST_CASE(an_encrypted_world_is_called_so) {
    made.add_table(1, {{"scoreboard", bedrock_nbt("{}")}});
    const auto plain = made.finish();
    const std::string marketplace = "\0\0\0\0\xfc\xb9\xcf\x9b"s + std::string(248, '\0');
    for (const std::string& mark : {marketplace, "\x80\x1d\x30\x01"s, "\x90\x1d\x30\x01"s}) {
        for (const auto& [name, content] : plain) {
            if (name.ends_with(".log")) continue;
            made.files = plain;
            made.files[name] = mark + content;
            problems.clear();
            BOOST_TEST(names().empty());
            BOOST_TEST(contains(problems.at(0), "encrypted"), name << ": " << problems.at(0));
        }
    }
}

BOOST_AUTO_TEST_CASE(files_that_are_replaced_during_a_scan_are_told) {
    add_three_dimensions();
    store();
    const InputOptions options{.threads = 1, .on_problem = [&](const Problem& problem) {
                                   problems.push_back(problem.message);
                               }};
    stats = for_each_document({scratch.path("w")}, options, [&](const Document& /*document*/) {
        scratch.write("w/db/CURRENT", "MANIFEST-000099\n");
    });
    BOOST_TEST(stats.documents == 8U);
    BOOST_TEST(stats.warnings == 1U);
    BOOST_TEST(contains(problems.at(0), "a running game has replaced files"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
