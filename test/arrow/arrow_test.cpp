// The Arrow stream as a C consumer sees it. test/python has real libraries read it.
#include "support/support.hpp"

#include <nbtflow/jobs/arrow.hpp>

#include <cerrno>
#include <utility>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(arrow)

namespace {

/// The column `v` of the elements of `l`.
struct Stream : ArrowArrayStream {
    Stream(const Inputs& inputs, ArrowOptions arrow, const InputOptions& options = {})
        : ArrowArrayStream{} {
        export_arrow(Rows{scan_table(Path{"l[]"}), {.select = {"v"}}}, inputs, options, arrow,
                     this);
    }
    Stream(const Stream&) = delete;
    Stream& operator=(const Stream&) = delete;
    ~Stream() { release(this); }
};

template <class T>
std::vector<T> buffer_of(const ArrowArray& array, int index, std::size_t size) {
    const auto* const start = static_cast<const T*>(array.buffers[index]);
    return {start, start + size};
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_child_has_arrows_layout_and_outlives_its_batch_and_stream) {
    const Scratch scratch;
    const std::string file = scratch.write("a.snbt", R"({l:[{v:["ab","c"]},{},{v:["d"]}]})");
    ArrowArray list{};
    {
        Stream stream{{file}, {.columns = {{"v", ArrowType::string, true}}}};
        ArrowSchema schema{};
        BOOST_REQUIRE(stream.get_schema(&stream, &schema) == 0);
        BOOST_TEST(std::string{schema.format} + schema.children[0]->format +
                       schema.children[0]->children[0]->format ==
                   "+s+lu");
        schema.release(&schema);

        ArrowArray batch{};
        BOOST_REQUIRE(stream.get_next(&stream, &batch) == 0);
        list = std::exchange(*batch.children[0], {});
        batch.release(&batch);
        BOOST_TEST(stream.get_next(&stream, &batch) == 0);
        BOOST_TEST(!batch.release);
    }
    BOOST_TEST(list.null_count == 1);
    BOOST_TEST((buffer_of<unsigned char>(list, 0, 1)[0] & 7) == 0b101);
    BOOST_TEST(buffer_of<std::int32_t>(list, 1, 4) == (std::vector{0, 2, 2, 3}));
    BOOST_TEST(buffer_of<std::int32_t>(*list.children[0], 1, 4) == (std::vector{0, 2, 3, 4}));
    BOOST_TEST(buffer_of<char>(*list.children[0], 2, 4) == (std::vector{'a', 'b', 'c', 'd'}));
    list.release(&list);
}

BOOST_AUTO_TEST_CASE(release_ends_a_scan_that_waits_for_its_reader) {
    const Scratch scratch;
    std::string text = "{l:[";
    for (int i = 0; i < 2000; ++i) text += "{v:1},";
    const std::vector<std::string> files(500, scratch.write("a.snbt", text + "]}"));
    std::atomic<std::uint64_t> files_read = 0;
    {
        Stream stream{files,
                      {.columns = {{"v", ArrowType::int8}}, .batch_rows = 1},
                      {.threads = 2,
                       .on_progress = [&](const ScanStats& stats) { files_read = stats.files; }}};
        ArrowArray batch{};
        BOOST_REQUIRE(stream.get_next(&stream, &batch) == 0);
        batch.release(&batch);
    }
    BOOST_TEST(files_read < 100U);
}

BOOST_AUTO_TEST_CASE(a_failure_never_looks_like_the_end) {
    const Scratch scratch;
    const auto failure_of = [&](std::string_view text, const InputOptions& options) {
        Stream stream{
            {scratch.write("a.snbt", text)}, {.columns = {{"v", ArrowType::int8}}}, options};
        ArrowArray batch{};
        const int code = stream.get_next(&stream, &batch);
        BOOST_TEST(stream.get_next(&stream, &batch) == code);
        BOOST_REQUIRE(code != 0);
        return std::pair{code, std::string{stream.get_last_error(&stream)}};
    };
    BOOST_TEST(contains(failure_of("{l:[{v:300}]}", {}).second, "the int 300 does not fit"));
    BOOST_TEST(failure_of("{l:[", {}).first == EINVAL);
    BOOST_TEST(failure_of("{l:[", {.strict = true, .on_problem = [](const Problem&) {}}).first ==
               EINVAL);
    const std::atomic<bool> cancel = true;
    BOOST_TEST(failure_of("{l:[]}", {.cancel = &cancel}).first == ECANCELED);
}

BOOST_AUTO_TEST_CASE(the_values_decide_an_undeclared_type) {
    const Scratch scratch;
    const std::string file = scratch.write("a.snbt", "{l:[{a:[]},{a:[1f],b:2b,c:3},{b:4d}]}");
    const std::vector<ArrowColumn> columns = arrow_columns(
        scan_table(Path{"l[]"}), {.select = {"a", "b", "c"}}, {file}, {}, {{"c", ArrowType::json}});
    BOOST_TEST(
        (std::vector(columns.begin() + 4, columns.end()) ==
         std::vector<ArrowColumn>{
             {"a", ArrowType::float64, true}, {"b", ArrowType::float64}, {"c", ArrowType::json}}));
}

BOOST_AUTO_TEST_CASE(a_list_of_maps_has_arrows_layout_after_a_cell_that_did_not_fit) {
    const Scratch scratch;
    const std::string file = scratch.write(
        "a.snbt", "{l:[{v:[{b:{n:2},a:{}}]},{v:[{c:{}},{d:{n:300}}]},{v:[{e:{n:5}}]}]}");
    Stream stream{{file},
                  {.columns = {arrow_column("v", "list<map<string, struct<n: int8>>>")},
                   .null_on_mismatch = true}};
    ArrowSchema schema{};
    BOOST_REQUIRE(stream.get_schema(&stream, &schema) == 0);
    const ArrowSchema& map_type = *schema.children[0]->children[0];
    BOOST_TEST(std::string{map_type.format} + map_type.children[0]->format == "+m+s");
    BOOST_TEST((map_type.children[0]->flags | map_type.children[0]->children[0]->flags) == 0);
    schema.release(&schema);

    ArrowArray batch{};
    BOOST_REQUIRE(stream.get_next(&stream, &batch) == 0);
    const ArrowArray& list = *batch.children[0];
    const ArrowArray& entries = *list.children[0]->children[0];
    const ArrowArray& numbers = *entries.children[1]->children[0];
    BOOST_TEST(buffer_of<std::int32_t>(list, 1, 4) == (std::vector{0, 1, 1, 2}));
    BOOST_TEST(buffer_of<std::int32_t>(*list.children[0], 1, 3) == (std::vector{0, 2, 3}));
    BOOST_TEST(buffer_of<char>(*entries.children[0], 2, 3) == (std::vector{'a', 'b', 'e'}));
    BOOST_TEST(numbers.null_count == 1);
    BOOST_TEST((buffer_of<unsigned char>(numbers, 0, 1)[0] & 7) == 0b110);
    BOOST_TEST(buffer_of<char>(numbers, 1, 3) == (std::vector<char>{0, 2, 5}));
    batch.release(&batch);
}

BOOST_AUTO_TEST_CASE(compounds_become_structs_on_request) {
    const Scratch scratch;
    const std::string file = scratch.write("a.snbt", R"({l:[{b:[[1]]},{"a b":"x",b:[[0.5]]}]})");
    const ArrowColumn column =
        arrow_columns(scan_table(Path{"l[]"}), {}, {file}, {}, {}, ArrowInference::nested).back();
    const std::string type = R"(struct<"a b": string, b: list<list<float64>>>)";
    BOOST_TEST(spelled_type(column) == type);
    BOOST_TEST((arrow_column("value", type) == column));
}

BOOST_AUTO_TEST_CASE(a_type_with_the_wrong_fields_is_refused) {
    BOOST_CHECK_THROW((Stream{{"a.snbt"}, {.columns = {{"v", ArrowType::map}}}}), Exception);
}

BOOST_AUTO_TEST_SUITE_END()
