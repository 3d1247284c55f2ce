// Building trees from bytes and events, and the memory that takes.
#include "support/allocations.hpp"
#include "support/hostile.hpp"
#include "support/random_document.hpp"
#include "support/replay.hpp"
#include "support/support.hpp"

#include <nbtflow/core.hpp>
#include <nbtflow/tree/tree_builder.hpp>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(building_trees)

std::string written(const Value& value, Dialect dialect = Dialect::java) {
    Writer writer{WriteOptions{.dialect = dialect}};
    value.walk(writer);
    writer.finish().throw_if_set();
    return to_hex(writer.bytes());
}

/// Counts what is out on loan, and can run dry.
struct Lender : std::pmr::memory_resource {
    std::size_t lent = 0;
    std::size_t peak = 0;
    std::size_t calls_left = std::numeric_limits<std::size_t>::max();

    void* do_allocate(std::size_t bytes, std::size_t alignment) override {
        if (calls_left == 0) throw std::bad_alloc{};
        --calls_left;
        peak = std::max(peak, lent += bytes);
        return std::pmr::new_delete_resource()->allocate(bytes, alignment);
    }
    void do_deallocate(void* memory, std::size_t bytes, std::size_t alignment) override {
        lent -= bytes;
        std::pmr::new_delete_resource()->deallocate(memory, bytes, alignment);
    }
    bool do_is_equal(const memory_resource& other) const noexcept override {
        return this == &other;
    }
    ~Lender() override { BOOST_TEST(lent == 0U); }
};

BOOST_AUTO_TEST_CASE(odd_values_survive_to_the_byte) {
    for (const char* digits :
         {"0a0000 08000173 0004 61c08062 080003610062 0003 610062 00",
          "0a0000 08000173 0004 f09f9880 08000174 0003 eda0bd 08000175 0002 feff 00",
          "0a0000 0900016c 0a 00000000 0900016d 00 00000000 0c000161 00000000 00",
          "0a0000 05000166 7fa00001 06000164 fff0000000000001 0600017a 8000000000000000 00"}) {
        const Bytes bytes = hex(digits);
        const Value tree = read_tree(bytes);
        BOOST_TEST(written(tree) == to_hex(bytes));
        BOOST_TEST(written(Value{tree}) == to_hex(bytes));
    }
    const Bytes binary = hex("0a0000 08010073 0400 a700feff 00");
    const Value tree = read_tree(binary, {Dialect::bedrock});
    BOOST_TEST(to_hex(to_bytes(tree["s"].as<std::string>())) == "a700feff");
    BOOST_TEST(written(tree, Dialect::bedrock) == to_hex(binary));
}

BOOST_AUTO_TEST_CASE(a_padded_varint_keeps_its_value_and_loses_its_padding) {
    const Bytes padded = hex("0b00 02 d88400");
    const Value tree = read_tree(padded, {Dialect::bedrock_network});
    BOOST_TEST(written(tree, Dialect::bedrock_network) == "0b0002d804");
}

BOOST_AUTO_TEST_CASE(every_source_builds_the_same_tree) {
    TreeBuilder builder;
    for (std::uint32_t seed = 0; seed < 300; ++seed) {
        const auto dialect = static_cast<Dialect>(seed % 4);
        const Bytes bytes = random_document(seed, dialect);
        StreamReader stream{cut_source(bytes, {1, 1 + seed % 20}), {dialect}, 16};
        random_events(seed, builder);
        const Value trees[] = {read_tree(bytes, {dialect}), read_tree(stream), builder.take()};
        for (const Value& tree : trees) {
            BOOST_TEST(written(tree, dialect) == to_hex(bytes));
            BOOST_TEST((tree == trees[0]));
        }
    }
}

BOOST_AUTO_TEST_CASE(the_last_of_two_entries_wins_at_any_size) {
    for (const std::size_t keys : {1, 2, 62, 63, 64, 1000}) {
        Bytes bytes = many_keys_document(keys);
        const Bytes again = hex("0a00026b30 00  0800026b30 000178");  // k0:{}, k0:"x"
        bytes.insert(bytes.end() - 1, again.begin(), again.end());
        const Value tree = read_tree(bytes);
        BOOST_TEST(tree.size() == keys);
        BOOST_TEST((tree["k0"] == "x" && tree.entries()[0].name == "k0"));
        BOOST_TEST(
            (keys == 1 || tree['k' + std::to_string(keys - 1)].as<std::size_t>() == keys - 1));
    }
}

BOOST_AUTO_TEST_CASE(a_handler_builds_one_subtree_in_the_middle_of_a_scan) {
    const Bytes bytes = hex("0a0000 01000161 01 0a000162 01000163 02 00 01000164 03 00");
    TreeBuilder builder;
    Trace rest;
    Reader reader{bytes};
    while (const Event* event = reader.next()) {
        if (event->name() != "b") {
            rest(*event);
        } else if (builder(*event) == Flow::proceed) {
            reader.read(builder);
        }
    }
    BOOST_TEST(rest.text == "{ a=1b d=3b }");
    BOOST_TEST(written(builder.take()) == "0a0000010001630200");
}

