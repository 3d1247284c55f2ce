// Tokenizes a document only if its bytes may hold the needle, and only up to the last place that
// may. A stream's bytes are not at hand, so each of its names and strings is searched.
#include "grep_reader.hpp"

#include <nbtflow/core/detail/path_tracker.hpp>

#include <algorithm>
#include <utility>

namespace nbtflow::detail {

TableShape GrepReader::shape() {
    return {.columns = {{"path", ColumnType::text}, {"value", ColumnType::any}}};
}

GrepReader::GrepReader(RowSink& sink, const Needle& needle, std::function<Flow()> flow)
    : sink_(sink), needle_(needle), flow_(std::move(flow)) {}

void GrepReader::read(Reader& reader, BytesView bytes) {
    const bool is_stream = reader.is_stream();
    bytes_ = to_chars(bytes);
    hits_.clear();
    halves_.clear();
    for (const BytePattern& pattern : needle_.patterns()) hits_.push_back(pattern.find(bytes_, 0));
    std::size_t hit = is_stream ? 0 : next_hit(0);
    walk_.start(reader);
    // The first event shows whether the document is NBT at all.
    while (const Event* const event = walk_.next()) {
        if (has_stopped_ || (hit == std::string_view::npos && halves_.empty())) return;
        if (event->is_end()) {
            if (!halves_.empty() && halves_.back().depth > walk_.depth()) halves_.pop_back();
            continue;
        }
        bool is_match = false;
        if (walk_.consumed() > hit) {
            is_match = (walk_.depth() > 0 && has_needle(event->name())) ||
                       (event->tag() == Tag::string && has_needle(event->string()));
            if (!is_stream) hit = next_hit(static_cast<std::size_t>(walk_.consumed()));
        }
        // An array's elements lie beyond its event.
        if (!(needle_.uuid() && is_the_uuid(*event, is_match)) && !is_match) continue;
        if (sink_.needs(0)) walk_.spell(path_);
        add_row(sink_.needs(1) ? CellView{walk_.hold()} : CellView{});
    }
}

std::size_t GrepReader::next_hit(std::size_t from) {
    for (std::size_t i = 0; i < hits_.size(); ++i) {
        if (hits_[i] < from) hits_[i] = needle_.patterns()[i].find(bytes_, from);
    }
    return *std::min_element(hits_.begin(), hits_.end());
}

bool GrepReader::has_needle(TextView text) {
    const auto matches = [&](const BytePattern& pattern) {
        return pattern.find(text.bytes(), 0) != std::string_view::npos;
    };
    return std::ranges::any_of(needle_.patterns(), matches) && needle_.is_in(text, scratch_);
}

bool GrepReader::is_the_uuid(const Event& event, bool is_added) {
    const Uuid uuid = needle_.uuid().value_or(Uuid{});
    const bool has_its_size = (event.tag() == Tag::int_array && event.size() == 4) ||
                              (event.tag() == Tag::long_array && event.size() == 2);
    if (has_its_size) return uuid_in(walk_.hold()) == uuid;
    const bool is_high = event.bits() == uuid[0];
    const bool is_low = event.bits() == uuid[1];
    if (event.tag() != Tag::int64 || (!is_high && !is_low) || walk_.depth() == 0) return false;

    if (halves_.empty() || halves_.back().depth != walk_.depth())
        halves_.push_back({walk_.depth()});
    Halves& halves = halves_.back();
    if (is_low && !std::exchange(halves.has_low, true)) add_waiting_rows(halves, uuid[0]);
    if (!is_high || halves.has_low || is_added) return is_high;
    if (const std::optional<std::uint32_t> index = walk_.index()) {
        halves.waiting_elements.resize(*index);
        halves.waiting_elements.push_back(true);
    } else {
        halves.waiting_names.push_back(event.name().str());
    }
    return false;
}

void GrepReader::add_waiting_rows(Halves& halves, std::uint64_t high) {
    const CellView value{static_cast<std::int64_t>(high)};
    for (const std::string& name : halves.waiting_names) {
        walk_.spell_parent(path_);
        append_path_name(path_, name);
        add_row(value);
    }
    for (std::size_t index = 0; index < halves.waiting_elements.size(); ++index) {
        if (!halves.waiting_elements[index]) continue;
        walk_.spell_parent(path_);
        append_path_index(path_, index);
        add_row(value);
    }
}

/// At `path_`.
void GrepReader::add_row(const CellView& value) {
    const std::array<CellView, 2> cells{TextView{path_}, value};
    sink_.add(cells);
    has_stopped_ = flow_() == Flow::stop;
}

}  // namespace nbtflow::detail
