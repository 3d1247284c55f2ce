// Tokenizes a document only if its bytes may hold the needle, and only up to the last place that
// may.
#include "grep_reader.hpp"

#include <algorithm>

namespace nbtflow::detail {

TableShape GrepReader::shape() {
    return {.columns = {{"path", ColumnType::text}, {"value", ColumnType::any}}};
}

GrepReader::GrepReader(RowSink& sink, const Needle& needle) : sink_(sink), needle_(needle) {}

void GrepReader::read(const GameDocument& document) {
    bytes_ = to_chars(document.bytes);
    hits_.clear();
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
        if (event->is_end() || walk_.consumed() <= hit_) continue;
        const bool in_name = walk_.depth() > 0 && needle_.is_in(event->name(), scratch_);
        if (in_name || (event->tag() == Tag::string && needle_.is_in(event->string(), scratch_))) {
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

void GrepReader::add_row(const GameDocument& document, const Event& event) {
    std::array<CellView, 2> cells{};
    if (sink_.needs(0)) {
        walk_.spell(walk_.mark(), scratch_);
        cells[0] = TextView{scratch_};
    }
    if (sink_.needs(1)) {
        // The walk goes on inside a container, so a second reader finds its end.
        RawView value = walk_.value();
        if (event.is_begin()) {
            value.bytes = document.bytes.subspan(value.offset);
            Reader reader{value};
            (void)reader.next();
            value = reader.capture();
            reader.throw_if_failed();
        }
        cells[1] = value;
    }
    sink_.add(cells);
}

}  // namespace nbtflow::detail
