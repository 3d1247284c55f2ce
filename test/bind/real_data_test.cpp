// Unknown entries, variants, trees, bits and users' own types, from bytes to a struct and back.
#include "../../docs/examples/chunk_structs.hpp"
#include "support/replay.hpp"
#include "support/support.hpp"

#include <nbtflow/bind.hpp>
#include <nbtflow/core/stream_reader.hpp>
#include <nbtflow/query/diff.hpp>
#include <nbtflow/region/region_reader.hpp>
#include <nbtflow/text.hpp>
#include <nbtflow/tree.hpp>

#include <chrono>
#include <filesystem>
#include <map>

using namespace nbtflow;
using namespace nbtflow::test;

template <>
struct nbtflow::StoredAs<std::chrono::seconds> {
    using Stored = std::int32_t;  // Ticks.
    static std::optional<std::chrono::seconds> from_nbt(Stored ticks) {
        if (ticks % 20 != 0) return std::nullopt;
        return std::chrono::seconds{ticks / 20};
    }
    static Stored to_nbt(std::chrono::seconds time) {
        return static_cast<Stored>(time.count() * 20);
    }
};

BOOST_AUTO_TEST_SUITE(real_data)

using example::Chest;
using example::Chunk;
using example::Styled;
using example::Text;

struct Spawner {
    std::string id = "minecraft:mob_spawner";
    std::int16_t delay = 0;
    UnknownEntries unknown;
};

constexpr auto nbt_fields(std::type_identity<Spawner>) {
    return std::tuple{Field{"id", &Spawner::id}.one_of("minecraft:mob_spawner"),
                      Field{"Delay", &Spawner::delay}, Field{&Spawner::unknown}};
}

using BlockEntity = std::variant<Value, Chest, Spawner>;

Bytes nbt(std::string_view snbt, Dialect dialect = Dialect::java) {
    Writer writer{WriteOptions{.dialect = dialect}};
    parse_text(snbt, HandlerView{writer});
    writer.finish().throw_if_set();
    return {writer.bytes().begin(), writer.bytes().end()};
}

template <class T>
std::string written(const T& value) {
    Writer writer;
    const auto problem = write_struct(writer, value);
    return problem ? problem->describe() : trace(writer.bytes());
}

/// Reads from a span, and from a dribbling stream in every dialect. Each must be written back as it
/// was given.
template <class T>
T round_trip(std::string_view snbt) {
    const Bytes bytes = nbt(snbt);
    for (const Dialect dialect :
         {Dialect::java, Dialect::java_network, Dialect::bedrock, Dialect::bedrock_network}) {
        const Bytes other = nbt(snbt, dialect);
        StreamReader stream{cut_source(other, {1, 1}), {dialect}, 1};
        BOOST_TEST(written(read_struct<T>(stream).value) == trace(bytes));
    }
    Bound<T> bound = read_struct<T>(bytes);
    if (bound.problem) BOOST_FAIL(bound.problem->describe());
    BOOST_TEST(written(bound.value) == trace(bytes));
    return std::move(bound.value);
}

/// The problem, without its offset.
template <class T>
std::string refusal(std::string_view snbt, const Limits& limits = {}) {
    const Bytes bytes = nbt(snbt);
    Problem problem = read_struct<T>(bytes, {.limits = limits}).problem.value_or(Problem{});
    problem.offset.reset();
    return problem.describe();
}

BOOST_AUTO_TEST_CASE(unknown_entries_outlive_a_change_at_every_level) {
    const std::string rest =
        R"(,Odd:3b}],w:1,"\U0001F600":{l:[L;-1L],e:[]},)" + std::string(200, 'k') + ":2.5f}";
    const std::string start = R"({id:"minecraft:barrel",Items:[{id:"a",count:)";
    auto chest = round_trip<Chest>(start + "1" + rest);
    chest.items.value().at(0).count = 64;
    BOOST_TEST(written(chest) == trace(nbt(start + "64" + rest)));
    Reader unknown{chest.unknown.view()};
    BOOST_TEST(read_tree(unknown).at("w").as<int>() == 1);
}

