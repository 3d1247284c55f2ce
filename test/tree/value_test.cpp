// Making, reading, editing and comparing values.
#include "support/hostile.hpp"
#include "support/random_document.hpp"
#include "support/support.hpp"

#include <nbtflow/core/writer.hpp>
#include <nbtflow/tree/tree_builder.hpp>

#include <algorithm>
#include <cmath>
#include <random>
#include <thread>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(values)

std::string shown(const Value& value) {
    Trace seen;
    value.walk(seen);
    return seen.text;
}

Value tree_of(const Bytes& bytes, const ReadOptions& options = {}) {
    return read_tree(bytes, options);
}

BOOST_AUTO_TEST_CASE(the_cpp_type_of_a_literal_picks_its_tag) {
    const Value value = Value::compound({{"b", true},
                                         {"s", std::int16_t{-2}},
                                         {"i", 3},
                                         {"l", std::int64_t{4}},
                                         {"f", 0.5F},
                                         {"t", "x"},
                                         {"a", std::vector<std::int64_t>{5, 6}},
                                         {"p", Value::list({0.5, -0.0})},
                                         {"e", Value::list(Tag::compound)},
                                         {"c", Value::compound()},
                                         {"i", 7}});
    BOOST_TEST(shown(value) ==
               "{ b=1b s=-2s i=7 l=4L f=f:3f000000 t=\"x\" a=[L; 5 6 ] "
               "p=[double d:3fe0000000000000 d:8000000000000000 ] e=[compound ] c={ } }");
    BOOST_TEST(value["a"].array<std::int64_t>()[1] == 6);
    BOOST_TEST(value["p"].element_tag() == Tag::float64);
}

BOOST_AUTO_TEST_CASE(edits_keep_the_order) {
    Value value;
    value["z"]["y"] = 1;
    value["list"].push_back("b");
    value["list"].insert(0, "a");
    value["list"].push_back("c");
    value["array"] = std::vector<std::int8_t>{1, 2};
    value.at("array").array<std::int8_t>()[0] = 9;
    value["z"] = "replaced";
    BOOST_TEST(shown(value) ==
               "{ z=\"replaced\" list=[string \"a\" \"b\" \"c\" ] array=[B; 9 2 ] }");
    value["list"].erase(0);
    BOOST_TEST(value.erase("z"));
    BOOST_TEST(!value.erase("z"));
    BOOST_TEST(value["list"].erase_if([](TextView, const Value& v) { return v == "c"; }) == 1U);
    BOOST_TEST(shown(value) == "{ list=[string \"b\" ] array=[B; 9 2 ] }");
    for (auto& [name, child] : value.entries()) child = name;
    BOOST_TEST(shown(value) == "{ list=\"list\" array=\"array\" }");
}

BOOST_AUTO_TEST_CASE(a_wrong_request_says_what_was_found) {
    const Value value = Value::compound({{"n", 300}, {"l", Value::list()}, {"d", 1e300}});
    const auto message = [](const std::function<void()>& work) {
        return thrown_by(work).describe();
    };
    BOOST_TEST(message([&] { (void)value["x"]; }) == "the compound has no entry \"x\"");
    BOOST_TEST(message([&] { (void)value["n"]["x"]; }) == "found int, expected compound");
    BOOST_TEST(message([&] { (void)value["l"][0]; }) ==
               "index 0 is past the end of a list of size 0");
    BOOST_TEST(message([&] { (void)value["n"].as<std::int8_t>(); }) ==
               "300 does not fit the type asked for");
    BOOST_TEST(message([&] { (void)value["d"].as<int>(); }) == "found double, expected int");
    BOOST_TEST(contains(message([&] { (void)value["d"].as<float>(); }), "does not fit"));
    BOOST_TEST(message([&] { (void)value["n"].array<std::int32_t>(); }) ==
               "found int, expected int_array");
    BOOST_TEST(value["n"].as<std::uint16_t>() == 300);
    BOOST_TEST(value["n"].as<double>() == 300.0);
    BOOST_TEST(value["n"].find("x") == nullptr);
}

BOOST_AUTO_TEST_CASE(looking_at_a_missing_entry_changes_no_document) {
    Value value = Value::compound({{"a", 1}});
    BOOST_TEST(thrown_by([&] { (void)value["typo"].as<int>(); }).message ==
               "the value is absent, expected int");
    BOOST_TEST(value.find("typo") == nullptr);
    BOOST_TEST(shown(value) == "{ a=1 }");
    BOOST_TEST((value == Value::compound({{"a", 1}}) && Value::compound({{"a", 1}}) == value));
}

