// Gathers all changes to a database in one batch, and writes that as its next log.
#include "stores/bedrock/database_patch.hpp"

#include "io/file_locks.hpp"
#include "io/paths.hpp"
#include "leveldb/crc32c.hpp"
#include "leveldb/cursor.hpp"
#include "stores/bedrock/chunk_writes.hpp"
#include "stores/bedrock/open_database.hpp"
#include "world/database_path.hpp"

namespace nbtflow::detail::bedrock {
namespace {

constexpr std::uint64_t max_batch_bytes = std::uint64_t{128} << 20;

[[noreturn]] void refuse_damaged(Problem damage, const std::string& file) {
    damage.severity = Severity::error;
    damage.message = "a damaged database is not changed: " +
                     (damage.message.empty() ? damage.error.message() : damage.message);
    damage.hint = "`nbtflow check` lists the damage; restore the world from a backup";
    damage.file = file;
    throw Exception{std::move(damage)};
}

/// Of the blocks as they are stored, which is many times faster than inflating them.
void verify_checksums(const leveldb::Table& table) {
    Buffer buffer;
    for (std::size_t block = 0; block < table.blocks(); ++block) {
        const leveldb::BlockHandle handle = table.handle(block);
        // The checksum covers the block's type too, and follows it.
        const auto checked = static_cast<std::size_t>(handle.size + 1);
        const std::span room{buffer.reserve(checked + 4), checked + 4};
        const std::string_view all = to_chars(room);
        if (table.file().read_at(handle.offset, room) != room.size() ||
            leveldb::stored_checksum(all.substr(0, checked)) !=
                leveldb::load_little<std::uint32_t>(&all[checked])) {
            throw Exception{
                Errc::bad_checksum,
                "the block at byte " + std::to_string(handle.offset) + " fails its checksum"};
        }
    }
}

/// A new log would make an older value, which damage has laid bare, the current one for good.
void refuse_if_damaged(const leveldb::Database& database, const InputOptions& options) {
    for (const Problem& problem : database.problems()) {
        if (problem.severity != Severity::note) refuse_damaged(problem, problem.file);
    }
    leveldb::BlockReader reader{database.max_inflated_bytes()};
    for (std::size_t number = 0; number < database.manifest().tables.size(); ++number) {
        check_cancel(options);
        try {
            verify_checksums(*database.open_table(number, reader));
        } catch (const Exception& exception) {
            if (exception.error().code == Errc::changed) throw;
            refuse_damaged(exception.problem(), database.path_of_table(number));
        }
    }
}

class DatabasePatch final : public Patch {
public:
    DatabasePatch(WriteSession& session, const InputFile& file)
        : session_(session),
          file_(file),
          listed_(session.databases().of(file)),
          database_(open_database(listed_.folder, session.options().limits)) {
        listed_.check_unchanged();
        // Unlike a server with its regions, whoever has a database open never sees a new log.
        const std::string lock = join_path(listed_.folder, "LOCK");
        if (!session.is_dry_run() && is_locked_by_us(lock)) {
            throw Exception{Problem{.error = {Errc::locked},
                                    .message = "this program has the database open itself",
                                    .hint = "close it first, or it will undo the changes",
                                    .file = lock}};
        }
        refuse_if_damaged(database_, session.options());
    }

    void apply(DocumentChange& change) override {
        bool is_new = false;
        try {
            for (leveldb::KeyWrite& write : writes_for(change))
                is_new = batch_.add(std::move(write)) || is_new;
        } catch (const Exception& exception) {
            Problem problem = exception.problem();
            problem.message = "nothing in the database is changed: " +
                              (problem.message.empty() ? problem.error.message() : problem.message);
            problem.file = change.name;
            problem.chunk = change.chunk;
            throw Exception{std::move(problem)};
        }
        // Two inputs may lead to one document.
        if (!is_new) return;
        ++changed.documents;
        changed.chunks += change.chunk ? 1 : 0;
        changed.values += change.values;
    }

    void commit() override {
        const std::uint64_t log_bytes = session_.is_dry_run() ? 0 : write_log();
        session_.count(file_, changed, log_bytes);
    }

    /// A database is copied only with its world, as a folder.
    void copy_unchanged() override {}

private:
    std::vector<leveldb::KeyWrite> writes_for(const DocumentChange& change) {
        const std::string name = name_of(change.name);
        const bool is_removal = change.kind == ChangeKind::remove;
        if (change.chunk) {
            if (is_removal) throw Exception{Errc::unsupported, "a Bedrock chunk cannot be deleted"};
            return chunk_writes({*change.chunk, bedrock_dimension_named(name).value()},
                                change.old_bytes, change.bytes, session_.options().limits,
                                [this](const std::string& key) { return value_of(key); });
        }
        std::string key = leveldb::key_spelled_as(name).value_or(name);
        // The others are parts of a chunk, or not stored as their documents show them.
        if (key == dictionary_key || key.starts_with(actor_prefix) || ChunkKey::parse(key)) {
            throw Exception{Errc::unsupported, "this record cannot be changed by its key",
                            "entities and block entities are changed in their chunks"};
        }
        if (is_removal) return {{std::move(key)}};
        if (static_cast<Tag>(change.bytes.front()) != Tag::compound)
            throw Exception{Errc::wrong_tag, "a record must stay a compound"};
        return {{std::move(key), std::string{to_chars(change.bytes)}}};
    }

    std::string value_of(const std::string& key) {
        const leveldb::KeyRange keys = leveldb::KeyRange::of_key(key);
        cursor_.seek(keys);
        if (const leveldb::Entry* const entry = cursor_.next()) return std::string{entry->value};
        for (const leveldb::Gap& gap : cursor_.gaps()) {
            if (gap.keys.overlaps(keys)) throw Exception{gap.problem};
        }
        return {};
    }

    /// Returns its size.
    std::uint64_t write_log() {
        listed_.check_unchanged();
        const WriteTarget target = session_.target_in(
            listed_, leveldb::numbered_name(database_.next_file_number(), ".log"));
        AtomicFile log{target.path, target.options};
        std::uint64_t size = 0;
        batch_.write_log(database_.next_sequence(), [&](std::string_view piece) {
            check_cancel(session_.options());
            log.write(to_bytes(piece));
            size += piece.size();
        });
        log.prepare();
        listed_.check_unchanged();
        log.commit();
        if (session_.is_in_place() && !path_exists(join_path(listed_.folder, "LOCK"))) {
            session_.tally().report(
                {.severity = Severity::note,
                 .message = "there is no LOCK file to tell whether the game has this world open",
                 .hint = "if it has, the changes will be lost: close the world, and check them",
                 .file = listed_.folder});
        }
        return size;
    }

    WriteSession& session_;
    const InputFile& file_;
    const ListedDatabase& listed_;
    const leveldb::Database database_;
    leveldb::Cursor cursor_{database_};
    leveldb::Batch batch_{max_batch_bytes};
};

}  // namespace

std::unique_ptr<Patch> make_database_patch(WriteSession& session, const InputFile& file) {
    return std::make_unique<DatabasePatch>(session, file);
}

}  // namespace nbtflow::detail::bedrock
