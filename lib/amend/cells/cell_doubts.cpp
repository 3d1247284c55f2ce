// Compares the typed names with the game's own, and with those that the input holds.
#include "amend/cells/cell_doubts.hpp"

#include "core/entries.hpp"
#include "game/vanilla_names.hpp"
#include "query/stored_form.hpp"
#include "text/near_miss.hpp"

#include <nbtflow/io/load_file.hpp>

#include <algorithm>

namespace nbtflow::detail {
namespace {

const VanillaNames& names_of_layer(const CellRequest& request) {
    return request.is_blocks() ? vanilla_blocks() : vanilla_biomes();
}

SeenIds with_vanilla_names(SeenIds ids, const CellRequest& request) {
    for (const auto& [name, version] : names_of_layer(request)) ids.add(name);
    return ids;
}

std::string_view modern_name_of(std::string_view id, const CellRequest& request) {
    return request.is_blocks() ? ModernIds{}.block(id) : ModernIds{}.biome(id);
}

/// Empty unless the id is a biome where a block is wanted, or the other way round.
std::string hint_of_other_layer(const std::string& id, const CellRequest& request) {
    if (!(request.is_blocks() ? vanilla_biomes() : vanilla_blocks()).contains(id)) return {};
    return request.is_blocks() ? "that is a biome, which `replace biomes` takes"
                               : "that is a block, which `replace blocks` takes";
}

/// Whether a file holds the string, in the value to which the keys lead.
bool is_named_in_any(const std::set<std::string>& files, const std::string& text,
                     std::initializer_list<std::string_view> keys = {}) {
    // With its length, so that a longer string does not pass for it.
    const std::string stored =
        std::string{static_cast<char>(text.size() >> 8U), static_cast<char>(text.size())} + text;
    return std::ranges::any_of(files, [&](const std::string& file) {
        try {
            const FileContent content = load_file(file);
            RawView value = root_of(content.bytes, {});
            for (const std::string_view key : keys) value = entry_named(value, key);
            return to_chars(value.bytes).find(stored) != std::string_view::npos;
        } catch (const Exception&) {
            return false;  // Then it vouches for nothing.
        }
    });
}

/// A level.dat names items, biomes and blocks alike, so it matters where an id stands. Mods' biomes
/// stand in many places, and are seldom mistaken for anything else.
bool is_registered(const CellRequest& request, const std::set<std::string>& level_files) {
    const CellName& to = request.to;
    if (request.is_blocks())
        return is_named_in_any(level_files, to.id, {"fml", "Registries", "minecraft:block"});
    return !to.is_vanilla() && is_named_in_any(level_files, to.id);
}

template <class Names>
std::string hint_among(const Names& names, const std::string& typed, std::string otherwise) {
    NearMiss meant{typed};
    for (const auto& name : names) meant.offer(name);
    return meant.best().empty() ? std::move(otherwise) : "did you mean " + meant.best() + '?';
}

Problem doubt_of_property(const CellName& to, const std::string& name,
                          const std::vector<std::string>& own) {
    std::string all;
    for (const std::string& known : own) all.append(all.empty() ? "it has " : ", ").append(known);
    return {.message = "in '" + to.text + "', " + to.id + " has no property " + name +
                       ", so the game would pass over it",
            .hint = hint_among(own, name, own.empty() ? "it has none" : all)};
}

Problem doubt_of_value(const CellName& to, const std::string& name, const std::string& value,
                       const std::vector<std::string>& values) {
    std::string all;
    for (const std::string& known : values)
        all.append(all.empty() ? "" : ", ").append(known == "0" ? "a number" : known);
    return {.message = "in '" + to.text + "', " + name + " is never " + value +
                       ", so the game would pass over it",
            .hint = "it can be " + all};
}

}  // namespace

bool takes_every_block(const CellRequest& request) {
    return request.is_blocks() && request.plan.conditions.empty() &&
           request.from.properties.empty() &&
           std::ranges::all_of(vanilla_blocks(), [&](const auto& block) {
               return request.from.matches(block.first);
           });
}

SeenIds with_modern_names(const SeenIds& ids, const CellRequest& request) {
    SeenIds all = ids;
    for (const std::string& id : ids.all()) all.add(modern_name_of(id, request));
    return all;
}

std::optional<Problem> doubt_of_properties(const CellRequest& request) {
    const CellName& to = request.to;
    if (!vanilla_blocks().contains(to.id)) return std::nullopt;
    const std::vector<std::string> own = properties_of(to.id);
    for (const auto& [name, value] : to.properties) {
        if (name == "data" && to.variant) continue;
        const auto known = vanilla_properties().find(name);
        if (std::ranges::count(own, name) == 0) return doubt_of_property(to, name, own);
        if (known == vanilla_properties().end()) continue;
        const bool is_number = value.find_first_not_of("0123456789") == std::string::npos;
        if (std::ranges::count(known->second, is_number ? "0" : value) == 0)
            return doubt_of_value(to, name, value, known->second);
    }
    return std::nullopt;
}

bool is_new_id_listed(const CellRequest& request) {
    return names_of_layer(request).contains(request.to.id);
}

std::optional<Problem> doubt_of_new_id(const CellRequest& request, const CellsSeen& seen,
                                       const std::set<std::string>& level_files) {
    const CellName& to = request.to;
    if (!seen.unproven_for || seen.ids.has(to.id)) return std::nullopt;
    const std::string outcome = request.is_blocks() ? "air" : "its default one";
    const std::string unseen = "nothing that was read is " + to.id;
    if (to.number) {
        return Problem{.message = unseen +
                                  ", and no name is known for that number, so the game may " +
                                  "turn it to " + outcome,
                       .hint = "give the " + request.noun() + "'s name"};
    }
    if (is_registered(request, level_files)) return std::nullopt;

    const SeenIds known = with_vanilla_names(seen.ids, request);
    const std::string_view renamed = modern_name_of(to.id, request);
    std::string hint = hint_of_other_layer(to.id, request);
    if (hint.empty()) hint = known.hint_for(to.id);
    if (renamed != to.id) hint = "in these chunks that name has become " + std::string{renamed};

    // A mod may well have its own block of a name that the game or another mod has too.
    const std::string mod = to.id.substr(0, to.id.find(':') + 1);
    NearMiss meant{to.id};
    bool has_mod = false;
    for (const std::string& id : known.all()) {
        if (!id.starts_with(mod)) continue;
        has_mod = true;
        meant.offer(id);
    }
    const std::string loss = ", and the game turns an unknown " + request.noun() + " to " + outcome;
    if (to.is_vanilla() && !is_past_vanilla_names(*seen.unproven_for))
        return Problem{.message = "there is no " + request.noun() + ' ' + to.id + loss,
                       .hint = hint};
    if (meant.is_slip() || renamed != to.id)
        return Problem{.message = to.id + " looks misspelled" + loss, .hint = hint};
    const std::string name = mod.substr(0, mod.size() - 1);
    if (!has_mod && !is_named_in_any(level_files, name) &&
        !is_named_in_any(level_files, "mod:" + name))
        return Problem{.message = "nothing that was read is of " + name + loss, .hint = hint};
    return Problem{.severity = Severity::warning,
                   .message = unseen + ", so its spelling could not be checked" + loss};
}

Problem note_of_no_match(const CellRequest& request, const CellsSeen& seen) {
    const CellName& from = request.from;
    const std::string table = "`list " + request.noun() + "s";
    Problem note{.severity = Severity::note};
    const auto is_old = [&](const std::string& id) { return from.matches(id); };
    if (seen.ids.all().empty()) {
        note.message = "no chunk with " + request.noun() + "s was read";
    } else if (seen.has_old) {
        note.message = (from.is_pattern() ? "something matches " : "there is ") + from.text +
                       ", but none of it " +
                       (request.plan.conditions.empty() ? "lies in the box"
                        : request.box ? "lies in the box and satisfies the conditions"
                                      : "satisfies the conditions");
    } else if (!from.properties.empty() && std::ranges::any_of(seen.ids.all(), is_old)) {
        note.message =
            "there is " + from.id + ", but none of it has the properties of " + from.text;
        note.hint = table + " --by id,properties` shows them";
    } else {
        note.message =
            "no " + request.noun() + (from.is_pattern() ? " matches " : " is ") + from.id;
        std::string plain = from.id;
        std::erase(plain, '*');
        note.hint = hint_of_other_layer(from.id, request);
        if (note.hint.empty()) note.hint = seen.ids.hint_for(plain);
        if (note.hint.empty() && from.is_pattern() && plain.ends_with(':')) {
            std::set<std::string> mods;
            for (const std::string& id : seen.ids.all()) mods.insert(id.substr(0, id.find(':')));
            NearMiss meant{plain.substr(0, plain.size() - 1)};
            for (const std::string& mod : mods) meant.offer(mod);
            if (!meant.best().empty()) note.hint = "did you mean '" + meant.best() + ":*'?";
        }
        if (note.hint.empty()) note.hint = table + " --by id` shows those that there are";
    }
    return note;
}

}  // namespace nbtflow::detail
