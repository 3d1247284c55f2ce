// Reading NBT into structs.
#include "support/allocations.hpp"
#include "support/hostile.hpp"
#include "support/replay.hpp"
#include "support/support.hpp"

#include <nbtflow/bind.hpp>
#include <nbtflow/core/stream_reader.hpp>
#include <nbtflow/io/load_file.hpp>

#include <map>
#include <unordered_map>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(reading_structs)

/// A struct whose one field is named `a`.
template <class T>
struct One {
    T a{};
};

template <class T>
constexpr auto nbt_fields(std::type_identity<One<T>>) {
    return std::tuple{Field{"a", &One<T>::a}};
}

struct Item {
    std::string id;
    std::int8_t count = 1;
    std::optional<std::int16_t> damage;
};

constexpr auto nbt_fields(std::type_identity<Item>) {
    return std::tuple{Field{"id", &Item::id},
                      Field{"n", &Item::count}.or_named("N").or_named("c").or_default(),
                      Field{"\xf0\x9f\x98\x80", &Item::damage}};
}

struct Nest {
    std::vector<Nest> a;
};

constexpr auto nbt_fields(std::type_identity<Nest>) { return std::tuple{Field{"a", &Nest::a}}; }

enum class Mode : std::uint8_t { survival, creative };
enum class Axis { x, z };

constexpr auto nbt_names(std::type_identity<Axis>) {
    return std::array{std::pair{Axis::x, "x"}, std::pair{Axis::z, "z"}};
}

/// Reads a nameless root, from a span and from a dribbling stream, which must agree.
template <class T>
Bound<T> read(const std::string& digits, const Limits& limits = {}) {
    const Bytes bytes = hex(digits);
    const ReadOptions options{Dialect::java_network, limits};
    StreamReader stream{cut_source(bytes, {1, 1}), options, 1};
    const Bound<T> streamed = read_struct<T>(stream);
    Bound<T> bound = read_struct<T>(bytes, options);
    BOOST_TEST(streamed.problem.value_or(Problem{}).error ==
               bound.problem.value_or(Problem{}).error);
    return bound;
}

template <class T>
T good(const std::string& digits) {
    Bound<T> bound = read<T>(digits);
    if (bound.problem) BOOST_FAIL(bound.problem->describe());
    return std::move(bound.value);
}

template <class T>
std::string bad(const std::string& digits, const Limits& limits = {}) {
    const Bound<T> bound = read<T>(digits, limits);
    return bound.problem ? bound.problem->describe() : "no problem";
}

BOOST_AUTO_TEST_CASE(entries_come_in_any_order_among_unknown_ones) {
    // {x:{id:"no"},"<emoji>":3s,y:[I;1],N:5b,id:"pig",z:1b}
    const Item item = good<Item>(
        "0a 0a000178 0800026964 00026e6f 00  020006eda0bdedb880 0003  0b000179 00000001 00000001"
        "0100014e 05  0800026964 0003706967  0100017a 01 00");
    BOOST_TEST(item.id == "pig");
    BOOST_TEST(item.count == 5);
    BOOST_TEST((item.damage == 3));
}

BOOST_AUTO_TEST_CASE(elements_of_a_mixed_list_are_read_without_their_wrappers) {
    // [{"":1b},{"":2s}]
    BOOST_TEST((good<std::vector<int>>("09 0a 00000002  010000 01 00  020000 0002 00") ==
                std::vector{1, 2}));

    // ["b",{a:"c"}]: a string is no struct, and must not turn into an empty one.
    using Text = One<std::optional<std::string>>;
    const std::string mixed = "09 0a 00000002  080000 000162 00  08000161 000163 00";
    const Problem problem = read<std::vector<Text>>(mixed).problem.value_or(Problem{});
    BOOST_TEST(problem.error.code == Errc::wrong_tag);
    BOOST_TEST(problem.path == "[0]");

    // A map has a place for the nameless entry.
    using Map = std::map<std::string, std::string>;
    BOOST_TEST(good<std::vector<Map>>(mixed).at(0).at("") == "b");

    // [{"":"b",a:"c"},{}]: with a second entry it is no wrapper.
    const auto plain =
        good<std::vector<Text>>("09 0a 00000002  080000 000162 08000161 000163 00  00");
    BOOST_TEST((plain.size() == 2 && plain[0].a == "c" && !plain[1].a));
}

