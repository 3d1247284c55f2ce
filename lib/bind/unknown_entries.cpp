// Copies the entries that a struct does not declare into one stored compound.
#include <nbtflow/bind/detail/bind_state.hpp>

#include <algorithm>
#include <array>

namespace nbtflow {

RawView UnknownEntries::view() const noexcept {
    static constexpr std::array<std::byte, 1> no_entries{};
    return {Tag::compound, dialect_, max_depth_,
            empty() ? BytesView{no_entries} : BytesView{compound_}};
}

namespace detail {

bool StructReader::next_field(const FieldNames& names, std::size_t& field,
                              UnknownEntries& unknown) {
    while (next()) {
        const FieldName* const known = event_->is_end() ? nullptr : names.find(event_->name());
        field = known != nullptr ? known->field : no_field;
        if (field != no_field || event_->is_end()) return true;
        if (!keep_entry(unknown)) break;
    }
    return false;
}

bool StructReader::keep_entry(UnknownEntries& unknown) {
    Bytes& kept = unknown.compound_;
    const auto append = [&](BytesView bytes) {
        // The spare byte is for the compound's end.
        if (const std::size_t needed = kept.size() + bytes.size() + 1; needed > kept.capacity()) {
            const std::size_t capacity = std::max({needed, 2 * kept.capacity(), std::size_t{64}});
            if (!charge(capacity - kept.capacity())) return false;
            kept.reserve(capacity);
        }
        kept.insert(kept.end(), bytes.begin(), bytes.end());
        return true;
    };

    unknown.dialect_ = reader_->dialect();
    const BytesView name = to_bytes(event_->name().bytes());
    const auto length = static_cast<std::uint16_t>(name.size());
    const Numbers numbers = numbers_of(unknown.dialect_);
    std::array<std::byte, 1 + max_varint_bytes> header{static_cast<std::byte>(event_->tag())};
    std::byte* const header_end =
        numbers == Numbers::big      ? store_fixed<Numbers::big>(&header[1], length)
        : numbers == Numbers::little ? store_fixed<Numbers::little>(&header[1], length)
                                     : store_varint(&header[1], name.size());

    // On a stream, capturing ends the life of the name, so that is copied first.
    const std::size_t end_of_entries = kept.empty() ? 0 : kept.size() - 1;
    kept.resize(end_of_entries);
    RawView value;
    const bool has_worked = append({header.data(), header_end}) && append(name) && capture(value) &&
                            append(value.bytes);
    if (!has_worked) kept.resize(end_of_entries);
    if (!kept.empty()) kept.push_back(std::byte{0});
    // One more than the value's bound, unless that is the largest number already.
    unknown.max_depth_ = std::max({unknown.max_depth_, value.max_depth, value.max_depth + 1});
    return has_worked;
}

}  // namespace detail
}  // namespace nbtflow
