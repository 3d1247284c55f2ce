// Writes each value as its key arrives, and the entities last.
#include "stores/bedrock/chunk_builder.hpp"

#include "io/faults.hpp"
#include "stores/bedrock/storages.hpp"

namespace nbtflow::detail::bedrock {

void ChunkBuilder::begin(const ChunkPlace& place) {
    place_ = place;
    fault_.reset();
    version_.reset();
    subchunks_.reset();
    entities_.reset();
    old_entities_.reset();
    actor_keys_.clear();
    keys_ = 0;
    has_heights_ = has_content_ = false;
    out_.begin_root();
    out_.entry(Tag::int32, "xPos");
    out_.number(place.position.x);
    out_.entry(Tag::int32, "zPos");
    out_.number(place.position.z);
}

void ChunkBuilder::add(const ChunkKey& key, std::string_view value) {
    ++keys_;
    if (fault_) return;
    try {
        write(key, value);
    } catch (const Exception& exception) {
        fail(key.tag == ChunkTag::subchunk ? "subchunk " + std::to_string(key.y)
                                           : std::string{name_of_tag(key.tag)},
             exception);
    }
}

void ChunkBuilder::write(const ChunkKey& key, std::string_view value) {
    // The keys of the experimental worlds of 1.17 count from the new bottom.
    constexpr std::uint8_t version_with_raised_keys = 25;
    if (out_.bytes().size() + value.size() > limits_.max_inflated_bytes)
        throw too_inflated(limits_.max_inflated_bytes);
    const std::string_view name = name_of_tag(key.tag);
    switch (key.tag) {
        case ChunkTag::data_3d: has_heights_ = true; return write_data_3d(value, out_);
        case ChunkTag::data_2d:
            if (has_heights_) break;
            return write_data_2d(value, out_);
        case ChunkTag::version:
        case ChunkTag::legacy_version:
            if (version_) break;
            if (value.size() != 1) throw Exception{Errc::unknown_shape, "it is not one byte"};
            return out_.byte_entry("Version", version_.emplace(value.front()));
        case ChunkTag::subchunk:
            has_content_ = true;
            if (!subchunks_) subchunks_ = out_.begin_list(name);
            write_subchunk(value, key.y - (version_ == version_with_raised_keys ? 4 : 0), limits_,
                           out_);
            return out_.count(*subchunks_);
        case ChunkTag::block_entities: {
            has_content_ = has_content_ || !value.empty();
            SplicedNbt::List list = out_.begin_list(name);
            return write_roots(value, list);
        }
        case ChunkTag::entities: old_entities_ = value; return;
        case ChunkTag::pending_ticks:
        case ChunkTag::random_ticks:
            if (value.empty()) return;
            out_.entry(Tag::compound, name);
            return write_only_root(value);
        case ChunkTag::finalized_state:
            if (value.size() != 4) break;
            out_.entry(Tag::int32, name);
            return out_.copy(value);
    }
    out_.byte_array(name, value);
}

void ChunkBuilder::write_roots(std::string_view value, SplicedNbt::List& list) {
    if (value.empty()) return;
    for (StoredRoots roots{value, limits_}; !roots.rest().empty(); out_.count(list))
        out_.copy(roots.take_payload());
}

void ChunkBuilder::write_only_root(std::string_view value) {
    StoredRoots root{value, limits_};
    out_.copy(root.take_payload());
    if (!root.rest().empty()) throw Exception{Errc::trailing_bytes, "bytes follow its root"};
}

SplicedNbt::List& ChunkBuilder::entities() {
    if (entities_) return *entities_;
    SplicedNbt::List& list = entities_.emplace(out_.begin_list(name_of_tag(ChunkTag::entities)));
    try {
        if (old_entities_) write_roots(*old_entities_, list);
    } catch (const Exception& exception) {
        fail(std::string{name_of_tag(ChunkTag::entities)}, exception);
    }
    return list;
}

void ChunkBuilder::add_actor(std::uint64_t id, std::string_view value) {
    if (fault_) return;
    try {
        if (out_.bytes().size() + value.size() > limits_.max_inflated_bytes)
            throw too_inflated(limits_.max_inflated_bytes);
        SplicedNbt::List& list = entities();
        write_only_root(value);
        out_.count(list);
        actor_keys_.resize(actor_keys_.size() + sizeof id);
        leveldb::store_little(&actor_keys_[actor_keys_.size() - sizeof id], id);
    } catch (const Exception& exception) {
        fail("the entity " + leveldb::spelled_key(actor_key(id)), exception);
    }
}

BytesView ChunkBuilder::finish() {
    if (old_entities_) entities();
    if (!actor_keys_.empty()) out_.array(Tag::long_array, "ActorKeys", actor_keys_, 8);
    out_.end_compound();
    return out_.bytes();
}

void ChunkBuilder::fail(const std::string& subject, const Exception& cause) {
    if (fault_) return;
    const Problem& problem = cause.problem();
    // Its offset and path are of the value, and would be taken for the document's.
    fault_ = {.error = problem.error,
              .message = subject + ": " +
                         (problem.message.empty() ? problem.error.message() : problem.message),
              .hint = problem.hint};
}

}  // namespace nbtflow::detail::bedrock
