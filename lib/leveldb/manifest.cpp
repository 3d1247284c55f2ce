// Replays the edits in a manifest.
#include "leveldb/manifest.hpp"

#include "leveldb/log.hpp"

#include <map>
#include <tuple>

namespace nbtflow::detail::leveldb {
namespace {

enum ManifestTag : std::uint8_t {
    comparator_tag = 1,
    log_number_tag = 2,
    next_file_number_tag = 3,
    last_sequence_tag = 4,
    compaction_pointer_tag = 5,
    removed_table_tag = 6,
    added_table_tag = 7,
    previous_log_number_tag = 9,
};

/// By level and number.
using TablesByPlace = std::map<std::pair<std::uint64_t, std::uint64_t>, LiveTable>;

LiveTable read_added_table(Fields& fields) {
    LiveTable table{.level = fields.varint(), .number = fields.varint(), .size = fields.varint()};
    table.smallest = Entry::of_internal_key(fields.string()).key;
    table.largest = Entry::of_internal_key(fields.string()).key;
    if (table.smallest > table.largest) throw_malformed("a table ends before it begins");
    return table;
}

void apply_manifest_edit(Fields fields, Manifest& manifest, TablesByPlace& tables) {
    // They take effect after the removals.
    std::vector<LiveTable> added;
    while (!fields.empty()) {
        switch (fields.varint()) {
            case comparator_tag:
                if (fields.string() != "leveldb.BytewiseComparator")
                    throw_malformed("the keys are in an unknown order");
                break;
            case log_number_tag: manifest.log_number = fields.varint(); break;
            case previous_log_number_tag: manifest.previous_log_number = fields.varint(); break;
            case next_file_number_tag: manifest.next_file_number = fields.varint(); break;
            case last_sequence_tag: manifest.last_sequence = fields.varint(); break;
            case compaction_pointer_tag:
                fields.varint();
                fields.string();
                break;
            case removed_table_tag: {
                const std::uint64_t level = fields.varint();
                tables.erase({level, fields.varint()});
                break;
            }
            case added_table_tag: added.push_back(read_added_table(fields)); break;
            default: throw_malformed("a field is of no known kind");
        }
    }
    for (LiveTable& table : added) {
        const std::pair place{table.level, table.number};
        tables[place] = std::move(table);
    }
}

bool is_read_before(const LiveTable& one, const LiveTable& other) {
    if (one.level != other.level) return one.level < other.level;
    if (one.level == 0) return one.number > other.number;
    return std::tie(one.smallest, one.largest) < std::tie(other.smallest, other.largest);
}

}  // namespace

Manifest read_manifest(const File& file) {
    Manifest manifest;
    TablesByPlace tables;
    LogState state = read_log(file, [&](const std::string& edit) {
        apply_manifest_edit(Fields{edit}, manifest, tables);
    });
    if (!state.damage && manifest.next_file_number == 0)
        state.damage = {
            .error = {Errc::truncated}, .message = "it ends early", .file = file.name()};
    if (state.damage) {
        state.damage->message.insert(0, "the list of the database's files is damaged: ");
        state.damage->hint = "restore the folder from a backup";
        throw Exception{std::move(*state.damage)};
    }
    for (auto& [place, table] : tables) manifest.tables.push_back(std::move(table));
    std::ranges::stable_sort(manifest.tables, is_read_before);
    return manifest;
}

}  // namespace nbtflow::detail::leveldb
