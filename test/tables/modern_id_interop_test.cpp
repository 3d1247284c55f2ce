// The tables of old ids, against minecraft-data.
#include "support/game_support.hpp"
#include "support/process.hpp"

#include <map>
#include <set>
#include <sstream>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(modern_id_interop)

struct IdFact {
    std::size_t number = 0;
    int variant = 0;
    std::string name;
};

/// The lines of old_ids.mjs that start with this word.
const std::vector<IdFact>& facts(const std::string& kind) {
    static const auto all = [] {
        const RunResult result = run_node("old_ids.mjs", {});
        BOOST_TEST_REQUIRE(result.exit_code == 0, result.err);
        std::map<std::string, std::vector<IdFact>> by_kind;
        std::istringstream lines{result.out};
        std::string word;
        for (IdFact fact; lines >> word >> fact.number >> fact.variant >> fact.name;) {
            by_kind[word].push_back(fact);
        }
        return by_kind;
    }();
    return all.at(kind);
}

std::set<std::string> names_today(const std::string& kind) {
    std::set<std::string> names;
    for (const IdFact& fact : facts("today-" + kind)) names.insert(fact.name);
    return names;
}

/// Of each row, without the namespace.
std::vector<std::string> modern_ids(const std::string& table, const std::string& chunk) {
    std::istringstream rows{chunk_rows(list_table(table), chunk, {.select = {"modern_id"}})};
    std::vector<std::string> names;
    for (std::string row; rows >> row;) names.push_back(row.substr(row.rfind(':') + 1));
    return names;
}

/// minecraft-data has the names of 1.13. Ours may differ only where that name is gone, or for one
/// of the listed numbers.
void check_flattening(const std::string& kind, const std::vector<IdFact>& theirs,
                      const std::vector<std::string>& ours, const std::set<std::size_t>& others) {
    const std::set<std::string> today = names_today(kind);
    BOOST_TEST_REQUIRE(ours.size() == theirs.size());
    BOOST_TEST(ours.size() > 600U);
    for (std::size_t i = 0; i < ours.size(); ++i) {
        const IdFact& fact = theirs[i];
        if (others.contains(fact.number)) continue;
        const std::string name = fact.name == "stone_slab" ? "smooth_stone_slab" : fact.name;
        BOOST_TEST((today.contains(name) ? ours[i] == name : today.contains(ours[i])),
                   fact.number << ':' << fact.variant << " is " << ours[i] << ", not " << name);
    }
}

BOOST_AUTO_TEST_CASE(blocks_agree, *needs_node()) {
    std::vector<IdFact> theirs = facts("flattened-blocks");
    std::erase_if(theirs, [](const IdFact& fact) {
        // The upper halves of plants don't say what they are, and only 1.12 had these pillars.
        return fact.number == 0 || (fact.number == 175 && fact.variant >= 8) ||
               (fact.number == 155 && fact.variant > 4);
    });
    std::vector<std::pair<std::size_t, std::int64_t>> ids;
    std::vector<std::pair<std::size_t, std::int64_t>> variants;
    for (const IdFact& fact : theirs) {
        ids.emplace_back(2 * variants.size(), static_cast<std::int8_t>(fact.number));
        variants.emplace_back(variants.size(), fact.variant);
    }
    const std::string chunk = "{Level:{Sections:[{Y:0b,Blocks:" + sparse_array('B', 4096, ids) +
                              ",Data:" + sparse_array('B', 2048, variants) + "}]}}";
    // 1.17 gave a cauldron with water its own name, and a pot's plant is in its block entity.
    check_flattening("blocks", theirs, modern_ids("blocks", chunk), {118, 140});
}

std::vector<std::string> modern_items(const std::vector<IdFact>& stacks, bool by_name) {
    std::ostringstream chunk;
    chunk << "{Level:{TileEntities:[{id:Chest,Items:[";
    for (const IdFact& fact : stacks) {
        chunk << "{Count:1b,Damage:" << fact.variant << "s,id:";
        if (by_name) {
            chunk << "'minecraft:" << fact.name << "'},";
        } else {
            chunk << fact.number << "s},";
        }
    }
    return modern_ids("items", chunk.str() + "]}]}}");
}

BOOST_AUTO_TEST_CASE(items_agree_by_number_and_by_name, *needs_node()) {
    std::vector<IdFact> theirs = facts("flattened-items");
    std::erase_if(theirs, [](const IdFact& fact) { return fact.number == 0; });
    // An egg of no mob stays `spawn_egg`.
    check_flattening("items", theirs, modern_items(theirs, false), {383});
    BOOST_TEST(modern_items(facts("1.12-items"), true) == modern_items(facts("1.12-items"), false),
               boost::test_tools::per_element());
}

void check_renaming(const std::string& kind, const std::vector<IdFact>& old,
                    const std::vector<std::string>& ours) {
    const std::set<std::string> today = names_today(kind);
    BOOST_TEST_REQUIRE(ours.size() == old.size());
    for (std::size_t i = 0; i < ours.size(); ++i) {
        BOOST_TEST((today.contains(old[i].name) ? ours[i] == old[i].name : today.contains(ours[i])),
                   old[i].name << " is " << ours[i]);
    }
}

BOOST_AUTO_TEST_CASE(biomes_agree_by_number_and_by_name, *needs_node()) {
    const std::vector<IdFact>& old = facts("1.17-biomes");
    std::vector<std::pair<std::size_t, std::int64_t>> numbers;
    std::ostringstream sections;
    for (const IdFact& fact : old) {
        sections << "{Y:" << numbers.size() << "b,biomes:{palette:[" << fact.name << "]}},";
        numbers.emplace_back(numbers.size(), fact.number);
    }
    const std::vector<std::string> ours = modern_ids(
        "biomes", "{DataVersion:2730,Level:{Biomes:" + sparse_array('I', 1024, numbers, -1) + "}}");
    check_renaming("biomes", old, ours);
    const std::vector<std::string> by_name =
        modern_ids("biomes", "{DataVersion:2834,sections:[" + sections.str() + "]}");
    BOOST_TEST_REQUIRE(by_name.size() == 64 * ours.size());
    for (std::size_t i = 0; i < ours.size(); ++i) BOOST_TEST(by_name[64 * i] == ours[i]);
}

BOOST_AUTO_TEST_CASE(entities_agree, *needs_node()) {
    std::map<std::size_t, std::string> mobs;
    for (const char* kind : {"1.12-entities", "1.10-entities"}) {
        std::vector<IdFact> old = facts(kind);
        // These two were never saved.
        std::erase_if(old,
                      [](const IdFact& it) { return it.name == "Mob" || it.name == "Monster"; });
        std::ostringstream list;
        for (const IdFact& fact : old)
            list << "{id:'" << (fact.name[0] >= 'a' ? "minecraft:" : "") << fact.name << "'},";
        const std::vector<std::string> ours =
            modern_ids("entities", "{Level:{Entities:[" + list.str() + "]}}");
        check_renaming("entities", old, ours);

        // The mobs come first, and kept their numbers when their names changed.
        for (std::size_t i = 0; i < old.size() && (i == 0 || old[i].number > old[i - 1].number);
             ++i) {
            BOOST_TEST(mobs.try_emplace(old[i].number, ours[i]).first->second == ours[i]);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
