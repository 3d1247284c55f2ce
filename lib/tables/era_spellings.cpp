// Before 1.18 a chunk keeps its entries in `Level`, and some of them have other names.
#include "tables/era_spellings.hpp"

#include "core/entries.hpp"
#include "game/known_names.hpp"
#include "game/versions.hpp"
#include "query/stored_form.hpp"

#include <nbtflow/core/detail/path_tracker.hpp>

#include <algorithm>
#include <map>
#include <utility>

namespace nbtflow::detail {
namespace {

/// A path as the chunk's entry that it starts with, and the rest.
struct PathStart {
    bool is_in_level;
    std::string name;
    std::string rest;
};

std::optional<PathStart> start_of(const Path& path) {
    const std::vector<PathNode>& nodes = ParsedPath::nodes_of(path);
    const bool is_in_level =
        nodes[0].kind == PathNode::Kind::key && nodes[0].name.utf8() == "Level";
    const std::size_t at = is_in_level ? 1 : 0;
    if (at == nodes.size() || nodes[at].kind != PathNode::Kind::key || nodes[at].filter)
        return std::nullopt;
    return PathStart{is_in_level, nodes[at].name.utf8(), path.text().substr(nodes[at].text_end)};
}

std::string path_of_entry(std::string_view name, bool is_in_level) {
    std::string entry = is_in_level ? "Level" : "";
    append_path_name(entry, name);
    return entry;
}

/// What follows the entry, as the other side of 1.18 spells it, if it has such a thing.
std::optional<std::string> respelled_rest(const PathStart& start) {
    std::string rest = start.rest;
    if (start.name != (start.is_in_level ? "Sections" : "sections") &&
        start.name != (start.is_in_level ? "Structures" : "structures"))
        return rest;
    for (const auto& [old_step, new_step] : renamed_steps) {
        const std::string_view typed = start.is_in_level ? old_step : new_step;
        if (const std::size_t at = rest.find(typed); at != std::string::npos)
            return rest.replace(at, typed.size(), start.is_in_level ? new_step : old_step);
    }
    for (const std::string_view step : unmatched_steps) {
        if (rest.find(step) != std::string::npos) return std::nullopt;
    }
    return rest;
}

/// The entries of Java's chunks, of any era, for which Bedrock's have another.
constexpr std::pair<std::string_view, std::string_view> bedrock_entries[] = {
    {"block_entities", "BlockEntities"},
    {"TileEntities", "BlockEntities"},
    {"entities", "Entities"},
    {"Entities", "Entities"},
    {"sections", "SubChunks"},
    {"Sections", "SubChunks"},
    {"Heightmaps", "Heights"},
    {"HeightMap", "Heights"},
    {"block_ticks", "PendingTicks"},
    {"TileTicks", "PendingTicks"},
    {"Status", "FinalizedState"},
    {"DataVersion", "Version"}};

/// An old chunk's root holds `Level` and a few numbers, so a new one gives itself away at once.
bool has_level(Reader& reader) {
    static_cast<void>(reader.next());
    while (const Event* const entry = reader.next()) {
        if (entry->name() == "Level") return true;
        if (entry->tag() == Tag::list || entry->name() == "Status") return false;
        reader.skip();
    }
    // A failure left in the reader would fail the document after its rows have been committed.
    reader.throw_if_failed();
    return false;
}

}  // namespace

RootPaths RootPaths::of(const RowPlan& plan) {
    RootPaths paths;
    for (const RowPlan::Select& select : plan.selects) paths.alternatives.push_back(select.path);
    const std::vector<Condition>& terms = plan.conditions;
    std::map<std::string, std::vector<std::size_t>> by_entry;
    for (std::size_t i = 0; i < terms.size(); ++i) {
        const std::optional<Path>& path = terms[i].path;
        if (!terms[i].slot && path) by_entry[first_entry(*path)].push_back(i);
    }
    for (std::size_t i = 0; i < terms.size(); ++i) {
        const std::optional<Path>& path = terms[i].path;
        if (terms[i].slot || !path) continue;
        // Both eras are covered by `A or B`, and by `!A and !B`.
        const auto makes_up = [&](std::size_t twin) {
            if (terms[twin].negated != terms[i].negated) return false;
            const bool is_required_too = plan.logic.is_gated_by(i, twin);
            return terms[i].negated ? is_required_too : !is_required_too;
        };
        const auto is_in_query = [&](const OtherSpelling& other) {
            return std::ranges::any_of(by_entry[other.entry], makes_up);
        };
        if (std::ranges::none_of(other_spellings(*path), is_in_query))
            paths.required.push_back(*path);
    }
    return paths;
}

std::vector<OtherSpelling> other_spellings(const Path& path) {
    std::vector<OtherSpelling> spellings;
    const std::optional<PathStart> start = start_of(path);
    if (!start) return spellings;
    const std::optional<std::string> rest = respelled_rest(*start);
    const auto add = [&](std::string_view name) {
        const std::string entry = path_of_entry(name, !start->is_in_level);
        spellings.push_back(
            {entry, entry + rest.value_or(""), !start->is_in_level, rest.has_value()});
    };
    add(start->name);
    for (const auto& [old_name, new_name] : renamed_chunk_keys) {
        if (start->name == (start->is_in_level ? old_name : new_name))
            add(start->is_in_level ? new_name : old_name);
    }
    return spellings;
}

std::string first_entry(const Path& path) {
    const std::optional<PathStart> start = start_of(path);
    return start ? path_of_entry(start->name, start->is_in_level) : "";
}

EraSpellings::EraSpellings(const RootPaths& paths) {
    const std::size_t alternatives = paths.alternatives.size();
    for (std::size_t i = 0; i < alternatives + paths.required.size(); ++i) {
        const Path& path =
            i < alternatives ? paths.alternatives[i] : paths.required[i - alternatives];
        add_java_path(path, paths);
        const std::vector<OtherSpelling> others = other_spellings(path);
        const bool is_in_query =
            i < alternatives && std::ranges::any_of(paths.alternatives, [&](const Path& other) {
                return std::ranges::count(others, first_entry(other), &OtherSpelling::entry) > 0;
            });
        const bool is_listed =
            std::any_of(spellings_.begin(), spellings_.end(),
                        [&](const Spelling& listed) { return listed.typed == path.text(); });
        if (is_in_query || is_listed) continue;
        for (const OtherSpelling& other : others) {
            spellings_.push_back({path.text(), other.whole, other.is_in_level,
                                  std::make_unique<Automaton>(std::vector{Path{other.entry}})});
        }
    }
    counts_.resize(spellings_.size() + java_paths_.size() + 1);
}

void EraSpellings::add_java_path(const Path& path, const RootPaths& all) {
    const std::optional<PathStart> start = start_of(path);
    if (!start) return;
    const auto add = [&](const std::string& typed, const std::string& other, bool is_of_chunk) {
        const auto makes_up = [&](const Path& twin) {
            return first_entry(twin) == other || twin.text() == other;
        };
        if (std::ranges::count(java_paths_, typed, &JavaPath::typed) == 0 &&
            std::ranges::none_of(all.alternatives, makes_up) &&
            std::ranges::none_of(all.required, makes_up))
            java_paths_.push_back({typed, other, is_of_chunk});
    };
    for (const auto& [java, bedrock] : bedrock_entries) {
        if (start->name == java) add(first_entry(path), std::string{bedrock}, true);
    }
    if (start->name != "Data" || start->is_in_level || !start->rest.starts_with('.')) return;
    if (start->rest == ".Player" || start->rest.starts_with(".Player.")) {
        add("Data.Player", "the record db/~local_player", false);
    } else if (!start->rest.starts_with("..")) {
        add(path.text(), start->rest.substr(1), false);
    }
}

void EraSpellings::look_at_bedrock(const Document& document) {
    // Only its level.dat has a header. One that was converted from Java's still has `Data`.
    const bool is_level =
        document.form.header_version && !document.reader().is_stream() &&
        entry_named(
            root_of(document.bytes, {.dialect = Dialect::bedrock, .limits = document.limits}),
            "Data")
                .tag == Tag::end;
    for (std::size_t i = 0; i < java_paths_.size(); ++i) {
        if (java_paths_[i].is_of_chunk ? document.chunk.has_value() : is_level)
            ++counts_[spellings_.size() + i];
    }
}

void EraSpellings::look_at(const Document& document) {
    if (document.form.dialect == Dialect::bedrock) {
        if (!java_paths_.empty()) look_at_bedrock(document);
        return;
    }
    if (spellings_.empty() || !document.chunk) return;
    const bool is_old = has_level(document.reader());
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < spellings_.size(); ++i) {
        if (spellings_[i].is_in_level != is_old) continue;
        Reader& reader = document.reader();
        spellings_[i].start->run(reader, [&](std::size_t /*path*/, const RawView& /*match*/) {
            found.push_back(i);
            return Flow::stop;
        });
        reader.throw_if_failed();
    }
    for (const std::size_t i : found) ++counts_[i];
    if (!found.empty()) ++counts_.back();
}

