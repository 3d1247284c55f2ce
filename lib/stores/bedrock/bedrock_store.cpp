// A Bedrock world's database, read in pieces of its keys, and one record of it by name.
#include "stores/bedrock/database_patch.hpp"
#include "stores/bedrock/named_records.hpp"
#include "stores/bedrock/open_database.hpp"
#include "stores/bedrock/range_reader.hpp"
#include "stores/stores.hpp"
#include "world/ordered_work.hpp"

#include <cerrno>

namespace nbtflow::detail {
namespace {

using bedrock::RangeReader;
using bedrock::UnreadKeys;
using leveldb::KeyRange;

DatabasePath database_path_of(const InputFile& file) {
    std::optional<DatabasePath> path = DatabasePath::parse(file.path);
    if (!path) throw_io(file.path, "open", ENOENT);
    return std::move(*path);
}

std::string counted_as(std::uint64_t count, std::string_view one, std::string_view many) {
    return std::to_string(count) + ' ' + std::string{count == 1 ? one : many};
}

class BedrockStore final : public Store {
public:
    BedrockStore(File /*opened*/, const InputFile& file, const InputOptions& options)
        : world_(std::make_shared<bedrock::OpenWorld>(database_path_of(file), options)) {
        const bedrock::Selection& selection = world_->selection;
        pieces_ = cut_into_pieces(world_->database, selection.ranges(), bedrock::uncut_start);
        // A share is a range of the bytes that the folder had when it was listed.
        const auto pieces_before = [&](std::uint64_t byte) {
            const auto end =
                std::ranges::partition_point(pieces_, [&](const leveldb::Piece& piece) {
                    return piece.position * static_cast<double>(file.size) <
                           static_cast<double>(byte);
                });
            return static_cast<std::size_t>(end - pieces_.begin());
        };
        first_ = pieces_before(file.begin);
        unread_.resize(pieces_before(file.end) - first_);
        if (file.begin == 0) problems = world_->database.problems();
        if (selection.wants_chunks()) index_actors(selection.is_whole() && file.begin == 0);
    }

    [[nodiscard]] std::size_t size() const noexcept override {
        return is_indexed_ ? index().size() : unread_.size();
    }

    [[nodiscard]] std::size_t batch_size(RecordRange /*rest*/) const override { return 1; }

    void read(RecordRange range, ReadBuffers& buffers, const Take& take) const override {
        if (range.count == 0) return;
        is_indexed_ ? read_record(index()[range.first], reader_in(buffers), take)
                    : read_piece(range.first, reader_in(buffers), take);
    }

    void make_index() override {
        const std::size_t threads = std::min<std::size_t>(thread_count(world_->options), size());
        std::vector<ReadBuffers> buffers(threads);
        std::size_t next = 0;
        OrderedWork::run(threads, 4 * threads, [&]() -> OrderedWork::Task {
            check_cancel(world_->options);
            if (next == size()) return {};
            return [&, piece = next++](OrderedWork::Turn& turn) {
                return index_piece(piece, reader_in(buffers[turn.thread()]));
            };
        });
        is_indexed_ = true;
    }

    [[nodiscard]] std::vector<Problem> closing_problems() const override {
        std::vector<Problem> closing;
        const std::string& folder = world_->database.folder();
        if (std::string unread = describe_unread(); !unread.empty()) {
            closing.push_back({.severity = Severity::note,
                               .error = {Errc::unsupported},
                               .message = "not read: " + unread,
                               .file = folder});
        }
        if (world_->database.has_changed()) {
            closing.push_back({.severity = Severity::warning,
                               .error = {Errc::changed},
                               .message = "a running game has replaced files of the database; "
                                          "what was read is as it was at the start",
                               .file = folder});
        }
        return closing;
    }

private:
    void index_actors(bool takes_census) {
        std::vector<KeyRange> ranges;
        for (const leveldb::Piece& piece : std::span{pieces_}.subspan(first_, size()))
            ranges.push_back(piece.keys);
        const auto is_chosen = [this](const bedrock::ChunkPlace& place) {
            return world_->selection.wants_chunk(place);
        };
        const bedrock::ActorIndex& actors = world_->actors.emplace(
            world_->database, bedrock::ActorIndex::Request{ranges, is_chosen, takes_census},
            world_->options);
        actor_problems_ = actors.problems;
        for (Problem problem : actor_problems_) {
            if (problem.file.empty()) problem.file = world_->database.folder();
            problems.push_back(std::move(problem));
        }
        if (!takes_census) return;
        orphans_ = world_->selection.wants_entities() ? actors.orphans : 0;
        for (const std::string& key : actors.unknown_keys) unread_by_index_.add_unknown(key);
    }

    [[nodiscard]] RangeReader& reader_in(ReadBuffers& buffers) const {
        // A reader keeps its world alive, so no other can have taken that address.
        if (buffers.state_owner != world_.get()) {
            buffers.state = std::make_shared<RangeReader>(world_);
            buffers.state_owner = world_.get();
        }
        return *static_cast<RangeReader*>(buffers.state.get());
    }

    void read_piece(std::size_t number, RangeReader& reader, const Take& take) const {
        const auto owns = [&](const leveldb::Gap& gap) {
            return is_first_to_meet(std::span{pieces_}.subspan(first_), number, gap) &&
                   std::ranges::none_of(actor_problems_, [&](const Problem& told) {
                       return told.message == gap.problem.message && told.file == gap.problem.file;
                   });
        };
        unread_[number] = reader.read({pieces_[first_ + number].keys, take, owns});
    }

