// The entities that are stored apart from their chunks, gathered so that a chunk can fetch its own.
#pragma once

#include "leveldb/pieces.hpp"
#include "stores/bedrock/keys.hpp"

namespace nbtflow::detail::bedrock {

/// Bytes that are written once and then read by position: a few MiB in memory, and the rest in a
/// nameless file in $TMPDIR. Any number of threads may append, and after that read.
class ActorSpool {
public:
    /// Returns their offset.
    std::uint64_t append(std::string_view bytes);

    /// It must not pass the end of what one append() gave. The result may lie in `buffer`.
    [[nodiscard]] std::string_view read(std::uint64_t offset, std::size_t size,
                                        Buffer& buffer) const;

private:
    std::mutex mutex_;
    std::string memory_;
    File file_;
    std::uint64_t file_bytes_ = 0;
};

/// Actors lie in the order of their ids, so to look each one up would inflate a block for each.
/// This reads them all once, and holds some 32 bytes for each.
class ActorIndex {
public:
    /// A `digp` key that lists an actor.
    struct Listing {
        ChunkPlace place;
        std::array<char, position_bytes> position;
        std::size_t first_id = 0;
        std::size_t ids = 0;

        [[nodiscard]] std::string_view key() const { return {position.data(), position.size()}; }
    };

    struct Request {
        /// The keys of the chunks, in order.
        std::span<const leveldb::KeyRange> ranges;
        std::function<bool(const ChunkPlace&)> is_chosen;
        /// Looks at every list and actor, for the counts below.
        bool takes_census = false;
    };

    ActorIndex(const leveldb::Database& database, const Request& request,
               const InputOptions& options);

    /// In the order of the chunks' keys.
    [[nodiscard]] std::span<const Listing> listings_in(const leveldb::KeyRange& range) const;

    [[nodiscard]] std::span<const std::uint64_t> ids_of(const Listing& listing) const {
        return std::span{ids_}.subspan(listing.first_id, listing.ids);
    }

    /// Of an id from ids_of(). Unset if the actor is gone, as the game often leaves it, or lost.
    [[nodiscard]] std::optional<std::string_view> value_of(std::uint64_t id, Buffer& buffer) const;

    /// Whether a gap may hold the actor.
    [[nodiscard]] bool may_be_lost(std::uint64_t id) const;

    std::vector<Problem> problems;
    /// Actors that no chunk lists, and keys that only start like those of lists and actors.
    std::uint64_t orphans = 0;
    std::vector<std::string> unknown_keys;

private:
    struct Actor {
        std::uint64_t id = 0;
        std::uint64_t offset = 0;
        std::uint32_t size = 0;
        bool is_wanted = false;
        bool is_found = false;
    };

    void read_lists(const leveldb::Database& database, const Request& request,
                    const InputOptions& options);
    void add_list(const leveldb::Entry& entry, const Request& request);
    void read_actors(const leveldb::Database& database, const Request& request,
                     const InputOptions& options);
    struct PieceResult;
    PieceResult read_piece(leveldb::Cursor& cursor, const leveldb::KeyRange& keys);
    void add_gaps(const std::vector<leveldb::Gap>& gaps);
    [[nodiscard]] std::optional<std::size_t> find(std::uint64_t id) const;

    std::vector<Listing> listings_;
    std::vector<std::uint64_t> ids_;
    std::vector<Actor> actors_;  // By id.
    std::vector<leveldb::KeyRange> lost_;
    ActorSpool spool_;
};

}  // namespace nbtflow::detail::bedrock
