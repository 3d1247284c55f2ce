// Joins the values of a chunk's keys into the document that docs/bedrock.md describes.
#pragma once

#include "stores/bedrock/keys.hpp"
#include "stores/bedrock/spliced_nbt.hpp"

namespace nbtflow::detail::bedrock {

/// It keeps its memory from one chunk to the next.
class ChunkBuilder {
public:
    explicit ChunkBuilder(const Limits& limits) : limits_(limits) {}

    void begin(const ChunkPlace& place);

    /// In the order of the keys.
    void add(const ChunkKey& key, std::string_view value);

    /// After the last key.
    void add_actor(std::uint64_t id, std::string_view value);

    /// It lasts until begin(). Of no use if there is a fault.
    [[nodiscard]] BytesView finish();

    [[nodiscard]] const ChunkPlace& place() const noexcept { return place_; }

    /// The first value that was malformed.
    [[nodiscard]] const std::optional<Problem>& fault() const noexcept { return fault_; }

    /// Without one the game sees no chunk here.
    [[nodiscard]] bool has_version() const noexcept { return version_.has_value(); }
    [[nodiscard]] bool has_entities() const noexcept { return entities_ && entities_->size > 0; }
    /// Blocks, block entities or entities.
    [[nodiscard]] bool has_content() const noexcept { return has_content_ || has_entities(); }
    [[nodiscard]] std::size_t keys() const noexcept { return keys_; }

private:
    void write(const ChunkKey& key, std::string_view value);
    void write_roots(std::string_view value, SplicedNbt::List& list);
    void write_only_root(std::string_view value);
    SplicedNbt::List& entities();
    void fail(const std::string& subject, const Exception& cause);

    Limits limits_;
    SplicedNbt out_;
    ChunkPlace place_;
    std::optional<Problem> fault_;
    std::optional<std::uint8_t> version_;
    std::optional<SplicedNbt::List> subchunks_;
    std::optional<SplicedNbt::List> entities_;
    /// Key 50, which waits for the actors, since they share a list.
    std::optional<std::string> old_entities_;
    std::string actor_keys_;
    std::size_t keys_ = 0;
    bool has_heights_ = false;
    bool has_content_ = false;
};

}  // namespace nbtflow::detail::bedrock
