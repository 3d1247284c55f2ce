// The keys of one position are neighbours, and its chunks are given when the next position starts.
#include "stores/bedrock/range_reader.hpp"

#include "io/paths.hpp"
#include "stores/bedrock/named_records.hpp"
#include "stores/bedrock/open_database.hpp"

namespace nbtflow::detail::bedrock {

OpenWorld::OpenWorld(const DatabasePath& path, const InputOptions& scan_options)
    : options(scan_options),
      selection(path, scan_options),
      database(open_database(path.folder, scan_options.limits)) {}

std::string_view OpenWorld::keep(std::string name) const {
    const std::lock_guard lock{mutex_};
    return *names_.insert(std::move(name)).first;
}

UnreadKeys RangeReader::read(const Job& job) {
    job_ = &job;
    has_stopped_ = false;
    gaps_given_ = begun_ = 0;
    position_.clear();
    unread_ = {};
    listings_ = {};
    if (world_->actors) listings_ = world_->actors->listings_in(job.keys);
    cursor_.seek(job.keys);
    while (!has_stopped_) {
        const leveldb::Entry* const entry = cursor_.next();
        if (entry == nullptr) break;
        add_key(*entry);
    }
    finish_before(std::nullopt);
    job_ = nullptr;
    return unread_;
}

void RangeReader::add_key(const leveldb::Entry& entry) {
    const std::string_view start = entry.key.substr(0, position_bytes);
    if (position_.empty() || start != position_) finish_before(start);
    if (has_stopped_) return;
    const std::optional<ChunkKey> key = ChunkKey::parse(entry.key);
    if (!key) return add_named(entry);
    if (position_.empty()) position_ = start;
    if (ChunkBuilder* const builder = builder_of(key->place)) builder->add(*key, entry.value);
}

void RangeReader::add_named(const leveldb::Entry& entry) {
    const Selection& selection = world_->selection;
    if (job_->dimension || !selection.is_whole()) return;
    const bool is_wanted = selection.wants_key(entry.key);
    if (!is_wanted && is_nbt_key(entry.key)) return;
    const std::optional<StoredRecord> stored =
        named_record(entry.key, entry.value, world_->options.limits, scratch_);
    if (!stored) return unread_.add_unknown(entry.key);
    if (!is_wanted) return;
    give({.file =
              world_->keep(join_path(world_->database.folder(), leveldb::spelled_key(entry.key))),
          .part = part_of_key(entry.key)},
         *stored);
}

ChunkBuilder* RangeReader::builder_of(const ChunkPlace& place) {
    for (std::size_t i = begun_; i-- > 0;) {
        if (builders_[i].place().dimension == place.dimension) return &builders_[i];
    }
    if (job_->dimension.value_or(place.dimension) != place.dimension ||
        !world_->selection.wants_chunk(place))
        return nullptr;
    if (begun_ == builders_.size()) builders_.emplace_back(world_->options.limits);
    builders_[begun_].begin(place);
    return &builders_[begun_++];
}

void RangeReader::finish_before(std::optional<std::string_view> key) {
    give_gaps();
    if (!position_.empty()) finish_position();
    // There are actors where no chunk has a key.
    while (!has_stopped_ && !listings_.empty() && (!key || listings_.front().key() < *key)) {
        position_ = listings_.front().key();
        finish_position();
    }
}

void RangeReader::finish_position() {
    std::size_t size = 0;
    for (; size < listings_.size() && listings_[size].key() == position_; ++size)
        builder_of(listings_[size].place);
    const auto here = listings_.first(size);
    listings_ = listings_.subspan(size);
    for (std::size_t i = 0; i < begun_ && !has_stopped_; ++i) {
        std::span<const std::uint64_t> ids;
        for (const ActorIndex::Listing& listing : here) {
            if (world_->actors && listing.place.dimension == builders_[i].place().dimension)
                ids = world_->actors->ids_of(listing);
        }
        give_chunk(builders_[i], ids);
    }
    begun_ = 0;
    position_.clear();
}

void RangeReader::give_chunk(ChunkBuilder& builder, std::span<const std::uint64_t> actor_ids) {
    StoredRecord stored{.dialect = Dialect::bedrock};
    for (const std::uint64_t id : actor_ids) {
        if (!world_->actors) break;
        if (const auto value = world_->actors->value_of(id, actor_)) {
            builder.add_actor(id, *value);
        } else if (stored.warnings.empty() && world_->actors->may_be_lost(id)) {
            stored.warnings.push_back({.severity = Severity::warning,
                                       .error = {leveldb::bad_database},
                                       .message = "it lacks entities that the damage may hold"});
        }
    }
    stored.data = builder.finish();
    stored.fault = builder.fault();
    for (const leveldb::Gap& gap : cursor_.gaps()) {
        if (!gap.keys.overlaps(builder.place().keys())) continue;
        stored.fault = {.error = {leveldb::bad_database},
                        .message = "left out, as some of it may lie in what cannot be read of " +
                                   name_of(gap.problem.file)};
    }
    const bool is_chunk = builder.has_version() || stored.fault;
    if (!is_chunk && !builder.has_content()) {
        unread_.chunkless += builder.keys();
        return;
    }
    const Selection& selection = world_->selection;
    const bool is_wanted_for_entities =
        selection.wants_entities() && (!is_chunk || builder.has_entities() || stored.fault);
    if (!is_wanted_for_entities && !(is_chunk && selection.wants_terrain())) return;
    const DimensionNames& names = names_of(builder.place().dimension);
    give({.chunk = builder.place().position,
          .file = names.file,
          .dimension = names.id,
          .part = is_chunk ? WorldPart::region : WorldPart::entities},
         stored);
}

void RangeReader::give_gaps() {
    for (; gaps_given_ < cursor_.gaps().size(); ++gaps_given_) {
        const leveldb::Gap& gap = cursor_.gaps()[gaps_given_];
        if (job_->owns(gap)) give({}, {.fault = gap.problem});
    }
}

void RangeReader::give(const Record& record, const StoredRecord& stored) {
    has_stopped_ = has_stopped_ || job_->take(record, stored) == Flow::stop;
}

const RangeReader::DimensionNames& RangeReader::names_of(std::int32_t dimension) {
    const auto found = std::ranges::find(dimensions_, dimension, &DimensionNames::number);
    if (found != dimensions_.end()) return *found;
    dimensions_.push_back({dimension,
                           world_->keep(path_of_chunks(world_->database.folder(), dimension)),
                           world_->keep(bedrock_dimension_id(dimension))});
    return dimensions_.back();
}

}  // namespace nbtflow::detail::bedrock
