// Reads the chosen chunks' lists of actors, and then those actors, in parallel.
#include "stores/bedrock/actor_index.hpp"

#include "world/ordered_work.hpp"
#include "world/tally.hpp"

namespace nbtflow::detail::bedrock {
namespace {

using leveldb::Cursor;
using leveldb::Entry;
using leveldb::KeyRange;

constexpr std::size_t id_bytes = sizeof(std::uint64_t);
constexpr std::size_t spool_bytes_in_memory = std::size_t{8} << 20;

KeyRange lists_of(const KeyRange& chunks) {
    KeyRange lists = KeyRange::of_prefix(actor_list_prefix);
    if (!chunks.end.empty()) lists.end = lists.begin + chunks.end;
    lists.begin += chunks.begin;
    return lists;
}

}  // namespace

std::uint64_t ActorSpool::append(std::string_view bytes) {
    const std::lock_guard lock{mutex_};
    if (memory_.size() + bytes.size() < spool_bytes_in_memory) {
        memory_.reserve(spool_bytes_in_memory);
        memory_ += bytes;
        return memory_.size() - bytes.size();
    }
    if (file_.descriptor() < 0) file_ = File::create_temporary("a copy of the entities in $TMPDIR");
    file_.write_at(file_bytes_, to_bytes(bytes));
    return spool_bytes_in_memory + std::exchange(file_bytes_, file_bytes_ + bytes.size());
}

std::string_view ActorSpool::read(std::uint64_t offset, std::size_t size, Buffer& buffer) const {
    if (offset < spool_bytes_in_memory)
        return std::string_view{memory_}.substr(static_cast<std::size_t>(offset), size);
    const std::span room{buffer.reserve(size), size};
    return to_chars(room.first(file_.read_at(offset - spool_bytes_in_memory, room)));
}

ActorIndex::ActorIndex(const leveldb::Database& database, const Request& request,
                       const InputOptions& options) {
    read_lists(database, request, options);
    std::ranges::sort(actors_, [](const Actor& one, const Actor& other) {
        return one.id != other.id ? one.id < other.id : one.is_wanted && !other.is_wanted;
    });
    const auto is_same = [](const Actor& one, const Actor& other) { return one.id == other.id; };
    actors_.erase(std::unique(actors_.begin(), actors_.end(), is_same), actors_.end());
    read_actors(database, request, options);
}

void ActorIndex::read_lists(const leveldb::Database& database, const Request& request,
                            const InputOptions& options) {
    const KeyRange everything;
    Cursor cursor{database};
    for (const KeyRange& chunks :
         request.takes_census ? std::span{&everything, 1} : request.ranges) {
        cursor.seek(lists_of(chunks));
        while (const Entry* const entry = cursor.next()) {
            check_cancel(options);
            add_list(*entry, request);
        }
        add_gaps(cursor.gaps());
    }
}

void ActorIndex::add_list(const Entry& entry, const Request& request) {
    const std::string_view place_bytes = entry.key.substr(actor_list_prefix.size());
    const std::optional<ChunkPlace> place = ChunkPlace::parse(place_bytes);
    if (!place) return static_cast<void>(unknown_keys.emplace_back(entry.key));
    Listing listing{*place, {}, ids_.size(), entry.value.size() / id_bytes};
    place_bytes.copy(listing.position.data(), position_bytes);
    const auto range = std::ranges::partition_point(
        request.ranges, [&](const KeyRange& keys) { return keys.is_past(listing.key()); });
    const bool is_wanted =
        range != request.ranges.end() && range->holds(listing.key()) && request.is_chosen(*place);
    if (is_wanted && entry.value.size() % id_bytes != 0) {
        problems.push_back({.error = {Errc::truncated},
                            .message = "the list of entities " + leveldb::spelled_key(entry.key) +
                                       " ends within an id"});
    }
    if (!is_wanted && !request.takes_census) return;
    for (std::size_t i = 0; i < listing.ids; ++i) {
        const auto id = leveldb::load_little<std::uint64_t>(&entry.value[i * id_bytes]);
        actors_.push_back({.id = id, .is_wanted = is_wanted});
        if (is_wanted) ids_.push_back(id);
    }
    if (is_wanted && listing.ids > 0) listings_.push_back(listing);
}

struct ActorIndex::PieceResult {
    std::uint64_t orphans = 0;
    std::vector<std::string> unknown_keys{};
    std::vector<leveldb::Gap> gaps{};
};

void ActorIndex::read_actors(const leveldb::Database& database, const Request& request,
                             const InputOptions& options) {
    constexpr std::size_t few = 256;
    std::vector<KeyRange> wanted;
    if (request.takes_census || actors_.size() > few) {
        wanted.push_back(KeyRange::of_prefix(actor_prefix));
    } else {
        for (const Actor& actor : actors_) wanted.push_back(KeyRange::of_key(actor_key(actor.id)));
        std::ranges::sort(wanted, {}, &KeyRange::begin);
    }
    if (wanted.empty()) return;
    const std::vector<leveldb::Piece> pieces = leveldb::cut_into_pieces(database, wanted);
    const std::size_t threads =
        wanted.size() > 1 ? 1 : std::min<std::size_t>(thread_count(options), pieces.size());
    std::deque<Cursor> cursors;
    while (cursors.size() < threads) cursors.emplace_back(database);
    // Where lists were lost, any actor may have been in one.
    const bool counts_orphans = request.takes_census && lost_.empty();
    auto next = pieces.begin();
    OrderedWork::run(threads, 4 * threads, [&]() -> OrderedWork::Task {
        check_cancel(options);
        if (next == pieces.end()) return {};
        return [&, &keys = (next++)->keys](OrderedWork::Turn& turn) -> OrderedWork::Output {
            return [&, result = read_piece(cursors[turn.thread()], keys)] {
                if (counts_orphans) orphans += result.orphans;
                for (const std::string& key : result.unknown_keys) unknown_keys.push_back(key);
                add_gaps(result.gaps);
                return Flow::proceed;
            };
        };
    });
}

/// Other threads write to other elements of actors_ meanwhile.
ActorIndex::PieceResult ActorIndex::read_piece(Cursor& cursor, const KeyRange& keys) {
    constexpr std::size_t bytes_in_append = std::size_t{256} << 10;
    PieceResult result;
    std::string values;
    std::vector<Actor*> in_values;
    const auto flush = [&] {
        const std::uint64_t start = spool_.append(values);
        for (Actor* const actor : in_values) actor->offset += start;
        values.clear();
        in_values.clear();
    };
    cursor.seek(keys);
    while (const Entry* const entry = cursor.next()) {
        if (entry->key.size() != actor_prefix.size() + id_bytes) {
            result.unknown_keys.emplace_back(entry->key);
            continue;
        }
        const std::optional<std::size_t> found =
            find(leveldb::load_little<std::uint64_t>(&entry->key[actor_prefix.size()]));
        if (!found) ++result.orphans;
        if (!found || !actors_[*found].is_wanted) continue;
        Actor* const actor = in_values.emplace_back(&actors_[*found]);
        actor->is_found = true;
        actor->offset = values.size();
        actor->size = static_cast<std::uint32_t>(entry->value.size());
        values += entry->value;
        if (values.size() >= bytes_in_append) flush();
    }
    if (!in_values.empty()) flush();
    result.gaps = cursor.gaps();
    return result;
}

void ActorIndex::add_gaps(const std::vector<leveldb::Gap>& gaps) {
    for (const leveldb::Gap& gap : gaps) {
        const auto is_same = [&](const Problem& known) {
            return known.message == gap.problem.message && known.file == gap.problem.file;
        };
        if (std::ranges::any_of(problems, is_same)) continue;
        problems.push_back(gap.problem);
        lost_.push_back(gap.keys);
    }
}

std::optional<std::size_t> ActorIndex::find(std::uint64_t id) const {
    const auto found = std::ranges::lower_bound(actors_, id, {}, &Actor::id);
    if (found == actors_.end() || found->id != id) return std::nullopt;
    return static_cast<std::size_t>(found - actors_.begin());
}

std::span<const ActorIndex::Listing> ActorIndex::listings_in(const KeyRange& range) const {
    const auto first = std::ranges::partition_point(
        listings_, [&](const Listing& listing) { return listing.key() < range.begin; });
    return {first, std::partition_point(first, listings_.end(), [&](const Listing& listing) {
                return !range.is_past(listing.key());
            })};
}

std::optional<std::string_view> ActorIndex::value_of(std::uint64_t id, Buffer& buffer) const {
    const std::optional<std::size_t> found = find(id);
    if (!found || !actors_[*found].is_found) return std::nullopt;
    return spool_.read(actors_[*found].offset, actors_[*found].size, buffer);
}

bool ActorIndex::may_be_lost(std::uint64_t id) const {
    if (lost_.empty()) return false;
    const std::string key = actor_key(id);
    return std::ranges::any_of(lost_, [&](const KeyRange& keys) { return keys.holds(key); });
}

}  // namespace nbtflow::detail::bedrock
