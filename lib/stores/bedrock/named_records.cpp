// Tells NBT from other values, and gives the dictionary of chunk metadata one root.
#include "stores/bedrock/named_records.hpp"

#include "stores/bedrock/keys.hpp"

namespace nbtflow::detail::bedrock {
namespace {

BytesView write_dictionary(std::string_view value, const Limits& limits, SplicedNbt& out) {
    leveldb::Fields fields{value};
    const auto size = fields.fixed<std::uint32_t>();
    out.begin_root();
    for (SplicedNbt::List list = out.begin_list("Entries"); list.size < size; out.count(list)) {
        out.byte_array("MetaDataHash", fields.take(8));
        out.entry(Tag::compound, "MetaData");
        StoredRoots root{fields.rest(), limits};
        out.copy(root.take_payload());
        out.end_compound();
        fields = leveldb::Fields{root.rest()};
    }
    if (!fields.empty()) out.byte_array("Rest", fields.rest());
    out.end_compound();
    return out.bytes();
}

}  // namespace

std::optional<StoredRecord> named_record(std::string_view key, std::string_view value,
                                         const Limits& limits, SplicedNbt& scratch) {
    StoredRecord stored{.data = to_bytes(value), .dialect = Dialect::bedrock};
    try {
        if (key == dictionary_key) {
            stored.data = write_dictionary(value, limits, scratch);
            return stored;
        }
        StoredRoots root{value, limits};
        static_cast<void>(root.take_payload());
        if (root.rest().empty()) return stored;
        stored.warnings.push_back(
            Problem::from({Errc::trailing_bytes, value.size() - root.rest().size(),
                           static_cast<std::int64_t>(root.rest().size())}));
        stored.warnings.back().severity = Severity::warning;
    } catch (const Exception& exception) {
        stored.fault = exception.problem();
        if (exception.error().kind() == ErrorKind::limit) return stored;
    }
    return is_nbt_key(key) || key == dictionary_key ? std::optional{stored} : std::nullopt;
}

}  // namespace nbtflow::detail::bedrock