BOOST_AUTO_TEST_CASE(numbers_are_coerced_as_the_game_does) {
    BOOST_TEST(Value{300}.coerce<std::int8_t>() == 44);
    BOOST_TEST(Value{-1.5}.coerce<std::int32_t>() == -2);
    BOOST_TEST(Value{-1.5F}.coerce<std::int16_t>() == -2);
    BOOST_TEST(Value{-1.5}.coerce<std::int64_t>() == -2);
    BOOST_TEST(Value{-1.5F}.coerce<std::int64_t>() == -1);
    BOOST_TEST(Value{1e30}.coerce<std::int32_t>() == 2147483647);
    BOOST_TEST(Value{1e30}.coerce<std::int8_t>() == -1);
    BOOST_TEST(Value{-1e30}.coerce<std::int64_t>() == std::numeric_limits<std::int64_t>::min());
    BOOST_TEST(Value{std::nan("")}.coerce<std::int32_t>() == 0);
    BOOST_TEST(Value{std::int64_t{9007199254740993}}.coerce<double>() == 9007199254740992.0);
    BOOST_TEST((!Value{256}.coerce<bool>() && !Value{0.5}.coerce<bool>()));
    BOOST_TEST(Value{-0.5}.coerce<bool>());
    BOOST_TEST(Value{"7"}.coerce<double>() == 0.0);
}

BOOST_AUTO_TEST_CASE(equality_minds_tags_and_bits_but_not_the_order_of_entries) {
    const Value ab = Value::compound({{"a", 1}, {"b", Value::list({1, 2})}});
    BOOST_TEST((ab == Value::compound({{"b", Value::list({1, 2})}, {"a", 1}})));
    BOOST_TEST((ab != Value::compound({{"a", 1}, {"b", Value::list({2, 1})}})));
    BOOST_TEST((ab != Value::compound({{"a", 1}}) && Value::compound({{"a", 1}}) != ab));
    BOOST_TEST((Value{1} != Value{std::int64_t{1}} && Value{0.0} != Value{-0.0}));
    BOOST_TEST((Value{std::nan("")} == Value{std::nan("")}));
    BOOST_TEST((Value::list() == Value::list(Tag::int8)));
    BOOST_TEST((Value{std::vector<std::int32_t>{1}} != Value{std::vector<std::int32_t>{2}}));
    BOOST_TEST((tree_of(hex("080000 0006 eda0bdedb880")) == "\xf0\x9f\x98\x80"));
}

BOOST_AUTO_TEST_CASE(a_name_is_found_in_either_encoding_at_any_size) {
    for (const std::size_t keys : {0, 100}) {
        Bytes bytes = many_keys_document(keys);
        const Bytes entry = hex("010006 eda0bdedb880 07");
        bytes.insert(bytes.begin() + 3, entry.begin(), entry.end());
        Value value = tree_of(bytes);
        BOOST_TEST(value["\xf0\x9f\x98\x80"].as<int>() == 7);
        BOOST_TEST(value.size() == keys + 1);
    }
}

BOOST_AUTO_TEST_CASE(a_value_may_be_assigned_its_own_parts) {
    for (Value value : {Value::compound({{"a", "text"}}), Value{}}) {
        if (value.tag() == Tag::end) value = tree_of(hex("0a0000 08000161 000474657874 00"));
        for (int i = 0; i < 100; ++i) value["k" + std::to_string(i)] = value["a"];
        BOOST_TEST(value["k99"].as<std::string>() == "text");
        value["self"] = value;
        value = std::move(value["self"]);
        BOOST_TEST(value.size() == 101U);
        value = value["k7"];
        BOOST_TEST(shown(value) == "\"text\"");
    }
    Value list = Value::list({"x"});
    for (int i = 0; i < 20; ++i) list.push_back(list[0]);
    BOOST_TEST((list[20] == "x"));
}

BOOST_AUTO_TEST_CASE(values_moved_out_of_a_tree_outlive_it_on_any_thread) {
    std::vector<Value> parts;
    {
        Value tree =
            tree_of(hex("0a0000 0a000161 08000173 000178 00 0a000162 08000173 000179 00 00"));
        for (auto& [name, child] : tree.entries()) parts.push_back(std::move(child));
        BOOST_TEST(shown(tree) == "{ }");
    }
    const auto edit = [](Value& part) {
        for (int i = 0; i < 2000; ++i) part["t"] = std::string(i % 100, 'z');
        part.erase("t");
    };
    std::thread other{edit, std::ref(parts[0])};
    edit(parts[1]);
    other.join();
    BOOST_TEST(shown(parts[0]) + shown(parts[1]) == "{ s=\"x\" }{ s=\"y\" }");
}

BOOST_AUTO_TEST_CASE(elements_can_be_sorted) {
    Value list = tree_of(hex("090000 08 00000003 000163 000161 000162"));
    std::sort(list.elements().begin(), list.elements().end(), [](const Value& a, const Value& b) {
        return a.as<std::string>() < b.as<std::string>();
    });
    BOOST_TEST(shown(list) == "[string \"a\" \"b\" \"c\" ]");
}

BOOST_AUTO_TEST_CASE(nothing_recurses) {
    const Limits limits{.max_depth = 200000};
    const Bytes bytes = nested_list_document(200000);
    const Value deep = tree_of(bytes, {.limits = limits});
    Value copy = deep;
    BOOST_TEST((copy == deep));
    Writer writer{WriteOptions{.limits = limits}};
    copy.walk(writer);
    BOOST_TEST((to_chars(writer.bytes()) == to_chars(bytes)));
    copy = 1;
    Value* inner = &(copy = Value{});
    for (int i = 0; i < 200000; ++i) inner = &(*inner)["a"];
    BOOST_TEST((Value{copy} == copy));
}

