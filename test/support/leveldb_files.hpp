// Writes LevelDB's files by hand, for tests, fuzzers and benchmarks.
#pragma once

#include "leveldb/crc32c.hpp"

#include <nbtflow/io/compression.hpp>

#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace nbtflow::test {

inline std::string little(std::uint64_t number, int bytes) {
    std::string out;
    for (int i = 0; i < bytes; ++i) out += static_cast<char>(number >> (8 * i));
    return out;
}

inline std::string varint(std::uint64_t number) {
    std::string out;
    for (; number >= 0x80; number >>= 7U) out += static_cast<char>(number | 0x80U);
    return out += static_cast<char>(number);
}

inline std::string sized(const std::string& bytes) { return varint(bytes.size()) + bytes; }

/// Without a value it is a deletion.
struct Write {
    std::string key;
    std::optional<std::string> value{};
    std::uint64_t sequence = 1;

    [[nodiscard]] std::string internal_key() const {
        return key + little(sequence << 8U | (value ? 1U : 0U), 8);
    }
};

inline std::string framed_log(const std::vector<std::string>& records) {
    constexpr std::size_t block = 32768;
    std::string log;
    for (std::string_view rest : records) {
        for (bool is_first = true; is_first || !rest.empty(); is_first = false) {
            if (block - log.size() % block < 7) log.append(block - log.size() % block, '\0');
            const std::string_view part = rest.substr(0, block - log.size() % block - 7);
            rest.remove_prefix(part.size());
            const int type = is_first ? (rest.empty() ? 1 : 2) : (rest.empty() ? 4 : 3);
            const std::string checked = static_cast<char>(type) + std::string{part};
            log += little(detail::leveldb::stored_checksum(checked), 4);
            (log += little(part.size(), 2)) += checked;
        }
    }
    return log;
}

inline std::string batch_of(std::uint64_t sequence, const std::vector<Write>& writes) {
    std::string batch = little(sequence, 8) + little(writes.size(), 4);
    for (const Write& write : writes) {
        (batch += write.value ? '\1' : '\0') += sized(write.key);
        if (write.value) batch += sized(*write.value);
    }
    return batch;
}

/// Type 0 is plain, 2 zlib and 4 raw deflate. Any other is stored plainly under that number.
inline std::string stored_block(std::string content, int type) {
    if (type == 2 || type == 4) content = to_chars(compress(to_bytes(content), Compression::zlib));
    if (type == 4) content = content.substr(2, content.size() - 6);
    content += static_cast<char>(type);
    return content + little(detail::leveldb::stored_checksum(content), 4);
}

/// Adds entries that share what they can with the key before them.
struct BlockContent {
    std::string entries;
    std::string last_key;

    void add(const std::string& key, const std::string& value) {
        const auto shared =
            static_cast<std::size_t>(std::ranges::mismatch(key, last_key).in1 - key.begin());
        entries += varint(shared) + varint(key.size() - shared) + varint(value.size());
        (entries += key.substr(shared)) += value;
        last_key = key;
    }

    [[nodiscard]] std::string whole() const { return entries + little(0, 4) + little(1, 4); }
};

/// `blocks` are stored ones, each with its last internal key.
inline std::string table_of_blocks(const std::vector<std::pair<std::string, std::string>>& blocks,
                                   int index_type) {
    std::string table;
    const auto append = [&](const std::string& block) {
        std::string handle = varint(table.size()) + varint(block.size() - 5);
        table += block;
        return handle;
    };
    BlockContent index;
    for (const auto& [block, last_key] : blocks) index.add(last_key, append(block));
    std::string footer = append(stored_block(BlockContent{}.whole(), 0));
    footer += append(stored_block(index.whole(), index_type));
    footer.resize(40);
    return table + footer + "\x57\xfb\x80\x8b\x24\x75\x47\xdb";
}

struct TableStyle {
    /// A block ends once it has this many. With 1, each write has its own.
    std::size_t block_bytes = 4096;
    int type = 4;
};

/// The files of a database by their names.
class DatabaseFiles {
public:
    /// Returns its name.
    std::string add_table(std::uint64_t level, std::vector<Write> writes, TableStyle style = {}) {
        std::ranges::sort(writes, [](const Write& one, const Write& other) {
            return one.key != other.key ? one.key < other.key : one.sequence > other.sequence;
        });
        std::vector<std::pair<std::string, std::string>> blocks;
        BlockContent block;
        for (const Write& write : writes) {
            block.add(write.internal_key(), write.value.value_or(""));
            last_sequence_ = std::max(last_sequence_, write.sequence);
            if (block.entries.size() < style.block_bytes && &write != &writes.back()) continue;
            blocks.emplace_back(stored_block(block.whole(), style.type), block.last_key);
            block = {};
        }
        return add_stored_table(level, table_of_blocks(blocks, style.type == 4 ? 4 : 0),
                                writes.front(), writes.back());
    }

    std::string add_stored_table(std::uint64_t level, const std::string& table, const Write& first,
                                 const Write& last) {
        edits.push_back('\7' + varint(level) + varint(next_number_) + varint(table.size()) +
                        sized(first.internal_key()) + sized(last.internal_key()));
        return add_file(".ldb", table);
    }

    /// One batch for each list, with sequence numbers above all before. Returns its name.
    std::string add_log(const std::vector<std::vector<Write>>& batches) {
        std::vector<std::string> records;
        for (const std::vector<Write>& batch : batches) {
            records.push_back(batch_of(last_sequence_ + logged_ + 1, batch));
            logged_ += batch.size();
        }
        if (first_log_ == 0) first_log_ = next_number_;
        return add_file(".log", framed_log(records));
    }

    /// Adds the manifest and CURRENT.
    const std::map<std::string, std::string>& finish() {
        if (first_log_ == 0) add_log({});
        std::vector<std::string> records{'\1' + sized("leveldb.BytewiseComparator")};
        records.insert(records.end(), edits.begin(), edits.end());
        records.push_back('\2' + varint(first_log_) + '\3' + varint(next_number_) + '\4' +
                          varint(last_sequence_));
        files["MANIFEST-000002"] = framed_log(records);
        files["CURRENT"] = "MANIFEST-000002\n";
        return files;
    }

    std::map<std::string, std::string> files;
    /// The manifest's records between its first and its last.
    std::vector<std::string> edits;

private:
    std::string add_file(const char* extension, const std::string& content) {
        std::string name = std::to_string(1'000'000 + next_number_++).substr(1) + extension;
        files[name] = content;
        return name;
    }

    std::uint64_t next_number_ = 10;
    std::uint64_t first_log_ = 0;
    std::uint64_t last_sequence_ = 0;
    std::uint64_t logged_ = 0;
};

}  // namespace nbtflow::test
