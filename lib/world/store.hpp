// A file that holds documents, whatever its format. Every job reads through this.
#pragma once

#include "io/buffer.hpp"
#include "io/volume.hpp"
#include "world/tally.hpp"

#include <nbtflow/core/handler.hpp>
#include <nbtflow/io/compression.hpp>
#include <nbtflow/world/input_file.hpp>

namespace nbtflow::detail {

/// Names one thing in a store: a chunk, a key of a database, or the whole of a plain file.
struct Record {
    std::optional<ChunkPosition> chunk{};
    /// Unix seconds; 0 where there is no timestamp.
    std::int64_t saved_at = 0;

    /// In a database, which holds all dimensions and parts, these stand for those of the InputFile.
    /// They last as long as the store. Elsewhere `file` is empty.
    std::string_view file{};
    std::string_view dimension{};
    WorldPart part = WorldPart::none;
};

/// A record as it is stored. It lasts until its buffers are used again.
struct StoredRecord {
    /// Why it cannot be read.
    std::optional<Problem> fault{};
    std::vector<Problem> warnings{};

    /// One document.
    BytesView data{};
    Compression compression = Compression::none;
    Dialect dialect = Dialect::java;
    /// Or else a whole file, whose content tells its form and its roots.
    ByteSource file{};

    /// Unset where the store cannot tell.
    std::optional<std::uint64_t> stored_bytes{};
    /// What else `region ls` shows.
    std::optional<std::uint32_t> sector{};
    std::optional<std::uint32_t> sectors{};
    std::optional<bool> is_external{};
    std::string_view codec{};

    /// The document in `data`. Throws the fault, damage, and a root that no chunk may have.
    [[nodiscard]] BytesView inflate_chunk(Decompressor& decompressor,
                                          const ProblemHandler& on_warning) const;
};

/// One for each thread that reads.
struct ReadBuffers {
    Buffer batch;
    Bytes record;
    /// What a store keeps from one read to the next, and a mark by which it knows its own.
    std::shared_ptr<void> state;
    const void* state_owner = nullptr;
};

/// About as much of a file as one thread takes at a time.
inline constexpr std::uint64_t batch_bytes = std::uint64_t{256} << 10;

/// Neighbours among the Store::size() records or pieces.
struct RecordRange {
    std::size_t first = 0;
    std::size_t count = 0;
};

/// It holds only the records that InputOptions and InputFile's range choose.
class Store {
public:
    using Take = FlowFunction<const Record&, const StoredRecord&>;

    Store() = default;
    Store(const Store&) = delete;
    Store& operator=(const Store&) = delete;
    virtual ~Store() = default;

    /// The records in the order in which they are stored. Empty unless StoreType::has_index.
    [[nodiscard]] std::span<const Record> index() const noexcept { return index_; }

    /// What a RecordRange counts: the records of the index, or a database's pieces of many records.
    [[nodiscard]] virtual std::size_t size() const noexcept { return index_.size(); }

    /// Reads all of a database to give it an index, in place of its pieces. It adds to `problems`.
    virtual void make_index() {}

    /// What there is to say once everything has been read.
    [[nodiscard]] virtual std::vector<Problem> closing_problems() const { return {}; }

    /// How many records of `rest`, at least one, are best read together.
    [[nodiscard]] virtual std::size_t batch_size(RecordRange rest) const { return rest.count; }

    /// Gives `take` each record of the range, and damage as a record with a fault. Any number of
    /// threads may call it. A store without a size() ignores the range, gives all that it holds,
    /// and can be read once.
    virtual void read(RecordRange range, ReadBuffers& buffers, const Take& take) const = 0;

    void read_all(const Take& take) const;

    /// About the store as a whole.
    std::vector<Problem> problems;
    /// Chunks that one of those problems accounts for.
    std::uint64_t lost_chunks = 0;
    /// False if its chunks count from 0,0 because nothing tells where it lies.
    bool is_placed = true;
    /// That is worth a warning, which open_store() adds.
    bool warns_of_position = false;

protected:
    void add_to_index(const Record& record) { index_.push_back(record); }

private:
    std::vector<Record> index_;
};

class ExternalFiles;
struct FileReport;
class Patch;
struct RepairSources;
class WriteSession;

/// One format of file. lib/stores has a file for each.
struct StoreType {
    FileKind kind;
    bool holds_chunks = false;
    /// Its records are known without reading them. Threads and shards can then share one file.
    bool has_index = false;
    /// Its path is a DatabasePath and names no file, so the functions below get none.
    bool is_database = false;