BOOST_AUTO_TEST_CASE(only_optional_and_defaulted_entries_may_be_missing) {
    const Bound<Item> item = read<Item>("0a 0800026964 0000 00 ffff");
    BOOST_TEST((!item.problem && item.value.count == 1 && !item.value.damage));
    BOOST_TEST(item.consumed == 9U);
    BOOST_TEST(bad<Item>("0a 00") == "byte 1, in id: a required entry is missing");
    BOOST_TEST(!good<std::optional<Item>>("00"));
    BOOST_TEST(bad<Item>("00") == "byte 0: the root is absent, expected compound");
}

BOOST_AUTO_TEST_CASE(the_last_of_two_entries_wins_whole) {
    BOOST_TEST(good<One<int>>("0a 01000161 01 01000161 02 00").a == 2);
    const std::string twice =
        "0a 0a000161 0800026964 000178 0100016e 07 00"
        "0a000161 0800026964 000179 00 00";
    BOOST_TEST(good<One<Item>>(twice).a.count == 1);
    BOOST_TEST(good<One<std::unique_ptr<Item>>>(twice).a->count == 1);
    BOOST_TEST((good<std::map<std::string, Item>>(twice).at("a").count == 1));
    BOOST_TEST(
        good<One<std::vector<int>>>("0a 07000161 00000001 01 07000161 00000000 00").a.empty());
}

BOOST_AUTO_TEST_CASE(narrowing_is_checked) {
    BOOST_TEST(good<std::int8_t>("04 ffffffffffffff80") == -128);
    BOOST_TEST(good<std::int64_t>("04 0020000000000001") == 9007199254740993);
    BOOST_TEST(bad<std::int8_t>("02 012c") == "byte 0: 300 is out of range (-128 to 127)");
    BOOST_TEST(bad<std::uint16_t>("01 ff") == "byte 0: -1 is out of range (0 to 65535)");
    BOOST_TEST(bad<int>("05 3f800000") == "byte 0: found float, expected int");
    BOOST_TEST(good<float>("06 3fe0000000000000") == 0.5F);
    BOOST_TEST(good<double>("03 01000001") == 16777217.0);
    BOOST_TEST(bad<float>("03 01000001") == "byte 0: a float cannot hold 16777217");
    BOOST_TEST(contains(bad<double>("04 7fffffffffffffff"), "a double cannot hold"));
    BOOST_TEST(contains(bad<float>("06 7fefffffffffffff"), "too large for a float"));
    BOOST_TEST(std::bit_cast<std::uint32_t>(good<float>("05 7fa00001")) == 0x7fa00001U);
    BOOST_TEST(good<bool>("01 02"));
}

BOOST_AUTO_TEST_CASE(enums_are_numbers_or_names) {
    BOOST_TEST((good<Mode>("03 00000001") == Mode::creative));
    BOOST_TEST(contains(bad<Mode>("03 00000100"), "256 is out of range"));
    BOOST_TEST((good<Axis>("08 00017a") == Axis::z));
    BOOST_TEST(bad<Axis>("08 00021b79") == "byte 0: \"\\x1by\" is none of the allowed names");
}

BOOST_AUTO_TEST_CASE(sequences_take_lists_and_arrays) {
    using Ints = std::vector<std::int32_t>;
    BOOST_TEST(good<Ints>("0b 00000002 00000001 ffffffff") == (Ints{1, -1}));
    BOOST_TEST(good<Ints>("07 00000002 01ff") == (Ints{1, -1}));
    BOOST_TEST(good<Ints>("09 02 00000002 0001 ffff") == (Ints{1, -1}));
    BOOST_TEST(good<Ints>("09 0a 00000000").empty());
    BOOST_TEST(good<std::vector<bool>>("09 01 00000002 0100") == (std::vector{true, false}));
    BOOST_TEST(contains(bad<std::vector<std::uint8_t>>("07 00000002 01ff"), "in [1]: -1 is out"));
    BOOST_TEST((good<std::array<int, 2>>("0b 00000002 00000003 00000004")[1] == 4));
    BOOST_TEST((bad<std::array<int, 2>>("09 01 00000003 010203") ==
                "byte 0: found 3 elements, expected 2"));
}

