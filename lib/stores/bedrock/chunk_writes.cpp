// Compares a chunk's two documents entry by entry, and its entities one by one.
#include "stores/bedrock/chunk_writes.hpp"

#include "query/outline.hpp"

#include <set>
#include <utility>

namespace nbtflow::detail::bedrock {
namespace {

using leveldb::KeyWrite;

constexpr std::string_view actor_keys_name = "ActorKeys";
/// 1.16 and 1.17 keep hashes of a chunk's terrain, block entities and entities there.
constexpr auto checksums_tag = static_cast<ChunkTag>(59);
constexpr std::size_t actor_id_bytes = sizeof(std::uint64_t);

[[noreturn]] void refuse_entry(std::string_view name, std::string_view reason,
                               std::string hint = {}) {
    throw Exception{Errc::unsupported, std::string{name}.append(" ").append(reason),
                    std::move(hint)};
}

/// Calls `take` with the name and the value of each entry or element.
template <class Take>
void for_each_child(const RawView& container, const Limits& limits, const Take& take) {
    Reader reader{container, limits};
    static_cast<void>(reader.next());
    for (const Event* event = reader.next(); event != nullptr && !event->is_end();
         event = reader.next()) {
        const std::string_view name = event->name().bytes();
        take(name, reader.capture());
    }
    reader.throw_if_failed();
}

/// As the database holds compounds: back to back, each as a root without a name.
std::string stored_roots(std::span<const RawView> compounds) {
    std::string value;
    for (const RawView& compound : compounds)
        value.append("\x0a\0\0", 3).append(to_chars(compound.bytes));
    return value;
}

/// The entries of a document. One that is absent has Tag::end.
class ChunkEntries {
public:
    ChunkEntries(BytesView document, const Limits& limits) {
        for_each_child(root_of(document, {.dialect = Dialect::bedrock, .limits = limits}), limits,
                       [&](std::string_view name, const RawView& value) {
                           if (!entries_.emplace(name, value).second)
                               refuse_entry(name, "would be in the chunk twice");
                       });
    }

    [[nodiscard]] RawView operator[](std::string_view name) const {
        const auto found = entries_.find(name);
        return found == entries_.end() ? RawView{} : found->second;
    }

    void add_names_to(std::set<std::string_view>& names) const {
        for (const auto& [name, value] : entries_) names.insert(name);
    }

private:
    std::map<std::string_view, RawView> entries_;
};

class ChunkWriter {
public:
    ChunkWriter(const ChunkPlace& place, BytesView before, BytesView after, const Limits& limits,
                const ValueOfKey& value_of)
        : place_(place.bytes()),
          limits_(limits),
          value_of_(value_of),
          before_(before, limits),
          after_(after, limits) {}

    std::vector<KeyWrite> run() && {
        std::set<std::string_view> names;
        before_.add_names_to(names);
        after_.add_names_to(names);
        for (const std::string_view name : names) {
            if (!stored_alike(before_[name], after_[name])) write_entry(name);
        }
        return std::move(writes_);
    }

private:
    void write_entry(std::string_view name) {
        if (name == name_of_tag(ChunkTag::block_entities))
            return write_key(ChunkTag::block_entities, compounds_in(after_, name));
        for (const ChunkTag tag : {ChunkTag::pending_ticks, ChunkTag::random_ticks}) {
            if (name != name_of_tag(tag)) continue;
            const RawView ticks = after_[name];
            if (ticks.tag != Tag::compound && ticks.tag != Tag::end)
                refuse_entry(name, "must be a compound");
            return write_key(tag, {&ticks, 1});
        }
        if (name == name_of_tag(ChunkTag::entities) || name == actor_keys_name) {
            if (!std::exchange(has_written_entities_, true)) write_entities();
            return;
        }
        refuse_entry(name, "cannot be written back to a Bedrock chunk",
                     "only BlockEntities, Entities, PendingTicks and RandomTicks can");
    }

    /// The key goes with its entry.
    void write_key(ChunkTag tag, std::span<const RawView> compounds) {
        // Without its checksums a chunk is as older games left it; with stale ones it looks
        // damaged.
        const bool is_hashed = tag == ChunkTag::block_entities || tag == ChunkTag::entities;
        if (is_hashed && before_[name_of_tag(checksums_tag)].tag != Tag::end)
            writes_.push_back({place_ + static_cast<char>(checksums_tag)});
        KeyWrite& write = writes_.emplace_back(KeyWrite{place_ + static_cast<char>(tag)});
        if (after_[name_of_tag(tag)].tag != Tag::end) write.value = stored_roots(compounds);
    }

    [[nodiscard]] std::vector<RawView> compounds_in(const ChunkEntries& entries,
                                                    std::string_view name) const {
        std::vector<RawView> compounds;
        const RawView list = entries[name];
        if (list.tag == Tag::end) return compounds;
        const auto refuse = [&] { refuse_entry(name, "must be a list of compounds"); };
        if (list.tag != Tag::list || holds_numbers(list.first_event())) refuse();
        for_each_child(list, limits_, [&](std::string_view /*name*/, const RawView& element) {
            if (element.unwrapped().tag != Tag::compound) refuse();
            compounds.push_back(element);
        });
        return compounds;
    }

