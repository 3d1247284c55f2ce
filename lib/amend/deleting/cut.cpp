// Rebuilds the containers around the chosen values, from the innermost outwards.
#include "amend/deleting/cut.hpp"

#include "amend/deleting/branches.hpp"
#include "amend/deleting/slots.hpp"
#include "core/uuid_forms.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

struct Obstacle {
    std::string_view reason;
    std::string_view remedy;
};

constexpr Obstacle is_whole_document{"it is the whole document", "delete the file instead"};
constexpr Obstacle strands_others{
    "what rides it, or what it rides, is stored inside it and could be stored nowhere else here",
    "choose those too, or let the player dismount first"};
constexpr Obstacle unseats_player{
    "the game would drop the rest of what the player rides along with it",
    "choose the rest too, or let the player dismount first"};

/// What has become of a branch.
struct Outcome {
    enum class Fate : std::uint8_t { same, changed, gone, slot_emptied, pool_emptied };

    Fate fate = Fate::same;
    /// The new value, if it has changed.
    Bytes bytes{};
    /// It is a list that has lost all forms of a pool.
    bool has_lost_pool = false;
    /// Riders and mounts of deleted entities, which look for a place of their own.
    std::vector<OwnedValue> freed{};
    /// Set if it is chosen and stays.
    const Obstacle* obstacle = nullptr;
};

using Fate = Outcome::Fate;

std::vector<RawView> elements_in(const RawView& list) {
    std::vector<RawView> elements;
    Reader reader{list};
    (void)reader.next();
    for (const Event& event : reader) {
        if (event.is_end()) break;
        elements.push_back(reader.capture().unwrapped());
    }
    return elements;
}

OwnedValue owned(const RawView& value) {
    return {value.tag, value.dialect, Bytes(value.bytes.begin(), value.bytes.end())};
}

/// From 1.16 a UUID is one value, and before that two.
std::optional<Uuid> uuid_under(const StoredEntries& entries, const std::string& name) {
    const RawView high = value_named(entries, name + "Most");
    const RawView low = value_named(entries, name + "Least");
    if (high.tag == Tag::int64 && low.tag == Tag::int64) return Uuid{bits_of(high), bits_of(low)};
    const RawView whole = value_named(entries, name);
    return whole.tag == Tag::end ? std::nullopt : uuid_in(whole);
}

class Cutter {
public:
    Cutter(const std::vector<Branch>& branches, CutKind kind)
        : branches_(branches), kind_(kind), outcomes_(branches.size()) {
        for (std::size_t at = branches.size(); at-- > 0;) settle(at);
    }

    [[nodiscard]] const Outcome& outcome(std::size_t at) const { return outcomes_[at]; }

private:
    void settle(std::size_t at) {
        const Branch& branch = branches_[at];
        Outcome& outcome = outcomes_[at];
        if (branch.is_chosen && kind_ != CutKind::entity) {
            outcome.fate = kind_ == CutKind::stack ? Fate::slot_emptied : Fate::gone;
        } else if (branch.value.tag == Tag::list) {
            rebuild_list(at);
        } else {
            rebuild_compound(at);
        }
        if (at == 0 && outcome.fate > Fate::changed) return restore(at, is_whole_document);
        if (!outcome.freed.empty() && !passes_on_freed(at)) return restore(at, strands_others);
        for (std::size_t child = at + 1; child < branch.end; child = branches_[child].end)
            outcomes_[child].bytes = Bytes{};
    }

    /// Takes back all that was done to a branch.
    void restore(std::size_t at, const Obstacle& obstacle) {
        for (std::size_t each = at; each < branches_[at].end; ++each)
            outcomes_[each] = {.obstacle = branches_[each].is_chosen ? &obstacle : nullptr};
    }

    /// The branch of a container's child, if it has one. `next` is the first that has not come yet.
    Outcome* outcome_of(const RawView& child, std::size_t& next, std::size_t end) {
        if (next == end || branches_[next].value.bytes.data() != child.bytes.data()) return nullptr;
        return &outcomes_[std::exchange(next, branches_[next].end)];
    }

