// Real files against the figures of an independent reader, and through the writer.
#include "journal.hpp"
#include "support/process.hpp"

#include <nbtflow/core/writer.hpp>

#include "support/json_document.hpp"

#include <map>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(real_files, *needs_corpus())

using Counts = std::map<std::string, std::int64_t>;

/// What expected.json says of a region.
struct Census {
    std::map<std::uint32_t, std::string> chunks;
    std::array<std::int64_t, 13> tags{};
    std::int64_t inhabited_time = 0;
    Counts block_entities;

    void add(const Document& document) {
        chunks[RegionPosition::slot_of(document.chunk.value_or(ChunkPosition{}))] =
            to_chars(document.bytes);
        // The open containers below the root, or below its `Level`.
        std::vector<std::string_view> open;
        std::size_t top = 1;
        for (const Event& event : document.reader()) {
            if (event.is_end()) open.pop_back();
            if (event.is_end() || event.kind() == EventKind::array_piece) continue;
            ++tags[static_cast<std::size_t>(event.tag())];
            const std::string_view name = event.name().bytes();
            if (open.size() == 1) top = name == "Level" ? 2 : 1;
            if (open.size() == top && name == "InhabitedTime") inhabited_time += event.integer();
            if (open.size() == top + 2 && name == "id" &&
                (open[top] == "block_entities" || open[top] == "TileEntities")) {
                ++block_entities[std::string{event.string().bytes()}];
            }
            if (event.is_begin()) open.push_back(name);
        }
    }
};

Counts counts_of(const rapidjson::Value& object) {
    Counts counts;
    for (const auto& member : object.GetObject())
        counts[member.name.GetString()] = member.value.GetInt64();
    return counts;
}

void check_region(const std::string& name, const rapidjson::Value& expected) {
    Census census;
    const ScanStats stats =
        for_each_document({corpus(name)}, {.strict = true, .threads = 1},
                          [&](const Document& document) { census.add(document); });
    BOOST_TEST(stats.chunks == expected["chunks"].GetUint64());
    BOOST_TEST(stats.bytes == expected["bytes"].GetUint64());
    BOOST_TEST(census.inhabited_time == expected["inhabited_time_sum"].GetInt64());
    BOOST_TEST((census.block_entities == counts_of(expected["block_entities"])));
    Counts tags = counts_of(expected["tags"]);
    for (std::size_t id = 0; id < census.tags.size(); ++id)
        BOOST_TEST(census.tags[id] == tags[std::to_string(id)]);

    std::string joined;
    for (const auto& [slot, chunk] : census.chunks) joined += chunk;
    const Scratch scratch;
    BOOST_TEST(run_program({"sha256sum", scratch.write("joined", joined)}).out.substr(0, 64) ==
               expected["sha256"].GetString());
}

BOOST_AUTO_TEST_CASE(every_region_agrees_with_expected_json) {
    rapidjson::Document expected;
    expected.Parse(read_file(corpus("expected.json")).c_str());
    BOOST_REQUIRE(expected.IsObject() && expected.MemberCount() > 50);
    for (const auto& member : expected.GetObject()) {
        const std::string name = member.name.GetString();
        if (name.starts_with("codecs/") && !has_lz4()) continue;
        BOOST_TEST_CONTEXT(name) { check_region(name, member.value); }
    }
}

Bytes rewritten(BytesView bytes, Dialect from, Dialect to) {
    Reader reader{bytes, {.dialect = from}};
    Writer writer{WriteOptions{.dialect = to}};
    reader.read(HandlerView{writer});
    reader.throw_if_failed();
    writer.finish().throw_if_set();
    return {writer.bytes().begin(), writer.bytes().end()};
}

/// Names the dialects through which the document does not come back the same.
std::string lossy_trips(const Document& document) {
    const Dialect own = document.form.dialect;
    const Bytes original{document.bytes.begin(), document.bytes.end()};
    std::string lossy;
    for (const Dialect other :
         {Dialect::java, Dialect::java_network, Dialect::bedrock, Dialect::bedrock_network}) {
        Bytes there = rewritten(original, own, other);
        Bytes back = other == own ? there : rewritten(there, other, own);
        if (other == Dialect::java_network && back != original) {
            // That dialect has no place for the root's name, so the payloads are compared.
            Reader before{original, {.dialect = own}};
            Reader after{back, {.dialect = own}};
            if (before.next() != nullptr && after.next() != nullptr &&
                to_chars(before.capture().bytes) == to_chars(after.capture().bytes) &&
                other != own) {
                continue;
            }
        }
        if (back != original)
            lossy += std::string{document.file} + " " + std::string{to_string(other)} + "\n";
    }
    return lossy;
}

BOOST_AUTO_TEST_CASE(every_document_survives_the_writer_and_each_other_dialect) {
    // These hold the documents that are counted below.
    for (const char* needed : {"bedrock", "regions", "world-1.18", "world-1.20.5"}) corpus(needed);
    std::vector<InputFile> files = list_inputs({corpus()});
    std::erase_if(files, [](const InputFile& file) {
        return contains(file.path, "/damaged/") || file.path.ends_with(".snbt");
    });
    const Journal journal = scan_files(files, {.multi = true}, {lossy_trips});
    for (const Problem& problem : journal.problems) {
        BOOST_TEST(problem.error.code == Errc::unsupported, problem.describe());
    }
    BOOST_TEST(journal.stats.documents > 10'000U);
    for (const std::string& line : journal.lines) {
        if (line != "!" && !line.empty()) BOOST_ERROR(line);
    }
}

BOOST_AUTO_TEST_CASE(a_damaged_region_gives_its_readable_chunks) {
    std::vector<std::string> read =
        scan(corpus("damaged/regiontest.mca"), {}, {[](const Document& document) {
                 document.reader().validate().throw_if_set();
                 return describe_place(document);
             }})
            .lines;
    BOOST_TEST(std::erase(read, "!") == 10U);
    BOOST_TEST(std::erase(read, "?") >= 3U);
    std::sort(read.begin(), read.end());
    BOOST_TEST(Journal{read}.text() == "1,0 10,0 12,0 16,0 4,0 6,0 6,1 7,0 7,1 8,0 9,0");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