    /// The first entities lie in the chunk's own key, and each of the others in an actor's.
    void write_entities() {
        const std::string_view name = name_of_tag(ChunkTag::entities);
        const std::vector<RawView> before = compounds_in(before_, name);
        const std::vector<RawView> after = counterparts(before, compounds_in(after_, name));
        const std::string_view ids = ids_in(before_);
        const std::size_t own = before.size() - ids.size() / actor_id_bytes;

        std::vector<RawView> kept;
        bool has_own_changed = before.empty() && after_[name].tag == Tag::end;
        for (std::size_t i = 0; i < own; ++i) {
            has_own_changed = has_own_changed || !stored_alike(before[i], after[i]);
            if (after[i].tag != Tag::end) kept.push_back(after[i]);
        }
        if (has_own_changed) write_key(ChunkTag::entities, kept);

        std::string kept_ids;
        std::set<std::string_view> removed_ids;
        for (std::size_t i = own; i < before.size(); ++i) {
            const std::string_view id = ids.substr((i - own) * actor_id_bytes, actor_id_bytes);
            const bool is_kept = after[i].tag != Tag::end;
            if (is_kept) kept_ids += id;
            if (!is_kept) removed_ids.insert(id);
            if (stored_alike(before[i], after[i])) continue;
            KeyWrite& write = writes_.emplace_back(KeyWrite{std::string{actor_prefix}.append(id)});
            if (is_kept) write.value = stored_roots({&after[i], 1});
        }
        if (ids_in(after_) != ids && ids_in(after_) != kept_ids) refuse_actor_keys();
        if (!removed_ids.empty()) unlist(removed_ids);
    }

    [[noreturn]] static void refuse_actor_keys() {
        refuse_entry(actor_keys_name, "says where the entities are stored, and cannot be changed",
                     "removing an element of Entities removes its key too");
    }

    [[nodiscard]] static std::string_view ids_in(const ChunkEntries& entries) {
        const RawView keys = entries[actor_keys_name];
        if (keys.tag == Tag::end) return {};
        if (keys.tag != Tag::long_array) refuse_actor_keys();
        return to_chars(keys.bytes).substr(sizeof(std::int32_t));
    }

    /// The list may also hold ids without an actor, which the document does not show. They stay.
    void unlist(const std::set<std::string_view>& removed_ids) {
        std::string key = std::string{actor_list_prefix} + place_;
        const std::string listed = value_of_(key);
        std::string rest;
        for (std::size_t at = 0; at < listed.size(); at += actor_id_bytes) {
            const std::string_view id = std::string_view{listed}.substr(at, actor_id_bytes);
            if (!removed_ids.contains(id)) rest += id;
        }
        writes_.push_back({std::move(key), std::move(rest)});
    }

    /// What has become of each entity of `before`. One that was removed has Tag::end.
    [[nodiscard]] std::vector<RawView> counterparts(const std::vector<RawView>& before,
                                                    const std::vector<RawView>& after) const {
        if (after.size() > before.size()) {
            refuse_entry("Entities", "cannot gain an entity, as only the game can give it an id",
                         "entities can be changed and removed");
        }
        std::vector<RawView> result(before.size());
        auto next = before.begin();
        for (std::size_t i = 0; i < after.size(); ++i) {
            // Enough must be left for the entities that follow.
            const auto end = before.end() - static_cast<std::ptrdiff_t>(after.size() - i - 1);
            auto found = std::find_if(
                next, end, [&](const RawView& old) { return stored_alike(old, after[i]); });
            if (found == end) {
                const std::string identity = identity_of(after[i]);
                found = std::find_if(
                    next, end, [&](const RawView& old) { return identity_of(old) == identity; });
            }
            if (found == end) {
                refuse_entry("Entities[" + std::to_string(i) + ']',
                             "would be another entity: its UniqueID, its StorageKey and the order "
                             "of the entities cannot be changed");
            }
            result[static_cast<std::size_t>(found - before.begin())] = after[i];
            next = found + 1;
        }
        return result;
    }

    /// The values by which other records, and the entity itself, name it.
    [[nodiscard]] std::string identity_of(const RawView& entity) const {
        const RawView id = entry_in(entity, "UniqueID");
        const RawView key =
            entry_in(entry_in(entry_in(entity, "internalComponents"), "EntityStorageKeyComponent"),
                     "StorageKey");
        std::string identity;
        for (const RawView& part : {id, key})
            identity.append(1, static_cast<char>(part.tag)).append(to_chars(part.bytes));
        return identity;
    }

    [[nodiscard]] RawView entry_in(const RawView& compound, std::string_view wanted) const {
        RawView found;
        if (compound.tag != Tag::compound) return found;
        for_each_child(compound, limits_, [&](std::string_view name, const RawView& value) {
            if (name == wanted) found = value;
        });
        return found;
    }

    std::string place_;
    const Limits& limits_;
    const ValueOfKey& value_of_;
    ChunkEntries before_;
    ChunkEntries after_;
    std::vector<KeyWrite> writes_;
    bool has_written_entities_ = false;
};

}  // namespace

std::vector<KeyWrite> chunk_writes(const ChunkPlace& place, BytesView before, BytesView after,
                                   const Limits& limits, const ValueOfKey& value_of) {
    return ChunkWriter{place, before, after, limits, value_of}.run();
}

}  // namespace nbtflow::detail::bedrock
