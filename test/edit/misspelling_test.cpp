// A misspelled condition is refused, or deletes nothing that the sound one keeps.
#include "edit/era_worlds.hpp"

#include <algorithm>
#include <random>
#include <sstream>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(misspelled_conditions)

/// The keys, values and namespaces to misspell stand between bars.
std::vector<std::vector<std::string>> sound_rules(Era era) {
    const bool is_new = era == Era::v1_20;
    const std::string level = is_new ? "" : "|Level|.";
    const std::string list = level + (is_new ? "|block_entities|" : "|TileEntities|");
    std::vector<std::vector<std::string>> rules{
        {"|status| != |full|"},
        {"|status| != |minecraft:full|", "|inhabited_time| < 1200"},
        {"|dimension| != |overworld|"},
        {"|dimension| != |minecraft:overworld|", "|chunk_x| > 0"},
        {level + "|InhabitedTime| < 1200"},
        {"!" + level + "|InhabitedTime|"},
        {"!|inhabited_time|"},
        {"!" + list + "[]"},
        {"!" + list + "[].|Items|[]", "|chunk_x| < 3"},
        {"!" + list + "[{|id|:'|minecraft:chest|'}]", "|chunk_x| < 3"},
        {list + "[].|id| != |chest|"},
        {list + "[].|id| != |minecraft:sign|"},
        {"!..{|id|:'|minecraft:sign|'}", "|inhabited_time| < 1200"},
        {"!|block_entities|[]", "!|Level|.|TileEntities|[]"},
    };
    if (era != Era::v1_12) {
        rules.push_back({level + (is_new ? "|Status| != |minecraft:full|" : "|Status| != |full|")});
        rules.push_back(
            {level + (is_new ? "|Status| == |minecraft:carvers|" : "|Status| == |carvers|")});
    }
    return rules;
}

std::string misspelled(std::string word, std::mt19937& random) {
    const std::size_t at = random() % word.size();
    const char letter = static_cast<char>('a' + random() % 26);
    const std::size_t colon = word.find(':');
    switch (random() % 8) {
        case 0: return word.erase(at, 1);
        case 1: return word.insert(at, 1, letter);
        case 2: return word.replace(at, 1, 1, letter);
        case 3: std::swap(word[at], word[(at + 1) % word.size()]); return word;
        case 4: word[0] = static_cast<char>(word[0] ^ ('a' ^ 'A')); return word;
        case 5: return word + 's';
        case 6: return "mc:" + word.substr(colon + 1);
        default: return colon == std::string::npos ? "minecraft:" + word : word.substr(colon + 1);
    }
}

/// Takes out the bars, and misspells the word with this number, if there is one.
std::vector<std::string> typed(const std::vector<std::string>& rule, std::size_t slip,
                               std::mt19937& random) {
    std::vector<std::string> conditions;
    std::size_t words = 0;
    for (const std::string& marked : rule) {
        std::istringstream parts{marked};
        std::string& condition = conditions.emplace_back();
        bool is_word = false;
        for (std::string part; std::getline(parts, part, '|'); is_word = !is_word)
            condition += is_word && words++ == slip ? misspelled(part, random) : part;
    }
    return conditions;
}

BOOST_AUTO_TEST_CASE(no_slip_deletes_more) {
    std::mt19937 random{14};
    std::size_t runs = 0;
    std::size_t caught = 0;
    for (const Era era : {Era::v1_12, Era::v1_15, Era::v1_20}) {
        const SnbtWorld world;
        world.region("region/r.0.0.mca", era_chunks(era));
        for (const std::vector<std::string>& rule : sound_rules(era)) {
            const std::string sound = pruned(world.path(), {typed(rule, ~std::size_t{0}, random)});
            BOOST_TEST_REQUIRE(!sound.starts_with("refused"), sound);
            std::size_t bars = 0;
            for (const std::string& marked : rule)
                bars += static_cast<std::size_t>(std::count(marked.begin(), marked.end(), '|'));
            for (std::size_t round = 0; round < 4 * bars; ++round, ++runs) {
                const std::vector<std::string> where = typed(rule, round % (bars / 2), random);
                // A slip that makes another column is a request that someone else may mean.
                if (where.back().starts_with("chunk_z ")) continue;
                const std::string result = pruned(world.path(), {where});
                if (result.starts_with("refused")) {
                    caught += contains(result, "--unchecked") ? 1 : 0;
                    continue;
                }
                // Each chunk is one digit.
                BOOST_TEST(result.find_first_not_of(sound) == std::string::npos,
                           where.front() << " and " << where.back() << " deletes " << result);
            }
        }
    }
    BOOST_TEST_MESSAGE(caught << " of " << runs << " runs were doubted");
    BOOST_TEST(caught > runs / 4);
}

BOOST_AUTO_TEST_SUITE_END()