BOOST_AUTO_TEST_CASE(a_field_wins_over_unknown_entries_from_another_struct) {
    Spawner spawner;
    spawner.unknown = round_trip<Styled>("{Delay:9s,x:1}").unknown;
    BOOST_TEST(written(spawner) == trace(nbt(R"({id:"minecraft:mob_spawner",Delay:0s,x:1})")));
}

BOOST_AUTO_TEST_CASE(unknown_entries_and_trees_obey_the_budget) {
    const std::string half = "{a:" + std::string(600, 'x') + "}";
    const std::string both = "[" + half + "," + half + "]";
    const Limits limits{.max_tree_bytes = 1100};
    BOOST_TEST(refusal<std::vector<Styled>>(both, limits).starts_with("in [1]: "));
    BOOST_TEST(refusal<std::vector<Value>>(both, limits).starts_with("in [1]: "));
}

BOOST_AUTO_TEST_CASE(a_key_chooses_the_alternative_wherever_it_stands) {
    const Bytes bytes = nbt(
        R"([{Delay:5s,x:{id:"minecraft:chest"},id:"minecraft:mob_spawner"},{id:"minecraft:barrel"},{id:"mod:box"},{id:3},{}])");
    const auto all = read_struct<std::vector<BlockEntity>>(bytes).value;
    BOOST_TEST(std::get<Spawner>(all.at(0)).delay == 5);
    BOOST_TEST(std::get<Chest>(all.at(1)).id == "minecraft:barrel");
    BOOST_TEST(std::get<Value>(all.at(2)).at("id").as<std::string>() == "mod:box");
    BOOST_TEST((all.at(3).index() == 0 && all.at(4).index() == 0));
    round_trip<BlockEntity>(R"({id:"minecraft:mob_spawner",Delay:5s,x:1})");
}

BOOST_AUTO_TEST_CASE(a_key_that_fits_no_alternative_is_a_problem) {
    using Known = std::vector<std::variant<Chest, Spawner>>;
    BOOST_TEST(refusal<Known>("[{id:pig}]") == "in [0].id: \"pig\" is none of the allowed names");
    BOOST_TEST(refusal<Known>("[{id:1}]") == "in [0].id: found int, expected string");
    BOOST_TEST(refusal<Known>("[{}]") == "in [0].id: a required entry is missing");
    BOOST_TEST(refusal<Known>("[1]") == "in [0]: found int, expected compound");
    BOOST_TEST(refusal<Chest>("{id:pig}") == "in id: \"pig\" is none of the allowed names");
    BOOST_TEST(written(Chest{.id = "pig"}) == "in id: \"pig\" is none of the allowed names");
    // A damaged chest must not pass as something else.
    BOOST_TEST(refusal<BlockEntity>(R"({Items:1,id:"minecraft:chest"})") ==
               "in Items: found int, expected list");
}

BOOST_AUTO_TEST_CASE(a_tag_chooses_the_alternative_and_mixed_lists_go_both_ways) {
    const auto text = round_trip<Text>(R"({text:"a",extra:["b",{text:"c",bold:1b}]})");
    const std::vector<Text>& extra = std::get<Styled>(text).extra;
    BOOST_TEST(std::get<std::string>(extra.at(0)) == "b");
    BOOST_TEST((std::get<Styled>(extra.at(1)).text == "c"));
    round_trip<Text>(R"({extra:["b","c"]})");
    BOOST_TEST(refusal<Text>("{extra:[1]}") ==
               "in extra[0]: found int, expected string or compound");

    using Number = std::variant<std::int64_t, double, std::int8_t>;
    BOOST_TEST(round_trip<Number>("1b").index() == 2U);
    BOOST_TEST(written(std::vector<Number>{std::int8_t{1}, std::int64_t{2}}) ==
               trace(hex("090000 0a 00000002  010000 01 00  040000 0000000000000002 00")));
    const Bytes half = nbt("0.5f");
    BOOST_TEST(std::get<double>(read_struct<Number>(half).value) == 0.5);
}