BOOST_AUTO_TEST_CASE(strings_and_map_keys_become_utf8) {
    const auto map =
        good<std::unordered_map<std::string, std::string>>("0a 080002c080 0006eda0bdedb880 00");
    BOOST_TEST(map.at(std::string(1, '\0')) == "\xf0\x9f\x98\x80");
}

BOOST_AUTO_TEST_CASE(an_error_names_its_path) {
    // {a:{"x y":[{id:""},{N:300s}]}}
    using Chests = One<std::map<std::string, std::vector<Item>>>;
    BOOST_TEST(bad<Chests>("0a 0a000161 090003782079 0a 00000002 0800026964 0000 00"
                           "0200014e 012c 00 00 00") ==
               "byte 24, in a.\"x y\"[1].N: 300 is out of range (-128 to 127)");
}

BOOST_AUTO_TEST_CASE(an_error_points_at_the_start_of_its_entry) {
    for (const std::string entry : {"02000161 0001", "08000161 000178", "09000161 00 00000000",
                                    "0b000161 00000000", "06000161 0000000000000000"}) {
        BOOST_TEST(
            contains(bad<One<Item>>("0a 0a000178 00" + entry + "00"), "byte 6, in a: found"));
    }
    const Bytes varints = hex("0a00 030178 d804 080161 0178 00");
    BOOST_TEST(read_struct<One<int>>(varints, {Dialect::bedrock_network}).problem->error.offset ==
               7U);
}

BOOST_AUTO_TEST_CASE(damage_is_the_readers_error_whether_it_is_bound_or_skipped) {
    for (const char* digits : {"0a0000 07000161 ffffffff 00", "0a0000 0c000161 20000000 00"}) {
        const Bytes bytes = hex(digits);
        Reader reader{bytes};
        const Error expected = reader.validate();
        const AllocationCounter allocations;
        for (const auto& problem :
             {read_struct<One<std::vector<std::int64_t>>>(bytes).problem,
              read_struct<One<RawView>>(bytes).problem, read_struct<Item>(bytes).problem}) {
            BOOST_TEST_REQUIRE(problem.has_value());
            BOOST_TEST(problem->error == expected);
            BOOST_TEST(problem->path == "a");
        }
        BOOST_TEST(allocations.bytes() < 10000U);
    }
}

struct Borrowed {
    TextView text;
    ArrayView numbers;
    RawView raw;
    std::array<std::int16_t, 2> pair{};
    std::optional<One<Axis>> inner;
};

constexpr auto nbt_fields(std::type_identity<Borrowed>) {
    return std::tuple{Field{"t", &Borrowed::text}, Field{"n", &Borrowed::numbers},
                      Field{"r", &Borrowed::raw}, Field{"p", &Borrowed::pair},
                      Field{"i", &Borrowed::inner}};
}

const Bytes borrowed_document =
    hex("0a0000 08000174 0014 6d696e6563726166743a6f616b5f706c616e6b73"
        "0c00016e 00000001 0000000000000009  0a000172 01000162 01 00  09000178 0a 00000001 00"
        "09000170 02 00000002 0001 0002  0a000169 08000161 00017a 00 00");

BOOST_AUTO_TEST_CASE(borrowed_fields_allocate_nothing) {
    const AllocationCounter allocations;
    const Bound<Borrowed> bound = read_struct<Borrowed>(borrowed_document);
    const std::size_t calls = allocations.calls();
    BOOST_TEST(calls == 0U);
    BOOST_TEST_REQUIRE(!bound.problem);
    BOOST_TEST((bound.value.text == "minecraft:oak_planks"));
    BOOST_TEST((bound.value.text.bytes().data() == to_chars(borrowed_document).data() + 9));
    BOOST_TEST(bound.value.numbers[0] == 9);
    BOOST_TEST(to_hex(bound.value.raw.bytes) == "010001620100");
    BOOST_TEST((bound.value.pair[1] == 2 && bound.value.inner->a == Axis::z));
}

BOOST_AUTO_TEST_CASE(borrowing_from_a_stream_is_refused) {
    StreamReader stream{cut_source(borrowed_document, {})};
    const Problem problem = read_struct<Borrowed>(stream).problem.value();
    BOOST_TEST(problem.error.code == Errc::usage);
    BOOST_TEST(contains(problem.describe(), "in t: a view cannot borrow from a stream"));
}

