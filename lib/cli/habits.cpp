// The table of habits. A typing mistake needs no row, as suggest() finds those.
#include "habits.hpp"

#include "words.hpp"

#include <algorithm>

namespace nbtflow::cli {
namespace {

/// Commas part the names in a list.
struct Habit {
    std::string_view commands;
    std::string_view words;
    std::string_view hint;
};

constexpr std::string_view writers =
    "set,merge,insert,remove,delete,replace blocks,replace biomes,replace text,replace uuid,repair,"
    "prune,restore,undo,region put,region delete,region recompress";

constexpr Habit habits[] = {
    {"", "find,search,count",
     "'nbtflow list' finds items, blocks and entities, and 'nbtflow grep' any text"},
    {"", "chunks,blocks,biomes,block-entities,entities,items,text,players",
     "that is a table: put 'list' before it"},
    {"", "cat,show,view,dump", "did you mean 'print' or 'browse'?"},
    {"", "compare", "did you mean 'diff'?"},
    {"", "render,draw", "did you mean 'map'?"},
    {"", "verify,validate", "did you mean 'check'?"},
    {"", "fix", "did you mean 'repair'?"},
    {"", "trim,purge", "did you mean 'prune'?"},
    {"", "rollback,revert",
     "'restore' brings an area back from a copy of the world, and 'undo' takes back a run"},
    {"", "backup", "copy the world with cp or tar; --backup DIR keeps what one run changes"},
    {"", "replace items,replace item,replace entities",
     "'nbtflow delete' takes those away, and 'nbtflow set' changes their values"},
    {writers, "--dry-run,-n", "leave it out: nothing is written without --in-place or -o"},
    {writers, "-i,-y,--yes,--write,--apply", "--in-place writes the changes"},
    {"delete", "blocks", "to delete blocks, write 'nbtflow replace blocks ID air WORLD'"},
    {"delete", "biomes", "'nbtflow replace biomes' gives a place another biome"},
    {"delete", "chunks", "'nbtflow prune' deletes chunks"},
    {"delete", "text", "to delete words, write \"nbtflow replace text WORDS '' WORLD\""},
    {"delete", "players", "a player is a file, which 'nbtflow list players' names"},
    {"list,scan,delete,prune,replace blocks,replace biomes,replace text", "--if,--filter",
     "this command takes its conditions with --where"},
    {"list,delete", "--id,--type", "write a condition, such as --where 'id == tnt'"},
    {"restore,prune,replace blocks,replace biomes", "--chunk",
     "choose with --box, in blocks: the chunk 2,-1 is --box 32,-16,47,-1"},
    {"convert,print", "xnbtedit,XNBTEdit", "did you mean 'xml'?"},
    {"convert,print", "prismarine-nbt", "did you mean 'prismarine'?"},
    {"check", "--fix,--repair", "'nbtflow repair' mends what check finds"},
};

bool is_listed_in(std::string_view list, std::string_view word) {
    return std::ranges::count(split(list, ','), word) > 0;
}

}  // namespace

std::string hint_for_habit(std::string_view command, std::string_view word) {
    for (const Habit& habit : habits) {
        if (is_listed_in(habit.commands, command) && is_listed_in(habit.words, word))
            return std::string{habit.hint};
    }
    return {};
}

}  // namespace nbtflow::cli