BOOST_AUTO_TEST_CASE(an_element_that_looks_like_a_wrapper_is_wrapped_again) {
    const std::string list = R"([{"":"b"},{"":"b",c:1}])";  // Stored as [{"":{"":"b"}},...].
    round_trip<std::vector<Text>>(list);
    round_trip<std::vector<Value>>(list);
}

BOOST_AUTO_TEST_CASE(a_tree_holds_any_value) {
    const auto values = round_trip<std::vector<Value>>(R"([1b,[I;2],{a:[x]},s])");
    BOOST_TEST(values.at(1).array<std::int32_t>()[0] == 2);
    round_trip<std::map<std::string, Value>>("{a:1s,b:{c:[]}}");
}

struct Bits {
    std::vector<std::uint8_t> bytes;
    std::vector<std::uint64_t> longs;
    std::vector<std::uint32_t> colours{7};
    Bytes raw;
};

constexpr auto nbt_fields(std::type_identity<Bits>) {
    return std::tuple{Field{"b", &Bits::bytes}.as_bits().omit_empty(),
                      Field{"l", &Bits::longs}.as_bits().omit_empty(),
                      Field{"r", &Bits::raw}.as_bits().omit_empty(),
                      Field{"c", &Bits::colours}.as_list().as_bits().omit_empty()};
}

BOOST_AUTO_TEST_CASE(unsigned_members_take_the_bits_of_their_own_width) {
    const auto bits = round_trip<Bits>("{b:[B;-1b],l:[L;-1L],c:[-2]}");
    BOOST_TEST(bits.bytes.at(0) == 0xff);
    BOOST_TEST(bits.longs.at(0) == 0xffffffffffffffffU);
    BOOST_TEST(bits.colours.at(0) == 0xfffffffeU);
    BOOST_TEST(to_hex(round_trip<Bits>("{r:[B;-1b,1b]}").raw) == "ff01");
    BOOST_TEST(to_hex(round_trip<Bytes>("[-1b,1b]")) == "ff01");
    BOOST_TEST(contains(refusal<std::vector<std::uint64_t>>("[L;-1L]"), "the field as_bits()"));
    BOOST_TEST(contains(refusal<Bytes>("[B;1b]"), "declare the field as_bits()"));
    BOOST_TEST(refusal<Bits>("{b:[I;-1]}") == "in b[0]: -1 is out of range (0 to 255)");
    BOOST_TEST(refusal<Bits>("{l:[B;-1b]}").starts_with("in l[0]: -1 is out of range"));
}

BOOST_AUTO_TEST_CASE(a_value_just_after_the_begin_of_a_list_is_not_its_first_element) {
    const Bytes bytes = nbt("[1,2]");
    Reader reader{bytes};
    BOOST_REQUIRE(reader.next() != nullptr);
    BOOST_TEST(read_struct<Value>(reader).problem.value().error.code == Errc::usage);
    Reader list{reader.capture()};
    BOOST_TEST(read_struct<Value>(list).value.size() == 2U);
}

BOOST_AUTO_TEST_CASE(an_omitted_field_is_empty_whatever_its_default) {
    BOOST_TEST(round_trip<Bits>("{}").colours.empty());
}

BOOST_AUTO_TEST_CASE(a_users_type_goes_through_its_stored_form) {
    using Times = std::vector<std::chrono::seconds>;
    BOOST_TEST(round_trip<Times>("[20,60]").at(1).count() == 3);
    BOOST_TEST(refusal<Times>("[20,7]").starts_with("in [1]: the value is not valid"));
}

BOOST_AUTO_TEST_CASE(a_container_that_has_just_begun_is_the_value) {
    const Bytes bytes = nbt("{a:{text:outer,b:{text:inner}},l:[{text:x},{}],i:[I;4],z:{n:5}}");
    Reader reader{bytes};
    BOOST_TEST_REQUIRE((reader.next() != nullptr && reader.next() != nullptr));
    BOOST_TEST((read_struct<Styled>(reader).value.text == "outer"));
    BOOST_TEST_REQUIRE(reader.next() != nullptr);
    BOOST_TEST(read_struct<std::vector<Styled>>(reader).value.size() == 2U);
    BOOST_TEST_REQUIRE(reader.next() != nullptr);
    BOOST_TEST(read_struct<std::vector<int>>(reader).value.at(0) == 4);
    BOOST_TEST_REQUIRE(reader.next() != nullptr);
    BOOST_TEST(read_struct<int>(reader).value == 5);  // An int cannot mean the compound.
}