std::vector<std::uint64_t> EraSpellings::take_counts() {
    return std::exchange(counts_, std::vector<std::uint64_t>(counts_.size()));
}

void EraSpellings::add_counts(const std::vector<std::uint64_t>& counts) {
    for (std::size_t i = 0; i < counts.size(); ++i) counts_[i] += counts[i];
}

void EraSpellings::report(const ProblemHandler& on_problem, ScanStats& stats) const {
    stats.other_era_chunks = counts_.back();
    for (std::size_t i = 0; i < spellings_.size() && on_problem; ++i) {
        if (counts_[i] == 0) continue;
        const Spelling& spelling = spellings_[i];
        on_problem(
            {.severity = Severity::note,
             .message = std::to_string(counts_[i]) + (counts_[i] == 1 ? " chunk" : " chunks") +
                        (spelling.is_in_level ? " from before 1.18" : " of a later version") +
                        (counts_[i] == 1 ? " spells " : " spell ") + spelling.typed + " as " +
                        spelling.other + ", which the query lacks"});
    }
    for (std::size_t i = 0; i < java_paths_.size() && on_problem; ++i) {
        if (counts_[spellings_.size() + i] == 0) continue;
        const JavaPath& path = java_paths_[i];
        on_problem({.severity = Severity::note,
                    .message = std::string{path.is_of_chunk ? "a chunk" : "the level.dat"}
                                   .append(" of Bedrock Edition has no ")
                                   .append(path.typed),
                    .hint = "try " + path.in_bedrock});
    }
}

}  // namespace nbtflow::detail