    OrderedWork::Output index_piece(std::size_t number, RangeReader& reader) {
        std::vector<Record> records;
        std::vector<Problem> gaps;
        read_piece(number, reader, [&](const Record& record, const StoredRecord& stored) {
            if (!record.file.empty()) {
                records.push_back(record);
            } else if (stored.fault) {
                gaps.push_back(*stored.fault);
            }
        });
        return [this, records = std::move(records), gaps = std::move(gaps)] {
            for (const Record& record : records) add_to_index(record);
            problems.insert(problems.end(), gaps.begin(), gaps.end());
            return Flow::proceed;
        };
    }

    static void read_record(const Record& record, RangeReader& reader, const Take& take) {
        bool is_found = false;
        const Store::Take take_one = [&](const Record& found, const StoredRecord& stored) {
            is_found = true;
            take(found, stored);
            return Flow::stop;
        };
        RangeReader::Job job{{}, take_one, [](const leveldb::Gap& /*gap*/) { return false; }};
        if (record.chunk) {
            job.keys = KeyRange::of_prefix(bedrock::ChunkPlace{*record.chunk}.bytes());
            job.dimension = bedrock_dimension_named(record.dimension);
        } else {
            const std::string_view name = record.file.substr(record.file.rfind('/') + 1);
            job.keys = KeyRange::of_key(leveldb::key_spelled_as(name).value_or(""));
        }
        reader.read(job);
        if (is_found) return;
        take(record, {.fault = Problem{.error = {Errc::changed},
                                       .message = "it can no longer be read from the database"}});
    }

    [[nodiscard]] std::string describe_unread() const {
        UnreadKeys all = unread_by_index_;
        for (const UnreadKeys& piece : unread_) {
            if (all.unknown == 0) all.first_unknown = piece.first_unknown;
            all.unknown += piece.unknown;
            all.chunkless += piece.chunkless;
        }
        std::string text;
        const auto add = [&](const std::string& more) {
            (text += text.empty() ? "" : "; ") += more;
        };
        if (orphans_ > 0) add(counted_as(orphans_, "entity", "entities") + " that no chunk lists");
        if (all.chunkless > 0 && world_->selection.is_whole())
            add(counted_as(all.chunkless, "key", "keys") + " where there is no chunk");
        if (all.unknown > 0) {
            add(counted_as(all.unknown, "unknown key without NBT, ",
                           "unknown keys without NBT, such as ") +
                leveldb::spelled_key(all.first_unknown));
        }
        return text;
    }

    std::shared_ptr<bedrock::OpenWorld> world_;
    std::vector<leveldb::Piece> pieces_;
    std::size_t first_ = 0;                   // Of this share's pieces.
    mutable std::vector<UnreadKeys> unread_;  // For each of those, from the thread that read it.
    UnreadKeys unread_by_index_;
    std::uint64_t orphans_ = 0;
    std::vector<Problem> actor_problems_;
    bool is_indexed_ = false;
};

class BedrockRecordStore final : public Store {
public:
    BedrockRecordStore(File /*opened*/, const InputFile& file, const InputOptions& options)
        : limits_(options.limits), file_(file.path) {
        const DatabasePath path = database_path_of(file);
        key_ = leveldb::key_spelled_as(path.key).value_or(path.key);
        const leveldb::Database database = bedrock::open_database(path.folder, limits_);
        problems = database.problems();
        leveldb::Cursor cursor{database};
        const KeyRange keys = KeyRange::of_key(key_);
        cursor.seek(keys);
        if (const leveldb::Entry* const entry = cursor.next()) {
            value_ = entry->value;
            return;
        }
        for (const leveldb::Gap& gap : cursor.gaps()) {
            if (gap.keys.overlaps(keys)) throw Exception{gap.problem};
        }
        throw Exception{Errc::missing_entry, "the database has no such key",
                        "`nbtflow scan " + path.folder + " --by file` lists its documents"};
    }

    void read(RecordRange /*range*/, ReadBuffers& /*buffers*/, const Take& take) const override {
        bedrock::SplicedNbt scratch;
        const Problem no_nbt{.error = {Errc::not_nbt}, .message = "the key's value is not NBT"};
        take({.file = file_, .part = bedrock::part_of_key(key_)},
             bedrock::named_record(key_, value_, limits_, scratch)
                 .value_or(StoredRecord{.fault = no_nbt}));
    }

private:
    Limits limits_;
    std::string_view file_;
    std::string key_;
    std::string value_;
};

constexpr std::string_view bedrock_refusal =
    "this command works on Java's regions, and cannot change a Bedrock world";
constexpr std::string_view bedrock_refusal_hint =
    "set, merge, insert, remove, edit and browse change its players, block entities and entities";

}  // namespace

constinit const StoreType bedrock_store{.kind = FileKind::leveldb,
                                        .holds_chunks = true,
                                        .is_database = true,
                                        .claims_name = [](std::string_view) { return false; },
                                        .open = open_as<BedrockStore>,
                                        .survey = survey_database,
                                        .patch = bedrock::make_database_patch,
                                        .refusal = bedrock_refusal,
                                        .refusal_hint = bedrock_refusal_hint};

constinit const StoreType bedrock_record_store{
    .kind = FileKind::leveldb_record,
    .is_database = true,
    .claims_name = [](std::string_view) { return false; },
    .open = open_as<BedrockRecordStore>,
    .survey = survey_database,
    .patch = bedrock::make_database_patch,
    .refusal = bedrock_refusal,
    .refusal_hint = bedrock_refusal_hint};

}  // namespace nbtflow::detail