    static RawView now(RawView old, const Outcome* outcome) {
        if (outcome == nullptr || outcome->fate != Fate::changed) return old;
        old.bytes = outcome->bytes;
        return old;
    }

    static void take_freed(Outcome& from, Outcome& to) {
        for (OwnedValue& entity : from.freed) to.freed.push_back(std::move(entity));
        from.freed.clear();
    }

    void rebuild_list(std::size_t at) {
        const Branch& list = branches_[at];
        Outcome& outcome = outcomes_[at];
        const std::vector<RawView> old = elements_in(list.value);
        const RawView empty_slot =
            kind_ == CutKind::stack ? empty_slot_of(list.name, old) : RawView{};
        std::vector<RawView> elements;
        std::size_t next = at + 1;
        for (const RawView& element : old) {
            Outcome* const child = outcome_of(element, next, list.end);
            const Fate fate = child != nullptr ? child->fate : Fate::same;
            if (fate <= Fate::changed) elements.push_back(now(element, child));
            if (fate == Fate::same) continue;
            outcome.fate = Fate::changed;
            if (fate == Fate::slot_emptied && empty_slot.tag != Tag::end)
                elements.push_back(empty_slot);
            if (fate == Fate::pool_emptied) outcome.has_lost_pool = true;
            if (!is_chunks_entity_list(at)) take_freed(*child, outcome);
            for (const OwnedValue& entity : child->freed) elements.push_back(entity.view());
        }
        if (outcome.has_lost_pool) elements.clear();
        if (outcome.fate == Fate::same) return;
        append_list(outcome.bytes, elements, list.value.first_event().element_tag(),
                    list.value.dialect);
    }

    void rebuild_compound(std::size_t at) {
        const Branch& compound = branches_[at];
        Outcome& outcome = outcomes_[at];
        StoredEntries entries;
        std::vector<std::string_view> lost_stacks;
        bool has_lost_pool = false;
        std::size_t next = at + 1;
        for (const StoredEntry& entry : stored_entries(compound.value)) {
            Outcome* const child = outcome_of(entry.value, next, compound.end);
            const Fate fate = child != nullptr ? child->fate : Fate::same;
            if (fate <= Fate::changed) entries.push_back({entry.name, now(entry.value, child)});
            if (fate == Fate::same) continue;
            outcome.fate = Fate::changed;
            if (fate == Fate::slot_emptied) lost_stacks.push_back(entry.name.bytes());
            has_lost_pool = has_lost_pool || child->has_lost_pool;
            take_freed(*child, outcome);
        }
        if (has_lost_pool) drop_pool_count(entries);
        if (compound.is_chosen) return remove_entity(entries, outcome);
        const Remains remains = lost_stacks.empty()
                                    ? Remains::stay
                                    : settle_remains(lost_stacks, entries, is_element(at));
        if (remains == Remains::entity_goes) return remove_entity(entries, outcome);
        if (remains != Remains::stay && at != 0) {
            outcome.fate = remains == Remains::pool_goes ? Fate::pool_emptied : Fate::slot_emptied;
            return;
        }
        std::vector<OwnedValue> freed;
        if (compound.name == "RootVehicle" && outcome.fate == Fate::changed) {
            freed = std::exchange(outcome.freed, {});
            reseat_player(at, entries, freed);
        }
        if (outcome.fate != Fate::changed) return;
        for (const StoredEntry& entry : entries) append_stored(outcome.bytes, entry);
        outcome.bytes.push_back(std::byte{0});
    }

    /// Keeps the very bytes of the name, which may be no valid text.
    static void append_stored(Bytes& out, const StoredEntry& entry) {
        const BytesView name = to_bytes(entry.name.bytes());
        out.push_back(static_cast<std::byte>(entry.value.tag));
        out.push_back(static_cast<std::byte>(name.size() >> 8U));
        out.push_back(static_cast<std::byte>(name.size() & 0xffU));
        append_bytes(out, name);
        append_bytes(out, entry.value.bytes);
    }

