// Any bytes as a log, a manifest, a table or a part of one, and as the values of a Bedrock world.
// Checksums are put right, so that the search gets past them.
#include "fuzzer.hpp"
#include "io/volume.hpp"
#include "leveldb/pieces.hpp"
#include "stores/bedrock/chunk_builder.hpp"
#include "support/leveldb_files.hpp"

#include <cerrno>

namespace nbtflow::fuzz {
namespace {

using namespace detail;
using namespace std::string_literals;
using Files = std::map<std::string, std::string>;

class FileInMemory final : public FileBackend {
public:
    explicit FileInMemory(std::string_view content) : content_(to_bytes(content)) {}

    [[nodiscard]] FileStamp stamp() const override { return {.size = content_.size()}; }
    [[nodiscard]] std::size_t read_at(std::uint64_t offset,
                                      std::span<std::byte> buffer) const override {
        const BytesView rest = content_.subspan(std::min<std::uint64_t>(offset, content_.size()));
        const std::size_t size = std::min(rest.size(), buffer.size());
        std::copy_n(rest.begin(), size, buffer.begin());
        return size;
    }

private:
    BytesView content_;
};

class FolderInMemory final : public Volume {
public:
    explicit FolderInMemory(Files files) : files_(std::move(files)) {}

    [[nodiscard]] EntryStatus status(const std::string& path) const override {
        if (path.empty()) return {EntryKind::folder};
        if (!files_.contains(path)) return {.failure = ENOENT};
        return {EntryKind::file, open(path)->stamp()};
    }
    [[nodiscard]] std::vector<std::string> names(const std::string& /*folder*/) const override {
        std::vector<std::string> all;
        for (const auto& [name, content] : files_) all.push_back(name);
        return all;
    }
    [[nodiscard]] std::shared_ptr<const FileBackend> open(const std::string& path) const override {
        return std::make_shared<FileInMemory>(files_.at(path));
    }

private:
    Files files_;
};

/// What the first byte of an input makes of the rest.
enum class Role : std::uint8_t { log, batch, manifest, edit, table, block, deflated_block, index };
constexpr int roles = 8;

std::vector<test::Write> usual_writes() {
    const std::string place(8, '\0');
    const std::string root = "\x0a\0\0\x08\1\0n\1\0x\0"s;
    return {{place + '\x2b', std::string(512, '\0') + "\1\4\0\0\0\xff"s, 1},
            {place + '\x2c', "\x28", 2},
            {place + "\x2f\0"s,
             "\x09\2\0\0"s + root + '\2' + std::string(512, '\1') + "\1\0\0\0"s + root, 3},
            {place + '\x31', root + root, 4},
            {place + '\x32', root, 5},
            {"gone", {}, 6}};
}

Files files_with(Role role, const std::string& bytes) {
    test::DatabaseFiles made;
    made.add_table(2, usual_writes(), {.block_bytes = 100, .type = 0});
    const test::Write last{"\xff\xff", "", 1};
    if (role == Role::table) made.add_stored_table(1, bytes, {}, last);
    if (role == Role::block || role == Role::deflated_block) {
        std::string stored = bytes + (role == Role::block ? '\0' : '\4');
        stored += test::little(leveldb::stored_checksum(stored), 4);
        made.add_stored_table(1, test::table_of_blocks({{stored, last.internal_key()}}, 0), {},
                              last);
    }
    if (role == Role::index) {
        const std::string data = made.files.begin()->second;
        std::string footer = "\0\0"s + test::varint(data.size()) + test::varint(bytes.size());
        footer.resize(40);
        made.add_stored_table(
            1, data + test::stored_block(bytes, 0) + footer + data.substr(data.size() - 8), {},
            last);
    }
    if (role == Role::edit) made.edits.push_back(bytes);
    const std::string log_name = made.add_log({});
    Files files = made.finish();
    if (role == Role::log) files[log_name] = bytes;
    if (role == Role::batch) files[log_name] = test::framed_log({bytes});
    if (role == Role::manifest) files["MANIFEST-000002"] = bytes;
    return files;
}

void check_value(const leveldb::Entry& entry) {
    const std::optional<bedrock::ChunkKey> key = bedrock::ChunkKey::parse(entry.key);
    if (!key) return;
    require(entry.key.starts_with(key->place.bytes()), "a key's place is spelled differently");
    bedrock::ChunkBuilder builder{Limits{}};
    builder.begin(key->place);
    builder.add(*key, entry.value);
    const BytesView document = builder.finish();
    if (builder.fault()) return;
    // The document puts a few levels around a value.
    Reader reader{document, {.dialect = Dialect::bedrock, .limits = {.max_depth = 600}}};
    require(!reader.validate() && reader.consumed() == document.size(), "a chunk is no whole NBT");
}

}  // namespace

void check(BytesView input) {
    if (input.empty()) return;
    const auto role = static_cast<Role>(std::to_integer<int>(input[0]) % roles);
    const Mount mounted = mount_at("/fuzz/db", std::make_unique<FolderInMemory>(files_with(
                                                   role, std::string{to_chars(input.subspan(1))})));
    try {
        const leveldb::Database database{"/fuzz/db", 1U << 20U};
        leveldb::Cursor cursor{database};
        const std::vector<leveldb::KeyRange> halves{{"", "g"}, {"g", ""}};
        for (const leveldb::Piece& piece : cut_into_pieces(database, halves)) {
            cursor.seek(piece.keys);
            std::optional<std::string> last;
            while (const leveldb::Entry* const entry = cursor.next()) {
                require(piece.keys.holds(entry->key), "a key lies outside its range");
                require(!last || *last < entry->key, "keys are out of order");
                last = entry->key;
                check_value(*entry);
            }
        }
    } catch (const Exception&) {
        require(role == Role::manifest || role == Role::edit,
                "damage outside the manifest ended the reading");
    }
}

std::vector<Bytes> seeds() {
    test::DatabaseFiles made;
    const std::string table_name = made.add_table(1, usual_writes(), {.block_bytes = 100});
    const std::string log_name =
        made.add_log({usual_writes(), {{"long", std::string(33'000, 'x')}}});
    const Files& files = made.finish();
    test::BlockContent content;
    for (const test::Write& write : usual_writes())
        content.add(write.internal_key(), write.value.value_or(""));
    const std::string deflated = test::stored_block(content.whole(), 4);
    test::BlockContent index;
    index.add(test::Write{"a"}.internal_key(), test::varint(0) + test::varint(546));

    std::vector<Bytes> all;
    const auto add = [&](Role role, const std::string& bytes) {
        const std::string input = static_cast<char>(role) + bytes;
        all.emplace_back(to_bytes(input).begin(), to_bytes(input).end());
    };
    add(Role::log, files.at(log_name));
    add(Role::batch, test::batch_of(9, usual_writes()));
    add(Role::manifest, files.at("MANIFEST-000002"));
    add(Role::edit, made.edits.front());
    add(Role::table, files.at(table_name));
    add(Role::block, content.whole());
    add(Role::deflated_block, deflated.substr(0, deflated.size() - 5));
    add(Role::index, index.whole());
    return all;
}

}  // namespace nbtflow::fuzz