BOOST_AUTO_TEST_CASE(a_compound_at_which_a_handler_stopped_is_not_taken_for_its_child) {
    const Bytes bytes = nbt("{b:{text:inner}}");
    Reader reader{bytes};
    BOOST_TEST_REQUIRE(!reader.read([](const Event&) { return Flow::stop; }));
    BOOST_TEST(read_struct<Styled>(reader).problem.value_or(Problem{}).error.code == Errc::usage);
}

BOOST_AUTO_TEST_CASE(the_later_of_two_keys_chooses) {
    // {id:"minecraft:chest",id:"x"}
    const Bytes twice =
        hex("0a0000 0800026964 000f 6d696e6563726166743a6368657374 0800026964 000178 00");
    const Bound<BlockEntity> bound = read_struct<BlockEntity>(twice);
    BOOST_TEST_REQUIRE(!bound.problem);
    BOOST_TEST(std::get<Value>(bound.value).at("id").as<std::string>() == "x");
}

BOOST_AUTO_TEST_CASE(a_cut_document_is_a_problem_wherever_it_is_cut) {
    const Bytes bytes = nbt(R"([{w:[I;1],CustomName:{extra:[a,{}]},id:"minecraft:chest"},2])");
    for (std::size_t size = 0; size < bytes.size(); ++size) {
        const BytesView cut = BytesView{bytes}.first(size);
        const auto problem = read_struct<std::vector<BlockEntity>>(cut).problem;
        BOOST_TEST(problem.value_or(Problem{}).error == Reader{cut}.validate());
    }
}

BOOST_AUTO_TEST_CASE(the_example_server_keeps_the_palettes_of_26_3) {
    round_trip<example::Paletted<example::Block>>(
        R"({palette:["minecraft:stone",{id:"minecraft:oak_log",properties:{axis:x}}],data:[L;-1L]})");
}

BOOST_AUTO_TEST_CASE(every_chunk_since_1_18_passes_through_the_example_servers_structs,
                     *needs_corpus()) {
    constexpr int first_without_level = 2844;  // 21w43a
    // The last check needs the block entities of these worlds.
    for (const char* needed : {"world-1.18", "world-1.20.5"}) corpus(needed);
    std::map<std::size_t, std::size_t> alternatives;
    std::size_t chunks = 0;
    for (const auto& file : std::filesystem::recursive_directory_iterator{corpus()}) {
        const std::filesystem::path folder = file.path().lexically_relative(corpus()).parent_path();
        if (file.path().extension() != ".mca" || *folder.begin() == "damaged" ||
            *folder.begin() == "codecs" || folder.filename() == "poi" ||
            folder.filename() == "entities")
            continue;
        const RegionReader region{file.path().string()};
        for (const RegionEntry& entry : region.entries()) {
            const Bytes bytes = region.read(entry);
            const auto root = read_struct<std::map<std::string, RawView>>(bytes).value;
            const auto version = root.find("DataVersion");
            if (version == root.end() ||
                version->second.first_event().integer() < first_without_level)
                continue;
            const Bound<Chunk> chunk = read_struct<Chunk>(bytes);
            if (chunk.problem) BOOST_FAIL(file << chunk.problem->describe());
            Writer writer;
            BOOST_TEST_REQUIRE((!write_struct(writer, chunk.value) && !writer.finish()));
            BOOST_TEST_REQUIRE(
                diff(Reader{bytes}.capture(), Reader{writer.bytes()}.capture()) == 0U,
                file << " changed");
            ++chunks;
            if (!chunk.value.block_entities) continue;
            for (const example::BlockEntity& each : *chunk.value.block_entities)
                ++alternatives[each.index()];
        }
    }
    BOOST_TEST_MESSAGE(chunks << " chunks");
    BOOST_TEST(alternatives.size() == std::variant_size_v<example::BlockEntity>);
}

BOOST_AUTO_TEST_SUITE_END()