    /// From 1.9 an entity holds its riders, and before that what it rides.
    static void remove_entity(const StoredEntries& entity, Outcome& outcome) {
        outcome.fate = Fate::gone;
        const RawView riders = value_named(entity, "Passengers");
        std::vector<RawView> others{value_named(entity, "Riding")};
        if (riders.tag == Tag::list) std::ranges::copy(elements_in(riders), back_inserter(others));
        for (const RawView& other : others) {
            if (other.tag == Tag::compound && other.bytes.size() > 1)
                outcome.freed.push_back(owned(other));
        }
    }

    /// A player's file holds one tree of entities, and the game drops all of it unless it finds the
    /// one that `Attach` names there.
    void reseat_player(std::size_t at, StoredEntries& entries,
                       const std::vector<OwnedValue>& freed) {
        const bool has_root = value_named(entries, "Entity").tag != Tag::end;
        const std::size_t trees = freed.size() + (has_root ? 1 : 0);
        if (trees == 0) {
            outcomes_[at].fate = Fate::gone;
        } else if (trees > 1 || is_gone_within(at, uuid_under(entries, "Attach"))) {
            restore(at, unseats_player);
        } else if (!has_root) {
            entries.push_back({TextView{"Entity"}, freed.front().view()});
        }
    }

    [[nodiscard]] bool is_gone_within(std::size_t at, const std::optional<Uuid>& entity) const {
        for (std::size_t each = at + 1; entity && each < branches_[at].end; ++each) {
            if (outcomes_[each].fate == Fate::gone &&
                uuid_under(stored_entries(branches_[each].value), "UUID") == entity)
                return true;
        }
        return false;
    }

    [[nodiscard]] bool is_element(std::size_t at) const {
        return at != 0 && branches_[branches_[at].parent].value.tag == Tag::list;
    }

    [[nodiscard]] bool is_chunks_entity_list(std::size_t at) const {
        const Branch& list = branches_[at];
        if (at == 0 || (list.name != "Entities" && list.name != "entities")) return false;
        const Branch& around = branches_[list.parent];
        return list.parent == 0 || (around.name == "Level" && around.parent == 0);
    }

    /// Whether the container around the branch can take its freed entities, or hand them on.
    [[nodiscard]] bool passes_on_freed(std::size_t at) const {
        if (at == 0) return false;
        const Branch& branch = branches_[at];
        const Branch& around = branches_[branch.parent];
        if (is_element(at))
            return around.name == "Passengers" || is_chunks_entity_list(branch.parent);
        // A player has no id.
        if (branch.name == "Riding")
            return value_named(stored_entries(around.value), "id").tag != Tag::end;
        return branch.name == "Passengers" ||
               (branch.name == "Entity" && around.name == "RootVehicle");
    }

    const std::vector<Branch>& branches_;
    CutKind kind_;
    std::vector<Outcome> outcomes_;
};

}  // namespace

Cut cut_out(BytesView document, const ReadOptions& options, CutKind kind,
            std::span<const std::uint64_t> offsets) {
    Walk walk;
    walk.start(document, options);
    const std::vector<Branch> branches = branches_to(offsets, walk);
    if (branches.empty()) return {};
    const Cutter cutter{branches, kind};

    Cut cut;
    for (std::size_t at = 0; at < branches.size(); ++at) {
        const Obstacle* const obstacle = cutter.outcome(at).obstacle;
        if (obstacle == nullptr) continue;
        cut.uncut.push_back({branches[at].value.offset, {}, obstacle->reason, obstacle->remedy});
        walk.spell(branches[at].path, cut.uncut.back().path);
    }
    if (cutter.outcome(0).fate == Fate::changed)
        cut.bytes = with_value_replaced(document, branches[0].value, cutter.outcome(0).bytes);
    return cut;
}

}  // namespace nbtflow::detail