BOOST_AUTO_TEST_CASE(a_value_is_bound_in_the_middle_of_a_document) {
    const Bytes bytes =
        hex("0a0000 09000161 0a 00000002 0800026964 000178 00 0800026964 000179 00 00");
    Reader reader{bytes};
    BOOST_TEST_REQUIRE((reader.next() != nullptr && reader.next() != nullptr));
    BOOST_TEST(read_struct<Item>(reader).value.id == "x");
    BOOST_TEST(read_struct<Item>(reader).value.id == "y");
    BOOST_TEST(read_struct<Item>(reader).problem.value().error.code == Errc::usage);
}

template <class T>
void check_budget(const char* header) {
    constexpr std::uint64_t budget = 1 << 18;
    StreamReader stream{endless_source(hex(header)), {.limits = {.max_tree_bytes = budget}}};
    const AllocationCounter allocations;
    const Bound<T> bound = read_struct<T>(stream);
    BOOST_TEST(bound.problem.value().error.code == Errc::tree_too_large);
    BOOST_TEST(allocations.bytes() < budget + 1000);
}

BOOST_AUTO_TEST_CASE(containers_obey_the_budget) {
    const MemoryCap cap{std::uint64_t{256} << 20};
    check_budget<std::vector<std::int64_t>>("070000 77359400");
    check_budget<std::vector<std::int64_t>>("0c0000 77359400");
    check_budget<std::vector<std::string>>("090000 08 77359400");
    check_budget<std::vector<std::unique_ptr<One<std::optional<Item>>>>>("090000 0a 77359400");
    const Bytes keys = many_keys_document(1000);
    using Map = std::map<std::string, int>;
    BOOST_TEST(read_struct<Map>(keys).value.at("k999") == 999);
    BOOST_TEST(read_struct<Map>(keys, {.limits{.max_tree_bytes = 10000}}).problem.has_value());
}

BOOST_AUTO_TEST_CASE(a_recursive_struct_stops_at_512_levels_whatever_the_limit) {
    const auto nest = [](std::size_t structs) {
        std::string digits = "0a";
        for (std::size_t i = 1; i < structs; ++i) digits += "09000161 0a 00000001";
        return digits + "09000161 00 00000000" + std::string(2 * structs, '0');
    };
    const Limits raised{.max_depth = 1000000};
    BOOST_TEST(!read<Nest>(nest(256), raised).problem);
    BOOST_TEST(contains(bad<Nest>(nest(257), raised), "deeper than the limit of 512"));
    BOOST_TEST(contains(bad<Nest>(nest(50000), raised), "deeper than the limit of 512"));
}

struct Bigtest {
    std::int64_t big = 0;
    std::vector<std::int8_t> bytes;
    std::vector<std::int64_t> longs;
};

constexpr auto nbt_fields(std::type_identity<Bigtest>) {
    return std::tuple{Field{"longTest", &Bigtest::big}, Field{"listTest (long)", &Bigtest::longs},
                      Field{"byteArrayTest (the first 1000 values of (n*n*255+n*7)%100, starting "
                            "with n=0 (0, 62, 34, 16, 8, ...))",
                            &Bigtest::bytes}};
}

BOOST_AUTO_TEST_CASE(a_real_file_is_bound, *needs_corpus()) {
    const FileContent file = load_file(corpus("java/bigtest.nbt"));
    const Bigtest value = read_struct<Bigtest>(file.bytes).value;
    BOOST_TEST(value.big == 9223372036854775807);
    BOOST_TEST(value.longs == (std::vector<std::int64_t>{11, 12, 13, 14, 15}));
    BOOST_TEST_REQUIRE(value.bytes.size() == 1000U);
    BOOST_TEST(value.bytes[999] == (999 * 999 * 255 + 999 * 7) % 100);
}

BOOST_AUTO_TEST_CASE(a_field_is_read_under_each_of_its_names) {
    for (const std::string name : {"6e", "4e", "63"}) {
        BOOST_TEST(read<Item>("0a 0800026964 0000 010001" + name + "05 00").value.count == 5);
    }
    BOOST_TEST(read<Item>("0a 0800026964 0000 08000163 0000 00").problem.value().path == "c");
}

BOOST_AUTO_TEST_SUITE_END()
