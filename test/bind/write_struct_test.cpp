// Writing structs as NBT.
#include "support/support.hpp"

#include <nbtflow/bind.hpp>

#include <map>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(writing_structs)

enum class Mode : std::int16_t { creative = 1 };
enum class Axis { x, y, z };

constexpr auto nbt_names(std::type_identity<Axis>) {
    return std::array{std::pair{Axis::x, "x"}, std::pair{Axis::z, "z"}};
}

struct All {
    bool flag = true;
    std::uint32_t number = 300;
    float ratio = 0.5F;
    Mode mode = Mode::creative;
    Axis axis = Axis::z;
    std::string text = "\xf0\x9f\x98\x80";
    std::array<std::int32_t, 2> id{1, 2};
    std::vector<std::int32_t> size{3};
    std::vector<std::vector<std::uint8_t>> rows{{4}, {}};
    std::map<std::string, std::vector<bool>> map{{"k", {true}}, {"l", {}}};
    std::optional<double> unset;
    std::unique_ptr<All> next;
};

constexpr auto nbt_fields(std::type_identity<All>) {
    return std::tuple{Field{"f", &All::flag},  Field{"n", &All::number}.or_named("old"),
                      Field{"r", &All::ratio}, Field{"m", &All::mode},
                      Field{"x", &All::axis},  Field{"t", &All::text},
                      Field{"i", &All::id},    Field{"s", &All::size}.as_list(),
                      Field{"w", &All::rows},  Field{"p", &All::map},
                      Field{"u", &All::unset}, Field{"next", &All::next}};
}

template <class T>
std::string written(const T& value, Dialect dialect = Dialect::java_network) {
    Writer writer{WriteOptions{.dialect = dialect}};
    if (const auto problem = write_struct(writer, value)) return problem->describe();
    BOOST_TEST(!writer.finish());
    return to_hex(writer.bytes());
}

BOOST_AUTO_TEST_CASE(each_kind_of_member_has_its_tag) {
    BOOST_TEST(written(All{}) ==
               to_hex(hex("0a 01000166 01  0300016e 0000012c  05000172 3f000000  0200016d 0001"
                          "08000178 00017a  08000174 0006 eda0bdedb880"
                          "0b000169 00000002 00000001 00000002  09000173 03 00000001 00000003"
                          "09000177 07 00000002 00000001 04 00000000"
                          "0a000170 0900016b 01 00000001 01 0900016c 00 00000000 00 00")));
    BOOST_TEST(written(std::optional<All>{}) == "00");
}

BOOST_AUTO_TEST_CASE(what_is_written_reads_back_in_every_dialect) {
    All all{.flag = false, .number = 7, .axis = Axis::x, .id{-5, 300}, .size{}, .unset = -0.0};
    all.next = std::make_unique<All>();
    all.next->text = std::string("a\0b", 3);
    for (const Dialect dialect :
         {Dialect::java, Dialect::java_network, Dialect::bedrock, Dialect::bedrock_network}) {
        const Bytes bytes = hex(written(all, dialect));
        const Bound<All> back = read_struct<All>(bytes, {dialect});
        BOOST_TEST_REQUIRE(!back.problem);
        BOOST_TEST(back.value.next->text == all.next->text);
        BOOST_TEST(written(back.value) == written(all));
    }
}

struct Views {
    TextView text;
    ArrayView numbers;
    RawView raw;
};

constexpr auto nbt_fields(std::type_identity<Views>) {
    return std::tuple{Field{"t", &Views::text}, Field{"n", &Views::numbers},
                      Field{"r", &Views::raw}.or_default()};
}

BOOST_AUTO_TEST_CASE(borrowed_fields_pass_through_unchanged) {
    for (const char* digits : {"0a 08000174 0001 00 0c00016e 00000000 09000172 0a 00000000 00",
                               "0a 08000174 0002 c080 0b00016e 00000001 00000002 00"}) {
        const Bytes bytes = hex(digits);
        BOOST_TEST(written(read_struct<Views>(bytes, {Dialect::java_network}).value) ==
                   to_hex(bytes));
    }
}

BOOST_AUTO_TEST_CASE(a_value_that_nbt_cannot_hold_is_an_error_with_its_path) {
    BOOST_TEST(written(All{.number = 0x80000000}) ==
               "in n: 2147483648 is too large for NBT's signed int");
    BOOST_TEST(contains(written(All{.rows{{}, {1, 200}}}), "in w[1][1]: 200 is too large"));
    BOOST_TEST(contains(written(All{.axis = Axis::y}), "in x: nbt_names() has no name"));
    BOOST_TEST(contains(written(All{.text = std::string(65536, 'x')}), "in t: string of 65536"));
    BOOST_TEST(contains(written(std::vector<std::optional<int>>{1, std::nullopt}), "in [1]: "));
}

BOOST_AUTO_TEST_CASE(a_recursive_struct_stops_at_512_levels_whatever_the_limit) {
    All first;
    All* last = &first;
    for (int i = 0; i < 600; ++i) last = (last->next = std::make_unique<All>()).get();
    Writer writer{WriteOptions{.limits{.max_depth = 1000000}}};
    BOOST_TEST(write_struct(writer, first).value().error.code == Errc::too_deep);
}

BOOST_AUTO_TEST_CASE(a_struct_may_be_one_entry_of_a_larger_document) {
    Writer writer;
    writer.begin_compound();
    BOOST_TEST(!write_struct(writer, std::vector<std::string>{"a"}, "names"));
    BOOST_TEST(!writer.end_compound().finish());
    BOOST_TEST(trace(writer.bytes()) == "{ names=[string \"a\" ] }");
}

BOOST_AUTO_TEST_SUITE_END()