BOOST_AUTO_TEST_CASE(a_list_of_differing_tags_is_refused_with_its_path) {
    Value value = Value::compound({{"a", Value::list({Value::compound()})}});
    value["a"][0]["Pos"] = Value::list({0.5, 64});
    BOOST_TEST(thrown_by([&] { shown(value); }).describe() ==
               "in a[0].Pos[1]: element has the tag int among elements of the tag double\n"
               "  hint: if the list is meant to be mixed, call wrap_mixed_lists()");
    BOOST_TEST(thrown_by([] { shown(Value::list({Value{}})); }).describe() ==
               "in [0]: an element of a list is absent");
    const Value mixed = tree_of(hex("090000 0a 00000002 010000 01 00 01000161 02 00"));
    BOOST_TEST(shown(mixed[0].unwrapped()) + shown(mixed[1].unwrapped()) == "1b{ a=2b }");
}

BOOST_AUTO_TEST_CASE(a_mixed_list_is_changed_and_saved_in_its_wrappers) {
    Value value = tree_of(hex("0a0000 0900016c 0a 00000002 010000 01 00 01000161 02 00 00"));
    value["l"][0].unwrapped() = "x";
    value["l"].push_back(Value::list({true, "y"}));
    value["alike"] = Value::list({1, 2});
    const Bytes stored =
        hex("0a0000 0900016c 0a 00000003 080000 000178 00 01000161 02 00"
            "090000 0a 00000002 010000 01 00 080000 000179 00 00"
            "090005616c696b65 03 00000002 00000001 00000002 00");
    for (int times = 0; times < 2; ++times) {
        value.wrap_mixed_lists();
        BOOST_TEST(shown(value) == trace(stored));
    }
}

BOOST_AUTO_TEST_CASE(a_walk_obeys_its_handler_as_a_reader_does) {
    for (std::uint32_t seed = 0; seed < 300; ++seed) {
        const auto steered = [seed](Trace& seen) {
            return [&seen, random = std::mt19937{seed}](const Event& event) mutable {
                seen(event);
                const auto roll = random() % 60;
                return roll < 8     ? Flow::skip
                       : roll < 12  ? Flow::leave
                       : roll == 12 ? Flow::stop
                                    : Flow::proceed;
            };
        };
        const Bytes bytes = random_document(seed);
        Trace read;
        Trace walked;
        Reader{bytes}.read(HandlerView{steered(read)});
        tree_of(bytes).walk(steered(walked));
        BOOST_TEST(walked.text == read.text);
    }
}

BOOST_AUTO_TEST_CASE(random_edits_of_a_compound_match_a_plain_vector) {
    std::mt19937 random{1};
    Value value = tree_of(many_keys_document(60));
    std::vector<std::pair<std::string, int>> plain;
    for (int i = 0; i < 60; ++i) plain.emplace_back('k' + std::to_string(i), i);
    for (int step = 0; step < 3000; ++step) {
        const std::string name = 'k' + std::to_string(random() % 200);
        const auto found =
            std::find_if(plain.begin(), plain.end(), [&](auto& one) { return one.first == name; });
        BOOST_TEST_REQUIRE((value.find(name) != nullptr) == (found != plain.end()));
        if (random() % 3 == 0) {
            value.erase(name);
            if (found != plain.end()) plain.erase(found);
        } else {
            value[name] = step;
            (found == plain.end() ? plain.emplace_back(name, 0) : *found).second = step;
        }
    }
    std::string expected = "{";
    for (const auto& [name, number] : plain) expected += ' ' + name + '=' + std::to_string(number);
    BOOST_TEST(shown(Value{value}) == expected + " }");
}

BOOST_AUTO_TEST_CASE(a_writer_gets_the_same_bytes_and_faults_with_events_and_without) {
    Value deep = Value::list({1});
    for (int i = 0; i < 40; ++i) deep = Value::compound({{"d", Value::list({deep})}});
    Value tree = Value::compound({{"\xf0\x9f\x98\x80", std::string(40000, '\1')}, {"deep", deep}});
    tree["longs"] = std::vector<std::int64_t>(30000, -2);
    Value not_text = tree;
    not_text["bad"] = "\xff";
    const auto written = [](const Value& value, std::uint32_t max_depth, bool by_events) {
        std::string out;
        Writer writer{[&](BytesView bytes) { return out += to_chars(bytes), true; },
                      {.limits = {.max_depth = max_depth}}};
        by_events ? value.walk(HandlerView{writer}) : value.walk(writer);
        const Error error = writer.finish();
        return std::pair{error, error ? "" : out};
    };
    for (const auto& [value, max_depth, code] : {std::tuple{&tree, 82U, Errc::none},
                                                 {&tree, 81U, Errc::too_deep},
                                                 {&not_text, 82U, Errc::not_text}}) {
        const auto direct = written(*value, max_depth, false);
        BOOST_TEST(direct.first.code == code);
        BOOST_TEST((direct == written(*value, max_depth, true)));
    }
}

BOOST_AUTO_TEST_SUITE_END()
