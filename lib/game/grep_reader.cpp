// Tokenizes a document only if its bytes may hold the needle, and only up to the last place that
// may.
#include "grep_reader.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

/// Whether a compound or a list has a long of these bits.
bool has_long(const RawView& container, std::uint64_t bits) {
    Reader reader{container};
    (void)reader.next();
    for (const Event& child : reader) {
        if (child.is_end()) break;
        if (child.tag() == Tag::int64 && child.bits() == bits) return true;
        reader.skip();
    }
    return false;
}

}  // namespace

TableShape GrepReader::shape() {
    return {.columns = {{"path", ColumnType::text}, {"value", ColumnType::any}}};
}

GrepReader::GrepReader(RowSink& sink, const Needle& needle) : sink_(sink), needle_(needle) {}

void GrepReader::read(const GameDocument& document) {
    bytes_ = to_chars(document.bytes);
    hits_.clear();
    has_low_half_.clear();
    for (const BytePattern& pattern : needle_.patterns()) hits_.push_back(pattern.find(bytes_, 0));
    hit_ = next_hit(0);
    walk_.start(document.bytes, document.options);
    if (!document.origin.chunk) {
        // A chunk's checksum vouches for it. A file may have none, and may be cut short.
        Reader reader{document.bytes, document.options};
        if (reader.validate()) reader.throw_if_failed();
    }
    // The first event shows whether the document is NBT at all.
    for (const Event* event = walk_.next(); event != nullptr && hit_ != std::string_view::npos;
         event = walk_.next()) {
        if (event->is_end()) continue;
        // An array's elements lie beyond its event.
        const bool is_uuid = needle_.uuid() && is_the_uuid(document, *event);
        if (!is_uuid && walk_.consumed() <= hit_) continue;
        const bool in_name = walk_.depth() > 0 && needle_.is_in(event->name(), scratch_);
        if (is_uuid || in_name ||
            (event->tag() == Tag::string && needle_.is_in(event->string(), scratch_))) {
            add_row(document, *event);
        }
        hit_ = next_hit(walk_.consumed());
    }
}

std::size_t GrepReader::next_hit(std::size_t from) {
    for (std::size_t i = 0; i < hits_.size(); ++i) {
        if (hits_[i] < from) hits_[i] = needle_.patterns()[i].find(bytes_, from);
    }
    return *std::min_element(hits_.begin(), hits_.end());
}

RawView GrepReader::whole_value(const GameDocument& document, const Event& event) const {
    RawView value = walk_.value();
    if (!event.is_begin()) return value;
    value.bytes = document.bytes.subspan(value.offset);
    Reader reader{value};
    (void)reader.next();
    value = reader.capture();
    reader.throw_if_failed();
    return value;
}

/// Mods name the two longs as they like, so the high one counts if the low one is beside it.
bool GrepReader::is_the_uuid(const GameDocument& document, const Event& event) {
    const Uuid uuid = needle_.uuid().value_or(Uuid{});
    const bool has_its_size = (event.tag() == Tag::int_array && event.size() == 4) ||
                              (event.tag() == Tag::long_array && event.size() == 2);
    if (has_its_size) return uuid_in(whole_value(document, event)) == uuid;
    if (event.tag() != Tag::int64 || event.bits() != uuid[0] || walk_.depth() == 0) return false;
    // A parent is searched once, however many such longs it has.
    const RawView parent = walk_.rest_from_parent();
    const auto [known, is_new] = has_low_half_.try_emplace(parent.offset);
    if (is_new) known->second = has_long(parent, uuid[1]);
    return known->second;
}

void GrepReader::add_row(const GameDocument& document, const Event& event) {
    std::array<CellView, 2> cells{};
    if (sink_.needs(0)) {
        walk_.spell(walk_.mark(), scratch_);
        cells[0] = TextView{scratch_};
    }
    if (sink_.needs(1)) cells[1] = whole_value(document, event);
    sink_.add(cells);
}

}  // namespace nbtflow::detail