    bool (*claims_name)(std::string_view path);
    /// Null if no first bytes are sure to tell.
    bool (*claims_content)(BytesView start) = nullptr;

    /// Throws if nothing can be had of the file. The arguments must outlive the store.
    std::unique_ptr<Store> (*open)(File opened, const InputFile& file, const InputOptions& options);

    /// For `check`. Null if the documents are all that can be damaged.
    void (*survey)(File opened, const InputFile& file, const ExternalFiles& externals,
                   const InputOptions& options, FileReport& report) = nullptr;

    /// These two are null for a store that is only read, and the refusal then says why.
    std::unique_ptr<Patch> (*patch)(WriteSession& session, const InputFile& file) = nullptr;
    void (*repair)(WriteSession& session, const InputFile& file,
                   const RepairSources& sources) = nullptr;
    std::string_view refusal = "this kind of file can be read but not changed";
    std::string_view refusal_hint{};
};

/// For StoreType::open.
template <class SomeStore>
std::unique_ptr<Store> open_as(File opened, const InputFile& file, const InputOptions& options) {
    return std::make_unique<SomeStore>(std::move(opened), file, options);
}

/// The registry, in lib/stores. Of two types that claim a file, the earlier one has it.
[[nodiscard]] std::span<const StoreType* const> store_types();

/// Throws for a kind that no store has.
[[nodiscard]] const StoreType& store_type_of(const InputFile& file);

/// That of a named file which no store claims.
[[nodiscard]] inline const StoreType& plain_file_type() { return store_type_of({}); }

/// Null for a name that a folder's scan passes over.
[[nodiscard]] const StoreType* store_type_by_name(std::string_view path);

/// Null if the first bytes, which are left to be read, are not enough to tell.
[[nodiscard]] const StoreType* store_type_by_content(File& file);

[[nodiscard]] inline bool holds_chunks(const InputFile& file) {
    return store_type_of(file).holds_chunks;
}

[[nodiscard]] inline bool is_database(const InputFile& file) {
    return store_type_of(file).is_database;
}

/// Whether threads and shards can share it.
[[nodiscard]] inline bool is_divisible(const InputFile& file) {
    return store_type_of(file).has_index || (is_database(file) && holds_chunks(file));
}

/// For the jobs that work on the sectors of the game's own region files.
[[nodiscard]] inline bool is_region_file(const InputFile& file) noexcept {
    return file.kind == FileKind::region;
}

[[nodiscard]] inline bool is_in_sequential_volume(const InputFile& file) noexcept {
    return file.volume.mounted && file.volume.mounted->is_sequential();
}

/// Gives back their volumes to files that come from another process.
void mount_volumes(std::vector<InputFile>& files, const std::atomic<bool>* cancel);

struct OpenInput {
    const StoreType& type;
    File file;
    /// Of the archive, in a file of chunks. Those that are whole can still be read.
    std::optional<Problem> damage{};

    /// Uses up `file`. The store's problems leave out `damage`.
    [[nodiscard]] std::unique_ptr<Store> open_store(const InputFile& listed,
                                                    const InputOptions& options,
                                                    Positions positions = Positions::needed);
};

/// What a pipe holds shows only now. One that holds chunks is spooled, to be read by position.
[[nodiscard]] OpenInput open_input(const InputFile& file, const InputOptions& options);
[[nodiscard]] std::unique_ptr<Store> open_store(const InputFile& file, const InputOptions& options,
                                                Positions positions = Positions::needed);

/// Inflates a member of an archive now. While the result is held, open_input() finds it ready.
[[nodiscard]] std::shared_ptr<const FileBackend> load_ahead(const InputFile& file,
                                                            const InputOptions& options);

/// Whether the options choose a chunk, by InputOptions::chunk too.
[[nodiscard]] bool is_chosen(ChunkPosition chunk, std::int64_t saved_at,
                             const InputOptions& options) noexcept;

/// The warning for a region whose position is unknown.
[[nodiscard]] Problem position_unknown(const std::string& path);

}  // namespace nbtflow::detail
