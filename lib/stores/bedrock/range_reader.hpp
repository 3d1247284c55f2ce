// Turns the keys in a range of a Bedrock world's database into documents.
#pragma once

#include "stores/bedrock/actor_index.hpp"
#include "stores/bedrock/chunk_builder.hpp"
#include "stores/bedrock/selection.hpp"
#include "world/store.hpp"

#include <set>

namespace nbtflow::detail::bedrock {

/// The keys that are in no document.
struct UnreadKeys {
    std::uint64_t unknown = 0;
    std::string first_unknown{};
    /// Of chunks that the game has begun and not saved.
    std::uint64_t chunkless = 0;

    void add_unknown(std::string_view key) {
        if (unknown++ == 0) first_unknown = key;
    }
};

/// What all threads share of an open database.
class OpenWorld {
public:
    /// The options must outlive its use.
    OpenWorld(const DatabasePath& path, const InputOptions& scan_options);

    /// It lasts as long as the world.
    [[nodiscard]] std::string_view keep(std::string name) const;

    const InputOptions& options;
    const Selection selection;
    const leveldb::Database database;
    std::optional<ActorIndex> actors;

private:
    mutable std::mutex mutex_;
    mutable std::set<std::string> names_;
};

/// One for each thread.
class RangeReader {
public:
    explicit RangeReader(std::shared_ptr<const OpenWorld> world)
        : world_(std::move(world)), cursor_(world_->database) {}

    [[nodiscard]] const OpenWorld& world() const noexcept { return *world_; }

    struct Job {
        leveldb::KeyRange keys;
        const Store::Take& take;
        /// Whether a gap is this job's to give as a fault.
        std::function<bool(const leveldb::Gap&)> owns;
        /// Only the chunks of this one.
        std::optional<std::int32_t> dimension{};
    };

    /// After Flow::stop, the last document stays valid until the next call.
    UnreadKeys read(const Job& job);

private:
    struct DimensionNames {
        std::int32_t number;
        std::string_view file;
        std::string_view id;
    };

    void add_key(const leveldb::Entry& entry);
    void add_named(const leveldb::Entry& entry);
    /// Null if the chunk is not wanted.
    ChunkBuilder* builder_of(const ChunkPlace& place);
    /// Gives the chunks at the positions before the key, or with none all that are left.
    void finish_before(std::optional<std::string_view> key);
    void finish_position();
    void give_chunk(ChunkBuilder& builder, std::span<const std::uint64_t> actor_ids);
    void give_gaps();
    void give(const Record& record, const StoredRecord& stored);
    [[nodiscard]] const DimensionNames& names_of(std::int32_t dimension);

    std::shared_ptr<const OpenWorld> world_;
    leveldb::Cursor cursor_;
    std::deque<ChunkBuilder> builders_;
    std::vector<DimensionNames> dimensions_;
    SplicedNbt scratch_;
    Buffer actor_;

    const Job* job_ = nullptr;
    UnreadKeys unread_;
    bool has_stopped_ = false;
    std::size_t gaps_given_ = 0;
    std::span<const ActorIndex::Listing> listings_;  // From the current position on.
    std::string position_;                           // Empty between two.
    std::size_t begun_ = 0;                          // Of builders_, at that position.
};

}  // namespace nbtflow::detail::bedrock
