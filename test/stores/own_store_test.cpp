// A store that exists only in this file, and that every job reads all the same.
#include "browse/model/browser_model.hpp"
#include "stores/stores.hpp"
#include "support/small_world.hpp"

#include <nbtflow/jobs.hpp>
#include <nbtflow/region/position.hpp>

#include <sstream>

namespace nbtflow::detail {
namespace {

/// `r.X.Z.lines` has a line for each chunk: its x and z, and its NBT in hexadecimal.
class LinesStore final : public Store {
public:
    LinesStore(const File& opened, const InputFile& file, const InputOptions& options) {
        std::stringstream text;
        opened.for_each_piece([&](BytesView piece) { text << to_chars(piece); });
        ChunkPosition chunk;
        for (std::string digits; text >> chunk.x >> chunk.z >> digits;) {
            if (file.begin != 0 || !is_chosen(chunk, 0, options)) continue;
            add_to_index({chunk});
            documents_.push_back(test::hex(digits));
        }
    }

    void read(RecordRange range, ReadBuffers& /*buffers*/, const Take& take) const override {
        for (std::size_t at = range.first; at < range.first + range.count; ++at) {
            if (take(index()[at], {.data = documents_[at]}) == Flow::stop) return;
        }
    }

private:
    std::vector<Bytes> documents_;
};

constexpr StoreType lines_store{
    .kind = static_cast<FileKind>(100),
    .holds_chunks = true,
    .has_index = true,
    .claims_name = [](std::string_view path) { return path.ends_with(".lines"); },
    .open = open_as<LinesStore>};

}  // namespace

std::span<const StoreType* const> store_types() {
    static constexpr std::array types{&lines_store, &linear_store, &region_store, &file_store};
    return types;
}

}  // namespace nbtflow::detail

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(own_store)

std::string line_of(ChunkPosition slot, const Bytes& chunk) {
    return std::to_string(slot.x) + ' ' + std::to_string(slot.z) + ' ' + to_hex(chunk) + '\n';
}

ByteSink appending_to(std::string& text) {
    return [&text](BytesView bytes) {
        text += to_chars(bytes);
        return true;
    };
}

struct LinesWorld {
    LinesWorld() {
        scratch.write("w/region/r.0.0.lines", line_of({0, 0}, small_chunk({0, 0}, 5)) +
                                                  line_of({2, 1}, small_chunk({2, 1}, 7)));
    }

    [[nodiscard]] std::string csv(const Table& table, const RowQuery& query) const {
        std::string text;
        Rows{table, query}.write({world}, {}, {.format = RowFormat::csv}, appending_to(text));
        return text;
    }

    Scratch scratch;
    std::string world = scratch.path("w");
};

BOOST_FIXTURE_TEST_CASE(scan_and_list_read_it, LinesWorld) {
    BOOST_TEST(csv(scan_table(), {.by = {"dimension"}, .sum = "InhabitedTime"}) ==
               "dimension,rows,sum\nminecraft:overworld,2,12\n");
    BOOST_TEST(
        csv(list_table("chunks"), {.where = {"inhabited_time > 5"}, .by = {"chunk_x,chunk_z"}}) ==
        "chunk_x,chunk_z,rows\n2,1,1\n");
}

BOOST_FIXTURE_TEST_CASE(check_judges_its_chunks, LinesWorld) {
    BOOST_TEST(csv(check_table(), {.by = {"problem"}}) ==
               "problem,rows\nunknown_shape,1\n");  // No sections.
    scratch.write("w/region/r.1.0.lines",
                  line_of({32, 0}, small_chunk({33, 0})) + "34 0 0a000003\n");
    BOOST_TEST(csv(check_table(), {.by = {"chunk_x,problem"}}) ==
               "chunk_x,problem,rows\n0,unknown_shape,1\n32,misplaced,1\n32,unknown_shape,1\n34,"
               "truncated,1\n");
}

BOOST_FIXTURE_TEST_CASE(diff_compares_it_with_a_region, LinesWorld) {
    write_regions(scratch, "other", {{{0, 0}, 5}, {{2, 1}, 8}, {{3, 3}}});
    std::string text;
    write_differences(world + "/region/r.0.0.lines", scratch.path("other/r.0.0.mca"), {}, {},
                      appending_to(text));
    BOOST_TEST(text == "chunk (2, 1): InhabitedTime: 7L -> 8L\nchunk (3, 3): added\n");
}

BOOST_FIXTURE_TEST_CASE(map_draws_it, LinesWorld) {
    const HeatMap map{{.value = {"InhabitedTime"}}, world, {}};
    BOOST_TEST(map.stats().rows == 2U);
}

BOOST_FIXTURE_TEST_CASE(the_browser_shows_it, LinesWorld) {
    detail::BrowserModel model{world, {}};
    model.go_to_block({32, 16});
    std::string names;
    for (const detail::BrowserRow& row : model.rows(10)) names += row.name + ' ';
    BOOST_TEST(names == "region r.0.0.lines 0,0 2,1 ");
    model.go_to_path("InhabitedTime");
    BOOST_TEST(model.text() == "7L");
}

BOOST_FIXTURE_TEST_CASE(without_a_patch_it_is_read_only, LinesWorld) {
    const Problem refusal = thrown_by([&] {
        apply_edit(Edit::remove(Path{"list"}), {world}, {}, {.mode = WriteMode::in_place});
    });
    BOOST_TEST(refusal.error.code == Errc::unsupported);
}

BOOST_AUTO_TEST_SUITE_END()