BOOST_AUTO_TEST_CASE(events_that_form_no_value_are_refused) {
    const std::int32_t one[] = {1};
    const Event piece = Event::array_piece(std::span<const std::int32_t>{one});
    const std::vector<Event> sequences[] = {
        {Event::end(Tag::compound)},
        {piece},
        {Event::begin_compound(), Event::end(Tag::list)},
        {Event::begin_compound(), Event{}},
        {Event::begin_array({}, Tag::long_array), piece},
        {Event::begin_array({}, Tag::int_array), Event::value({}, 1)},
        {Event::value({}, 1), Event::value({}, 2)},
    };
    TreeBuilder builder;
    for (const auto& events : sequences) {
        for (const Event& event : events) builder(event);
        BOOST_TEST(thrown_by([&] { (void)builder.take(); }).error.code == Errc::bad_nesting);
        BOOST_TEST(builder.error().code == Errc::bad_nesting);
        builder.reset();
    }
    builder(Event::begin_compound());
    BOOST_TEST(thrown_by([&] { (void)builder.take(); }).message == "the value is not complete");
}

BOOST_AUTO_TEST_CASE(damage_is_thrown_with_its_place) {
    const Bytes bytes = hex("0a0000 0c000162 20000000 00");
    BOOST_TEST(thrown_by([&] { (void)read_tree(bytes); }).describe() ==
               "byte 11, in b: truncated: the array needs 4294967296 bytes, 1 remain");
    const Bytes absent = hex("00");
    BOOST_TEST(read_tree(absent, {Dialect::java_network}).tag() == Tag::end);
}

BOOST_AUTO_TEST_CASE(the_budget_bounds_all_memory) {
    const MemoryCap cap{std::uint64_t{256} << 20};
    const Limits limits{.max_depth = 1000000, .max_tree_bytes = 2 << 20};
    for (const Bytes& start : {hex("0c0000 77359400"), hex("090000 0a 77359400"),
                               hex("090000 08 77359400"), nested_list_document(100000)}) {
        Lender lender;
        StreamReader stream{endless_source(start), {.limits = limits}};
        const Problem problem = thrown_by([&] { (void)read_tree(stream, &lender); });
        BOOST_TEST(problem.error.code == Errc::tree_too_large);
        BOOST_TEST(lender.peak <= limits.max_tree_bytes);
    }
    const Bytes bytes = random_document(3);
    std::size_t built = 0;
    for (std::uint64_t budget = 0; budget < 40000; budget += 97) {
        Lender lender;
        TreeBuilder builder{{.max_tree_bytes = budget}, &lender};
        Reader{bytes}.read(HandlerView{builder});
        BOOST_TEST(lender.peak <= budget);
        BOOST_TEST(builder.done() != (builder.error().code == Errc::tree_too_large));
        built += builder.done() ? 1 : 0;
    }
    BOOST_TEST(built > 100U);
}

BOOST_AUTO_TEST_CASE(all_memory_comes_from_the_callers_resource) {
    const Bytes bytes = random_document(5);
    Bytes buffer(1 << 20);
    std::pmr::monotonic_buffer_resource resource{buffer.data(), buffer.size(),
                                                 std::pmr::null_memory_resource()};
    const AllocationCounter allocations;
    Value tree = read_tree(bytes, {}, &resource);
    tree["new"].push_back(1);
    const std::size_t calls = allocations.calls();
    BOOST_TEST(calls == 0U);

    Lender lender;
    Value copy{tree, &lender};
    const std::size_t before = lender.lent;
    copy["text"] = std::string(5000, 'x');
    BOOST_TEST(lender.lent >= before + 5000);
}

BOOST_AUTO_TEST_CASE(a_tree_that_is_edited_for_long_does_not_grow) {
    Lender lender;
    const Bytes bytes = random_document(5);
    Value tree = read_tree(bytes, {}, &lender);
    const Value part = read_tree(bytes);
    const auto edit = [&] {
        for (int i = 0; i < 200; ++i) tree["part"] = part;
        return lender.lent;
    };
    const std::size_t settled = edit();
    BOOST_TEST(edit() == settled);
}

BOOST_AUTO_TEST_CASE(nothing_leaks_or_changes_when_memory_runs_out) {
    const Bytes bytes = random_document(5);
    const Value original = read_tree(bytes);
    for (std::size_t calls = 0;; ++calls) {
        Lender lender;
        Value target{1, &lender};
        lender.calls_left = calls;
        try {
            StreamReader stream{cut_source(bytes, {1, 1})};
            target = read_tree(stream, &lender);
        } catch (const std::bad_alloc&) {
            BOOST_TEST((target == 1));
            continue;
        }
        BOOST_TEST((target == original && calls > 5));
        break;
    }
}

BOOST_AUTO_TEST_SUITE_END()
