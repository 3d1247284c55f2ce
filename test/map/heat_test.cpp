// The colours and labels of a heat map's values.
#include "drawn_worlds.hpp"

#include <nbtflow/region/region_writer.hpp>
#include <nbtflow/text/parse.hpp>

namespace nbtflow::test {

struct HeatWorld : SnbtWorld {
    [[nodiscard]] detail::HeatLayer layer(const std::string& value, bool log_scale = false) const {
        return detail::MapTiles{path(), {}}.heat("minecraft:overworld", {.value = {value}},
                                                 log_scale);
    }

    [[nodiscard]] std::string labels(const std::string& value, bool log_scale = false) const {
        const detail::HeatLayer heat = layer(value, log_scale);
        std::string text{heat.unit};
        for (const detail::HeatLayer::Label& label : heat.labels) text.append("|") += label.text;
        return text;
    }
};

BOOST_FIXTURE_TEST_SUITE(heat, HeatWorld)

BOOST_AUTO_TEST_CASE(zero_is_not_on_the_scale) {
    region("region/r.0.0.mca", {"{t:0,u:0}", "{t:1}", "{t:1000000}", "{}"});
    const detail::HeatLayer heat = layer("t");
    BOOST_TEST_REQUIRE(heat.chunks.size() == 3U);
    // The ends of viridis, as its authors publish it.
    BOOST_TEST(heat.chunks[1].color == 0x440154U);
    BOOST_TEST(heat.chunks[2].color == 0xfde725U);
    BOOST_TEST(heat.chunks[0].color == heat.zero_color);
    BOOST_TEST(detail::Rgb::of(heat.zero_color).lightness() > 200);
    BOOST_TEST(labels("t") == "number|over 0|200000|400000|600000|800000|1000000");
    BOOST_TEST(labels("u") == "number");
}

BOOST_AUTO_TEST_CASE(ticks_are_labelled_as_durations) {
    // 20 ticks are a second.
    region("region/r.0.0.mca",
           {"{Status:full,InhabitedTime:20L}", "{Status:full,InhabitedTime:216000L}"});
    BOOST_TEST(labels("InhabitedTime") == "ticks|1 sec|30 min|1 h|1.5 h|2 h|2.5 h|3 h");
    BOOST_TEST(labels("inhabited_time", true) == "ticks|1 sec|10 sec|1 min|10 min|1 h|3 h");
}

BOOST_AUTO_TEST_CASE(timestamps_are_labelled_as_dates) {
    const auto save = [&](std::uint32_t first, std::uint32_t second) {
        RegionWriter writer{scratch.write("world/region/r.0.0.mca", "")};
        writer.put({0, 0}, parse_text("{Status:full}").bytes, Compression::zlib, first);
        writer.put({1, 0}, parse_text("{Status:full}").bytes, Compression::zlib, second);
        writer.commit();
    };
    // 1,700,000,000 is 2023-11-14 22:13:20 UTC.
    save(1'700'000'000, 1'700'000'041);
    BOOST_TEST(layer("saved_at").chunks.at(1).value == 1'700'000'041);
    BOOST_TEST(labels("saved_at") == "date|2023-11-14 22:13|2023-11-14 22:14");
    save(1'700'000'000, 1'700'000'000 + 47 * 86'400);
    BOOST_TEST(labels("saved_at").starts_with("date|2023-11-14|"));
    BOOST_TEST(labels("saved_at").ends_with("|2023-12-31"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
